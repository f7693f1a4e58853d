package loop

import (
	"math"
	"math/bits"

	"example.org/j90/interp/internal/number"
)

// each is the loop of nearly every kernel. It is small enough for the compiler to
// write it out anew, with f inside, wherever it is called.
func each[Z, T any](z []Z, x, y []T, f func(a, b T) (Z, bool)) (ok bool) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i], ok = f(x[i], y[i])
		if !ok {
			return false
		}
	}
	return true
}

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

func addInts(z, x, y []int64) bool      { return each(z, x, y, number.AddExactly) }
func subtractInts(z, x, y []int64) bool { return each(z, x, y, number.SubtractExactly) }
func multiplyInts(z, x, y []int64) bool { return each(z, x, y, multiply) }
func gcdInts(z, x, y []int64) bool      { return each(z, x, y, divisor) }
func powerInts(z, x, y []int64) bool    { return each(z, x, y, raise) }

func multiply(a, b int64) (int64, bool) {
	if uint64(a+1<<31)|uint64(b+1<<31) < 1<<32 {
		return a * b, true
	}
	return number.MultiplyExactly(a, b)
}

// divisor is x+.y by halving and subtracting.
func divisor(x, y int64) (int64, bool) {
	a, b := uint64(max(x, -x)), uint64(max(y, -y))
	if a == 0 || b == 0 || a|b >= 1<<63 {
		return int64(a | b), a|b < 1<<63
	}
	twos := bits.TrailingZeros64(a | b)
	a, b = min(a, b), max(a, b)
	for a, b = a>>bits.TrailingZeros64(a), b%a; b != 0; a, b = min(a, b), max(a, b)-min(a, b) {
		b >>= bits.TrailingZeros64(b)
	}
	return int64(a << twos), true
}

// raise is x^y by squaring.
func raise(x, y int64) (z int64, ok bool) {
	z, ok = 1, y >= 0
	for b := bits.Len64(uint64(y)) - 1; b >= 0 && ok; b-- {
		z, ok = multiply(z, z)
		if ok && y>>b&1 == 1 {
			z, ok = multiply(z, x)
		}
	}
	return z, ok
}

func residueInts(z, x, y []int64) bool {
	if a := x[0]; a > 0 && len(z) > 8 && x[1] == a && x[len(z)-1] == a {
		return residuesOf(a, z, x, y)
	}
	return each(z, x, y, func(a, b int64) (int64, bool) {
		if uint64(a-1)|uint64(b) < math.MaxUint32 {
			return int64(uint32(b) % uint32(a)), true
		}
		return number.WholeResidue(a, b), true
	})
}

// residuesOf is residueInts where x is likely to be one modulus throughout. It multiplies by
// the reciprocal of that, which gives a quotient that is at most 1 too small.
func residuesOf(modulus int64, z, x, y []int64) bool {
	m := uint64(modulus)
	reciprocal := math.MaxUint64 / m
	x, y = x[:len(z)], y[:len(z)]
	for i, b := range y {
		if x[i] != modulus || b < 0 {
			z[i] = number.WholeResidue(x[i], b)
			continue
		}
		quotient, _ := bits.Mul64(uint64(b), reciprocal)
		rest := uint64(b) - quotient*m
		z[i] = int64(min(rest, rest-m))
	}
	return true
}

func lcmInts(z, x, y []int64) bool {
	return each(z, x, y, func(a, b int64) (int64, bool) {
		d, fits := divisor(a, b)
		product, stillFits := multiply(a, b/max(d, 1))
		return product, fits && stillFits
	})
}

// sure reports whether z, the floating-point result for x and y, is what package
// number gives. It is not if it is NaN, or if whole arguments would give it exactly.
// A small z always is, and the kernels test that first.
func sure(z, x, y float64) bool {
	return math.Abs(z) < number.ExactBelow || math.Abs(z) > 1<<63 ||
		z == z && (max(math.Abs(x), math.Abs(y)) >= number.ExactBelow || x != math.Trunc(x) || y != math.Trunc(y))
}

func addReal(a, b float64) (z float64, ok bool) { z = a + b; return z, z*z < 0x1p106 || sure(z, a, b) }
func subtractReal(a, b float64) (z float64, ok bool) {
	z = a - b
	return z, z*z < 0x1p106 || sure(z, a, b)
}
func multiplyReal(a, b float64) (z float64, ok bool) {
	z = a * b
	return z, z*z < 0x1p106 || sure(z, a, b)
}

// setIfSmall sets four atoms, with one test that they are all small enough to be sure.
func setIfSmall(z []float64, a, b, c, d float64) bool {
	if (a*a+b*b)+(c*c+d*d) < 0x1p106 {
		z[0], z[1], z[2], z[3] = a, b, c, d
		return true
	}
	return false
}

func addReals(z, x, y []float64) bool {
	i := 0
	for ; i+4 <= len(z); i += 4 {
		x, y := x[i:i+4:i+4], y[i:i+4:i+4]
		if !setIfSmall(z[i:i+4:i+4], x[0]+y[0], x[1]+y[1], x[2]+y[2], x[3]+y[3]) {
			break
		}
	}
	return each(z[i:], x[i:], y[i:], addReal)
}

func subtractReals(z, x, y []float64) bool {
	i := 0
	for ; i+4 <= len(z); i += 4 {
		x, y := x[i:i+4:i+4], y[i:i+4:i+4]
		if !setIfSmall(z[i:i+4:i+4], x[0]-y[0], x[1]-y[1], x[2]-y[2], x[3]-y[3]) {
			break
		}
	}
	return each(z[i:], x[i:], y[i:], subtractReal)
}

