// Package blame finds the bug behind a failed case by experiment. Running the case on the reference
// interpreter gives its steps: each application of a verb, with its arguments and its result. The
// implementation under test is then sent each step alone, with its arguments written as constants:
//
//	sent:  +/#:i.4      wanted 2 2, got 2 2 0
//	ask:   i.4          right
//	ask:   #:0 1 2 3    wrong: this is the bug
//
// This is Shapiro's algorithmic debugging, with the reference as the oracle.
//
// Writing an array as a constant takes verbs, and so does inspecting a result. Those verbs may have
// bugs too. So before a step is blamed, its right result is sent in several other forms, as controls.
//
// The examination of one failure is an inquiry, and what it sends is a question. An inquiry is written
// as if each question were answered at once. In fact the inquiries take turns to run, so that their
// questions can be sent in batches.
//
// Read the files in this order:
//
//	inquiry.go   examines the steps of one failure, and chooses the wrong one to blame
//	step.go      finds those steps, from a run on the reference (reference.go)
//	try.go       sends one step alone, with its arguments written as constants (write.go)
//	judge.go     decides whether an expression gave the right array
//	display.go   detects a right value that is printed wrongly
//	missing.go   detects a primitive that fails even its simplest uses
//	whole.go     examines a failure whose steps are all right, by its subexpressions (phrase.go)
//	shrink.go    shortens the example of a bug
//	lab.go       sends the questions (question.go) of many inquiries at a time (turns.go)
//	earlier.go   examines a case that fails after other cases, but passes alone
package blame

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// Failure is a sentence that went wrong, among those of its case.
type Failure struct {
	Before  []string
	Step    script.Step
	After   []string
	Outcome driver.Outcome
	Got     []string
	Script  *script.Script // whose files the case may use; nil if there is none
}

// Diagnosis is what the experiments showed of a Failure, as conformance.Diagnosis describes it.
type Diagnosis struct {
	Faults      []Fault
	PassesAlone bool
}

// Standard says what counts as a right answer to a question.
type Standard struct {
	Tolerance float64 // of a number, relative to the largest in its array or to 1

	// Rules returns those under which a sentence falls, given what it prints and what it applies.
	Rules func(sentence, output string, applied []interp.Application) []*dialect.Rule
}

// atOnce is how many failures are examined side by side.
const atOnce = 2000

// Diagnose examines the failures of a run that took so long, and returns what it found of each. If ctx ends, or
// time runs out, or too many questions hang, the rest get the zero Diagnosis. Nothing else may be using the session.
func Diagnose(ctx context.Context, s *run.Session, standard Standard, failures []Failure, took time.Duration) ([]Diagnosis, error) {
	found := make([]Diagnosis, len(failures))
	began := time.Now()
	verbs, err := inspect.Try(ctx, s)
	if err != nil {
		return found, err
	}
	oneStart := min(time.Since(began), s.Timeout)
	ctx, cancel := WithLimit(ctx, took, max(LeastTimeouts*s.Timeout, leastStarts*oneStart))
	defer cancel()

	var prompt, hung []int
	for i, f := range failures {
		if f.Outcome == driver.Hung {
			hung = append(hung, i)
		} else {
			prompt = append(prompt, i)
		}
	}

	// Most questions share an interpreter. Those that may well hang come last, with a short wait.
	shared := newLab(ctx, s, standard, verbs)
	for some := range slices.Chunk(prompt, atOnce) {
		shared.examine(failures, some, found)
	}
	shared.shrinkExamples(found)
	restore := s.Hurry()
	shared.examine(failures, hung, found)
	restore()

	alone := newLab(ctx, s, standard, verbs)
	alone.isolates = true
	alone.confirm(failures, found)
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return found, context.Cause(ctx)
	}
	return found, cmp.Or(ctx.Err(), shared.err, alone.err)
}

// Tries is how many times in a row an implementation that is not steady must do a thing, to be believed.
const Tries = 3

// examine puts into found the diagnosis of each failure that has one of some indices.
func (l *lab) examine(failures []Failure, indices []int, found []Diagnosis) {
	l.each(len(indices), func(n int) {
		i := indices[n]
		if l.err != nil {
			return
		}
		q := &inquiry{lab: l, Failure: failures[i]}
		d := q.diagnose()
		if l.err == nil && l.ctx.Err() == nil {
			found[i] = d
		}
	})
}

// confirm tries what was found on new interpreters, since one question may have spoiled
// the next. A failure whose diagnosis does not bear that is examined again.
func (l *lab) confirm(failures []Failure, found []Diagnosis) {
	mayBeUnsteady := slices.ContainsFunc(found, func(d Diagnosis) bool { return d.PassesAlone })
	if mayBeUnsteady {
		l.tries = Tries
	}
	isCleared := l.cleared(found)

	var doubted []int
	for i, d := range found {
		if len(d.Faults) > 0 && isCleared[d.Faults[0].manner()] {
			found[i] = Diagnosis{}
			doubted = append(doubted, i)
		} else if d.PassesAlone {
			doubted = append(doubted, i)
		}
	}
	l.tries = Tries
	for some := range slices.Chunk(doubted, l.session.Parallel) {
		l.examine(failures, some, found)
	}
}

// cleared returns the manners of some diagnoses whose smallest example is right when l asks it again.
func (l *lab) cleared(found []Diagnosis) map[manner]bool {
	faults := smallest(found)
	isCleared := map[manner]bool{}
	l.each(len(faults), func(i int) {
		q := l.again(faults[i].question)
		l.ask(q)
		isCleared[faults[i].manner()] = q.isRight
	})
	return isCleared
}
