package dictionary

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// from is x { y (spec/selection.md#from).
// A number selects an item. A box holds a selector for each of the leading axes.
func from(j *J, x, y Array) Array {
	if x.Kind() == array.Boxes {
		return byAxes(j, open(j, x), y)
	}
	index := j.m.Indices(x, array.Items(y))
	return j.m.Pick(y, nil, index)
}

// byAxes gives what lies at every combination of the indices that the selectors choose.
// In the result, the shape of those indices takes the place of their axis.
func byAxes(j *J, selectors, y Array) Array {
	checkRank(selectors, 1, "a boxed index")
	axes := selectors.Len()
	if axes > y.Rank() {
		panic(fault.Length.Because("the left argument speaks of %d axes, and the right has %d", axes, y.Rank()))
	}

	var indices [][]int
	var frame []int
	for axis, length := range y.Shape()[:axes] {
		chosen := choose(j, j.m.Opened(selectors, axis), length)
		indices = append(indices, j.m.Indices(chosen, length))
		frame = append(frame, chosen.Shape()...)
	}
	selected := j.m.Select(y, indices)
	cell := y.Shape()[axes:]
	return selected.View(j.m.Space, slices.Concat(frame, cell), 0)
}

// choose gives the indices that a selector chooses along an axis. Numbers
// choose themselves, and boxes choose all but the indices that they hold.
func choose(j *J, selector Array, length int) Array {
	if selector.Kind() != array.Boxes {
		return selector
	}
	leftOut := j.m.Indices(j.Open(selector), length)
	return j.m.IntList(j.m.Others(leftOut, length))
}

// onEmptyFrame holds the one dyad that makes no trial on fills when its frame holds a 0.
// The trial of x{y would select item 0, and so would fail for a y with no items.
var onEmptyFrame = map[string]func(j *J, x, y Array) Array{`{`: fromNothing}

// fromNothing gives x{y for an empty x. Its shape is ($x),1}.$y, as for any other array of numbers.
func fromNothing(j *J, x, y Array) Array {
	return j.m.Fills(empty, slices.Concat(x.Shape(), array.ItemShape(y)))
}
