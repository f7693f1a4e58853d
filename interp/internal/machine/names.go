package machine

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/word"
)

// SpecialNames are the spellings of the names that belong to definitions: the two
// arguments, the sequence list and the definition itself.
type SpecialNames struct{ Left, Right, Suite, Self string }

// Has reports whether a name is one of the four.
func (s SpecialNames) Has(name string) bool {
	return name == s.Left || name == s.Right || name == s.Suite || name == s.Self
}

// Names is a set of names with their values: the globals, or the locals of one call.
// It is a Table, but for a trial, which lays scratch names over it.
type Names interface {
	Get(name string) Value        // nil if it has no value
	Set(name string, value Value) // nil takes its value away
	All() iter.Seq[string]        // at least those that have values
}

// Table is a map of names.
type Table map[string]Value

func (t Table) Get(name string) Value { return t[name] }
func (t Table) All() iter.Seq[string] { return maps.Keys(t) }

func (t Table) Set(name string, value Value) {
	if value == nil {
		delete(t, name)
		return
	}
	t[strings.Clone(name)] = value // a name must not keep its whole sentence in memory
}

// Find returns the value of a name, or nil. A local name hides a global one, and
// inside a definition the special names are always local.
func (m *Machine) Find(name string) Value {
	if m.Locals != nil {
		local := m.Locals.Get(name)
		if local != nil || m.Special.Has(name) {
			return local
		}
	}
	return m.Globals.Get(name)
}

// Lookup returns the value of a name, which must have one.
// See spec/punctuation.md#first-argument, spec/punctuation.md#last-argument, spec/punctuation.md#self-reference.
func (m *Machine) Lookup(name string) Value {
	value := m.Find(name)
	if value == nil {
		panic(fault.Value.Because("%s has no value", fault.Brief(name)))
	}
	return value
}

// Assign gives a name a value. Outside any definition, every name is global.
// See spec/punctuation.md#is-local, spec/punctuation.md#is-global.
func (m *Machine) Assign(name string, value Value, global bool) {
	switch {
	case name == m.Special.Self:
		panic(fault.Domain.Because("%s cannot be assigned", name))
	case global || m.Locals == nil:
		m.Globals.Set(name, value)
	case name == m.Special.Suite && value.Class() != word.Noun:
		panic(fault.Domain.Because("%s must be a noun", name))
	default:
		m.Locals.Set(name, value)
	}
}

// Erase takes away the value that Find would give, and reports whether there was one.
func (m *Machine) Erase(name string) bool {
	names := m.Globals
	if m.Locals != nil && m.Locals.Get(name) != nil {
		names = m.Locals
	}
	had := names.Get(name) != nil
	names.Set(name, nil)
	return had
}

// Names returns the ordinary names that have values here, in order.
func (m *Machine) Names() []string {
	names := slices.Collect(m.Globals.All())
	if m.Locals != nil {
		names = slices.AppendSeq(names, m.Locals.All())
	}
	names = slices.DeleteFunc(names, func(name string) bool { return !word.IsName(name) || m.Find(name) == nil })
	slices.Sort(names)
	return slices.Compact(names)
}
