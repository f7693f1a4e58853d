package store

import "example.org/j90/interp/internal/array"

// Verbs are far quicker on booleans that are stored as bits. But the 0 or 1 of a sentence is stored as a whole
// number, and would widen all that it joined. So where a long array is made of such numbers, they are narrowed first.

// worthNarrowing is the length of result from which that pays.
const worthNarrowing = 64

var bitAtoms = [2]Array{array.Constant[uint8](0), array.Constant[uint8](1)}

// Narrow returns a stored as bits, if it holds only whole numbers that are 0 or 1. Otherwise it returns a itself.
func (s *Space) Narrow(a Array) Array {
	wholes, ok := a.(*array.Of[int64])
	switch {
	case !ok || !areBits(wholes.Atoms):
		return a
	case a.Rank() == 0:
		return bitAtoms[wholes.Atoms[0]]
	}
	z := NewUnset[uint8](s, a.Shape())
	Cast(z.Atoms, wholes.Atoms)
	return z
}

// NarrowFor is Narrow for an array that will give the atoms of a longer one, of n atoms.
func (s *Space) NarrowFor(n int, a Array) Array {
	if n < worthNarrowing || a.Len() > n/2 {
		return a
	}
	return s.Narrow(a)
}

func areBits(atoms []int64) bool {
	for _, n := range atoms {
		if uint64(n) > 1 {
			return false
		}
	}
	return true
}
