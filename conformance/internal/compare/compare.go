// Package compare runs generated programs on an implementation and on the reference, and shrinks and
// groups those on which they disagree.
//
// Each interpreter that it starts runs 500 programs, and only the first 48 KiB of an answer is kept.
// Package blame finds the bug behind each disagreement, starting with the smallest program.
// Disagreements are grouped by bug, and the smallest of each group is then shrunk, for at most 160
// groups.
//
// A result is "open" if the language allows more than one answer. Rounding is one cause. To detect it,
// whenever a verb is given a rounded number, the verb is applied again with that number changed by one
// part in 1e12. If the result jumps, its atoms are open.
//
// A program is left out, and does not count towards the number asked for, if:
//   - it could notice an error in the last bit. The reference gives 3^16 exactly, but another
//     implementation may not, and a comparison with no tolerance, such as =|:0, would show it;
//   - it falls under a rule that does not say which other answers are allowed;
//   - it passes an open value to another verb; or
//   - it has an error that is open, and that could be caught or comes among several sentences.
package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"time"

	"example.org/j90/conformance/internal/blame"
	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
)

// Trial says which programs to compare on, as conformance.Trial describes it.
type Trial struct {
	Seed      uint64
	N         int
	Words     []string
	Tolerance float64
	Progress  func(compared, disagreed int)
	Accept    func(run.Use) bool
	Sweep     bool
}

// Comparison is the outcome of a Trial, as conformance.Comparison describes it.
type Comparison struct {
	Compared, Values, Open, Disagreed int
	LeftOut                           map[string]int
	Groups                            []Disagreement
	Script                            *script.Script
	GaveUp, Caveat, CutShort          string
}

// Disagreement is the smallest of a group with one bug, as conformance.Disagreement describes it.
type Disagreement struct {
	Count                          int
	Cause, Sentence, Sent, Problem string
	Before, Got                    []string
	Step                           script.Step
	Fault                          blame.Fault
}

// Room is how many bytes of an answer a session need keep. No right answer is as long.
const Room = 48 << 10

// batchSize is how many programs go to one interpreter.
const batchSize = 500

// fullPatience is that of a whole comparison.
var fullPatience = patience{silences: 50, hangs: 3}

// Run compares the implementation of a session with the reference, and shrinks what
// they disagree on. If ctx ends, it returns that error, and what it has found so far.
func Run(ctx context.Context, s *run.Session, trial Trial) (_ *Comparison, err error) {
	if s.IsReference || trial.N < 1 && !trial.Sweep {
		return nil, errors.New("a comparison needs a command, and at least one sentence")
	}
	if err := s.Ready(ctx); err != nil {
		return nil, err
	}
	k := comparer{Session: s, accept: trial.Accept, tolerance: cmp.Or(max(trial.Tolerance, 0), usualTolerance)}
	c := &Comparison{LeftOut: map[string]int{}}
	if trial.Sweep {
		k.swept, err = generate.Sweep(ctx, trial.Words, s.Dialect.Today)
		if ctx.Err() != nil {
			return c, ctx.Err()
		}
		if err != nil {
			return nil, err
		}
		trial.N = len(k.swept)
	}
	k.verbs, err = inspect.Try(ctx, s)
	if err != nil {
		return c, err
	}
	if k.verbs.Failed != nil {
		c.Caveat = "results were inspected without the verbs of these sentences, which go wrong: " + strings.Join(k.verbs.Failed, "   ")
	}

	began := time.Now()
	var findings []finding
	left := fullPatience
	err = k.runBatches(ctx, trial, func(b batch) bool {
		c.add(b)
		findings = append(findings, b.found...)
		for _, f := range b.found {
			left.spend(f.outcome)
		}
		if left.isSpent() && c.Compared < trial.N {
			c.GaveUp = whyGiveUp(left)
		}
		if trial.Progress != nil {
			trial.Progress(c.Compared, c.Disagreed)
		}
		return !left.isSpent()
	})
	if c.Disagreed > 0 && (err == nil || ctx.Err() != nil) {
		err = k.explain(ctx, c, findings, time.Since(began))
	}
	for _, g := range c.Groups {
		if g.Problem == "" {
			s.AdviseOnErrors(g.Step, g.Got, "")
		}
	}
	return c, cmp.Or(ctx.Err(), err)
}

// batch is what came of the programs that went to one interpreter.
type batch struct {
	checked []program
	found   []finding
	leftOut map[string]int
}

