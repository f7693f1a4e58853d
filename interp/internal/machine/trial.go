package machine

import (
	"iter"
	"maps"
	"slices"

	"example.org/j90/interp/internal/fault"
)

// trial returns the result of f, or nil if it fails, and takes back its effects.
// A result that is only too large is no failure of f, so that error stands.
func (m *Machine) trial(f func() Array) (z Array) {
	var err *fault.Error
	m.Aside(func() {
		err = fault.Catch(func() { z = f() })
		if m.Observer != nil {
			m.Observer.Trial(err)
		}
		if err != nil && err.Class == fault.Limit && !err.IsTooDeep {
			panic(err)
		}
	})
	return z
}

// Aside runs f, and then takes back its effects: on names, and on the random link.
func (m *Machine) Aside(f func()) {
	before := m.State // which Catch or Try goes back to, if f fails
	link := m.RandomLink
	defer func() { m.RandomLink = link }()
	m.InTrial = true
	m.Globals = scratchOver(m.Globals)
	if m.Locals != nil {
		m.Locals = scratchOver(m.Locals)
	}
	f()
	m.State = before
}

// scratch is a set of names as a trial sees them. What the trial assigns or erases goes no further.
type scratch struct {
	real    Names
	changes map[string]Value // nil for a name that was erased
}

// scratchOver returns scratch names that start as the given ones, which may be scratch names too.
// Those are copied, so that a recursion through trials does not lengthen the search for every name.
func scratchOver(names Names) Names {
	if outer, isScratch := names.(scratch); isScratch {
		return scratch{outer.real, maps.Clone(outer.changes)}
	}
	return scratch{names, map[string]Value{}}
}

func (s scratch) Get(name string) Value {
	if value, isChanged := s.changes[name]; isChanged {
		return value
	}
	return s.real.Get(name)
}

func (s scratch) Set(name string, value Value) { s.changes[name] = value }

func (s scratch) All() iter.Seq[string] {
	changed := slices.Collect(maps.Keys(s.changes))
	return slices.Values(slices.AppendSeq(changed, s.real.All()))
}
