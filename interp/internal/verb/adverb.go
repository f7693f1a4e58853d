package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
)

// cross is u~. See spec/adverbs.md#both.
//
//	u~y     is  y u y
//	x u~y   is  y u x
func (j *J) cross(u *Verb) *Verb {
	_, lu, ru := u.ranks()
	return &Verb{
		Ranks: Ranks{max(lu, ru), ru, lu},
		monad: func(y Array) Array { return j.Dyad(u, y, y) },
		dyad:  func(x, y Array) Array { return j.Dyad(u, y, x) },
	}
}

// insert is u/. See spec/adverbs.md#insert.
//
//	u/y     is  (0{y) u (1{y) u ... u _1{y
//	x u/y   is  u/x{.k}.y, for each k in i.1+(#y)-x
func (j *J) insert(u *Verb) *Verb {
	over := &Verb{Ranks: Ranks{Unbounded, 0, Unbounded}}
	over.monad = func(y Array) Array {
		n := array.Items(y)
		if n == 0 {
			return j.identity(u).Cycle(j.Space, array.ItemShape(y))
		}
		j.Afford(n, 1)
		z := j.Item(y, n-1)
		for i := n - 2; i >= 0; i-- {
			z = j.Dyad(u, j.Item(y, i), z)
		}
		return z
	}
	over.dyad = func(x, y Array) Array {
		width, n := j.counts(x)[0], array.Items(y)
		if width > n {
			panic(fault.Domain.Because("there is no window of %v items among %d", array.NumberAt(x, 0), n))
		}
		return j.Assemble([]int{1 + n - width}, func(k int) Array { return over.monad(j.Slice(y, k, width)) })
	}
	return over
}

// identity returns the identity element of u.
func (j *J) identity(u *Verb) Array {
	switch u.Form {
	case `u~`, `u"n`, `u:.v`, `u|:n`:
		return j.identity(u.operand(0))
	case `u"v`:
		return j.Monad(j.inverse(u.operand(1)), j.identity(u.operand(0)))
	}
	if u.identity == nil {
		panic(fault.Domain.Because("there are no items, and %s has no identity", display.Brief(j.Space, u)))
	}
	return u.identity
}

// scan is u\. See spec/adverbs.md#scan.
//
//	u\y     is  u/k{.y, for each k in 1+i.#y
//	x u\y   is  x 0..u y
func (j *J) scan(u *Verb) *Verb {
	over := j.adverb(u, "/")
	return &Verb{
		Ranks: unbounded,
		monad: func(y Array) Array {
			if array.Items(y) == 0 {
				return y
			}
			return j.Assemble([]int{array.Items(y)}, func(k int) Array { return j.applyMonad(over, j.Slice(y, 0, k+1)) })
		},
		dyad: j.tie(array.Zero, u).dyad,
	}
}

// mergeBy is u}. See spec/adverbs.md#merge.
//
//	u}y     is  (u i.1}.$y)}y
//	x u}y   is  y, with x at the ravel positions u i.$y
func (j *J) mergeBy(u *Verb) *Verb {
	return &Verb{
		Ranks: unbounded,
		monad: func(y Array) Array { return j.mergeItems(j.Monad(u, j.monad("i.", j.IntList(array.ItemShape(y)))), y) },
		dyad:  func(x, y Array) Array { return j.amend(x, j.Monad(u, j.monad("i.", j.shapeOf(y))), y) },
	}
}

// mergeAt is m}. See spec/adverbs.md#merge.
//
//	m}y     takes each atom from the item that m names there
//	x m}y   is  x m&{}y
func (j *J) mergeAt(m Array) *Verb {
	return &Verb{
		Ranks: unbounded,
		monad: func(y Array) Array { return j.mergeItems(m, y) },
		dyad:  func(x, y Array) Array { return j.amend(x, j.dyad(m, "{", j.monad("i.", j.shapeOf(y))), y) },
	}
}

// mergeItems is m}y.
//
//	((m*#,m)+i.$m){,y
func (j *J) mergeItems(m, y Array) Array {
	checkShape(m, array.ItemShape(y), "the choice of items")
	index := j.indices(m, array.Items(y))
	for k := range index {
		index[k] = index[k]*len(index) + k
	}
	return y.Gather(j.Space, m.Shape(), index, 1)
}

// amend returns y with the atoms of x at the given positions of its ravel. The
// shape of x is a suffix of theirs, and x is repeated to suit. Where a position is
// repeated, the last atom for it stays.
func (j *J) amend(x, positions, y Array) Array {
	checkShape(x, positions.Shape()[max(positions.Rank()-x.Rank(), 0):], "the atoms to merge")
	if positions.Len() == 0 {
		return y
	}
	index := j.Range(x.Len(), y.Len()) // into (,x),,y
	for k, position := range j.indices(positions, y.Len()) {
		index[position] = k % x.Len()
	}
	return j.chain(j.ravel(x), j.ravel(y)).Gather(j.Space, y.Shape(), index, 1)
}

// checkShape raises a rank error or a length error unless a has the given shape.
func checkShape(a Array, shape []int, what string) {
	if class := fault.Length; !slices.Equal(a.Shape(), shape) {
		if a.Rank() != len(shape) {
			class = fault.Rank
		}
		panic(class.Because("%s must have the shape %s, not %s", what, array.Describe(shape), array.Describe(a.Shape())))
	}
}
