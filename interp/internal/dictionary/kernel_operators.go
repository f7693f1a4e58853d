package dictionary

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Rank derives u"n (spec/conjunctions.md#rank).
// The ranks do all the work. A custom tolerance passes through to u.
func (j *J) Rank(u *Verb, n Array) *Verb {
	return j.derive(`u"n`, &Verb{
		Ranks:          ranksOf(n),
		CellMonad:      u.Monad,
		CellDyad:       u.Dyad,
		KeepsTolerance: u.KeepsTolerance,
	}, u, n)
}

// insert is u/ y (spec/adverbs.md#insert).
// It is (0{y) u (1{y) u ... u _1{y.
func insert(j *J, u *Verb, y Array) Array {
	n := array.Items(y)
	if n == 0 {
		return shape(j, j.m.IntList(array.ItemShape(y)), ravel(j, j.Identity(u)))
	}
	j.m.Afford(n, 1) // or else countless empty items would take for ever
	z := j.m.Item(y, n-1)
	for i := n - 2; i >= 0; i-- {
		z = u.Dyad(j.m.Item(y, i), z)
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
	if mayRun(u, y) {
		return running(j, u, y)
	}
	return j.m.Assemble([]int{n}, func(last int) Array {
		prefix := j.m.Slice(y, 0, last+1)
		return insert(j, u, prefix)
	})
}

// running gives the scan as a running total: each result is the one before, u the next item.
//
// This is the dictionary's one concession to speed. The paper defines i.y by +\ of ones, and the
// Dictionary defines x i.y by *.\ of booleans. Nearly every other definition rests on those two,
// and with each prefix worked out anew they would be too slow to use.
func running(j *J, u *Verb, y Array) Array {
	total := j.m.Item(y, 0)
	return j.m.Assemble([]int{array.Items(y)}, func(i int) Array {
		if i > 0 {
			total = u.Dyad(total, j.m.Item(y, i))
		}
		return total
	})
}

// mayRun reports whether a running total is sure to give the very same scan. It is
// for + on whole numbers whose sums all fit in 64 bits, and for *. on booleans.
func mayRun(u *Verb, y Array) bool {
	switch u.Form {
	case `+`:
		bound := math.MaxInt64 / int64(max(y.Len(), 1))
		return areWholes(y, -bound, bound)
	case `*.`:
		return areWholes(y, 0, 1)
	}
	return false
}

// areWholes reports whether y has atoms, and all are exact whole numbers from low to high.
func areWholes(y Array, low, high int64) bool {
	if y.Len() == 0 || !y.Kind().IsNumeric() {
		return false
	}
	for i := range y.Len() {
		n, isExact := array.NumberAt(y, i).Exact()
		if !isExact || n < low || n > high {
			return false
		}
	}
	return true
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
	for i := n.Len() - 1; i >= 0; i-- {
		count := repetitions(array.NumberAt(n, i))
		if count.Real() < 0 && inverse == nil {
			inverse = j.Inverse(u)
		}
	}

	power := func(atom, y Array) Array {
		count := repetitions(at(atom))
		if count.Real() < 0 {
			return repeat(j, inverse, number.Magnitude(count), y)
		}
		return repeat(j, u, count, y)
	}
	forEachAtom := j.m.NewVerb(&Verb{Ranks: ranks(inf, 0, inf), CellDyad: power})
	mu, _, _ := u.Inherited()
	return j.derive(`u..n`, &Verb{
		Ranks:     ranks(mu, inf, inf),
		CellMonad: func(y Array) Array { return forEachAtom.Dyad(n, y) },
	}, u, n)
}

// repetitions rounds an atom of n, which must be a whole number or an infinity.
func repetitions(atom number.Number) number.Number {
	if math.IsInf(atom.Real(), 0) {
		return atom
	}
	return atom.Round()
}

// repeat applies u so many times. An infinite count asks for the limit.
func repeat(j *J, u *Verb, count number.Number, y Array) Array {
	if count.IsInfinite() {
		return limit(j, u, y)
	}
	for range count.Int() {
		y = u.Monad(y)
	}
	return y
}

// limit applies u until a result matches the one before.
func limit(j *J, u *Verb, y Array) Array {
	for {
		next := u.Monad(y)
		if holds(match(j, next, y)) {
			return next
		}
		y = next
	}
}
