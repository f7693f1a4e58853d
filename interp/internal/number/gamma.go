package number

import (
	"math"
	"math/big"
	"math/cmplx"
	"sync"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/wide"
)

// Factorial is !y. See spec/elementary.md#factorial.
//
//	*/1+i.y     if y is a whole number
//	gamma y+1   otherwise
func Factorial(y Number) Number {
	switch {
	case isPole(y):
		panic(fault.Domain.Because("the factorial of %v, a negative whole number, is not defined", y))
	case y.exact && y.whole <= lastFactorial:
		return factorials()[y.whole]
	case y.IsReal() && math.Abs(y.re) < 1:
		return Real(math.Gamma(y.re + 1))
	case y.IsReal() && (y.re > -lastFactorial || y.re < -2*lastFactorial): // between these it may be subnormal
		return Real(y.re * math.Gamma(y.re)) // y+1 would be rounded
	case y.IsInfinite():
		panic(fault.Domain.Because("the factorial of %v is not defined", y))
	case y.isNear():
		if z := nearFactorial(y.Complex()); hasSoundParts(z, 1) {
			return z
		}
	}
	return Complex(logFactorial(y.widen(wide.For(y.Complex()))).Exp().Result())
}

// lastFactorial is the last whole number whose factorial floating point holds.
const lastFactorial = 170

var factorials = sync.OnceValue(func() []Number {
	table, z := make([]Number, lastFactorial+1), big.NewInt(1)
	for n := range table {
		rounded, _ := z.Float64()
		table[n] = Real(rounded)
		if z.IsInt64() {
			table[n] = Whole(z.Int64())
		}
		z.Mul(z, big.NewInt(int64(n+1)))
	}
	return table
})

// isPole reports whether y is a negative whole number.
func isPole(y Number) bool { return y.IsReal() && y.re < 0 && hasWholeParts(y) }

// near bounds the numbers whose factorials need no more than floating point.
const near = 16

func (n Number) isNear() bool { return n.isOrdinary() && size(n) <= near }

// nearFactorial is !z. It moves right until Stirling's series is good to the last bit.
func nearFactorial(z complex128) Number {
	steps := complex(1, 0)
	for real(z) < 8 {
		z++
		steps *= z
	}
	return Complex(cmplx.Exp((z+0.5)*cmplx.Log(z)-z+stirling(1/z)) / steps)
}

// Stirling's series for ^.!z is ((z+0.5)*^.z)-z, plus logRootTwoPi, plus the odd
// powers of %z, from the fifteenth down, times these fractions.
var stirlingFractions = [...]struct{ above, below float64 }{
	{-3617, 122400}, {1, 156}, {-691, 360360}, {1, 1188}, {-1, 1680}, {1, 1260}, {-1, 360}, {1, 12},
}

const logRootTwoPi = 0.91893853320467274178

// stirling is the series without its first two terms, given %z.
func stirling(w complex128) complex128 {
	var sum complex128
	for _, f := range stirlingFractions {
		sum = sum*w*w + complex(f.above/f.below, 0)
	}
	return logRootTwoPi + sum*w
}

// logFactorial is a logarithm of !z, on whichever branch. Its error is slight
// however large it is, and varies smoothly with z, so such logarithms may cancel.
func logFactorial(z wide.Number) wide.Number {
	p := z.Precision()
	if rounded := z.Complex(); real(rounded) < -near {
		// Euler's reflection: (!z)*!-z is (o.z)%1 o.o.z, which is 2*t*(^t)%(^2*t)-1
		// for t=.0j1*o.z and for its negation. Take the one whose exponential is small.
		t := z.Times(p.Pi()).Times(p.Complex(complex(0, math.Copysign(1, imag(rounded)))))
		twice := t.Scaled(1)
		return twice.Over(twice.Exp().Minus(p.Whole(1))).Log().Plus(t).Minus(logFactorial(z.Negated()))
	}
	one := p.Whole(1)
	steps, sum := one, p.Whole(0)
	for real(z.Complex()) < 2*near {
		z = z.Plus(one)
		steps = steps.Times(z)
	}
	for _, f := range stirlingFractions {
		sum = sum.Over(z).Over(z).Plus(p.Real(f.above).Over(p.Real(f.below)))
	}
	return z.Plus(p.Real(0.5)).Times(z.Log()).Minus(z).Plus(p.Real(logRootTwoPi)).Plus(sum.Over(z)).Minus(steps.Log())
}
