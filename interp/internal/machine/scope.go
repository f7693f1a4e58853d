package machine

import (
	"maps"
	"slices"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/word"
)

// SpecialNames are the spellings of the names that belong to definitions: the two
// arguments, the sequence list and the definition itself.
type SpecialNames struct{ Left, Right, Suite, Self string }

// scope holds the local names of one run of a definition. No other run sees them.
type scope struct {
	locals []local
	suite  Array // the sequence list as it was last assigned
	taken  int   // how many of its elements have been removed since
	room   [10]local
}

type local struct {
	name  string
	value Value
}

// newScope returns a scope with no names. It is a released one if possible, so that
// calls make no garbage.
func (m *Machine) newScope(suite Array) (s *scope) {
	if n := len(m.spare) - 1; n >= 0 {
		s, m.spare = m.spare[n], m.spare[:n]
	} else {
		s = new(scope)
	}
	s.locals, s.suite = s.room[:0], suite
	return s
}

func (m *Machine) release(s *scope) {
	if *s = (scope{}); len(m.spare) < 64 {
		m.spare = append(m.spare, s)
	}
}

func (s *scope) find(name string) int {
	if s != nil && name != "" {
		for i := range s.locals {
			if own := s.locals[i].name; own[0] == name[0] && own == name {
				return i
			}
		}
	}
	return -1
}

func (s *scope) clone() *scope {
	if s == nil {
		return nil
	}
	return &scope{locals: slices.Clone(s.locals), suite: s.suite, taken: s.taken}
}

// Find returns the value of a name, or nil. A local name hides a global one, and
// inside a definition the special names are always local.
func (m *Machine) Find(name string) Value {
	if i := m.scope.find(name); i >= 0 {
		return m.scope.locals[i].value
	}
	return m.nonLocal(name)
}

func (m *Machine) nonLocal(name string) Value {
	switch s := m.scope; {
	case s != nil && name == m.Special.Suite:
		return m.sequenceList(s)
	case s != nil && (name == m.Special.Left || name == m.Special.Right || name == m.Special.Self):
		return nil
	}
	return m.global(name)
}

func (m *Machine) global(name string) Value {
	if held := m.globals[name]; held != nil {
		return *held
	}
	return nil
}

// Lookup implements parse.Evaluator. See spec/punctuation.md#first-argument, spec/punctuation.md#last-argument, spec/punctuation.md#self-reference.
func (m *Machine) Lookup(name string) Value {
	value := m.Find(name)
	if value == nil {
		panic(fault.Value.Because("%s has no value", fault.Brief(name)))
	}
	return value
}

// sequenceList returns the numbers of the lines still to run. See spec/punctuation.md#sequence-list.
func (m *Machine) sequenceList(s *scope) Array {
	if s.taken == 0 {
		return s.suite
	}
	return m.Behead(s.suite, s.taken)
}

// Assign implements parse.Evaluator. See spec/punctuation.md#is-local, spec/punctuation.md#is-global.
func (m *Machine) Assign(name string, value Value, global bool) {
	s := m.scope
	switch m.hold(name, value, global); {
	case name == m.Special.Self:
		panic(fault.Domain.Because("%s cannot be assigned", name))
	case s == nil || global:
		m.setGlobal(name, value)
	case name == m.Special.Suite:
		suite, ok := value.(Array)
		if !ok {
			panic(fault.Domain.Because("%s must be a noun", name))
		}
		s.suite, s.taken = suite, 0
	default:
		if i := s.find(name); i >= 0 {
			s.locals[i].value = value
		} else {
			s.locals = array.Append(m.Space, s.locals, local{name, value})
		}
	}
}

// Name is a name that is used again and again. It remembers where among the locals it was last found.
type Name struct {
	Text string
	at   int
}

// local returns the local that n names, or nil.
func (s *scope) local(n *Name) *local {
	if n.at >= len(s.locals) || s.locals[n.at].name != n.Text {
		i := s.find(n.Text)
		if i < 0 {
			return nil
		}
		n.at = i
	}
	return &s.locals[n.at]
}

// Recall is Find, inside a definition.
func (m *Machine) Recall(n *Name) Value {
	if l := m.scope.local(n); l != nil {
		return l.value
	}
	return m.nonLocal(n.Text)
}

// Reassign is Assign, inside a definition.
func (m *Machine) Reassign(n *Name, value Value, global bool) {
	if ints, ok := value.(*array.Of[int64]); ok && !global && m.BufferOf(ints) == nil {
		if n.Text == m.Special.Suite {
			m.scope.suite, m.scope.taken = ints, 0
			return
		} else if l := m.scope.local(n); l != nil && n.Text != m.Special.Self {
			l.value = value
			return
		}
	}
	m.Assign(n.Text, value, global)
}

// setGlobal gives a global name a value, or erases it if the value is nil.
func (m *Machine) setGlobal(name string, value Value) {
	if held := m.globals[name]; held != nil && value != nil && m.trials == 0 {
		*held = value
		return
	}
	old, name := m.global(name), strings.Clone(name) // a name must not keep its whole sentence alive
	set := func(value Value) {
		if m.globals[name] = new(value); value == nil {
			delete(m.globals, name)
		}
	}
	if m.trials > 0 {
		m.undo = array.Append(m.Space, m.undo, func() { set(old) })
	}
	set(value)
}

// Erase takes away the value of a name, and reports whether it had one.
func (m *Machine) Erase(name string) bool {
	if i := m.scope.find(name); i >= 0 {
		m.scope.locals = slices.Delete(m.scope.locals, i, i+1)
		return true
	}
	had := m.globals[name] != nil
	m.setGlobal(name, nil)
	return had
}

// Names returns the names that have values here, in order.
func (m *Machine) Names() []string {
	names := slices.Collect(maps.Keys(m.globals))
	if m.scope != nil {
		for _, l := range m.scope.locals {
			names = append(names, l.name)
		}
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return !word.IsName(name) })
}
