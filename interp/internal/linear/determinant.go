package linear

import (
	"math/big"
	"math/cmplx"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Determinant returns the determinant of a square matrix, which it overwrites,
// by Gaussian elimination.
func Determinant(s *array.Space, a []Vector) number.Number {
	det := number.One
	for k := range a {
		pivot := k
		for i := k; i < len(a); i++ {
			if cmplx.Abs(a[i][k]) > cmplx.Abs(a[pivot][k]) {
				pivot = i
			}
		}
		if pivot != k {
			a[k], a[pivot], det = a[pivot], a[k], number.Negate(det)
		}
		if det = number.Times(det, number.Complex(a[k][k])); a[k][k] == 0 {
			break
		}
		for _, row := range a[k+1:] {
			s.Tick()
			ratio := row[k] / a[k][k]
			for i := k; i < len(row); i++ {
				row[i] -= ratio * a[k][i]
			}
		}
	}
	return det
}

// WholeDeterminant returns the determinant of the n by n matrix of whole numbers
// in atoms, with no rounding on the way, by Bareiss's elimination.
func WholeDeterminant(s *array.Space, n int, atoms []int64) number.Number {
	a := make([][]big.Int, n)
	for i := range a {
		a[i] = make([]big.Int, n)
		for k := range a[i] {
			a[i][k].SetInt64(atoms[i*n+k])
		}
	}
	sign, previous := big.NewInt(1), big.NewInt(1)
	var term big.Int
	for k := range a {
		pivot := k
		for pivot < n && a[pivot][k].Sign() == 0 {
			pivot++
		}
		if pivot == n {
			return number.Zero
		} else if pivot != k {
			a[k], a[pivot] = a[pivot], a[k]
			sign.Neg(sign)
		}
		for _, row := range a[k+1:] {
			s.Tick()
			for i := k + 1; i < n; i++ {
				row[i].Mul(&row[i], &a[k][k]).Sub(&row[i], term.Mul(&row[k], &a[k][i])).Quo(&row[i], previous)
			}
		}
		previous = &a[k][k]
	}
	det := sign.Mul(sign, previous)
	if det.IsInt64() {
		return number.Whole(det.Int64())
	}
	rounded, _ := det.Float64()
	return number.Real(rounded)
}
