package shortcut

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/loop"
)

// An atomic verb takes atoms to atoms, and has no effects. A primitive one has typed
// loops, or else a formula with no cases, which serves for whole arrays as it does
// for atoms. So does the formula of a verb that is derived from atomic ones.

// quickenAtomic lets an atomic verb take whole arrays at once.
func (s *Shortcuts) quickenAtomic(u *Verb) {
	u.Atomic = isAtomic(u)
	if u.Atomic.Monad {
		s.atomicMonad(u, loop.Monad(u.Form))
	}
	if dyad := u.CellDyad; u.Atomic.Dyad {
		u.FramedDyad = func(x, y Array) Array {
			return s.took(u.Form, "atoms x y", s.unrounded(func() Array { return dyad(x, y) }))
		}
		if op := loop.Dyad(u.Form); op != nil {
			s.typedDyad(u, op)
		}
	}
}

func (s *Shortcuts) atomicMonad(u *Verb, op *loop.Op) {
	definition := u.CellMonad
	u.FramedMonad = func(y Array) (z Array) {
		switch {
		case y.Kind() == array.Bits && y.Len() > 2:
			z = s.attempt(func() Array { return s.fromTwo(y, u.Monad(s.IntList([]int{0, 1}))) })
		case op != nil:
			z = op.Map(s.Space, s.Tolerance, y)
		default:
			z = s.unrounded(func() Array { return definition(y) })
		}
		return s.took(u.Form, "atoms y", z)
	}
	if op != nil {
		u.CellMonad = func(y Array) Array {
			if y.Kind().IsNumeric() {
				return s.Number(op.Number(s.Tolerance, number.Zero, array.NumberAt(y, 0)))
			}
			return definition(y)
		}
	}
}

// fromTwo is bits{two. If those two are bits as well, so is the result.
func (s *Shortcuts) fromTwo(bits, two Array) Array {
	switch [2]number.Number{array.NumberAt(two, 0), array.NumberAt(two, 1)} {
	case [2]number.Number{number.Zero, number.One}:
		return bits
	case [2]number.Number{number.One, number.Zero}, [2]number.Number{number.One, number.One}:
		return s.j.LeOrEq(bits, s.Item(two, 1))
	}
	return s.from(bits, two)
}

func (s *Shortcuts) typedDyad(u *Verb, op *loop.Op) {
	definition := u.CellDyad
	u.OnWholes = op.OnWholes()
	u.CellDyad = func(x, y Array) Array {
		if a, ok := x.(*array.Of[int64]); ok {
			if b, ok := y.(*array.Of[int64]); ok {
				if z, ok := op.Wholes(s.Tolerance, a.Atoms[0], b.Atoms[0]); ok {
					return s.Whole(z)
				}
			}
		}
		if x.Kind().IsNumeric() && y.Kind().IsNumeric() {
			return s.Number(op.Number(s.Tolerance, array.NumberAt(x, 0), array.NumberAt(y, 0)))
		}
		return definition(x, y)
	}
	u.FramedDyad = func(x, y Array) Array {
		shape := x.Shape()
		if x.Rank() == 0 {
			shape = y.Shape()
		}
		return s.took(u.Form, "atoms x y", s.zipTyped(u, op, shape, loop.Source{Array: x, Times: 1}, loop.Source{Array: y, Times: 1}))
	}
}

// zipTyped applies a primitive between two streams of atoms, or returns nil.
func (s *Shortcuts) zipTyped(u *Verb, op *loop.Op, shape []int, x, y loop.Source) Array {
	if z := op.Zip(s.Space, s.Tolerance, shape, x, y); z != nil || u.Form != `=` && u.Form != `~:` {
		return z
	}
	z := array.New[uint8](s.Space, shape)
	s.Runs(z.Len(), 8, func(from, to int) {
		for i := from; i < to; i++ {
			if s.Equal(s.Tolerance, x.Array, i/x.Times%x.Len(), y.Array, i/y.Times%y.Len(), 1) == (u.Form == `=`) {
				z.Atoms[i] = 1
			}
		}
	})
	return z
}

