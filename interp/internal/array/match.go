package array

import (
	"slices"

	"example.org/j90/interp/internal/number"
)

// Match reports whether x and y have the same shape and equal atoms.
func (s *Space) Match(t number.Tolerance, x, y Array) bool {
	return x == y || slices.Equal(x.Shape(), y.Shape()) && s.Equal(t, x, 0, y, 0, x.Len())
}

// Equal reports whether n atoms of x, from atom i on, equal those of y from atom k on.
func (s *Space) Equal(t number.Tolerance, x Array, i int, y Array, k, n int) bool {
	switch {
	case n == 0:
		return true
	case same[int64](s, x, i, y, k, n) || same[uint8](s, x, i, y, k, n) || same[float64](s, x, i, y, k, n):
		return true
	case x.Kind().IsNumeric() && y.Kind().IsNumeric():
		for d := range n {
			if s.Tick(); !t.Equal(NumberAt(x, i+d), NumberAt(y, k+d)) {
				return false
			}
		}
		return true
	case x.Kind() != y.Kind():
		return false
	case x.Kind() == Chars:
		return slices.Equal(Atoms[rune](x)[i:i+n], Atoms[rune](y)[k:k+n])
	}
	s.Tick()
	return slices.EqualFunc(Atoms[Box](x)[i:i+n], Atoms[Box](y)[k:k+n], func(a, b Box) bool {
		return s.Match(t, a.Open(), b.Open())
	})
}

// same is Equal for atoms that are stored as T and have no need of tolerance. It
// reports false for any others.
func same[T uint8 | int64 | float64](s *Space, x Array, i int, y Array, k, n int) bool {
	a, _ := x.(*Of[T])
	b, _ := y.(*Of[T])
	if a == nil || b == nil {
		return false
	}
	for d, atom := range a.Atoms[i : i+n] {
		if s.Tick(); atom != b.Atoms[k+d] {
			return false
		}
	}
	return true
}
