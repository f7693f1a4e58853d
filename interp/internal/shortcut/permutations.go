package shortcut

import (
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/store"
)

// direct returns the standard direct form of q as a permutation of order n, or of
// its own order if n is negative. It returns nil if q is faulty or empty.
func (s *Shortcuts) direct(n int, q Array) []int {
	cycles := []Array{q}
	if q.Kind() == array.Boxes {
		cycles = store.Alloc[Array](s.Space, q.Len())
		for i := range cycles {
			cycles[i] = s.Opened(q, i)
		}
	}
	order := max(n, 0)
	for _, cycle := range cycles {
		elements := s.wholes(cycle)
		if elements == nil || cycle.Rank() > 1 || slices.Min(elements) < int64(-max(n, 0)) || slices.Max(elements) >= 1<<40 {
			return nil
		}
		order = max(order, int(slices.Max(elements))+1)
	}
	if n >= 0 && order > n {
		return nil
	}
	p, named := s.Range(0, order), store.Alloc[int](s.Space, order) // the last cycle that named each position
	for c, cycle := range slices.Backward(cycles) {
		positions := s.Indices(cycle, order)
		for i, position := range positions {
			s.Tick()
			if named[position] == c+1 {
				return nil
			}
			named[position] = c + 1
			if i > 0 { // each position gets the item at the next
				p[positions[i-1]], p[position] = p[position], p[positions[i-1]]
			}
		}
		if q.Kind() != array.Boxes {
			return append(s.Others(positions, order), positions...)
		}
	}
	return p
}

// dirCyc is @.y, following each cycle once.
func dirCyc(s *Shortcuts, _ *Verb, y Array) Array {
	p := s.direct(-1, y)
	if p == nil {
		return nil
	} else if y.Kind() == array.Boxes {
		return s.IntList(p)
	}
	elements, starts := store.Alloc[int64](s.Space, len(p))[:0], []int{0}
	for largest := range slices.Backward(p) {
		for i := largest; p[i] >= 0; i, p[i] = p[i], -1 {
			s.Tick()
			elements = append(elements, int64(i))
		}
		if len(elements) > starts[len(starts)-1] {
			starts = array.Append(s.m.Space, starts, len(elements))
		}
	}
	n := len(starts) - 1
	return s.Pieces(store.List(s.Space, elements), []int{n}, func(k int) ([]int, int) {
		return []int{starts[n-k] - starts[n-k-1]}, starts[n-k-1]
	})
}

func permute(s *Shortcuts, _ *Verb, x, y Array) Array {
	p := s.direct(array.Items(y), x)
	if p == nil {
		return nil
	}
	return s.Pick(y, []int{len(p)}, p)
}

// atomic is @:y. The leading items that stay in place have the digit 0, and if more
// than 171 items follow those, the result overflows.
func atomic(s *Shortcuts, _ *Verb, y Array) Array {
	p, fixed := s.direct(-1, y), 0
	for fixed < len(p) && p[fixed] == fixed {
		fixed++
	}
	if p == nil {
		return nil
	} else if len(p)-fixed > 171 {
		return s.Number(number.Infinity)
	}
	value := number.Zero
	for i := fixed; i < len(p); i++ {
		digit := int64(0)
		for _, later := range p[i:] {
			if later < p[i] {
				digit++
			}
		}
		value = number.Plus(number.Whole(digit), number.Times(number.Whole(int64(len(p)-i)), value))
	}
	return s.Number(value)
}

// atomPermute is x@:y for all of x at once. Since !21 is beyond 64 bits, all but the
// last 21 picks take the first item that remains, or the last if x is negative.
func atomPermute(s *Shortcuts, _ *Verb, x, y Array) Array {
	ks, n := s.wholes(x), array.Items(y)
	if ks == nil || y.Len() == 0 {
		return nil
	}
	tail, frame := min(n, 21), append(slices.Clone(x.Shape()), n)
	radices, index := make([]int64, tail), store.Alloc[int64](s.Space, s.Size(frame))
	for i := range radices {
		radices[i] = int64(tail - i)
	}
	s.Runs(len(ks), 8*n, func(from, to int) {
		for i := from; i < to; i++ {
			p, first := index[i*n:][:n], n-tail // first is the least item left for the tail
			for place := range n - tail {
				p[place] = int64(place)
				if ks[i] < 0 {
					p[place], first = int64(n-1-place), 0
				}
			}
			floorDigits(p[n-tail:], radices, ks[i])
			remaining := uint32(1)<<tail - 1
			for place, digit := range p[n-tail:] {
				from := remaining
				for range digit {
					from &= from - 1
				}
				picked := bits.TrailingZeros32(from)
				p[n-tail+place], remaining = int64(first+picked), remaining&^(1<<picked)
			}
		}
	})
	return loop.Atoms(y).From(s.Space, frame, index)
}

// roll is ?y for an array of whole numbers, which it draws in ravel order.
func roll(s *Shortcuts, y Array) Array {
	bounds := s.wholes(y)
	if bounds == nil || slices.Min(bounds) < 1 {
		return nil
	}
	z := store.New[int64](s.Space, y.Shape())
	for i, n := range bounds {
		s.Tick()
		z.Atoms[i] = s.j.Draw(n)
	}
	return z
}

// deal is x?y, as the start of a shuffle. Of a large pack it keeps only what has moved.
func deal(s *Shortcuts, _ *Verb, x, y Array) Array {
	count, pack := int64(s.Counts(x)[0]), s.wholes(y)
	if pack == nil || count > pack[0] {
		return nil
	}
	z, n := store.New[int64](s.Space, []int{int(count)}), pack[0]
	if n/16 < count {
		moved := store.Alloc[int64](s.Space, int(n)) // how far the member at each place is from home
		for i := range count {
			s.Tick()
			k := i + s.j.Draw(n-i)
			z.Atoms[i], moved[k] = k+moved[k], i+moved[i]-k
		}
		return z
	}
	s.Afford(int(count), 40)
	moved := make(map[int64]int64, count)
	for i := range count {
		s.Tick()
		k := i + s.j.Draw(n-i)
		z.Atoms[i], moved[k] = k+moved[k], i+moved[i]-k
	}
	return z
}
