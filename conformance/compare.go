package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"example.org/j90/conformance/internal/generate"
)

// Trial says which programs to compare an implementation on. Most programs are one
// sentence. The same Trial and Target give the same programs.
type Trial struct {
	Seed      uint64
	N         int      // how many, not counting those left out
	Words     []string // words of the language, "fork" and "hook"; all if empty
	Tolerance float64  // of a number, relative to the largest in its array or to 1; 1e-9 if not positive
	Progress  func(compared, disagreed int)
}

// Comparison is the outcome of a Trial.
type Comparison struct {
	Compared  int            // programs sent
	Values    int            // of those, how many have a value on the reference
	Open      int            // how many have more than one right answer
	Disagreed int            // and on how many the implementation disagrees
	LeftOut   map[string]int // programs not sent, by the reason
	Groups    []Disagreement // the commonest first
	Script    *Script        // with a case for each group; nil if there is none
	GaveUp    string         // why it stopped early, if it did
	Caveat    string         // why results were compared by their displays alone, if they were
}

// Disagreement is the smallest of a group of disagreements with the same likely cause.
type Disagreement struct {
	Count    int
	Cause    string   // the word or the feature that is most likely to blame
	Before   []string // the sentences of its program that run first
	Sentence string
	Step     Step     // what shows it: the sentence, or a probe of its result z if the displays are alike
	Sent     string   // that, as sent
	Got      []string // what the implementation printed
	Problem  string   // why it did not answer, if it did not
}

// batchSize is how many programs go to one interpreter.
const batchSize = 500

// fullPatience is that of a whole comparison.
var fullPatience = patience{silences: 50, hangs: 3}

// Compare runs generated programs on the reference and on the implementation, and
// shrinks those on which they disagree. It allows for the known differences of the
// profile and, unless t is strict, for what any implementation may do differently.
// If ctx ends, it returns that error, and what it has found so far.
func (t Target) Compare(ctx context.Context, trial Trial) (*Comparison, error) {
	s, err := t.open()
	if err != nil {
		return nil, err
	} else if s.isReference || trial.N < 1 {
		return nil, errors.New("a comparison needs a command, and at least one sentence")
	}
	k := comparer{session: s, tolerance: cmp.Or(max(trial.Tolerance, 0), 1e-9)}
	if problem, err := s.driver.Greet(ctx); err != nil || problem != "" {
		return nil, cmp.Or(err, errors.New(problem))
	}
	c := &Comparison{LeftOut: map[string]int{}}
	if c.Caveat, err = k.tryProbes(ctx); err != nil {
		return c, err
	}
	k.unprobed = c.Caveat != ""
	e := evidence{traits: map[string]*traitCount{}}
	err = k.runBatches(ctx, trial, func(b batch) bool {
		goOn := c.add(b, &e)
		if !goOn && c.Compared < trial.N {
			c.GaveUp = e.whyGiveUp()
		}
		if trial.Progress != nil {
			trial.Progress(c.Compared, c.Disagreed)
		}
		return goOn
	})
	if c.Disagreed > 0 && (err == nil || ctx.Err() != nil) {
		err = k.explain(ctx, c, e)
	}
	for _, g := range c.Groups {
		if g.Problem == "" {
			s.adviseOnErrors(g.Step, g.Got, "")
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

// add counts a batch, and reports whether there is patience left for another.
func (c *Comparison) add(b batch, e *evidence) bool {
	for _, p := range b.checked {
		if c.Compared++; !p.fails() {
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
	e.add(b)
	return e.whyGiveUp() == ""
}

// runBatches gives the batches of a trial to take, in order, until it wants no more.
func (k comparer) runBatches(outer context.Context, trial Trial, take func(batch) bool) error {
	ctx, stop := context.WithCancel(outer)
	defer stop()
	var taking sync.Mutex
	waiting, next, enough := map[int]batch{}, 0, false
	err := k.inParallel(ctx, (trial.N-1)/batchSize+1, func(ctx context.Context, i int) error {
		b := batch{leftOut: map[string]int{}}
		first := func(ctx context.Context, n int, leftOut map[string]int) ([]program, error) {
			return k.generate(ctx, rand.NewPCG(trial.Seed, uint64(i)), trial.Words, n, leftOut)
		}
		programs, err := first(ctx, min(batchSize, trial.N-i*batchSize), b.leftOut)
		if err != nil {
			return err
		}
		found, checked, err := k.check(ctx, programs, fullPatience)
		if err != nil {
			return err
		}
		for at, f := range found {
			n := 1 + slices.IndexFunc(programs, func(p program) bool { return p.phrase == f.phrase })
			found[at].history = func(ctx context.Context) ([]program, error) { return first(ctx, n, map[string]int{}) }
		}
		b.found, b.checked = found, programs[:checked]
		taking.Lock()
		defer taking.Unlock()
		for waiting[i] = b; !enough && waiting[next].leftOut != nil; next++ {
			if enough = !take(waiting[next]); enough {
				stop()
			}
			delete(waiting, next)
		}
		return nil
	})
	if enough {
		return outer.Err()
	}
	return err
}

// inParallel calls f for each number below n, until one call fails.
func (t Target) inParallel(ctx context.Context, n int, f func(ctx context.Context, i int) error) error {
	group, inner := errgroup.WithContext(ctx)
	group.SetLimit(t.Parallel)
	for i := 0; i < n && inner.Err() == nil; i++ {
		group.Go(func() error { return f(inner, i) })
	}
	return cmp.Or(group.Wait(), ctx.Err())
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
		case reason != "" && barren > 2000:
			return nil, fmt.Errorf("every sentence on those words is left out, as it %s", reason)
		case reason != "":
			leftOut[reason]++
		case p.steps != nil:
			programs, barren = append(programs, p), 0
		}
	}
	return programs, ctx.Err()
}