func multiplyReals(z, x, y []float64) bool {
	i := 0
	for ; i+4 <= len(z); i += 4 {
		x, y := x[i:i+4:i+4], y[i:i+4:i+4]
		if !setIfSmall(z[i:i+4:i+4], x[0]*y[0], x[1]*y[1], x[2]*y[2], x[3]*y[3]) {
			break
		}
	}
	return each(z[i:], x[i:], y[i:], multiplyReal)
}

func divideReals(z, x, y []float64) bool {
	return each(z, x, y, func(a, b float64) (float64, bool) {
		if b == 0 {
			return number.Divide(number.Real(a), number.Zero).Real(), true
		}
		return a / b, !math.IsNaN(a / b)
	})
}

// plain reports whether z is finite, and too small for whole parts to have been rounded.
func plain(z complex128) (complex128, bool) {
	return z, math.Abs(real(z))+math.Abs(imag(z)) < number.ExactBelow
}

func addComplexes(z, x, y []complex128) bool {
	return each(z, x, y, func(a, b complex128) (complex128, bool) { return plain(a + b) })
}

func subtractComplexes(z, x, y []complex128) bool {
	return each(z, x, y, func(a, b complex128) (complex128, bool) { return plain(a - b) })
}

// The conversions forbid fused multiply-adds.
func multiplyComplexes(z, x, y []complex128) bool {
	return each(z, x, y, func(a, b complex128) (complex128, bool) {
		return plain(complex(float64(real(a)*real(b))-float64(imag(a)*imag(b)), float64(real(a)*imag(b))+float64(imag(a)*real(b))))
	})
}

func least[T simple](z, x, y []T) bool {
	return each(z, x, y, func(a, b T) (T, bool) { return min(a, b), true })
}

func most[T simple](z, x, y []T) bool {
	return each(z, x, y, func(a, b T) (T, bool) { return max(a, b), true })
}

// An order holds the results of a relation for x equal to y, less, and greater.
type order [4]uint8

func (o order) ints(z []uint8, x, y []int64) bool {
	return o.smallInts(z, x, y) || each(z, x, y, func(a, b int64) (uint8, bool) {
		if !isSmall(a) && number.Default.Equal(number.Whole(a), number.Whole(b)) {
			b = a
		}
		return o[(bit(a < b)+2*bit(a > b))&3], true
	})
}

func (o order) smallInts(z []uint8, x, y []int64) bool {
	switch forEqual, forLess, forGreater := o[0], o[1], o[2]; {
	case forLess == forGreater:
		return equalInts(z, x, y, forLess)
	case forEqual == forGreater:
		return lessInts(z, x, y, forEqual)
	default:
		return lessInts(z, y, x, forEqual)
	}
}

// isSmall reports whether n is too small to be tolerantly equal to any other whole number.
func isSmall(n int64) bool { return uint64(n+1<<43) < 1<<44 }

// equalInts is x=y, and lessInts is x<y. With a flip of 1 they give the opposite. Neither takes a large x.
func equalInts(z []uint8, x, y []int64, flip uint8) bool {
	return each(z, x, y, func(a, b int64) (uint8, bool) { return bit(a == b) ^ flip, isSmall(a) })
}

func lessInts(z []uint8, x, y []int64, flip uint8) bool {
	return each(z, x, y, func(a, b int64) (uint8, bool) { return bit(a < b) ^ flip, isSmall(a) })
}

func (o order) reals(z []uint8, x, y []float64) bool {
	return each(z, x, y, func(a, b float64) (uint8, bool) {
		if math.Abs(a-b) <= float64(2*number.Default)*math.Abs(a) && a != b && number.Default.Equal(number.Real(a), number.Real(b)) {
			b = a
		}
		return o[(bit(a < b)+2*bit(a > b))&3], true
	})
}

func (o order) chars(z []uint8, x, y []rune) bool {
	forUnequal := o[1]
	return each(z, x, y, func(a, b rune) (uint8, bool) { return bit(a == b) ^ forUnequal, true })
}

// A direction is 1 for the floor, and -1 for the ceiling.
type direction float64

// round is the kernel of sign*<.sign*y.
func (sign direction) round(z []int64, _, y []float64) bool {
	for i, b := range y[:len(z)] {
		f := float64(sign) * b
		whole := math.Floor(f)
		if whole+1-f <= float64(4*number.Default)*math.Abs(f) {
			whole = number.Default.Floor(number.Real(f)).Real()
		}
		if math.Abs(f) >= number.ExactBelow {
			return false
		}
		z[i] = int64(float64(sign) * whole)
	}
	return true
}

func magnitudeInts(z, _, y []int64) bool {
	return each(z, y, y, func(_, b int64) (int64, bool) { return max(b, -b), b != math.MinInt64 })
}

func magnitudeReals(z, _, y []float64) bool {
	return each(z, y, y, func(_, b float64) (float64, bool) { return math.Abs(b), true })
}

func magnitudeComplexes(z []float64, _, y []complex128) bool {
	return each(z, y, y, func(_, b complex128) (float64, bool) {
		n := number.Magnitude(number.Complex(b))
		return n.Real(), n.FitsFloat()
	})
}

func signs[T int64 | float64](z []int64, _, y []T) bool {
	return each(z, y, y, func(_, b T) (int64, bool) { return int64(bit(b > 0)) - int64(bit(b < 0)), true })
}
