package verb

import "example.org/j90/interp/internal/array"

// box is <y. See spec/structure.md#box.
func (j *J) box(y Array) Array { return array.Scalar(j.Space, j.Enclose(y)) }

// open is >y. It leaves an open atom as it is. See spec/structure.md#open.
func (j *J) open(y Array) Array { return j.opened(y, 0) }

// opened is >i{,y.
func (j *J) opened(y Array, i int) Array {
	if isBoxed(y) {
		return array.Atoms[array.Box](y)[i].Open()
	}
	return j.Cell(y, 0, i)
}

// isBoxed reports whether y holds boxes. An empty array has no type, so it is open.
func isBoxed(y Array) bool { return y.Kind() == array.Boxes }

// boxed is y if y is boxed, and otherwise <y.
func (j *J) boxed(y Array) Array {
	if isBoxed(y) {
		return y
	}
	return j.box(y)
}

// boxes returns the array of the given shape whose atom i is <contents(i).
func (j *J) boxes(shape []int, contents func(i int) Array) Array {
	z := array.New[array.Box](j.Space, shape)
	for i := range z.Atoms {
		j.Tick()
		z.Atoms[i] = j.Enclose(contents(i))
	}
	return z
}

// link is x;y. See spec/structure.md#table.
//
//	(<x),y    if y is boxed
//	(<x),<y   if y is open
func (j *J) link(x, y Array) Array { return j.chain(j.box(x), j.boxed(y)) }

// plainLink is x;.y. See spec/structure.md#box-items.
//
//	(<x),y
func (j *J) plainLink(x, y Array) Array { return j.chain(j.box(x), y) }

// boxItems is ;.y. See spec/structure.md#box-items.
//
//	<"_1 y
func (j *J) boxItems(y Array) Array { return j.eachCell(split(y, -1), j.box) }

// raze is }.y: the opened atoms of y, chained. See spec/selection.md#drop.
//
//	>,">/,y
func (j *J) raze(y Array) Array {
	if y.Len() == 0 {
		return array.EmptyList
	}
	z := j.opened(y, y.Len()-1)
	for i := y.Len() - 2; i >= 0; i-- {
		z = j.chain(j.opened(y, i), z)
	}
	return z
}
