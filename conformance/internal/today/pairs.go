package today

import (
	"slices"
	"strings"
	"sync"

	"example.org/j90/interp/syntax"
	"example.org/j90/spec"
)

// respelled gives today's spelling of the monad and of the dyad of each verb and form of 1990,
// or "" if there is none. In a form, m and n are nouns, and the other letters are verbs.
// To read today's J, the first row that matches is taken, so the longer phrases come first.
var respelled = [][3]string{
	{`u@n`, `u@:(n&|:)`, `(u n&|:)`},
	{`m@v`, `v@:(m&|:)`, ``},
	{`u..v`, `u/ . v`, `u/ . v`},
	{`u/`, `u/`, `u/\`},
	{`u\`, `u/\`, `u/`},
	{`0..v`, ``, `v/`},
	{`u~`, `u~`, `u~`},
	{`m}`, `m}`, `m}`},
	{`u&v`, `u&v`, `u&v`},
	{`m&v`, `m&v`, ``},
	{`u&n`, `u&n`, ``},
	{`u@v`, `u@v`, `u@v`},
	{`m"n`, `m"n`, `m"n`},
	{`u"n`, `u"n`, `u"n`},
	{`m"v`, `v;.m`, `v;.m`},
	{`u"v`, `u&.v`, `u&.v`},
	{`u..n`, `u^:n`, ``},
	{`u:.v`, `u :. v`, `u :. v`},
	{`u|:n`, `u!.n`, `u!.n`},
	{`m X. n`, `m!:n`, `m!:n`},
	{`m::n`, `3 : m`, `4 : n`},
	{`u::v`, `u : v`, `u : v`},
	{`u v`, `u v`, `u v`},
	{`f g h`, `f g h`, `f g h`},

	{`-.`, `|.`, `|.`},
	{`~.`, `-.`, `-.`},
	{`^:`, `%:`, `%:`},
	{`\.`, `|:`, `|:`},
	{`@.`, `C.`, `C.`},
	{`@:`, `A.`, `A.`},
	{`{.`, `~.`, `{.`},
	{`}.`, `;`, `}.`},
	{`;`, `,.`, `;`},
	{`{:`, `]`, `]`},
	{`}:`, `[`, `[`},
	{`;.`, `<"_1`, ``},
	{`/.`, `;:`, ``},
	{`".`, `".`, ``},
}

// unchanged returns a row like those of respelled for each other verb of the dictionary. They are spelled as they were.
func unchanged() (rows [][3]string) {
	for _, e := range spec.Entries() {
		for _, word := range e.Words {
			isTrain := strings.HasPrefix(word, "(")
			if isTrain || slices.ContainsFunc(respelled, func(row [3]string) bool { return row[0] == word }) {
				continue
			}
			row := [3]string{word}
			for _, c := range []syntax.Case{syntax.Monad, syntax.Dyad} {
				if _, exists := entryMeanings()[meaningOf(word, c)]; exists {
					row[c] = word
				}
			}
			rows = append(rows, row)
		}
	}
	return rows
}

// pair is one meaning in both languages. Each side is a pattern, whose names stand for operands.
type pair struct {
	Meaning
	c        syntax.Case
	old, new *node
	cases    map[string]syntax.Case // in which each operand is applied

	tagged *node    // the phrase of a later word, as a verb with only this case
	inner  []string // the meanings that such a phrase applies
}

func (p *pair) isLater() bool { return p.tagged != nil }
func (p *pair) isDefinition() bool {
	return p.old.form == "m::n" && p.old.parts[0].class == syntax.Noun
}

// from returns the pattern to look for.
func (p *pair) from(d direction) *node {
	switch {
	case d != toToday:
		return p.new
	case p.isLater():
		return p.tagged
	}
	return p.old
}

// to returns the pattern to write.
func (p *pair) to(d direction) *node {
	switch {
	case d == toToday:
		return p.new
	case d == toTagged && p.isLater():
		return p.tagged
	}
	return p.old
}

// pairs returns them all. Those of 1990 are preferred where a later word would do too, as for +/\y.
var pairs = sync.OnceValue(func() (all []*pair) {
	for _, row := range slices.Concat(respelled, unchanged()) {
		for _, c := range []syntax.Case{syntax.Monad, syntax.Dyad} {
			if row[c] != "" {
				all = append(all, newPair(row[0], row[c], c))
			}
		}
	}
	return append(all, laterPairs()...)
})

func newPair(old, new string, c syntax.Case) *pair {
	p := &pair{c: c, old: pattern(parseOld, old), new: pattern(parseNew, new), cases: map[string]syntax.Case{}}
	p.Form = meaningOf(p.old.form, c)
	p.Word = wordOf(p.new)
	p.Name = entryMeanings()[p.Form].Name
	if isTrain(p.new) {
		new = "(" + new + ")"
	}
	p.Today = meaningOf(new, c)
	walk(p.old, c, func(n *node, c syntax.Case) {
		if n.kind == syntax.Name {
			p.cases[n.word.text] = c
		}
	})
	return p
}

func pattern(parse func(string, classifier) (*node, error), text string) *node {
	n, err := parse(text, func(letter string) syntax.Class {
		if letter == "m" || letter == "n" {
			return syntax.Noun
		}
		return syntax.Verb
	})
	if err != nil {
		panic("the pattern " + text + " has a " + err.Error())
	}
	return n
}

func isTrain(n *node) bool { return n.kind == syntax.Derivation && !n.parts[1].isOperator() }

// walk visits each verb in a phrase of 1990, with the case in which it is applied.
func walk(n *node, c syntax.Case, visit func(*node, syntax.Case)) {
	n = n.bare()
	if n.class == syntax.Verb {
		visit(n, c)
	}
	switch n.kind {
	case syntax.Application:
		for _, part := range n.parts {
			walk(part, syntax.Case(len(n.parts)-1), visit)
		}
	case syntax.Derivation:
		for i, operand := range n.operands() {
			walk(operand, operandCase(n.form, c, i), visit)
		}
	}
}

// operandCase is syntax.OperandCase, but gives a case to an operand that is not applied: the one
// in which the other case of the form applies it, or else the monad, as for an inverse.
func operandCase(form string, c syntax.Case, i int) syntax.Case {
	if applied := syntax.OperandCase(form, c, i); applied != syntax.Neither {
		return applied
	}
	return max(syntax.OperandCase(form, syntax.Dyad, i), syntax.Monad)
}

// meaningOf writes a form with the arguments of one case.
func meaningOf(form string, c syntax.Case) string {
	switch c {
	case syntax.Monad:
		return form + " y"
	case syntax.Dyad:
		return "x " + form + " y"
	}
	return form
}
