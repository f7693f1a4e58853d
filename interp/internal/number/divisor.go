package number

import (
	"math"
	"math/cmplx"

	"example.org/j90/interp/internal/fault"
)

// GCD is x+.y, by Euclid's algorithm. See spec/arithmetic.md#gcd.
//
//	y         if x=0
//	(x|y)+.x  otherwise
func (t Tolerance) GCD(x, y Number) Number {
	if x.IsInfinite() || y.IsInfinite() {
		panic(fault.Domain.Because("an infinite number has no divisors"))
	}
	if !x.exact || !y.exact { // the least whole number has no exact magnitude
		x, y = firstQuadrant(x), firstQuadrant(y)
	}
	first, noise, allReal := y, 0.0, x.IsReal() && y.IsReal()
	if !hasWholeParts(x) || !hasWholeParts(y) {
		noise = float64(t) * size(x)
	}
	// Each remainder holds the first x so many times, and as many times its rounding error.
	xTimes, yTimes := 1.0, 0.0
	for size(x) > noise*xTimes {
		r := t.Residue(x, y)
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
