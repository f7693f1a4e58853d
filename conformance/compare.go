package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"example.org/j90/conformance/internal/dialect"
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
func (t Target) Compare(ctx context.Context, trial Trial) (*Comparison, error) {
	if len(t.Command) == 0 || trial.N < 1 {
		return nil, errors.New("a comparison needs a command, and at least one sentence")
	}
	scratch, err := t.prepare()
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	j := jury{Target: t, folder: scratch + "/empty", tolerance: cmp.Or(max(trial.Tolerance, 0), 1e-9)}
	if err := os.Mkdir(j.folder, 0o777); err != nil {
		return nil, err
	}
	if problem, err := t.greet(ctx, j.folder); err != nil || problem != "" {
		return nil, cmp.Or(err, errors.New(problem))
	}

	c := &Comparison{LeftOut: map[string]int{}}
	var findings []finding
	var counting sync.Mutex
	err = t.inParallel(ctx, (trial.N+batchSize-1)/batchSize, func(ctx context.Context, batch int) error {
		leftOut := map[string]int{}
		sentences, err := j.generate(ctx, rand.NewPCG(trial.Seed, uint64(batch)), trial.Words, min(batchSize, trial.N-batch*batchSize), leftOut)
		if err != nil {
			return err
		}
		found, heard, err := j.hear(ctx, sentences, mostSilent)
		counting.Lock()
		defer counting.Unlock()
		for _, s := range sentences[:heard] {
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
	if c.Disagreed = len(findings); err != nil || len(findings) == 0 {
		return c, err
	}
	return c, j.explain(ctx, c, findings)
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
func (j jury) generate(ctx context.Context, source rand.Source, words []string, n int, leftOut map[string]int) (sentences []sentence, err error) {
	g, err := generate.New(source, words)
	if err != nil {
		return nil, err
	}
	clerk := j.newClerk()
	for barren := 0; len(sentences) < n && ctx.Err() == nil; barren++ {
		s, rule, err := clerk.prepare(ctx, g.Sentence())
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

// explain shrinks the findings, groups them, and writes the script.
func (j jury) explain(ctx context.Context, c *Comparison, findings []finding) error {
	bySize := func(a, b finding) int { return generate.Compare(a.phrase, b.phrase) }
	slices.SortFunc(findings, bySize)
	silent := 0
	findings = slices.DeleteFunc(findings, func(f finding) bool {
		if f.Problem != "" {
			silent++
		}
		return f.Problem != "" && silent > mostSilent
	})
	findings = findings[:min(len(findings), mostShrunk)]
	var shrunk sync.Map
	if err := j.inParallel(ctx, len(findings), func(ctx context.Context, i int) (err error) {
		findings[i], err = j.shrink(ctx, findings[i], &shrunk)
		return err
	}); err != nil {
		return err
	}
	slices.SortFunc(findings, bySize)
	var groups []finding
	for _, f := range findings {
		i := slices.IndexFunc(groups, f.isLike)
		if i < 0 {
			i, groups = len(groups), append(groups, f)
		}
		groups[i].Count++
	}
	slices.SortStableFunc(groups, func(a, b finding) int { return b.Count - a.Count })
	var cases []*Case
	for i, f := range groups {
		steps, err := j.plainest(ctx, &f)
		if err != nil {
			return err
		}
		c.Groups, cases = append(c.Groups, f.Disagreement), append(cases, &Case{Name: fmt.Sprint(i + 1), Steps: steps})
	}
	var err error
	c.Script, err = compose("disagreements", "Generated sentences on which a command disagreed with the reference.", cases)
	return err
}

// isLike reports whether two findings use the same verbs and go wrong in the same way.
func (f finding) isLike(g finding) bool {
	return slices.Equal(f.phrase.Verbs(), g.phrase.Verbs()) && f.fails == g.fails && (f.Problem == "") == (g.Problem == "")
}

// shrink moves to the smallest sentence nearby that also disagrees, until there is
// none. The map holds the ends of the paths already followed.
func (j jury) shrink(ctx context.Context, f finding, shrunk *sync.Map) (finding, error) {
	if end, ok := shrunk.Load(f.Sentence); ok {
		return end.(finding), nil
	}
	var candidates []sentence
	clerk := j.newClerk()
	for _, p := range generate.Smaller(f.phrase) {
		s, rule, err := clerk.prepare(ctx, p)
		if err != nil {
			return f, err
		}
		if rule == nil && s.steps != nil && s.fails == f.fails {
			candidates = append(candidates, s)
		}
	}
	found, _, err := j.hear(ctx, candidates, 1)
	end := f
	if err == nil && len(found) > 0 {
		end, err = j.shrink(ctx, found[0], shrunk)
	}
	shrunk.Store(f.Sentence, end)
	return end, err
}

// plainest returns the steps that show a finding: the sentence alone if its
// display differs, and otherwise the probe that failed.
func (j jury) plainest(ctx context.Context, f *finding) ([]Step, error) {
	if f.fails {
		return f.steps, nil
	}
	display := f.value.String()
	step := Step{Sentence: f.Sentence, Output: dialect.Lines(display + "\n")}
	sent := j.Profile.d.Respell([]string{step.Sentence})
	r, err := j.ask(ctx, j.folder, sent)
	if err != nil {
		return nil, err
	}
	if got := append(r.outputs, r.unfinished)[0]; strings.TrimSpace(display) != "" && (r.problem != "" || !j.agrees(step.Output, got)) {
		f.Step, f.Sent, f.Got = step, sent[0], got
		return []Step{step}, nil
	}
	if f.Step.Output == nil {
		return f.steps[:2], nil
	}
	return []Step{f.steps[0], f.Step}, nil
}
