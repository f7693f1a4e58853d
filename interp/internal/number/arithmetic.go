package number

import (
	"math"
	"math/bits"

	"example.org/j90/interp/internal/wide"
)

// Plus is x+y. See spec/arithmetic.md#plus.
func Plus(x, y Number) Number {
	if x.exact && y.exact {
		if z, ok := AddExactly(x.whole, y.whole); ok {
			return Whole(z)
		}
	}
	return Complex(x.Complex() + y.Complex())
}

// AddExactly returns x+y and whether it fits in 64 bits.
func AddExactly(x, y int64) (int64, bool) {
	z := x + y
	return z, (x^z)&(y^z) >= 0
}

// Negate is -y. See spec/arithmetic.md#minus.
//
//	0-y
func Negate(y Number) Number { return Minus(Zero, y) }

// Minus is x-y. See spec/arithmetic.md#minus.
func Minus(x, y Number) Number {
	if x.exact && y.exact {
		if z, ok := SubtractExactly(x.whole, y.whole); ok {
			return Whole(z)
		}
	}
	return Complex(x.Complex() - y.Complex())
}

// SubtractExactly returns x-y and whether it fits in 64 bits.
func SubtractExactly(x, y int64) (int64, bool) {
	z := x - y
	return z, (x^y)&(x^z) >= 0
}

// Times is x*y. Zero times anything is zero, even times infinity.
// See spec/arithmetic.md#times.
func Times(x, y Number) Number {
	if x.exact && y.exact {
		if z, ok := MultiplyExactly(x.whole, y.whole); ok {
			return Whole(z)
		}
	}
	if x.IsReal() && y.IsReal() {
		return Real(product(x.re, y.re))
	}
	re := product(x.re, y.re) - product(x.im, y.im)
	im := product(x.re, y.im) + product(x.im, y.re)
	if overflowed := !(math.Abs(re)+math.Abs(im) <= math.MaxFloat64); overflowed && !x.IsInfinite() && !y.IsInfinite() {
		return Complex(x.widen(wide.Least).Times(y.widen(wide.Least)).Complex())
	}
	return Complex(complex(re, im))
}

// MultiplyExactly returns x*y and whether it fits in 64 bits.
func MultiplyExactly(x, y int64) (int64, bool) {
	high, low := bits.Mul64(uint64(x), uint64(y))
	signedHigh := int64(high) - (x>>63)&y - (y>>63)&x
	return int64(low), signedHigh == int64(low)>>63
}

// Divide is x%y. Zero divided by zero is zero, and anything else divided by
// zero is infinite. See spec/arithmetic.md#divide.
func Divide(x, y Number) Number {
	switch {
	case y == Zero:
		return Times(x, Infinity)
	case y == Whole(-1):
		return Negate(x)
	case x.exact && y.exact && x.whole%y.whole == 0:
		return Whole(x.whole / y.whole)
	case y.IsReal():
		return Complex(complex(x.re/y.re, x.im/y.re))
	case y.IsInfinite():
		return Divide(x, Infinity)
	case y.re == 0:
		return Complex(complex(x.im/y.im, -x.re/y.im))
	case x.IsInfinite():
		return Times(x, Conjugate(y)) // only the direction counts
	case x.isOrdinary() && y.isOrdinary():
		norm := dot(y.re, y.re, y.im, y.im)
		return Complex(complex(dot(x.re, y.re, x.im, y.im)/norm, dot(x.im, y.re, -x.re, y.im)/norm))
	}
	return Complex(x.widen(wide.Least).Over(y.widen(wide.Least)).Complex())
}

// Magnitude is |y. See spec/arithmetic.md#residue.
//
//	^:y*+y
func Magnitude(y Number) Number {
	switch {
	case !y.IsReal():
		return Real(hypot(y.re, y.im))
	case y.re < 0:
		return Negate(y)
	}
	return y
}
