package verb

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// transpose is \.y: y with its axes in reverse order. See spec/structure.md#transpose.
//
//	(-.i.#$y)\.y
func (j *J) transpose(y Array) Array { return j.transposeTo(j.reverse(j.iota(y.Rank())), y) }

// transposeTo is x\.y. Axis i of y goes to position i{x, and axes that go to the
// same position are run together into a diagonal. See spec/structure.md#transpose.
//
//	(<i){x\.y is (<x{i){y
func (j *J) transposeTo(x, y Array) Array {
	to := j.Ints(x)
	if len(to) != y.Rank() {
		panic(fault.Length.Because("%d positions are given for %d axes", len(to), y.Rank()))
	}
	rank := len(slices.Compact(slices.Sorted(slices.Values(to))))
	shape, steps := slices.Repeat([]int{math.MaxInt}, rank), make([]int, rank)
	for axis, stride := range array.Strides(y.Shape()) {
		p := to[axis]
		if p < 0 || p >= rank {
			panic(fault.Index.Because("the positions must run from 0 with no gap, and %v does not", array.NumberAt(x, axis)))
		}
		shape[p], steps[p] = min(shape[p], y.Shape()[axis]), steps[p]+stride
	}
	index := array.Alloc[int](j.Space, j.Size(shape))
	for k, position := range j.Positions(shape) {
		index[k] = offset(position, steps)
	}
	return y.Gather(j.Space, shape, index, 1)
}

// deferAxes is {:@n y. It moves the axes n of y to the end, and runs together
// those that share a box (the paper's section F).
func (j *J) deferAxes(n, y Array) Array {
	to := slices.Repeat([]int{-1}, y.Rank()) // for each axis, its group
	for group := range n.Len() {
		axes := j.opened(n, group)
		if axes.Len() == 0 {
			panic(fault.Domain.Because("a box of axes must not be empty"))
		}
		for _, axis := range j.indices(axes, y.Rank()) {
			if to[axis] >= 0 {
				panic(fault.Index.Because("axis %d is named twice", axis))
			}
			to[axis] = group
		}
	}
	kept := 0
	for _, group := range to {
		if group < 0 {
			kept++
		}
	}
	next := 0
	for axis, group := range to {
		if to[axis] = kept + group; group < 0 {
			to[axis], next = next, next+1
		}
	}
	return j.transposeTo(j.IntList(to), y)
}

// atRight is u@n: u, after the axes n of the right argument are deferred. See spec/conjunctions.md#atop.
func (j *J) atRight(u *Verb, n Array) *Verb {
	checkRank(n, 1, "the axes to defer")
	return &Verb{
		Ranks: unbounded,
		monad: func(y Array) Array { return j.Monad(u, j.deferAxes(n, y)) },
		dyad:  func(x, y Array) Array { return j.Dyad(u, x, j.deferAxes(n, y)) },
	}
}

// atLeft is m@v: v, after the axes m of the left or only argument are deferred.
// See spec/conjunctions.md#atop.
func (j *J) atLeft(m Array, v *Verb) *Verb {
	return &Verb{
		Ranks: unbounded,
		monad: j.atRight(v, m).monad,
		dyad:  func(x, y Array) Array { return j.Dyad(v, j.deferAxes(m, x), y) },
	}
}

// checkRank raises a rank error if a has more axes than it may.
func checkRank(a Array, most int, what string) {
	if a.Rank() > most {
		panic(fault.Rank.Because("%s must have rank %d at most, not %d", what, most, a.Rank()))
	}
}
