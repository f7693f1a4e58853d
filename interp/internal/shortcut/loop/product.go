package loop

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/store"
)

// Product is x u..v y, where the last axis of x is as long as the first of y. It
// joins from the right, as the definition does.
func Product(s *store.Space, u, v *Op, x, y array.Array) (z array.Array) {
	shape, inner := slices.Concat(x.Shape()[:x.Rank()-1], array.ItemShape(y)), array.Items(y)
	kind := max(x.Kind(), y.Kind())
	if kind == array.Bits && v.table != nil && inner >= 16 && x.Len() >= 4*inner { // rows enough to repay packing y
		z = bitProduct(s, u, v, shape, inner, store.As[uint8](s, x), store.As[uint8](s, y))
	}
	if z == nil && u == plus && v == times && kind <= array.Reals {
		z = matrixProduct(s, shape, inner, store.As[float64](s, x), store.As[float64](s, y), kind <= array.Ints)
	}
	switch {
	case z != nil || kind > array.Complex:
		return z
	case kind == array.Bits && u.bits != nil && v.bits != nil:
		return product(s, u.bits, v.bits, shape, inner, x, y)
	case kind <= array.Ints:
		return product(s, u.ints, v.ints, shape, inner, x, y)
	case kind == array.Reals:
		return product(s, u.reals, v.reals, shape, inner, x, y)
	}
	return product(s, u.complexes, v.complexes, shape, inner, x, y)
}

// product joins, for each run of a row of the result, the runs of y that lie above it.
func product[T numeric](s *store.Space, u, v kernel[T, T], shape []int, inner int, x, y array.Array) array.Array {
	right, width := store.As[T](s, y), y.Len()/inner
	if u == nil || v == nil || right == nil {
		return nil
	}
	return fill(s, shape, inner, func(z []T, from, to int) bool {
		for left, terms := newReader[T](Source{x, width}), make([]T, min(chunk, width)); from < to; {
			row, at := from/width, from%width
			run := z[from:min(from+chunk, to, (row+1)*width)]
			for k, term := inner-1, run; k >= 0; k, term = k-1, terms[:len(run)] {
				s.Tick()
				a := left.read((row*inner+k)*width, len(run))
				if a == nil || !v(term, a, right[k*width+at:][:len(run)]) || k < inner-1 && !u(run, term, run) {
					return false
				}
			}
			from += len(run)
		}
		return true
	})
}

// matrixProduct is x+..*y, if no sum is so large that whole numbers would be rounded.
func matrixProduct(s *store.Space, shape []int, inner int, x, y []float64, whole bool) array.Array {
	if x == nil || y == nil || !(largest(x)*largest(y)*float64(inner) < number.ExactBelow/2) {
		return nil
	}
	z, width := store.New[float64](s, shape), len(y)/inner
	s.Share(len(x)/inner, len(y), func(from, to int) bool {
		for i := from; i < to; i++ {
			sums, weights := z.Atoms[i*width:][:width], x[i*inner:][:inner]
			k := inner
			for ; k >= 4; k -= 4 {
				s.Tick()
				addFourRows(sums, [4]float64(weights[k-4:k]), y[(k-4)*width:])
			}
			for k--; k >= 0; k-- {
				for c, atom := range y[k*width:][:width] {
					sums[c] += float64(weights[k] * atom)
				}
			}
		}
		return true
	})
	if !whole {
		return z
	}
	ints := store.New[int64](s, shape)
	store.Cast(ints.Atoms, z.Atoms)
	return ints
}

func largest(atoms []float64) float64 {
	high, _ := extreme[float64](true)(atoms, 0)
	low, _ := extreme[float64](false)(atoms, 0)
	return max(high, -low)
}

// addFourRows adds the first four rows of y, weighted, to sums. The conversions
// forbid fused multiply-adds.
func addFourRows(sums []float64, w [4]float64, y []float64) {
	n, w0, w1, w2, w3 := len(sums), w[0], w[1], w[2], w[3]
	r0, r1, r2, r3 := y[:n], y[n:][:n], y[2*n:][:n], y[3*n:][:n]
	for c := range sums {
		sums[c] = sums[c] + float64(w3*r3[c]) + float64(w2*r2[c]) + float64(w1*r1[c]) + float64(w0*r0[c])
	}
}
