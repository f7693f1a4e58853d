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
	toReals      kernel[float64, complex128]
	keeps        array.Kind // the widest kind that a monad leaves as it is

	bond *bond // if it is a monad that is a dyad with one argument fixed

	wholes    func(x, y int64) (int64, bool)
	foldInts  folder[int64]
	foldReals folder[float64]
	table     *truthTable // its results for 0 and 1, if those are 0 and 1
	isSlow    bool        // whether package number may take long over one atom
}

// bond is a dyad with an atom for its left argument, or else for its right.
type bond struct {
	op     *Op
	atom   array.Array
	isLeft bool
}

// withLeft returns the monad n&op, and withRight the monad op&n.
func (op *Op) withLeft(n int64) *Op {
	return &Op{
		Number: func(t tolerance, _, y num) num { return op.Number(t, number.Whole(n), y) },
		wholes: func(_, y int64) (int64, bool) { return op.Wholes(n, y) },
		bond:   &bond{op: op, atom: array.Constant(n), isLeft: true},
	}
}

func (op *Op) withRight(n int64) *Op {
	return &Op{
		Number: func(t tolerance, _, y num) num { return op.Number(t, y, number.Whole(n)) },
		wholes: func(_, y int64) (int64, bool) { return op.Wholes(y, n) },
		bond:   &bond{op: op, atom: array.Constant(n)},
	}
}

// TakesBits reports whether op has a kernel for bits.
func (op *Op) TakesBits() bool { return op != nil && op.bits != nil }

// Dyad and Monad return the kernels of the primitive with the given spelling, or nil.
func Dyad(spelling string) *Op  { return dyads[spelling] }
func Monad(spelling string) *Op { return monads[spelling] }

