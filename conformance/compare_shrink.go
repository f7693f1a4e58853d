package conformance

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/generate"
)

// explain shrinks the findings for as long as ctx lasts, groups them, and writes the script.
func (k comparer) explain(ctx context.Context, c *Comparison, findings []finding) (err error) {
	bySize := func(a, b finding) int { return generate.Compare(a.phrase, b.phrase) }
	slices.SortFunc(findings, bySize)
	var wrong, silent []finding
	for _, f := range findings {
		if f.Problem == "" && len(wrong) < mostShrunk {
			wrong = append(wrong, f)
		} else if f.Problem != "" && len(silent) < mostSilent {
			silent = append(silent, f)
		}
	}
	err = k.shrink(ctx, wrong, mostSilent)
	for i := 0; i < len(silent) && err == nil; i++ {
		err = k.shrink(ctx, silent[i:i+1], 1)
	}
	var groups []finding
	for _, f := range slices.SortedFunc(slices.Values(append(wrong, silent...)), bySize) {
		i := slices.IndexFunc(groups, f.isLike)
		if i < 0 {
			i, groups = len(groups), append(groups, f)
		}
		groups[i].Count++
	}
	slices.SortStableFunc(groups, func(a, b finding) int { return b.Count - a.Count })
	cases := make([]*Case, len(groups))
	for i, f := range groups {
		cases[i] = &Case{Name: fmt.Sprint(i + 1), Steps: f.steps}
		if err == nil && !f.fails && f.Problem == "" {
			cases[i].Steps, err = k.plainest(ctx, &f)
		}
		c.Groups = append(c.Groups, f.Disagreement)
	}
	if err != nil && ctx.Err() == nil {
		return err
	}
	c.Script, err = compose("disagreements", "Generated sentences on which a command disagreed with the reference.", cases)
	return err
}

// isLike reports whether two findings use the same verbs and go wrong in the same way.
func (f finding) isLike(g finding) bool {
	return slices.Equal(f.phrase.Verbs(), g.phrase.Verbs()) && f.fails == g.fails && (f.Problem == "") == (g.Problem == "")
}

// shrink moves each finding to the smallest sentence nearby that also disagrees,
// until there is none. All move in step, so that the command is started few times.
func (k comparer) shrink(ctx context.Context, findings []finding, patience int) error {
	verdicts := map[string]*finding{} // of the sentences tried; nil unless one disagrees
	nearby := map[string][]*generate.Phrase{}
	for moved := true; moved; {
		var untried []*generate.Phrase
		for _, f := range findings {
			if _, known := nearby[f.Sentence]; !known && ctx.Err() == nil {
				nearby[f.Sentence] = generate.Smaller(f.phrase)
			}
			for _, p := range nearby[f.Sentence] {
				if _, tried := verdicts[p.String()]; !tried {
					verdicts[p.String()], untried = nil, append(untried, p)
				}
			}
		}
		if err := k.try(ctx, untried, patience, verdicts); err != nil {
			return err
		}
		moved = false
		for i, f := range findings {
			for _, p := range nearby[f.Sentence] {
				if smaller := verdicts[p.String()]; smaller != nil && smaller.fails == f.fails {
					findings[i], moved = *smaller, true
					break
				}
			}
		}
	}
	return nil
}

// try adds to verdicts each of the phrases on which the command disagrees.
func (k comparer) try(ctx context.Context, phrases []*generate.Phrase, patience int, verdicts map[string]*finding) error {
	batches := slices.Collect(slices.Chunk(phrases, batchSize))
	var adding sync.Mutex
	return k.inParallel(ctx, len(batches), func(ctx context.Context, batch int) error {
		var sentences []sentence
		oracle := k.newOracle()
		for _, p := range batches[batch] {
			if s, _, err := oracle.prepare(ctx, p); err != nil {
				return err
			} else if s.steps != nil {
				sentences = append(sentences, s)
			}
		}
		found, _, err := k.check(ctx, sentences, patience)
		adding.Lock()
		defer adding.Unlock()
		for _, f := range found {
			verdicts[f.Sentence] = &f
		}
		return err
	})
}

// plainest returns the steps that show a wrong value: the sentence alone if its
// display differs, and otherwise the probe that failed.
func (k comparer) plainest(ctx context.Context, f *finding) ([]Step, error) {
	display := f.value.String()
	step := Step{Sentence: f.Sentence, Output: dialect.Lines(display + "\n")}
	sent := k.dialect.Respell([]string{step.Sentence})
	switch r, err := k.driver.Send(ctx, driver.Folder{}, sent); {
	case err != nil || r.Problem != "":
		return f.steps, err
	case strings.TrimSpace(display) != "" && !k.agrees(step, r.Outputs[0]):
		f.Step, f.Sent, f.Got = step, sent[0], r.Outputs[0]
		return []Step{step}, nil
	case f.Step.Output == nil: // the assignment printed an error
		return f.steps[:2], nil
	}
	return []Step{f.steps[0], f.Step}, nil
}
