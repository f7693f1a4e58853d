package dictionary

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
)

// The verbs of the kernel, in the order of spec/kernel.md#the-kernel. They have no
// definitions, so they alone reach into arrays and numbers.

// shapeOf is $ y (spec/structure.md#shape).
func shapeOf(j *J, y Array) Array { return j.m.IntList(y.Shape()) }

// shape is x $ y (spec/structure.md#shape).
// It lays out the items of y, repeated as needed, in the frame x.
func shape(j *J, x, y Array) Array {
	frame := j.m.Counts(x)
	if array.Items(y) == 0 && j.m.Size(frame) > 0 {
		panic(fault.Length.Because("there are no items to fill the shape %s", array.Describe(frame)))
	}
	return y.Cycle(j.m.Space, append(frame, array.ItemShape(y)...))
}

// ravel is , y (spec/structure.md#ravel).
func ravel(j *J, y Array) Array {
	return y.View(j.m.Space, []int{y.Len()}, 0)
}

// chain is x , y (spec/structure.md#ravel).
// It gives the items of x, and then those of y.
func chain(j *J, x, y Array) Array {
	item := array.ItemShape(x)
	if y.Rank() > x.Rank() {
		item = array.ItemShape(y)
	}
	a, b := j.m.AsItems(x, item), j.m.AsItems(y, item)
	if a == nil || b == nil {
		panic(fault.Length.Because("arrays of shapes %s and %s have unequal items", array.Describe(x.Shape()), array.Describe(y.Shape())))
	}
	items := array.Items(a) + array.Items(b)
	return j.m.Join(append([]int{items}, item...), a, b)
}

// box is < y (spec/structure.md#box).
func box(j *J, y Array) Array { return array.Scalar(j.m.Space, j.m.Enclose(y)) }

// open is > y (spec/structure.md#open).
func open(j *J, y Array) Array { return j.m.Opened(y, 0) }

// at returns the number that an atom holds.
func at(y Array) number.Number { return array.NumberAt(y, 0) }

// plus is x + y (spec/arithmetic.md#plus).
func plus(j *J, x, y Array) Array { return j.m.Number(number.Plus(at(x), at(y))) }

// minus is x - y (spec/arithmetic.md#minus).
func minus(j *J, x, y Array) Array { return j.m.Number(number.Minus(at(x), at(y))) }

// times is x * y (spec/arithmetic.md#times).
func times(j *J, x, y Array) Array { return j.m.Number(number.Times(at(x), at(y))) }

// divide is x % y (spec/arithmetic.md#divide).
func divide(j *J, x, y Array) Array { return j.m.Number(number.Divide(at(x), at(y))) }

// floor is <. y (spec/arithmetic.md#floor).
func floor(j *J, y Array) Array { return j.m.Number(j.m.Tolerance.Floor(at(y))) }

// lessThan is x < y (spec/structure.md#box).
func lessThan(j *J, x, y Array) Array { return j.m.Bool(j.m.Tolerance.LessThan(at(x), at(y))) }

// match is x -: y (spec/search.md#match).
func match(j *J, x, y Array) Array { return j.m.Bool(j.m.Match(j.m.Tolerance, x, y)) }

// execute is ". y (spec/text.md#execute).
// A sentence that is empty, or that names something other than a noun, gives an empty list.
func execute(j *J, y Array) Array {
	value, assigned := j.m.Execute(j.m.Characters(y))
	_, isNoun := value.(Array)
	if value == nil || assigned && !isNoun {
		return empty
	}
	return machine.AsNoun(value)
}

// executeDyad is x ". y (spec/text.md#execute).
func executeDyad(j *J, x, y Array) (z Array) {
	err := j.m.Catch(func() { z = execute(j, y) })
	if err != nil {
		return execute(j, x)
	}
	return z
}

// format is ": y (spec/text.md#format).
func format(j *J, y Array) Array { return display.Format(j.m.Space, j.m.Style(), y) }
