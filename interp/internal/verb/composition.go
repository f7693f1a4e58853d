package verb

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// withLeft is m&v. See spec/conjunctions.md#with.
//
//	m&v y   is  m v y
func (j *J) withLeft(m Array, v *Verb) *Verb {
	_, _, rv := v.ranks()
	return &Verb{Ranks: Ranks{rv, Unbounded, Unbounded}, monad: func(y Array) Array { return j.Dyad(v, m, y) }}
}

// withRight is u&n. See spec/conjunctions.md#with.
//
//	u&n y   is  y u n
func (j *J) withRight(u *Verb, n Array) *Verb {
	_, lu, _ := u.ranks()
	return &Verb{Ranks: Ranks{lu, Unbounded, Unbounded}, monad: func(y Array) Array { return j.Dyad(u, y, n) }}
}

// composition is u&v. See spec/conjunctions.md#with.
//
//	u&v y     is  u v y
//	x u&v y   is  (v x) u v y
func (j *J) composition(u, v *Verb) *Verb {
	mv, _, _ := v.ranks()
	return &Verb{
		Ranks: Ranks{mv, mv, mv},
		monad: func(y Array) Array { return j.Monad(u, j.Monad(v, y)) },
		dyad: func(x, y Array) Array {
			y = j.Monad(v, y)
			return j.Dyad(u, j.Monad(v, x), y)
		},
	}
}

// atop is u@v. See spec/conjunctions.md#atop.
//
//	u@v y     is  u v y
//	x u@v y   is  u x v y
func (j *J) atop(u, v *Verb) *Verb {
	mv, lv, rv := v.ranks()
	return &Verb{
		Ranks: Ranks{mv, lv, rv},
		monad: func(y Array) Array { return j.Monad(u, j.Monad(v, y)) },
		dyad:  func(x, y Array) Array { return j.Monad(u, j.Dyad(v, x, y)) },
	}
}

// under is u"v: u&v, and then the inverse of v on each result. See spec/conjunctions.md#rank.
//
//	(v"_).._1@(u&v)
func (j *J) under(u, v *Verb) *Verb { return j.atop(j.inverse(v), j.conjunction(u, "&", v)) }

// rank is u"n: u, applied to cells of the ranks n. See spec/conjunctions.md#rank.
func (j *J) rank(u *Verb, n Array) *Verb {
	return &Verb{
		Ranks: ranksOf(n),
		monad: func(y Array) Array { return j.Monad(u, y) },
		dyad:  func(x, y Array) Array { return j.Dyad(u, x, y) },
	}
}

// constant is m"n: m for each cell of the ranks n. See spec/conjunctions.md#rank.
func (j *J) constant(m, n Array) *Verb {
	return &Verb{Ranks: ranksOf(n), monad: func(Array) Array { return m }, dyad: func(_, _ Array) Array { return m }}
}

// ranksOf returns the three ranks that one, two or three numbers stand for.
//
//	-.3$-.n
func ranksOf(n Array) Ranks {
	checkRank(n, 1, "a list of ranks")
	if n.Len() < 1 || n.Len() > 3 {
		panic(fault.Length.Because("a verb takes one, two or three ranks, not %d", n.Len()))
	}
	fromEnd := func(i int) int {
		r := array.NumberAt(n, n.Len()-1-i%n.Len())
		if math.IsInf(r.Real(), 0) {
			return int(math.Copysign(1, r.Real())) * Unbounded
		}
		return r.Int()
	}
	return Ranks{Monad: fromEnd(2), Left: fromEnd(1), Right: fromEnd(0)}
}

// fork is (f g h). See spec/trains.md#fork.
//
//	(f g h) y     is  (f y) g h y
//	x (f g h) y   is  (x f y) g x h y
func (j *J) fork(f, g, h *Verb) *Verb {
	mf, lf, rf := f.ranks()
	mh, lh, rh := h.ranks()
	return &Verb{
		Ranks: Ranks{max(mf, mh), max(lf, lh), max(rf, rh)},
		monad: func(y Array) Array {
			z := j.Monad(h, y)
			return j.Dyad(g, j.Monad(f, y), z)
		},
		dyad: func(x, y Array) Array {
			z := j.Dyad(h, x, y)
			return j.Dyad(g, j.Dyad(f, x, y), z)
		},
	}
}

// hook is (u v). See spec/trains.md#hook.
//
//	(u v) y     is  y u v y
//	x (u v) y   is  x u v y
func (j *J) hook(u, v *Verb) *Verb {
	_, lu, _ := u.ranks()
	mv, _, _ := v.ranks()
	return &Verb{
		Ranks: Ranks{max(lu, mv), lu, mv},
		monad: func(y Array) Array { return j.Dyad(u, y, j.Monad(v, y)) },
		dyad:  func(x, y Array) Array { return j.Dyad(u, x, j.Monad(v, y)) },
	}
}
