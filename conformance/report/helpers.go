package report

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.org/j90/conformance"
)

// findHelped marks the cases that passed only through the profile's own code.
func (run Run) findHelped(ctx context.Context, r *Report) error {
	reportOf := map[*conformance.Case]*Case{}
	var passed []*conformance.Case
	for _, c := range r.Cases {
		if c.Status == conformance.Passed {
			reportOf[c.result.Case] = c
			passed = append(passed, c.result.Case)
		}
	}
	if passed == nil {
		return nil
	}

	if speaksToday(r.profile) {
		uses, err := conformance.Uses(ctx, passed)
		for c, use := range uses {
			reportOf[c].NeedsHelpers = slices.ContainsFunc(use.Meanings, r.isSentAsAPhrase)
		}
		return err
	}

	run.Target.Advise = nil
	return run.Target.RunUnaided(ctx, passed, func(again conformance.Result) {
		c := reportOf[again.Case]
		if again.Status == conformance.Passed {
			c.result = again
			c.PassedAs = c.respelled()
		} else {
			c.NeedsHelpers = true
		}
	})
}

// isSentAsAPhrase reports whether the translation of a meaning into today's J builds it from others, as u@:(n&|:) does u@n.
func (r *Report) isSentAsAPhrase(meaning string) bool {
	return strings.Contains(r.profile.Spelling(meaning), "(") && !strings.Contains(meaning, "(")
}

// respelled returns the sentences of a passed case as they were sent, or nil if only their blanks were changed.
func (c *Case) respelled() []string {
	isAsWritten := slices.EqualFunc(c.sentences(), c.result.Case.Steps, func(sent string, step conformance.Step) bool {
		return strings.ReplaceAll(sent, " ", "") == strings.ReplaceAll(step.Sentence, " ", "")
	})
	if isAsWritten {
		return nil
	}
	return c.sentences()
}

// WritePasses prints each case that passed, with what was sent for it.
func (r *Report) WritePasses(w io.Writer) {
	for _, c := range r.Cases {
		if c.Status != conformance.Passed {
			continue
		}
		text := "PASS " + c.Name
		if c.NeedsHelpers {
			text += ", only through the profile's helpers"
		}
		text += "\n"
		for i, sent := range c.sentences() {
			if c.PassedAs != nil && !c.isToday {
				text += field("sentence", c.result.Case.Steps[i].Sentence)
			}
			text += field("sent", sent)
		}
		fmt.Fprintln(w, Printable(text))
	}
}
