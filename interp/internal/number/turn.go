package number

import (
	"math"
	"math/cmplx"

	"example.org/j90/interp/internal/wide"
)

// sin is the sine of the real part of y.
func sin(y Number) float64 {
	if z := math.Sin(y.re); !isDoubtful(y, z) {
		return z
	}
	return imag(turn(y))
}

// cos is the cosine of the real part of y.
func cos(y Number) float64 {
	if z := math.Cos(y.re); !isDoubtful(y, z) {
		return z
	}
	return real(turn(y))
}

// isDoubtful reports whether z, the sine or cosine of y by package math, may
// have lost digits: because y was rounded, or lies too near a zero of the function.
func isDoubtful(y Number, z float64) bool {
	switch angle := math.Abs(y.re); {
	case angle < 1<<29:
		return math.Abs(z) < angle*0x1p-48
	case y.exact && angle >= ExactBelow:
		return true
	}
	return math.Abs(z) < 0x1p-6
}

// turn is the point of the unit circle at the angle of the real part of y.
func turn(y Number) complex128 {
	if math.Abs(y.re) > 1<<48 {
		return realPart(y).widen(wide.Least).Times(wide.Least.Complex(1i)).Exp().Complex()
	}
	quarters, rest := math.Round(y.re*(2/math.Pi)), y.re
	for _, piece := range [...]float64{0x1.921fb54442d18p0, 0x1.1a62633145c07p-54, -0x1.f1976b7ed8fbcp-110} { // of half pi
		rest = math.FMA(-quarters, piece, rest)
	}
	return quarterTurns(quarters, rest)
}

// halfTurns is the point of the unit circle at the angle of pi times t. It lies
// exactly on an axis if t is a multiple of a half.
func halfTurns(t float64) complex128 {
	t = math.Mod(t, 2)
	quarters := math.Round(2 * t)
	return quarterTurns(quarters, math.Pi*(t-quarters/2))
}

// quarterTurns is the point of the unit circle at so many right angles, and a small angle more.
func quarterTurns(quarters, rest float64) complex128 {
	return cmplx.Rect(1, rest) * [...]complex128{1, 1i, -1, -1i}[int64(quarters)&3]
}
