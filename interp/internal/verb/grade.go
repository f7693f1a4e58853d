package verb

import (
	"cmp"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// gradeUp is /:y: the permutation that puts the items of y in ascending order.
// See spec/search.md#grade-up.
func (j *J) gradeUp(y Array) Array { return j.grade(+1, y) }

// gradeDown is \:y: the permutation that puts the items of y in descending order.
// See spec/search.md#grade-down.
func (j *J) gradeDown(y Array) Array { return j.grade(-1, y) }

// sortUp is x/:y. See spec/search.md#grade-up.
//
//	(/:y){x
func (j *J) sortUp(x, y Array) Array { return j.dyad(j.monad("/:", y), "{", x) }

// sortDown is x\:y. See spec/search.md#grade-down.
//
//	(\:y){x
func (j *J) sortDown(x, y Array) Array { return j.dyad(j.monad(`\:`, y), "{", x) }

// grade compares items by their first unequal atoms, without tolerance. Equal
// items keep their order.
func (j *J) grade(direction int, y Array) Array {
	compare, size := j.ordering(y), j.Size(array.ItemShape(y))
	index := j.Range(0, array.Items(y))
	slices.SortFunc(index, func(a, b int) int {
		j.Tick()
		for k := range size {
			if c := compare(a*size+k, b*size+k); c != 0 {
				return direction * c
			}
		}
		return cmp.Compare(a, b)
	})
	return j.IntList(index)
}

// ordering returns the comparison of two atoms of y, which must be characters or
// real numbers.
func (j *J) ordering(y Array) func(a, b int) int {
	switch y.Kind() {
	case array.Boxes:
		panic(fault.Domain.Because("boxes have no order"))
	case array.Chars:
		text := array.Atoms[rune](y)
		return func(a, b int) int { return cmp.Compare(text[a], text[b]) }
	}
	for i := range y.Len() {
		j.Tick()
		if n := array.NumberAt(y, i); !n.IsReal() {
			panic(fault.Domain.Because("complex numbers, such as %v, have no order", n))
		}
	}
	return func(a, b int) int { return number.Compare(array.NumberAt(y, a), array.NumberAt(y, b)) }
}
