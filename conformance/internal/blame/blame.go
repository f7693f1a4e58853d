// Package blame finds the bug behind a failure by experiment. The reference knows each
// application inside a sentence, with its arguments and its result. So the implementation is
// sent each one alone, with its arguments written out:
//
//	sent:  +/#:i.4      wanted 2 2, got 2 2 0
//	ask:   i.4          right
//	ask:   #:0 1 2 3    wrong: this is the bug
//
// This is Shapiro's algorithmic debugging, with the reference as the one who answers.
//
// The verbs that write a noun out, and those that inspect a result, may have bugs too. So a wrong
// answer is checked against a control: the right result, written out in other ways (judge.go).
//
// Start at inquiry.go. An inquiry is written as if each question were answered at once.
// In truth the inquiries take turns, and their questions are sent together (lab.go).
package blame

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"strings"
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
}

// Diagnosis is what the experiments showed of a Failure, as conformance.Diagnosis describes it.
type Diagnosis struct {
	Faults      []Fault
	PassesAlone bool
}

// Fault is a step that goes wrong alone, as conformance.Fault describes it.
type Fault struct {
	Kind    Kind
	Meaning string
	Topic   Topic
	Example

	question *question // of the Example, if there is one
}

// Example is a sentence that shows a Fault, as conformance.Example describes it.
type Example struct {
	After     []string
	Sentence  string
	Sent      string
	Want, Got []string
	Problem   string
}

// Compare orders examples from the smallest. The zero Example comes last.
func Compare(a, b Example) int {
	size := func(e Example) int {
		if e.Sent == "" {
			return math.MaxInt
		}
		return len(strings.Join(e.After, "\n")) + len(e.Sent) + len(e.Want)
	}
	return cmp.Or(cmp.Compare(size(a), size(b)), cmp.Compare(a.Sent, b.Sent))
}

// Kind tells how a step goes wrong.
type Kind string

// The kinds of Fault.
const (
	Hang         Kind = "hang"
	Crash        Kind = "crash"
	WrongValue   Kind = "wrong value"
	WrongReading Kind = "wrong reading"
	WrongDisplay Kind = "wrong display"
	WrongWhole   Kind = "wrongly put together"
	Refusal      Kind = "error in place of a value"
	NoError      Kind = "value in place of an error"
	WrongClass   Kind = "wrong class of error"
	Missing      Kind = "missing word"
)

// Topic is what a Fault lies in, if that is no one meaning.
type Topic string

// The topics.
const (
	ReadingNumbers Topic = "reading numbers"
	ReadingStrings Topic = "reading strings"
	ShowingNumbers Topic = "the display of numbers"
	ShowingText    Topic = "the display of characters"
	ShowingEmpties Topic = "the display of empty arrays"
	ShowingTables  Topic = "the display of tables"
	ShowingPlanes  Topic = "the display of arrays of high rank"
	ShowingBoxes   Topic = "the display of boxes"
	ShowingVerbs   Topic = "the display of verbs"
	Frames         Topic = "frames"
	Names          Topic = "names"
	Grammar        Topic = "the grammar"
	Spelling       Topic = "spelling"
	Script         Topic = "the script" // which the reference fails too
)

// KindOf tells how a sentence went wrong, by what it should have printed and what came of it.
func KindOf(want []string, outcome driver.Outcome, gotError bool) Kind {
	wantsError := dialect.ErrorClass(want) != ""
	switch {
	case outcome == driver.Hung:
		return Hang
	case outcome == driver.Crashed:
		return Crash
	case outcome == driver.Unimplemented:
		return Missing
	case wantsError && gotError:
		return WrongClass
	case wantsError:
		return NoError
	case gotError:
		return Refusal
	}
	return WrongValue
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
	restore := s.Hurry()
	shared.examine(failures, hung, found)
	restore()

	// One question may have spoiled the next. So what was found is tried on new interpreters,
	// and what does not bear that is examined again with an interpreter for each question.
	alone := newLab(ctx, s, standard, verbs)
	alone.isolates = true
	if slices.ContainsFunc(found, func(d Diagnosis) bool { return d.PassesAlone }) {
		alone.tries = Tries
	}
	doubted := alone.doubted(found)
	alone.tries = Tries
	for some := range slices.Chunk(doubted, s.Parallel) {
		alone.examine(failures, some, found)
	}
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
		d := (&inquiry{lab: l, Failure: failures[i]}).diagnose()
		if l.err == nil && l.ctx.Err() == nil {
			found[i] = d
		}
	})
}

// doubted returns the indices of the diagnoses that found nothing wrong, or that
// blame something whose smallest example is right on a new interpreter. It clears the latter.
func (l *lab) doubted(found []Diagnosis) (indices []int) {
	smallest := map[cause]Fault{}
	var causes []cause
	for _, d := range found {
		if len(d.Faults) == 0 || d.Faults[0].question == nil {
			continue
		}
		f := d.Faults[0]
		least, isSeen := smallest[f.cause()]
		if !isSeen {
			causes = append(causes, f.cause())
		}
		if !isSeen || Compare(f.Example, least.Example) < 0 {
			smallest[f.cause()] = f
		}
	}

	isCleared := map[cause]bool{}
	l.each(len(causes), func(i int) {
		q := l.again(smallest[causes[i]].question)
		l.ask(q)
		isCleared[causes[i]] = q.isRight
	})
	for i, d := range found {
		if len(d.Faults) > 0 && isCleared[d.Faults[0].cause()] {
			found[i] = Diagnosis{}
			indices = append(indices, i)
		} else if d.PassesAlone {
			indices = append(indices, i)
		}
	}
	return indices
}

// cause is what the faults of one bug share.
type cause struct {
	meaning string
	topic   Topic
}

func (f Fault) cause() cause { return cause{meaning: f.Meaning, topic: f.Topic} }
