package dictionary

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
)

// Rank derives u"n (spec/conjunctions.md#rank).
// The ranks do all the work. A custom tolerance passes through to u.
func (j *J) Rank(u *Verb, n Array) *Verb {
	return j.derive(`u"n`, &Verb{
		Ranks:     ranksOf(n),
		CellMonad: func(y Array) Array { return u.Monad(y) },
		CellDyad:  func(x, y Array) Array { return u.Dyad(x, y) },
		Tolerant:  u.Tolerant,
	}, u, n)
}

// insert is u/ y (spec/adverbs.md#insert).
// It is (0{y) u (1{y) u ... u _1{y.
func insert(j *J, u *Verb, y Array) Array {
	n := array.Items(y)
	if n == 0 {
		return shape(j, j.m.IntList(array.ItemShape(y)), ravel(j, j.Identity(u)))
	}
	z := j.m.Item(y, n-1)
	for item := range j.m.Backward(y, n-1) {
		z = u.Dyad(item, z)
	}
	return z
}

// scan is u\ y (spec/adverbs.md#scan).
// It is u/ of the first item, of the first two, and so on.
func scan(j *J, u *Verb, y Array) Array {
	n := array.Items(y)
	if n == 0 {
		return y
	}
	var z Array
	running := isAssociative(j, u, y)
	return j.m.Assemble([]int{n}, func(k int) Array {
		if running && k > 0 {
			z = u.Dyad(z, j.m.Item(y, k))
		} else {
			z = insert(j, u, j.m.Slice(y, 0, k+1))
		}
		return z
	})
}

// isAssociative reports whether u is + and no sum of items of y can be rounded, or u is
// *. and y is boolean. Each result of a scan then follows from the one before.
func isAssociative(j *J, u *Verb, y Array) bool {
	if y.Kind() != array.Bits && y.Kind() != array.Ints {
		return false
	}
	wholes := array.As[int64](j.m.Space, y)
	return u.Form == `+` && array.Bound(wholes) < math.MaxInt64/uint64(len(wholes)) ||
		u.Form == `*.` && slices.Min(wholes) >= 0 && slices.Max(wholes) <= 1
}

// Tie derives m..v (spec/conjunctions.md#dot).
// It is a rule of agreement, so the machine does the work, as it does for rank.
func (j *J) Tie(m Array, v *Verb) *Verb {
	checkRank(m, 0, "the number of axes to tie")
	tied := j.m.Counts(m)[0]
	return j.derive(`m..v`, &Verb{
		Ranks:    unbounded,
		CellDyad: func(x, y Array) Array { return j.m.Tie(tied, v, x, y) },
	}, m, v)
}

// PowerOf derives u..n (spec/conjunctions.md#dot).
// It gives a result for each atom of n, and a negative one applies the inverse.
func (j *J) PowerOf(u *Verb, n Array) *Verb {
	var inverse *Verb
	for atom := range j.m.Backward(ravel(j, n), n.Len()) {
		if !math.IsInf(at(atom).Real(), 0) {
			at(atom).Round()
		}
		if at(atom).Real() < 0 && inverse == nil {
			inverse = j.Inverse(u)
		}
	}
	each := j.m.NewVerb(&Verb{Ranks: ranks(inf, 0, inf), CellDyad: func(times, y Array) Array {
		if at(times).Real() < 0 {
			return repeat(j, inverse, number.Minus(number.Zero, at(times)), y)
		}
		return repeat(j, u, at(times), y)
	}})
	mu, _, _ := u.Inherited()
	return j.derive(`u..n`, &Verb{Ranks: ranks(mu, inf, inf), CellMonad: func(y Array) Array { return each.Dyad(n, y) }}, u, n)
}

// repeat applies u so many times or, for infinity, until a result matches the one before.
func repeat(j *J, u *Verb, times number.Number, y Array) Array {
	if !times.IsInfinite() {
		for range times.Int() {
			y = u.Monad(y)
		}
		return y
	}
	for {
		previous := y
		if y = u.Monad(y); holds(match(j, y, previous)) {
			return y
		}
	}
}

// tolerant holds the cases whose tolerance u|:n sets. It reaches the kernel's
// <. < and -: through their formulas.
var tolerant = map[string]machine.Cases{
	`=`: {Monad: true, Dyad: true}, `~:`: {Monad: true, Dyad: true},
	`<.`: {Monad: true}, `>.`: {Monad: true}, `{.`: {Monad: true},
	`<`: {Dyad: true}, `<:`: {Dyad: true}, `>`: {Dyad: true}, `>:`: {Dyad: true}, `-:`: {Dyad: true},
	`|`: {Dyad: true}, `+.`: {Dyad: true}, `*.`: {Dyad: true},
	`~.`: {Dyad: true}, `i.`: {Dyad: true}, `e.`: {Dyad: true}, `E.`: {Dyad: true},
}

// Custom derives u|:n (spec/conjunctions.md#custom).
// It is the primitive u, with n for the one setting that it has.
func (j *J) Custom(u *Verb, n Array) *Verb {
	checkRank(n, 0, "a custom setting")
	z, setting := &Verb{Ranks: u.Ranks, CellMonad: u.CellMonad, CellDyad: u.CellDyad}, at(n)
	switch cases, isTolerant := tolerant[u.Form]; {
	case isTolerant:
		t := number.Tolerance(setting.Real())
		if t < 0 || t >= 1 {
			panic(fault.Domain.Because("a tolerance must be at least 0 and less than 1, not %v", setting))
		}
		if cases.Monad {
			z.CellMonad = func(y Array) Array { return j.m.Tolerating(t, func() Array { return u.CellMonad(y) }) }
		}
		if cases.Dyad {
			z.CellDyad = func(x, y Array) Array { return j.m.Tolerating(t, func() Array { return u.CellDyad(x, y) }) }
		}
	case u.Form == `":`:
		digits := setting.Int()
		if digits < 1 || digits > 17 {
			panic(fault.Domain.Because("a number has from 1 to 17 digits to show, not %v", setting))
		}
		z.CellMonad = func(y Array) Array {
			return display.Format(j.m.Space, display.Style{Digits: digits, Boxes: j.m.Boxes}, y)
		}
	case u.Form == `o.`:
		if q := setting.Real(); q <= 0 || math.IsInf(q, 0) {
			panic(fault.Domain.Because("a quadrant cannot have %v units", setting))
		}
		z.CellDyad = func(x, y Array) Array {
			radians := j.Divide(j.PiTimes(j.Divide(y, n)), two)
			return j.Circular(x, radians)
		}
	default:
		panic(fault.Domain.Because(`only the tolerant primitives, ": and o. have a custom setting`))
	}
	return j.derive(`u|:n`, z, u, n)
}
