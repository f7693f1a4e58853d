package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// from is x{y. A number selects an item. A box holds a selector for each of the
// leading axes. See spec/selection.md#from.
func (j *J) from(x, y Array) Array {
	if !isBoxed(x) {
		return j.items(j.indices(x, array.Items(y)), x.Shape(), y)
	}
	selectors := j.open(x)
	if selectors.Rank() > 1 {
		panic(fault.Rank.Because("a boxed index must hold a list, not an array of shape %s", array.Describe(selectors.Shape())))
	}
	checkAxes(selectors.Len(), y)
	var shape []int
	axes := make([][]int, selectors.Len())
	for axis := range axes {
		selector, n := j.opened(selectors, axis), y.Shape()[axis]
		if isBoxed(selector) { // the complement: (i.n)~.n|,>selector
			selector = j.less(j.iota(n), j.IntList(j.indices(j.monad(">", selector), n)))
		}
		axes[axis], shape = j.indices(selector, n), append(shape, selector.Shape()...)
	}
	return j.Select(y, axes).View(j.Space, append(shape, y.Shape()[len(axes):]...), 0)
}

// indices returns n|x for atoms of x that lie from -n to n-1.
func (j *J) indices(x Array, n int) []int {
	index := j.Ints(x)
	for k, i := range index {
		if i < -n || i >= n {
			panic(fault.Index.Because("%v is out of range for a length of %d", array.NumberAt(x, k), n))
		} else if i < 0 {
			index[k] += n
		}
	}
	return index
}

// items returns the items of y that index numbers, in the given frame.
func (j *J) items(index, frame []int, y Array) Array {
	item := array.ItemShape(y)
	return y.Gather(j.Space, slices.Concat(frame, item), index, j.Size(item))
}

// checkAxes raises a length error unless y has n axes or more.
func checkAxes(n int, y Array) {
	if n > y.Rank() {
		panic(fault.Length.Because("the left argument speaks of %d axes, and the right has %d", n, y.Rank()))
	}
}

// catalog is {y: a box for each way of choosing one atom from each opened atom
// of y. See spec/selection.md#from.
func (j *J) catalog(y Array) Array {
	var shape []int
	choices, chosen := array.Alloc[Array](j.Space, y.Len()), array.Alloc[Array](j.Space, y.Len())
	for k := range choices {
		choices[k] = j.opened(y, k)
		shape = append(shape, choices[k].Shape()...)
	}
	return j.boxes(shape, func(i int) Array {
		for k, choice := range slices.Backward(choices) {
			chosen[k], i = j.Cell(choice, 0, i%choice.Len()), i/choice.Len()
		}
		return j.Join(y.Shape(), chosen...)
	})
}

// take is x{.y: along each leading axis the first x places, or the last if x is
// negative, with fills where y runs out. See spec/selection.md#take.
func (j *J) take(x, y Array) Array {
	counts, y := j.Ints(x), j.withAxes(x.Len(), y)
	shape := slices.Clone(y.Shape())
	for axis, n := range counts {
		shape[axis] = max(n, -n)
	}
	if j.Size(shape) == 0 {
		return j.Fills(y, shape)
	}
	axes := make([][]int, len(counts))
	for axis, n := range counts {
		length, start := y.Shape()[axis], 0
		if n < 0 {
			start = length + n
		}
		axes[axis] = j.Range(start, shape[axis])
		for k, i := range axes[axis] {
			if i < 0 || i >= length {
				axes[axis][k] = -1
			}
		}
	}
	return j.Select(y, axes)
}

// withAxes returns y for a verb that works on n of its axes. An atom is given
// that many, each of length 1.
func (j *J) withAxes(n int, y Array) Array {
	if y.Rank() == 0 {
		return y.View(j.Space, array.WithRank(nil, n), 0)
	}
	checkAxes(n, y)
	return y
}

// drop is x}.y: it takes what is left from the other end. See spec/selection.md#drop.
//
//	((_1^x>:0)*0>.((#x){.$y)-|x){.y
func (j *J) drop(x, y Array) Array {
	counts, y := j.Ints(x), j.withAxes(x.Len(), y)
	for axis, n := range counts {
		if counts[axis] = max(y.Shape()[axis]-max(n, -n), 0); n >= 0 {
			counts[axis] = -counts[axis]
		}
	}
	return j.take(j.IntList(counts), y)
}

// copy is x#y: each item of y, as many times as x says. See spec/selection.md#tally.
//
//	(}.x$">i.#y){y
func (j *J) copy(x, y Array) Array {
	if x.Rank() == 0 {
		j.counts(x)
		x = j.shape(j.tally(y), x)
	} else if y.Rank() == 0 {
		y = j.shape(j.tally(x), y)
	}
	counts, total := j.counts(x), 0
	if len(counts) != array.Items(y) {
		panic(fault.Length.Because("%d counts cannot copy %d items", len(counts), array.Items(y)))
	}
	for _, n := range counts {
		total = j.Size([]int{total + n})
	}
	index := array.Alloc[int](j.Space, total)[:0]
	for i, n := range counts {
		for range n {
			index = append(index, i)
		}
	}
	return j.items(index, []int{total}, y)
}

// reverse is -.y: the items of y from last to first. See spec/structure.md#reverse.
//
//	($y)$,(i.-#y){y
func (j *J) reverse(y Array) Array {
	index := j.Range(0, array.Items(y))
	slices.Reverse(index)
	return j.items(index, split(y, -1).frame, y)
}

// rotate is x-.y. It turns each list along the leading axis by its own atom of x.
// See spec/structure.md#reverse.
//
//	\.(\.x) rotateItems"0 1 \.y
func (j *J) rotate(x, y Array) Array {
	return j.transpose(j.eachPair(split(j.transpose(x), 0), split(j.transpose(y), 1), j.rotateItems))
}

// rotateItems is x-.y for an atom x.
//
//	((#y)|x+i.#y){y
func (j *J) rotateItems(x, y Array) Array {
	n := array.Items(y)
	index := j.Range(wholeResidue(n, array.NumberAt(x, 0)), n)
	for k, i := range index {
		if i >= n {
			index[k] -= n
		}
	}
	return j.items(index, split(y, -1).frame, y)
}

// reverseAxes reverses y along each leading axis for which signs is negative.
func (j *J) reverseAxes(signs []int, y Array) Array {
	for axis, sign := range signs {
		if sign < 0 && y.Len() > 0 {
			y = j.eachCell(split(y, y.Rank()-axis), j.reverse)
		}
	}
	return y
}
