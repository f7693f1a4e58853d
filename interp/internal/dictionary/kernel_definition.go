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
	if u, ok := m.(*Verb); ok {
		self.Ranks.Monad, _, _ = u.Inherited()
		self.CellMonad = func(y Array) Array { return u.Monad(y) }
	} else if b := body(j, m.(Array)); b != nil {
		self.CellMonad = func(y Array) Array { return asNoun(j.m.Run(b, self, nil, y)) }
	}
	if v, ok := n.(*Verb); ok {
		_, self.Ranks.Left, self.Ranks.Right = v.Inherited()
		self.CellDyad = func(x, y Array) Array { return v.Dyad(x, y) }
	} else if b := body(j, n.(Array)); b != nil {
		self.CellDyad = func(x, y Array) Array { return asNoun(j.m.Run(b, self, x, y)) }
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
	var b *machine.Body
	if text, ok := n.(Array); ok {
		b = body(j, text)
	}
	if b == nil {
		panic(fault.Domain.Because("this %v has no text", part))
	}
	self := &machine.Operator{Part: part, Spelling: "::", Operands: []Value{m, n}}
	self.Forms = []machine.Form{{Derive: func(x, y Value) Value { return j.m.Run(b, self, x, y) }}}
	return self
}

// body reads a string, a table of characters or a list of boxed strings. It
// returns nil for an empty array.
func body(j *J, text Array) *machine.Body {
	if text.Len() == 0 {
		return nil
	}
	if text.Kind() != array.Boxes {
		text = j.Verb(`<"1`).Monad(text)
	}
	checkRank(text, 1, "the lines of a definition")
	return j.m.NewBody(text.Len(), func(i int) string {
		line := j.m.Opened(text, i)
		checkRank(line, 1, "a line of a definition")
		return j.m.Characters(line)
	})
}
