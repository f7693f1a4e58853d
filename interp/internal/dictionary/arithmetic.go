package dictionary

// conjugate is + y (spec/arithmetic.md#plus).
//
//	(9 o.y.)-0j1*11 o.y.
func conjugate(j *J, y Array) Array {
	return j.Minus.Of(j.Circular.Of(j.noun("9"), y), j.Times.Of(j.noun("0j1"), j.Circular.Of(j.noun("11"), y)))
}

// negate is - y (spec/arithmetic.md#minus).
//
//	0-y.
func negate(j *J, y Array) Array { return j.Minus.Of(zero, y) }

// signum is * y (spec/arithmetic.md#times).
//
//	(y.>0)-y.<0   if 0=11 o.y.
//	z=.y.%>./|9 11 o.y.   NB. scaled, so that its magnitude cannot overflow
//	z%|z
func signum(j *J, y Array) Array {
	if holds(j.Equal.Of(zero, j.Circular.Of(j.noun("11"), y))) {
		return j.Minus.Of(j.GreaterThan.Of(y, zero), j.LessThan.Of(y, zero))
	}
	z := j.Divide.Of(y, j.Insert(j.Maximum).Of(j.Magnitude.Of(j.Circular.Of(j.noun("9 11"), y))))
	return j.Divide.Of(z, j.Magnitude.Of(z))
}

// reciprocal is % y (spec/arithmetic.md#divide).
//
//	1%y.
func reciprocal(j *J, y Array) Array { return j.Divide.Of(one, y) }

// decrement is <: y (spec/arithmetic.md#decrement).
//
//	y.-1
func decrement(j *J, y Array) Array { return j.Minus.Of(y, one) }

// leOrEq is x <: y (spec/arithmetic.md#decrement).
//
//	~.y.<x.
func leOrEq(j *J, x, y Array) Array { return j.Not.Of(j.LessThan.Of(y, x)) }

// increment is >: y (spec/arithmetic.md#increment).
//
//	y.+1
func increment(j *J, y Array) Array { return j.Plus.Of(y, one) }

// gtOrEq is x >: y (spec/arithmetic.md#increment).
//
//	~.x.<y.
func gtOrEq(j *J, x, y Array) Array { return j.Not.Of(j.LessThan.Of(x, y)) }

// not is ~. y (spec/arithmetic.md#not).
//
//	1-y.
func not(j *J, y Array) Array { return j.Minus.Of(one, y) }

// less is x ~. y (spec/arithmetic.md#not).
//
//	(~.(,;.x.)e.;.y.)#x.
func less(j *J, x, y Array) Array {
	return j.Copy.Of(j.Not.Of(j.Member.Of(j.Ravel.Of(j.BoxItems.Of(x)), j.BoxItems.Of(y))), x)
}

// minimum is x <. y (spec/arithmetic.md#floor).
//
//	y.   if y. <|:0 x.
//	x.
func minimum(j *J, x, y Array) Array {
	if holds(j.Custom(j.LessThan, zero).Of(y, x)) {
		return y
	}
	return x
}

// ceiling is >. y (spec/arithmetic.md#ceiling).
//
//	y.   if y. =|:0 <.y.   NB. the least whole number has no exact negative
//	-<.-y.
func ceiling(j *J, y Array) Array {
	if holds(j.Custom(j.Equal, zero).Of(y, j.Floor.Of(y))) {
		return y
	}
	return j.Negate.Of(j.Floor.Of(j.Negate.Of(y)))
}

// maximum is x >. y (spec/arithmetic.md#ceiling).
//
//	y.   if x. <|:0 y.
//	x.
func maximum(j *J, x, y Array) Array {
	if holds(j.Custom(j.LessThan, zero).Of(x, y)) {
		return y
	}
	return x
}

// lcm is x *. y (spec/arithmetic.md#lcm).
//
//	x.*y.%x.+.y.
func lcm(j *J, x, y Array) Array { return j.Times.Of(x, j.Divide.Of(y, j.GCD.Of(x, y))) }

// nor is x +: y (spec/arithmetic.md#nor).
//
//	~.(boolean x.)+.boolean y.
func nor(j *J, x, y Array) Array { return j.Not.Of(j.GCD.Of(boolean(j, x), boolean(j, y))) }

// nand is x *: y (spec/arithmetic.md#nand).
//
//	~.(boolean x.)*.boolean y.
func nand(j *J, x, y Array) Array { return j.Not.Of(j.LCM.Of(boolean(j, x), boolean(j, y))) }
