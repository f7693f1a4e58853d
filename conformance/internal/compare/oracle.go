package compare

import (
	"context"
	_ "embed"
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// program is a generated program, with the steps that check it.
type program struct {
	phrase   *generate.Phrase
	traits   []string
	meanings []string         // that it applies
	result   generate.Line    // of its last sentence, on the reference
	latitude dialect.Latitude // what else that sentence may give
	length   int              // how many of the steps are its own sentences; the rest are inspections
	steps    []script.Step
}

func (p program) fails() bool { return p.result.Err != nil }

//go:embed choices.rules
var choicesText string

// choices holds what any implementation may do differently, as rules of a profile.
var choices = sync.OnceValue(func() *dialect.Dialect {
	d, err := dialect.Read("choices.rules", strings.NewReader(choicesText), nil)
	if err != nil {
		panic(err)
	}
	return d
})

// The reasons to leave a program out that are not rules.
const (
	magnified   = "differs in rounding: The last bits of a rounded number are an open choice, and a verb magnifies them here."
	undisplayed = "cannot be judged by its display, and the inspections do not work."
)

// oracle says what a program must print. It serves one goroutine.
type oracle struct {
	comparer
	reference *generate.Reference
	profile   *dialect.Sieve
	sieves    []*dialect.Sieve // for the program in hand; the last is that of the profile
	nudger    nudger
}

func (k comparer) newOracle() *oracle {
	o := &oracle{comparer: k, reference: generate.NewReference(), profile: dialect.NewSieve(&k.Dialect), nudger: newNudger()}
	o.sieves = []*dialect.Sieve{o.profile}
	if !k.Strict {
		o.sieves = slices.Insert(o.sieves, 0, dialect.NewSieve(choices()))
	}
	return o
}

// prepare returns a program with its steps, or the reason to leave it out. One that
// is unfit to compare gets neither.
func (o *oracle) prepare(ctx context.Context, phrase *generate.Phrase) (_ program, reason string, err error) {
	o.sieves[len(o.sieves)-1] = o.profile.ForBlocks([][]string{phrase.Sentences()})[0]
	rules := o.rulesOfText(phrase)
	if i := slices.IndexFunc(rules, func(r *dialect.Rule) bool { return r.Allows == 0 }); i >= 0 {
		return program{}, rules[i].String(), nil
	}
	outcome, err := o.reference.Run(ctx, phrase)
	if errors.Is(err, generate.ErrUnfit) {
		return program{}, "", nil
	} else if err != nil {
		return program{}, "", err
	}
	use := useOf(phrase, outcome)
	if o.Dialect.Today && o.accept != nil {
		use = use.Today(phrase.Sentences())
	}
	if o.accept != nil && !o.accept(use) {
		return program{}, "", nil
	}
	p := program{phrase: phrase, meanings: use.Meanings, result: outcome.Last(), length: len(outcome.Lines)}
	if p.latitude, reason = o.latitude(ctx, rules, outcome); reason != "" {
		return program{}, reason, nil
	}
	p.traits = phrase.Traits()
	for _, line := range outcome.Lines {
		p.steps = append(p.steps, displayStep(line))
	}
	isSteady := p.latitude&^dialect.AnyError == 0 && !slices.ContainsFunc(outcome.Applications, mayRound)
	switch last := &p.steps[p.length-1]; {
	case !isSteady && slices.ContainsFunc(outcome.Lines[:p.length-1], func(l generate.Line) bool { return l.Err == nil && !l.Quiet }):
		return program{}, "", nil
	case p.fails():
	case o.uninspected && !isSteady:
		return program{}, undisplayed, nil
	case !o.uninspected:
		display := dialect.Lines(p.result.String() + "\n")
		*last = script.Step{Sentence: "z=. " + last.Sentence}
		p.steps = append(p.steps, o.inspector(outcome).inspections("z", p.result.Value, p.latitude)...)
		if isSteady && p.result.Kind() != interp.Empty && fitsScreen(display) {
			p.steps = append(p.steps, script.Step{Sentence: "z", Output: display})
		}
	}
	if p.latitude&dialect.AnyError != 0 {
		p.steps[p.length-1].Allowed = orError
	}
	if _, refusal := o.spell(p); refusal != nil {
		return program{}, refusal.String(), nil
	}
	return p, "", nil
}

func useOf(phrase *generate.Phrase, outcome generate.Outcome) (use run.Use) {
	for _, a := range outcome.Applications {
		use.Meanings = append(use.Meanings, a.Meaning)
	}
	use.Words = run.WordsOf(phrase.Sentences())
	return use
}

var orError = &script.Allowed{AnyError: true}

// displayStep returns the step that expects what the reference printed for a line.
// A generated sentence may hold several faults, so any error stands for any other.
func displayStep(l generate.Line) script.Step {
	shape := l.Shape()
	switch {
	case l.Err != nil:
		return script.Step{Sentence: l.Sentence, Output: []string{string(l.Err.Class)}, Allowed: orError}
	case l.Quiet || len(shape) > 1 && slices.Contains(shape[:len(shape)-1], 0):
		return script.Step{Sentence: l.Sentence}
	}
	return script.Step{Sentence: l.Sentence, Output: dialect.Lines(l.String() + "\n")}
}

// fitsScreen reports whether a display is one that no system would fold, cut short,
// or round in another way.
func fitsScreen(lines []string) bool {
	return len(lines) <= 50 && !slices.ContainsFunc(lines, func(line string) bool {
		return utf8.RuneCountInString(line) > 78 || largeNumber.MatchString(line)
	})
}

var largeNumber = regexp.MustCompile(`\d{7}|e\d`)

func (o *oracle) inspector(outcome generate.Outcome) inspector {
	b := inspector{tolerance: o.tolerance}
	for _, a := range outcome.Applications {
		if !o.Strict && isArithmetic(a) {
			b.peak = max(b.peak, magnitude(a.X), magnitude(a.Y), magnitude(a.Result))
		}
	}
	return b
}
