package linear

import (
	"math"
	"math/big"

	"example.org/j90/interp/internal/number"
)

// gaussian is a complex number with whole parts of any size.
type gaussian struct{ re, im big.Int }

// gaussian returns an atom that scaling has made whole.
func (t scaledTable) gaussian(i, k int) *gaussian {
	z := new(gaussian)
	for n, part := range [...]*big.Int{&z.re, &z.im} {
		d := t.part(i, k, n)
		part.SetInt64(d.whole>>max(0, -d.exponent)).Lsh(part, uint(max(0, d.exponent)))
	}
	return z
}

func wholeGaussian(n int64) *gaussian {
	z := new(gaussian)
	z.re.SetInt64(n)
	return z
}

func (z *gaussian) isZero() bool { return z.re.Sign() == 0 && z.im.Sign() == 0 }

func (z *gaussian) negated() *gaussian {
	w := new(gaussian)
	w.re.Neg(&z.re)
	w.im.Neg(&z.im)
	return w
}

func (z *gaussian) conjugate() *gaussian {
	w := new(gaussian)
	w.re.Set(&z.re)
	w.im.Neg(&z.im)
	return w
}

// add adds x*y to z, which must be neither of them, and returns z.
func (z *gaussian) add(x, y *gaussian) *gaussian {
	var term big.Int
	z.re.Add(&z.re, term.Mul(&x.re, &y.re))
	if x.im.Sign() != 0 || y.im.Sign() != 0 {
		z.re.Sub(&z.re, term.Mul(&x.im, &y.im))
		z.im.Add(&z.im, term.Mul(&x.re, &y.im))
		z.im.Add(&z.im, term.Mul(&x.im, &y.re))
	}
	return z
}

// fraction returns z%w with a real number below the line.
func (z *gaussian) fraction(w *gaussian) (above *gaussian, below *big.Int) {
	if w.im.Sign() == 0 {
		return z, &w.re
	}
	c := w.conjugate()
	return new(gaussian).add(z, c), &new(gaussian).add(w, c).re
}

// setQuotient sets z to x%y, which must be whole.
func (z *gaussian) setQuotient(x, y *gaussian) {
	above, below := x.fraction(y)
	z.re.Quo(&above.re, below)
	z.im.Quo(&above.im, below)
}

// over is (z%w)*2^exponent, rounded unless it is whole and fits in 64 bits.
func (z *gaussian) over(w *gaussian, exponent int) number.Number {
	above, below := z.fraction(w)
	part := func(n *big.Int) number.Number {
		var x, y, q big.Float
		exact := q.SetPrec(128).Quo(x.SetInt(n), y.SetInt(below)).Acc() == big.Exact
		if whole, accuracy := q.SetMantExp(&q, exponent).Int64(); exact && q.IsInt() && accuracy == big.Exact {
			return number.Whole(whole)
		}
		rounded, _ := q.Float64()
		return number.Real(rounded)
	}
	if above.im.Sign() == 0 {
		return part(&above.re)
	}
	return number.Complex(complex(part(&above.re).Real(), part(&above.im).Real()))
}

// magnitudeOver is |z%w.
func (z *gaussian) magnitudeOver(w *gaussian) float64 {
	q := z.over(w, 0).Complex()
	return math.Hypot(real(q), imag(q))
}
