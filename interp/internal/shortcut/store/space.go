// Package store allocates arrays for the shortcuts. It gives the same arrays as package array, and
// takes more care over their memory:
//
//	space.go   a small array shares one allocation with its atoms, and atoms are allocated in batches
//	block.go   memory that only the shortcuts have seen may be overwritten, or reused
//	room.go    an array that keeps growing gets spare room
//	bits.go    booleans are stored as bits
//	share.go   long loops run on several cores
package store

import (
	"unsafe"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Array is a noun.
type Array = array.Array

// Space is an array.Space, with faster methods in the place of some of its own.
type Space struct {
	*array.Space

	wholes  batch[int64]
	reals   batch[float64]
	scratch [2][]complex128
	blocks
	rooms
	depths
	onePlace  [1]int // for AmendAtom
	inexactAt int    // where hasInexact last found what it sought
}

// NewSpace returns a Space that keeps to the limits of s.
func NewSpace(s *array.Space) *Space { return &Space{Space: s} }

// Alloc is array.Alloc, in huge pages if it is large.
func Alloc[T any](s *Space, n int) []T {
	z := array.Alloc[T](s.Space, n)
	if n > 0 {
		adviseHugePages(unsafe.Pointer(&z[0]), n*int(unsafe.Sizeof(z[0])))
	}
	return z
}

// ScratchAtoms is the length of each scratch buffer.
const ScratchAtoms = 1024

// Scratch returns one of two buffers, which may hold anything. It is only for a loop that calls no other.
func Scratch[T uint8 | int64 | float64 | complex128 | rune](s *Space, which int) []T {
	if s.scratch[which] == nil {
		s.scratch[which] = make([]complex128, ScratchAtoms)
	}
	return unsafe.Slice((*T)(unsafe.Pointer(&s.scratch[which][0])), ScratchAtoms)
}

// few is the most atoms that share one allocation with their array.
const few = 16

// New returns an array of zero atoms for its maker to fill in. It keeps shape.
func New[T array.Atom](s *Space, shape []int) *array.Of[T] { return newArray[T](s, shape, true) }

// NewUnset is New for a maker that sets every atom. Until then, they may hold anything.
func NewUnset[T array.Atom](s *Space, shape []int) *array.Of[T] { return newArray[T](s, shape, false) }

func newArray[T array.Atom](s *Space, shape []int, isCleared bool) *array.Of[T] {
	switch n := s.Size(shape); {
	case n == 0 || n > few:
		return array.Wrap(s.Space, shape, take[T](s, n, isCleared))
	case n <= 2:
		return together[T, [2]T](s, shape, n)
	case n <= 8:
		return together[T, [8]T](s, shape, n)
	default:
		return together[T, [few]T](s, shape, n)
	}
}

// together returns an array of n atoms, in one allocation with the room for them.
func together[T array.Atom, Room [2]T | [8]T | [few]T](s *Space, shape []int, n int) *array.Of[T] {
	z := new(struct {
		array.Of[T]
		room Room
	})
	array.Count(s.Space, z, int(unsafe.Sizeof(*z))+8*len(shape))
	z.Of = array.Make(shape, unsafe.Slice(&z.room[0], n))
	return &z.Of
}

// ShapeOf returns the shape that has so many items of the given shape.
func ShapeOf(items int, item []int) []int {
	if len(item) == 0 {
		return ListShape(items)
	}
	return append(append(make([]int, 0, 1+len(item)), items), item...)
}

// List returns the list of the given atoms, which it keeps.
func List[T array.Atom](s *Space, atoms []T) Array {
	return array.Wrap(s.Space, ListShape(len(atoms)), atoms)
}

// ListShape returns the shape of a list of n atoms.
func ListShape(n int) []int {
	if 0 <= n && n < len(lengths) {
		return lengths[n : n+1 : n+1]
	}
	return []int{n}
}

var lengths = func() (all [1024]int) {
	for n := range all {
		all[n] = n
	}
	return all
}()

// single is an array of one atom, in one allocation with that atom.
type single[T array.Atom] struct {
	array.Of[T]
	atom [1]T
}

func (z *single[T]) of(atom T) Array {
	z.atom[0] = atom
	z.Of = array.Make(nil, z.atom[:])
	return &z.Of
}

// Scalar returns an atom.
func Scalar[T array.Atom](s *Space, atom T) Array {
	z := new(single[T])
	array.Count(s.Space, z, int(unsafe.Sizeof(*z)))
	return z.of(atom)
}

// batch is room for the next few atoms. Programs make so many that it pays to
// allocate them together.
type batch[T array.Atom] []single[T]

func (b *batch[T]) next(s *Space) *single[T] {
	if len(*b) == 0 {
		*b = array.Alloc[single[T]](s.Space, 8)
	}
	z := &(*b)[0]
	*b = (*b)[1:]
	return z
}

// readyMade returns the atoms from 0 to n-1.
func readyMade[T int64 | rune](n int) []single[T] {
	atoms := make([]single[T], n)
	for i := range atoms {
		atoms[i].of(T(i))
	}
	return atoms
}

// The commonest atoms.
var smallWholes, asciiCharacters = readyMade[int64](1024), readyMade[rune](128)

// Whole returns the atom n.
func (s *Space) Whole(n int64) Array {
	if uint64(n) < uint64(len(smallWholes)) {
		return &smallWholes[n].Of
	}
	return s.wholes.next(s).of(n)
}

// Int returns the atom n.
func (s *Space) Int(n int) Array { return s.Whole(int64(n)) }

// Real returns the atom f, which is no exact whole number.
func (s *Space) Real(f float64) Array { return s.reals.next(s).of(f) }

// Number returns the atom n.
func (s *Space) Number(n number.Number) Array {
	whole, isExact := n.Exact()
	switch {
	case isExact:
		return s.Whole(whole)
	case n.IsReal():
		return s.Real(n.Real())
	}
	return Scalar(s, n.Complex())
}

// Numbers is array.Space.Numbers, by typed loops while the numbers are whole, and then while they are real.
func (s *Space) Numbers(shape []int, f func(i int) number.Number) Array {
	wholes := NewUnset[int64](s, shape)
	for i := range wholes.Atoms {
		s.Tick()
		n := f(i)
		whole, isExact := n.Exact()
		if !isExact {
			return s.realNumbers(shape, wholes.Atoms[:i], n, f)
		}
		wholes.Atoms[i] = whole
	}
	return wholes
}

// realNumbers goes on with Numbers, after some whole numbers and then one that is not.
func (s *Space) realNumbers(shape []int, wholes []int64, next number.Number, f func(i int) number.Number) Array {
	if Bound(wholes) >= number.ExactBelow {
		return s.Space.Numbers(shape, resumed(wholes, number.Whole, next, f))
	}
	reals := NewUnset[float64](s, shape)
	Cast(reals.Atoms[:len(wholes)], wholes)
	for i := len(wholes); ; i++ {
		if !next.IsReal() || !next.FitsFloat() {
			return s.Space.Numbers(shape, resumed(reals.Atoms[:i], number.Real, next, f))
		}
		reals.Atoms[i] = next.Real()
		if i+1 == reals.Len() {
			return reals
		}
		s.Tick()
		next = f(i + 1)
	}
}

// resumed is f, but for the results that it has already given: some stored ones, and then one more.
func resumed[T int64 | float64](stored []T, read func(T) number.Number, next number.Number, f func(i int) number.Number) func(i int) number.Number {
	return func(i int) number.Number {
		switch {
		case i < len(stored):
			return read(stored[i])
		case i == len(stored):
			return next
		}
		return f(i)
	}
}
