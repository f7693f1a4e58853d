package loop

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// A kernel sets each z to x op y, for slices of one length. z may be y. It reports
// false if package number might give something else, and then z is of no use.
// The kernel of a monad is given its argument on both sides.
type kernel[Z, T any] func(z []Z, x, y []T) bool

// A folder returns op/y,z, and false if package number might give something else.
type folder[T any] func(y []T, z T) (T, bool)

// Op is one case of an atomic verb, and its kernels. Any of those may be nil.
type Op struct {
	Number func(t number.Tolerance, x, y number.Number) number.Number

	bits         kernel[uint8, uint8]
	ints         kernel[int64, int64]
	reals        kernel[float64, float64]
	complexes    kernel[complex128, complex128]
	compareInts  kernel[uint8, int64]
	compareReals kernel[uint8, float64]
	compareChars kernel[uint8, rune]
	round        kernel[int64, float64]
	keeps        array.Kind // the widest kind that a monad leaves as it is

	wholes    func(x, y int64) (int64, bool)
	foldInts  folder[int64]
	foldReals folder[float64]
	table     *[2][2]uint8 // its results for 0 and 1, if those are 0 and 1
}

// Dyad and Monad return the kernels of the primitive with the given spelling, or nil.
func Dyad(spelling string) *Op  { return dyads[spelling] }
func Monad(spelling string) *Op { return monads[spelling] }

// Wholes is x op y for two whole numbers, if that is quick to find and whole.
func (op *Op) Wholes(t number.Tolerance, x, y int64) (int64, bool) {
	if op.wholes == nil || t != number.Default {
		return 0, false
	}
	return op.wholes(x, y)
}

type (
	tolerance = number.Tolerance
	num       = number.Number
)

func exactly(f func(x, y num) num) func(tolerance, num, num) num {
	return func(_ tolerance, x, y num) num { return f(x, y) }
}

var (
	plus = &Op{Number: exactly(number.Plus), ints: addInts, reals: addReals, complexes: addComplexes,
		wholes: number.AddExactly, foldInts: sumInts, foldReals: sumReals}
	minus = &Op{Number: exactly(number.Minus), ints: subtractInts, reals: subtractReals, complexes: subtractComplexes,
		wholes: number.SubtractExactly, foldInts: alternateInts, foldReals: alternateReals}
	times = (&Op{Number: exactly(number.Times), ints: multiplyInts, reals: multiplyReals, complexes: multiplyComplexes,
		wholes: number.MultiplyExactly, foldReals: productReals}).onBits()
	minimum = (&Op{Number: exactly(number.Minimum), ints: least[int64], reals: least[float64],
		foldInts: lowest[int64], foldReals: lowest[float64]}).onBits()
	maximum = (&Op{Number: exactly(number.Maximum), ints: most[int64], reals: most[float64],
		foldInts: highest[int64], foldReals: highest[float64]}).onBits()
	gcd = (&Op{Number: tolerance.GCD, ints: gcdInts}).onBits()
	lcm = (&Op{Number: func(t tolerance, x, y num) num { return number.Times(x, number.Divide(y, t.GCD(x, y))) }, ints: lcmInts}).onBits()

	dyads = map[string]*Op{
		"+": plus, "-": minus, "*": times, "<.": minimum, ">.": maximum, "+.": gcd, "*.": lcm,
		"%":  (&Op{Number: exactly(number.Divide), reals: divideReals}).byNumber(nil),
		"|":  (&Op{Number: tolerance.Residue, ints: residueInts}).byNumber(residue).onBits(),
		"^":  (&Op{Number: exactly(number.Power), ints: powerInts}).byNumber(power).onBits(),
		"!":  (&Op{Number: exactly(number.OutOf)}).byNumber(nil).onBits(),
		"o.": (&Op{Number: exactly(number.Circular)}).byNumber(circular),
		"+:": (&Op{Number: exactly(func(x, y num) num { return number.Boolean(bit(x.Bool())|bit(y.Bool()) == 0) })}).onBits(),
		"*:": (&Op{Number: exactly(func(x, y num) num { return number.Boolean(bit(x.Bool())&bit(y.Bool()) == 0) })}).onBits(),
		"<":  relation(1, 0, 0), "=": relation(0, 1, 0), ">": relation(0, 0, 1),
		"<:": relation(1, 1, 0), "~:": relation(1, 0, 1), ">:": relation(0, 1, 1),
	}

	monads = map[string]*Op{
		"<.": {Number: func(t tolerance, _, y num) num { return t.Floor(y) }, keeps: array.Ints, round: floors(1)},
		">.": {Number: ceiling, keeps: array.Ints, round: floors(-1)},
		"|":  (&Op{Number: monad(number.Magnitude), keeps: array.Bits, ints: magnitudeInts, reals: magnitudeReals}),
		"*":  {Number: monad(signum), keeps: array.Bits, ints: signs[int64], round: signs[float64]},
		"^":  (&Op{Number: monad(number.Exponential)}).byNumber(exponential),
		"^.": (&Op{Number: monad(number.NaturalLog)}).byNumber(naturalLog),
		"!":  (&Op{Number: monad(number.Factorial)}).byNumber(nil),
	}
)

