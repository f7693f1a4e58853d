package dictionary

// log is x ^. y (spec/elementary.md#log).
//
//	(^.y.)%^.x.
func log(j *J, x, y Array) Array { return j.Divide.Of(j.NaturalLog.Of(y), j.NaturalLog.Of(x)) }

// squareRoot is ^: y (spec/elementary.md#root).
//
//	y.^0.5
func squareRoot(j *J, y Array) Array { return j.Power.Of(y, j.noun("0.5")) }

// root is x ^: y (spec/elementary.md#root).
//
//	y.^%x.
func root(j *J, x, y Array) Array { return j.Power.Of(y, j.Reciprocal.Of(x)) }

// piTimes is o. y (spec/elementary.md#circular).
//
//	y.*_2 o._1
func piTimes(j *J, y Array) Array { return j.Times.Of(y, j.Circular.Of(j.noun("_2"), minusOne)) }

// deal is x ? y (spec/elementary.md#roll).
//
//	x.=.count x.
//	y.=.exact y.
//	domainIf x. >|:0 y.
//	''   if x.=0
//	first=.?y.
//	rest=.1+(x.-1)$:y.-1
//	first,rest*rest ~:|:0 first   NB. 0 has gone to the place of the first
func deal(j *J, x, y Array) Array {
	x = count(j, x)
	y = exact(j, y)
	domainIf(j, j.Custom(j.GreaterThan, zero).Of(x, y), "cannot deal %v from %v", x, y)
	if holds(j.Equal.Of(x, zero)) {
		return empty
	}
	first := j.Roll.Of(y)
	rest := j.Plus.Of(one, j.Deal.Of(j.Minus.Of(x, one), j.Minus.Of(y, one)))
	return j.Chain.Of(first, j.Times.Of(rest, j.Custom(j.NotEqual, zero).Of(rest, first)))
}

// matrixInv is %. y (spec/elementary.md#matrix-divide).
//
//	(=\~i.#y.)%.y.
func matrixInv(j *J, y Array) Array {
	return j.MDiv.Of(j.Both(j.OuterProduct(j.Equal)).Of(j.Integers.Of(j.Tally.Of(y))), y)
}
