package dictionary

// integers is i. y (spec/base.md#integers).
//
//	y.=.whole y.
//	blank=.(|y.)$0
//	blank   if 0=#,blank
//	(<<@axis"0 y.){(|y.)$axis #,blank
func integers(j *J, y Array) Array {
	y = whole(j, y)
	blank := j.Shape.Of(j.Magnitude.Of(y), zero)
	if holds(j.Equal.Of(zero, j.Tally.Of(j.Ravel.Of(blank)))) {
		return blank
	}
	return j.From.Of(j.Box.Of(j.Rank(j.Atop(j.Box, j.monad(axis)), zero).Of(y)),
		j.Shape.Of(j.Magnitude.Of(y), axis(j, j.Tally.Of(j.Ravel.Of(blank)))))
}

// indexOf is x i. y (spec/base.md#integers).
//
//	+/*.\x.~:y.
func indexOf(j *J, x, y Array) Array {
	return j.Insert(j.Plus).Of(j.Scan(j.LCM).Of(j.NotEqual.Of(x, y)))
}

// base2 is #. y (spec/base.md#base).
//
//	2#.y.
func base2(j *J, y Array) Array { return j.Base.Of(two, y) }

// base is x #. y (spec/base.md#base).
//
//	x.=.($y.)spread x.
//	y.=.($x.)spread y.
//	lengthIf (#x.)~:#y.
//	0   if 0=#y.
//	(_1{y.)+(_1{x.)*(front x.)$:front y.
func base(j *J, x, y Array) Array {
	x = spread(j, j.ShapeOf.Of(y), x)
	y = spread(j, j.ShapeOf.Of(x), y)
	lengthIf(j, j.NotEqual.Of(j.Tally.Of(x), j.Tally.Of(y)), "%d radices do not suit %d digits", x, y)
	if holds(j.Equal.Of(zero, j.Tally.Of(y))) {
		return zero
	}
	return j.Plus.Of(j.From.Of(minusOne, y), j.Times.Of(j.From.Of(minusOne, x), j.Base.Of(front(j, x), front(j, y))))
}

// front is the auxiliary front y (spec/base.md#base).
// It gives all but the last item.
//
//	(<:#y.)$y.
func front(j *J, y Array) Array { return j.Shape.Of(j.Decrement.Of(j.Tally.Of(y)), y) }

// antibase2 is #: y (spec/base.md#antibase).
//
//	n=.width y.
//	(n$2)#:y.
func antibase2(j *J, y Array) Array {
	n := width(j, y)
	return j.Antibase.Of(j.Shape.Of(n, two), y)
}

// width is the auxiliary width y (spec/base.md#antibase).
// It counts the binary digits of the largest magnitude in y.
//
//	0   if 0=#,y.
//	domainIf _=|y.
//	top=.>./,<.|y.
//	1   if top<2
//	1+$:2 quotient top
func width(j *J, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(j.Ravel.Of(y)))) {
		return zero
	}
	domainIf(j, j.Equal.Of(infinity, j.Magnitude.Of(y)), "%v has no digits", y)
	top := j.Insert(j.Maximum).Of(j.Ravel.Of(j.Floor.Of(j.Magnitude.Of(y))))
	if holds(j.LessThan.Of(top, two)) {
		return one
	}
	return j.Plus.Of(one, width(j, quotient(j, two, top)))
}

// antibase is x #: y (spec/base.md#antibase).
//
//	0$numeric y.   if 0=#x.
//	radix=._1{x.
//	($x.)$((front x.)$:radix quotient y.),radix|y.
func antibase(j *J, x, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(x))) {
		return j.Shape.Of(zero, numeric(j, y))
	}
	radix := j.From.Of(minusOne, x)
	return j.Shape.Of(j.ShapeOf.Of(x),
		j.Chain.Of(j.Antibase.Of(front(j, x), quotient(j, radix, y)), j.Residue.Of(radix, y)))
}

// quotient is the auxiliary x quotient y (spec/base.md#antibase).
// It gives what is left of y once the digit for the radix x is taken.
//
//	0   if x.=0
//	<:(y.+x.-x.|y.)%x.   if (9e18<|y.)*(*x.)=-*y.
//	<.(y.-x.|y.)%x.
func quotient(j *J, x, y Array) Array {
	if holds(j.Equal.Of(x, zero)) {
		return zero
	}
	if holds(j.Times.Of(j.LessThan.Of(j.noun("9e18"), j.Magnitude.Of(y)),
		j.Equal.Of(j.Signum.Of(x), j.Negate.Of(j.Signum.Of(y))))) {
		return j.Decrement.Of(j.Divide.Of(j.Plus.Of(y, j.Minus.Of(x, j.Residue.Of(x, y))), x))
	}
	return j.Floor.Of(j.Divide.Of(j.Minus.Of(y, j.Residue.Of(x, y)), x))
}
