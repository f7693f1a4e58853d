package dictionary

// numeric is the auxiliary numeric y (spec/kernel.md#auxiliaries).
// It gives back y, which must hold numbers.
func (j *J) numeric(y Array) Array {
	return j.Plus(zero, y) // 0+y.
}

// whole is the auxiliary whole y (spec/kernel.md#auxiliaries).
// It rounds y, which must hold tolerantly whole numbers.
func (j *J) whole(y Array) Array {
	w := j.Floor(y)                                                       // <.y.
	fraction := j.NotEqual(w, y)                                          // w~:y.
	infinite := j.Plus(j.LeOrEq(w, minusInfinity), j.GtOrEq(w, infinity)) // (w<:__)+w>:_
	j.domainIf(j.Plus(fraction, infinite), "%v is not a whole number", y) // domainIf fraction+infinite
	return w
}

// count is the auxiliary count y (spec/kernel.md#auxiliaries).
// It rounds y, which must hold whole numbers that are not negative.
func (j *J) count(y Array) Array {
	w := j.whole(y)                 // whole y.
	negative := j.LessThan(w, zero) // w<0
	j.domainIf(negative, "%v is negative, where a count is needed", w)
	return w
}

// boolean is the auxiliary boolean y (spec/kernel.md#auxiliaries).
// It rounds y, which must hold only 0 and 1.
func (j *J) boolean(y Array) Array {
	neither := j.Times(j.NotEqual(y, zero), j.NotEqual(y, one)) // (y.~:0)*y.~:1
	j.domainIf(neither, "%v is not 0 or 1", y)
	return j.Floor(y) // <.y.
}

// shaped is the auxiliary x shaped y (spec/kernel.md#auxiliaries).
// It gives back y, which must have the shape x.
func (j *J) shaped(x, y Array) Array {
	shape := j.ShapeOf(y)                               // $y.
	otherRank := j.NotEqual(j.Tally(x), j.Tally(shape)) // (#x.)~:#shape
	j.rankIf(otherRank, "the shape must be %v, not %s", x, y)
	otherShape := j.Not(j.Match(x, shape)) // ~.x.-:shape
	j.lengthIf(otherShape, "the shape must be %v, not %s", x, y)
	return y
}

// spread is the auxiliary x spread y (spec/kernel.md#auxiliaries).
// It repeats an atom y to the shape x, and leaves any other array alone.
func (j *J) spread(x, y Array) Array {
	if holds(j.Match(empty, j.ShapeOf(y))) { // ''-:$y.
		return j.Shape(x, y) // x.$y.
	}
	return y
}
