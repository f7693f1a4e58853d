package loop

import (
	"encoding/binary"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/store"
)

// Mover moves the atoms of one array, whatever their type.
type Mover interface {
	// Move returns the array of the given shape that has, for each outer offset in
	// turn, the atoms at the inner offsets from it. An inner offset of -1 gives a fill.
	Move(s *store.Space, shape []int, outer func(i int) int, inner []int) array.Array
	// From is index{y, in the given frame, or nil if an index is out of range.
	From(s *store.Space, frame []int, index []int64) array.Array
	// Reverse is -.y.
	Reverse(s *store.Space) array.Array
	// Rotate is turns-."_1 y for so many cells, of so many items each.
	Rotate(s *store.Space, turns []int64, items int) array.Array
	// Copy is counts#y for a list of bits, or of counts whose sum is total.
	Copy(s *store.Space, total int, counts array.Array) array.Array
	// Weave returns the array of the given shape that holds, in turn, a run of each of
	// two streams. Each is a part of y, from one place to another, and goes round.
	Weave(s *store.Space, shape []int, runs, from, to [2]int) array.Array
}

// Atoms returns the Mover of y.
func Atoms(y array.Array) Mover {
	switch y := y.(type) {
	case *array.Of[uint8]:
		return mover[uint8]{y}
	case *array.Of[int64]:
		return mover[int64]{y}
	case *array.Of[float64]:
		return mover[float64]{y}
	case *array.Of[complex128]:
		return mover[complex128]{y}
	case *array.Of[rune]:
		return mover[rune]{y}
	}
	return mover[array.Box]{y.(*array.Of[array.Box])}
}

type mover[T array.Atom] struct {
	y *array.Of[T]
}

// items returns room for items like those of y, in a frame, and the size of each.
func (m mover[T]) items(s *store.Space, frame []int) (*array.Of[T], int) {
	if m.y.Rank() <= 1 {
		return store.NewUnset[T](s, frame), 1
	}
	return store.NewUnset[T](s, slices.Concat(frame, array.ItemShape(m.y))), m.y.Len() / array.Items(m.y)
}

func (m mover[T]) Move(s *store.Space, shape []int, outer func(i int) int, inner []int) array.Array {
	z := store.NewUnset[T](s, shape)
	var fill T
	if slices.Contains(inner, -1) {
		fill = s.Fills(m.y, nil).(*array.Of[T]).Atoms[0]
	}
	runs := longRuns(inner)
	s.Runs(z.Len()/len(inner), len(inner), func(from, to int) {
		for i := from; i < to; i++ {
			row, y := z.Atoms[i*len(inner):][:len(inner)], m.y.Atoms[outer(i):]
			if runs == nil {
				moveRow(row, y, inner, fill)
			}
			for _, run := range runs {
				row = row[copy(row, y[run.start:run.end]):]
			}
		}
	})
	return z
}

// run is a range of offsets.
type run struct{ start, end int }

// longRuns cuts offsets into ranges, as take, drop and rotate give. It returns nil if those are too short to copy whole, or hold a fill.
func longRuns(offsets []int) (runs []run) {
	for k, offset := range offsets {
		switch {
		case offset < 0 || len(runs) > len(offsets)/8:
			return nil
		case k > 0 && offset == offsets[k-1]+1:
			runs[len(runs)-1].end++
		default:
			runs = append(runs, run{offset, offset + 1})
		}
	}
	return runs
}

// moveRow fills in a row from the given offsets of y. A negative offset gives the fill.
func moveRow[T array.Atom](row, y []T, offsets []int, fill T) {
	for k, offset := range offsets[:len(row)] {
		if offset >= 0 {
			row[k] = y[offset]
		} else {
			row[k] = fill
		}
	}
}

