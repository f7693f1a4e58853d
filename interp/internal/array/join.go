package array

import (
	"slices"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// narrowest returns the narrowest kind, from Ints up, that holds the atoms of a.
// Joining by it means that numbers are rounded only for what another holds,
// never for how it happens to be stored.
func narrowest(a Array) Kind {
	stored := a.Kind()
	if stored != Reals && stored != Complex {
		return stored
	}
	kind := Ints
	for i := 0; i < a.Len() && kind < stored; i++ {
		kind = max(kind, kindOfNumber(NumberAt(a, i)))
	}
	return kind
}

// common returns the kind that holds both the atoms of a and atoms of the given kind.
func common(kind Kind, a Array) Kind {
	switch other := a.Kind(); {
	case other == kind || other == Empty:
		return kind
	case kind != Empty && !(kind.IsNumeric() && other.IsNumeric()):
		panic(fault.Domain.Because("one array cannot hold both %v and %v", kind, other))
	}
	return max(kind, narrowest(a))
}

// widen copies the first n atoms of a into an array of a wider kind.
func (s *Space) widen(a Array, kind Kind, n int) Array {
	z := s.blank(kind, a.Shape())
	z.put(s, 0, a.View(s, []int{n}, 0))
	return z
}

func (a *Of[T]) put(s *Space, offset int, from Array) {
	if same, ok := from.(*Of[T]); ok {
		copy(a.Atoms[offset:], same.Atoms)
		return
	}
	for i := range from.Len() {
		s.Tick()
		s.store(a, offset+i, NumberAt(from, i))
	}
}

// store sets atom i of z, which is wide enough, to n.
func (s *Space) store(z Array, i int, n number.Number) {
	switch z := z.(type) {
	case *Of[int64]:
		z.Atoms[i], _ = n.Exact()
		return
	case *Of[float64]:
		z.Atoms[i] = n.Real()
	case *Of[complex128]:
		z.Atoms[i] = n.Complex()
	}
	if !n.FitsFloat() {
		s.Roundings++
	}
}

// Join returns the array of the given shape that holds the atoms of each piece in turn.
func (s *Space) Join(shape []int, pieces ...Array) Array {
	kind := Empty
	for _, piece := range pieces {
		kind = common(kind, piece)
	}
	z := s.blank(kind, shape)
	offset := 0
	for _, piece := range pieces {
		s.Tick()
		z.put(s, offset, piece)
		offset += piece.Len()
	}
	return z
}

// Assemble returns the array whose cells, in the given frame, are the results
// of cell. It calls cell once for each, in order; the frame must not hold a 0.
// Results of unequal shape gain leading unit axes and are then padded.
//
// While the shapes are equal, each result goes straight to its place. So the
// whole needs no more memory than its atoms.
func (s *Space) Assemble(frame []int, cell func(i int) Array) Array {
	count := s.Size(frame)
	s.Afford(count, 1)
	first := cell(0)
	shape := slices.Concat(frame, first.Shape())
	if count == 1 {
		return first.View(s, shape, 0)
	}
	z := s.blank(common(Empty, first), shape)
	z.put(s, 0, first)
	for i := 1; i < count; i++ {
		s.Tick()
		next := cell(i)
		if !slices.Equal(next.Shape(), first.Shape()) {
			cells := Alloc[Array](s, count)
			for k := range i {
				cells[k] = s.Cell(z, first.Rank(), k)
			}
			cells[i] = next
			for k := i + 1; k < count; k++ {
				cells[k] = cell(k)
			}
			return s.pad(frame, cells)
		}
		filled := i * first.Len()
		if kind := common(z.Kind(), next); kind != z.Kind() {
			z = s.widen(z, kind, filled)
		}
		z.put(s, filled, next)
	}
	return z
}

// pad assembles cells of unequal shapes.
func (s *Space) pad(frame []int, cells []Array) Array {
	rank, kind := 0, Empty
	for _, c := range cells {
		rank = max(rank, c.Rank())
		kind = common(kind, c)
	}
	shape := make([]int, rank)
	for _, c := range cells {
		for axis, n := range WithRank(c.Shape(), rank) {
			shape[axis] = max(shape[axis], n)
		}
	}
	z := s.blank(kind, slices.Concat(frame, shape))
	z.fill()
	strides := Strides(shape)
	size := s.Size(shape)
	for k, c := range cells {
		if c.Len() == 0 {
			continue
		}
		own := WithRank(c.Shape(), rank)
		for row, index := range s.Positions(own[:rank-1]) {
			offset := k * size
			for axis, i := range index {
				offset += i * strides[axis]
			}
			z.put(s, offset, s.Cell(c, min(c.Rank(), 1), row))
		}
	}
	return z
}

// WithRank returns shape with as many leading 1s as bring it up to the given rank.
func WithRank(shape []int, rank int) []int {
	if len(shape) >= rank {
		return shape
	}
	return append(slices.Repeat([]int{1}, rank-len(shape)), shape...)
}
