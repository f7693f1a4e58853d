package shortcut

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/linear"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/search"
	"example.org/j90/interp/internal/shortcut/store"
)

func onItems(s *Shortcuts, u *Verb, y Array) Array { return s.alongItems(u, framed{y, 0}) }

// sort is x/:y or x\:y where a list is its own key.
func sort(s *Shortcuts, u *Verb, x, y Array) Array {
	if ints, ok := y.(*array.Of[int64]); ok && x == y && y.Rank() == 1 {
		return search.Sort(s.Space, ints.Atoms, u.Form == `\:`)
	} else if text, ok := y.(*array.Of[rune]); ok && x == y && y.Rank() == 1 {
		return search.Sort(s.Space, text.Atoms, u.Form == `\:`)
	}
	return nil
}

// alongItems is u/, u\ or a grade, on the items of every cell of y at once.
func (s *Shortcuts) alongItems(self *Verb, y framed) Array {
	cell := y.cell()
	switch {
	case len(cell) == 0 && self.Form == `u/`:
		return y.Array
	case y.Len() == 0 || len(cell) == 0:
		return nil
	case self.Operands == nil:
		return search.Grade(s.Space, y.Array, y.axes, self.Form == `\:`)
	}
	u := self.Operand(0)
	for u.Form == `u~` && slices.Contains([]string{`+`, `*`, `<.`, `>.`}, u.Operand(0).Form) {
		u = u.Operand(0)
	}
	switch op := quickOf(u).DyadOp; {
	case op != nil && self.Form == `u\`:
		return op.Scan(s.Space, y.Array, y.axes)
	case self.Form == `u\` && u.Form == `{:`:
		return y.Array
	case self.Form == `u\` && u.Form == `}:` && y.axes == 0:
		return s.Cycle(s.Item(y.Array, 0), cell)
	case self.Form == `u\` && u.Form == `u&v` && y.axes == 0:
		return s.attempt(func() Array { return s.scanAfter(u.Operand(0), u.Operand(1), y.Array) })
	case self.Form == `u\`:
	case op != nil:
		return op.Fold(s.Space, y.Array, y.axes)
	case u.Form == "," && len(cell) > 1:
		return s.view(y.Array, slices.Concat(y.frame(), []int{cell[0] * cell[1]}, cell[2:])...)
	case u.Form == "," && cell[0] > 1:
		return y.Array
	case u.Form == ";" && cell[0] > 1 && y.Kind() != array.Boxes:
		return s.monadWithin(s.j.Verb(`<`), framed{y.Array, y.axes + 1})
	}
	return nil
}

// scanAfter is u&v\y as u\v y, but for its first item, where v leaves alone all that u makes of v y.
func (s *Shortcuts) scanAfter(u, v *Verb, y Array) Array {
	if !quickOf(v).atomic.Monad {
		return nil
	}
	w := v.Monad(y)
	picks := (u.Form == `<.` || u.Form == `>.`) && s.Equal(0, w, 0, v.Monad(w), 0, w.Len())
	isClosed := slices.Contains([]string{`+`, `*`, `+.`, `*.`}, u.Form) && slices.Contains([]string{`|`, `+`, `<.`, `>.`}, v.Form) && w.Kind() <= array.Ints
	if !picks && !isClosed {
		return nil
	} else if z := s.j.Scan(u).Monad(w); picks || z.Kind() <= array.Ints {
		return s.Join(y.Shape(), s.Item(y, 0), s.Slice(z, 1, array.Items(y)-1))
	}
	return nil
}

// wayInsert is x u/y. For an atomic u it joins all the windows at once, as x copies
// of y, each shifted by one more item.
func wayInsert(s *Shortcuts, self *Verb, x, y Array) Array {
	u, width := self.Operand(0), s.Counts(x)[0]
	windows := 1 + array.Items(y) - width
	if windows < 1 {
		return nil
	}
	if quickOf(u).atomic.Dyad && y.Len() > 0 && width > 1 && windows >= 4 {
		if z := s.unrounded(func() Array { return s.shifted(u, width, windows, y) }); z != nil {
			return z
		}
	}
	return s.Assemble([]int{windows}, func(k int) Array { return quickOf(self).cell(nil, s.Slice(y, k, width)) })
}

func (s *Shortcuts) shifted(u *Verb, width, windows int, y Array) (z Array) {
	ints, _ := y.(*array.Of[int64])
	switch op := quickOf(u).DyadOp; {
	case u.Form == `+` && width > 4 && (y.Kind() == array.Bits || ints != nil && store.Bound(ints.Atoms) < 1<<60/uint64(y.Len())):
		sums := s.j.Chain(array.Zero, op.Scan(s.Space, y, 0))
		return s.j.Minus(s.Slice(sums, width, windows), s.Slice(sums, 0, windows))
	case op != nil:
		z = op.Window(s.Space, width, y)
	}
	if z == nil {
		z = s.Slice(y, width-1, windows)
		for k := width - 2; k >= 0; k-- {
			z = u.Dyad(s.Slice(y, k, windows), z)
		}
	}
	return z
}

// dotProd is x u..v y for atomic verbs, without holding all the outer products at once.
func dotProd(s *Shortcuts, self *Verb, x, y Array) Array {
	u, v := self.Operand(0), self.Operand(1)
	switch {
	case !quickOf(v).atomic.Dyad || x.Len() == 0 || y.Len() == 0 || x.Rank() == 0 || y.Rank() == 0 || x.Shape()[x.Rank()-1] != array.Items(y):
		return nil
	case y.Rank() == 1 && (quickOf(u).atomic.Dyad || x.Rank() == 1):
		return s.attempt(func() Array { return s.dyadWithin(self, framed{x, x.Rank() - 1}, framed{y, 0}) })
	case !quickOf(u).atomic.Dyad:
		return nil
	}
	if a, b := quickOf(u).DyadOp, quickOf(v).DyadOp; a != nil && b != nil {
		if z := loop.Product(s.Space, a, b, x, y); z != nil {
			return z
		}
	}
	to := s.Range(1, x.Rank())
	to[len(to)-1] = 0
	x, outer := s.moveAxes(to, x), s.j.Scan(v)
	return s.attempt(func() (z Array) {
		var large, inexact bool // in one array with the others, a large whole product would be rounded
		for k := array.Items(y) - 1; k >= 0; k-- {
			product := outer.Dyad(s.Item(x, k), s.Item(y, k))
			ints, _ := product.(*array.Of[int64])
			large, inexact = large || ints != nil && store.Bound(ints.Atoms) >= number.ExactBelow, inexact || product.Kind() > array.Ints
			if large && inexact {
				return nil
			} else if z == nil {
				z = product
			} else {
				z = u.Dyad(product, z)
			}
		}
		return z
	})
}

// matrixInv is %.y with no identity, which for a tall y would be far larger than the result.
func matrixInv(s *Shortcuts, _ *Verb, y Array) Array {
	if y.Rank() == 0 || y.Len() == 0 || !y.Kind().IsNumeric() || y.Len()/array.Items(y) > array.Items(y) {
		return nil
	}
	return linear.Inverse(s.m.Space, s.j.Table(y))
}

// det is -..*y for a square y too large to expand by minors.
func det(s *Shortcuts, self *Verb, y Array) Array {
	const expanded = 6
	n := array.Items(y)
	if self.Operand(0).Form != "-" || self.Operand(1).Form != "*" || y.Rank() != 2 || y.Shape()[1] != n || n <= expanded || !y.Kind().IsNumeric() {
		return nil
	}
	return linear.Determinant(s.m.Space, y)
}
