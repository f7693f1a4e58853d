package dictionary

// zeros is the auxiliary zeros y (spec/kernel.md#auxiliaries).
// It tells whether every atom of y is 0.
//
//	y.-:($y.)$0
func zeros(j *J, y Array) Array { return j.Match.Of(y, j.Shape.Of(j.ShapeOf.Of(y), zero)) }

// boxed is the auxiliary boxed y (spec/kernel.md#auxiliaries).
// It tells whether y holds boxes.
//
//	0   if 0=#,y.
//	first=.0{,y.
//	first-:<>first
func boxed(j *J, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(j.Ravel.Of(y)))) {
		return zero
	}
	first := j.From.Of(zero, j.Ravel.Of(y))
	return j.Match.Of(first, j.Box.Of(j.Open.Of(first)))
}

// characters is the auxiliary characters y (spec/kernel.md#auxiliaries).
// It tells whether y holds characters.
//
//	0   if 0=#,y.
//	first=.0{,y.
//	first-:":first
func characters(j *J, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(j.Ravel.Of(y)))) {
		return zero
	}
	first := j.From.Of(zero, j.Ravel.Of(y))
	return j.Match.Of(first, j.Format.Of(first))
}

// numeric is the auxiliary numeric y (spec/kernel.md#auxiliaries).
// It gives back y, which must hold numbers.
//
//	0+y.
func numeric(j *J, y Array) Array { return j.Plus.Of(zero, y) }

// whole is the auxiliary whole y (spec/kernel.md#auxiliaries).
// It rounds y, which must hold tolerantly whole numbers.
//
//	w=.<.y.
//	domainIf 1-(w=y.)*(__<w)*w<_
//	w
func whole(j *J, y Array) Array {
	w := j.Floor.Of(y)
	domainIf(j, j.Minus.Of(one, j.Times.Of(j.Equal.Of(w, y),
		j.Times.Of(j.LessThan.Of(j.noun("__"), w), j.LessThan.Of(w, infinity)))), "%v is not a whole number", y)
	return w
}

// count is the auxiliary count y (spec/kernel.md#auxiliaries).
// It rounds y, which must hold whole numbers that are not negative.
//
//	w=.whole y.
//	domainIf w<0
//	w
func count(j *J, y Array) Array {
	w := whole(j, y)
	domainIf(j, j.LessThan.Of(w, zero), "%v is negative, where a count is needed", w)
	return w
}

// exact is the auxiliary exact y (spec/kernel.md#auxiliaries).
// It rounds y, which must hold whole numbers within 64 bits.
//
//	w=.whole y.
//	domainIf (w-w-*w)~:*w   NB. beyond 64 bits, a step of 1 is lost
//	w
func exact(j *J, y Array) Array {
	w := whole(j, y)
	domainIf(j, j.NotEqual.Of(j.Minus.Of(w, j.Minus.Of(w, j.Signum.Of(w))), j.Signum.Of(w)),
		"%v is too large to be exact", w)
	return w
}

// boolean is the auxiliary boolean y (spec/kernel.md#auxiliaries).
// It rounds y, which must hold only 0 and 1.
//
//	domainIf (y.~:0)*y.~:1
//	<.y.
func boolean(j *J, y Array) Array {
	domainIf(j, j.Times.Of(j.NotEqual.Of(y, zero), j.NotEqual.Of(y, one)), "%v is not 0 or 1", y)
	return j.Floor.Of(y)
}

// shaped is the auxiliary x shaped y (spec/kernel.md#auxiliaries).
// It gives back y, which must have the shape x.
//
//	rankIf (#x.)~:#$y.
//	lengthIf 1-x.-:$y.
//	y.
func shaped(j *J, x, y Array) Array {
	rankIf(j, j.NotEqual.Of(j.Tally.Of(x), j.Tally.Of(j.ShapeOf.Of(y))), "the shape must be %v, not %s", x, y)
	lengthIf(j, j.Minus.Of(one, j.Match.Of(x, j.ShapeOf.Of(y))), "the shape must be %v, not %s", x, y)
	return y
}

// spread is the auxiliary x spread y (spec/kernel.md#auxiliaries).
// It repeats an atom y to the shape x, and leaves any other array alone.
//
//	x.$y.   if 0=#$y.
//	y.
func spread(j *J, x, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(j.ShapeOf.Of(y)))) {
		return j.Shape.Of(x, y)
	}
	return y
}

// fill is the auxiliary fill y (spec/kernel.md#auxiliaries).
// It gives the atom that pads y.
//
//	0   if 0=#,y.
//	0{,>(<''),<1$,y.
func fill(j *J, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(j.Ravel.Of(y)))) {
		return zero
	}
	return j.From.Of(zero, j.Ravel.Of(j.Open.Of(j.Chain.Of(j.Box.Of(empty), j.Box.Of(j.Shape.Of(one, j.Ravel.Of(y)))))))
}

// axis is the auxiliary axis y (spec/kernel.md#auxiliaries).
// It is i.y for an atom. The second half of the list is the first, plus its length.
//
//	''   if y.=0
//	(_1-y.)-$:-y.   if y.<0
//	half=.$:<.y.%2
//	y.$half,(half+#half),y.-1
func axis(j *J, y Array) Array {
	if holds(j.Equal.Of(y, zero)) {
		return empty
	}
	if holds(j.LessThan.Of(y, zero)) {
		return j.Minus.Of(j.Minus.Of(minusOne, y), axis(j, j.Negate.Of(y)))
	}
	half := axis(j, j.Floor.Of(j.Divide.Of(y, two)))
	return j.Shape.Of(y, j.Chain.Of(half, j.Chain.Of(j.Plus.Of(half, j.Tally.Of(half)), j.Minus.Of(y, one))))
}
