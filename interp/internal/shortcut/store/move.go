package store

import (
	"example.org/j90/interp/internal/array"
)

// kind is the work that must know the type of the atoms. No array that it is given may be empty.
type kind interface {
	address(a Array) uintptr // of its first atom
	cycle(s *Space, a Array, shape []int) Array
	gather(s *Space, a Array, shape, index []int, size int) Array
	pieces(s *Space, a Array, shape []int, piece func(i int) ([]int, int)) Array
	extend(s *Space, a Array, shape []int, more Array, atStart, isSole bool) Array
	amend(s *Space, a Array, places []int, size int, x Array, inPlace bool) Array
}

// typed is the kind whose atoms are of type T.
type typed[T array.Atom] struct{}

var kinds = [...]kind{
	array.Bits: typed[uint8]{}, array.Ints: typed[int64]{}, array.Reals: typed[float64]{},
	array.Complex: typed[complex128]{}, array.Chars: typed[rune]{}, array.Boxes: typed[array.Box]{},
}

func atomsOf[T array.Atom](a Array) []T { return a.(*array.Of[T]).Atoms }

// Atom returns atom i of a.
func (s *Space) Atom(a Array, i int) Array {
	switch a := a.(type) {
	case *array.Of[int64]:
		return s.Whole(a.Atoms[i])
	case *array.Of[uint8]:
		return s.Whole(int64(a.Atoms[i]))
	case *array.Of[float64]:
		return s.Real(a.Atoms[i])
	case *array.Of[rune]:
		if r := a.Atoms[i]; uint32(r) < uint32(len(asciiCharacters)) {
			return &asciiCharacters[r].Of
		}
	case *array.Of[array.Box]:
		return Scalar(s, a.Atoms[i])
	}
	return a.View(s.Space, nil, i)
}

// View returns the array of the given shape whose atoms are those of a, from an offset on.
func (s *Space) View(a Array, shape []int, offset int) Array {
	if len(shape) == 0 {
		return s.Atom(a, offset)
	}
	return a.View(s.Space, shape, offset)
}

// Cell returns cell i of the cells of a that have the given rank.
func (s *Space) Cell(a Array, rank, i int) Array {
	if rank == 0 && a.Rank() > 0 {
		return s.Atom(a, i)
	}
	return s.Space.Cell(a, rank, i)
}

// Item returns item i of a.
func (s *Space) Item(a Array, i int) Array { return s.Cell(a, max(a.Rank()-1, 0), i) }

// Slice returns n items of a, from item start on.
func (s *Space) Slice(a Array, start, n int) Array {
	switch {
	case a.Rank() == 1 && n == 0:
		return array.EmptyList
	case a.Rank() == 1:
		return a.View(s.Space, ListShape(n), start)
	}
	return s.Space.Slice(a, start, n)
}

// Opened returns the contents of atom i of a, or that atom if it is no box.
func (s *Space) Opened(a Array, i int) Array {
	if boxes, ok := a.(*array.Of[array.Box]); ok {
		return boxes.Atoms[i].Open()
	}
	return s.Cell(a, 0, i)
}

// Cycle returns the array of the given shape made by repeating the atoms of a.
func (s *Space) Cycle(a Array, shape []int) Array {
	if n := s.Size(shape); n == 0 || n == a.Len() || a.Len() == 0 {
		return a.Cycle(s.Space, shape)
	}
	return kinds[a.Kind()].cycle(s, a, shape)
}

func (typed[T]) cycle(s *Space, a Array, shape []int) Array {
	z := NewUnset[T](s, shape)
	period := a.Len()
	for n := copy(z.Atoms, atomsOf[T](a)); n < z.Len(); {
		s.Tick()
		if period < 1<<12 { // a run that stays in the cache
			period = n
		}
		n += copy(z.Atoms[n:], z.Atoms[:period])
	}
	return z
}

// Gather returns the array of the given shape made of the runs of size atoms of a that index numbers.
func (s *Space) Gather(a Array, shape, index []int, size int) Array {
	if a.Len() == 0 {
		return s.Fills(a, shape)
	}
	return kinds[a.Kind()].gather(s, a, shape, index, size)
}

func (typed[T]) gather(s *Space, a Array, shape, index []int, size int) Array {
	z, atoms := NewUnset[T](s, shape), atomsOf[T](a)
	s.Runs(len(index), size, func(from, to int) {
		for k := from; k < to; k++ {
			if size == 1 {
				z.Atoms[k] = atoms[index[k]]
			} else {
				copy(z.Atoms[k*size:], atoms[index[k]*size:][:size])
			}
		}
	})
	return z
}

// Join returns the array of the given shape that holds the atoms of each piece in turn.
func (s *Space) Join(shape []int, pieces ...Array) Array {
	narrowest, widest := array.Boxes, array.Empty
	for _, piece := range pieces {
		if kind := piece.Kind(); kind != array.Empty {
			narrowest = min(narrowest, kind)
			widest = max(widest, kind)
		}
	}
	if narrowest == array.Bits && widest == array.Ints && s.Size(shape) >= worthNarrowing {
		pieces, widest = s.narrowAll(s.Size(shape), pieces)
	}
	var z Array
	switch {
	case widest == array.Bits:
		z = join[uint8](s, shape, pieces)
	case widest == array.Ints:
		z = join[int64](s, shape, pieces)
	case widest == array.Reals:
		z = join[float64](s, shape, pieces)
	case widest == array.Chars && narrowest == widest:
		z = join[rune](s, shape, pieces)
	case widest == array.Boxes && narrowest == widest:
		z = join[array.Box](s, shape, pieces)
	}
	if z == nil {
		return s.Space.Join(shape, pieces...)
	}
	return z
}

// narrowAll is NarrowFor on each piece. It also returns the widest kind among them.
func (s *Space) narrowAll(n int, pieces []Array) (narrowed []Array, widest array.Kind) {
	narrowed = Alloc[Array](s, len(pieces))
	for i, piece := range pieces {
		narrowed[i] = s.NarrowFor(n, piece)
		widest = max(widest, narrowed[i].Kind())
	}
	return narrowed, widest
}

// join returns nil if a whole number would be rounded.
func join[T array.Atom](s *Space, shape []int, pieces []Array) Array {
	z := NewUnset[T](s, shape)
	rest := z.Atoms
	for _, piece := range pieces {
		s.Tick()
		if same, ok := piece.(*array.Of[T]); ok {
			copy(rest, same.Atoms)
		} else if !convertAll(s, rest, piece) {
			return nil
		}
		rest = rest[piece.Len():]
	}
	return z
}
