package number

import (
	"math"
	"math/cmplx"

	"example.org/j90/interp/internal/fault"
)

// Factorial is !y. See spec/elementary.md#factorial.
//
//	*/1+i.y     if y is a whole number
//	gamma y+1   otherwise
func Factorial(y Number) Number {
	switch {
	case isPole(y):
		panic(fault.Domain.Because("the factorial of %v, a negative whole number, is not defined", y))
	case y.exact && y.whole <= 170: // the last that floating point holds
		z := One
		for k := range y.whole {
			z = Times(z, Whole(k+1))
		}
		return z
	case y.IsReal():
		return Real(math.Gamma(y.re + 1))
	}
	return Complex(cmplx.Exp(logGamma(y.Complex() + 1)))
}

// isPole reports whether y is a negative whole number.
func isPole(y Number) bool { return y.IsReal() && y.re < 0 && y.re == math.Trunc(y.re) }

// OutOf is x!y. Infinite factorials above and below the line cancel.
// See spec/elementary.md#factorial.
//
//	(!y)%(!x)*!y-x
func OutOf(x, y Number) Number {
	rest := Minus(y, x)
	switch {
	case x.IsInfinite() || y.IsInfinite():
		panic(fault.Domain.Because("cannot choose %v things out of %v", x, y))
	case !isPole(y) && (isPole(x) || isPole(rest)), isPole(x) && isPole(rest):
		return Zero
	case isPole(y) && isPole(x):
		return OutOf(rest, y)
	case isPole(y) && x.IsWhole():
		return Times(Power(Whole(-1), x.Round()), combinations(x.Round(), Decrement(Negate(rest)).Round()))
	case isPole(y):
		panic(fault.Domain.Because("%v out of %v is infinite", x, y))
	case x.IsReal() && y.IsReal() && x.re == math.Trunc(x.re) && y.re == math.Trunc(y.re):
		return combinations(x, y)
	case x.exact && x.whole <= 170:
		return fallingProduct(x.whole, y)
	case size(rest) < size(x):
		x, rest = rest, x
	}
	z := cmplx.Exp(logFalling(x, y, rest) - logGamma(x.Complex()+1))
	if x.IsReal() && y.IsReal() {
		return Real(real(z))
	}
	return Complex(z)
}

// combinations is x!y for whole numbers, where x is from 0 to y.
func combinations(x, y Number) Number {
	if x = Minimum(x, Minus(y, x)); x.re > 1000 {
		return Infinity // at least 2^x
	}
	return fallingProduct(x.whole, y)
}

// fallingProduct is n!y as */(y-i.n)%1+i.n. Common factors are cancelled at
// each step, so a result within 64 bits is exact.
func fallingProduct(n int64, y Number) Number {
	z := One
	for k := range n {
		above, below := Minus(y, Whole(k)), Whole(k+1)
		if z.exact && above.exact {
			common := Default.GCD(z, below)
			z, below = Divide(z, common), Divide(below, common)
		}
		z = Times(z, Divide(above, below))
	}
	return z
}

// logFalling is a logarithm of (!y)%!rest, where rest is y-x. For large real
// numbers the two logarithms would cancel, so it takes the difference of their series.
func logFalling(x, y, rest Number) complex128 {
	if a, b := y.re+1, rest.re+1; x.IsReal() && y.IsReal() && min(a, b) > 1e4 {
		return complex(x.re*(math.Log(a)-1)-(b-0.5)*math.Log1p(-x.re/a)+(1/a-1/b)/12, 0)
	}
	return logGamma(y.Complex()+1) - logGamma(rest.Complex()+1)
}

// logGamma is a logarithm of the gamma function, on whichever branch.
func logGamma(z complex128) complex128 {
	if imag(z) == 0 {
		magnitude, sign := math.Lgamma(real(z))
		return complex(magnitude, math.Acos(float64(sign)))
	}
	if real(z) < 0.5 { // Euler's reflection formula
		return cmplx.Log(math.Pi/cmplx.Sin(math.Pi*z)) - logGamma(1-z)
	}
	// Move right until Stirling's series is good to the last bit.
	steps := complex(1, 0)
	for ; cmplx.Abs(z) < 16; z++ {
		steps *= z
	}
	w := 1 / (z * z)
	series := (1.0/12 - w*(1.0/360-w*(1.0/1260-w*(1.0/1680-w/1188)))) / z
	return (z-0.5)*cmplx.Log(z) - z + cmplx.Log(2*math.Pi)/2 + series - cmplx.Log(steps)
}
