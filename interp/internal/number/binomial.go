package number

import (
	"math"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/wide"
)

// OutOf is x!y. Infinite factorials above and below the line cancel.
// See spec/elementary.md#factorial.
//
//	(!y)%(!x)*!y-x
func OutOf(x, y Number) Number {
	switch {
	case x.IsInfinite() || y.IsInfinite():
		panic(fault.Domain.Because("cannot choose %v things out of %v", x, y))
	case x.IsReal() && y.IsReal() && hasWholeParts(x) && hasWholeParts(y):
		return wholeOutOf(x, y)
	case isPole(y) && x.IsWhole():
		return wholeOutOf(x.Round(), y)
	case isPole(y):
		panic(fault.Domain.Because("%v out of %v is infinite", x, y))
	}
	rest := Minus(y, x)
	exact := Plus(rest, x) == y && Minus(y, rest) == x // rest was not rounded
	switch {
	case isPole(x), isPole(rest) && (exact || x.re == math.Trunc(x.re) && y.re == math.Trunc(y.re)):
		return Zero
	case hasFewFactors(x, y):
		return fallingProduct(x.whole, y)
	case exact && hasFewFactors(rest, y):
		return fallingProduct(rest.whole, y)
	case x.isNear() && y.isNear() && rest.isNear() && (exact || rest.re > -0.5):
		if z := Divide(Factorial(y), Times(Factorial(x), Factorial(rest))); x.IsReal() && y.IsReal() || hasSoundParts(z, 1) {
			return z
		}
	case x.IsReal() && y.IsReal() && x.re > small && rest.re > small && y.re < large:
		// Each factorial is split into a power of n%^1 and a part that varies slowly.
		if log := x.re*math.Log1p(rest.re/x.re) + rest.re*math.Log1p(x.re/rest.re); log < 64 {
			return Real(math.Exp(log) * slowFactor(y.re) / (slowFactor(x.re) * slowFactor(rest.re)))
		}
	}
	p := wide.For(x.Complex(), y.Complex())
	a, b := x.widen(p), y.widen(p)
	return Complex(logFactorial(b).Minus(logFactorial(a)).Minus(logFactorial(b.Minus(a))).Exp().Result())
}

// slowFactor is (!n)%(n%^1)^n, for a positive n.
func slowFactor(n float64) float64 {
	if n < near {
		return math.Gamma(n+1) * math.Exp(n) / realPower(n, n)
	}
	return math.Sqrt(n) * math.Exp(real(stirling(complex(1/n, 0))))
}

// hasFewFactors reports whether n!y is a short product that cannot overflow on the way.
func hasFewFactors(n, y Number) bool {
	return n.exact && n.whole <= 64 && n.re*math.Log(size(y)+64) < nearOverflow
}

// fallingProduct is n!y as */(y-i.n)%1+i.n.
func fallingProduct(n int64, y Number) Number {
	z := One
	for k := range n {
		z = Divide(Times(z, Minus(y, Whole(k))), Whole(k+1))
	}
	return z
}

// wholeOutOf is x!y for whole numbers.
func wholeOutOf(x, y Number) Number {
	sign := func(n Number) Number { return Power(Whole(-1), n) }
	switch rest := Minus(y, x); {
	case x.re >= 0 && rest.re >= 0:
		return shuffles(x, rest)
	case y.re < 0 && x.re >= 0:
		return Times(sign(x), shuffles(x, Minus(Whole(-1), y)))
	case y.re < 0 && rest.re >= 0:
		return Times(Times(sign(x), sign(y)), shuffles(rest, Minus(Whole(-1), y)))
	}
	return Zero
}

// shuffles is a!a+b, for whole numbers that are not negative. Common factors
// are cancelled before they overflow, so a result within 64 bits is exact.
func shuffles(a, b Number) Number {
	if a.re > b.re {
		a, b = b, a
	}
	z := One
	for k := int64(1); float64(k) <= a.re && !z.IsInfinite(); k++ { // z at least doubles
		above, below := Plus(b, Whole(k)), Whole(k)
		if next := Times(z, above); next.exact {
			z = Divide(next, below)
			continue
		} else if z.exact {
			common := Default.GCD(z, below)
			z, below = Divide(z, common), Divide(below, common)
		}
		z = Times(z, Divide(above, below))
	}
	return z
}
