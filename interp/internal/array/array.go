// Package array implements J's nouns: immutable arrays, each a shape and one flat typed slice. It also
// has the few basic operations that build an array from others.
package array

import (
	"strconv"
	"strings"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/word"
)

// Kind is how the atoms of an array are stored.
type Kind uint8

// The kinds. Each kind of number holds those before it.
const (
	Empty   Kind = iota // no atoms, and so no type
	Bits                // uint8, 0 or 1
	Ints                // int64
	Reals               // float64
	Complex             // complex128
	Chars               // rune
	Boxes               // Box
)

// IsNumeric reports whether an array of kind k holds nothing but numbers.
func (k Kind) IsNumeric() bool { return k <= Complex }

// String names the type that users see.
func (k Kind) String() string {
	switch k {
	case Chars:
		return "characters"
	case Boxes:
		return "boxes"
	}
	return "numbers"
}

// Atom is any of the ways to store an atom.
type Atom interface {
	uint8 | int64 | float64 | complex128 | rune | Box
}

// Box is a boxed array. The zero Box holds an empty list.
type Box struct {
	contents Array
	depth    int // the number of boxes within boxes inside this one
}

// Depth returns how deeply some boxes are nested: 0 if there are none, and 1 if none holds another.
func Depth(boxes []Box) (depth int) {
	for _, b := range boxes {
		depth = max(depth, b.depth+1)
	}
	return depth
}

// Open returns the contents of b.
func (b Box) Open() Array {
	if b.contents == nil {
		return EmptyList
	}
	return b.contents
}

// Array is a noun. Its one implementation is *Of.
type Array interface {
	Class() word.Class
	Kind() Kind
	Shape() []int
	Rank() int
	Len() int // the number of atoms

	// View returns the array of the given shape whose atoms start at offset.
	View(s *Space, shape []int, offset int) Array
	// Gather returns the array of the given shape made of the runs of size atoms
	// that index numbers. An index of -1 gives a run of fills.
	Gather(s *Space, shape []int, index []int, size int) Array
	// Cycle returns the array of the given shape made by repeating the atoms.
	Cycle(s *Space, shape []int) Array

	// put copies in the atoms of an array that is no wider.
	put(s *Space, offset int, from Array)
	// fill sets every atom to the fill.
	fill()
}

// Of is an array of atoms of type T. Only its maker may write to Atoms, and
// only while nobody else can see it.
type Of[T Atom] struct {
	Atoms []T
	shape []int
	kind  Kind
}

// Make returns the array that has the given shape and atoms. It keeps them both.
func Make[T Atom](shape []int, atoms []T) Of[T] {
	if len(atoms) == 0 {
		return Of[T]{shape: shape, kind: Empty}
	}
	return Of[T]{Atoms: atoms, shape: shape, kind: KindOf[T]()}
}

// EmptyList is i.0, which is also the empty string.
var EmptyList Array = &Of[uint8]{shape: []int{0}}

func (a *Of[T]) Class() word.Class { return word.Noun }
func (a *Of[T]) Kind() Kind        { return a.kind }
func (a *Of[T]) Shape() []int      { return a.shape }
func (a *Of[T]) Rank() int         { return len(a.shape) }
func (a *Of[T]) Len() int          { return len(a.Atoms) }

// KindOf returns the kind whose atoms are of type T.
func KindOf[T Atom]() Kind {
	switch any((*T)(nil)).(type) {
	case *uint8:
		return Bits
	case *int64:
		return Ints
	case *float64:
		return Reals
	case *complex128:
		return Complex
	case *rune:
		return Chars
	}
	return Boxes
}

// Items is #a: the length of the leading axis, or 1 for an atom.
func Items(a Array) int {
	if shape := a.Shape(); len(shape) > 0 {
		return shape[0]
	}
	return 1
}

// ItemShape is 1}.$a.
func ItemShape(a Array) []int { return a.Shape()[min(1, a.Rank()):] }

// Atoms returns the atoms of a, which must be characters or boxes as T says,
// unless there are none.
func Atoms[T rune | Box](a Array) []T {
	if of, ok := a.(*Of[T]); ok {
		return of.Atoms
	}
	if a.Kind() != Empty {
		panic(mismatch(a.Kind(), KindOf[T]()))
	}
	return nil
}

// NumberAt returns atom i of a, which must be a number.
func NumberAt(a Array, i int) number.Number {
	switch a := a.(type) {
	case *Of[int64]:
		return number.Whole(a.Atoms[i])
	case *Of[uint8]:
		return number.Whole(int64(a.Atoms[i]))
	case *Of[float64]:
		return number.Real(a.Atoms[i])
	case *Of[complex128]:
		return number.Complex(a.Atoms[i])
	}
	panic(mismatch(a.Kind(), Ints))
}

func mismatch(have, want Kind) *fault.Error {
	return fault.Domain.Because("found %v where %v are needed", have, want)
}

// Describe names a shape in a message.
func Describe(shape []int) string {
	if len(shape) == 0 {
		return "(an atom)"
	}
	lengths := make([]string, len(shape))
	for i, n := range shape {
		lengths[i] = strconv.Itoa(n)
	}
	return strings.Join(lengths, " ")
}
