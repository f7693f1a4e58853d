package store

import (
	"bytes"
	"math"
	"slices"
	"unsafe"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// within returns the atoms of a if they are stored as whole numbers, from low to high. Otherwise it returns nil.
func (s *Space) within(a Array, low, high int) []int {
	wholes, ok := a.(*array.Of[int64])
	if !ok {
		return nil
	}
	z := Alloc[int](s, a.Len())
	for i, n := range wholes.Atoms {
		if n < int64(low) || n > int64(high) {
			return nil
		}
		z[i] = int(n)
	}
	return z
}

// Ints is array.Space.Ints, by a typed loop where one serves.
func (s *Space) Ints(a Array) []int {
	if z := s.within(a, -math.MaxInt/2, math.MaxInt/2); z != nil {
		return z
	}
	return s.Space.Ints(a)
}

// Counts is array.Space.Counts, by a typed loop where one serves.
func (s *Space) Counts(a Array) []int {
	if z := s.within(a, 0, math.MaxInt/2); z != nil {
		return z
	}
	return s.Space.Counts(a)
}

// Indices is array.Space.Indices, by a typed loop where one serves.
func (s *Space) Indices(a Array, n int) []int {
	if z := s.within(a, 0, n-1); z != nil {
		return z
	}
	return s.Space.Indices(a, n)
}

// Match reports whether x and y have the same shape and equal atoms.
func (s *Space) Match(t number.Tolerance, x, y Array) bool {
	return x == y || slices.Equal(x.Shape(), y.Shape()) && s.Equal(t, x, 0, y, 0, x.Len())
}

// Equal reports whether n atoms of x, from atom i on, equal those of y from atom k on.
func (s *Space) Equal(t number.Tolerance, x Array, i int, y Array, k, n int) bool {
	if n == 0 {
		return true
	}
	s.Tick()
	d := 0
	switch x := x.(type) {
	case *array.Of[uint8]:
		d = commonStart(x.Atoms[i:i+n], y, k)
	case *array.Of[int64]:
		d = commonStart(x.Atoms[i:i+n], y, k)
	case *array.Of[float64]:
		d = commonStart(x.Atoms[i:i+n], y, k)
	case *array.Of[rune]:
		d = commonStart(x.Atoms[i:i+n], y, k)
	}
	for ; d < n; d++ {
		if !s.equalAtoms(t, x, i+d, y, k+d) {
			return false
		}
	}
	return true
}

func (s *Space) equalAtoms(t number.Tolerance, x Array, i int, y Array, k int) bool {
	a, _ := x.(*array.Of[array.Box])
	b, _ := y.(*array.Of[array.Box])
	if a != nil && b != nil {
		return s.Match(t, a.Atoms[i].Open(), b.Atoms[k].Open())
	}
	return s.EqualAtoms(t, x, i, y, k)
}

// commonStart counts the atoms that are the very same as those of y from atom k on, until one is not.
func commonStart[T uint8 | int64 | float64 | rune](atoms []T, y Array, k int) int {
	other, isAlike := y.(*array.Of[T])
	if !isAlike {
		return 0
	}
	if len(atoms) > 16 && bytes.Equal(bytesOf(atoms), bytesOf(other.Atoms[k:][:len(atoms)])) {
		return len(atoms)
	}
	for d, atom := range other.Atoms[k:][:len(atoms)] {
		if atom != atoms[d] {
			return d
		}
	}
	return len(atoms)
}

func bytesOf[T uint8 | int64 | float64 | rune](atoms []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(&atoms[0])), len(atoms)*int(unsafe.Sizeof(atoms[0])))
}
