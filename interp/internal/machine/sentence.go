package machine

import (
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/parse"
)

// Sentence is a line of text and its words.
type Sentence struct {
	Text  string
	Words []parse.Word
	Line  int // its number in a definition, or -1

	Fault       *fault.Error // what is wrong with its first faulty word, to be raised when it runs
	FaultOffset int
}

// Place is a sentence under way, and the offset of the word that is being worked on.
type Place struct {
	Sentence *Sentence
	Offset   int
}

// Parse runs a sentence with the present names. It returns the value, which is nil
// if there are no words, and reports whether the last action was an assignment.
func (m *Machine) Parse(s *Sentence) (value Value, assigned bool) {
	m.Running = append(m.Running, Place{Sentence: s})
	if s.Fault != nil {
		m.At(s.FaultOffset)
		panic(s.Fault)
	}
	value, assigned = parse.Run(m, s.Words)
	m.Running = m.Running[:len(m.Running)-1]
	return value, assigned
}

// Execute is Parse for a text that a verb was given. It counts as a call.
func (m *Machine) Execute(text string) (value Value, assigned bool) {
	caller := m.BeginCall(m.Locals)
	value, assigned = m.Parse(m.Sentence(text))
	m.EndCall(caller)
	return value, assigned
}

// Phrase returns the value of a sentence that is the dictionary's own, such as the inverse
// of a verb. Its one local name is that of the left argument, and stands for x.
func (m *Machine) Phrase(text string, x Value) Value {
	before := m.State
	m.Locals = Table{m.Special.Left: x}
	m.InPhrase = true
	value, _ := m.Parse(m.Sentence(text))
	m.State = before
	return value
}

// The rest of this file, with Lookup and Assign, implements parse.Evaluator.

// Apply applies a verb. x is nil for a monad.
func (m *Machine) Apply(x, u, y Value) Value {
	if x == nil {
		return u.(*Verb).Monad(y.(Array))
	}
	return u.(*Verb).Dyad(x.(Array), y.(Array))
}

// Derive applies an operator. y is nil for an adverb.
func (m *Machine) Derive(x, operator, y Value) Value {
	o := operator.(*Operator)
	z := o.Derive(x, y)
	if u, isVerb := z.(*Verb); isVerb && o.Definition == nil {
		u.Written = true
	}
	return z
}

// Train makes a fork, or a hook if f is nil.
func (m *Machine) Train(f, g, h Value) Value {
	var u *Verb
	if f == nil {
		u = m.Hook(g.(*Verb), h.(*Verb))
	} else {
		u = m.Fork(f.(*Verb), g.(*Verb), h.(*Verb))
	}
	u.Written = true
	return u
}

// Step tells the Observer of a step.
func (m *Machine) Step(left, right parse.Stack, row int) {
	if m.Observer != nil {
		m.Observer.Step(left, right, row)
	}
}

// At notes which word of the innermost sentence is being worked on.
func (m *Machine) At(offset int) { m.Running[len(m.Running)-1].Offset = offset }
