// Package search holds the searching and sorting that package shortcut uses. It counts when the atoms
// lie in a small range. Otherwise it hashes, in a way that respects J's tolerant comparison, by which
// very close numbers are equal.
package search

import (
	"bytes"
	"math"
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/store"
)

// IndexOf is x i.y with the tolerance t. Both are split into the given number of rows,
// and each row of y is sought in the same row of x. It hashes only if there is one row.
func IndexOf(s *store.Space, t number.Tolerance, rows int, x, y array.Array) array.Array {
	z, n, each := store.NewUnset[int64](s, y.Shape()), x.Len()/rows, y.Len()/rows
	switch kind := max(x.Kind(), y.Kind()); {
	case x.Kind() == array.Chars && y.Kind() == array.Chars:
		exactly(s, z.Atoms, rows, array.Atoms[rune](x), array.Atoms[rune](y))
	case x.Kind() == array.Bits && y.Kind() <= array.Ints && rows == 1 && t < 0.5:
		amongBits(z.Atoms, store.As[uint8](s, x), store.As[int64](s, y))
	case kind <= array.Ints && isExact(t, y):
		exactly(s, z.Atoms, rows, store.As[int64](s, x), store.As[int64](s, y))
	case rows == 1 && min(n, each) >= 16 && number.Default < t && t < 0.5 && store.As[float64](s, x) != nil && store.As[float64](s, y) != nil:
		sweep(s, t, z.Atoms, store.As[float64](s, x), store.As[float64](s, y))
	case rows > 1 || min(n, each) < 4 || n >= math.MaxInt32 || t > number.Default && !(HoldsExact(t, x) && HoldsExact(t, y)):
		for k := range z.Atoms {
			z.Atoms[k] = scan(s, t, x, k/each*n, n, y, k)
		}
	default:
		if a, b := store.As[float64](s, x), store.As[float64](s, y); a == nil || b == nil {
			tolerantly(s, t, z.Atoms, x, y)
		} else if !amongReals(s, t, z.Atoms, a, b) {
			sweep(s, t, z.Atoms, a, b)
		}
	}
	return z
}

// amongBits looks up whole numbers in a list of bits, which it reads only as far as its first 0 and its first 1.
func amongBits(z []int64, x []uint8, y []int64) {
	firsts := [3]int{-1, -1, len(x)}
	for k, key := range y {
		first := &firsts[min(uint64(key), 2)]
		if *first < 0 {
			*first = bytes.IndexByte(x, byte(key))
		}
		if *first < 0 {
			*first = len(x)
		}
		z[k] = int64(*first)
	}
}

// isExact reports whether the whole numbers of y are too small to equal any others.
func isExact(t number.Tolerance, y array.Array) bool {
	bound := uint64(1)
	if ints, ok := y.(*array.Of[int64]); ok {
		bound = store.Bound(ints.Atoms)
	}
	return float64(t)*float64(bound+1) < 1
}

// scan looks for atom k of y among n atoms of x, from a place on.
func scan(s *store.Space, t number.Tolerance, x array.Array, from, n int, y array.Array, k int) int64 {
	i := 0
	for i < n && !s.Equal(t, x, from+i, y, k, 1) {
		i++
	}
	return int64(i)
}

// table is an open-addressed hash table of indices. A slot holds an index plus 1.
// Entries of one hash lie along its probe sequence in the order of their entry.
type table []int32

func newTable(s *store.Space, n int) table { return store.Alloc[int32](s, 2<<bits.Len(uint(n))) }

func (t table) start(hash uint64) int { return int(hash>>32) & (len(t) - 1) }
func (t table) next(slot int) int     { return (slot + 1) & (len(t) - 1) }

func mix(n uint64) uint64 {
	high, low := bits.Mul64(n^0x2545f4914f6cdd1d, 0x9e3779b97f4a7c15)
	return (high ^ low) * 0xd6e8feb86659fd93
}

