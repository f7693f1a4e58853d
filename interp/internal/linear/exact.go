package linear

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// whole scales t until its atoms are whole. Only a square table may have its rows scaled.
func (t table) whole() scaledTable { return t.scale(lowest, t.isSquare()) }

// minorWords is about the most machine words in a minor of t, or of its normal equations.
func (t scaledTable) minorWords() float64 {
	bits := float64(t.span()) + math.Log2(float64(t.rows+1))/2
	if !t.isSquare() {
		bits *= 2
	}
	return 1 + bits*float64(t.columns)/64
}

// isAffordable reports whether the exact method takes about a second or less for
// so many rows of t.
func (t table) isAffordable(rows int) bool {
	const overhead = 20 // of each product, in words
	return float64(rows)*math.Pow(float64(t.columns)*(t.whole().minorWords()+overhead), 2) <= 4e9
}

// afford raises a limit error unless there is room for n minors of t.
func (t scaledTable) afford(n int) { t.Afford(n, 96+16*int(t.minorWords())) }

// bareiss is Bareiss's elimination, in which every atom stays a minor of the table
// and so is whole. It returns the determinant of the leading square of a. If that
// is not 0, it has multiplied any further columns by the adjugate of the square.
func bareiss(s *array.Space, a [][]*gaussian) *gaussian {
	previous := wholeGaussian(1)
	var sum gaussian
	for k := range a {
		p := k
		for a[p][k].isZero() {
			p++
			if p == len(a) {
				return new(gaussian)
			}
		}
		if p != k { // an exchange with one row negated keeps the determinant
			a[k], a[p] = a[p], a[k]
			for c, atom := range a[k] {
				a[k][c] = atom.negated()
			}
		}
		for i, row := range a {
			if i == k || i < k && len(row) == len(a) {
				continue
			}
			factor := row[k].negated()
			for c := k + 1; c < len(row); c++ {
				s.Tick()
				sum.re.SetInt64(0)
				sum.im.SetInt64(0)
				row[c].setQuotient(sum.add(row[c], a[k][k]).add(factor, a[k][c]), previous)
			}
		}
		previous = a[k][k]
	}
	return previous
}

func exactDeterminant(t table) number.Number {
	y := t.whole()
	y.afford(t.atoms.Len())
	return bareiss(t.Space, grid(t.Space, t.rows, t.columns, y.gaussian)).over(wholeGaussian(1), y.exponent())
}

// exactInverse is the inverse of y as whole numbers over one denominator.
type exactInverse struct {
	y     scaledTable
	above [][]*gaussian
	below *gaussian
}

// invertExactly returns nil if t is singular. For a table that is not square it
// solves the normal equations.
func invertExactly(t table) inverse {
	y, n := t.whole(), t.columns
	y.afford(2 * t.atoms.Len())
	a := grid(t.Space, n, n+t.rows, func(i, k int) *gaussian {
		switch {
		case t.isSquare() && k < n:
			return y.gaussian(i, k)
		case t.isSquare() && k == n+i:
			return wholeGaussian(1)
		case t.isSquare():
			return wholeGaussian(0)
		case k >= n:
			return y.gaussian(k-n, i).conjugate()
		}
		sum := new(gaussian)
		for r := range t.rows {
			t.Tick()
			sum.add(y.gaussian(r, i).conjugate(), y.gaussian(r, k))
		}
		return sum
	})
	determinant := bareiss(t.Space, a)
	if determinant.isZero() {
		return nil
	}
	for i := range a {
		a[i] = a[i][n:]
	}
	return exactInverse{y, a, determinant}
}

func (z exactInverse) sensitivity() (sum float64) {
	for k, row := range z.above {
		for i, atom := range row {
			z.y.Tick()
			sum += new(gaussian).add(atom, z.y.gaussian(i, k)).magnitudeOver(z.below)
		}
	}
	return sum
}

func (z exactInverse) atom(i, k int) number.Number {
	return z.above[i][k].over(z.below, -z.y.row[k]-z.y.column[i])
}

func (z exactInverse) times(t table) array.Array {
	x := t.scaleColumns(lowest, z.y.row)
	return quotient(t.Space, z.y.columns, x.columns, func(i, k int) number.Number {
		var sum gaussian
		for r, atom := range z.above[i] {
			t.Tick()
			if t.at(r, k) != number.Zero {
				sum.add(atom, x.gaussian(r, k))
			}
		}
		return sum.over(z.below, x.column[k]-z.y.column[i])
	})
}
