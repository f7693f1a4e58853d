package loop

import (
	"math"

	"example.org/j90/interp/internal/number"
)

// A kernel sets each z to x op y, for slices of one length. It reports false if
// package number might give something else, and then z is of no use.
type kernel[Z, T any] func(z []Z, x, y []T) bool

// Op is one dyad and its typed loops. Any of those may be nil.
type Op struct {
	number       func(x, y number.Number) number.Number
	bits         kernel[uint8, uint8]
	ints         kernel[int64, int64]
	reals        kernel[float64, float64]
	compareInts  kernel[uint8, int64]
	compareReals kernel[uint8, float64]
}

// Dyad returns the loops of the primitive with the given spelling, or nil.
func Dyad(spelling string) *Op { return ops[spelling] }

var (
	plus    = &Op{number: number.Plus, ints: addInts, reals: addReals}
	minus   = &Op{number: number.Minus, ints: subtractInts, reals: subtractReals}
	minimum = &Op{number: number.Minimum, bits: least[uint8], ints: least[int64], reals: least[float64]}
	maximum = &Op{number: number.Maximum, bits: most[uint8], ints: most[int64], reals: most[float64]}
	divide  = &Op{number: number.Divide, reals: divideReals}

	ops = map[string]*Op{
		"+": plus, "-": minus, "%": divide, "<.": minimum, ">.": maximum,
		"*":  {number: number.Times, bits: least[uint8], ints: multiplyInts, reals: multiplyReals},
		"|":  {number: number.Residue, ints: residueInts},
		"*.": {number: number.LCM, bits: least[uint8]},
		"+.": {number: number.GCD, bits: most[uint8]},
		"<":  relation(1, 0, 0), "=": relation(0, 1, 0), ">": relation(0, 0, 1),
		"<:": relation(1, 1, 0), "~:": relation(1, 0, 1), ">:": relation(0, 1, 1),
	}
)

func addInts(z, x, y []int64) bool {
	var overflow int64
	for i := range z {
		sum := x[i] + y[i]
		overflow |= (x[i] ^ sum) & (y[i] ^ sum)
		z[i] = sum
	}
	return overflow >= 0
}

func subtractInts(z, x, y []int64) (ok bool) {
	for i := range z {
		if z[i], ok = number.SubtractExactly(x[i], y[i]); !ok {
			return false
		}
	}
	return true
}

func multiplyInts(z, x, y []int64) (ok bool) {
	for i := range z {
		if z[i], ok = number.MultiplyExactly(x[i], y[i]); !ok {
			return false
		}
	}
	return true
}

func residueInts(z, x, y []int64) bool {
	for i := range z {
		if a, b := x[i], y[i]; uint64(a-1)|uint64(b) < math.MaxUint32 {
			z[i] = int64(uint32(b) % uint32(a))
		} else {
			z[i] = number.WholeResidue(a, b)
		}
	}
	return true
}

// sure reports whether a floating-point result is the one that package number
// gives: it is not NaN, nor of a size at which whole arguments give an exact
// result that floating point may round.
func sure(f float64) bool {
	size := math.Abs(f)
	return size < number.ExactBelow || size > 1<<63
}

func addReals(z, x, y []float64) bool {
	for i := range z {
		if z[i] = x[i] + y[i]; !sure(z[i]) {
			return false
		}
	}
	return true
}

func subtractReals(z, x, y []float64) bool {
	for i := range z {
		if z[i] = x[i] - y[i]; !sure(z[i]) {
			return false
		}
	}
	return true
}

func multiplyReals(z, x, y []float64) bool {
	for i := range z {
		if z[i] = x[i] * y[i]; !sure(z[i]) {
			return false
		}
	}
	return true
}

func divideReals(z, x, y []float64) bool {
	for i := range z {
		divisor := y[i]
		if z[i] = x[i] / divisor; divisor == 0 || !sure(z[i]) {
			return false
		}
	}
	return true
}

func least[T uint8 | int64 | float64](z, x, y []T) bool {
	for i := range z {
		z[i] = min(x[i], y[i])
	}
	return true
}

func most[T uint8 | int64 | float64](z, x, y []T) bool {
	for i := range z {
		z[i] = max(x[i], y[i])
	}
	return true
}

// relation returns the loops of the relation that gives these three results.
func relation(less, equal, greater uint8) *Op {
	results := [4]uint8{equal, less, greater}
	return &Op{
		compareInts: func(z []uint8, x, y []int64) bool {
			for i := range z {
				z[i] = results[(bit(x[i] < y[i])|bit(x[i] > y[i])<<1)&3]
			}
			return true
		},
		compareReals: func(z []uint8, x, y []float64) bool {
			for i := range z {
				a, b := x[i], y[i]
				near := math.Abs(a-b) <= float64(number.Default)*max(math.Abs(a), math.Abs(b))
				if z[i] = results[(bit(a < b)|bit(a > b)<<1)&3]; near && number.Default.Equal(number.Real(a), number.Real(b)) {
					z[i] = equal
				}
			}
			return true
		},
	}
}

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}
