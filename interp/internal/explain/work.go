package explain

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// Work is one application of a verb and, if it was opened, how that got its result.
type Work struct {
	Step    int    `json:"step,omitempty"` // of the parse, if the sentence itself applied it
	Meaning string `json:"meaning"`        // such as "x i. y" or "x spread y"
	Name    string `json:"name,omitempty"` // such as "IndexOf"
	Phrase  string `json:"phrase"`         // the verb between its arguments
	Outcome
	IsOperand bool `json:"isOperand,omitempty"` // whether the sentence wrote the verb
	IsOpen    bool `json:"isOpen,omitempty"`
	IsWhole   bool `json:"isWhole,omitempty"` // whether it was followed to its end

	Before []string `json:"before,omitempty"` // on ranks, frames and cells
	Cell   string   `json:"cell,omitempty"`   // which cell is followed, and by what
	Kinds  string   `json:"kinds,omitempty"`  // of the cut whose definition the lines are
	Source []string `json:"source,omitempty"` // all the lines of a defined verb
	Lines  []*Line  `json:"lines,omitempty"`  // in the order in which they ran
	Inside          // what a verb of the kernel applied. For a defined verb, the fold is that of its Lines.
	After  []string `json:"after,omitempty"` // on trials, assembly and fill
}

// Outcome is a value in a few characters, or else an error.
type Outcome struct {
	Value string `json:"value,omitempty"`
	Error string `json:"error,omitempty"` // its class and, if it is known, its cause
}

// Inside holds a few of some applications.
type Inside struct {
	Works    []*Work `json:"works,omitempty"`
	Folded   int     `json:"folded,omitempty"`   // how many more there were
	FoldedAt int     `json:"foldedAt,omitempty"` // how many of the kept ones came before those
}

// fold counts one more that is left out, after so many that are kept.
func (in *Inside) fold(kept int) {
	in.Folded++
	in.FoldedAt = kept
}

// Line is a line of a definition or of a defined verb, as it ran.
type Line struct {
	Index   int    `json:"index"` // among the lines, from 0
	Text    string `json:"text"`
	IsCheck bool   `json:"isCheck,omitempty"`
	Name    string `json:"name,omitempty"` // that it assigns
	Outcome
	Case  string `json:"case,omitempty"`  // "taken" or "not taken", if it has a condition
	Suite string `json:"suite,omitempty"` // what $. holds after it, in a defined verb
	Inside

	hasEnded bool // which it has not if following stopped within it
}

// MarshalJSON adds what came of the line, in the words that the text has for it.
func (l *Line) MarshalJSON() ([]byte, error) {
	type fields Line
	return json.Marshal(struct {
		*fields
		Result string `json:"result"`
	}{(*fields)(l), l.result()})
}

func (o Outcome) String() string { return cmp.Or(o.Error, o.Value) }

// write lays out an application, and what lies inside it.
func (work *Work) write(w io.Writer, indent string) {
	if work.Outcome == (Outcome{}) { // Following stopped within it.
		fmt.Fprintf(w, "%s%s\n", indent, work.Phrase)
	} else {
		fmt.Fprintf(w, "%s%s  gives  %s\n", indent, work.Phrase, work.Outcome)
	}
	if !work.IsOpen {
		return
	}
	indent += "  "
	for _, note := range work.Before {
		fmt.Fprintf(w, "%s%s\n", indent, note)
	}
	if work.Cell != "" {
		fmt.Fprintf(w, "%s%s\n", indent, work.Cell)
	}
	width := 0
	for _, l := range work.Lines {
		width = max(width, len([]rune(l.shown())))
	}
	for i, l := range work.Lines {
		fmt.Fprintf(w, "%s  %-*s   %s\n", indent, min(width, 44), l.shown(), l.result())
		l.Inside.write(w, indent+"      ")
		if i+1 == work.FoldedAt {
			fmt.Fprintf(w, "%s  … and %d more\n", indent, work.Folded)
		}
	}
	work.Inside.write(w, indent+"  ")
	for _, note := range work.After {
		fmt.Fprintf(w, "%s%s\n", indent, note)
	}
}

// write shows the applications that are open, and those of the sentence's own operands.
func (in Inside) write(w io.Writer, indent string) {
	shown := false
	for i, work := range in.Works {
		if work.IsOpen || work.IsOperand {
			work.write(w, indent)
			shown = true
		}
		if shown && i+1 == in.FoldedAt {
			fmt.Fprintf(w, "%s… and %d more\n", indent, in.Folded)
		}
	}
}

func (l *Line) shown() string {
	text, _, _ := strings.Cut(l.Text, "   NB.")
	if l.IsCheck {
		return "requires  " + text
	} else if l.Suite != "" {
		return fmt.Sprintf("[%d] %s", l.Index, text)
	}
	return text
}

func (l *Line) result() (text string) {
	switch {
	case !l.hasEnded:
		return "too long to follow"
	case l.Error != "" && l.IsCheck:
		text = "refuses: " + l.Error
	case l.Error != "":
		text = "fails: " + l.Error
	case l.Case == "not taken":
		text = l.Case
	case l.Case != "":
		text = "taken: " + l.Value
	case l.Name != "":
		text = l.Name + " is " + l.Value
	case l.Value == "" && l.Suite == "":
		text = "passes"
	default:
		text = l.Value
	}
	if l.Suite != "" && l.Error == "" {
		text = strings.TrimPrefix(text+"; $. is "+l.Suite, "; ")
	}
	return text
}
