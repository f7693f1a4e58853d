// Package linear is the linear algebra behind matrix division (%.) and large determinants. It has two
// methods. Integer arithmetic is exact, but slow on a large matrix. Floating point of twice the usual
// precision is fast, and nearly always accurate enough. See spec/accuracy.md.
//
// A matrix that is too large for the exact method gets floating point, and the result is checked: the
// diagonal of the inverse times the matrix, (%.y)+..*y, must be 1 within the tolerance. The package
// falls back on the exact method if that check fails, or if the matrix's elements still differ by a
// factor of more than 2^128 after its rows and columns are scaled. It does so only if the exact method
// would take no more than a few seconds. The tests check both methods against elimination in 4,096-bit
// arithmetic.
package linear

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// inverse is the left inverse of a table y, by least squares.
type inverse interface {
	// sensitivity is +/,|y*\.%.y. If each atom of y changes by a small fraction,
	// the determinant changes by at most this many times that fraction.
	sensitivity() float64
	// times is (%.y)+..*x.
	times(x table) array.Array
	// atom is (<i,k){%.y.
	atom(i, k int) number.Number
}

// tooSensitive is the sensitivity at which the rounding of the atoms could be
// all that keeps a table from being singular.
const tooSensitive = 0x1p48

// Solve is x%.y for tables with equally many rows, where y has no more columns than rows.
func Solve(s *array.Space, x, y array.Array) array.Array {
	b := tableOf(s, x)
	return checkedInverse(tableOf(s, y), b).times(b)
}

// Inverse is %.y for such a table y, with no identity to divide.
func Inverse(s *array.Space, y array.Array) array.Array {
	a := tableOf(s, y)
	return quotient(s, a.columns, a.rows, checkedInverse(a, table{Space: s, columns: a.rows}).atom)
}

// checkedInverse returns the inverse of a by which to divide b. With no rows, b stands for an identity.
func checkedInverse(a, b table) inverse {
	if !a.isFinite() || b.rows > 0 && !b.isFinite() {
		panic(fault.Domain.Because("a matrix to divide must be finite"))
	}
	z := invert(a, b)
	if z == nil || !a.isWhole() && z.sensitivity() >= tooSensitive {
		panic(fault.Domain.Because("the matrix is singular, or too nearly so"))
	}
	return z
}

// invert chooses the method for dividing b by a. It returns nil if a is
// singular, or is too large to tell.
func invert(a, b table) inverse {
	const few = 1024 // products
	if float64(a.rows)*float64(a.columns)*float64(a.columns+b.columns) <= few {
		return invertExactly(a)
	}
	scaled := a.scale(highest, a.isSquare()) // the scale of a row is its weight in least squares
	if z := invertNearly(scaled); z != nil {
		tame := scaled.isTame() && (b.rows == 0 || b.scaleColumns(highest, scaled.row).isTame())
		if tame || !a.isAffordable(a.rows+b.columns) {
			return z
		}
	} else if !a.isAffordable(a.columns) && (a.isSquare() || invertNearly(a.scale(highest, true)) == nil) {
		return nil // and not just because of those weights
	}
	return invertExactly(a)
}

// quotient returns the table of the given size whose atoms are f(i, k).
func quotient(s *array.Space, rows, columns int, f func(i, k int) number.Number) array.Array {
	return s.Numbers([]int{rows, columns}, func(n int) number.Number { return f(n/columns, n%columns) })
}
