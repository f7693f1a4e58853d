package array

import (
	"slices"

	"example.org/j90/interp/internal/number"
)

// Match reports whether x and y have the same shape and equal atoms.
func (s *Space) Match(t number.Tolerance, x, y Array) bool {
	if x == y { // boxes that share their contents may be too many to visit
		return true
	}
	if !slices.Equal(x.Shape(), y.Shape()) {
		return false
	}
	for i := range x.Len() {
		if !s.EqualAtoms(t, x, i, y, i) {
			return false
		}
	}
	return true
}

// EqualAtoms reports whether atom i of x equals atom k of y.
func (s *Space) EqualAtoms(t number.Tolerance, x Array, i int, y Array, k int) bool {
	s.Tick()
	switch {
	case x.Kind().IsNumeric() && y.Kind().IsNumeric():
		return t.Equal(NumberAt(x, i), NumberAt(y, k))
	case x.Kind() != y.Kind():
		return false
	case x.Kind() == Chars:
		return Atoms[rune](x)[i] == Atoms[rune](y)[k]
	}
	return s.Match(t, s.Opened(x, i), s.Opened(y, k))
}
