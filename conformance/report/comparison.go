package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/blame"
)

// WriteComparison prints the disagreements of a comparison, what it left out, and any advice.
func WriteComparison(w io.Writer, c *conformance.Comparison, advice []string) {
	for _, g := range c.Groups {
		fmt.Fprintln(w, Printable(disagreement(g)))
	}
	if c.CutShort != "" {
		fmt.Fprintln(w, Printable(c.CutShort))
	}
	writeCounts(w, "Left out", c.LeftOut)
	if c.Open > 0 {
		fmt.Fprintf(w, "%d of those compared had more than one right answer.\n", c.Open)
	}
	for _, a := range advice {
		fmt.Fprintln(w, "Note:", a)
	}
	if c.Caveat != "" {
		fmt.Fprintln(w, Printable("Note: "+c.Caveat))
	}
}

// disagreement describes a group by its smallest program, and by the step in it that goes wrong alone.
func disagreement(g conformance.Disagreement) string {
	text := fmt.Sprintf("DISAGREE %s   (%d alike)\n", g.Sentence, g.Count)
	text += field("suspect", suspect(g))
	text += field("after", strings.Join(g.Before, "\n            "))
	if g.Step.Sentence != g.Sentence && g.Sent != g.Sentence {
		text += field("checked", g.Step.Sentence)
	}
	if g.Sent != g.Step.Sentence && g.Sent != g.Sentence {
		text += field("sent", g.Sent)
	}
	text += outcome(g.Problem, g.Step.Output, g.Got)

	e := g.Fault.Example
	isShown := slices.Equal(e.Want, g.Step.Output) && slices.Equal(e.Got, g.Got)
	if e.Sent == "" || isShown || blame.Kind(g.Fault.Kind) == blame.Missing {
		return text
	}
	return text + lastFields("after", e.After) + field("alone", clipLine(e.Sent)) + outcome(e.Problem, e.Want, e.Got)
}

func suspect(g conformance.Disagreement) string {
	switch f := g.Fault; {
	case f.Kind == "":
		return g.Cause
	case f.Meaning == "" || blame.Kind(f.Kind) == blame.Missing:
		return fmt.Sprintf("%s   (%s)", g.Cause, f.Kind)
	default:
		return fmt.Sprintf("%s   (%s)", f.Meaning, f.Kind)
	}
}
