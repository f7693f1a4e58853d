package verb

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// define is m::n. It makes an adverb if m is 1, a conjunction if m is 2, and
// otherwise a verb whose monad is m and whose dyad is n. See spec/conjunctions.md#definition.
func (j *J) define(m, n Value) Value {
	if kind, ok := m.(Array); ok && kind.Len() > 0 && kind.Kind().IsNumeric() {
		return j.defineOperator(kind, n)
	}
	self := &Verb{Ranks: unbounded}
	if u, ok := m.(*Verb); ok {
		self.Ranks.Monad, _, _ = u.ranks()
		self.monad = func(y Array) Array { return j.Monad(u, y) }
	} else if b := j.body(m.(Array)); b != nil {
		self.monad = func(y Array) Array { return noun(j.run(b, self, nil, y)) }
	}
	if v, ok := n.(*Verb); ok {
		_, self.Ranks.Left, self.Ranks.Right = v.ranks()
		self.dyad = func(x, y Array) Array { return j.Dyad(v, x, y) }
	} else if b := j.body(n.(Array)); b != nil {
		self.dyad = func(x, y Array) Array { return noun(j.run(b, self, x, y)) }
	}
	return self
}

// defineOperator makes an operator whose text runs when it is given its operands.
func (j *J) defineOperator(m Array, n Value) *Operator {
	checkRank(m, 0, "the kind of definition")
	class := map[int]word.Class{1: word.Adverb, 2: word.Conjunction}[array.NumberAt(m, 0).Int()]
	if class == 0 {
		panic(fault.Domain.Because("1 defines an adverb and 2 a conjunction, but %v defines nothing", array.NumberAt(m, 0)))
	}
	var b *body
	if text, ok := n.(Array); ok {
		b = j.body(text)
	}
	if b == nil {
		panic(fault.Domain.Because("this %v has no text", class))
	}
	self := &Operator{Spelling: "::", Operands: []Value{m, n}, class: class}
	self.Forms = []Form{{derive: func(x, y Value) Value { return j.run(b, self, x, y) }}}
	return self
}

func noun(value Value) Array {
	z, ok := value.(Array)
	if !ok {
		panic(notANoun(value))
	}
	return z
}

// body is the text of one case of a definition.
type body struct {
	lines  []*parse.Sentence
	labels []local
	suite  Array // i.#lines
}

// body reads a string, a table of characters or a list of boxed strings. It
// returns nil for an empty array.
func (j *J) body(text Array) *body {
	if text.Len() == 0 {
		return nil
	}
	if !isBoxed(text) {
		text = j.eachCell(split(text, 1), j.box)
	}
	checkRank(text, 1, "the lines of a definition")
	b := &body{lines: array.Alloc[*parse.Sentence](j.Space, text.Len()), suite: j.iota(text.Len())}
	for i := range b.lines {
		line := j.opened(text, i)
		checkRank(line, 1, "a line of a definition")
		s := j.Sentence(j.text(line))
		if t := s.Tokens; len(t) >= 2 && t[0].Kind == word.Identifier && t[1].Class == word.RightParen {
			b.labels = append(b.labels, local{t[0].Text, j.Slice(b.suite, i, len(b.lines)-i)})
			s.Tokens = t[2:]
		}
		s.Line, b.lines[i] = i, s
	}
	return b
}

// run runs the lines that $. names, and returns the value of the last sentence.
// See spec/scope.md.
func (j *J) run(b *body, self, x, y Value) (result Value) {
	j.call()
	outer, s := j.scope, &scope{suite: b.suite}
	s.locals = s.room[:0]
	for _, l := range [...]local{{"y.", y}, {"x.", x}, {"$:", self}} {
		if l.value != nil {
			s.locals = append(s.locals, l)
		}
	}
	s.locals = array.Append(j.Space, s.locals, b.labels...)
	for j.scope = s; s.taken < s.suite.Len() && s.suite.Kind().IsNumeric(); {
		j.Tick()
		line := array.NumberAt(s.suite, s.taken)
		if !line.IsWhole() {
			break
		}
		i := line.Int()
		if i < 0 || i >= len(b.lines) {
			break
		}
		s.taken++
		if value, _ := j.Parser.Run(b.lines[i]); value != nil {
			result = value
		}
	}
	if result == nil {
		panic(fault.Value.Because("the definition ran no sentence, so it has no result"))
	}
	j.scope = outer
	j.calls--
	return result
}
