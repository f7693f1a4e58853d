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
	Move(shape []int, outer func(i int) int, inner []int) array.Array
	// From is index{y, in the given frame, or nil if an index is out of range.
	From(frame []int, index []int64) array.Array
	// Reverse is -.y.
	Reverse() array.Array
	// Rotate is turns-."_1 y for so many cells, of so many items each.
	Rotate(turns []int64, items int) array.Array
	// Copy is counts#y for a list of bits, or of counts whose sum is total.
	Copy(total int, counts array.Array) array.Array
	// Weave returns the array of the given shape that holds, in turn, a run of each of
	// two streams. Each is a part of y, from one place to another, and goes round.
	Weave(shape []int, runs, from, to [2]int) array.Array
}

// Atoms returns the Mover of y.
func Atoms(s *store.Space, y array.Array) Mover {
	switch y := y.(type) {
	case *array.Of[uint8]:
		return mover[uint8]{s, y}
	case *array.Of[int64]:
		return mover[int64]{s, y}
	case *array.Of[float64]:
		return mover[float64]{s, y}
	case *array.Of[complex128]:
		return mover[complex128]{s, y}
	case *array.Of[rune]:
		return mover[rune]{s, y}
	}
	return mover[array.Box]{s, y.(*array.Of[array.Box])}
}

type mover[T array.Atom] struct {
	s *store.Space
	y *array.Of[T]
}

// items returns room for items like those of y, in a frame, and the size of each.
func (m mover[T]) items(frame []int) (*array.Of[T], int) {
	if m.y.Rank() <= 1 {
		return store.NewUnset[T](m.s, frame), 1
	}
	return store.NewUnset[T](m.s, slices.Concat(frame, array.ItemShape(m.y))), m.y.Len() / array.Items(m.y)
}

func (m mover[T]) Move(shape []int, outer func(i int) int, inner []int) array.Array {
	z, fill := store.NewUnset[T](m.s, shape), m.s.Fills(m.y, nil).(*array.Of[T]).Atoms[0]
	m.s.Runs(z.Len()/len(inner), len(inner), func(from, to int) {
		for i := from; i < to; i++ {
			moveRow(z.Atoms[i*len(inner):][:len(inner)], m.y.Atoms[outer(i):], inner, fill)
		}
	})
	return z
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

func (m mover[T]) From(frame []int, index []int64) array.Array {
	z, size := m.items(frame)
	var isInRange bool
	if store.IsWorthSharing(len(index), size) {
		isInRange = m.s.Share(len(index), size, func(from, to int) bool { return m.pick(z.Atoms[from*size:], index[from:to], size) })
	} else {
		isInRange = m.pick(z.Atoms, index, size)
	}
	if !isInRange {
		return nil
	}
	return z
}

// pick copies to z the items, of a size, that index numbers. It reports whether all are in range.
func (m mover[T]) pick(z []T, index []int64, size int) bool {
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
			m.s.Tick()
		}
	}
	return true
}

func (m mover[T]) Rotate(turns []int64, items int) array.Array {
	z := store.NewUnset[T](m.s, m.y.Shape())
	size := m.y.Len() / len(turns)
	m.s.Runs(len(turns), size, func(from, to int) {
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

func (m mover[T]) Reverse() array.Array {
	z, size := m.items(store.ListShape(array.Items(m.y)))
	last := m.y.Len() - size
	m.s.Runs(array.Items(m.y), size, func(from, to int) {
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

func (m mover[T]) Copy(total int, counts array.Array) array.Array {
	z, size := m.items(store.ListShape(total))
	y, at := m.y.Atoms, 0
	if bits, ok := counts.(*array.Of[uint8]); ok && size == 1 {
		for i := 0; at < total; i++ { // with no branch to guess: an unwanted atom is overwritten
			z.Atoms[at] = y[i]
			at += int(bits.Atoms[i])
		}
		return z
	}
	for i, n := range store.As[int64](m.s, counts) {
		for range n {
			if m.s.Tick(); size == 1 {
				z.Atoms[at] = y[i]
			} else {
				copy(z.Atoms[at:at+size], y[i*size:])
			}
			at += size
		}
	}
	return z
}

func (m mover[T]) Weave(shape []int, runs, from, to [2]int) array.Array {
	z, width := store.NewUnset[T](m.s, shape), runs[0]+runs[1]
	m.s.Runs(z.Len()/width, width, func(first, last int) {
		for side, offset := range [2]int{0, runs[0]} {
			y, n := m.y.Atoms[from[side]:to[side]], runs[side]
			at := first * n % len(y)
			for row := first; row < last; row++ {
				for k := range n {
					z.Atoms[row*width+offset+k] = y[at+k]
				}
				if at += n; at == len(y) {
					at = 0
				}
			}
		}
	})
	return z
}
