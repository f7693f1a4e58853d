package array

import "example.org/j90/interp/internal/number"

// header is the memory that an array takes beside its atoms and lengths.
const header = 64

// Wrap returns the array that has the given shape and atoms, and counts it against the memory limit.
func Wrap[T Atom](s *Space, shape []int, atoms []T) *Of[T] {
	a := Make(shape, atoms)
	Count(s, &a, header+8*len(shape))
	return &a
}

// New returns an array of zero atoms for its maker to fill in. It keeps shape.
func New[T Atom](s *Space, shape []int) *Of[T] { return Wrap(s, shape, Alloc[T](s, s.Size(shape))) }

// List returns the list of the given atoms, which it keeps.
func List[T Atom](s *Space, atoms []T) Array { return Wrap(s, []int{len(atoms)}, atoms) }

// Scalar returns an atom.
func Scalar[T Atom](s *Space, atom T) Array { return Wrap(s, nil, []T{atom}) }

// Constant returns an atom that belongs to no Space, and that all may share.
func Constant[T Atom](atom T) Array { return new(Make(nil, []T{atom})) }

// Zero and One are the truth values.
var Zero, One = Constant[int64](0), Constant[int64](1)

// Number returns the atom n.
func (s *Space) Number(n number.Number) Array {
	whole, exact := n.Exact()
	switch {
	case exact:
		return Scalar(s, whole)
	case n.IsReal():
		return Scalar(s, n.Real())
	}
	return Scalar(s, n.Complex())
}

// Int returns the atom n.
func (s *Space) Int(n int) Array { return Scalar(s, int64(n)) }

// Bool returns the atom 1 for true and 0 for false.
func (s *Space) Bool(b bool) Array {
	if b {
		return One
	}
	return Zero
}

// IntList returns a list of whole numbers.
func (s *Space) IntList(list []int) Array {
	z := New[int64](s, []int{len(list)})
	for i, n := range list {
		z.Atoms[i] = int64(n)
	}
	return z
}

// Ints returns the atoms of a, which must be whole numbers, as lengths, indices
// or counts. The caller may change the result.
func (s *Space) Ints(a Array) []int {
	z := Alloc[int](s, a.Len())
	for i := range z {
		s.Tick()
		z[i] = NumberAt(a, i).Int()
	}
	return z
}

// Numbers returns the array of the given shape whose atom i is f(i). It calls f
// once for each atom, in order.
func (s *Space) Numbers(shape []int, f func(i int) number.Number) Array {
	var z Array = New[int64](s, shape)
	for i := range z.Len() {
		s.Tick()
		n := f(i)
		if kind := kindOfNumber(n); kind > z.Kind() {
			z = s.widen(z, kind, i)
		}
		s.store(z, i, n)
	}
	return z
}

func kindOfNumber(n number.Number) Kind {
	if _, exact := n.Exact(); exact {
		return Ints
	}
	if n.IsReal() {
		return Reals
	}
	return Complex
}

// Text returns the list of the characters of text.
func (s *Space) Text(text string) Array {
	atoms := Alloc[rune](s, len(text))[:0]
	for _, r := range text {
		atoms = append(atoms, r)
	}
	return List(s, atoms)
}

// Characters returns the atoms of a, which must be characters, as a string.
func (s *Space) Characters(a Array) string {
	s.Afford(a.Len(), 1)
	return string(Atoms[rune](a))
}

// Boxed returns the array of the given shape whose atom i is a box of contents(i).
func (s *Space) Boxed(shape []int, contents func(i int) Array) Array {
	z := New[Box](s, shape)
	for i := range z.Atoms {
		s.Tick()
		z.Atoms[i] = s.Enclose(contents(i))
	}
	return z
}

// Opened returns the contents of atom i of a, or that atom if it is no box.
func (s *Space) Opened(a Array, i int) Array {
	if boxes, ok := a.(*Of[Box]); ok {
		return boxes.Atoms[i].Open()
	}
	return s.Cell(a, 0, i)
}

// Enclose puts a in a box.
func (s *Space) Enclose(a Array) Box {
	if a.Kind() == Boxes {
		return s.Box(a, Depth(Atoms[Box](a)))
	}
	return s.Box(a, 0)
}

// Box returns the box that holds a, whose own boxes have the given Depth.
func (s *Space) Box(a Array, depth int) Box {
	s.Nest(depth+1, "boxes")
	return Box{contents: a, depth: depth}
}

// blank returns an array of zero atoms of the given kind.
func (s *Space) blank(kind Kind, shape []int) Array {
	switch kind {
	case Ints:
		return New[int64](s, shape)
	case Reals:
		return New[float64](s, shape)
	case Complex:
		return New[complex128](s, shape)
	case Chars:
		return New[rune](s, shape)
	case Boxes:
		return New[Box](s, shape)
	}
	return New[uint8](s, shape)
}

// Fills returns an array of the given shape that holds the fill of like: spaces
// for characters, boxed empty lists for boxes, and otherwise zeros.
func (s *Space) Fills(like Array, shape []int) Array {
	z := s.blank(like.Kind(), shape)
	z.fill()
	return z
}

func (a *Of[T]) fill() {
	if text, ok := any(a).(*Of[rune]); ok {
		for i := range text.Atoms {
			text.Atoms[i] = ' '
		}
	}
}
