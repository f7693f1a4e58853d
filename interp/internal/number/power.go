package number

import (
	"math"
	"math/cmplx"
)

// Exponential is ^y. See spec/elementary.md#power.
func Exponential(y Number) Number {
	switch {
	case y.re > nearOverflow && y.re < nearOverflow+1:
		root := Exponential(Divide(y, Two))
		return Times(root, root)
	case y.IsReal():
		return Real(math.Exp(y.re))
	}
	return Complex(cmplx.Exp(y.Complex()))
}

// nearOverflow is where math.Exp, on some machines, starts to overflow too soon.
const nearOverflow = 709

// NaturalLog is ^.y. See spec/elementary.md#log.
func NaturalLog(y Number) Number {
	if y.IsReal() && y.re >= 0 {
		fraction, exponent := math.Frexp(y.re)
		if exponent < -1000 { // math.Log is wrong for subnormal numbers on some machines
			return Real(math.Log(fraction) + float64(exponent)*math.Ln2)
		}
		return Real(math.Log(y.re))
	}
	return Complex(cmplx.Log(y.Complex()))
}

// SquareRoot is ^:y. See spec/elementary.md#root.
//
//	y^0.5
func SquareRoot(y Number) Number { return Power(y, Real(0.5)) }

// Power is x^y. See spec/elementary.md#power.
//
//	*/y#x    if y is a whole number, not negative
//	^y*^.x   otherwise
func Power(x, y Number) Number {
	switch {
	case y.exact && y.whole >= 0 && (x.exact || !x.IsReal()):
		return repeatedProduct(x, uint64(y.whole))
	case y.exact && (x == Whole(-1) || !x.IsReal()):
		return Reciprocal(repeatedProduct(x, -uint64(y.whole)))
	case x.IsReal() && y.IsReal() && (x.re >= 0 || y.re == math.Trunc(y.re) && !y.IsInfinite()):
		return Real(math.Pow(x.re, y.re))
	case y == Real(0.5):
		return Complex(cmplx.Sqrt(x.Complex()))
	case x == Zero && y.re > 0, y == Infinity && size(x) < 1:
		return Zero
	}
	return Exponential(Times(y, NaturalLog(x)))
}

// repeatedProduct is */n#x, by repeated squaring.
func repeatedProduct(x Number, n uint64) Number {
	if n == 0 {
		return One
	}
	half := repeatedProduct(x, n/2)
	if n%2 == 0 {
		return Times(half, half)
	}
	return Times(x, Times(half, half))
}

// Log is x^.y. See spec/elementary.md#log.
//
//	(^.y)%^.x
func Log(x, y Number) Number { return Divide(NaturalLog(y), NaturalLog(x)) }

// Root is x^:y. See spec/elementary.md#root.
//
//	y^%x
func Root(x, y Number) Number { return Power(y, Reciprocal(x)) }
