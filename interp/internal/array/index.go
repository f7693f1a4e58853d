package array

import (
	"iter"
	"slices"

	"example.org/j90/interp/internal/fault"
)

// Counts returns the atoms of a, which must be whole numbers and not negative.
func (s *Space) Counts(a Array) []int {
	counts := s.Ints(a)
	if i := slices.IndexFunc(counts, func(n int) bool { return n < 0 }); i >= 0 {
		panic(fault.Domain.Because("%v is negative, where a count is needed", NumberAt(a, i)))
	}
	return counts
}

// Indices returns the atoms of a as indices of an axis of length n. They must lie
// from -n to n-1, and a negative one counts from the end.
func (s *Space) Indices(a Array, n int) []int {
	index := s.Ints(a)
	for k, i := range index {
		if i < -n || i >= n {
			panic(fault.Index.Because("%v is out of range for a length of %d", NumberAt(a, k), n))
		} else if i < 0 {
			index[k] += n
		}
	}
	return index
}

// Others returns, in ascending order, the indices below n that index does not hold.
func (s *Space) Others(index []int, n int) []int {
	all := s.Range(0, n)
	for _, i := range index {
		all[i] = -1
	}
	return slices.DeleteFunc(all, func(i int) bool { return i < 0 })
}

// Pick returns the items of a that index numbers, in the given frame.
func (s *Space) Pick(a Array, frame, index []int) Array {
	item := ItemShape(a)
	if len(frame)+len(item) == 0 {
		return a.View(s, nil, index[0])
	}
	return a.Gather(s, slices.Concat(frame, item), index, s.Size(item))
}

// Backward yields the first n items of a, from last to first.
func (s *Space) Backward(a Array, n int) iter.Seq[Array] {
	s.Afford(n, 1) // or else countless empty items would take for ever
	return func(yield func(Array) bool) {
		for i := n - 1; i >= 0 && yield(s.Item(a, i)); i-- {
		}
	}
}

// AsItems returns a as an array of items of the given shape, or nil if it is not
// one. An atom is repeated to make an item, and an array of that shape is one item.
func (s *Space) AsItems(a Array, item []int) Array {
	switch {
	case a.Rank() > 0 && slices.Equal(ItemShape(a), item):
		return a
	case a.Rank() == 0 || slices.Equal(a.Shape(), item):
		return a.Cycle(s, append([]int{1}, item...))
	}
	return nil
}
