// Package loop holds the typed loops that package shortcut uses. There is a loop for each pattern of
// work (zip, fold, scan, window, product, move), and each verb that works atom by atom has an inner
// function, or kernel, for each type. A loop either returns nil or gives the result that package number
// would give atom by atom, except that a long scan may round differently. No argument may be empty.
package loop

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/store"
)

// chunk is how many atoms a kernel takes at a time. It keeps them in the nearest cache.
const chunk = store.ScratchAtoms

// short is the most atoms for which no kernel repays its start.
const short = 6

type (
	simple  interface{ uint8 | int64 | float64 }
	numeric interface{ simple | complex128 }
)

// fill returns a new array whose atoms, of so many steps each, are set by work under
// Share. It returns nil if that fails.
func fill[T array.Atom](s *store.Space, shape []int, steps int, work func(z []T, from, to int) bool) array.Array {
	z := store.NewUnset[T](s, shape)
	if !s.Share(z.Len(), steps, func(from, to int) bool { return work(z.Atoms, from, to) }) {
		return nil
	}
	return z
}

// Source is an endless stream of the atoms of an array: each so many times, and
// then all over again.
type Source struct {
	array.Array
	Times int
}

// reader gives runs of a Source as type T, which must be no narrower than it.
type reader[T numeric | rune] struct {
	Source
	atoms  []T // if they are stored as T
	buffer []T
	holds  int // one more than the index of the atom that fills the buffer, or 0
}

func newReader[T numeric | rune](from Source) reader[T] {
	r := reader[T]{Source: from}
	if same, ok := from.Array.(*array.Of[T]); ok {
		r.atoms = same.Atoms
	}
	return r
}

// read returns n atoms from a place on, or nil if T cannot hold them exactly.
func (r *reader[T]) read(at, n int) []T {
	if r.Times == 1 && at+n <= len(r.atoms) {
		return r.atoms[at : at+n]
	}
	size := r.Len()
	if size == 1 && r.holds == 1 && n <= len(r.buffer) {
		return r.buffer[:n]
	}
	i, used := at/r.Times%size, at%r.Times
	if r.Times == 1 && r.atoms != nil && i+n <= size {
		return r.atoms[i : i+n]
	}
	single := size == 1 || r.Times-used >= n
	if single && r.holds == i+1 && n <= len(r.buffer) {
		return r.buffer[:n]
	}
	r.buffer, r.holds = slices.Grow(r.buffer[:0], n)[:n], 0
	if single {
		r.holds = i + 1
	}
	for rest := r.buffer; len(rest) > 0; used = 0 {
		distinct, k := 1, min(len(rest), r.Times-used)
		if single {
			k = n
		} else if r.Times == 1 {
			k = min(len(rest), size-i)
			distinct = k
		}
		if r.atoms != nil && distinct == 1 {
			rest[0] = r.atoms[i]
		} else if !store.Convert(rest[:distinct], r.Array, i) {
			r.holds = 0
			return nil
		}
		if distinct < k {
			fillWith(rest[:k], rest[0])
		}
		rest = rest[k:]
		i += distinct
		if i == size {
			i = 0
		}
	}
	return r.buffer
}

// fillWith sets every atom of z, the first few one by one and the rest in ever longer copies.
func fillWith[T numeric | rune](z []T, atom T) {
	const few = 32
	for i := range min(len(z), few) {
		z[i] = atom
	}
	for done := few; done < len(z); done *= 2 {
		copy(z[done:], z[:done])
	}
}
