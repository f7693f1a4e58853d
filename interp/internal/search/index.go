// Package search holds the shortcuts for looking up and for grading: searches
// that respect tolerance, and radix sorting.
package search

import (
	"math"
	"math/bits"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// IndexOf is x i.y for a list x, or nil if a plain search is as quick.
func IndexOf(s *array.Space, x, y array.Array) array.Array {
	if x.Len() >= math.MaxInt32 {
		return nil
	}
	z := array.New[int64](s, y.Shape())
	switch kind := max(x.Kind(), y.Kind()); {
	case min(x.Len(), y.Len()) < 4:
		for k := range z.Atoms {
			z.Atoms[k] = scan(s, x, y, k)
		}
	case kind <= array.Ints:
		exactly(s, z.Atoms, ints(s, x), ints(s, y))
	case x.Kind() == array.Chars && y.Kind() == array.Chars:
		exactly(s, z.Atoms, array.Atoms[rune](x), array.Atoms[rune](y))
	case canSweep(x) && canSweep(y):
		sweep(s, z.Atoms, x.(*array.Of[float64]).Atoms, y.(*array.Of[float64]).Atoms)
	default:
		tolerantly(s, z.Atoms, x, y)
	}
	return z
}

// scan looks for atom k of y in x, from the start.
func scan(s *array.Space, x, y array.Array, k int) int64 {
	i := 0
	for i < x.Len() && !s.Equal(number.Default, x, i, y, k, 1) {
		i++
	}
	return int64(i)
}

// ints returns the atoms of an array of Bits or Ints.
func ints(s *array.Space, a array.Array) []int64 {
	narrow, ok := a.(*array.Of[uint8])
	if !ok {
		return a.(*array.Of[int64]).Atoms
	}
	wide := array.Alloc[int64](s, a.Len())
	for i, atom := range narrow.Atoms {
		wide[i] = int64(atom)
	}
	return wide
}

// table is an open-addressed hash table of indices. A slot holds an index plus 1.
// Entries of one hash lie along its probe sequence in the order of their entry.
type table []int32

func newTable(s *array.Space, n int) table { return array.Alloc[int32](s, 2<<bits.Len(uint(n))) }

func (t table) start(hash uint64) int { return int(hash>>32) & (len(t) - 1) }
func (t table) next(slot int) int     { return (slot + 1) & (len(t) - 1) }

func mix(n uint64) uint64 {
	high, low := bits.Mul64(n^0x2545f4914f6cdd1d, 0x9e3779b97f4a7c15)
	return (high ^ low) * 0xd6e8feb86659fd93
}

func exactly[T int64 | rune](s *array.Space, z []int64, x, y []T) {
	t := newTable(s, len(x))
	find := func(key T) *int32 {
		s.Tick()
		slot := t.start(mix(uint64(key)))
		for t[slot] != 0 && x[t[slot]-1] != key {
			slot = t.next(slot)
		}
		return &t[slot]
	}
	for i, key := range x {
		if entry := find(key); *entry == 0 {
			*entry = int32(i + 1)
		}
	}
	for k, key := range y {
		if z[k] = int64(*find(key)) - 1; z[k] < 0 {
			z[k] = int64(len(x))
		}
	}
}
