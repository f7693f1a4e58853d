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

// Equal is x=y for numbers. Exact whole numbers have no rounding error to
// forgive, so the default tolerance does not apply between two of them.
//
//	(|x-y)<:t*(|x)>.|y
func (t Tolerance) Equal(x, y Number) bool {
	switch {
	case x == y:
		return true
	case x.exact && y.exact && t == Default, x.IsInfinite(), y.IsInfinite():
		return false
	}
	larger := min(max(cmplx.Abs(x.Complex()), cmplx.Abs(y.Complex())), math.MaxFloat64)
	return cmplx.Abs(Minus(x, y).Complex()) <= float64(t)*larger
}

// Compare orders two real numbers without tolerance.
func Compare(x, y Number) int {
	if x.exact && y.exact {
		return cmp.Compare(x.whole, y.whole)
	}
	return cmp.Compare(x.Real(), y.Real())
}

// LessThan is x<y. See spec/structure.md#box.
func (t Tolerance) LessThan(x, y Number) Number {
	return Boolean(Compare(x, y) < 0 && !t.Equal(x, y))
}

// GreaterThan is x>y. See spec/structure.md#open.
//
//	y<x
func (t Tolerance) GreaterThan(x, y Number) Number { return t.LessThan(y, x) }

// LessOrEqual is x<:y. See spec/arithmetic.md#decrement.
//
//	~.y<x
func (t Tolerance) LessOrEqual(x, y Number) Number { return Not(t.LessThan(y, x)) }

// GreaterOrEqual is x>:y. See spec/arithmetic.md#increment.
//
//	~.x<y
func (t Tolerance) GreaterOrEqual(x, y Number) Number { return Not(t.LessThan(x, y)) }

// Minimum is x<.y, chosen without tolerance. See spec/arithmetic.md#floor.
func Minimum(x, y Number) Number {
	if Compare(y, x) < 0 {
		return y
	}
	return x
}

// Maximum is x>.y, chosen without tolerance. See spec/arithmetic.md#ceiling.
func Maximum(x, y Number) Number {
	if Compare(y, x) > 0 {
		return y
	}
	return x
}

// Nor is x+:y, for booleans only. See spec/arithmetic.md#nor.
//
//	~.x+.y
func Nor(x, y Number) Number { return Not(GCD(Boolean(x.Bool()), Boolean(y.Bool()))) }

// Nand is x*:y, for booleans only. See spec/arithmetic.md#nand.
//
//	~.x*.y
func Nand(x, y Number) Number { return Not(LCM(Boolean(x.Bool()), Boolean(y.Bool()))) }
