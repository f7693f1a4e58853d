package linear

import (
	"math"

	"example.org/j90/interp/internal/number"
)

// pair is the real number high+low, where low is too small to change high.
type pair struct{ high, low float64 }

// add returns a+b with no rounding.
func add(a, b float64) pair {
	sum := a + b
	part := sum - a
	return pair{sum, a - (sum - part) + (b - part)}
}

func (p pair) negated() pair { return pair{-p.high, -p.low} }

func (p pair) scaled(exponent int) pair {
	return pair{math.Ldexp(p.high, exponent), math.Ldexp(p.low, exponent)}
}

// double is a complex number of twice the usual precision.
type double [2]pair

const re, im = 0, 1

var one = double{re: {high: 1}}

func (t *scaledTable) double(i, k int) (z double) {
	const tail = 1<<11 - 1 // the bits that floating point may have no room for
	for n := range z {
		if d := t.part(i, k, n); d.whole != 0 {
			z[n] = add(float64(d.whole&^tail), float64(d.whole&tail)).scaled(d.exponent)
		}
	}
	return z
}

// number is z*2^exponent, rounded.
func (z double) number(exponent int) number.Number {
	return number.Complex(complex(math.Ldexp(z[re].high, exponent), math.Ldexp(z[im].high, exponent)))
}

func (z double) magnitude() float64 { return math.Hypot(z[re].high, z[im].high) }
func (z double) negated() double    { return double{z[re].negated(), z[im].negated()} }
func (z double) conjugate() double  { return double{z[re], z[im].negated()} }

func (z double) scaled(exponent int) double {
	return double{z[re].scaled(exponent), z[im].scaled(exponent)}
}

// normal returns z as a number of magnitude near 1, and a power of 2.
func (z double) normal() (double, int) {
	_, exponent := math.Frexp(z.magnitude())
	return z.scaled(-exponent), exponent
}

func (z double) times(w double) double {
	return field{complex: z[im].high != 0 || w[im].high != 0}.dot(double{}, []double{z}, []double{w})
}

func (z double) reciprocal() double {
	z, exponent := z.normal()
	norm := z.times(z.conjugate())[re]
	high := 1 / norm.high
	low := (math.FMA(-high, norm.high, 1) - high*norm.low) * high
	return z.conjugate().times(double{re: add(high, low)}).scaled(-exponent)
}

// field is the arithmetic of real numbers or of complex ones, which is slower.
type field struct{ complex bool }

// dot is start plus the sum of the products of x and y.
func (f field) dot(start double, x, y []double) double {
	a, b := sumOf(start[re]).add(x, y, re, re), sumOf(start[im])
	if f.complex {
		a = a.negated().add(x, y, im, im).negated()
		b = b.add(x, y, re, im).add(x, y, im, re)
	}
	return double{a.total(), b.total()}
}

// sum is a sum that knows the size of its terms.
type sum struct {
	pair
	terms float64
}

func sumOf(p pair) sum { return sum{p, math.Abs(p.high)} }

func (s sum) negated() sum { return sum{s.pair.negated(), s.terms} }

// add adds the products of one part of each x and one part of each y.
func (s sum) add(x, y []double, xPart, yPart int) sum {
	high, low, terms := s.high, s.low, s.terms
	for i := range y[:len(x)] {
		a, b := &x[i][xPart&1], &y[i][yPart&1]
		product := float64(a.high * b.high)
		next := add(high, product)
		high = next.high
		low += next.low + math.FMA(a.high, b.high, -product) + (a.high*b.low + a.low*b.high)
		terms += math.Abs(product)
	}
	return sum{pair{high, low}, terms}
}

// total is 0 if the terms have cancelled so far that only rounding error is left.
func (s sum) total() pair {
	if z := add(s.high, s.low); !(math.Abs(z.high) < 0x1p-88*s.terms) {
		return z
	}
	return pair{}
}
