package conformance

import (
	"context"
	_ "embed"
	"errors"
	"slices"
	"strings"
	"sync"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/generate"
	"example.org/j90/interp"
)

// comparer compares an implementation with the reference on generated sentences.
type comparer struct {
	*session
	tolerance float64
}

// sentence is a generated sentence, with the steps that check it.
type sentence struct {
	phrase *generate.Phrase
	value  interp.Value
	fails  bool // on the reference
	steps  []Step
}

// finding is a sentence on which the command disagrees.
type finding struct {
	sentence
	Disagreement
}

//go:embed choices.rules
var choicesText string

// choices holds what any implementation may do differently, as rules of a profile.
var choices = sync.OnceValue(func() *dialect.Dialect {
	d, err := dialect.Read("choices.rules", strings.NewReader(choicesText))
	if err != nil {
		panic(err)
	}
	return d
})

// oracle runs sentences on the reference, and watches for the rules that they fall under.
type oracle struct {
	in        *interp.Interpreter
	sieves    []*dialect.Sieve
	seen      []interp.Application
	tolerance float64
}

// mostApplications bounds the work of one sentence.
const mostApplications = 300

func (k comparer) newOracle() *oracle {
	c := &oracle{sieves: []*dialect.Sieve{dialect.NewSieve(&k.dialect)}, tolerance: k.tolerance}
	if !k.Strict {
		c.sieves = slices.Insert(c.sieves, 0, dialect.NewSieve(choices()))
	}
	o := generate.Options
	o.Limits.Time = time.Second // only a sentence that is unfit takes so long
	o.Plain, o.Watch = true, func(a interp.Application) {
		if len(c.seen) <= mostApplications {
			c.seen = append(c.seen, a)
		}
	}
	c.in = interp.New(o)
	return c
}

// prepare returns the steps that check a phrase, or the rule that leaves it out.
// A phrase too large to compare, or left to chance, gets neither.
func (c *oracle) prepare(ctx context.Context, p *generate.Phrase) (s sentence, rule *dialect.Rule, err error) {
	c.seen = c.seen[:0]
	r, err := c.in.Eval(ctx, p.String())
	class := ""
	if e, ok := errors.AsType[*interp.Error](err); ok {
		class = string(e.Class)
	} else if err != nil {
		return s, nil, err
	}
	if len(c.seen) > mostApplications || !generate.IsSmall(r.Value) || errors.Is(err, interp.LimitError) || slices.ContainsFunc(c.seen, isUnfit) {
		return s, nil, nil
	}
	for _, sieve := range c.sieves {
		rule = sieve.OfText("", nil, p.String(), class)
		for i := 0; i < len(c.seen) && rule == nil; i++ {
			rule = sieve.OfApplication(c.seen[i])
		}
		if rule != nil {
			return s, rule, nil
		}
	}
	if class != "" {
		return sentence{p, r.Value, true, []Step{{Sentence: p.String(), Output: []string{class}}}}, nil, nil
	}
	return sentence{p, r.Value, false, append([]Step{{Sentence: "z=." + p.String()}}, probes("z", r.Value, c.tolerance)...)}, nil, nil
}

// isUnfit reports whether an application is large, builds a long permutation, or
// draws from more than one choice.
func isUnfit(a interp.Application) bool {
	exceeds := func(most float64) bool {
		atoms, _ := interp.Atoms[float64](a.Y)
		return slices.ContainsFunc(atoms, func(n float64) bool { return n > most })
	}
	return strings.HasSuffix(a.Meaning, "? y") && exceeds(1) || a.Meaning == "@: y" && exceeds(1000) ||
		!generate.IsSmall(a.Result) || a.Err != nil && a.Err.Class == interp.LimitError
}

// check sends sentences, and returns those on which the implementation disagrees.
// It stops when so many have had no answer, and says how many it got through.
func (k comparer) check(ctx context.Context, sentences []sentence, patience int) (found []finding, checked int, err error) {
	sent := make([][]string, len(sentences))
	for i, s := range sentences {
		for _, step := range s.steps {
			sent[i] = append(sent[i], k.dialect.Respell([]string{step.Sentence})...)
		}
	}
	replies, err := driver.SendGroups(ctx, k.driver, driver.Folder{}, sent, func(failed int, _ driver.Reply) []int {
		if patience--; patience == 0 {
			return nil
		}
		return driver.Indices(failed+1, len(sent))
	})
	for ; checked < len(replies) && replies[checked] != nil; checked++ {
		if d, ok := k.disagreement(sentences[checked], sent[checked], replies[checked]); ok {
			found = append(found, finding{sentences[checked], d})
		}
	}
	return found, checked, err
}

// disagreement returns the first step of s that went wrong, if one did. A generated
// sentence may hold several faults, so any class of error stands for any other.
func (k comparer) disagreement(s sentence, sent []string, r *driver.Reply) (Disagreement, bool) {
	for i, step := range s.steps {
		d := Disagreement{Sentence: s.phrase.String(), Step: step, Sent: sent[i], Got: r.Unfinished, Problem: r.Problem}
		if i == len(r.Outputs) {
			return d, true
		}
		if d.Got, d.Problem = r.Outputs[i], ""; !(s.fails && k.dialect.Class(d.Got) != "" || k.agrees(step, d.Got)) {
			return d, true
		}
	}
	return Disagreement{}, false
}