// zip applies any atomic verb between two streams of atoms.
func (s *Shortcuts) zip(u *Verb, shape []int, x, y loop.Source) Array {
	if op := loop.Dyad(u.Form); op != nil {
		return s.zipTyped(u, op, shape, x, y)
	}
	return u.Dyad(s.spread(shape, x), s.spread(shape, y))
}

// spread returns the array of the given shape that holds the start of a stream. An
// atom serves as it is.
func (s *Shortcuts) spread(shape []int, y loop.Source) Array {
	if y.Rank() == 0 {
		return y.Array
	}
	if y.Times > 1 {
		y.Array = loop.Atoms(s.Space, y.Array).Move([]int{y.Len(), y.Times}, func(i int) int { return i }, array.Alloc[int](s.Space, y.Times))
	}
	return y.Cycle(s.Space, shape)
}

// isAtomic reports whether the monad and the dyad of u are atomic.
func isAtomic(u *Verb) machine.Cases {
	monad := u.CellMonad != nil && u.Ranks.Monad == 0
	dyad := u.CellDyad != nil && u.Ranks.Left == 0 && u.Ranks.Right == 0
	if u.Operands == nil {
		return machine.Cases{Monad: monad && u.Form != ">" && u.Form != "?", Dyad: dyad && u.Form != "?"}
	}
	var m, d [3]bool // for each operand; a noun counts if it is an atom
	for i, part := range u.Operands {
		switch part := part.(type) {
		case *Verb:
			m[i], d[i] = part.Atomic.Monad, part.Atomic.Dyad
		case Array:
			m[i], d[i] = part.Rank() == 0, part.Rank() == 0
		}
	}
	switch u.Form {
	case `u~`:
		monad, dyad = d[0], d[0]
	case `m&v`, `u&n`:
		monad, dyad = d[0] && d[1], false
	case `u&v`:
		monad, dyad = m[0] && m[1], d[0] && m[1]
	case `u@v`:
		monad, dyad = m[0] && m[1], m[0] && d[1]
	case `(u v)`:
		monad, dyad = d[0] && m[1], d[0] && m[1]
	case `(f g h)`:
		monad, dyad = m[0] && d[1] && m[2], d[0] && d[1] && d[2]
	case `u"n`, `u:.v`:
		monad, dyad = monad && m[0], dyad && d[0]
	case `u|:n`:
		monad, dyad = false, dyad && d[0]
	case `u..n`: // the inverse of u might be anything, and each atom has its own limit
		monad = m[0] && m[1] && 0 <= operand(u, 1) && operand(u, 1) < math.MaxInt
	case `u"v`:
		return u.Atomic
	default:
		monad, dyad = false, false
	}
	return machine.Cases{Monad: monad, Dyad: dyad}
}

// outerProduct is x u\y, and tie is x m..v y.
func outerProduct(s *Shortcuts, u *Verb, x, y Array) Array { return s.pairCells(0, u.Operand(0), x, y) }
func tie(s *Shortcuts, u *Verb, x, y Array) Array {
	return s.pairCells(s.Ints(u.Operands[0].(Array))[0], u.Operand(1), x, y)
}

// pairCells ties so many axes for an atomic v, as two streams.
func (s *Shortcuts) pairCells(tied int, v *Verb, x, y Array) Array {
	a, b := x.Shape(), y.Shape()
	if !v.Atomic.Dyad || x.Len() == 0 || y.Len() == 0 || tied > min(len(a), len(b)) || !slices.Equal(a[:tied], b[:tied]) ||
		tied > 0 && s.Size(a[tied:]) > 1 {
		return nil
	}
	return s.zip(v, slices.Concat(a, b[tied:]), loop.Source{Array: x, Times: s.Size(b[tied:])}, loop.Source{Array: y, Times: 1})
}
