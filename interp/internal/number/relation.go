package number

import (
	"cmp"
	"math"
	"math/cmplx"
)

// Tolerance is the fraction of the larger magnitude by which two numbers may
// differ and still be equal.
type Tolerance float64

// Default is the tolerance of every comparison that is not customised.
const Default Tolerance = 0x1p-44

// Equal is x=y for numbers, whole ones too. See spec/nouns.md#tolerance.
//
//	(|x-y)<:t*(|x)>.|y
func (t Tolerance) Equal(x, y Number) bool {
	switch {
	case x == y:
		return true
	case x.IsInfinite() || y.IsInfinite():
		return false
	case x.IsReal() && y.IsReal() && t == 0: // which tells even 2^63 from the whole number below it
		return Compare(x, y) == 0
	case x.IsReal() && y.IsReal():
		return math.Abs(Minus(asWhole(x), asWhole(y)).re) <= float64(t)*max(math.Abs(x.re), math.Abs(y.re))
	}
	larger := min(max(cmplx.Abs(x.Complex()), cmplx.Abs(y.Complex())), math.MaxFloat64)
	return cmplx.Abs(x.Complex()-y.Complex()) <= float64(t)*larger
}

// asWhole returns a large real number as the exact one of the same value, if 64
// bits hold that. Another exact number can then be compared with it unrounded.
func asWhole(y Number) Number {
	if !y.exact && math.Abs(y.re) >= ExactBelow && -1<<63 <= y.re && y.re < 1<<63 {
		return Whole(int64(y.re))
	}
	return y
}

// Compare orders two real numbers without tolerance.
func Compare(x, y Number) int {
	if order := cmp.Compare(x.Real(), y.Real()); order != 0 {
		return order
	}
	x, y = asWhole(x), asWhole(y)
	switch {
	case x.exact == y.exact:
		return cmp.Compare(x.whole, y.whole)
	case x.exact: // and y is 2^63
		return -1
	}
	return 1
}

// LessThan is x<y. See spec/structure.md#box.
func (t Tolerance) LessThan(x, y Number) bool { return Compare(x, y) < 0 && !t.Equal(x, y) }

// Minimum is x<.y, chosen without tolerance.
func Minimum(x, y Number) Number {
	if Compare(y, x) < 0 {
		return y
	}
	return x
}

// Maximum is x>.y, chosen without tolerance.
func Maximum(x, y Number) Number {
	if Compare(y, x) > 0 {
		return y
	}
	return x
}
