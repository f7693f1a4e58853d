package machine

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// apply is x u y, or u y if x is nil.
func (m *Machine) apply(u *Verb, x, y Array) Array {
	if m.Tracer != nil {
		return m.Tracer.Apply(u, x, y)
	} else if u.Written && m.Watch != nil {
		return m.watched(u, x, y)
	}
	return m.extend(u, x, y)
}

// extend applies u to each cell of its rank, and assembles the results. It is the
// one place that extends a verb to all arguments. See spec/nouns.md#rank.
func (m *Machine) extend(u *Verb, x, y Array) (z Array) {
	switch {
	case x == nil && u.CellMonad == nil:
		panic(m.noCase(u, "monad"))
	case x != nil && u.CellDyad == nil:
		panic(m.noCase(u, "dyad"))
	case m.Tolerance != number.Default && !(x == nil && u.Tolerant.Monad || x != nil && u.Tolerant.Dyad):
		return m.Tolerating(number.Default, func() Array { return m.extend(u, x, y) })
	}
	m.descend()
	switch {
	case x == nil && y.Rank() <= u.Ranks.Monad:
		z = u.CellMonad(y)
	case x == nil:
		z = m.eachCell(u, y)
	case x.Rank() <= u.Ranks.Left && y.Rank() <= u.Ranks.Right:
		z = u.CellDyad(x, y)
	default:
		z = m.eachPair(u, x, y)
	}
	m.levels--
	return z
}

// Tolerating returns the result of f, which runs with the tolerance t. That holds
// only within tolerant verbs; any other verb goes back to the default.
func (m *Machine) Tolerating(t number.Tolerance, f func() Array) Array {
	outer := m.Tolerance
	m.Tolerance = t
	z := f()
	m.Tolerance = outer
	return z
}

func (m *Machine) noCase(u *Verb, name string) *fault.Error {
	return fault.Domain.Because("%s has no %s", display.Brief(m.Space, u), name)
}

// eachCell applies the monad u to each cell of y.
func (m *Machine) eachCell(u *Verb, y Array) Array {
	if u.FramedMonad != nil && y.Len() > 0 {
		if z := u.FramedMonad(y); z != nil {
			return z
		}
	}
	b := Split(y, u.Ranks.Monad)
	return m.assemble(b.Frame,
		func(i int) Array { return u.CellMonad(m.CellOf(b, i)) },
		func() Array { return u.CellMonad(m.fillCell(b)) })
}

// eachPair applies the dyad u to each cell of x with the cell of y in the same place.
func (m *Machine) eachPair(u *Verb, x, y Array) (z Array) {
	a, b := Split(x, u.Ranks.Left), Split(y, u.Ranks.Right)
	frame := Agree(a, b)
	if u.NoCells != nil && m.Size(frame) == 0 {
		z = u.NoCells(x, y)
	} else if u.FramedDyad != nil && x.Len() > 0 && y.Len() > 0 {
		z = u.FramedDyad(x, y)
	}
	if z != nil {
		return z
	}
	return m.assemble(frame,
		func(i int) Array { return u.CellDyad(m.CellOf(a, i), m.CellOf(b, i)) },
		func() Array { return u.CellDyad(m.fillCell(a), m.fillCell(b)) })
}

// Tie applies the dyad v to each cell of x with each cell of y, but along the first
// so many axes of their frames it pairs them place by place.
func (m *Machine) Tie(tied int, v *Verb, x, y Array) Array {
	_, lv, rv := v.Inherited()
	a, b := Split(x, lv), Split(y, rv)
	if tied > min(len(a.Frame), len(b.Frame)) {
		panic(fault.Rank.Because("cannot tie %d axes of the frames %s and %s", tied, array.Describe(a.Frame), array.Describe(b.Frame)))
	} else if !slices.Equal(a.Frame[:tied], b.Frame[:tied]) {
		panic(fault.Length.Because("the frames %s and %s do not agree in their tied axes", array.Describe(a.Frame), array.Describe(b.Frame)))
	}
	freeX, freeY := m.Size(a.Frame[tied:]), m.Size(b.Frame[tied:])
	return m.assemble(slices.Concat(a.Frame, b.Frame[tied:]),
		func(i int) Array { return v.Dyad(m.CellOf(a, i/freeY), m.CellOf(b, i/freeY/freeX*freeY+i%freeY)) },
		func() Array { return v.Dyad(m.fillCell(a), m.fillCell(b)) })
}

// Cells is an array seen as a frame of cells.
type Cells struct {
	Array Array
	Frame []int
	Shape []int // of a cell
}

// Split sees y as cells of rank r, or of its own rank if that is less. A
// negative r counts the axes of the frame instead.
func Split(y Array, r int) Cells {
	shape := y.Shape()
	if r < 0 {
		r = max(len(shape)+r, 0)
	}
	axes := len(shape) - min(r, len(shape))
	return Cells{y, shape[:axes:axes], shape[axes:len(shape):len(shape)]}
}

// CellOf returns cell i of y. An array with no frame is its own every cell.
func (m *Machine) CellOf(y Cells, i int) Array { return m.Cell(y.Array, len(y.Shape), i) }

// fillCell returns what stands for the cells of y in a trial.
func (m *Machine) fillCell(y Cells) Array {
	if len(y.Frame) == 0 {
		return y.Array
	}
	return m.Fills(y.Array, y.Shape)
}

// Agree returns the frame that x and y share. Frames agree if they are equal or
// one of them is empty.
func Agree(x, y Cells) []int {
	switch {
	case len(x.Frame) == 0:
		return y.Frame
	case len(y.Frame) == 0 || slices.Equal(x.Frame, y.Frame):
		return x.Frame
	case len(x.Shape) == 0 && len(y.Shape) == 0:
		panic(fault.Length.Because("the shapes %s and %s do not agree", array.Describe(x.Frame), array.Describe(y.Frame)))
	}
	panic(fault.Length.Because("the shapes %s and %s give the frames %s and %s, which do not agree",
		array.Describe(x.Array.Shape()), array.Describe(y.Array.Shape()), array.Describe(x.Frame), array.Describe(y.Frame)))
}

// assemble puts the result for each place of a frame into one array. A frame
// that holds a 0 has no places, so the shape of a result is learned from a trial
// on fills; if that fails, the result is taken to be an atom.
func (m *Machine) assemble(frame []int, result func(i int) Array, onFills func() Array) Array {
	if m.Size(frame) > 0 {
		return m.Assemble(frame, result)
	}
	var shape []int
	if z := m.trial(onFills); z != nil {
		shape = z.Shape()
	}
	return m.Fills(array.EmptyList, slices.Concat(frame, shape))
}
