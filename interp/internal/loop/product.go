package loop

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// MatrixProduct is x+..*y, where the last axis of x is as long as the first of y.
// It adds from the right, as the definition does.
func MatrixProduct(s *array.Space, x, y array.Array) array.Array {
	if max(x.Kind(), y.Kind()) > array.Reals {
		return nil
	}
	a, b := reals(s, x), reals(s, y)
	inner := array.Items(y)
	if a == nil || b == nil || !(magnitude(a)*magnitude(b)*float64(inner) < number.ExactBelow) {
		return nil
	}
	z := array.New[float64](s, slices.Concat(x.Shape()[:x.Rank()-1], array.ItemShape(y)))
	width := len(b) / inner
	row := func(k int) []float64 { return b[k*width:][:width] }
	for i := range len(a) / inner {
		sums, weights := z.Atoms[i*width:][:width], a[i*inner:][:inner]
		k := inner
		for ; k >= 4; k -= 4 {
			s.Tick()
			addFourRows(sums, [4]float64(weights[k-4:k]), row(k-4), row(k-3), row(k-2), row(k-1))
		}
		for k--; k >= 0; k-- {
			for c, atom := range row(k) {
				sums[c] += float64(weights[k] * atom)
			}
		}
	}
	if max(x.Kind(), y.Kind()) == array.Reals {
		return z
	}
	whole := array.New[int64](s, z.Shape())
	cast(whole.Atoms, z.Atoms)
	return whole
}

// addFourRows adds four weighted rows to sums. The conversions forbid fused multiply-adds.
func addFourRows(sums []float64, w [4]float64, r0, r1, r2, r3 []float64) {
	w0, w1, w2, w3 := w[0], w[1], w[2], w[3]
	r0, r1, r2, r3 = r0[:len(sums)], r1[:len(sums)], r2[:len(sums)], r3[:len(sums)]
	for c := range sums {
		sums[c] = sums[c] + float64(w3*r3[c]) + float64(w2*r2[c]) + float64(w1*r1[c]) + float64(w0*r0[c])
	}
}

// reals returns the atoms of a in floating point, or nil if that would round them.
func reals(s *array.Space, a array.Array) []float64 {
	if same, ok := a.(*array.Of[float64]); ok {
		return same.Atoms
	}
	return convert(array.Alloc[float64](s, a.Len()), a, 0)
}
