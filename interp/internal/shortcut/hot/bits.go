package hot

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// The applications here need no new array. They are most of what a loop on atoms does.

// applyToAtoms takes an application that needs no new array, and reports whether it could.
func (r *Runner) applyToAtoms(f *frame, n *node) bool {
	y, op := f.at(n.y), n.known.MonadOp
	x := y // which the op of a monad ignores
	if n.x != nil {
		x, op = f.at(n.x), n.known.DyadOp
	}
	if op == nil {
		return false
	}
	if x.isWhole() && y.isWhole() {
		if z, ok := op.Wholes(x.bits, y.bits); ok {
			f.registers[n.slot] = whole(z)
			return true
		}
	}
	if !(x.isWhole() || x.isReal()) || !(y.isWhole() || y.isReal()) {
		return false
	}
	r.m.At(n.offset)
	if z := op.Number(number.Default, x.number(), y.number()); z.IsReal() {
		f.registers[n.slot] = realOf(z)
	} else {
		f.registers[n.slot] = registerOf(r.s.Number(z))
	}
	return true
}

// applyToIndex gives the result of a verb that makes or uses an index, or else an empty register.
func (r *Runner) applyToIndex(f *frame, n *node) register {
	y := f.at(n.y)
	switch n.indexing {
	case pairing:
		x := f.at(n.x)
		if x.isWhole() && y.isWhole() && x.bits == int64(int32(x.bits)) && y.bits == int64(int32(y.bits)) {
			return register{value: pair{}, bits: x.bits<<32 | int64(uint32(y.bits))}
		}
	case boxing:
		if _, isPair := y.value.(pair); isPair {
			return register{value: boxedPair{}, bits: y.bits}
		}
	case selecting:
		return r.pick(f.at(n.x), y)
	case tallying:
		return whole(int64(array.Items(r.lend(y))))
	}
	return register{}
}

// indexing tells the verbs of applyToIndex apart.
type indexing uint8

const (
	noIndexing indexing = iota
	pairing             // x,y
	boxing              // <y
	selecting           // x{y
	tallying            // #y
)

func indexingOf(form string, isDyad bool) indexing {
	switch {
	case form == `,` && isDyad:
		return pairing
	case form == `<` && !isDyad:
		return boxing
	case form == `{` && isDyad:
		return selecting
	case form == `#` && !isDyad:
		return tallying
	}
	return noIndexing
}

// pick is x{y where that is one atom, or else an empty register.
func (r *Runner) pick(x, y *register) register {
	switch a := y.value.(type) {
	case pair:
		first, second := y.halves()
		if x.isWhole() && x.bits == 0 {
			return whole(first)
		}
		if x.isWhole() && x.bits == 1 {
			return whole(second)
		}
	case *array.Of[int64]:
		if i, ok := x.placeIn(a.Shape()); ok {
			return whole(a.Atoms[i])
		}
	case *array.Of[uint8]:
		if i, ok := x.placeIn(a.Shape()); ok {
			return whole(int64(a.Atoms[i]))
		}
	case *array.Of[float64]:
		if i, ok := x.placeIn(a.Shape()); ok {
			return realOf(number.Real(a.Atoms[i]))
		}
	case *array.Of[rune]:
		if i, ok := x.placeIn(a.Shape()); ok {
			return nounOf(r.s.Atom(a, i))
		}
	}
	return register{}
}

// placeIn returns which atom g selects, if g is a whole number and the shape that of a
// list, or g is a boxed pair and the shape that of a table. Each index must be in range.
func (g *register) placeIn(shape []int) (place int, ok bool) {
	switch g.value.(type) {
	case wholeAtom:
		if len(shape) == 1 {
			return within(g.bits, shape[0])
		}
	case boxedPair:
		if len(shape) == 2 {
			first, second := g.halves()
			row, isRow := within(first, shape[0])
			column, isColumn := within(second, shape[1])
			return row*shape[1] + column, isRow && isColumn
		}
	}
	return 0, false
}

// within returns an index of an axis counted from the start, and whether it is in range.
func within(index int64, length int) (int, bool) {
	if index < 0 {
		index += int64(length)
	}
	return int(index), uint64(index) < uint64(length)
}

// pickContents is >x{y for a whole atom and a list of boxes, as in >test{done;next.
func pickContents(x, y *register) (z register, ok bool) {
	list, isBoxes := y.value.(*array.Of[array.Box])
	if !isBoxes || !x.isWhole() || list.Rank() != 1 || uint64(x.bits) >= uint64(list.Len()) {
		return z, false
	}
	return registerOf(list.Atoms[x.bits].Open()), true
}
