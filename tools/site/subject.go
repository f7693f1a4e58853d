package main

import (
	"cmp"
	"slices"

	"example.org/j90/interp/syntax"
)

// adjusting holds the forms that only fit a verb to its arguments. So -."1 y is about Reverse, and not Rank.
var adjusting = []string{`u"n`, `u"v`, `u~`, `m&v`, `u&n`}

// entryFor returns the address of the meaning that a phrase is about, or "".
func (s *site) entryFor(phrase string) string {
	if address := s.meanings[unspaced(phrase)]; address != "" {
		return address
	}
	tree, _ := syntax.Parse(phrase, s.newReading().classOf)
	if tree == nil {
		return s.index.Words[phrase]
	}
	return s.subject(tree, syntax.Neither)
}

// subject returns the address for the word that does the work of a phrase, which is applied in some case or in neither.
func (s *site) subject(n *syntax.Node, c syntax.Case) string {
	switch n.Kind {
	case syntax.Group:
		return s.subject(n.Parts[0], c)
	case syntax.Assignment:
		return cmp.Or(s.subject(n.Parts[0], c), s.subject(n.Head, c), s.index.Words[n.Form])
	case syntax.Application:
		if len(n.Parts) == 2 {
			return s.subject(n.Head, syntax.Dyad)
		}
		if y := n.Parts[0]; y.Kind == syntax.Application && len(y.Parts) == 2 { // The monad only finishes what the dyad did.
			return s.subject(y, c)
		}
		return s.subject(n.Head, syntax.Monad)
	case syntax.Derivation:
		return cmp.Or(s.operandSubject(n, c), s.addressOf(n.Form, c))
	}
	return s.addressOf(n.Text, c)
}

// operandSubject returns the subject of the verb that a train applies last, or that an operator only adjusts. Else it is "".
func (s *site) operandSubject(n *syntax.Node, c syntax.Case) string {
	i := len(n.Parts) - 2
	if n.Head != nil {
		if !slices.Contains(adjusting, n.Form) {
			return ""
		}
		i = slices.IndexFunc(n.Parts, func(part *syntax.Node) bool { return part.Class == syntax.Verb })
	}
	if monad := syntax.OperandCase(n.Form, syntax.Monad, i); monad == syntax.Dyad { // as in a bond, whatever its own case
		return s.subject(n.Parts[i], monad)
	}
	return s.subject(n.Parts[i], syntax.OperandCase(n.Form, c, i))
}

// addressOf returns the address of a case of a form, or of its whole entry.
func (s *site) addressOf(form string, c syntax.Case) string {
	if c == syntax.Neither {
		return s.index.Words[form]
	}
	return cmp.Or(s.meaning(form, c == syntax.Dyad), s.index.Words[form])
}