func (m mover[T]) From(s *store.Space, frame []int, index []int64) array.Array {
	z, size := m.items(s, frame)
	var isInRange bool
	if store.IsWorthSharing(len(index), size) {
		isInRange = s.Share(len(index), size, func(from, to int) bool { return m.pick(s, z.Atoms[from*size:], index[from:to], size) })
	} else {
		isInRange = m.pick(s, z.Atoms, index, size)
	}
	if !isInRange {
		return nil
	}
	return z
}

// pick copies to z the items, of a size, that index numbers. It reports whether all are in range.
func (m mover[T]) pick(s *store.Space, z []T, index []int64, size int) bool {
	y, n := m.y.Atoms, int64(array.Items(m.y))
	for k, i := range index {
		i += n & (i >> 63)
		switch {
		case uint64(i) >= uint64(n):
			return false
		case size == 1:
			z[k] = y[i]
		default:
			copy(z[k*size:], y[int(i)*size:][:size])
		}
		if size > 1 || k%chunk == 0 {
			s.Tick()
		}
	}
	return true
}

func (m mover[T]) Rotate(s *store.Space, turns []int64, items int) array.Array {
	z := store.NewUnset[T](s, m.y.Shape())
	size := m.y.Len() / len(turns)
	s.Runs(len(turns), size, func(from, to int) {
		for i := from; i < to; i++ {
			turn := turns[i] % int64(items)
			if turn < 0 {
				turn += int64(items)
			}
			cell, rotated := m.y.Atoms[i*size:][:size], z.Atoms[i*size:][:size]
			cut := int(turn) * (size / items)
			copy(rotated, cell[cut:])
			copy(rotated[size-cut:], cell[:cut])
		}
	})
	return z
}

func (m mover[T]) Reverse(s *store.Space) array.Array {
	z, size := m.items(s, store.ListShape(array.Items(m.y)))
	last := m.y.Len() - size
	s.Runs(array.Items(m.y), size, func(from, to int) {
		if size == 1 {
			reverse(z.Atoms[from:to], m.y.Atoms[last+1-to:last+1-from])
			return
		}
		for at := from * size; at < to*size; at += size {
			copy(z.Atoms[at:at+size], m.y.Atoms[last-at:])
		}
	})
	return z
}

// reverse sets z to the reverse of y. It takes bits eight at a time.
func reverse[T array.Atom](z, y []T) {
	i := 0
	if bits, ok := any(y).([]uint8); ok {
		for reversed := any(z).([]uint8); i+8 <= len(z); i += 8 {
			binary.LittleEndian.PutUint64(reversed[i:], binary.BigEndian.Uint64(bits[len(y)-8-i:]))
		}
	}
	for ; i < len(z); i++ {
		z[i] = y[len(y)-1-i]
	}
}

func (m mover[T]) Copy(s *store.Space, total int, counts array.Array) array.Array {
	z, size := m.items(s, store.ListShape(total))
	y, at := m.y.Atoms, 0
	if bits, ok := counts.(*array.Of[uint8]); ok && size == 1 {
		copyMarked(z.Atoms, y, bits.Atoms)
		return z
	}
	for i, n := range store.As[int64](s, counts) {
		for range n {
			s.Tick()
			if size == 1 {
				z.Atoms[at] = y[i]
			} else {
				copy(z.Atoms[at:at+size], y[i*size:])
			}
			at += size
		}
	}
	return z
}

func (m mover[T]) Weave(s *store.Space, shape []int, runs, from, to [2]int) array.Array {
	z, width := store.NewUnset[T](s, shape), runs[0]+runs[1]
	s.Runs(z.Len()/width, width, func(first, last int) {
		for side, offset := range [2]int{0, runs[0]} {
			y, n := m.y.Atoms[from[side]:to[side]], runs[side]
			at := first * n % len(y)
			for row := first; row < last; row++ {
				if n == 1 {
					z.Atoms[row*width+offset] = y[at]
				} else {
					copy(z.Atoms[row*width+offset:], y[at:at+n])
				}
				at += n
				if at == len(y) {
					at = 0
				}
			}
		}
	})
	return z
}
