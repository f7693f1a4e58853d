package verb

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// dot is u..v. The monad expands by minors down the first column, and the dyad
// pairs the last axis of x with the first of y. See spec/conjunctions.md#dot.
//
//	u..v y     is  (0{"1 y) u..v u..v minors y, or u/,y for one column
//	x u..v y   is  u/(last axis first x) v\"_1 y
func (j *J) dot(u, v *Verb) *Verb {
	over, outer := j.adverb(u, "/"), j.adverb(v, `\`)
	dot := &Verb{Ranks: Ranks{2, Unbounded, Unbounded}}
	dot.dyad = func(x, y Array) Array {
		pairs := j.eachPair(split(j.lastAxisFirst(x), -1), split(y, -1), func(x, y Array) Array { return j.applyDyad(outer, x, y) })
		return j.applyMonad(over, pairs)
	}
	dot.monad = func(y Array) Array {
		y = j.table(y)
		switch rows, columns := y.Shape()[0], y.Shape()[1]; {
		case columns == 0:
			return j.identity(v)
		case columns == 1 || rows == 0:
			return j.applyMonad(over, j.ravel(y))
		default:
			rest := j.drop(j.IntList([]int{0, 1}), y)
			minors := j.Assemble([]int{rows}, func(i int) Array {
				return j.applyMonad(dot, j.items(slices.Delete(j.Range(0, rows), i, i+1), []int{rows - 1}, rest))
			})
			return dot.dyad(j.ravel(j.take(j.IntList([]int{rows, 1}), y)), minors)
		}
	}
	return dot
}

// lastAxisFirst is (1-.i.#$y)\.y.
func (j *J) lastAxisFirst(y Array) Array {
	return j.transposeTo(j.rotateItems(array.One, j.iota(y.Rank())), y)
}

// tie is m..v. The first m axes of the two frames agree, and every cell of x
// meets every cell of y along the rest. See spec/conjunctions.md#dot.
func (j *J) tie(m Array, v *Verb) *Verb {
	checkRank(m, 0, "the number of axes to tie")
	tied := j.counts(m)[0]
	_, lv, rv := v.ranks()
	return &Verb{Ranks: unbounded, dyad: func(x, y Array) Array {
		a, b := split(x, lv), split(y, rv)
		if tied > min(len(a.frame), len(b.frame)) {
			panic(fault.Rank.Because("cannot tie %d axes of the frames %s and %s", tied, array.Describe(a.frame), array.Describe(b.frame)))
		}
		if !slices.Equal(a.frame[:tied], b.frame[:tied]) {
			panic(fault.Length.Because("the frames %s and %s do not agree in %d axes", array.Describe(a.frame), array.Describe(b.frame), tied))
		}
		freeX, freeY := j.Size(a.frame[tied:]), j.Size(b.frame[tied:])
		return j.assemble(slices.Concat(a.frame, b.frame[tied:]),
			func(i int) Array { return j.Dyad(v, j.cell(a, i/freeY), j.cell(b, i/freeY/freeX*freeY+i%freeY)) },
			func() Array { return j.Dyad(v, j.fillCell(a), j.fillCell(b)) })
	}}
}

// power is u..n: u applied n times, for each atom of n. A negative n applies the
// inverse, and an infinite n goes on until the result matches the one before.
// See spec/conjunctions.md#dot.
func (j *J) power(u *Verb, n Array) *Verb {
	var inverse *Verb
	for i := range n.Len() {
		times := array.NumberAt(n, i)
		if !math.IsInf(times.Real(), 0) {
			times = times.Round()
		}
		if times.Real() < 0 && inverse == nil {
			inverse = j.inverse(u)
		}
	}
	mu, _, _ := u.ranks()
	return &Verb{Ranks: Ranks{mu, Unbounded, Unbounded}, monad: func(y Array) Array {
		return j.eachCell(split(n, 0), func(n Array) Array {
			times := array.NumberAt(n, 0)
			if times.Real() < 0 {
				return j.repeat(inverse, number.Negate(times), y)
			}
			return j.repeat(u, times, y)
		})
	}}
}

func (j *J) repeat(u *Verb, times number.Number, y Array) Array {
	if !times.IsInfinite() {
		for range times.Int() {
			y = j.Monad(u, y)
		}
		return y
	}
	for {
		previous := y
		if y = j.Monad(u, y); j.Match(number.Default, y, previous) {
			return y
		}
	}
}
