package array

import (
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
		}
		if i < 0 {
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
	return a.Gather(s, slices.Concat(frame, item), index, s.Size(item))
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
