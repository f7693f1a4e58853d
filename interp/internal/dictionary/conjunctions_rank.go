package dictionary

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// Constant derives m"n.
func (j *J) Constant(m, n Array) *Verb {
	return j.derive(`m"n`, &Verb{
		Ranks: ranksOf(n),
		Monad: func(y Array) Array { return constant(j, m, n, y) },
		Dyad:  func(x, y Array) Array { return constantDyad(j, m, n, x, y) },
	}, m, n)
}

// constant is m"n y (spec/conjunctions.md#rank).
//
//	m
func constant(j *J, m, n, y Array) Array { return m }

// constantDyad is x m"n y (spec/conjunctions.md#rank).
//
//	m
func constantDyad(j *J, m, n, x, y Array) Array { return m }

// Cut derives m"v.
func (j *J) Cut(m Array, v *Verb) *Verb {
	checkRank(m, 0, "the kind of cut")
	left, monad, dyad := 2, cutBlock, cutBlockDyad
	switch array.NumberAt(m, 0).Int() {
	case 0:
	case 1, -1, 2, -2:
		left, monad, dyad = 1, cutRuns, cutRunsDyad
	case 3, -3:
		monad, dyad = cutTiles, cutTilesDyad
	default:
		panic(fault.Domain.Because("the kinds of cut run from _3 to 3, and %v is not one", array.NumberAt(m, 0)))
	}
	return j.derive(`m"v`, &Verb{
		Ranks: ranks(inf, left, inf),
		Monad: func(y Array) Array { return monad(j, m, v, y) },
		Dyad:  func(x, y Array) Array { return dyad(j, m, v, x, y) },
	}, m, v)
}

// cutRuns is m"v y for m in 1 _1 2 _2 (spec/conjunctions.md#rank).
//
//	'' m"v y.   if 0=#y.
//	b=.,;.y.
//	(b=(1-|m){b) m"v y.
func cutRuns(j *J, m Array, v *Verb, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(y))) {
		return j.Cut(m, v).Of(empty, y)
	}
	b := j.Ravel.Of(j.BoxItems.Of(y))
	return j.Cut(m, v).Of(j.Equal.Of(b, j.From.Of(j.Minus.Of(one, j.Magnitude.Of(m)), b)), y)
}

// cutBlock is m"v y for m in 0 (spec/conjunctions.md#rank).
//
//	v (<<@i."0 -$y.){y.
func cutBlock(j *J, m Array, v *Verb, y Array) Array {
	return v.Of(j.From.Of(j.Box.Of(j.Rank(j.Atop(j.Box, j.Integers), zero).Of(j.Negate.Of(j.ShapeOf.Of(y)))), y))
}

// cutTiles is m"v y for m in 3 _3 (spec/conjunctions.md#rank).
//
//	((#$y.)$<./$y.) m"v y.
func cutTiles(j *J, m Array, v *Verb, y Array) Array {
	return j.Cut(m, v).Of(j.Shape.Of(j.Tally.Of(j.ShapeOf.Of(y)), j.Insert(j.Minimum).Of(j.ShapeOf.Of(y))), y)
}

// cutRunsDyad is x m"v y for m in 1 _1 2 _2 (spec/conjunctions.md#rank).
//
//	x.=.(#y.)spread x.
//	lengthIf (#x.)~:#y.
//	x.=.boolean x.
//	run=.(+\x.)+(2=|m)*~.x.   NB. the number of the piece of each item, from 1
//	kept=.(m>0)+.~.x.
//	((1+i.+/x.)=\run*kept) v@# y.
func cutRunsDyad(j *J, m Array, v *Verb, x, y Array) Array {
	x = spread(j, j.Tally.Of(y), x)
	lengthIf(j, j.NotEqual.Of(j.Tally.Of(x), j.Tally.Of(y)), "%d marks cannot cut %d items", x, y)
	x = boolean(j, x)
	run := j.Plus.Of(j.Scan(j.Plus).Of(x), j.Times.Of(j.Equal.Of(two, j.Magnitude.Of(m)), j.Not.Of(x)))
	kept := j.GCD.Of(j.GreaterThan.Of(m, zero), j.Not.Of(x))
	return j.Atop(v, j.Copy).Of(j.OuterProduct(j.Equal).Of(j.Plus.Of(one, j.Integers.Of(j.Insert(j.Plus).Of(x))),
		j.Times.Of(run, kept)), y)
}

// cutBlockDyad is x m"v y for m in 0 (spec/conjunctions.md#rank).
//
//	x.=.0 rows x.
//	k=.1{$x.
//	lengthIf k>#$y.
//	start=.(1>.k{.$y.) ||:0 whole 0{x.
//	size=.whole 1{x.
//	v size block start}.y.
func cutBlockDyad(j *J, m Array, v *Verb, x, y Array) Array {
	x = rows(j, zero, x)
	k := j.From.Of(one, j.ShapeOf.Of(x))
	lengthIf(j, j.GreaterThan.Of(k, j.Tally.Of(j.ShapeOf.Of(y))),
		"the left argument speaks of %v axes, and the right has the shape %s", k, y)
	start := j.Custom(j.Residue, zero).Of(j.Maximum.Of(one, j.Take.Of(k, j.ShapeOf.Of(y))),
		whole(j, j.From.Of(zero, x)))
	size := whole(j, j.From.Of(one, x))
	return v.Of(block(j, size, j.Drop.Of(start, y)))
}

