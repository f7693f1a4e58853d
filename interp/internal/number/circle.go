package number

import (
	"math"
	"math/cmplx"

	"example.org/j90/interp/internal/fault"
)

// Circular is x o.y: the function of y that x chooses. See spec/elementary.md#circular.
func Circular(x, y Number) Number {
	k := x.Int()
	if y.IsReal() {
		if z := realCircular(k, y); !math.IsNaN(z) {
			return Real(z)
		}
	}
	switch z := y.Complex(); k {
	case 0:
		return root(swap(leg(z)), -y.re, y.im)
	case 1:
		return Complex(swap(sinh(swap(z))))
	case 2:
		return Complex(cmplx.Conj(cosh(swap(z))))
	case 3:
		return Complex(swap(tanh(swap(z))))
	case 4:
		return root(swap(leg(swap(z))), y.re, y.im)
	case 5:
		return Complex(sinh(z))
	case 6:
		return Complex(cosh(z))
	case 7:
		return Complex(tanh(z))
	case 8:
		return root(leg(swap(z)), -y.re, y.im)
	case 9:
		return realPart(y)
	case 10:
		return Magnitude(y)
	case 11:
		return Real(y.im)
	case 12:
		return Real(phase(y.re, y.im))
	case -1:
		return Complex(arcsin(beside(z, -y.re)))
	case -2:
		return Complex(arccos(beside(z, -y.re)))
	case -3:
		return Complex(swap(artanh(swap(z))))
	case -4:
		z = leg(z)
		return Complex(complex(math.Copysign(real(z), y.re), math.Copysign(imag(z), y.im)))
	case -5:
		return Complex(swap(arcsin(beside(swap(z), y.im))))
	case -6:
		z = arccos(z)
		return Complex(complex(math.Abs(imag(z)), math.Copysign(real(z), y.im)))
	case -7:
		return Complex(artanh(z))
	case -8:
		return Negate(Circular(Whole(8), y))
	case -9:
		return y
	case -10:
		return Conjugate(y)
	case -11:
		return Times(Complex(1i), y)
	case -12:
		return Complex(complex(timesExp(cos(y), -y.im), timesExp(sin(y), -y.im)))
	}
	panic(fault.Domain.Because("%v is not a circular function: they run from _12 to 12", x))
}

// realCircular is k o.y for a real y, or NaN to leave it to the complex form.
func realCircular(k int, y Number) float64 {
	switch f := y.re; {
	case k == 1:
		return sin(y)
	case k == 2:
		return cos(y)
	case k == 3:
		return sin(y) / cos(y)
	case k == 5:
		return timesSinh(1, f)
	case k == 6:
		return timesCosh(1, f)
	case k == 7:
		return math.Tanh(f)
	case k == -1:
		return math.Atan2(f, math.Sqrt((1-f)*(1+f))) // math.Asin and math.Acos lose digits near 1
	case k == -2:
		return math.Atan2(math.Sqrt((1-f)*(1+f)), f)
	case k == -3:
		return math.Atan(f)
	case k == -5:
		return math.Asinh(f)
	case k == -6:
		return math.Acosh(f)
	case k == -7:
		return math.Atanh(f)
	}
	return math.NaN()
}

// Conjugate is +y. See spec/arithmetic.md#plus.
func Conjugate(y Number) Number {
	if y.IsReal() {
		return y
	}
	return Complex(cmplx.Conj(y.Complex()))
}

func realPart(y Number) Number {
	if y.IsReal() {
		return y
	}
	return Real(y.re)
}

// swap exchanges the parts of z. Done before and after, it turns an odd
// hyperbolic function into its circular twin, and back.
func swap(z complex128) complex128 { return complex(imag(z), real(z)) }

// leg is the root of z*z-1, with both parts made positive.
func leg(z complex128) complex128 {
	a, b := math.Abs(real(z)), math.Abs(imag(z))
	if max(a, b) > large {
		return complex(a, b)
	}
	return sqrt(complex((a-1)*(a+1)-b*b, 2*a*b))
}

// root gives z, whose parts are positive, the signs of the principal root of a
// number whose imaginary part has the sign of a*b.
func root(z complex128, a, b float64) Number {
	if a < 0 && b > 0 || a > 0 && b < 0 {
		z = cmplx.Conj(z)
	}
	return Complex(z)
}

// timesCosh is f times the hyperbolic cosine of a. It overflows only if that product does.
func timesCosh(f, a float64) float64 {
	if half := math.Abs(a) / 2; math.Abs(a) > nearOverflow {
		return timesExp(timesExp(f, half)/2, half)
	}
	return f * math.Cosh(a)
}

// timesSinh is the like for the hyperbolic sine.
func timesSinh(f, a float64) float64 {
	if math.Abs(a) > nearOverflow {
		return math.Copysign(1, a) * timesCosh(f, a)
	}
	return f * math.Sinh(a)
}

func sinh(z complex128) complex128 {
	a, b := real(z), Real(imag(z))
	return complex(timesSinh(cos(b), a), timesCosh(sin(b), a))
}

func cosh(z complex128) complex128 {
	a, b := real(z), Real(imag(z))
	return complex(timesCosh(cos(b), a), timesSinh(sin(b), a))
}

func tanh(z complex128) complex128 {
	a, b := real(z), Real(imag(z))
	sine, cosine := sin(b), cos(b)
	if math.Abs(a) > 20 { // the hyperbolic sine and cosine agree to the last bit
		return complex(math.Copysign(1, a), timesExp(4*sine*cosine, -2*math.Abs(a)))
	}
	s := math.Sinh(a)
	below := s*s + cosine*cosine
	return complex(s*math.Cosh(a)/below, sine*cosine/below)
}

// The inverse functions follow Kahan's formulas, in which each part keeps its
// own digits. The sign of a zero part chooses the side of a cut.

// beside puts a real z on the side of the real axis that has the given sign.
func beside(z complex128, side float64) complex128 {
	if imag(z) == 0 {
		return complex(real(z), math.Copysign(0, side))
	}
	return z
}

// arc returns the real part of the root of 1-z*z, and the imaginary part of the arcsine.
func arc(z complex128) (across, im float64) {
	x, y := real(z), imag(z)
	if max(math.Abs(x), math.Abs(y)) > large {
		return math.Abs(y), math.Copysign(logMagnitude(x, y)+math.Ln2, y)
	}
	a, b := sqrt(complex(1-x, -y)), sqrt(complex(1+x, y))
	return math.Abs(real(a * b)), math.Asinh(imag(cmplx.Conj(a) * b))
}

func arcsin(z complex128) complex128 {
	across, im := arc(z)
	return complex(phase(across, real(z)), im)
}

func arccos(z complex128) complex128 {
	across, im := arc(z)
	return complex(phase(real(z), across), -im)
}

func artanh(z complex128) complex128 {
	x, y := math.Abs(real(z)), imag(z) // the real part is odd in x, and near _1 the logarithm would cancel
	var re float64
	switch distance := hypot(1-x, y); {
	case distance > large:
		return complex(Divide(One, Complex(z)).re, math.Copysign(math.Pi/2, y))
	case distance < small:
		re = (math.Ln2 - logMagnitude(0, y)) / 2
	default:
		re = math.Log1p(4*x/(distance*distance)) / 4
	}
	return complex(math.Copysign(re, real(z)), phase((1-x)*(1+x)-y*y, 2*y)/2)
}
