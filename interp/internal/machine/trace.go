package machine

import "example.org/j90/interp/internal/parse"

// Tracer takes over each application and each line of a defined verb, to look inside them.
type Tracer interface {
	Apply(u *Verb, x, y Array) Array // which calls Machine.Extend
	Line(s *parse.Sentence, run func() Value) Value
}

// Extend applies u by the rules of rank, and tells no Tracer of that. x is nil for a monad.
func (m *Machine) Extend(u *Verb, x, y Array) Array { return m.extend(u, x, y) }

// Plain returns a copy of u that takes no shortcut of its own.
func (u *Verb) Plain() *Verb {
	plain := *u
	plain.CellMonad, plain.CellDyad, plain.Shortcuts = u.plainMonad, u.plainDyad, Shortcuts{}
	return &plain
}

// Aside runs f, and then takes back its effects, as after a trial on fills.
func (m *Machine) Aside(f func()) {
	defer m.restore(m.beginTrial())
	f()
}

func (m *Machine) traceLine(s *parse.Sentence) Value {
	return m.Tracer.Line(s, func() Value {
		value, _ := m.Parser.Run(s)
		return value
	})
}
