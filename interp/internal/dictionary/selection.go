package dictionary

// tally is # y (spec/selection.md#tally).
func tally(j *J, y Array) Array {
	shape := j.ShapeOf(y)             // $y.
	if holds(j.Match(empty, shape)) { // ''-:shape
		return one
	}

	return j.From(zero, shape) // 0{shape
}

// copyItems is x # y (spec/selection.md#tally).
func copyItems(j *J, x, y Array) Array {
	x = j.spread(j.Tally(y), j.count(x))          // (#y.)spread count x.
	y = j.spread(j.Tally(x), y)                   // (#x.)spread y.
	unequal := j.NotEqual(j.Tally(x), j.Tally(y)) // (#x.)~:#y.
	j.lengthIf(unequal, "%d counts cannot copy %d items", x, y)

	indices := j.Integers(j.Tally(y))        // i.#y.
	copies := j.Verb(`$">`).Dyad(x, indices) // x.$">indices
	return j.From(j.Raze(copies), y)         // (}.copies){y.
}

// catalog is { y (spec/selection.md#from).
func catalog(j *J, y Array) Array {
	if holds(j.Match(empty, j.ShapeOf(y))) { // ''-:$y.
		return j.Verb(`<"0`).Monad(j.Open(y)) // <"0>y.
	}

	shape := j.Raze(j.Verb(`$">`).Monad(y))           // }.$">y.
	lists := j.Verb(`,">`).Monad(y)                   // ,">y.
	lengths := j.Verb(`#@>`).Monad(lists)             // #@>lists
	choices := j.Antibase(lengths, j.Integers(shape)) // lengths#:i.shape
	return j.Verb(`<@({&>"1)`).Dyad(choices, lists)   // choices <@({&>"1) lists
}

// nub is {. y (spec/selection.md#take).
func nub(j *J, y Array) Array {
	return j.Copy(j.Nubsieve(y), y) // (~:y.)#y.
}

// take is x {. y (spec/selection.md#take).
func take(j *J, x, y Array) Array {
	x = j.Ravel(j.whole(x)) // ,whole x.
	y = j.reaching(x, y)    // x.reaching y.

	if holds(j.Equal(zero, j.Tally(x))) { // 0=#x.
		return y
	}
	items := j.leading(j.From(zero, x), y)               // (0{x.)leading y.
	return j.Verb(`{."1 _1`).Dyad(j.Drop(one, x), items) // (1}.x.)$:"1 _1 items
}

// leading is the auxiliary x leading y (spec/selection.md#take).
// It takes x items.
func (j *J) leading(x, y Array) Array {
	if holds(j.LessThan(x, zero)) { // x.<0
		return j.Reverse(j.leading(j.Negate(x), j.Reverse(y))) // -.(-x.)$:-.y.
	}
	indices := j.Minimum(j.Integers(x), j.Tally(y)) // (i.x.)<.#y.
	return j.From(indices, j.Chain(y, j.fill(y)))   // indices{y.,fill y.
}

// reaching is the auxiliary x reaching y (spec/selection.md#take).
// It gives back y, which must have an axis for each element of x. An atom is given them.
func (j *J) reaching(x, y Array) Array {
	y = j.spread(j.Shape(j.Tally(x), one), y)                  // ((#x.)$1)spread y.
	tooFew := j.GreaterThan(j.Tally(x), j.Tally(j.ShapeOf(y))) // (#x.)>#$y.
	j.lengthIf(tooFew, "the left argument speaks of %d axes, and the right has the shape %s", x, y)
	return y
}

// raze is }. y (spec/selection.md#drop).
func raze(j *J, y Array) Array {
	if holds(j.Equal(zero, j.Tally(j.Ravel(y)))) { // 0=#,y.
		return empty
	}

	return j.Open(j.Verb(`,">/`).Monad(j.Ravel(y))) // >,">/,y.
}

// drop is x }. y (spec/selection.md#drop).
func drop(j *J, x, y Array) Array {
	x = j.Ravel(j.whole(x)) // ,whole x.
	y = j.reaching(x, y)    // x.reaching y.

	lengths := j.Shape(j.Tally(x), j.ShapeOf(y))               // (#x.)$$y.
	shape := j.Maximum(zero, j.Minus(lengths, j.Magnitude(x))) // 0>.lengths-|x.
	start := j.Maximum(zero, x)                                // 0>.x.
	indices := j.Verb(`i.">`).Monad(shape)                     // i.">shape
	kept := j.Verb(`+">`).Dyad(start, indices)                 // start+">indices
	return j.From(j.Box(kept), y)                              // (<kept){y.
}
