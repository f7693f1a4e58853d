package number

import (
	"math"
	"math/cmplx"

	"example.org/j90/interp/internal/fault"
)

// PiTimes is o.y. See spec/elementary.md#circular.
func PiTimes(y Number) Number { return Times(Pi, y) }

// Circular is x o.y: the function of y that x chooses. See spec/elementary.md#circular.
func Circular(x, y Number) Number {
	i := Complex(1i)
	switch x.Int() {
	case 0:
		return SquareRoot(Times(Not(y), Increment(y)))
	case 1:
		return elementary(math.Sin, cmplx.Sin, y)
	case 2:
		return elementary(math.Cos, cmplx.Cos, y)
	case 3:
		return elementary(math.Tan, tan, y)
	case 4:
		return hypotenuse(y)
	case 5:
		return elementary(sinh, cmplx.Sinh, y)
	case 6:
		return elementary(cosh, cmplx.Cosh, y)
	case 7:
		return elementary(math.Tanh, tanh, y)
	case 8:
		return SquareRoot(Negate(Increment(Times(y, y))))
	case 9:
		return realPart(y)
	case 10:
		return Magnitude(y)
	case 11:
		return Real(y.im)
	case 12:
		return Real(cmplx.Phase(y.Complex()))
	case -1:
		return elementary(math.Asin, arcsin, y)
	case -2:
		return elementary(math.Acos, arccos, y)
	case -3:
		return elementary(math.Atan, arctan, y)
	case -4:
		return Times(SquareRoot(Increment(y)), SquareRoot(Decrement(y)))
	case -5:
		return elementary(math.Asinh, arsinh, y)
	case -6:
		return elementary(math.Acosh, arcosh, y)
	case -7:
		return elementary(math.Atanh, artanh, y)
	case -8:
		return Negate(Circular(Whole(8), y))
	case -9:
		return y
	case -10:
		return Conjugate(y)
	case -11:
		return Times(i, y)
	case -12:
		return Exponential(Times(i, y))
	}
	panic(fault.Domain.Because("%v is not a circular function: they run from _12 to 12", x))
}

func realPart(y Number) Number {
	if y.IsReal() {
		return y
	}
	return Real(y.re)
}

// hypotenuse is ^:1+y*y.
func hypotenuse(y Number) Number {
	if y.IsReal() {
		return Real(math.Hypot(1, y.re))
	}
	return SquareRoot(Increment(Times(y, y)))
}

// elementary applies the real form of a function where that has a value, and
// the complex form elsewhere.
func elementary(onReal func(float64) float64, onComplex func(complex128) complex128, y Number) Number {
	if y.IsReal() {
		if z := onReal(y.re); !math.IsNaN(z) {
			return Real(z)
		}
	}
	return Complex(onComplex(y.Complex()))
}

func sinh(y float64) float64 {
	if math.Abs(y) > nearOverflow {
		return math.Copysign(cosh(y), y)
	}
	return math.Sinh(y)
}

func cosh(y float64) float64 {
	if math.Abs(y) > nearOverflow {
		root := math.Exp(math.Abs(y) / 2)
		return root / 2 * root
	}
	return math.Cosh(y)
}

func tan(z complex128) complex128 { return -1i * tanh(1i*z) }

func tanh(z complex128) complex128 {
	if math.Abs(real(z)) > 300 { // cmplx.Tanh would divide one overflow by another
		return complex(math.Copysign(1, real(z)), 0)
	}
	return cmplx.Tanh(z)
}

// The inverse functions follow Kahan's formulas, in which a part that should be
// zero comes out as zero. The sign of a zero part chooses the side of a cut.

// roots returns the square roots of 1-z and 1+z. A real z above 1 lies on the
// lower side of the cut.
func roots(z complex128) (below, above complex128) {
	im := imag(z)
	if im == 0 {
		return cmplx.Sqrt(complex(1-real(z), 0)), cmplx.Sqrt(complex(1+real(z), 0))
	}
	return cmplx.Sqrt(complex(1-real(z), -im)), cmplx.Sqrt(complex(1+real(z), im))
}

func arcsin(z complex128) complex128 {
	a, b := roots(z)
	return complex(math.Atan2(real(z), real(a*b)), math.Asinh(imag(cmplx.Conj(a)*b)))
}

func arccos(z complex128) complex128 {
	a, b := roots(z)
	return complex(2*math.Atan2(real(a), real(b)), math.Asinh(imag(cmplx.Conj(b)*a)))
}

func arsinh(z complex128) complex128 { return -1i * arcsin(1i*z) }

func arcosh(z complex128) complex128 {
	a, b := cmplx.Sqrt(z-1), cmplx.Sqrt(z+1)
	return complex(math.Asinh(real(cmplx.Conj(a)*b)), 2*math.Atan2(imag(a), real(b)))
}

func artanh(z complex128) complex128 {
	x, y := real(z), imag(z)
	if y == 0 {
		y = 0 // a real z beyond 1 or _1 lies on the upper side of the cut
	}
	size := math.Abs(x) // the real part is odd in x, and near _1 the logarithm would cancel
	return complex(math.Copysign(math.Log1p(4*size/((1-size)*(1-size)+y*y))/4, x), math.Atan2(2*y, (1-x)*(1+x)-y*y)/2)
}

func arctan(z complex128) complex128 {
	w := artanh(complex(-imag(z), real(z)))
	return complex(imag(w), -real(w))
}
