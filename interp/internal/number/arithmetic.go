package number

import (
	"math"
	"math/bits"
	"math/cmplx"
)

// Conjugate is +y. See spec/arithmetic.md#plus.
func Conjugate(y Number) Number {
	if y.IsReal() {
		return y
	}
	return Complex(cmplx.Conj(y.Complex()))
}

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

// Signum is *y. See spec/arithmetic.md#times.
//
//	y%|y
func Signum(y Number) Number {
	if y.IsReal() {
		return Minus(Boolean(y.re > 0), Boolean(y.re < 0))
	}
	return Divide(y, Magnitude(y))
}

// Times is x*y. Zero times anything is zero, even times infinity.
// See spec/arithmetic.md#times.
func Times(x, y Number) Number {
	if x.exact && y.exact {
		if z, ok := MultiplyExactly(x.whole, y.whole); ok {
			return Whole(z)
		}
	}
	re := product(x.re, y.re) - product(x.im, y.im)
	im := product(x.re, y.im) + product(x.im, y.re)
	return Complex(complex(re, im))
}

func product(x, y float64) float64 {
	if x == 0 || y == 0 {
		return 0
	}
	return float64(x * y) // the conversion forbids a fused multiply-add
}

// MultiplyExactly returns x*y and whether it fits in 64 bits.
func MultiplyExactly(x, y int64) (int64, bool) {
	high, low := bits.Mul64(uint64(x), uint64(y))
	signedHigh := int64(high) - (x>>63)&y - (y>>63)&x
	return int64(low), signedHigh == int64(low)>>63
}

// Reciprocal is %y. See spec/arithmetic.md#divide.
//
//	1%y
func Reciprocal(y Number) Number { return Divide(One, y) }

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
	}
	if max(size(x), size(y)) > math.MaxFloat64/4 { // or the division would overflow on the way
		x, y = Times(x, Real(0.25)), Times(y, Real(0.25))
	}
	return Complex(x.Complex() / y.Complex())
}

// Decrement is <:y. See spec/arithmetic.md#decrement.
//
//	y-1
func Decrement(y Number) Number { return Minus(y, One) }

// Increment is >:y. See spec/arithmetic.md#increment.
//
//	y+1
func Increment(y Number) Number { return Plus(y, One) }

// Not is ~.y. See spec/arithmetic.md#not.
//
//	1-y
func Not(y Number) Number { return Minus(One, y) }

// Magnitude is |y. See spec/arithmetic.md#residue.
//
//	^:y*+y
func Magnitude(y Number) Number {
	switch {
	case !y.IsReal():
		return Real(math.Hypot(y.re, y.im))
	case y.re < 0:
		return Negate(y)
	}
	return y
}