// Wholes is x op y for two whole numbers and the default tolerance, if that is quick to find and whole.
func (op *Op) Wholes(x, y int64) (int64, bool) {
	if op.wholes == nil {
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
		wholes: number.MultiplyExactly, foldInts: productInts, foldReals: productReals}).onBits()
	minimum = (&Op{Number: exactly(number.Minimum), ints: least[int64], reals: least[float64],
		wholes:   func(x, y int64) (int64, bool) { return min(x, y), true },
		foldInts: extreme[int64](false), foldReals: extreme[float64](false)}).onBits()
	maximum = (&Op{Number: exactly(number.Maximum), ints: most[int64], reals: most[float64],
		wholes:   func(x, y int64) (int64, bool) { return max(x, y), true },
		foldInts: extreme[int64](true), foldReals: extreme[float64](true)}).onBits()
	divide = (&Op{Number: exactly(number.Divide), reals: divideReals}).byNumber(never)
	gcd    = (&Op{Number: tolerance.GCD, ints: gcdInts}).onBits()
	lcm    = (&Op{Number: func(t tolerance, x, y num) num { return number.Times(x, number.Divide(y, t.GCD(x, y))) }, ints: lcmInts}).onBits()

	dyads = map[string]*Op{
		"+": plus, "-": minus, "*": times, "<.": minimum, ">.": maximum, "+.": gcd, "*.": lcm,
		"%":  divide,
		"|":  (&Op{Number: tolerance.Residue, ints: residueInts, wholes: smallResidue}).byNumber(residue).onBits(),
		"^":  (&Op{Number: exactly(number.Power), ints: powerInts}).byNumber(power).onBits(),
		"!":  (&Op{Number: exactly(number.OutOf), isSlow: true}).byNumber(never).onBits(),
		"o.": (&Op{Number: exactly(number.Circular)}).byNumber(circular),
		"+:": (&Op{Number: exactly(func(x, y num) num { return number.Boolean(bit(x.Bool())|bit(y.Bool()) == 0) })}).onBits(),
		"*:": (&Op{Number: exactly(func(x, y num) num { return number.Boolean(bit(x.Bool())&bit(y.Bool()) == 0) })}).onBits(),
		"<":  relation(1, 0, 0), "=": relation(0, 1, 0), ">": relation(0, 0, 1),
		"<:": relation(1, 1, 0), "~:": relation(1, 0, 1), ">:": relation(0, 1, 1),
	}

	monads = map[string]*Op{
		"-": minus.withLeft(0), "~.": minus.withLeft(1).onBits(), "%": divide.withLeft(1), "<:": minus.withRight(1), ">:": plus.withRight(1),
		"<.": (&Op{Number: func(t tolerance, _, y num) num { return t.Floor(y) }, keeps: array.Ints, round: direction(1).round}).byNumber(never),
		">.": (&Op{Number: ceiling, keeps: array.Ints, round: direction(-1).round}).byNumber(never),
		"|":  (&Op{Number: monad(number.Magnitude), ints: magnitudeInts, reals: magnitudeReals, toReals: magnitudeComplexes}).byNumber(never),
		"*":  (&Op{Number: monad(signum), ints: signs[int64], round: signs[float64]}).byNumber(never),
		"+":  (&Op{Number: monad(number.Conjugate), keeps: array.Reals}).byNumber(never),
		"^":  (&Op{Number: monad(number.Exponential)}).byNumber(exponential),
		"^.": (&Op{Number: monad(number.NaturalLog)}).byNumber(naturalLog),
		"!":  (&Op{Number: monad(number.Factorial), isSlow: true}).byNumber(never),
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

func signum(y num) num {
	if y.IsReal() {
		return number.Whole(int64(number.Compare(y, number.Zero)))
	}
	z := number.Divide(y, number.Real(max(math.Abs(real(y.Complex())), math.Abs(imag(y.Complex())))))
	return number.Divide(z, number.Magnitude(z))
}

// onBits gives op a kernel for bits, from its results for 0 and 1.
func (op *Op) onBits() *Op {
	op.table = new(truthTable)
	for i := range int64(4) {
		op.table[i/2][i%2] = uint8(op.Number(number.Default, number.Whole(i/2), number.Whole(i%2)).Int())
	}
	op.bits = op.table.bits
	if op.wholes == nil {
		op.wholes = func(x, y int64) (int64, bool) { return int64(op.table[x&1][y&1]), uint64(x|y) <= 1 }
	}
	return op
}

// byNumber gives op the kernels that it lacks for real and complex numbers. They
// call package number, unless quick has the answer.
//
//go:noinline // or else the compiler would inline nothing within its closures
func (op *Op) byNumber(quick func(x, y float64) (float64, bool)) *Op {
	op.complexes = func(z, x, y []complex128) bool {
		return each(z, x, y, func(a, b complex128) (complex128, bool) {
			n := op.Number(number.Default, number.Complex(a), number.Complex(b))
			return n.Complex(), n.FitsFloat()
		})
	}
	if op.reals == nil {
		op.reals = func(z, x, y []float64) bool {
			return each(z, x, y, func(a, b float64) (float64, bool) {
				if f, ok := quick(a, b); ok {
					return f, true
				}
				n := op.Number(number.Default, number.Real(a), number.Real(b))
				return real(n.Complex()), n.IsReal() && n.FitsFloat()
			})
		}
	}
	return op
}

// These are quick ways to what package number gives, for the commonest real arguments.

func smallResidue(x, y int64) (int64, bool) {
	if x <= 0 || uint64(x|y) >= 1<<40 {
		return 0, false
	}
	return y % x, true
}

func never(_, _ float64) (float64, bool)       { return 0, false }
func exponential(_, y float64) (float64, bool) { return math.Exp(y), y <= 709 }
func naturalLog(_, y float64) (float64, bool)  { return math.Log(y), y >= 0x1p-1000 }

func power(x, y float64) (float64, bool) {
	if y == 0.5 {
		return math.Sqrt(x), x >= 0
	}
	return x * x, y == 2 && x*x < number.ExactBelow
}

func circular(x, y float64) (z float64, ok bool) {
	switch x {
	case 1:
		z = math.Sin(y)
	case 2:
		z = math.Cos(y)
	}
	return z, math.Abs(y) < 1<<29 && math.Abs(z) > math.Abs(y)*0x1p-48
}

// residue serves where y%x is well away from a whole number, so that its floor is sure.
func residue(x, y float64) (float64, bool) {
	q, whole := y/x, math.Floor(y/x)
	return math.FMA(-whole, x, y), math.Abs(q) < 1<<30 && q-whole > 0x1p-12 && q-whole < 1-0x1p-12
}

// relation returns the relation that gives these results for x less than y, equal
// to it, and greater.
func relation(less, equal, greater uint8) *Op {
	o := order{equal, less, greater}
	op := &Op{compareInts: o.ints, compareReals: o.reals}
	op.Number = func(t tolerance, x, y num) num {
		z := greater
		if less != greater && number.Compare(x, y) < 0 {
			z = less
		}
		if t.Equal(x, y) {
			z = equal
		}
		return number.Whole(int64(z))
	}
	op.wholes = func(x, y int64) (int64, bool) { return int64(o[bit(x < y)+2*bit(x > y)]), -1<<43 < x && x < 1<<43 }
	if less == greater {
		op.compareChars = o.chars
	}
	return op.onBits()
}