// add counts a batch.
func (c *Comparison) add(b batch) {
	for _, p := range b.checked {
		c.Compared++
		if !p.fails() {
			c.Values++
		}
		if p.latitude != 0 {
			c.Open++
		}
	}
	for reason, n := range b.leftOut {
		c.LeftOut[reason] += n
	}
	c.Disagreed += len(b.found)
}

// whyGiveUp says how the full patience was spent, given what is left of it.
func whyGiveUp(left patience) string {
	if left.hangs <= 0 {
		return fmt.Sprintf("%d programs got no answer in time, and each costs a timeout", fullPatience.hangs-left.hangs)
	}
	return fmt.Sprintf("%d programs got no answer, and each costs a new start", fullPatience.silences-left.silences)
}

// runBatches gives the batches of a trial to take, in order, until it wants no more.
func (k comparer) runBatches(outer context.Context, trial Trial, take func(batch) bool) error {
	ctx, stop := context.WithCancel(outer)
	defer stop()
	var taking sync.Mutex
	finished := map[int]*batch{} // that wait for an earlier one
	next := 0
	enough := false
	err := run.InParallel(ctx, (trial.N-1)/batchSize+1, k.Parallel, func(ctx context.Context, i int) error {
		b, err := k.runBatch(ctx, trial, i)
		if err != nil {
			return err
		}
		taking.Lock()
		defer taking.Unlock()
		finished[i] = &b
		for !enough && finished[next] != nil {
			enough = !take(*finished[next])
			delete(finished, next)
			next++
		}
		if enough {
			stop()
		}
		return nil
	})
	if enough {
		return outer.Err()
	}
	return err
}

// runBatch makes and checks batch i of a trial.
func (k comparer) runBatch(ctx context.Context, trial Trial, i int) (batch, error) {
	start := i * batchSize
	end := min(start+batchSize, trial.N)
	firstPrograms := func(ctx context.Context, n int, leftOut map[string]int) ([]program, error) {
		if trial.Sweep {
			return k.prepareAll(ctx, k.swept[start:end], n, leftOut)
		}
		return k.generate(ctx, rand.NewPCG(trial.Seed, uint64(i)), trial.Words, n, leftOut)
	}

	leftOut := map[string]int{}
	programs, err := firstPrograms(ctx, end-start, leftOut)
	if err != nil {
		return batch{}, err
	}
	found, checked, err := k.check(ctx, programs, fullPatience)
	if err != nil {
		return batch{}, err
	}
	for at, f := range found {
		n := 1 + slices.IndexFunc(programs, func(p program) bool { return p.phrase == f.phrase })
		found[at].history = func(ctx context.Context) ([]program, error) { return firstPrograms(ctx, n, map[string]int{}) }
	}
	return batch{checked: programs[:checked], found: found, leftOut: leftOut}, nil
}

// prepareAll returns no more than n of some programs to send, and counts those that it leaves out.
func (k comparer) prepareAll(ctx context.Context, phrases []*generate.Phrase, n int, leftOut map[string]int) (programs []program, err error) {
	oracle := k.newOracle()
	for i := 0; i < len(phrases) && len(programs) < n; i++ {
		p, reason, err := oracle.prepare(ctx, phrases[i])
		switch {
		case err != nil:
			return nil, err
		case reason != "":
			leftOut[reason]++
		case p.steps != nil:
			programs = append(programs, p)
		}
	}
	return programs, nil
}

// generate returns n programs to send, and counts those that it leaves out.
func (k comparer) generate(ctx context.Context, source rand.Source, words []string, n int, leftOut map[string]int) (programs []program, err error) {
	g, err := generate.New(source, words)
	if err != nil {
		return nil, err
	}
	oracle := k.newOracle()
	for barren := 0; len(programs) < n && ctx.Err() == nil; barren++ {
		p, reason, err := oracle.prepare(ctx, g.Program())
		switch {
		case err != nil:
			return nil, err
		case reason == "" && barren > 20_000:
			return nil, errors.New("no generated sentence keeps to those words")
		case reason != "" && barren > 2000 && k.accept == nil:
			return nil, fmt.Errorf("every sentence on those words is left out, as it %s", reason)
		case reason != "":
			leftOut[reason]++
		case p.steps != nil:
			programs = append(programs, p)
			barren = 0
		}
	}
	return programs, ctx.Err()
}
