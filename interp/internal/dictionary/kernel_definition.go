package dictionary

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/word"
)

// Definition derives m::n (spec/conjunctions.md#definition).
// It makes an adverb if m is 1, a conjunction if m is 2, and otherwise a verb
// whose monad is m and whose dyad is n.
func (j *J) Definition(m, n Value) Value {
	if kind, ok := m.(Array); ok && kind.Len() > 0 && kind.Kind().IsNumeric() {
		return defineOperator(j, kind, n)
	}
	self := &Verb{Ranks: unbounded}
	if u, isVerb := m.(*Verb); isVerb {
		self.Ranks.Monad, _, _ = u.Inherited()
		self.CellMonad = u.Monad
	} else if text := j.text(m.(Array)); text != nil {
		self.MonadDefinition = text
		self.CellMonad = func(y Array) Array { return machine.AsNoun(j.m.Run(text, self, nil, y)) }
	}
	if v, isVerb := n.(*Verb); isVerb {
		_, self.Ranks.Left, self.Ranks.Right = v.Inherited()
		self.CellDyad = v.Dyad
	} else if text := j.text(n.(Array)); text != nil {
		self.DyadDefinition = text
		self.CellDyad = func(x, y Array) Array { return machine.AsNoun(j.m.Run(text, self, x, y)) }
	}
	return j.derive(`m::n`, self, m, n)
}

// defineOperator makes an operator whose text runs when it is given its operands.
func defineOperator(j *J, m Array, n Value) *machine.Operator {
	checkRank(m, 0, "the kind of definition")
	part := map[int]word.Class{1: word.Adverb, 2: word.Conjunction}[at(m).Int()]
	if part == 0 {
		panic(fault.Domain.Because("1 defines an adverb and 2 a conjunction, but %v defines nothing", at(m)))
	}
	var text *machine.Definition
	if noun, isNoun := n.(Array); isNoun {
		text = j.text(noun)
	}
	if text == nil {
		panic(fault.Domain.Because("this %v has no text", part))
	}
	return j.m.NewOperator(&machine.Operator{Part: part, Spelling: "::", Operands: []Value{m, n}, Definition: text})
}

// text reads a string, a table of characters or a list of boxed strings. It
// returns nil for an empty array.
func (j *J) text(text Array) *machine.Definition {
	if text.Len() == 0 {
		return nil
	}
	if text.Kind() != array.Boxes {
		text = j.Verb(`<"1`).Monad(text)
	}
	checkRank(text, 1, "the lines of a definition")
	return j.m.NewDefinition(text.Len(), func(i int) string {
		line := j.m.Opened(text, i)
		checkRank(line, 1, "a line of a definition")
		return j.m.Characters(line)
	})
}
