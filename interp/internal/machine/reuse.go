package machine

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/word"
)

// A shortcut may write over an array that nothing else can see. This file keeps track of who can.
// An array is seen by names, by the words of the sentences under way, and by whatever Keep is told of.

// bufferOf returns the buffer of a noun, or nil.
func (m *Machine) bufferOf(v Value) *array.Buffer {
	switch a := v.(type) {
	case *array.Of[int64]: // the commonest, which needs no search
		return m.BufferOf(a)
	case Array:
		return m.BufferOf(a)
	}
	return nil
}

// KeepValue notes that something other than a name is to keep v.
func (m *Machine) KeepValue(v Value) {
	if b := m.bufferOf(v); b != nil {
		b.IsShared = true
	}
}

// hold notes that a name is about to be given a value.
func (m *Machine) hold(name string, value Value, global bool) {
	if b := m.bufferOf(value); b != nil {
		b.IsShared = b.IsShared || !word.IsName(name) || b.Holder != nil && m.bufferOf(m.replaced(name, global)) != b
		b.Holder = asArray(value)
	}
}

// replaced returns the value that an assignment would take the place of.
func (m *Machine) replaced(name string, global bool) Value {
	if m.scope == nil || global {
		return m.global(name)
	} else if i := m.scope.find(name); i >= 0 {
		return m.scope.locals[i].value
	}
	return nil
}

// Show tells IsSole of a word that is waiting to be used, but not on the parser's stack.
func (m *Machine) Show(v Value) {
	if m.bufferOf(v) != nil {
		m.Parser.Push(v)
	}
}

// IsApplied reports whether u has its arguments straight from the parser.
func (m *Machine) IsApplied(u *Verb) bool { return m.applied != nil && m.applied.Form == u.Form }

// IsSole reports, of an argument that comes straight from the parser, whether only it and one
// name can see its buffer. goesBack is whether the result will then be given to that name.
func (m *Machine) IsSole(a Array) (isSole, goesBack bool) {
	b := m.BufferOf(a)
	if b == nil || b.IsShared || m.trials > 0 || m.Watch != nil || m.Tracer != nil || m.Parser.Trace != nil {
		return false, false
	}
	seen, words := 0, m.Parser.Words()
	if len(words) > a.Len()+64 { // a copy costs less than the search
		return false, false
	}
	for _, item := range words {
		if item.Class == word.Noun && m.bufferOf(item.Value) == b {
			seen++
		}
	}
	if to := m.Parser.Destination(); to.Name != "" && seen == 1 {
		return true, b.Holder != nil && m.replaced(to.Name, to.IsGlobal) == Value(b.Holder)
	}
	return seen == 1, false
}
