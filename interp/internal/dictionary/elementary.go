package dictionary

// log is x ^. y (spec/elementary.md#log).
func log(j *J, x, y Array) Array {
	return j.Divide(j.NaturalLog(y), j.NaturalLog(x)) // (^.y.)%^.x.
}

// squareRoot is ^: y (spec/elementary.md#root).
func squareRoot(j *J, y Array) Array {
	return j.Power(y, j.noun("0.5")) // y.^0.5
}

// root is x ^: y (spec/elementary.md#root).
func root(j *J, x, y Array) Array {
	return j.Power(y, j.Reciprocal(x)) // y.^%x.
}

// piTimes is o. y (spec/elementary.md#circular).
func piTimes(j *J, y Array) Array {
	return j.Times(j.noun("3.141592653589793"), y) // 3.141592653589793*y.
}

// deal is x ? y (spec/elementary.md#roll).
// It draws one of i.y, swaps that with 0, and deals the rest from the places after the first.
func deal(j *J, x, y Array) Array {
	x = j.count(x)                       // count x.
	y = j.exact(y)                       // exact y.
	tooMany := j.Verb(`>|:0`).Dyad(x, y) // x. >|:0 y.
	j.domainIf(tooMany, "cannot deal %v from %v", x, y)

	if holds(j.Equal(x, zero)) { // x.=0
		return empty
	}
	first := j.Roll(y)                                    // ?y.
	stillToDeal := j.Minus(x, one)                        // x.-1
	stillInPack := j.Minus(y, one)                        // y.-1
	rest := j.Plus(one, j.Deal(stillToDeal, stillInPack)) // 1+stillToDeal$:stillInPack
	isUnmoved := j.Verb(`~:|:0`).Dyad(rest, first)        // rest ~:|:0 first
	zeroForFirst := j.Times(rest, isUnmoved)              // rest*isUnmoved
	return j.Chain(first, zeroForFirst)                   // first,zeroForFirst
}

// matrixInv is %. y (spec/elementary.md#matrix-divide).
func matrixInv(j *J, y Array) Array {
	identity := j.Verb(`=\~`).Monad(j.Integers(j.Tally(y))) // =\~i.#y.
	return j.MDiv(identity, y)                              // identity%.y.
}
