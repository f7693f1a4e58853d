package search

import (
	"math"
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
)

// widestItem is the most atoms in an item for which a pass over each beats
// comparing, which stops at the first that differ.
const widestItem = 6

// Grade is /:y or \:y, or nil if y has few items, wide ones, or no simple order.
func Grade(s *array.Space, y array.Array, down bool) array.Array {
	items := array.Items(y)
	if items < 32 || y.Len() == 0 || y.Len() >= math.MaxInt32 || y.Len()/items > widestItem {
		return nil
	}
	var keys []int64 // in the same order as the atoms
	switch y := y.(type) {
	case *array.Of[uint8], *array.Of[int64]:
		keys = ints(s, y)
	case *array.Of[rune]:
		keys = array.Alloc[int64](s, y.Len())
		for i, r := range y.Atoms {
			keys[i] = int64(r)
		}
	case *array.Of[float64]:
		keys = realKeys(s, y.Atoms)
	default:
		return nil
	}
	width := len(keys) / items
	if width == 1 {
		return array.List(s, radixSort(s, keys, down))
	}
	order, column := array.Alloc[int64](s, items), array.Alloc[int64](s, items)
	for i := range order {
		order[i] = int64(i)
	}
	for c := width - 1; c >= 0; c-- { // stably, by each atom from the last
		for k, i := range order {
			column[k] = keys[int(i)*width+c]
		}
		next := radixSort(s, column, down)
		for k, i := range next {
			next[k] = order[i]
		}
		order = next
	}
	return array.List(s, order)
}

// realKeys returns whole numbers that are in the same order as the reals.
func realKeys(s *array.Space, reals []float64) []int64 {
	keys := array.Alloc[int64](s, len(reals))
	for i, f := range reals {
		if keys[i] = int64(math.Float64bits(math.Abs(f))); f < 0 {
			keys[i] = -keys[i]
		}
	}
	return keys
}

// radixSort sorts the indices of the keys, stably, by each digit from the least.
func radixSort(s *array.Space, keys []int64, down bool) []int64 {
	low, high := slices.Min(keys), slices.Max(keys)
	origin, sign := low, int64(1)
	if down {
		origin, sign = high, -1
	}
	length := bits.Len64(uint64(high - low))
	widest := min(bits.Len(uint(len(keys))), 22) // so that there are about as many counts as keys
	passes := max((length+widest-1)/widest, 1)
	width := (length + passes - 1) / passes
	counts := array.Alloc[int32](s, 1<<width)
	var order, spare []int64
	for pass := range passes {
		digit := func(key int64) uint64 { return uint64((key-origin)*sign) >> (pass * width) & (1<<width - 1) }
		clear(counts)
		for _, key := range keys {
			counts[digit(key)]++
		}
		var start int32
		for d, n := range counts {
			counts[d], start = start, start+n
		}
		if spare == nil {
			spare = array.Alloc[int64](s, len(keys))
		}
		for k := range keys {
			s.Tick()
			i := int64(k)
			if order != nil {
				i = order[k]
			}
			next := &counts[digit(keys[i])]
			spare[*next] = i
			*next++
		}
		order, spare = spare, order
	}
	return order
}
