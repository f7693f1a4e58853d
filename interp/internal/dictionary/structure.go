package dictionary

// itemize is ,: y (spec/structure.md#itemize).
//
//	(1,$y.)$,y.
func itemize(j *J, y Array) Array {
	return j.Shape.Of(j.Chain.Of(one, j.ShapeOf.Of(y)), j.Ravel.Of(y))
}

// laminate is x ,: y (spec/structure.md#itemize).
//
//	x.=.($y.)spread x.
//	y.=.($x.)spread y.
//	(,:x.),(,:y.)
func laminate(j *J, x, y Array) Array {
	x = spread(j, j.ShapeOf.Of(y), x)
	y = spread(j, j.ShapeOf.Of(x), y)
	return j.Chain.Of(j.Itemize.Of(x), j.Itemize.Of(y))
}

// table is ; y (spec/structure.md#table).
//
//	((#y.),*/1}.$y.)$,y.
func table(j *J, y Array) Array {
	return j.Shape.Of(j.Chain.Of(j.Tally.Of(y), j.Insert(j.Times).Of(j.Drop.Of(one, j.ShapeOf.Of(y)))), j.Ravel.Of(y))
}

// link is x ; y (spec/structure.md#table).
//
//	(<x.),y.   if boxed y.
//	(<x.),<y.
func link(j *J, x, y Array) Array {
	if holds(boxed(j, y)) {
		return j.Chain.Of(j.Box.Of(x), y)
	}
	return j.Chain.Of(j.Box.Of(x), j.Box.Of(y))
}

// boxItems is ;. y (spec/structure.md#box-items).
//
//	<"_1 y.
func boxItems(j *J, y Array) Array { return j.Rank(j.Box, minusOne).Of(y) }

// linkBoxes is x ;. y (spec/structure.md#box-items).
//
//	(<x.),y.
func linkBoxes(j *J, x, y Array) Array { return j.Chain.Of(j.Box.Of(x), y) }

// greaterThan is x > y (spec/structure.md#open).
//
//	y.<x.
func greaterThan(j *J, x, y Array) Array { return j.LessThan.Of(y, x) }

// reverse is -. y (spec/structure.md#reverse).
//
//	($y.)$,(i.-#y.){y.
func reverse(j *J, y Array) Array {
	return j.Shape.Of(j.ShapeOf.Of(y), j.Ravel.Of(j.From.Of(j.Integers.Of(j.Negate.Of(j.Tally.Of(y))), y)))
}

// rotate is x -. y (spec/structure.md#reverse).
//
//	\.(\.x.)turn"0 1\.y.
func rotate(j *J, x, y Array) Array {
	return j.Transpose.Of(j.Rank(j.dyad(turn), j.noun("0 1")).Of(j.Transpose.Of(x), j.Transpose.Of(y)))
}

// turn is the auxiliary x turn y (spec/structure.md#reverse).
// It rotates one list.
//
//	start=.(#y.) ||:0 whole x.
//	($y.)$((#y.)|start+i.#y.){y.
func turn(j *J, x, y Array) Array {
	start := j.Custom(j.Residue, zero).Of(j.Tally.Of(y), whole(j, x))
	return j.Shape.Of(j.ShapeOf.Of(y),
		j.From.Of(j.Residue.Of(j.Tally.Of(y), j.Plus.Of(start, j.Integers.Of(j.Tally.Of(y)))), y))
}

// transpose is \. y (spec/structure.md#transpose).
//
//	(-.i.#$y.)\.y.
func transpose(j *J, y Array) Array {
	return j.Transpose.Of(j.Reverse.Of(j.Integers.Of(j.Tally.Of(j.ShapeOf.Of(y)))), y)
}

// transposeDyad is x \. y (spec/structure.md#transpose).
//
//	x.=.,whole x.
//	lengthIf (#x.)~:#$y.
//	y.   if x.-:i.#x.
//	axes=.i.#{.x.
//	indexIf ~.x.e.axes
//	s=.(axes=\x.)<./@#$y.
//	(($y.)#.x.{"1 s#:i.s){,y.
func transposeDyad(j *J, x, y Array) Array {
	x = j.Ravel.Of(whole(j, x))
	lengthIf(j, j.NotEqual.Of(j.Tally.Of(x), j.Tally.Of(j.ShapeOf.Of(y))),
		"the positions %v do not suit the axes of the shape %s", x, y)
	if holds(j.Match.Of(x, j.Integers.Of(j.Tally.Of(x)))) {
		return y
	}
	axes := j.Integers.Of(j.Tally.Of(j.Nub.Of(x)))
	indexIf(j, j.Not.Of(j.Member.Of(x, axes)), "the positions must run from 0 with no gap, and %v does not", x)
	s := j.Atop(j.Insert(j.Minimum), j.Copy).Of(j.OuterProduct(j.Equal).Of(axes, x), j.ShapeOf.Of(y))
	return j.From.Of(j.Base.Of(j.ShapeOf.Of(y), j.Rank(j.From, one).Of(x, j.Antibase.Of(s, j.Integers.Of(s)))),
		j.Ravel.Of(y))
}

// right is {: y (spec/structure.md#right).
//
//	y.
func right(j *J, y Array) Array { return y }

// rightDyad is x {: y (spec/structure.md#right).
//
//	y.
func rightDyad(j *J, x, y Array) Array { return y }

// left is }: y (spec/structure.md#left).
//
//	y.
func left(j *J, y Array) Array { return y }

// leftDyad is x }: y (spec/structure.md#left).
//
//	x.
func leftDyad(j *J, x, y Array) Array { return x }
