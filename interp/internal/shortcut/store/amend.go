package store

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Amend returns a with the atoms of x, repeated as needed, in runs of a size at some places. With
// inPlace it writes over a itself. It returns nil if the new atoms cannot be stored as the old are.
func (s *Space) Amend(a Array, places []int, size int, x Array, inPlace bool) Array {
	return kinds[a.Kind()].amend(s, a, places, size, x, inPlace)
}

// AmendAtom is Amend for the one atom x, at one place.
func (s *Space) AmendAtom(a Array, place int, x Array, inPlace bool) Array {
	s.onePlace[0] = place
	return s.Amend(a, s.onePlace[:], 1, x, inPlace)
}

func (typed[T]) amend(s *Space, a Array, places []int, size int, x Array, inPlace bool) Array {
	atoms := like[T](s, a, x)
	if atoms == nil {
		return nil
	}
	z := a.(*array.Of[T])
	if inPlace {
		forgetDepths(s, z.Atoms)
	} else {
		z = NewUnset[T](s, a.Shape())
		copy(z.Atoms, atomsOf[T](a))
	}
	next := 0
	for _, place := range places {
		if !inPlace { // or else it must be done whole
			s.Tick()
		}
		for i := place * size; i < (place+1)*size; i++ {
			z.Atoms[i] = atoms[next]
			next++
			if next == len(atoms) {
				next = 0
			}
		}
	}
	return z
}

// like returns the atoms of x as they would be in one array with those of a, or nil
// if that array could not store them as a does.
func like[T array.Atom](s *Space, a, x Array) []T {
	if a.Kind() == array.Bits {
		x = s.Narrow(x)
	}
	if same, ok := x.(*array.Of[T]); ok {
		return same.Atoms
	}
	if !a.Kind().IsNumeric() || !x.Kind().IsNumeric() {
		return nil
	}
	z := Unset[T](s, x.Len())
	if x.Kind() < a.Kind() && convertAll(s, z, x) {
		return z
	}
	for i := range z {
		s.Tick()
		if !s.store(a, &z[i], array.NumberAt(x, i)) {
			return nil
		}
	}
	return z
}

// store sets an atom for the array a to n, and reports whether it could. A large whole
// number is rounded, but only if a holds a number that would make it so.
func (s *Space) store(a Array, atom any, n number.Number) bool {
	whole, isExact := n.Exact()
	switch atom := atom.(type) {
	case *uint8:
		return false
	case *int64:
		*atom = whole
		return isExact
	case *float64:
		if !n.IsReal() {
			return false
		}
		*atom = n.Real()
	case *complex128:
		*atom = n.Complex()
	}
	if n.FitsFloat() {
		return true
	}
	s.Roundings++
	return s.hasInexact(a)
}

// hasInexact reports whether a holds anything but exact whole numbers. It starts
// where it last found one, since a loop asks again and again of the same array.
func (s *Space) hasInexact(a Array) bool {
	for k := range a.Len() {
		i := (s.inexactAt + k) % a.Len()
		if _, isExact := array.NumberAt(a, i).Exact(); !isExact {
			s.inexactAt = i
			return true
		}
	}
	return false
}
