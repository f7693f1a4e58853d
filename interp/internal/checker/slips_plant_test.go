package checker

import (
	"slices"
	"strings"

	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/word"
)

// mistakenFor gives the word that a slip writes for another.
var mistakenFor = map[string]string{
	"x.": "y.", "y.": "x.", "u": "v", "v": "u", "f": "h", "h": "f", "lv": "rv", "rv": "lv",
	"0": "1", "1": "0", "2": "1", "_1": "1", "_": "0", "0 _": "0", "0 1": "0", "9": "11", "11": "9", "0.5": "0",
	"+": "-", "-": "+", "*": "+", "%": "*", "^": "*", "+.": "*.", "*.": "+.",
	"<": "<:", "<:": "<", ">": ">:", ">:": ">", "=": "<:", "~:": "<", "<.": ">.", ">.": "<.",
	"{.": "}.", "}.": "{.", "{:": "}:", "}:": "{:", "/:": `\:`, "#": "$", "$": "#", "/": `\`, `\`: "/", "@": "&", "&": "@",
	"whole": "count", "count": "whole", "exact": "whole", "boolean": "count",
}

// forgotten holds the words that a slip leaves out.
var forgotten = strings.Fields(`, | - > < <. ~. -. \. ;. ; ~ numeric whole count exact boolean`)

// slip is a definition with one mistake.
type slip struct {
	formula.Block
	right, wrong string // the line, and what stands in its place
}

// slipsIn returns each way to make one slip in b: a word mistaken for another, a
// word left out, or a line left out.
func slipsIn(b formula.Block) (slips []slip) {
	for i, line := range b.Lines {
		line, _, _ = strings.Cut(line, "NB.")
		write := func(wrong ...string) {
			s := slip{b, line, strings.Join(wrong, "")}
			s.Lines = slices.Concat(b.Lines[:i], wrong, b.Lines[i+1:])
			slips = append(slips, s)
		}
		if i < len(b.Lines)-1 {
			write()
		}
		for w := range word.Backward(line) {
			before, after := line[:w.Start], line[w.Start+len(w.Text):]
			if other := mistakenFor[w.Text]; other != "" {
				write(before + " " + other + " " + after)
			}
			if slices.Contains(forgotten, w.Text) {
				write(before + " " + after)
			}
		}
	}
	return slips
}

// resting returns the definitions that must run as text if a slip in b is to show:
// b, and for an auxiliary all that use it.
func resting(all []formula.Block, uses map[string][]string, b formula.Block) []formula.Block {
	found := []formula.Block{b}
	for i := 0; i < len(found); i++ {
		for _, user := range all {
			isNew := !slices.ContainsFunc(found, func(f formula.Block) bool { return f.Meaning == user.Meaning && slices.Equal(f.Kinds, user.Kinds) })
			if isNew && formula.IsAuxiliary(found[i].Meaning) && slices.Contains(uses[user.Meaning], found[i].Meaning) {
				found = append(found, user)
			}
		}
	}
	return found
}
