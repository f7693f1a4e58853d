package number

import (
	"math"

	"example.org/j90/interp/internal/fault"
)

// Floor is <.y: the nearest whole number if y tolerantly equals it, and
// otherwise the one below. See spec/arithmetic.md#floor.
func (t Tolerance) Floor(y Number) Number {
	nearest := Real(math.Floor(y.re))
	if y.re-nearest.re >= 0.5 { // a tie goes up
		nearest = Real(nearest.re + 1)
	}
	switch {
	case y.exact:
		return y
	case !y.IsReal():
		return t.complexFloor(y)
	case t.Equal(y, nearest):
		return nearest
	}
	return Real(math.Floor(y.re))
}

// complexFloor is McDonnell's floor. It takes the floor of each part, and then
// steps along the axis of the larger fraction if the fractions sum to 1 or more.
func (t Tolerance) complexFloor(y Number) Number {
	re, im := t.Floor(Real(y.re)).re, t.Floor(Real(y.im)).re
	a, b := y.re-re, y.im-im
	switch {
	case y.IsInfinite() || t.LessThan(Real(a+b), One):
	case t.LessThan(Real(a), Real(b)):
		im++
	default:
		re++
	}
	return Complex(complex(re, im))
}

// Residue is x|y. It is zero when y is tolerantly a multiple of x.
// See spec/arithmetic.md#residue.
func (t Tolerance) Residue(x, y Number) Number {
	switch {
	case x == Zero:
		return y
	case x.exact && y.exact:
		return Whole(WholeResidue(x.whole, y.whole))
	case y.IsInfinite():
		panic(fault.Domain.Because("%v has no residue", y))
	case x.IsInfinite() && y.Real()*x.Real() < 0:
		return x
	}
	quotient := Divide(y, x)
	multiple := t.Floor(quotient)
	gaussian := hasWholeParts(x) && hasWholeParts(y) && size(y) < ExactBelow // so there is no rounding to forgive
	switch {
	case t > 0 && !gaussian && multiple != Zero && t.Equal(multiple, quotient):
		return Zero
	case (!x.IsReal() || !y.IsReal()) && Times(x, multiple).IsInfinite() && !multiple.IsInfinite():
		quarter := Real(0.25) // the multiple of x may overflow where the residue does not
		return Divide(Minus(Times(y, quarter), Times(Times(x, quarter), multiple)), quarter)
	case !x.IsReal() || !y.IsReal():
		return Minus(y, Times(x, multiple))
	}
	r := math.Mod(y.re, x.re) // which is exact, and has the sign of y
	if r != 0 && (r < 0) != (x.re < 0) {
		r += x.re
	}
	return Real(r)
}

// Quotient is the whole number (y-x|y)%x, or 0 if x is. It is exact for exact
// arguments, though that difference may lie beyond 64 bits. See spec/kernel.md#given-verbs.
func (t Tolerance) Quotient(x, y Number) Number {
	switch {
	case x == Zero:
		return Zero
	case !x.exact || !y.exact || y.whole%x.whole == 0:
		return t.Floor(Divide(Minus(y, t.Residue(x, y)), x))
	case (x.whole < 0) != (y.whole < 0):
		return Whole(y.whole/x.whole - 1)
	}
	return Whole(y.whole / x.whole)
}

// WholeResidue is x|y for whole numbers: it has the sign of x.
func WholeResidue(x, y int64) int64 {
	if x == 0 {
		return y
	}
	r := y % x
	if r != 0 && r^x < 0 {
		r += x
	}
	return r
}
