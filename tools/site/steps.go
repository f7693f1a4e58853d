package main

import (
	"regexp"
	"slices"
	"strings"

	"example.org/j90/spec"
)

// namesStep matches a line of Go that declares a name.
var namesStep = regexp.MustCompile(`^\t(\w+) := `)

// steppedPairs returns each definition beside its Go, for the parser to step through.
// The key of each is its meaning, with its kinds if it is a cut.
func (s *site) steppedPairs() map[string]pair {
	pairs := map[string]pair{}
	for _, d := range spec.Definitions() {
		if d.Given {
			continue
		}
		head, texts := d.Meaning, slices.Clone(d.Lines)
		if len(d.Kinds) > 0 {
			head += " for m in " + strings.Join(d.Kinds, " ")
		}
		for i := range d.Checks {
			texts[i] = "requires  " + texts[i]
		}
		p := pair{Head: head, Definition: s.definition(texts)}
		if found := s.functionsOf(head); found != nil && (spec.Meaning{Form: d.Meaning}).Standing() != spec.Method {
			p.Functions = []*function{found[0].spelling(d.Lines)}
		}
		pairs[head] = p
	}
	return pairs
}

// spelling returns a copy of f whose lines say which line of a definition they spell out.
// The statements keep the order of those lines, as interp/internal/checker makes sure. One
// that names a step of its own belongs with the next.
func (f function) spelling(definition []string) *function {
	f.Lines = slices.Clone(f.Lines)
	number := 1
	for i, text := range strings.Split(f.text, "\n") {
		if !strings.HasPrefix(text, "\t") {
			continue
		}
		inCase := strings.HasPrefix(text, "\t\t")
		f.Lines[i].Spells, f.Lines[i].InCase = number, inCase || text == "\t}"
		name := namesStep.FindStringSubmatch(text)
		isStep := name != nil && !slices.ContainsFunc(definition, func(line string) bool { return strings.HasPrefix(line, name[1]+"=.") })
		if !isStep && !inCase && !strings.HasPrefix(text, "\tif ") {
			number++
		}
	}
	return &f
}
