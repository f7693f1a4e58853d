package machine

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// ByRank splits the arguments into cells of the ranks of u, applies u to each, and assembles the
// results. It is the one place that extends a verb to all arguments. x is nil for a monad.
func (m *Machine) ByRank(u *Verb, x, y Array) Array {
	if x == nil {
		return m.eachCell(u, Split(y, u.Ranks.Monad))
	}
	return m.eachPair(u, Split(x, u.Ranks.Left), Split(y, u.Ranks.Right))
}

// eachCell applies the monad u to each cell of y.
func (m *Machine) eachCell(u *Verb, y Cells) Array {
	switch {
	case len(y.Frame) == 0:
		return u.CellMonad(y.Array)
	case m.Size(y.Frame) == 0:
		return m.noResults(y.Frame, func() Array { return u.CellMonad(m.fillCell(y)) })
	}
	return m.Assemble(y.Frame, func(i int) Array { return u.CellMonad(m.cell(y, i)) })
}

// eachPair applies the dyad u to each cell of x with the cell of y in the same place.
func (m *Machine) eachPair(u *Verb, x, y Cells) Array {
	frame := Agree(x, y)
	switch {
	case len(frame) == 0:
		return u.CellDyad(x.Array, y.Array)
	case m.Size(frame) == 0 && u.OnEmptyFrame != nil:
		return u.OnEmptyFrame(x.Array, y.Array)
	case m.Size(frame) == 0:
		return m.noResults(frame, func() Array { return u.CellDyad(m.fillCell(x), m.fillCell(y)) })
	}
	return m.Assemble(frame, func(i int) Array { return u.CellDyad(m.cell(x, i), m.cell(y, i)) })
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
	return Cells{Array: y, Frame: slices.Clip(shape[:axes]), Shape: slices.Clip(shape[axes:])}
}

// cell returns cell i of y. An array with no frame is its own every cell.
func (m *Machine) cell(y Cells, i int) Array { return m.Cell(y.Array, len(y.Shape), i) }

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

// noResults returns the array for a frame that holds a 0, and so has no places. The shape of
// a result is learned from a trial on fills; if that fails, the result is taken to be an atom.
func (m *Machine) noResults(frame []int, onFills func() Array) Array {
	var shape []int
	if z := m.trial(onFills); z != nil {
		shape = z.Shape()
	}
	return m.Fills(array.EmptyList, slices.Concat(frame, shape))
}
