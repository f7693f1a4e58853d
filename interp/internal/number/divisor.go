package number

import (
	"math"
	"math/cmplx"

	"example.org/j90/interp/internal/fault"
)

// Floor is <.y: the nearest whole number if y tolerantly equals it, and
// otherwise the one below. See spec/arithmetic.md#floor.
func Floor(y Number) Number {
	switch {
	case !y.IsReal():
		return complexFloor(y)
	case y.IsWhole():
		return y.Round()
	}
	return Real(math.Floor(y.re))
}

// complexFloor is McDonnell's floor. It takes the floor of each part, and then
// steps along the axis of the larger fraction if the fractions sum to 1 or more.
func complexFloor(y Number) Number {
	re, im := Floor(Real(y.re)).re, Floor(Real(y.im)).re
	a, b := y.re-re, y.im-im
	switch {
	case y.IsInfinite() || Default.LessThan(Real(a+b), One) == One:
	case Default.LessThan(Real(a), Real(b)) == One:
		im++
	default:
		re++
	}
	return Complex(complex(re, im))
}

// Ceiling is >.y. See spec/arithmetic.md#ceiling.
//
//	-<.-y
func Ceiling(y Number) Number {
	if y.exact {
		return y
	}
	return Negate(Floor(Negate(y)))
}

// Residue is x|y. It is zero when y is tolerantly a multiple of x.
// See spec/arithmetic.md#residue.
//
//	y-x*<.y%x+0=x
func Residue(x, y Number) Number {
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
	multiple := Floor(quotient)
	gaussian := hasWholeParts(x) && hasWholeParts(y) && size(y) < ExactBelow // so there is no rounding to forgive
	if !gaussian && multiple != Zero && Default.Equal(multiple, quotient) {
		return Zero
	}
	return Minus(y, Times(x, multiple))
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

// GCD is x+.y, by Euclid's algorithm. See spec/arithmetic.md#gcd.
//
//	y         if x=0
//	(x|y)+.x  otherwise
func GCD(x, y Number) Number {
	if x.IsInfinite() || y.IsInfinite() {
		panic(fault.Domain.Because("an infinite number has no divisors"))
	}
	if !x.exact || !y.exact { // the least whole number has no exact magnitude
		x, y = firstQuadrant(x), firstQuadrant(y)
	}
	first, noise, allReal := y, 0.0, x.IsReal() && y.IsReal()
	if !hasWholeParts(x) || !hasWholeParts(y) {
		noise = float64(Default) * size(x)
	}
	// Each remainder holds the first x so many times, and as many times its rounding error.
	xTimes, yTimes := 1.0, 0.0
	for size(x) > noise*xTimes {
		r := Residue(x, y)
		if !r.exact && size(r) >= size(x) {
			return firstQuadrant(x) // too small for floating point to divide further
		}
		x, y, xTimes, yTimes = r, x, yTimes+xTimes*math.Round(size(Minus(y, r))/size(x)), xTimes
	}
	if noise > 0 && allReal && 0 < xTimes && xTimes < ExactBelow {
		return Divide(first, Real(xTimes)) // y, without that error
	}
	return firstQuadrant(y)
}

func hasWholeParts(y Number) bool { return y.re == math.Trunc(y.re) && y.im == math.Trunc(y.im) }

// size is about |y, but never overflows.
func size(y Number) float64 { return min(cmplx.Abs(y.Complex()), math.MaxFloat64) }

// firstQuadrant turns y by right angles until its real part is positive and
// its imaginary part is not negative.
func firstQuadrant(y Number) Number {
	if y.IsReal() {
		return Magnitude(y)
	}
	for y.re <= 0 || y.im < 0 {
		y = Complex(complex(y.im, -y.re))
	}
	return y
}

// LCM is x*.y. See spec/arithmetic.md#lcm.
//
//	x*y%x+.y
func LCM(x, y Number) Number { return Times(x, Divide(y, GCD(x, y))) }
