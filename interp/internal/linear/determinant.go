package linear

import (
	"math/bits"
	"math/cmplx"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Determinant is -..*y for a square table of numbers, by elimination, with no
// overflow on the way. It returns nil if an atom is infinite.
func Determinant(s *array.Space, y array.Array) array.Array {
	t := tableOf(s, y)
	if !t.isFinite() {
		return nil
	}
	z := determinant(t)
	if z.IsInfinite() && t.rows <= small { // the definition may round its way to a finite value
		if expanded := byMinors(t); !cmplx.IsInf(expanded) && !cmplx.IsNaN(expanded) {
			z = number.Complex(expanded)
		}
	}
	return s.Number(z)
}

// These are the largest orders for which a determinant is always exact.
const small, smallWhole = 12, 100

func determinant(t table) number.Number {
	if t.rows <= small || t.rows <= smallWhole && t.isWhole() {
		return exactDeterminant(t)
	}
	scaled := t.scale(highest, true)
	z, found := nearDeterminant(scaled)
	switch {
	case found && scaled.isTame():
		return z
	case t.isAffordable(t.rows), !found && scaled.span() > 500: // a pivot may have been lost to underflow
		return exactDeterminant(t)
	}
	return z
}

// byMinors is the expansion down the first column, finding each minor only once.
func byMinors(t table) complex128 {
	minors := array.Alloc[complex128](t.Space, 1<<t.rows) // for each set of rows, with the last columns
	minors[0] = 1
	for rows := 1; rows < len(minors); rows++ {
		column := t.rows - bits.OnesCount(uint(rows))
		for i := t.rows - 1; i >= 0; i-- {
			if rows&(1<<i) == 0 {
				continue
			}
			minors[rows] = -minors[rows]
			if atom := t.at(i, column); atom != number.Zero {
				minors[rows] += atom.Complex() * minors[rows&^(1<<i)]
			}
		}
	}
	return minors[len(minors)-1]
}
