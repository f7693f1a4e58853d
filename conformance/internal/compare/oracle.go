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
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// program is a generated program, with the steps that check it.
type program struct {
	phrase   *generate.Phrase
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
	undisplayed = "cannot be judged by its display, and the verbs that would inspect it do not work."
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
	sieves := sievesOf(k.Session)
	return &oracle{comparer: k, reference: generate.NewReference(), sieves: sieves, profile: sieves[len(sieves)-1], nudger: newNudger()}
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
	p := program{phrase: phrase, result: outcome.Last(), length: len(outcome.Lines)}
	p.latitude, reason = o.latitude(ctx, rules, outcome)
	if reason != "" {
		return program{}, reason, nil
	}
	for _, line := range outcome.Lines {
		p.steps = append(p.steps, displayStep(line))
	}
	isSteady := p.latitude&^dialect.AnyError == 0 && !slices.ContainsFunc(outcome.Applications, mayRound)
	prints := func(l generate.Line) bool { return l.Err == nil && !l.Quiet }
	if !isSteady && slices.ContainsFunc(outcome.Lines[:p.length-1], prints) {
		return program{}, "", nil
	}
	if !p.fails() {
		ofResult := o.stepsOfResult(p, outcome, isSteady)
		if ofResult == nil {
			return program{}, undisplayed, nil
		}
		p.steps = append(p.steps[:p.length-1], ofResult...)
	}
	if p.latitude&dialect.AnyError != 0 {
		p.steps[p.length-1] = orAnyError(p.steps[p.length-1])
	}
	if _, refusal := o.spell(p); refusal != nil {
		return program{}, refusal.String(), nil
	}
	return p, "", nil
}

// stepsOfResult returns the last sentence of a program that has a value, and the steps that check that value.
// A steady value is one whose display leaves nothing open. It returns nil if nothing can be checked.
func (o *oracle) stepsOfResult(p program, outcome generate.Outcome, isSteady bool) []script.Step {
	inspector := o.inspector(outcome, p.latitude)
	inspections, hasAtoms := inspector.Of("z", p.result.Value)
	shown := displayStep(generate.Line{Sentence: "z", Result: interp.Result{Value: p.result.Value}})
	isShown := isSteady && p.result.Kind() != interp.Empty && fitsScreen(shown.Output) && !slices.ContainsFunc(shown.Output, largeNumber.MatchString)

	// If the atoms cannot be asked for, the display stands in for them, to six digits.
	isInspected := o.verbs.HasNames() && hasAtoms && inspections != nil
	if !isInspected && !isShown && p.latitude&^dialect.AnyError == 0 && fitsScreen(shown.Output) {
		isShown = true
		shown.Allowed = &script.Allowed{Relative: max(o.tolerance, 1e-5), Absolute: inspector.Slack(p.result.Value)}
	}

	if !o.verbs.HasNames() && isShown && !p.result.Quiet {
		shown.Sentence = p.result.Sentence
		return []script.Step{shown}
	}
	if isShown {
		inspections = append(inspections, shown)
	}
	if !o.verbs.HasNames() || inspections == nil {
		return nil
	}
	return slices.Insert(inspections, 0, script.Step{Sentence: "z=. " + p.result.Sentence})
}

// orAnyError returns a step that also allows any error.
func orAnyError(step script.Step) script.Step {
	allowed := script.Allowed{}
	if step.Allowed != nil {
		allowed = *step.Allowed
	}
	allowed.AnyError = true
	step.Allowed = &allowed
	return step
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

// fitsScreen reports whether a display is one that no system would fold or cut short.
func fitsScreen(lines []string) bool {
	return len(lines) <= 50 && !slices.ContainsFunc(lines, func(line string) bool { return utf8.RuneCountInString(line) > 78 })
}

// largeNumber matches one that a system may show in another way.
var largeNumber = regexp.MustCompile(`\d{7}|e\d`)

func (o *oracle) inspector(outcome generate.Outcome, open dialect.Latitude) inspect.Inspector {
	in := inspect.Inspector{Verbs: o.verbs, Tolerance: o.tolerance, Open: open}
	for _, a := range outcome.Applications {
		if !o.Strict && isArithmetic(a) {
			in.Peak = max(in.Peak, inspect.Magnitude(a.X), inspect.Magnitude(a.Y), inspect.Magnitude(a.Result))
		}
	}
	return in
}
