package number

import (
	"math"

	"example.org/j90/interp/internal/wide"
)

// This file has the pieces of floating-point arithmetic that the functions are
// built from. Each is accurate over the whole range, where its namesake in
// package math or cmplx is not. See spec/accuracy.md.

// Between small and large, a product of a few numbers can neither overflow nor
// underflow. Beside large, 1 counts for nothing, and so does small beside 1.
const small, large = 0x1p-200, 0x1p200

// isOrdinary reports whether each part of n is 0 or lies between small and large.
func (n Number) isOrdinary() bool { return isOrdinary(n.re) && isOrdinary(n.im) }

func isOrdinary(f float64) bool { return f == 0 || small < math.Abs(f) && math.Abs(f) < large }

// widen returns the finite number n, with all its digits, in the precision p.
func (n Number) widen(p wide.Precision) wide.Number {
	if n.exact {
		return p.Whole(n.whole)
	}
	return p.Complex(n.Complex())
}

// product is x*y, where zero times anything is zero.
func product(x, y float64) float64 {
	if x == 0 || y == 0 {
		return 0
	}
	return float64(x * y) // the conversion forbids a fused multiply-add
}

// exactProduct returns x*y rounded, and what the rounding left out.
func exactProduct(x, y float64) (rounded, rest float64) {
	rounded = float64(x * y)
	return rounded, math.FMA(x, y, -rounded)
}

// dot is a*b+c*d for ordinary numbers. It keeps its digits if the terms cancel.
func dot(a, b, c, d float64) float64 {
	cd, rest := exactProduct(c, d)
	return math.FMA(a, b, cd) + rest
}

// hypot is the magnitude of a+bi. It is exact for the likes of 5j12.
func hypot(a, b float64) float64 {
	if isOrdinary(a) && isOrdinary(b) {
		return math.Sqrt(math.FMA(a, a, b*b))
	}
	return math.Hypot(a, b)
}

// phase is the angle of a+bi. It has the sign of b, however small that is.
func phase(a, b float64) float64 { return math.Copysign(math.Atan2(math.Abs(b), a), b) }

// sqrt is the principal root of z. On the cut, the sign of the zero chooses the side.
func sqrt(z complex128) complex128 {
	a, b := math.Abs(real(z)), math.Abs(imag(z))
	switch {
	case b == 0 && real(z) >= 0:
		return complex(math.Sqrt(a), imag(z))
	case math.IsInf(b, 0):
		return complex(b, imag(z))
	case max(a, b) < small:
		z = sqrt(complex(real(z)*large*large, imag(z)*large*large))
		return complex(real(z)*small, imag(z)*small)
	}
	re := 2 * math.Sqrt(a/8+hypot(a/8, b/8))
	im := b / (2 * re)
	if real(z) < 0 {
		re, im = im, re
	}
	return complex(re, math.Copysign(im, imag(z)))
}

// nearOverflow is where math.Exp, on some machines, starts to overflow too soon.
const nearOverflow = 709

// timesExp is f times e to the power a. It overflows only if that product does.
func timesExp(f, a float64) float64 {
	if a > nearOverflow {
		half := min(a, 4*nearOverflow) / 2
		return timesExp(timesExp(f, half), half)
	}
	return product(f, math.Exp(a))
}

// logMagnitude is the logarithm of the magnitude of a+bi.
func logMagnitude(a, b float64) float64 {
	a, b = max(math.Abs(a), math.Abs(b)), min(math.Abs(a), math.Abs(b))
	switch {
	case a == 0 || math.IsInf(a, 0):
		return math.Log(a)
	case !isOrdinary(a):
		_, e := math.Frexp(a)
		return logMagnitude(math.Ldexp(a, -e), math.Ldexp(b, -e)) + float64(e)*math.Ln2
	case a < 0.5 || a > 2:
		return math.Log(hypot(a, b))
	}
	// Near the unit circle, all depends on the last bits of a*a+b*b-1.
	aa, aRest := exactProduct(a, a)
	bb, bRest := exactProduct(b, b)
	sum := aa + bb
	return math.Log1p(sum-1+(aa-sum+bb)+aRest+bRest) / 2
}

// hasSoundParts reports whether neither part of z is so much the lesser that an
// error of the given number of units in the last place of z would spoil it.
func hasSoundParts(z Number, units float64) bool {
	return min(math.Abs(z.re), math.Abs(z.im)) >= 0x1p-16*units*size(z)
}
