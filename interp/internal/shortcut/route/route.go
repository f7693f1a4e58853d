package route

import (
	"math/bits"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Route is the steps that the parser takes for one line.
type Route struct {
	m      *machine.Machine
	merge  Merge
	line   *parse.Sentence
	steps  []step
	result *term
}

// Merge is x m}y with no verb derived, or nil.
type Merge func(x, m, y array.Array) array.Array

// slots is the most values that may wait at once to be used.
const slots = 8

// slot holds a value from the step that makes it to the step that uses it.
// A whole atom gets no array until it needs one.
type slot struct {
	value   parse.Value
	whole   int64
	isWhole bool
}

func slotOf(v parse.Value) slot {
	if ints, ok := v.(*array.Of[int64]); ok && ints.Rank() == 0 {
		return slot{v, ints.Atoms[0], true}
	} else if bits, ok := v.(*array.Of[uint8]); ok && bits.Rank() == 0 {
		return slot{v, int64(bits.Atoms[0]), true}
	}
	return slot{value: v}
}

// term is a word of the right stack.
type term struct {
	class  word.Class
	known  *slot             // its value, if that is always the same
	slot   int               // or else where its value will be
	adverb *machine.Operator // if set, it is m}, and the slot holds only m
}

// Class implements parse.Value.
func (t *term) Class() word.Class { return t.class }

type action uint8

const (
	lookUp action = iota
	checkLabel
	assign
	apply
	derive
	train
)

// step is an action of the parser, or a move that brings a name.
type step struct {
	action  action
	token   int
	x, u, y *term
	to      int  // the slot of the result
	inUse   uint // the slots that hold values when it starts, a bit for each
	spent   uint // those of them that it uses up

	name     machine.Name
	isGlobal bool
	class    word.Class   // that the name must have
	label    parse.Value  // or the very value
	right    []parse.Item // the right stack, for the parser to go on from if it has not

	verb        *machine.Verb // if u is known
	destination parse.Destination
	choices     []slot // if set, the results for an x of 0, 1 and so on
	then        *step  // a monad that they have been through as well
}

// frame holds the values of one walk.
type frame [slots]slot

func (f *frame) of(t *term) *slot {
	if t.known != nil {
		return t.known
	}
	return &f[t.slot%slots]
}

// Walk runs the line, and returns its value.
func (r *Route) Walk() parse.Value {
	var f frame
	m := r.m
	before := m.Parser.Begin(r.line)
	for i := range r.steps {
		switch s := &r.steps[i]; s.action {
		case lookUp:
			z := slotOf(m.Recall(&s.name))
			if z.isWhole && s.class != word.Noun || !z.isWhole && (z.value == nil || z.value.Class() != s.class) {
				return r.leave(before, s, &f)
			}
			f[s.to] = z
		case checkLabel:
			if m.Recall(&s.name) != s.label {
				return r.leave(before, s, &f)
			}
		case assign:
			m.Parser.At(s.token, nil)
			m.Reassign(&s.name, r.value(&f, s.y), s.isGlobal)
		default:
			if !s.onWholes(&f) {
				r.act(s, &f)
			}
		}
	}
	z := r.value(&f, r.result)
	m.Parser.Unwind(before)
	return z
}

// onWholes takes a step that needs no array, and reports whether it could.
func (s *step) onWholes(f *frame) bool {
	if s.verb == nil || s.x == nil {
		return false
	}
	x, y := f.of(s.x), f.of(s.y)
	if x.isWhole && y.isWhole && s.verb.OnWholes != nil {
		z, ok := s.verb.OnWholes(x.whole, y.whole)
		if ok {
			f[s.to] = slot{nil, z, true}
		}
		return ok
	} else if x.isWhole && uint64(x.whole) < uint64(len(s.choices)) {
		f[s.to] = s.choices[x.whole]
		return true
	} else if list, ok := y.value.(*array.Of[int64]); ok && x.isWhole && s.verb.Form == `{` && list.Rank() == 1 && uint64(x.whole) < uint64(list.Len()) {
		f[s.to] = slot{nil, list.Atoms[x.whole], true}
		return true
	}
	return false
}

// act takes any step that makes a value. The machine is shown all the values that are
// waiting, as it would see them on the parser's stack, so that it writes over none.
func (r *Route) act(s *step, f *frame) {
	m, before := r.m, r.m.Parser.State()
	for set := s.inUse; set != 0; set &= set - 1 {
		if waiting := &f[bits.TrailingZeros(set)]; !waiting.isWhole {
			m.Show(waiting.value)
		}
	}
	m.Parser.At(s.token, &s.destination)
	var z parse.Value
	switch x, y := r.value(f, s.x), r.value(f, s.y); {
	case s.action == derive:
		z = m.Derive(x, s.u.known.value, y)
	case s.action == train:
		z = m.Train(x, r.value(f, s.u), y)
	default:
		if x != nil && s.u.adverb != nil {
			z = r.merge(x.(array.Array), r.plain(f.of(s.u)).(array.Array), y.(array.Array))
		}
		if z == nil {
			z = m.Apply(x, r.value(f, s.u), y)
		}
	}
	if s.then != nil {
		m.Parser.At(s.then.token, nil)
		z = m.Apply(nil, s.then.verb, z)
	}
	m.Parser.Unwind(before)
	for set := s.spent; set != 0; set &= set - 1 {
		f[bits.TrailingZeros(set)].value = nil
	}
	f[s.to] = slotOf(z)
}

// value returns the value of a term, or nil for no term.
func (r *Route) value(f *frame, t *term) parse.Value {
	if t == nil {
		return nil
	} else if t.adverb != nil {
		return r.m.Derive(r.plain(f.of(t)), t.adverb, nil)
	}
	return r.plain(f.of(t))
}

func (r *Route) plain(s *slot) parse.Value {
	if s.value == nil {
		s.value = r.m.Whole(s.whole).(*array.Of[int64])
	}
	return s.value
}

// leave hands the rest of the line to the parser, from just before the name of s moves.
func (r *Route) leave(before parse.State, s *step, f *frame) parse.Value {
	right := make([]parse.Item, len(s.right))
	for i, item := range s.right {
		if right[i] = item; item.Value != nil {
			right[i].Value = r.value(f, termOf(item.Value))
		}
	}
	r.m.Parser.Unwind(before)
	z, _ := r.m.Parser.Resume(r.line, s.token+1, right)
	return z
}
