package verb

import (
	"maps"
	"slices"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/word"
)

// scope holds the local names of one run of a definition. No other run sees them.
type scope struct {
	locals []local
	suite  Array // $. as it was last assigned
	taken  int   // how many of its elements have been removed since
	room   [3]local
}

type local struct {
	name  string
	value Value
}

func (s *scope) find(name string) int {
	if s != nil {
		for i := range s.locals {
			if s.locals[i].name == name {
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
// inside a definition x. y. $. and $: are always local.
func (j *J) Find(name string) Value {
	s := j.scope
	if s != nil && name == "$." {
		return j.sequenceList(s)
	}
	if i := s.find(name); i >= 0 {
		return s.locals[i].value
	}
	if s != nil && Punctuation[name] == word.Name {
		return nil
	}
	return j.globals[name]
}

// Lookup implements parse.Evaluator. See spec/punctuation.md#first-argument, spec/punctuation.md#last-argument, spec/punctuation.md#self-reference.
func (j *J) Lookup(name string) Value {
	value := j.Find(name)
	if value == nil {
		panic(fault.Value.Because("%s has no value", fault.Brief(name)))
	}
	return value
}

// sequenceList is $., the numbers of the lines still to run. See spec/punctuation.md#sequence-list.
func (j *J) sequenceList(s *scope) Array {
	if s.taken == 0 {
		return s.suite
	}
	return j.Behead(s.suite, s.taken)
}

// Assign implements parse.Evaluator. See spec/punctuation.md#is-local, spec/punctuation.md#is-global.
func (j *J) Assign(name string, value Value, global bool) {
	s := j.scope
	switch {
	case name == "$:":
		panic(fault.Domain.Because("$: cannot be assigned"))
	case s == nil || global:
		j.setGlobal(name, value)
	case name == "$.":
		suite, ok := value.(Array)
		if !ok {
			panic(fault.Domain.Because("$. must be a noun"))
		}
		s.suite, s.taken = suite, 0
	default:
		if i := s.find(name); i >= 0 {
			s.locals[i].value = value
		} else {
			s.locals = array.Append(j.Space, s.locals, local{name, value})
		}
	}
}

// setGlobal gives a global name a value, or erases it if the value is nil.
func (j *J) setGlobal(name string, value Value) {
	old, name := j.globals[name], strings.Clone(name) // a name must not keep its whole sentence alive
	set := func(value Value) {
		if j.globals[name] = value; value == nil {
			delete(j.globals, name)
		}
	}
	if j.trials > 0 {
		j.undo = array.Append(j.Space, j.undo, func() { set(old) })
	}
	set(value)
}

// Erase takes away the value of a name, and reports whether it had one.
func (j *J) Erase(name string) bool {
	if i := j.scope.find(name); i >= 0 {
		j.scope.locals = slices.Delete(j.scope.locals, i, i+1)
		return true
	}
	had := j.globals[name] != nil
	j.setGlobal(name, nil)
	return had
}

// Names returns the names that have values here, in order.
func (j *J) Names() []string {
	names := slices.Collect(maps.Keys(j.globals))
	if j.scope != nil {
		for _, l := range j.scope.locals {
			names = append(names, l.name)
		}
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return !word.IsName(name) })
}
