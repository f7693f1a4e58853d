package dictionary

// integers is i. y (spec/base.md#integers).
func integers(j *J, y Array) Array {
	y = j.whole(y)                                   // whole y.
	if holds(j.Equal(zero, j.Verb(`*/`).Monad(y))) { // 0=*/y.
		return j.Shape(j.Magnitude(y), zero) // (|y.)$0
	}

	shape := j.Magnitude(y)                         // |y.
	ones := j.Shape(j.Verb(`*/`).Monad(shape), one) // (*/shape)$1
	sums := j.Verb(`+\`).Monad(j.Chain(zero, ones)) // +\0,ones
	counted := j.Shape(shape, sums)                 // shape$sums
	return j.reversed(y, counted)                   // y.reversed counted
}

// reversed is the auxiliary x reversed y (spec/base.md#integers).
// It reverses y along each axis for which its shape x is given as negative.
func (j *J) reversed(x, y Array) Array {
	upOrDown := j.Verb(`<@along"0`).Monad(x) // <@along"0 x.
	return j.From(j.Box(upOrDown), y)        // (<upOrDown){y.
}

// along is the auxiliary along y (spec/base.md#integers).
// It gives the indices of an axis of length |y, which descend if y is negative.
func (j *J) along(y Array) Array {
	n := j.Magnitude(y)                           // |y.
	oneToN := j.Verb(`+\`).Monad(j.Shape(n, one)) // +\n$1
	if holds(j.LessThan(y, zero)) {               // y.<0
		return j.Minus(n, oneToN) // n-oneToN
	}
	return j.Minus(oneToN, one) // oneToN-1
}

// indexOf is x i. y (spec/base.md#integers).
func indexOf(j *J, x, y Array) Array {
	differs := j.NotEqual(x, y)             // x.~:y.
	leading := j.Verb(`*.\`).Monad(differs) // *.\differs
	return j.Verb(`+/`).Monad(leading)      // +/leading
}

// base2 is #. y (spec/base.md#base).
func base2(j *J, y Array) Array {
	return j.Base(two, y) // 2#.y.
}

// base is x #. y (spec/base.md#base).
func base(j *J, x, y Array) Array {
	x = j.spread(j.ShapeOf(y), x)                 // ($y.)spread x.
	y = j.spread(j.ShapeOf(x), y)                 // ($x.)spread y.
	unequal := j.NotEqual(j.Tally(x), j.Tally(y)) // (#x.)~:#y.
	j.lengthIf(unequal, "%d radices do not suit %d digits", x, y)

	if holds(j.Equal(zero, j.Tally(y))) { // 0=#y.
		return zero
	}
	front := j.Base(j.Drop(minusOne, x), j.Drop(minusOne, y)) // (_1}.x.)$:_1}.y.
	radix := j.From(minusOne, x)                              // _1{x.
	digit := j.From(minusOne, y)                              // _1{y.
	return j.Plus(digit, j.Times(radix, front))               // digit+radix*front
}

// antibase2 is #: y (spec/base.md#antibase).
func antibase2(j *J, y Array) Array {
	infinite := j.Equal(infinity, j.Magnitude(y)) // _=|y.
	j.domainIf(infinite, "%v has no digits", y)
	if holds(j.Equal(zero, j.Tally(j.Ravel(y)))) { // 0=#,y.
		return j.Antibase(empty, y) // ''#:y.
	}

	sizes := j.Floor(j.Magnitude(j.Ravel(y))) // <.|,y.
	n := j.bits(j.Verb(`>./`).Monad(sizes))   // bits >./sizes
	return j.Antibase(j.Shape(n, two), y)     // (n$2)#:y.
}

// bits is the auxiliary bits y (spec/base.md#antibase).
// It counts the binary digits of y.
func (j *J) bits(y Array) Array {
	if holds(j.LessThan(y, two)) { // y.<2
		return one
	}
	odd := j.Verb(`||:0`).Dyad(two, y)     // 2 ||:0 y.
	half := j.Divide(j.Minus(y, odd), two) // (y.-odd)%2
	return j.Plus(one, j.bits(half))       // 1+$:half
}

// antibase is x #: y (spec/base.md#antibase).
func antibase(j *J, x, y Array) Array {
	y = j.numeric(y) // numeric y.

	if holds(j.Equal(zero, j.Tally(x))) { // 0=#x.
		return empty
	}
	radix := j.From(minusOne, x)                        // _1{x.
	digit := j.Residue(radix, y)                        // radix|y.
	carry := j.quotient(radix, y)                       // radix quotient y.
	front := j.Antibase(j.Drop(minusOne, x), carry)     // (_1}.x.)$:carry
	return j.Shape(j.ShapeOf(x), j.Chain(front, digit)) // ($x.)$front,digit
}