// rows is the auxiliary x rows y (spec/conjunctions.md#rank).
// It gives a list y a first row of x.
//
//	x.,:,y.   if 2>#$y.
//	lengthIf 2~:#y.
//	y.
func rows(j *J, x, y Array) Array {
	if holds(j.GreaterThan.Of(two, j.Tally.Of(j.ShapeOf.Of(y)))) {
		return j.Laminate.Of(x, j.Ravel.Of(y))
	}
	lengthIf(j, j.NotEqual.Of(two, j.Tally.Of(y)), "the left argument of this cut has 2 rows, not %d", y)
	return y
}

// block is the auxiliary x block y (spec/conjunctions.md#rank).
// It gives the block of size x at the first corner of y.
//
//	(<<@i."0 x.){(|x.){.y.
func block(j *J, x, y Array) Array {
	return j.From.Of(j.Box.Of(j.Rank(j.Atop(j.Box, j.Integers), zero).Of(x)), j.Take.Of(j.Magnitude.Of(x), y))
}

// cutTilesDyad is x m"v y for m in 3 _3 (spec/conjunctions.md#rank).
//
//	x.=.1 rows x.
//	k=.1{$x.
//	lengthIf k>#$y.
//	size=.whole 1{x.
//	step=.count 0{x.
//	domainIf step=0
//	room=.0>.(k{.$y.)-(m<0)*0>.<:|size
//	frame=.>.room%step
//	((step*"1 frame#:i.frame),:"1 size) v@tile"2 _ y.
func cutTilesDyad(j *J, m Array, v *Verb, x, y Array) Array {
	x = rows(j, one, x)
	k := j.From.Of(one, j.ShapeOf.Of(x))
	lengthIf(j, j.GreaterThan.Of(k, j.Tally.Of(j.ShapeOf.Of(y))),
		"the left argument speaks of %v axes, and the right has the shape %s", k, y)
	size := whole(j, j.From.Of(one, x))
	step := count(j, j.From.Of(zero, x))
	domainIf(j, j.Equal.Of(step, zero), "tiles cannot be 0 apart")
	room := j.Maximum.Of(zero, j.Minus.Of(j.Take.Of(k, j.ShapeOf.Of(y)),
		j.Times.Of(j.LessThan.Of(m, zero), j.Maximum.Of(zero, j.Decrement.Of(j.Magnitude.Of(size))))))
	frame := j.Ceiling.Of(j.Divide.Of(room, step))
	return j.Rank(j.Atop(v, j.dyad(tile)), j.noun("2 _")).Of(j.Rank(j.Laminate, one).Of(j.Rank(j.Times, one).Of(step,
		j.Antibase.Of(frame, j.Integers.Of(frame))), size), y)
}

// tile is the auxiliary x tile y (spec/conjunctions.md#rank).
// It gives as much as y has of the block with the start and size x.
//
//	rest=.(0{x.)}.y.
//	size=.1{x.
//	((*size)*(|size)<.(#size){.$rest) block rest
func tile(j *J, x, y Array) Array {
	rest := j.Drop.Of(j.From.Of(zero, x), y)
	size := j.From.Of(one, x)
	return block(j, j.Times.Of(j.Signum.Of(size),
		j.Minimum.Of(j.Magnitude.Of(size), j.Take.Of(j.Tally.Of(size), j.ShapeOf.Of(rest)))), rest)
}

// Under derives u"v.
func (j *J) Under(u, v *Verb) *Verb {
	j.Inverse(v) // which must exist
	mv, _, _ := v.Inherited()
	return j.derive(`u"v`, &Verb{
		Ranks: ranks(mv, mv, mv),
		Monad: func(y Array) Array { return under(j, u, v, y) },
		Dyad:  func(x, y Array) Array { return underDyad(j, u, v, x, y) },
	}, u, v)
}

// under is u"v y (spec/conjunctions.md#rank).
//
//	undo=.(v"_).._1
//	undo u v y.
func under(j *J, u, v *Verb, y Array) Array {
	undo := j.PowerOf(j.Rank(v, infinity), minusOne)
	return undo.Of(u.Of(v.Of(y)))
}

// underDyad is x u"v y (spec/conjunctions.md#rank).
//
//	undo=.(v"_).._1
//	undo (v x.) u v y.
func underDyad(j *J, u, v *Verb, x, y Array) Array {
	undo := j.PowerOf(j.Rank(v, infinity), minusOne)
	first := v.Of(y) // a sentence runs from the right
	return undo.Of(u.Of(v.Of(x), first))
}
