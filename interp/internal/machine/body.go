package machine

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Body is the text of one case of a definition.
type Body struct {
	lines  []line
	labels []local
	suite  Array // the numbers of the lines
}

type line struct {
	*parse.Sentence
	runs  int          // until it is often
	quick func() Value // from QuickenLine
}

// often is the number of runs after which a line is worth quickening.
const often = 3

// NewBody reads n lines of text.
func (m *Machine) NewBody(n int, text func(i int) string) *Body {
	b := &Body{lines: array.Alloc[line](m.Space, n), suite: m.IntList(m.Range(0, n))}
	for i := range b.lines {
		s := m.Sentence(text(i))
		if t := s.Tokens; len(t) >= 2 && t[0].Kind == word.Identifier && t[1].Class == word.RightParen {
			b.labels = append(b.labels, local{t[0].Text, m.Slice(b.suite, i, n-i)})
			s.Tokens = t[2:]
		}
		s.Line, b.lines[i].Sentence = i, s
	}
	return b
}

// Label returns the value that a label starts with, or nil if the name is no label.
func (b *Body) Label(name string) Value {
	if i := (&scope{locals: b.labels}).find(name); i >= 0 {
		return b.labels[i].value
	}
	return nil
}

// Run runs the lines that the sequence list names, and returns the value of the
// last sentence. Either argument may be nil. See spec/scope.md.
func (m *Machine) Run(b *Body, self, x, y Value) (result Value) {
	m.call()
	isForParser := self == Value(m.applied)
	if m.applied = nil; !isForParser { // the verb that calls this one may keep the arguments, and the result
		m.KeepValue(x)
		m.KeepValue(y)
	}
	outer, s := m.scope, m.newScope(b.suite)
	for _, l := range [...]local{{m.Special.Right, y}, {m.Special.Left, x}, {m.Special.Self, self}} {
		if l.value != nil {
			s.locals = append(s.locals, l)
		}
	}
	s.locals = array.Append(m.Space, s.locals, b.labels...)
	m.scope = s
	for i := s.next(); 0 <= i && i < len(b.lines); i = s.next() {
		m.Tick()
		if value := m.runLine(b, &b.lines[i]); value != nil {
			result = value
		}
	}
	if result == nil {
		panic(fault.Value.Because("the definition ran no sentence, so it has no result"))
	}
	if m.scope = outer; !isForParser {
		m.KeepValue(result)
	}
	m.release(s)
	m.calls--
	return result
}

func (m *Machine) runLine(b *Body, l *line) (value Value) {
	switch {
	case m.Tracer != nil:
		return m.traceLine(l.Sentence)
	case m.Watch != nil || m.QuickenLine == nil:
	case l.quick != nil:
		return l.quick()
	case l.runs < often:
		if l.runs++; l.runs == often {
			l.quick = m.QuickenLine(b, l.Sentence)
		}
	}
	value, _ = m.Parser.Run(l.Sentence)
	return value
}

// next removes the first element of the sequence list and returns it. It returns
// -1 if there is none, or if that is no whole number.
func (s *scope) next() int {
	if ints, ok := s.suite.(*array.Of[int64]); ok && s.taken < len(ints.Atoms) && uint64(ints.Atoms[s.taken]) <= math.MaxInt32 {
		s.taken++
		return int(ints.Atoms[s.taken-1])
	} else if s.taken == s.suite.Len() || !s.suite.Kind().IsNumeric() {
		return -1
	}
	line := array.NumberAt(s.suite, s.taken)
	if s.taken++; !line.IsWhole() {
		return -1
	}
	return line.Int()
}

// Execute runs a sentence in the present scope. It returns the value, which is nil
// if there are no words, and reports whether the last action was an assignment.
func (m *Machine) Execute(sentence string) (value Value, assigned bool) {
	m.call()
	value, assigned = m.Parser.Run(m.Sentence(sentence))
	m.KeepValue(value)
	m.calls--
	return value, assigned
}

// Phrase returns the value of a sentence in which the name of the left argument
// stands for x. It leaves the present scope alone.
func (m *Machine) Phrase(sentence string, x Value) Value {
	if value := m.Vocabulary[sentence]; value != nil {
		return value
	}
	outer, watch := m.scope, m.Watch
	defer func() { m.scope, m.Watch = outer, watch }()
	m.scope, m.Watch = &scope{locals: []local{{m.Special.Left, x}}}, nil
	value, _ := m.Parser.Run(m.Sentence(sentence))
	return value
}
