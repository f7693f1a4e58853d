package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"sync"

	"golang.org/x/sync/errgroup"

	"example.org/j90/conformance/internal/generate"
)

// Trial says which sentences to compare a command on. The same Trial and Target
// give the same sentences.
type Trial struct {
	Seed      uint64
	N         int      // how many, not counting those left out
	Words     []string // verbs, operators, "fork" and "hook"; all if empty
	Tolerance float64  // of a number, relative to the largest in its array or to 1; 1e-9 if not positive
	Progress  func(compared, disagreed int)
}

// Comparison is the outcome of a Trial.
type Comparison struct {
	Compared  int            // sentences sent
	Values    int            // of those, how many have a value on the reference
	Disagreed int            // and on how many the command disagrees
	LeftOut   map[string]int // sentences not sent, by the reason
	Groups    []Disagreement // the commonest first
	Script    *Script        // with a case for each group; nil if there is none
}

// Disagreement is the smallest of a group of disagreements that shrank to the same verbs.
type Disagreement struct {
	Count    int
	Sentence string
	Step     Step     // what shows it: the sentence, or a probe of its result z if the displays are alike
	Sent     string   // that, as sent
	Got      []string // what the command printed
	Problem  string   // why it did not answer, if it did not
}

const (
	batchSize  = 500 // sentences to one run of the command
	mostShrunk = 500 // the smallest disagreements; the rest are only counted
	mostSilent = 3   // a sentence with no answer costs a timeout, so so many are enough
)

// Compare runs generated sentences on the reference and on the command, and shrinks
// those on which they disagree. It keeps off the known differences of the profile
// and, unless t is strict, off what any implementation may do differently.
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
	var findings []finding
	var counting sync.Mutex
	err = k.inParallel(ctx, (trial.N+batchSize-1)/batchSize, func(ctx context.Context, batch int) error {
		leftOut := map[string]int{}
		sentences, err := k.generate(ctx, rand.NewPCG(trial.Seed, uint64(batch)), trial.Words, min(batchSize, trial.N-batch*batchSize), leftOut)
		if err != nil {
			return err
		}
		found, checked, err := k.check(ctx, sentences, mostSilent)
		counting.Lock()
		defer counting.Unlock()
		for _, s := range sentences[:checked] {
			if c.Compared++; !s.fails {
				c.Values++
			}
		}
		for reason, n := range leftOut {
			c.LeftOut[reason] += n
		}
		if findings = append(findings, found...); trial.Progress != nil {
			trial.Progress(c.Compared, len(findings))
		}
		return err
	})
	if c.Disagreed = len(findings); len(findings) > 0 && (err == nil || ctx.Err() != nil) {
		err = k.explain(ctx, c, findings)
	}
	return c, cmp.Or(ctx.Err(), err)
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

// generate returns n sentences to send, and counts those that it leaves out.
func (k comparer) generate(ctx context.Context, source rand.Source, words []string, n int, leftOut map[string]int) (sentences []sentence, err error) {
	g, err := generate.New(source, words)
	if err != nil {
		return nil, err
	}
	oracle := k.newOracle()
	for barren := 0; len(sentences) < n && ctx.Err() == nil; barren++ {
		s, rule, err := oracle.prepare(ctx, g.Sentence())
		switch {
		case err != nil:
			return nil, err
		case rule != nil && barren > 2000:
			return nil, fmt.Errorf("every sentence on those words is left out, as it %v", rule)
		case rule != nil:
			leftOut[rule.String()]++
		case s.steps != nil:
			sentences, barren = append(sentences, s), 0
		}
	}
	return sentences, ctx.Err()
}
