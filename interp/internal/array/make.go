package array

import (
	"unsafe"

	"example.org/j90/interp/internal/number"
)

// header is the memory that an array takes beside its atoms and lengths.
const header = 64

// New returns an array of zero atoms for its maker to fill in. It keeps shape.
func New[T Atom](s *Space, shape []int) *Of[T] {
	n := s.Size(shape)
	if n == 0 || n > few || KindOf[T]() == Boxes {
		return wrap(s, shape, Alloc[T](s, n))
	}
	z := new(struct { // one block costs less than two
		Of[T]
		atoms [few]T
	})
	Count(s, z, int(unsafe.Sizeof(*z))+8*len(shape))
	z.Atoms, z.shape, z.kind = z.atoms[:n:n], shape, KindOf[T]()
	return &z.Of
}

// few is the most atoms that share one block with their array.
const few = 8

// List returns the list of the given atoms, which it keeps.
func List[T Atom](s *Space, atoms []T) Array { return wrap(s, []int{len(atoms)}, atoms) }

func wrap[T Atom](s *Space, shape []int, atoms []T) *Of[T] {
	a := &Of[T]{Atoms: atoms, shape: shape, kind: kindOf[T](len(atoms))}
	Count(s, a, header+8*len(shape))
	return a
}

// Scalar returns an atom.
func Scalar[T Atom](s *Space, atom T) Array {
	z := new(single[T])
	Count(s, z, header+16)
	return z.of(atom, kindOf[T](1))
}

// Pair returns a list of two atoms.
func Pair[T Atom](s *Space, first, second T) Array {
	z := &struct {
		Of[T]
		atoms [2]T
	}{atoms: [2]T{first, second}}
	Count(s, z, header+48)
	z.Atoms, z.shape, z.kind = z.atoms[:], Integers[2].Shape(), KindOf[T]()
	return &z.Of
}

// single is an array of one atom, in one block with that atom.
type single[T Atom] struct {
	Of[T]
	atom [1]T
}

func (z *single[T]) of(atom T, kind Kind) Array {
	z.atom[0], z.Atoms, z.kind = atom, z.atom[:], kind
	return &z.Of
}

// batch is room for the next few atoms. Programs make so many that it pays to
// allocate them together.
type batch[T Atom] []single[T]

func (b *batch[T]) next(s *Space) *single[T] {
	if len(*b) == 0 {
		*b = Alloc[single[T]](s, 8)
	}
	z := &(*b)[0]
	*b = (*b)[1:]
	return z
}

// Whole returns the atom n.
func (s *Space) Whole(n int64) Array {
	if 0 <= n && n < int64(len(small)) {
		return small[n]
	}
	return s.wholes.next(s).of(n, Ints)
}

// small holds the commonest atoms, ready made.
var small = func() (atoms [1024]Array) {
	block := new([len(atoms)]single[int64])
	for n := range atoms {
		atoms[n] = block[n].of(int64(n), Ints)
	}
	return atoms
}()

// Integers holds i.n, ready made, for each small n.
var Integers = func() (lists [64]Array) {
	var atoms []int64
	for n := range lists {
		lists[n], atoms = &Of[int64]{Atoms: atoms[:n:n], shape: []int{n}, kind: kindOf[int64](n)}, append(atoms, int64(n))
	}
	lists[0] = EmptyList
	return lists
}()

// Zero and One are the truth values.
var Zero, One = small[0], small[1]

// Constant returns an atom that belongs to no Space, and that all may share.
func Constant[T Atom](atom T) Array { return &Of[T]{Atoms: []T{atom}, kind: kindOf[T](1)} }

// Number returns the atom n.
func (s *Space) Number(n number.Number) Array {
	whole, exact := n.Exact()
	switch {
	case exact:
		return s.Whole(whole)
	case n.IsReal():
		return s.reals.next(s).of(n.Real(), Reals)
	}
	return Scalar(s, n.Complex())
}

// Int returns the atom n.
func (s *Space) Int(n int) Array { return s.Whole(int64(n)) }

// Bool returns the atom 1 for true and 0 for false.
func (s *Space) Bool(b bool) Array { return s.Number(number.Boolean(b)) }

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
	whole, _ := a.(*Of[int64])
	for i := range z {
		if whole != nil && whole.Atoms[i] == int64(int32(whole.Atoms[i])) {
			z[i] = int(whole.Atoms[i])
		} else {
			s.Tick()
			z[i] = NumberAt(a, i).Int()
		}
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
	} else if n.IsReal() {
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
	if s.Keep(a); a.fellows() > 0 {
		a = s.Join(a.Shape(), a)
	}
	return s.boxOf(s.detached(a))
}

func (s *Space) boxOf(a Array) Box {
	b := Box{contents: a}
	if boxes, ok := a.(*Of[Box]); ok {
		for _, inner := range boxes.Atoms {
			b.depth = max(b.depth, inner.depth+1)
		}
	}
	s.Nest(b.depth+1, "boxes")
	return b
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
