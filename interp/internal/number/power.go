package number

import (
	"math"

	"example.org/j90/interp/internal/wide"
)

// Exponential is ^y. See spec/elementary.md#power.
func Exponential(y Number) Number {
	if y.IsReal() {
		return Real(timesExp(1, y.re))
	}
	angle := Real(y.im)
	return Complex(complex(timesExp(cos(angle), y.re), timesExp(sin(angle), y.re)))
}

// NaturalLog is ^.y. See spec/elementary.md#log.
func NaturalLog(y Number) Number {
	if y.IsReal() && y.re >= 0x1p-1000 { // math.Log is wrong for subnormal numbers on some machines
		return Real(math.Log(y.re))
	}
	return Complex(complex(logMagnitude(y.re, y.im), phase(y.re, y.im)))
}

// Power is x^y. See spec/elementary.md#power.
//
//	*/y#x    if y is a whole number, not negative
//	^y*^.x   otherwise
func Power(x, y Number) Number {
	switch {
	case x.exact && y.exact && 0 <= y.whole && y.whole < 64:
		if z := repeatedProduct(x, y.whole); z.exact {
			return z
		}
	case y == Number{re: 0.5}:
		return Complex(sqrt(x.Complex()))
	}
	switch {
	case !x.IsReal() || !y.IsReal():
		return complexPower(x, y)
	case x.re >= 0:
		return Real(realPower(x.re, y.re))
	case y.exact:
		return Real(realPower(-x.re, y.re) * float64(1-y.whole&1*2))
	case y.IsInfinite():
		return complexPower(x, y)
	}
	magnitude := Real(realPower(-x.re, y.re))
	if magnitude.IsInfinite() && !x.IsInfinite() && !hasWholeParts(y) { // a part may still be finite
		return widePower(x, y)
	}
	return Times(magnitude, Complex(halfTurns(y.re)))
}

// repeatedProduct is */n#x, by repeated squaring.
func repeatedProduct(x Number, n int64) Number {
	if n == 0 {
		return One
	}
	half := repeatedProduct(x, n/2)
	if n%2 == 0 {
		return Times(half, half)
	}
	return Times(x, Times(half, half))
}

// realPower is x^y in floating point, where x is not negative or y is whole.
// It is math.Pow without the error that grows with y and with the logarithm of x.
func realPower(x, y float64) float64 {
	whole, fraction := math.Modf(y)
	switch {
	case x == 0 || math.Abs(x) == 1 || math.IsInf(x, 0) || math.IsInf(y, 0):
		return math.Pow(x, y)
	case math.Abs(y) > 1<<50:
		return real(widePower(Real(x), Real(y)).Complex())
	case fraction == 0:
		return wholePower(x, int64(whole))
	case math.Abs(fraction) == 0.5 || 0x1p-64 < x && x < 0x1p64:
		return wholePower(x, int64(whole)) * math.Pow(x, fraction)
	}
	// x is m times 2^e, and the power of 2^e needs all the digits of e*fraction.
	m, e := math.Frexp(x)
	exponent, rest := exactProduct(float64(e), fraction)
	shift, part := math.Modf(exponent)
	return wholePower(x, int64(whole)) * math.Ldexp(math.Pow(m, fraction)*math.Exp2(part+rest), int(shift))
}

// wholePower is x^n, by repeated squaring in twice the usual precision.
func wholePower(x float64, n int64) float64 {
	power, z := pair{x, 0}, pair{1, 0}
	if n < 0 {
		power, n = pair{1 / x, math.FMA(-x, 1/x, 1) / x}, -n
	}
	for ; n > 1; n /= 2 {
		if n%2 == 1 {
			z = z.times(power)
		}
		power = power.times(power)
	}
	switch {
	case n == 0:
		return 1
	case z == pair{1, 0}:
		return power.high
	}
	return z.times(power).high
}

// pair is the number high+low, where low is too small to change high.
type pair struct{ high, low float64 }

func (x pair) times(y pair) pair {
	high, low := exactProduct(x.high, y.high)
	if size := math.Abs(high); size < 0x1p-1000 || size > math.MaxFloat64 {
		return pair{high, 0} // low is out of range
	}
	low += x.high*y.low + x.low*y.high
	sum := high + low
	return pair{sum, high - sum + low}
}

// complexPower is x^y where x, y or the result is complex. An error in y*^.x is
// a relative error in the result, so floating point serves only while that is small.
func complexPower(x, y Number) Number {
	log := NaturalLog(x)
	exponent := size(y) * size(log)
	ordinary := x.isOrdinary() && y.isOrdinary()
	switch {
	case y.exact && (x.IsInfinite() || hasWholeParts(x) && size(x) == 1 || ordinary && size(y) <= 64 && exponent < 256):
		if y.whole < 0 {
			return Divide(One, repeatedProduct(x, -y.whole))
		}
		return repeatedProduct(x, y.whole)
	case x == Zero || x.IsInfinite() || y.IsInfinite():
		return Exponential(Times(y, log))
	case y.IsReal() && y.re*log.re < -2*nearOverflow:
		return Zero
	case ordinary && exponent < 64:
		// The error in the angle must also be slight beside the lesser part.
		angle := math.Abs(y.re*log.im) + math.Abs(y.im*log.re)
		if z := Exponential(Times(y, log)); hasSoundParts(z, angle) {
			return z
		}
	}
	return widePower(x, y)
}

// widePower is ^y*^.x for finite numbers, where x is not 0.
func widePower(x, y Number) Number {
	p := wide.For(x.Complex(), y.Complex())
	return Complex(y.widen(p).Times(x.widen(p).Log()).Exp().Result())
}
