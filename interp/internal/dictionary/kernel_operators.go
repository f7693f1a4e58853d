package dictionary

import (
	"math"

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
		Ranks:    ranksOf(n),
		Monad:    func(y Array) Array { return u.Of(y) },
		Dyad:     func(x, y Array) Array { return u.Of(x, y) },
		Tolerant: u.Tolerant,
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
		z = u.Of(item, z)
	}
	return z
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
	each := j.Rank(j.dyad(func(j *J, times, y Array) Array {
		if at(times).Real() < 0 {
			return repeat(j, inverse, number.Minus(number.Zero, at(times)), y)
		}
		return repeat(j, u, at(times), y)
	}), j.noun("0 _"))
	mu, _, _ := u.Inherited()
	return j.derive(`u..n`, &Verb{Ranks: ranks(mu, inf, inf), Monad: func(y Array) Array { return each.Of(n, y) }}, u, n)
}

// repeat applies u so many times or, for infinity, until a result matches the one before.
func repeat(j *J, u *Verb, times number.Number, y Array) Array {
	if !times.IsInfinite() {
		for range times.Int() {
			y = u.Of(y)
		}
		return y
	}
	for {
		previous := y
		if y = u.Of(y); holds(match(j, y, previous)) {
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
	z, setting := &Verb{Ranks: u.Ranks, Monad: u.Monad, Dyad: u.Dyad}, at(n)
	switch cases, isTolerant := tolerant[u.Form]; {
	case isTolerant:
		t := number.Tolerance(setting.Real())
		if t < 0 || t >= 1 {
			panic(fault.Domain.Because("a tolerance must be at least 0 and less than 1, not %v", setting))
		}
		if cases.Monad {
			z.Monad = func(y Array) Array { return j.m.Tolerating(t, func() Array { return u.Monad(y) }) }
		}
		if cases.Dyad {
			z.Dyad = func(x, y Array) Array { return j.m.Tolerating(t, func() Array { return u.Dyad(x, y) }) }
		}
	case u.Form == `":`:
		digits := setting.Int()
		if digits < 1 || digits > 17 {
			panic(fault.Domain.Because("a number has from 1 to 17 digits to show, not %v", setting))
		}
		z.Monad = func(y Array) Array {
			return display.Format(j.m.Space, display.Style{Digits: digits, Boxes: j.m.Boxes}, y)
		}
	case u.Form == `o.`:
		if q := setting.Real(); q <= 0 || math.IsInf(q, 0) {
			panic(fault.Domain.Because("a quadrant cannot have %v units", setting))
		}
		z.Dyad = func(x, y Array) Array { return j.Circular.Of(x, j.Divide.Of(j.PiTimes.Of(j.Divide.Of(y, n)), two)) }
	default:
		panic(fault.Domain.Because(`only the tolerant primitives, ": and o. have a custom setting`))
	}
	return j.derive(`u|:n`, z, u, n)
}
