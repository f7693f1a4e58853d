package shortcut

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/store"
)

// An atomic verb takes atoms to atoms, and has no effects. A primitive one has typed
// loops, or else a formula with no cases, which serves for whole arrays as it does
// for atoms. So does the formula of a verb that is derived from atomic ones.

// atomicMonad is u y for a whole array.
func (q *quick) atomicMonad(y Array) Array {
	switch s := q.s; {
	case y.Kind() == array.Bits && y.Len() > 2 && !q.MonadOp.TakesBits():
		return s.attempt(func() Array { return s.fromTwo(y, q.u.Monad(s.IntList([]int{0, 1}))) })
	case q.MonadOp != nil:
		return q.MonadOp.Map(s.Space, s.m.Tolerance, y)
	default:
		return s.unrounded(func() Array { return q.cell(nil, y) })
	}
}

// atomicDyad is x u y for whole arrays that agree.
func (q *quick) atomicDyad(x, y Array) Array {
	if q.DyadOp == nil {
		return q.s.unrounded(func() Array { return q.cell(x, y) })
	}
	shape := x.Shape()
	if x.Rank() == 0 {
		shape = y.Shape()
	}
	return q.s.zipTyped(q.u, q.DyadOp, shape, loop.Source{Array: x, Times: 1}, loop.Source{Array: y, Times: 1})
}

// onAtoms is x op y for two numbers, or nil for other atoms.
func (s *Shortcuts) onAtoms(op *loop.Op, x, y Array) Array {
	a, _ := x.(*array.Of[int64])
	b, _ := y.(*array.Of[int64])
	if a != nil && b != nil && s.m.Tolerance == number.Default {
		if z, ok := op.Wholes(a.Atoms[0], b.Atoms[0]); ok {
			return s.Whole(z)
		}
	}
	if !x.Kind().IsNumeric() || !y.Kind().IsNumeric() {
		return nil
	}
	return s.Number(op.Number(s.m.Tolerance, array.NumberAt(x, 0), array.NumberAt(y, 0)))
}

// fromTwo is bits{two. If those two are bits as well, so is the result.
func (s *Shortcuts) fromTwo(bits, two Array) Array {
	switch [2]number.Number{array.NumberAt(two, 0), array.NumberAt(two, 1)} {
	case [2]number.Number{number.Zero, number.One}:
		return bits
	case [2]number.Number{number.One, number.Zero}, [2]number.Number{number.One, number.One}:
		return s.j.LeOrEq(bits, s.Number(array.NumberAt(two, 1)))
	}
	return s.from(bits, two)
}

// zipTyped applies a primitive between two streams of atoms, or returns nil.
func (s *Shortcuts) zipTyped(u *Verb, op *loop.Op, shape []int, x, y loop.Source) Array {
	if z := op.Zip(s.Space, s.m.Tolerance, shape, x, y); z != nil || u.Form != `=` && u.Form != `~:` {
		return z
	}
	z := store.New[uint8](s.Space, shape)
	s.Runs(z.Len(), 8, func(from, to int) {
		for i := from; i < to; i++ {
			if s.Equal(s.m.Tolerance, x.Array, i/x.Times%x.Len(), y.Array, i/y.Times%y.Len(), 1) == (u.Form == `=`) {
				z.Atoms[i] = 1
			}
		}
	})
	return z
}

// zip applies any atomic verb between two streams of atoms.
func (s *Shortcuts) zip(u *Verb, shape []int, x, y loop.Source) Array {
	if op := quickOf(u).DyadOp; op != nil {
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
		y.Array = loop.Atoms(y.Array).Move(s.Space, []int{y.Len(), y.Times}, func(i int) int { return i }, store.Alloc[int](s.Space, y.Times))
	}
	return s.Cycle(y.Array, shape)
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
			m[i], d[i] = quickOf(part).atomic.Monad, quickOf(part).atomic.Dyad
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

// pairCells ties so many axes: for an atomic v as two streams, and otherwise as one frame.
func (s *Shortcuts) pairCells(tied int, v *Verb, x, y Array) Array {
	a, b := x.Shape(), y.Shape()
	switch {
	case x.Len() == 0 || y.Len() == 0:
		return nil
	case !quickOf(v).atomic.Dyad && tied == 0:
		return s.attempt(func() Array { return s.allPairs(v, x, y) })
	case !quickOf(v).atomic.Dyad || tied > min(len(a), len(b)) || !slices.Equal(a[:tied], b[:tied]) || tied > 0 && s.Size(a[tied:]) > 1:
		return nil
	}
	return s.zip(v, slices.Concat(a, b[tied:]), loop.Source{Array: x, Times: s.Size(b[tied:])}, loop.Source{Array: y, Times: 1})
}

// allPairs is x v\y. It repeats the cells of both in one frame, unless that would take much memory.
func (s *Shortcuts) allPairs(v *Verb, x, y Array) Array {
	_, lv, rv := v.Inherited()
	left, right := framed{x, 0}.deeper(lv), framed{y, 0}.deeper(rv)
	frame := slices.Concat(left.frame(), right.frame())
	const most = 1 << 20
	if !isPure(v) || s.Size(frame) < 4 || s.Size(frame) > most/max(s.Size(left.cell()), s.Size(right.cell())) {
		return nil
	}
	index := store.Unset[int64](s.Space, s.Size(frame))
	meetings := s.Size(right.frame())
	for i := range index {
		index[i] = int64(i / meetings)
	}
	cells := s.View(x, store.ShapeOf(s.Size(left.frame()), left.cell()), 0)
	left = framed{loop.Atoms(cells).From(s.Space, frame, index), len(frame)}
	right = framed{s.Cycle(y, slices.Concat(frame, right.cell())), len(frame)}
	return s.dyadOn(v, left, right).Array
}
