// Package number is the arithmetic of single numbers: the verbs of rank 0,
// each written for one atom or one pair of atoms.
package number

import (
	"math"

	"example.org/j90/interp/internal/fault"
)

// Number is a whole, real or complex number. Each value has one form, the
// narrowest that holds it, so no function can tell how its argument was stored.
type Number struct {
	whole  int64 // the value, if exact
	re, im float64
	exact  bool
}

// ExactBelow bounds the whole numbers that floating point holds without doubt.
// A float of this magnitude or more may have been rounded, so it is inexact.
const ExactBelow = 1 << 53

// Numbers that definitions use.
var (
	Zero     = Whole(0)
	One      = Whole(1)
	Two      = Whole(2)
	Pi       = Real(math.Pi)
	Infinity = Real(math.Inf(1))
)

// Whole returns the exact number n.
func Whole(n int64) Number { return Number{whole: n, re: float64(n), exact: true} }

// Real returns the number f. No number is NaN: that is a domain error.
func Real(f float64) Number {
	if math.Abs(f) < ExactBelow {
		if n := int64(f); float64(n) == f {
			return Whole(n)
		}
	} else if math.IsNaN(f) {
		panic(undefined())
	}
	return Number{re: f}
}

// Complex returns the number z.
func Complex(z complex128) Number {
	re, im := real(z), imag(z)
	switch {
	case im == 0:
		return Real(re)
	case math.IsNaN(re) || math.IsNaN(im):
		panic(undefined())
	case re == 0:
		re = 0 // not the negative zero, which would choose a side of a branch cut
	}
	return Number{re: re, im: im}
}

// Boolean returns 1 for true and 0 for false.
func Boolean(b bool) Number {
	if b {
		return One
	}
	return Zero
}

func undefined() *fault.Error { return fault.Domain.Because("the result is not a number") }

// Exact returns n as an integer, and whether n is an exact whole number.
func (n Number) Exact() (int64, bool) { return n.whole, n.exact }

// FitsFloat reports whether n stays what it is when stored in floating point.
func (n Number) FitsFloat() bool { return !n.exact || math.Abs(n.re) < ExactBelow }

// Complex returns the complex128 nearest to n.
func (n Number) Complex() complex128 { return complex(n.re, n.im) }

// IsReal reports whether n has no imaginary part.
func (n Number) IsReal() bool { return n.im == 0 }

// IsInfinite reports whether either part of n is infinite.
func (n Number) IsInfinite() bool { return math.IsInf(n.re, 0) || math.IsInf(n.im, 0) }

// Real returns the float64 nearest to n, which must be real.
func (n Number) Real() float64 {
	if n.im != 0 {
		panic(fault.Domain.Because("%v is complex, where a real number is needed", n))
	}
	return n.re
}

// Round returns the whole number that n tolerantly equals, which must exist.
func (n Number) Round() Number {
	if n.exact {
		return n
	}
	if !n.IsWhole() {
		panic(fault.Domain.Because("%v is not a whole number", n))
	}
	return Real(math.Round(n.re))
}

// IsWhole reports whether n is finite and tolerantly equal to a whole number.
func (n Number) IsWhole() bool {
	return n.exact || !n.IsInfinite() && Default.Equal(n, Real(math.Round(n.re)))
}

// Int returns the whole number n as a length, an index or a count. One too
// large for any of these comes back as a number that is also too large, but
// that is safe to negate and to add to.
func (n Number) Int() int {
	const huge = math.MaxInt / 2
	n = n.Round()
	switch {
	case n.re >= huge:
		return huge
	case n.re <= -huge:
		return -huge
	case n.exact:
		return int(n.whole)
	}
	return int(n.re)
}

// Bool returns n, which must be 0 or 1, as a truth value.
func (n Number) Bool() bool {
	if n != Zero && !Default.Equal(n, One) {
		panic(fault.Domain.Because("%v is not 0 or 1", n))
	}
	return n != Zero
}
