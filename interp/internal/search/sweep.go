package search

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// canSweep reports whether a holds reals that tolerance alone tells apart. Large
// exact numbers differ even where a number on the far side of one equals both.
func canSweep(a array.Array) bool {
	reals, ok := a.(*array.Of[float64])
	return ok && a.Len() < math.MaxInt32 && !slices.ContainsFunc(reals.Atoms, func(f float64) bool {
		_, exact := number.Real(f).Exact()
		return exact && math.Abs(f)*float64(number.Default) >= 1
	})
}

// sweep looks up the atoms of y in ascending order. Those of x that equal one lie
// together in x's own order, in a window that only moves up. So it takes no longer
// when each number equals hundreds of others, as hashing would.
func sweep(s *array.Space, z []int64, x, y []float64) {
	ahead := radixSort(s, realKeys(s, x), false)
	window := ahead[:0] // but for any index that has a smaller one after it
	for _, k := range radixSort(s, realKeys(s, y), false) {
		s.Tick()
		equal := func(i int64) bool { return number.Default.Equal(number.Real(x[i]), number.Real(y[k])) }
		for ; len(ahead) > 0 && (x[ahead[0]] <= y[k] || equal(ahead[0])); ahead = ahead[1:] {
			for len(window) > 0 && window[len(window)-1] > ahead[0] {
				window = window[:len(window)-1]
			}
			window = append(window, ahead[0])
		}
		for len(window) > 0 && !equal(window[0]) {
			window = window[1:]
		}
		if z[k] = int64(len(x)); len(window) > 0 {
			z[k] = window[0]
		}
	}
}
