package conformance_test

import (
	"slices"
	"strings"

	"example.org/j90/interp"
	"example.org/j90/interp/definition"
	"example.org/j90/spec"
)

// mistakenFor gives the word that a mutation writes for another.
var mistakenFor = map[string]string{
	"x.": "y.", "y.": "x.", "u": "v", "v": "u", "f": "h", "h": "f", "lv": "rv", "rv": "lv",
	"0": "1", "1": "0", "2": "1", "_1": "1", "_": "0", "0 _": "0", "0 1": "0", "9": "11", "11": "9", "0.5": "0",
	"+": "-", "-": "+", "*": "+", "%": "*", "^": "*", "+.": "*.", "*.": "+.",
	"<": "<:", "<:": "<", ">": ">:", ">:": ">", "=": "<:", "~:": "<", "<.": ">.", ">.": "<.",
	"{.": "}.", "}.": "{.", "{:": "}:", "}:": "{:", "/:": `\:`, "#": "$", "$": "#", "/": `\`, `\`: "/", "@": "&", "&": "@",
	"whole": "count", "count": "whole", "exact": "whole", "boolean": "count",
}

// forgotten holds the words that a mutation leaves out.
var forgotten = strings.Fields(`, | - > < <. ~. -. \. ;. ; ~ numeric whole count exact boolean`)

// mutation is a definition with one mistake.
type mutation struct {
	spec.Definition
	right, wrong string // the line, and what stands in its place
}

// mutationsOf returns each mutation of b: a word mistaken for another, a
// word left out, or a line left out.
func mutationsOf(b spec.Definition) (mutations []mutation) {
	for i, line := range b.Lines {
		line, _, _ = strings.Cut(line, "NB.")
		write := func(wrong ...string) {
			m := mutation{Definition: b, right: line, wrong: strings.Join(wrong, "")}
			m.Lines = slices.Concat(b.Lines[:i], wrong, b.Lines[i+1:])
			mutations = append(mutations, m)
		}
		if i < len(b.Lines)-1 {
			write()
		}
		after := line
		for _, w := range interp.Words(line) {
			_, after, _ = strings.Cut(after, w)
			before := line[:len(line)-len(after)-len(w)]
			if other := mistakenFor[w]; other != "" {
				write(before + " " + other + " " + after)
			}
			if slices.Contains(forgotten, w) {
				write(before + " " + after)
			}
		}
	}
	return mutations
}

// resting returns the definitions that must run as text if a mutation of d is to show:
// d, and for an auxiliary all that use it.
func resting(dictionary definition.Dictionary, d spec.Definition) []spec.Definition {
	uses := map[string][]string{}
	for _, a := range dictionary.Auxiliaries {
		uses[a.Form] = a.Uses
	}
	for _, e := range dictionary.Entries {
		for _, m := range e.Meanings {
			uses[m.Form] = m.Uses
		}
	}
	found := []spec.Definition{d}
	for i := 0; i < len(found); i++ {
		for _, user := range spec.Definitions() {
			isNew := !slices.ContainsFunc(found, func(f spec.Definition) bool { return f.Meaning == user.Meaning && slices.Equal(f.Kinds, user.Kinds) })
			if isNew && found[i].Auxiliary && slices.Contains(uses[user.Meaning], found[i].Meaning) {
				found = append(found, user)
			}
		}
	}
	return found
}
