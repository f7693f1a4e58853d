package compare

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/conformance/internal/today"
)

// explain gives a comparison its groups and its script.
func (k comparer) explain(ctx context.Context, c *Comparison, e evidence) error {
	groups, err := k.diagnose(ctx, e)
	if err == nil {
		groups, err = k.confirm(ctx, groups)
	}
	size := func(g *group) int { return len(g.findings) + g.unshrunk }
	slices.SortStableFunc(groups, func(a, b *group) int { return size(b) - size(a) })
	var cases []*script.Case
	for i, g := range groups {
		f := g.findings[0]
		if err == nil && f.Problem == "" {
			f, err = k.plainest(ctx, f)
		}
		last := min(f.at, f.length-1)
		f.Count, f.Cause = size(g), g.cause
		f.Before, f.Sentence = f.phrase.Sentences()[:last], f.phrase.Sentences()[last]
		if k.Dialect.Today {
			f.Before, f.Sentence = f.sent[:last], strings.TrimPrefix(f.sent[last], "z=. ")
			f.Cause = todayCause(g.cause, f)
		}
		c.Groups, cases = append(c.Groups, f.Disagreement), append(cases, &script.Case{Name: fmt.Sprint(i + 1), Steps: f.shownBy()})
	}
	if err != nil && ctx.Err() == nil {
		return err
	}
	c.Script, err = script.Compose("disagreements", "Generated programs on which an implementation disagreed with the reference.", cases)
	return err
}

// todayCause returns a cause in today's spelling, if it is a word: the first that it has in the finding.
func todayCause(cause string, f finding) string {
	for _, meaning := range f.meanings {
		if form := strings.Trim(meaning, "xymnuv "); form == cause {
			return strings.Trim(today.Spelling(meaning), "xymnuv ")
		}
	}
	return cause
}

// plainest returns a finding without its inspections, if the display of its result shows
// what is wrong.
func (k comparer) plainest(ctx context.Context, f finding) (finding, error) {
	step := displayStep(f.result)
	if f.at < f.length-1 || f.length == len(f.steps) || f.latitude&^dialect.AnyError != 0 || strings.TrimSpace(strings.Join(step.Output, "")) == "" {
		return f, nil
	}
	p := f.program
	step.Allowed = p.steps[p.length-1].Allowed
	p.steps = append(slices.Clone(p.steps[:p.length-1]), step)
	plain, err := k.checkOne(ctx, p)
	if plain == nil || plain.Problem != "" {
		return f, err
	}
	return *plain, err
}

// shownBy returns the steps of a case that fails as f does. One of them prints.
func (f finding) shownBy() []script.Step {
	switch {
	case f.at >= f.length && f.latitude&dialect.AnyError != 0: // a refusal would leave an old value in z
		sentence := strings.ReplaceAll(f.Step.Sentence, "z", "("+f.result.Sentence+")")
		return []script.Step{{Sentence: sentence, Output: f.Step.Output, Allowed: orError}}
	case f.at >= f.length:
		return append(slices.Clone(f.steps[:f.length]), f.Step)
	case f.Step.Output != nil:
		return f.steps[:f.at+1]
	case slices.ContainsFunc(f.steps, func(s script.Step) bool { return s.Output != nil }):
		return f.steps[:min(f.length+1, len(f.steps))]
	}
	return append(slices.Clone(f.steps), script.Step{Sentence: "1", Output: []string{"1"}})
}

func (f finding) wantsError() bool { return dialect.ErrorClass(f.Step.Output) != "" }

// isOfDisplay reports whether a result is right, and only its display is wrong.
func (f finding) isOfDisplay() bool { return f.at >= f.length && f.Step.Sentence == "z" }