// exactly looks up atoms that are equal only if they are the same.
func exactly[T int64 | rune](s *store.Space, z []int64, rows int, x, y []T) {
	n, each := len(x)/rows, len(y)/rows
	absent := int64(n)
	if rows > 1 || min(n, each) < 4 || n*min(each, 64) < 64 || n >= math.MaxInt32 {
		for row := range rows {
			for k := row * each; k < (row+1)*each; k++ {
				s.Tick()
				z[k] = int64(firstIndex(x[row*n:][:n], y[k]))
			}
		}
		return
	}
	if low, high := extremes(s, x); uint64(high-low) < uint64(2*(len(x)+len(y))) {
		firsts := store.Alloc[int32](s, int(high-low)+1) // counted from the end of x, so that 0 is absent
		for i, key := range slices.Backward(x) {
			s.Tick()
			firsts[int64(key)-low] = int32(len(x) - i)
		}
		s.Runs(len(y), 1, func(from, to int) {
			for k := from; k < to; k++ {
				z[k] = absent
				if uint64(int64(y[k])-low) < uint64(len(firsts)) {
					z[k] -= int64(firsts[int64(y[k])-low])
				}
			}
		})
		return
	}
	t := newTable(s, len(x))
	find := func(key T) *int32 {
		slot := t.start(mix(uint64(key)))
		for t[slot] != 0 && x[t[slot]-1] != key {
			slot = t.next(slot)
		}
		return &t[slot]
	}
	for i, key := range x {
		s.Tick()
		if entry := find(key); *entry == 0 {
			*entry = int32(i + 1)
		}
	}
	s.Runs(len(y), 4, func(from, to int) {
		for k := from; k < to; k++ {
			z[k] = int64(*find(y[k])) - 1
			if z[k] < 0 {
				z[k] = absent
			}
		}
	})
}

// firstIndex is x i.key, four atoms at a time.
func firstIndex[T int64 | rune](x []T, key T) int {
	rest := x
	for len(rest) >= 4 && rest[0] != key && rest[1] != key && rest[2] != key && rest[3] != key {
		rest = rest[4:]
	}
	for len(rest) > 0 && rest[0] != key {
		rest = rest[1:]
	}
	return len(x) - len(rest)
}

// Keys returns a whole number for each item of y, the same only for items that match. It returns
// nil unless the atoms are characters, or are numbers that equal no others.
func Keys(s *store.Space, t number.Tolerance, y array.Array) array.Array {
	switch {
	case y.Kind() == array.Chars:
		return keys(s, array.Atoms[rune](y), array.Items(y))
	case y.Len() > 0 && y.Kind() <= array.Ints && isExact(t, y):
		return keys(s, store.As[int64](s, y), array.Items(y))
	case y.Len() > 0 && y.Kind() == array.Reals && t <= number.Default:
		return firstRealRows(s, store.As[float64](s, y), array.Items(y))
	}
	return nil
}

func keys[T int64 | rune](s *store.Space, y []T, items int) array.Array {
	low, high := extremes(s, y)
	size, radix := len(y)/items, high-low+1
	if radix <= 0 || float64(size)*math.Log2(float64(radix)) > 62 {
		return firstRows(s, y, items)
	}
	z := store.New[int64](s, []int{items})
	s.Runs(items, size, func(from, to int) {
		for i := from; i < to; i++ {
			for _, atom := range y[i*size:][:size] {
				z.Atoms[i] = z.Atoms[i]*radix + int64(atom) - low
			}
		}
	})
	return z
}

// firstRows returns, for each row, the index of the first that is the same.
func firstRows[T int64 | rune](s *store.Space, y []T, rows int) array.Array {
	if rows >= math.MaxInt32 {
		return nil
	}
	z, t, size := store.NewUnset[int64](s, []int{rows}), newTable(s, rows), len(y)/rows
	row := func(i int) []T { return y[i*size:][:size] }
	for i := range rows {
		s.Tick()
		var hash uint64
		for _, atom := range row(i) {
			hash = bits.RotateLeft64(hash*0x100000001b3, 7) + uint64(atom)
		}
		slot := t.start(mix(hash))
		for t[slot] != 0 && !slices.Equal(row(int(t[slot]-1)), row(i)) {
			slot = t.next(slot)
		}
		if t[slot] == 0 {
			t[slot] = int32(i + 1)
		}
		z.Atoms[i] = int64(t[slot] - 1)
	}
	return z
}

// Find is x E.y for two lists whose atoms are equal only if they are the same, or else nil.
func Find(s *store.Space, t number.Tolerance, x, y array.Array) array.Array {
	switch {
	case x.Kind() == array.Chars && y.Kind() == array.Chars:
		return find(s, array.Atoms[rune](x), array.Atoms[rune](y))
	case max(x.Kind(), y.Kind()) <= array.Ints && isExact(t, x):
		return find(s, store.As[int64](s, x), store.As[int64](s, y))
	}
	return nil
}

func find[T int64 | rune](s *store.Space, x, y []T) array.Array {
	z := store.New[uint8](s, []int{len(y)})
	s.Runs(max(len(y)+1-len(x), 0), 1+len(x)/8, func(from, to int) {
		for i, atom := range y[from:to] {
			if atom == x[0] && slices.Equal(y[from+i:][:len(x)], x) {
				z.Atoms[from+i] = 1
			}
		}
	})
	return z
}
