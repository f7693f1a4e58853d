package compare

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// Choices runs sentences on the reference, and returns what else each may give: nil, or any
// error, or anything. A name that is assigned an open value opens the sentences that use it.
func Choices(ctx context.Context, sentences []string, timeout time.Duration) []*script.Allowed {
	sieve, all := dialect.NewSieve(choices()), make([]*script.Allowed, len(sentences))
	var rules []*dialect.Rule
	var isRandom bool
	var openNames []string
	in := interp.New(interp.Options{Limits: interp.Limits{Time: timeout}, Watch: func(a interp.Application) {
		for _, rule := range rulesOfApplication(sieve, a) {
			if !slices.Contains(rules, rule) {
				rules = append(rules, rule)
			}
		}
		isRandom = isRandom || strings.Contains(a.Meaning, "?")
	}})
	for i, sentence := range sentences {
		rules, isRandom = nil, false
		r, err := in.Eval(ctx, sentence)
		output := ""
		if e, ok := errors.AsType[*interp.Error](err); ok {
			output = string(e.Class)
		} else if err == nil && !r.Quiet {
			output = r.String()
		}
		rules = append(rules, sieve.AllOfText("", nil, sentence, output)...)
		words := interp.Words(sentence)
		isOpen := isRandom || slices.ContainsFunc(rules, func(r *dialect.Rule) bool { return r.Allows != dialect.AnyError })
		for k, word := range words {
			isOpen = isOpen || !isAssigned(words, k) && slices.Contains(openNames, word)
		}
		switch showsVerb := err == nil && !r.Quiet && slices.Contains([]interp.Kind{interp.Verb, interp.Adverb, interp.Conjunction}, r.Kind()); {
		case isOpen:
			all[i] = &script.Allowed{Anything: true}
		case showsVerb:
			all[i] = &script.Allowed{AnyDisplay: true, AnyError: rules != nil}
		case rules != nil:
			all[i] = &script.Allowed{AnyError: true}
		}
		for k, word := range words {
			if isAssigned(words, k) {
				openNames = slices.DeleteFunc(openNames, func(name string) bool { return name == word })
				if isOpen || rules != nil {
					openNames = append(openNames, word)
				}
			}
		}
	}
	return all
}

func isAssigned(words []string, i int) bool {
	return i+1 < len(words) && (words[i+1] == "=." || words[i+1] == "=:")
}
