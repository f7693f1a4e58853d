package explain

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"example.org/j90/interp/internal/parse"
)

// Tell writes the story to w, or hands it over if w is a Listener.
// With ascii, the branches of its trees are drawn with | - and `.
func (s Story) Tell(w io.Writer, ascii bool) error {
	if listener, ok := w.(Listener); ok {
		listener.Listen(s)
		return nil
	}
	b := branches{"├─ ", "│  ", "└─ "}
	if ascii {
		b = branches{"|- ", "|  ", "`- "}
	}
	_, err := io.WriteString(w, s.text(b))
	return err
}

// TellInto writes how each verb of the story got its result.
func (s Story) TellInto(w io.Writer) error {
	var b strings.Builder
	for _, work := range s.Into.Works {
		work.write(&b, "")
		b.WriteString("\n")
	}
	if s.Into.Folded > 0 {
		fmt.Fprintf(&b, "… and %d more\n\n", s.Into.Folded)
	} else if s.Into.Works == nil {
		b.WriteString("The sentence applies no verb.\n\n")
	}
	_, err := io.WriteString(w, strings.TrimSuffix(b.String(), "\n"))
	return err
}

// branches draw a tree.
type branches struct{ fork, trunk, last string }

// text lays the story out for a terminal.
func (s Story) text(lines branches) string {
	var b strings.Builder
	fmt.Fprintf(&b, "Words\n  %s\n", join(s.Words, "   "))
	w := tabwriter.NewWriter(&b, 0, 0, 3, ' ', 0)
	if s.Steps != nil {
		fmt.Fprint(w, "\nSteps (§ marks the left end; rows count from 0)\n  step\tleft stack\tright stack\trow\n")
	}
	for i, step := range s.Steps {
		if i > 0 && step.Number > s.Steps[i-1].Number+1 {
			fmt.Fprint(w, "  …\t\t\t\n")
		}
		rule := "done"
		if step.Row >= 0 {
			rule = fmt.Sprintf("%d %v", step.Row, parse.Table[step.Row].Action)
		}
		fmt.Fprintf(w, "  %d\t%s\t%s\t%s\n", step.Number, join(step.Left, " "), join(step.Right, "  "), rule)
	}
	derived := slices.DeleteFunc(slices.Clone(s.Verbs), func(t Tree) bool { return t.Form == "verb" })
	if len(derived) > 0 {
		fmt.Fprint(w, "\nVerbs (ranks are monadic, left, right)\n")
	}
	for _, t := range derived {
		lines.draw(w, t, "  ", "  ")
	}
	w.Flush()
	return b.String()
}

func join(words []Word, between string) string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.Text
	}
	return strings.Join(texts, between)
}

// draw puts first before the line of t, and rest before those of its operands.
func (b branches) draw(w io.Writer, t Tree, first, rest string) {
	if t.Form == "" {
		fmt.Fprintf(w, "%s%s\n", first, t.Text)
		return
	}
	fmt.Fprintf(w, "%s%s\t%s\t%s\n", first, t.Text, t.Form, t.Ranks)
	for i, operand := range t.Operands {
		if i < len(t.Operands)-1 {
			b.draw(w, operand, rest+b.fork, rest+b.trunk)
		} else {
			b.draw(w, operand, rest+b.last, rest+"   ")
		}
	}
}
