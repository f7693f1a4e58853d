package array

import (
	"iter"
	"slices"
)

// View implements Array.
func (a *Of[T]) View(s *Space, shape []int, offset int) Array {
	size := s.Size(shape)
	switch size {
	case 0:
		return New[uint8](s, shape)
	case 1: // one atom must not keep all the others in memory
		return Wrap(s, shape, []T{a.Atoms[offset]})
	}
	return Wrap(s, shape, a.Atoms[offset:offset+size])
}

// Gather implements Array.
func (a *Of[T]) Gather(s *Space, shape []int, index []int, size int) Array {
	if a.kind == Empty {
		return s.Fills(a, shape)
	}
	z := New[T](s, shape)
	z.fill()
	for k, i := range index {
		s.Tick()
		if i >= 0 {
			copy(z.Atoms[k*size:], a.Atoms[i*size:(i+1)*size])
		}
	}
	return z
}

// Cycle implements Array.
func (a *Of[T]) Cycle(s *Space, shape []int) Array {
	if s.Size(shape) == a.Len() {
		return a.View(s, shape, 0)
	}
	z := New[T](s, shape)
	for at := 0; at < z.Len() && a.Len() > 0; at += a.Len() {
		s.Tick()
		copy(z.Atoms[at:], a.Atoms)
	}
	return z
}

// Cell returns cell i, in ravel order, of the cells of a that have the given rank.
// If that is the rank of a, then a is its own every cell.
func (s *Space) Cell(a Array, rank, i int) Array {
	if rank == a.Rank() {
		return a
	}
	shape := a.Shape()[a.Rank()-rank:]
	return a.View(s, shape, i*s.Size(shape))
}

// Item returns item i of a.
func (s *Space) Item(a Array, i int) Array { return s.Cell(a, max(a.Rank()-1, 0), i) }

// Slice returns n items of a, from item start on.
func (s *Space) Slice(a Array, start, n int) Array {
	item := ItemShape(a)
	return a.View(s, append([]int{n}, item...), start*s.Size(item))
}

// Positions yields the number and the index of each atom of an array of the
// given shape, in ravel order. It reuses the index.
func (s *Space) Positions(shape []int) iter.Seq2[int, []int] {
	return func(yield func(int, []int) bool) {
		index := make([]int, len(shape))
		for i := range s.Size(shape) {
			s.Tick()
			if !yield(i, index) {
				return
			}
			advance(index, shape)
		}
	}
}

// advance moves an index on to the next atom, as an odometer does.
func advance(index, shape []int) {
	for axis := range slices.Backward(shape) {
		index[axis]++
		if index[axis] < shape[axis] {
			return
		}
		index[axis] = 0
	}
}

// Strides returns how many atoms apart the neighbours along each axis lie.
func Strides(shape []int) []int {
	strides := make([]int, len(shape))
	step := 1
	for axis, length := range slices.Backward(shape) {
		strides[axis] = step
		step *= length
	}
	return strides
}

// Select returns what lies at every combination of the indices along the leading
// axes of a. An index of -1 gives fills.
func (s *Space) Select(a Array, axes [][]int) Array {
	var frame []int
	for _, indices := range axes {
		frame = append(frame, len(indices))
	}
	cell := a.Shape()[len(axes):]
	shape := slices.Concat(frame, cell)
	if s.Size(shape) == 0 {
		return New[uint8](s, shape)
	}
	cells := []int{0}
	for axis, indices := range axes {
		cells = s.within(cells, a.Shape()[axis], indices)
	}
	return a.Gather(s, shape, cells, s.Size(cell))
}

// within returns the numbers of the items at some indices, in each of some cells of the given length.
func (s *Space) within(cells []int, length int, indices []int) []int {
	items := Alloc[int](s, len(cells)*len(indices))[:0]
	for _, cell := range cells {
		s.Tick()
		for _, i := range indices {
			if cell < 0 || i < 0 {
				items = append(items, -1)
			} else {
				items = append(items, cell*length+i)
			}
		}
	}
	return items
}

// Range returns the n indices from start on.
func (s *Space) Range(start, n int) []int {
	index := Alloc[int](s, n)
	for i := range index {
		index[i] = start + i
	}
	return index
}
