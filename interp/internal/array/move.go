package array

import (
	"iter"
	"math"
)

// View implements Array.
func (a *Of[T]) View(s *Space, shape []int, offset int) Array {
	if ints, ok := any(a).(*Of[int64]); ok && len(shape) == 0 {
		return s.Whole(ints.Atoms[offset])
	} else if len(shape) == 0 {
		return Scalar(s, a.Atoms[offset])
	}
	size := s.Size(shape)
	if size == 0 {
		return wrap[uint8](s, shape, nil)
	}
	z := wrap(s, shape, a.Atoms[offset:offset+size])
	z.buffer = a.buffer
	return z
}

// Pieces implements Array. The views are made in one block.
func (a *Of[T]) Pieces(s *Space, shape []int, piece func(i int) ([]int, int)) Array {
	s.Keep(a)
	z, views, pieces := New[Box](s, shape), Alloc[Of[T]](s, s.Size(shape)), 0
	if a.Len() >= 1<<12 {
		pieces = min(len(views), math.MaxInt32)
	}
	for i := range views {
		s.Tick()
		view, size := &views[i], 1
		shape, offset := piece(i)
		for _, n := range shape {
			size *= n
		}
		if size == 0 {
			z.Atoms[i] = s.boxOf(wrap[uint8](s, shape, nil))
			continue
		}
		view.Atoms, view.shape, view.kind, view.pieces = a.Atoms[offset:offset+size], shape, a.kind, int32(pieces)
		z.Atoms[i] = s.boxOf(view)
	}
	return z
}

// Behead is n}.,a. A loop does this to $. on each turn, so a list of whole
// numbers is made in one block with its shape.
func (s *Space) Behead(a Array, n int) Array {
	ints, ok := a.(*Of[int64])
	if !ok || n == len(ints.Atoms) {
		return a.View(s, []int{a.Len() - n}, n)
	}
	z := &struct {
		Of[int64]
		length [1]int
	}{}
	Count(s, z, header)
	z.length[0], z.Atoms, z.shape, z.kind = len(ints.Atoms)-n, ints.Atoms[n:], z.length[:], Ints
	return &z.Of
}

// Gather implements Array.
func (a *Of[T]) Gather(s *Space, shape []int, index []int, size int) Array {
	if a.kind == Empty {
		return s.Fills(a, shape)
	}
	z := New[T](s, shape)
	z.fill()
	for k, i := range index {
		switch {
		case i < 0:
		case size == 1:
			s.Tick()
			z.Atoms[k] = a.Atoms[i]
		default:
			s.Tick()
			copy(z.Atoms[k*size:], a.Atoms[i*size:][:size])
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
	for n, run := copy(z.Atoms, a.Atoms), a.Len(); 0 < n && n < z.Len(); {
		if s.Tick(); run < 1<<12 { // a run that stays in the cache
			run = n
		}
		n += copy(z.Atoms[n:], z.Atoms[:run])
	}
	return z
}

// Cell returns cell i, in ravel order, of the cells of a that have the given rank.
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
			if s.Tick(); !yield(i, index) {
				return
			}
			for axis := len(shape) - 1; axis >= 0; axis-- {
				if index[axis]++; index[axis] < shape[axis] {
					break
				}
				index[axis] = 0
			}
		}
	}
}

// Strides returns how many atoms apart the neighbours along each axis lie.
func Strides(shape []int) []int {
	strides, step := make([]int, len(shape)), 1
	for axis := len(shape) - 1; axis >= 0; axis-- {
		strides[axis], step = step, step*shape[axis]
	}
	return strides
}

// Select returns what lies at every combination of the indices along the leading
// axes of a. An index of -1 gives fills.
func (s *Space) Select(a Array, axes [][]int) Array {
	frame, rest := make([]int, len(axes)), a.Shape()[len(axes):]
	for axis, indices := range axes {
		frame[axis] = len(indices)
	}
	shape := append(frame[:len(frame):len(frame)], rest...)
	if s.Size(shape) == 0 {
		return New[uint8](s, shape)
	}
	index := []int{0}
	for axis, indices := range axes {
		if axis == 0 {
			index = indices
			continue
		}
		outer, length := index, a.Shape()[axis]
		index = Alloc[int](s, len(outer)*len(indices))[:0]
		for _, i := range outer {
			s.Tick()
			for _, k := range indices {
				if i < 0 || k < 0 {
					index = append(index, -1)
				} else {
					index = append(index, i*length+k)
				}
			}
		}
	}
	return a.Gather(s, shape, index, s.Size(rest))
}

// Range returns the n indices from start on.
func (s *Space) Range(start, n int) []int {
	index := Alloc[int](s, n)
	for i := range index {
		index[i] = start + i
	}
	return index
}
