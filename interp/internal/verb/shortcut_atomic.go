package verb

import (
	"slices"

	"example.org/j90/interp/internal/loop"
)

// addAtomicShortcuts lets an atomic verb take whole arrays at once.
func (j *J) addAtomicShortcuts(u *Verb) {
	u.atomicMonad, u.atomicDyad = isAtomic(u)
	monad, dyad := u.monad, u.dyad
	if u.Operands == nil {
		if typed := loop.Monad(u.Form); typed != nil {
			monad = monadOr(func(y Array) Array { return typed(j.Space, y) }, monad)
		}
		if typed := loop.Dyad(u.Form); typed != nil {
			dyad = dyadOr(func(x, y Array) Array { return typed.Apply(j.Space, x, y) }, dyad)
		}
	}
	if u.atomicMonad {
		u.framedMonad = func(y Array) Array { return j.unrounded(u, func() Array { return monad(y) }) }
	}
	if u.atomicDyad {
		u.framedDyad = func(x, y Array) Array {
			agree(split(x, 0), split(y, 0))
			return j.unrounded(u, func() Array { return dyad(x, y) })
		}
	}
}

// unrounded returns the result of f, or nil if on the way a derived verb put
// large whole numbers in one array with fractions. Atom by atom they stay exact.
func (j *J) unrounded(u *Verb, f func() Array) Array {
	before := j.Roundings
	if z := f(); j.Roundings == before || u.Operands == nil {
		return z
	}
	return nil
}

// isAtomic reports whether the monad and the dyad of u are atomic.
func isAtomic(u *Verb) (monad, dyad bool) {
	monad = u.monad != nil && u.Ranks.Monad == 0
	dyad = u.dyad != nil && u.Ranks.Left == 0 && u.Ranks.Right == 0
	if u.Operands == nil {
		return monad && u.Form != ">" && u.Form != "?", dyad && u.Form != "?"
	}
	var m, d [3]bool // for each operand; a noun counts if it is an atom
	for i, operand := range u.Operands {
		switch operand := operand.(type) {
		case *Verb:
			m[i], d[i] = operand.atomicMonad, operand.atomicDyad
		case Array:
			m[i], d[i] = operand.Rank() == 0, operand.Rank() == 0
		}
	}
	switch u.Form {
	case `u~`:
		return d[0], d[0]
	case `m&v`, `u&n`:
		return d[0] && d[1], false
	case `u&v`:
		return m[0] && m[1], d[0] && m[1]
	case `u@v`:
		return m[0] && m[1], m[0] && d[1]
	case `(u v)`:
		return d[0] && m[1], d[0] && m[1]
	case `(f g h)`:
		return m[0] && d[1] && m[2], d[0] && d[1] && d[2]
	case `u"n`, `u|:n`:
		return monad && m[0], dyad && d[0]
	}
	return false, false
}

// tableByRows is x u\y for an atomic u: one whole y for each atom of x.
func (j *J) tableByRows(u *Verb) dyad {
	return func(x, y Array) Array {
		switch {
		case !u.atomicDyad || x.Len() == 0 || y.Len() == 0:
			return nil
		case x.Rank() == 0 || y.Rank() == 0:
			return j.Dyad(u, x, y)
		}
		if typed := loop.Dyad(u.Form); typed != nil {
			if z := typed.Table(j.Space, x, y); z != nil {
				return z
			}
		}
		j.Afford(j.Size(slices.Concat(x.Shape(), y.Shape())), 1)
		return j.eachCell(split(x, 0), func(x Array) Array { return j.Dyad(u, x, y) })
	}
}
