package report

import (
	"fmt"
	"io"
	"strings"

	"example.org/j90/conformance"
)

// WriteComparison prints the disagreements of a comparison, what it left out, and any advice.
func WriteComparison(w io.Writer, c *conformance.Comparison, advice []string) {
	grouped := 0
	for _, g := range c.Groups {
		text := fmt.Sprintf("DISAGREE %s   (%d alike)\n", g.Sentence, g.Count)
		text += fmt.Sprintf("  suspect:  %s\n", g.Cause)
		if len(g.Before) > 0 {
			text += fmt.Sprintf("  after:    %s\n", strings.Join(g.Before, "\n            "))
		}
		if g.Step.Sentence != g.Sentence && g.Sent != g.Sentence {
			text += fmt.Sprintf("  checked:  %s\n", g.Step.Sentence)
		}
		if g.Sent != g.Step.Sentence && g.Sent != g.Sentence {
			text += fmt.Sprintf("  sent:     %s\n", g.Sent)
		}
		fmt.Fprintln(w, Printable(text+outcome(g.Problem, g.Step.Output, g.Got)))
		grouped += g.Count
	}
	if grouped < c.Disagreed {
		fmt.Fprintf(w, "%d more disagreements were not shrunk: mend these first.\n", c.Disagreed-grouped)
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
