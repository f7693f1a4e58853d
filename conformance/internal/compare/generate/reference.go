package generate

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"example.org/j90/interp"
)

// The bounds on a program. They count work and not time, so that a slow machine
// makes the same programs. The time limit is only for one primitive that runs away.
const (
	mostApplications = 1000
	mostAtoms        = 1000 // in any array, as weight counts them
	mostAxes         = 31   // which is as many as some systems allow
	fewAtoms         = 100  // in the result of a sentence that has no long argument
)

var limits = interp.Limits{Memory: 64 << 20, Calls: 200, Time: 10 * time.Second}

// Outcome is what the reference makes of a program.
type Outcome struct {
	Lines        []Line // for each sentence
	Applications []interp.Application
}

// Line is what the reference makes of a sentence.
type Line struct {
	Sentence string
	interp.Result
	Err *interp.Error
}

// Last returns the line that gives the result.
func (o Outcome) Last() Line { return o.Lines[len(o.Lines)-1] }

// Reference runs programs, each from a start with no names. It serves one goroutine.
type Reference struct {
	in   *interp.Interpreter
	seen []interp.Application
	stop context.CancelFunc
}

// NewReference returns a Reference that reaches no file.
func NewReference() *Reference {
	r := &Reference{}
	r.in = interp.New(interp.Options{Limits: limits, Watch: func(a interp.Application) {
		if len(r.seen) > mostApplications || isUnfit(a) {
			r.stop()
		} else {
			r.seen = append(r.seen, a)
		}
	}})
	return r
}

// ErrUnfit is the error of a program that cannot be compared: it is too large, does
// not end, leaves something to chance or to earlier programs, or shows a verb
// or cannot derive one.
var ErrUnfit = errors.New("the program cannot be compared")

// Run runs a program. Any error but ErrUnfit and that of ctx is a bug in the reference.
func (r *Reference) Run(ctx context.Context, p *Phrase) (Outcome, error) {
	// A rehearsal has an application in each jump, so that every loop is counted,
	// and a value in each name, as an earlier program may have left on a command.
	var rehearsal Outcome
	if p.needsRehearsal() {
		var err error
		rehearsal, err = r.run(ctx, p.replace(countedJump), leftover)
		if err != nil {
			return rehearsal, err
		}
	}
	o, err := r.run(ctx, p, interp.Value{})
	if err == nil && rehearsal.Lines != nil && !slices.EqualFunc(o.Lines, rehearsal.Lines, sameResult) {
		return o, ErrUnfit
	}
	return o, err
}

var leftover, _ = interp.Array(nil, []int64{77})

func (p *Phrase) needsRehearsal() bool {
	return p.holdsName() || p.holds("$.") || p.holds(`".`)
}

func countedJump(p *Phrase) *Phrase {
	if p.assigns.name != "$." {
		return nil
	}
	return assign("$.", p.assigns.copula, apply(verb("{:"), p.parts[2]))
}

func sameResult(a, b Line) bool {
	if a.Err != nil || b.Err != nil {
		return a.Err != nil && b.Err != nil && a.Err.Error() == b.Err.Error()
	}
	return !isANoun(a.Value) && a.Kind() == b.Kind() || a.Source() == b.Source()
}

// run runs a program, with the given value in every name.
func (r *Reference) run(outer context.Context, p *Phrase, start interp.Value) (o Outcome, err error) {
	ctx, stop := context.WithCancel(outer)
	defer stop()
	r.seen, r.stop = nil, stop
	for _, name := range names {
		r.in.Set(name, start)
	}
	for _, sentence := range p.Sentences() {
		line := Line{Sentence: sentence}
		line.Result, err = r.in.Eval(ctx, sentence)
		switch {
		case outer.Err() != nil:
			return o, outer.Err()
		case ctx.Err() != nil || errors.Is(err, interp.LimitError):
			return o, ErrUnfit
		case err != nil && !errors.As(err, &line.Err):
			return o, err
		}
		o.Lines = append(o.Lines, line)
		if err == nil && !line.Quiet && !isANoun(line.Value) {
			return o, ErrUnfit
		}
	}
	if last := o.Last(); last.Err == nil && (!isANoun(last.Value) || weight(last.Value) > mostAtoms) {
		return o, ErrUnfit
	}
	o.Applications = r.seen
	if o.failsToDerive() {
		return o, ErrUnfit
	}
	return o, nil
}

// failsToDerive reports whether an operator refused its operands, which another
// implementation need not do until the verb is applied.
func (o Outcome) failsToDerive() bool {
	err := o.Last().Err
	return err != nil && err.Class == interp.DomainError && !slices.ContainsFunc(o.Applications, func(a interp.Application) bool { return a.Err != nil })
}

func isANoun(v interp.Value) bool {
	return slices.Contains([]interp.Kind{interp.Empty, interp.Numbers, interp.Characters, interp.Boxes}, v.Kind())
}

// isUnfit reports whether an application is large, builds a long permutation, or
// draws from more than one choice.
func isUnfit(a interp.Application) bool {
	exceeds := func(most float64) bool {
		atoms, _ := interp.Atoms[float64](a.Y)
		return slices.ContainsFunc(atoms, func(n float64) bool { return n > most })
	}
	return strings.HasSuffix(a.Meaning, "? y") && exceeds(1) || strings.HasPrefix(a.Meaning, "@") && exceeds(1000) ||
		weight(a.Result) > mostAtoms || len(a.Result.Shape()) > mostAxes || a.Err != nil && a.Err.Class == interp.LimitError
}

// weight counts the atoms of a noun, and more for each box, until there are too many.
func weight(v interp.Value) int {
	size := 1
	for _, n := range v.Shape() {
		size = min(size*min(max(n, 1), mostAtoms+1), mostAtoms+1)
	}
	if v.Kind() == interp.Boxes && size <= mostAtoms {
		contents, _ := interp.Atoms[interp.Value](v)
		for i := 0; i < len(contents) && size <= mostAtoms; i++ {
			size += 3 + weight(contents[i])
		}
	}
	return size
}
