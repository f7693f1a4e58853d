package search

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/loop"
	"example.org/j90/interp/internal/number"
)

// amongReals looks up reals by buckets, as tolerantly does any atoms. It gives up
// if many numbers that differ share a bucket.
func amongReals(s *array.Space, tolerance number.Tolerance, z []int64, x, y []float64) bool {
	const margin, width, crowd = 1 << 9, 14, 64
	bucket := func(f float64, shift int64) uint64 { return uint64(realKey(f)+shift+1<<width/3) >> width }
	t := newTable(s, len(x))
	for i, f := range x {
		s.Tick()
		slot := t.start(mix(bucket(f, 0)))
		for steps := 0; t[slot] != 0 && x[t[slot]-1] != f; slot = t.next(slot) {
			if steps++; steps > crowd {
				return false
			}
		}
		if t[slot] == 0 {
			t[slot] = int32(i + 1)
		}
	}
	first := func(bucket uint64, f float64) int64 {
		for slot := t.start(mix(bucket)); t[slot] != 0; slot = t.next(slot) {
			if i := t[slot] - 1; x[i] == f || math.Abs(x[i]-f) <= 0x1p-42*math.Abs(f) && tolerance.Equal(number.Real(x[i]), number.Real(f)) {
				return int64(i)
			}
		}
		return int64(len(x))
	}
	loop.Runs(s, len(y), 4, func(from, to int) {
		for k := from; k < to; k++ {
			below, above := bucket(y[k], -margin), bucket(y[k], margin)
			if z[k] = first(below, y[k]); above != below {
				z[k] = min(z[k], first(above, y[k]))
			}
		}
	})
	return true
}

// sweep looks up the atoms of y in ascending order. Those of x that equal one lie
// together in x's own order, in a window that only moves up. So it takes no longer
// when each number equals hundreds of others.
func sweep(s *array.Space, t number.Tolerance, z []int64, x, y []float64) {
	ascending := func(reals []float64) []int64 { return loop.As[int64](s, Grade(s, array.List(s, reals), 0, false)) }
	ahead := ascending(x)
	window := ahead[:0] // but for any index that has a smaller one after it
	for _, k := range ascending(y) {
		s.Tick()
		equal := func(i int64) bool { return t.Equal(number.Real(x[i]), number.Real(y[k])) }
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
