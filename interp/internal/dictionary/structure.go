package dictionary

// itemize is ,: y (spec/structure.md#itemize).
func itemize(j *J, y Array) Array {
	return j.Shape(j.Chain(one, j.ShapeOf(y)), j.Ravel(y)) // (1,$y.)$,y.
}

// laminate is x ,: y (spec/structure.md#itemize).
func laminate(j *J, x, y Array) Array {
	x = j.spread(j.ShapeOf(y), x) // ($y.)spread x.
	y = j.spread(j.ShapeOf(x), y) // ($x.)spread y.

	return j.Chain(j.Itemize(x), j.Itemize(y)) // (,:x.),(,:y.)
}

// table is ; y (spec/structure.md#table).
func table(j *J, y Array) Array {
	columns := j.Verb(`*/`).Monad(j.Drop(one, j.ShapeOf(y))) // */1}.$y.
	return j.Shape(j.Chain(j.Tally(y), columns), j.Ravel(y)) // ((#y.),columns)$,y.
}

// link is x ; y (spec/structure.md#table).
func link(j *J, x, y Array) Array {
	if holds(j.boxed(y)) { // boxed y.
		return j.Chain(j.Box(x), y) // (<x.),y.
	}
	return j.Chain(j.Box(x), j.Box(y)) // (<x.),<y.
}

// boxItems is ;. y (spec/structure.md#box-items).
func boxItems(j *J, y Array) Array {
	return j.Verb(`<"_1`).Monad(y) // <"_1 y.
}

// linkBoxes is x ;. y (spec/structure.md#box-items).
func linkBoxes(j *J, x, y Array) Array {
	return j.Chain(j.Box(x), y) // (<x.),y.
}

// greaterThan is x > y (spec/structure.md#open).
func greaterThan(j *J, x, y Array) Array {
	return j.LessThan(y, x) // y.<x.
}

// reverse is -. y (spec/structure.md#reverse).
func reverse(j *J, y Array) Array {
	if holds(j.Match(empty, j.ShapeOf(y))) { // ''-:$y.
		return y
	}

	backward := j.Integers(j.Negate(j.Tally(y))) // i.-#y.
	return j.From(backward, y)                   // backward{y.
}

// rotate is x -. y (spec/structure.md#reverse).
func rotate(j *J, x, y Array) Array {
	return j.Verb(`turn"0 1"\.`).Dyad(x, y) // x. turn"0 1"\. y.
}

// turn is the auxiliary x turn y (spec/structure.md#reverse).
// It rotates one list.
func (j *J) turn(x, y Array) Array {
	n := j.Tally(y)                          // #y.
	x = j.Verb(`||:0`).Dyad(n, j.whole(x))   // n ||:0 whole x.
	if holds(j.Match(empty, j.ShapeOf(y))) { // ''-:$y.
		return y
	}

	shifted := j.Plus(x, j.Integers(n))     // x.+i.n
	return j.From(j.Residue(n, shifted), y) // (n|shifted){y.
}

// transpose is \. y (spec/structure.md#transpose).
func transpose(j *J, y Array) Array {
	axes := j.Integers(j.Tally(j.ShapeOf(y))) // i.#$y.
	return j.Transpose(j.Reverse(axes), y)    // (-.axes)\.y.
}

// transposeDyad is x \. y (spec/structure.md#transpose).
func transposeDyad(j *J, x, y Array) Array {
	x = j.Ravel(j.whole(x))                                  // ,whole x.
	unequal := j.NotEqual(j.Tally(x), j.Tally(j.ShapeOf(y))) // (#x.)~:#$y.
	j.lengthIf(unequal, "the positions %v do not suit the axes of the shape %s", x, y)
	if holds(j.Match(x, j.Integers(j.Tally(x)))) { // x.-:i.#x.
		return y
	}
	axes := j.Integers(j.Tally(j.Nub(x))) // i.#{.x.
	stray := j.Not(j.Member(x, axes))     // ~.x.e.axes
	j.indexIf(stray, "the positions must run from 0 with no gap, and %v does not", x)

	joined := j.Verb(`=\`).Dyad(axes, x)                     // axes=\x.
	shape := j.Verb(`<./@#`).Dyad(joined, j.ShapeOf(y))      // joined<./@#$y.
	indices := j.Antibase(shape, j.Integers(shape))          // shape#:i.shape
	origins := j.Verb(`{"1`).Dyad(x, indices)                // x.{"1 indices
	return j.From(j.Base(j.ShapeOf(y), origins), j.Ravel(y)) // (($y.)#.origins){,y.
}

// right is {: y (spec/structure.md#right).
func right(j *J, y Array) Array { return y }

// rightDyad is x {: y (spec/structure.md#right).
func rightDyad(j *J, x, y Array) Array { return y }

// left is }: y (spec/structure.md#left).
func left(j *J, y Array) Array { return y }

// leftDyad is x }: y (spec/structure.md#left).
func leftDyad(j *J, x, y Array) Array { return x }
