package dictionary

// conjugate is + y (spec/arithmetic.md#plus).
func conjugate(j *J, y Array) Array {
	re := j.Circular(j.noun("9"), y)               // 9 o.y.
	im := j.Circular(j.noun("11"), y)              // 11 o.y.
	return j.Minus(re, j.Times(j.noun("0j1"), im)) // re-0j1*im
}

// negate is - y (spec/arithmetic.md#minus).
func negate(j *J, y Array) Array {
	return j.Minus(zero, y) // 0-y.
}

// signum is * y (spec/arithmetic.md#times).
func signum(j *J, y Array) Array {
	isReal := j.Equal(zero, j.Circular(j.noun("11"), y)) // 0=11 o.y.
	if holds(isReal) {
		return j.Minus(j.GreaterThan(y, zero), j.LessThan(y, zero)) // (y.>0)-y.<0
	}
	parts := j.Magnitude(j.Circular(j.noun("9 11"), y)) // |9 11 o.y.
	y = j.Divide(y, j.Verb(`>./`).Monad(parts))         // y.%>./parts

	return j.Divide(y, j.Magnitude(y)) // y.%|y.
}

// reciprocal is % y (spec/arithmetic.md#divide).
func reciprocal(j *J, y Array) Array {
	return j.Divide(one, y) // 1%y.
}

// decrement is <: y (spec/arithmetic.md#decrement).
func decrement(j *J, y Array) Array {
	return j.Minus(y, one) // y.-1
}

// leOrEq is x <: y (spec/arithmetic.md#decrement).
func leOrEq(j *J, x, y Array) Array {
	return j.Not(j.LessThan(y, x)) // ~.y.<x.
}

// increment is >: y (spec/arithmetic.md#increment).
func increment(j *J, y Array) Array {
	return j.Plus(y, one) // y.+1
}

// gtOrEq is x >: y (spec/arithmetic.md#increment).
func gtOrEq(j *J, x, y Array) Array {
	return j.Not(j.LessThan(x, y)) // ~.x.<y.
}

// not is ~. y (spec/arithmetic.md#not).
func not(j *J, y Array) Array {
	return j.Minus(one, y) // 1-y.
}

// less is x ~. y (spec/arithmetic.md#not).
func less(j *J, x, y Array) Array {
	items := j.Ravel(j.BoxItems(x))         // ,;.x.
	found := j.Member(items, j.BoxItems(y)) // items e.;.y.
	return j.Copy(j.Not(found), x)          // (~.found)#x.
}

// minimum is x <. y (spec/arithmetic.md#floor).
func minimum(j *J, x, y Array) Array {
	if holds(j.Verb(`<|:0`).Dyad(y, x)) { // y. <|:0 x.
		return y
	}
	return x
}

// ceiling is >. y (spec/arithmetic.md#ceiling).
func ceiling(j *J, y Array) Array {
	isWhole := j.Verb(`=|:0`).Dyad(y, j.Floor(y)) // y. =|:0 <.y.
	if holds(isWhole) {
		return y
	}

	return j.Negate(j.Floor(j.Negate(y))) // -<.-y.
}

// maximum is x >. y (spec/arithmetic.md#ceiling).
func maximum(j *J, x, y Array) Array {
	if holds(j.Verb(`<|:0`).Dyad(x, y)) { // x. <|:0 y.
		return y
	}
	return x
}

// lcm is x *. y (spec/arithmetic.md#lcm).
func lcm(j *J, x, y Array) Array {
	return j.Times(x, j.Divide(y, j.GCD(x, y))) // x.*y.%x.+.y.
}

// nor is x +: y (spec/arithmetic.md#nor).
func nor(j *J, x, y Array) Array {
	x = j.boolean(x) // boolean x.
	y = j.boolean(y) // boolean y.

	return j.Not(j.GCD(x, y)) // ~.x.+.y.
}

// nand is x *: y (spec/arithmetic.md#nand).
func nand(j *J, x, y Array) Array {
	x = j.boolean(x) // boolean x.
	y = j.boolean(y) // boolean y.

	return j.Not(j.LCM(x, y)) // ~.x.*.y.
}
