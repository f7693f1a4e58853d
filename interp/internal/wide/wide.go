// Package wide is complex arithmetic with many more digits than floating point
// has, and no overflow or underflow. A formula that would lose its digits in
// floating point can be written here as it stands. It is slow, so it is for the
// arguments that need it.
package wide

import (
	"math"
	"math/big"
	"math/cmplx"
)

// Precision is a number of bits.
type Precision uint

// Least is enough for a product or a quotient.
const Least Precision = 192

// For returns enough precision for a formula in the given finite numbers. It
// grows with the distance from their largest part to their smallest, or to 1,
// because terms that large may cancel, and leave a part that small.
func For(zs ...complex128) Precision {
	var low, high int
	for _, z := range zs {
		_, re := math.Frexp(real(z))
		_, im := math.Frexp(imag(z))
		low, high = min(low, re, im), max(high, re, im)
	}
	return Least + 2*Precision(high-low)
}

// Number is a finite complex number. It is immutable. The result of a method
// has the precision of its receiver.
type Number struct{ re, im *big.Float }

// Complex returns the number z, which must be finite.
func (p Precision) Complex(z complex128) Number {
	return Number{p.float().SetFloat64(real(z)), p.float().SetFloat64(imag(z))}
}

// Real returns the number f, which must be finite.
func (p Precision) Real(f float64) Number { return p.Complex(complex(f, 0)) }

// Whole returns the number n.
func (p Precision) Whole(n int64) Number { return Number{p.float().SetInt64(n), p.float()} }

// Pi returns pi.
func (p Precision) Pi() Number { return Number{p.Whole(-1).Log().im, p.float()} }

func (p Precision) float() *big.Float { return new(big.Float).SetPrec(uint(p)) }

func (p Precision) round(z Number) Number { return Number{p.float().Set(z.re), p.float().Set(z.im)} }

// Precision returns the precision of z.
func (z Number) Precision() Precision { return Precision(z.re.Prec()) }

// Complex rounds each part of z to floating point.
func (z Number) Complex() complex128 {
	re, _ := z.re.Float64()
	im, _ := z.im.Float64()
	return complex(re, im)
}

// Result is Complex for the result of a long calculation. A part so much smaller
// than the other that it can only be rounding error becomes 0.
func (z Number) Result() complex128 {
	noise := z.Exponent() - int(z.Precision()/2) - 32
	switch rounded := z.Complex(); {
	case exponent(z.re) < noise:
		return complex(0, imag(rounded))
	case exponent(z.im) < noise:
		return complex(real(rounded), 0)
	default:
		return rounded
	}
}

// Exponent returns the least e for which both parts of z are below 2^e in
// magnitude. For 0 it is very low.
func (z Number) Exponent() int { return max(exponent(z.re), exponent(z.im)) }

func exponent(f *big.Float) int {
	if f.Sign() == 0 {
		return math.MinInt32 / 2
	}
	return f.MantExp(nil)
}

// Scaled returns z times 2^e.
func (z Number) Scaled(e int) Number {
	return Number{new(big.Float).SetMantExp(z.re, e), new(big.Float).SetMantExp(z.im, e)}
}

// Negated returns -z.
func (z Number) Negated() Number { return z.Precision().Whole(0).Minus(z) }

// Plus returns z+w.
func (z Number) Plus(w Number) Number {
	p := z.Precision()
	return Number{p.float().Add(z.re, w.re), p.float().Add(z.im, w.im)}
}

// Minus returns z-w.
func (z Number) Minus(w Number) Number {
	p := z.Precision()
	return Number{p.float().Sub(z.re, w.re), p.float().Sub(z.im, w.im)}
}

// Times returns z*w.
func (z Number) Times(w Number) Number {
	p := z.Precision()
	re, im, term := p.float().Mul(z.re, w.re), p.float().Mul(z.re, w.im), p.float()
	return Number{re.Sub(re, term.Mul(z.im, w.im)), im.Add(im, term.Mul(z.im, w.re))}
}

// Over returns z divided by w, which must not be 0.
func (z Number) Over(w Number) Number {
	p := z.Precision()
	if w.im.Sign() != 0 {
		conjugate := Number{w.re, p.float().Neg(w.im)}
		z, w = z.Times(conjugate), w.Times(conjugate)
	}
	return Number{p.float().Quo(z.re, w.re), p.float().Quo(z.im, w.re)}
}

// Exp returns e to the power z: Taylor's series for a small fraction of z,
// squared back. Far beyond the range of floating point, only its direction is right.
func (z Number) Exp() Number {
	const far = 1e5
	p := z.Precision()
	if re := real(z.Complex()); re < -far {
		return p.Whole(0)
	} else if re > far {
		z.re = p.float().SetFloat64(far)
	}
	halvings := max(0, z.Exponent()+int(math.Sqrt(float64(p))))
	inner := p + Precision(halvings) // each squaring doubles the error
	z = inner.round(z).Scaled(-halvings)
	sum, term := inner.Whole(1), z
	for n := int64(2); term.Exponent() > -int(inner); n++ {
		sum, term = sum.Plus(term), term.Times(z).Over(Least.Whole(n))
	}
	for range halvings {
		sum = sum.Times(sum)
	}
	return p.round(sum)
}

// Log returns the principal logarithm of z, which must not be 0. It starts from
// floating point, and each step of Halley's method triples the bits that are right.
func (z Number) Log() Number {
	p, e := z.Precision(), z.Exponent()
	log := p.Complex(cmplx.Log(z.Scaled(-e).Complex()) + complex(float64(e)*math.Ln2, 0))
	for right := Precision(36); right < p; right *= 3 {
		power := min(3*right+16, p).round(log).Exp()
		log = log.Plus(z.Minus(power).Over(z.Plus(power)).Scaled(1))
	}
	return log
}
