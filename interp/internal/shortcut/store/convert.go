package store

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Convert fills z with the atoms of a from atom i on, and reports whether that
// rounds none of them. T must be no narrower than those atoms.
func Convert[T array.Atom](z []T, a Array, i int) bool {
	if same, ok := a.(*array.Of[T]); ok {
		copy(z, same.Atoms[i:])
		return true
	}
	switch z := any(z).(type) {
	case []int64:
		Cast(z, a.(*array.Of[uint8]).Atoms[i:])
	case []float64:
		if bits, ok := a.(*array.Of[uint8]); ok {
			Cast(z, bits.Atoms[i:])
			return true
		}
		whole := a.(*array.Of[int64]).Atoms[i:][:len(z)]
		Cast(z, whole)
		return Bound(whole) < number.ExactBelow
	case []complex128:
		switch a := a.(type) {
		case *array.Of[uint8]:
			castComplex(z, a.Atoms[i:])
		case *array.Of[float64]:
			castComplex(z, a.Atoms[i:])
		case *array.Of[int64]:
			castComplex(z, a.Atoms[i:])
			return Bound(a.Atoms[i:][:len(z)]) < number.ExactBelow
		}
	}
	return true
}

func castComplex[T uint8 | int64 | float64](z []complex128, from []T) {
	for i, atom := range from[:len(z)] {
		z[i] = complex(float64(atom), 0)
	}
}

// Cast fills z with the first atoms of from, as Go converts them.
func Cast[Z, T uint8 | int64 | float64](z []Z, from []T) {
	for i, atom := range from[:len(z)] {
		z[i] = Z(atom)
	}
}

// convertAll is Convert for all the atoms of a, and can be interrupted.
func convertAll[T array.Atom](s *Space, z []T, a Array) bool {
	for at, n := 0, a.Len(); at < n; at += run {
		s.Tick()
		if !Convert(z[at:min(at+run, n)], a, at) {
			return false
		}
	}
	return true
}

// As returns the numbers of a as type T, or nil if that is narrower or would round them.
func As[T uint8 | int64 | float64 | complex128](s *Space, a Array) []T {
	if same, ok := a.(*array.Of[T]); ok {
		return same.Atoms
	}
	if a.Kind() > array.KindOf[T]() {
		return nil
	}
	z := Unset[T](s, a.Len())
	if !convertAll(s, z, a) {
		return nil
	}
	return z
}

// Bound returns a number that no magnitude among the atoms exceeds, and that is
// no more than twice the largest.
func Bound(atoms []int64) uint64 {
	var bits int64
	for _, n := range atoms {
		bits |= n ^ n>>63
	}
	return uint64(bits) + 1
}
