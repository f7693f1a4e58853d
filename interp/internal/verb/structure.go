package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// shapeOf is $y. See spec/structure.md#shape.
func (j *J) shapeOf(y Array) Array { return j.IntList(y.Shape()) }

// shape is x$y: the items of y, repeated as needed, in the frame x. See spec/structure.md#shape.
func (j *J) shape(x, y Array) Array {
	frame := j.counts(x)
	if array.Items(y) == 0 && j.Size(frame) > 0 {
		panic(fault.Length.Because("there are no items to fill the shape %s", array.Describe(frame)))
	}
	return y.Cycle(j.Space, append(frame, array.ItemShape(y)...))
}

// counts returns the atoms of x, which must be whole numbers and not negative.
func (j *J) counts(x Array) []int {
	counts := j.Ints(x)
	if i := slices.IndexFunc(counts, func(n int) bool { return n < 0 }); i >= 0 {
		panic(fault.Domain.Because("%v is negative, where a count is needed", array.NumberAt(x, i)))
	}
	return counts
}

// tally is #y. See spec/selection.md#tally.
//
//	0{($y),1
func (j *J) tally(y Array) Array { return j.Int(array.Items(y)) }

// ravel is ,y: the list of the atoms of y. See spec/structure.md#ravel.
func (j *J) ravel(y Array) Array { return y.View(j.Space, []int{y.Len()}, 0) }

// chain is x,y: the items of x and then those of y. See spec/structure.md#ravel.
func (j *J) chain(x, y Array) Array {
	item := array.ItemShape(x)
	if y.Rank() > x.Rank() {
		item = array.ItemShape(y)
	}
	a, b := j.asItems(x, item), j.asItems(y, item)
	if a == nil || b == nil {
		panic(fault.Length.Because("arrays of shapes %s and %s have unequal items", array.Describe(x.Shape()), array.Describe(y.Shape())))
	}
	return j.Join(append([]int{array.Items(a) + array.Items(b)}, item...), a, b)
}

// asItems returns y as an array of items of the given shape, or nil if it is not
// one. An atom is repeated to make an item, and an array of that shape is one item.
func (j *J) asItems(y Array, item []int) Array {
	switch {
	case y.Rank() == 0 || slices.Equal(y.Shape(), item):
		return y.Cycle(j.Space, append([]int{1}, item...))
	case slices.Equal(array.ItemShape(y), item):
		return y
	}
	return nil
}

// itemize is ,:y. It gives y one leading axis. See spec/structure.md#itemize.
//
//	(1,$y)$,y
func (j *J) itemize(y Array) Array { return j.shape(j.chain(array.One, j.shapeOf(y)), j.ravel(y)) }

// laminate is x,:y. An atom is first given the shape of the other argument.
// See spec/structure.md#itemize.
//
//	(,:x),(,:y)
func (j *J) laminate(x, y Array) Array {
	if x.Rank() == 0 {
		x = j.shape(j.shapeOf(y), x)
	}
	if y.Rank() == 0 {
		y = j.shape(j.shapeOf(x), y)
	}
	return j.chain(j.itemize(x), j.itemize(y))
}

// table is ;y: a row for each item of y. See spec/structure.md#table.
//
//	((#y),*/1}.$y)$,y
func (j *J) table(y Array) Array {
	return j.shape(j.IntList([]int{array.Items(y), j.Size(array.ItemShape(y))}), j.ravel(y))
}

// same is {:y and }:y. See spec/structure.md#right, spec/structure.md#left.
func same(y Array) Array { return y }

// right is x{:y. See spec/structure.md#right.
func right(_, y Array) Array { return y }

// left is x}:y. See spec/structure.md#left.
func left(x, _ Array) Array { return x }