func monad(f func(y num) num) func(tolerance, num, num) num {
	return func(_ tolerance, _, y num) num { return f(y) }
}

func ceiling(t tolerance, _, y num) num {
	if _, exact := y.Exact(); exact {
		return y
	}
	return number.Minus(number.Zero, t.Floor(number.Minus(number.Zero, y)))
}

// signum is *y for a real y.
func signum(y num) num { return number.Whole(int64(number.Compare(y, number.Zero))) }

// onBits gives op a kernel for bits, from its results for 0 and 1.
func (op *Op) onBits() *Op {
	op.table = new([2][2]uint8)
	for i := range int64(4) {
		op.table[i/2][i%2] = uint8(op.Number(number.Default, number.Whole(i/2), number.Whole(i%2)).Int())
	}
	op.bits = truth(*op.table)
	return op
}

// byNumber gives op the kernels that it lacks for real and complex numbers. They
// call package number, unless quick gives something other than NaN.
func (op *Op) byNumber(quick func(x, y float64) float64) *Op {
	op.complexes = func(z, x, y []complex128) bool {
		for i := range z {
			n := op.Number(number.Default, number.Complex(x[i]), number.Complex(y[i]))
			if z[i] = n.Complex(); !fitsFloat(n) {
				return false
			}
		}
		return true
	}
	if op.reals != nil {
		return op
	}
	op.reals = func(z, x, y []float64) bool {
		for i := range z {
			f := math.NaN()
			if quick != nil {
				f = quick(x[i], y[i])
			}
			if f != f {
				n := op.Number(number.Default, number.Real(x[i]), number.Real(y[i]))
				if !n.IsReal() || !fitsFloat(n) {
					return false
				}
				f = n.Real()
			}
			z[i] = f
		}
		return true
	}
	return op
}

// These are quick ways to what package number gives, for the commonest real
// arguments. They give NaN for any other.

func exponential(_, y float64) float64 {
	if y > 709 {
		return math.NaN()
	}
	return math.Exp(y)
}

func naturalLog(_, y float64) float64 {
	if y < 0x1p-1000 {
		return math.NaN()
	}
	return math.Log(y)
}

func power(x, y float64) float64 {
	switch {
	case y == 0.5:
		return math.Sqrt(x)
	case y == 2 && x*x < number.ExactBelow:
		return x * x
	}
	return math.NaN()
}

func circular(x, y float64) float64 {
	z := math.NaN()
	switch x {
	case 1:
		z = math.Sin(y)
	case 2:
		z = math.Cos(y)
	}
	if math.Abs(y) < 1<<29 && math.Abs(z) >= math.Abs(y)*0x1p-48 {
		return z
	}
	return math.NaN()
}

// residue serves where y%x is well away from a whole number, so that its floor is sure.
func residue(x, y float64) float64 {
	q := y / x
	if whole := math.Floor(q); math.Abs(q) < 1<<30 && q-whole > 0x1p-12 && q-whole < 1-0x1p-12 {
		return math.FMA(-whole, x, y)
	}
	return math.NaN()
}

// relation returns the relation that gives these results for x less than y, equal
// to it, and greater.
func relation(less, equal, greater uint8) *Op {
	op := &Op{compareInts: compareInts(less, equal, greater), compareReals: compareReals(less, equal, greater)}
	op.Number = func(t tolerance, x, y num) num {
		order := 1
		if less != greater {
			order = number.Compare(x, y)
		}
		switch {
		case t.Equal(x, y):
			return number.Whole(int64(equal))
		case order < 0:
			return number.Whole(int64(less))
		}
		return number.Whole(int64(greater))
	}
	results := [4]int64{int64(equal), int64(less), int64(greater)}
	op.wholes = func(x, y int64) (int64, bool) { return results[bit(x < y)+2*bit(x > y)], -1<<43 < x && x < 1<<43 }
	if less == greater {
		op.compareChars = func(z []uint8, x, y []rune) bool {
			x, y = x[:len(z)], y[:len(z)]
			for i := range z {
				z[i] = bit(x[i] == y[i]) ^ less
			}
			return true
		}
	}
	return op.onBits()
}
