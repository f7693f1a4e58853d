package compare

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
)

// explain gives a comparison its groups and its script.
func (k comparer) explain(ctx context.Context, c *Comparison, findings []finding, took time.Duration) (err error) {
	var groups []*group
	groups, c.CutShort = k.findGroups(ctx, findings, took)
	var cases []*script.Case
	for i, g := range groups {
		f := g.findings[0]
		if f.outcome == driver.Answered && ctx.Err() == nil {
			f, err = k.plainest(ctx, f)
		}
		if err != nil && ctx.Err() == nil {
			return err
		}
		c.Groups = append(c.Groups, k.disagreement(g, f))
		cases = append(cases, &script.Case{Name: fmt.Sprint(i + 1), Steps: f.shownBy()})
	}
	c.Script, err = k.compose(cases)
	return err
}

// compose writes cases as a script, in today's spelling if they were sent so and can be read back.
func (k comparer) compose(cases []*script.Case) (*script.Script, error) {
	const name, comment = "disagreements", "Generated programs on which an implementation disagreed with the reference."
	if k.Dialect.Today {
		if s, err := script.ComposeToday(name, comment, cases); err == nil {
			return s, nil
		}
	}
	return script.Compose(name, comment, cases)
}

// disagreement describes a group by one of its findings, in the spelling of the implementation if that is today's.
func (k comparer) disagreement(g *group, f finding) Disagreement {
	d := f.Disagreement
	d.Count = len(g.findings)
	d.Cause = g.cause
	d.Fault = g.fault
	last := min(f.at, f.length-1)
	d.Before = f.phrase.Sentences()[:last]
	d.Sentence = f.phrase.Sentences()[last]
	if !k.Dialect.Today {
		return d
	}

	d.Before = f.sent[:last]
	d.Step.Sentence = cmp.Or(d.Sent, d.Step.Sentence)
	d.Sentence = strings.TrimPrefix(f.sent[last], "z=. ")
	if m := today.Of(g.fault.Meaning); m.Today != "" {
		d.Cause = m.Word
		d.Fault.Meaning = m.Today
	}
	return d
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
	if plain == nil || plain.outcome != driver.Answered {
		return f, err
	}
	return *plain, err
}

// shownBy returns the steps of a case that fails as f does. One of them prints.
func (f finding) shownBy() []script.Step {
	switch {
	case f.at >= f.length && f.latitude&dialect.AnyError != 0: // a refusal would leave an old value in z
		words := interp.Words(f.Step.Sentence)
		for i, word := range words {
			if word == "z" {
				words[i] = "(" + f.result.Sentence + ")"
			}
		}
		step := orAnyError(f.Step)
		step.Sentence = strings.Join(words, " ")
		return []script.Step{step}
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
