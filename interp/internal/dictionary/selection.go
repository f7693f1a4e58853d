package dictionary

// tally is # y (spec/selection.md#tally).
//
//	0{($y.),1
func tally(j *J, y Array) Array { return j.From.Of(zero, j.Chain.Of(j.ShapeOf.Of(y), one)) }

// copyItems is x # y (spec/selection.md#tally).
//
//	x.=.(#y.)spread count x.
//	y.=.(#x.)spread y.
//	lengthIf (#x.)~:#y.
//	(}.x.$">i.#y.){y.
func copyItems(j *J, x, y Array) Array {
	x = spread(j, j.Tally.Of(y), count(j, x))
	y = spread(j, j.Tally.Of(x), y)
	lengthIf(j, j.NotEqual.Of(j.Tally.Of(x), j.Tally.Of(y)), "%d counts cannot copy %d items", x, y)
	return j.From.Of(j.Raze.Of(j.Under(j.Shape, j.Open).Of(x, j.Integers.Of(j.Tally.Of(y)))), y)
}

// catalog is { y (spec/selection.md#from).
//
//	s=.}.$">y.
//	choices=.(#@,@>y.)#:i.s
//	choices <@(({,@>)"0"(#$y.)) y.
func catalog(j *J, y Array) Array {
	s := j.Raze.Of(j.Under(j.ShapeOf, j.Open).Of(y))
	choices := j.Antibase.Of(j.Atop(j.Atop(j.Tally, j.Ravel), j.Open).Of(y), j.Integers.Of(s))
	return j.Atop(j.Box, j.Rank(j.Rank(j.Hook(j.From, j.Atop(j.Ravel, j.Open)), zero), j.Tally.Of(j.ShapeOf.Of(y)))).Of(choices, y)
}

// nub is {. y (spec/selection.md#take).
//
//	(~:y.)#y.
func nub(j *J, y Array) Array { return j.Copy.Of(j.Nubsieve.Of(y), y) }

// take is x {. y (spec/selection.md#take).
//
//	x.=.,whole x.
//	y.=.((#x.)$1)spread y.
//	lengthIf (#x.)>#$y.
//	y.   if 0=#x.
//	n=.0{x.
//	k=.(i.|n)+(n<0)*n+#y.
//	inside=.(0<:k)*k<#y.
//	y.=.(inside*k+1){(fill y.),y.
//	y.   if 1=#x.
//	((1+i.<:#x.){x.)$:"1 _1 y.
func take(j *J, x, y Array) Array {
	x = j.Ravel.Of(whole(j, x))
	y = spread(j, j.Shape.Of(j.Tally.Of(x), one), y)
	lengthIf(j, j.GreaterThan.Of(j.Tally.Of(x), j.Tally.Of(j.ShapeOf.Of(y))),
		"the left argument speaks of %d axes, and the right has the shape %s", x, y)
	if holds(j.Equal.Of(zero, j.Tally.Of(x))) {
		return y
	}
	n := j.From.Of(zero, x)
	k := j.Plus.Of(j.Integers.Of(j.Magnitude.Of(n)), j.Times.Of(j.LessThan.Of(n, zero), j.Plus.Of(n, j.Tally.Of(y))))
	inside := j.Times.Of(j.LeOrEq.Of(zero, k), j.LessThan.Of(k, j.Tally.Of(y)))
	y = j.From.Of(j.Times.Of(inside, j.Plus.Of(k, one)), j.Chain.Of(fill(j, y), y))
	if holds(j.Equal.Of(one, j.Tally.Of(x))) {
		return y
	}
	return j.Rank(j.Take, j.noun("1 _1")).Of(j.From.Of(j.Plus.Of(one, j.Integers.Of(j.Decrement.Of(j.Tally.Of(x)))), x),
		y)
}

// raze is }. y (spec/selection.md#drop).
//
//	''   if 0=#,y.
//	>,">/,y.
func raze(j *J, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(j.Ravel.Of(y)))) {
		return empty
	}
	return j.Open.Of(j.Insert(j.Under(j.Chain, j.Open)).Of(j.Ravel.Of(y)))
}

// drop is x }. y (spec/selection.md#drop).
//
//	x.=.,whole x.
//	y.=.((#x.)$1)spread y.
//	((_1^x.>:0)*0>.((#x.){.$y.)-|x.){.y.
func drop(j *J, x, y Array) Array {
	x = j.Ravel.Of(whole(j, x))
	y = spread(j, j.Shape.Of(j.Tally.Of(x), one), y)
	return j.Take.Of(j.Times.Of(j.Power.Of(minusOne, j.GtOrEq.Of(x, zero)),
		j.Maximum.Of(zero, j.Minus.Of(j.Take.Of(j.Tally.Of(x), j.ShapeOf.Of(y)), j.Magnitude.Of(x)))), y)
}
