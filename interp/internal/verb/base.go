package verb

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// integers is i.y, as in the paper's section D. See spec/base.md#integers.
//
//	(|y)$+\0,(*/|y)$1, reversed along each axis for which y is negative
func (j *J) integers(y Array) Array {
	signs := j.Ints(y)
	s := j.monad("|", j.IntList(signs))
	ones := j.shape(j.Int(j.Size(j.Ints(s))), array.One)
	return j.reverseAxes(signs, j.shape(s, j.runningSum(j.chain(array.Zero, ones))))
}

// runningSum is +\y for a list.
func (j *J) runningSum(y Array) Array {
	sum := number.Zero
	return j.Numbers(y.Shape(), func(i int) number.Number {
		sum = number.Plus(sum, array.NumberAt(y, i))
		return sum
	})
}

// iota is i.n for a length n.
func (j *J) iota(n int) Array { return j.monad("i.", j.Int(n)) }

// base2 is #.y. See spec/base.md#base.
//
//	2#.y
func (j *J) base2(y Array) Array { return j.base(array.Two, y) }

// base is x#.y: the value of the digits y in the radices x. An atom on either
// side is repeated. See spec/base.md#base.
//
//	+/y*-.*\-.1}.x,1, summed by Horner's rule
func (j *J) base(x, y Array) Array {
	value := number.Zero
	for i := range j.Size(agree(split(x, 0), split(y, 0))) {
		j.Tick()
		radix, digit := array.NumberAt(x, i*x.Rank()), array.NumberAt(y, i*y.Rank())
		value = number.Plus(number.Times(value, radix), digit)
	}
	return j.Number(value)
}

// antibase2 is #:y, as in the paper's section D. See spec/base.md#antibase.
//
//	(n$2)#:y, where n is the most digits that an atom of y needs
func (j *J) antibase2(y Array) Array {
	n := 0
	for i := range y.Len() {
		j.Tick()
		n = max(n, binaryDigits(array.NumberAt(y, i)))
	}
	return j.dyad(j.shape(j.Int(n), array.Two), "#:", y)
}

// binaryDigits is the length of the whole part of |y in base 2, and 1 at least.
func binaryDigits(y number.Number) int {
	if y.IsInfinite() {
		panic(fault.Domain.Because("%v has no digits", y))
	}
	whole := number.Floor(number.Magnitude(y))
	_, n := math.Frexp(whole.Real())
	if exact, ok := whole.Exact(); ok && n > 0 && exact>>(n-1) == 0 {
		n-- // it was rounded up to a power of 2
	}
	return max(n, 1)
}

// antibase is x#:y: the digits of y in the radices x, found from the last.
// See spec/base.md#antibase.
//
//	digit=.radix|y
//	y=.(y-digit)%radix, or 0 after a radix of 0
func (j *J) antibase(x, y Array) Array {
	digits, rest := array.Alloc[number.Number](j.Space, x.Len()), array.NumberAt(y, 0)
	for i := range slices.Backward(digits) {
		j.Tick()
		radix := array.NumberAt(x, i)
		digits[i] = number.Residue(radix, rest)
		rest = quotient(radix, rest, digits[i])
	}
	return j.Numbers(x.Shape(), func(i int) number.Number { return digits[i] })
}

// quotient is (y-digit)%radix, which is whole, without the rounding of the subtraction.
func quotient(radix, y, digit number.Number) number.Number {
	r, exactRadix := radix.Exact()
	n, exactY := y.Exact()
	switch {
	case radix == number.Zero:
		return number.Zero
	case !exactRadix || !exactY || r == -1:
		return number.Floor(number.Divide(number.Minus(y, digit), radix))
	case digit == number.Whole(n%r):
		return number.Whole(n / r)
	}
	return number.Whole(n/r - 1)
}

// wholeResidue is n|y for a whole number y, however large.
func wholeResidue(n int, y number.Number) int {
	y = y.Round()
	if _, exact := y.Exact(); !exact && n > 0 {
		y = number.Real(math.Mod(y.Real(), float64(n)))
	}
	return number.Residue(number.Whole(int64(n)), y).Int()
}
