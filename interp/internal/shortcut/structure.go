package shortcut

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/store"
)

// ravel is ,y for a list, which is its own.
func ravel(_ *Shortcuts, _ *Verb, y Array) Array {
	if y.Rank() == 1 {
		return y
	}
	return nil
}

// shape is x$y, in long copies.
func shape(s *Shortcuts, _ *Verb, x, y Array) Array {
	if y.Len() == 0 {
		return nil
	}
	shape := append(s.Counts(x), array.ItemShape(y)...)
	return s.Cycle(s.NarrowFor(s.Size(shape), y), shape)
}

// shapeOf is $y.
func shapeOf(s *Shortcuts, _ *Verb, y Array) Array {
	z := store.NewUnset[int64](s.Space, store.ListShape(y.Rank()))
	for axis, n := range y.Shape() {
		z.Atoms[axis] = int64(n)
	}
	return z
}

// itemize is ,:y, which is a view.
func itemize(s *Shortcuts, _ *Verb, y Array) Array { return s.View(y, store.ShapeOf(1, y.Shape()), 0) }

// laminate is x,:y for arrays of one shape.
func laminate(s *Shortcuts, _ *Verb, x, y Array) Array {
	if !slices.Equal(x.Shape(), y.Shape()) {
		return nil
	}
	return s.Join(store.ShapeOf(2, y.Shape()), x, y)
}

func reverse(s *Shortcuts, _ *Verb, y Array) Array {
	if y.Rank() == 0 || y.Len() == 0 {
		return y
	}
	return loop.Atoms(y).Reverse(s.Space)
}

// rotate is x-.y: two copies for an atom x, and so two for each row of the transposes.
func rotate(s *Shortcuts, u *Verb, x, y Array) Array {
	switch n := array.Items(y); {
	case y.Rank() == 0 || y.Len() == 0:
	case x.Rank() > 0 && slices.Equal(x.Shape(), array.ItemShape(y)):
		return transpose(s, nil, s.j.Rank(u, s.IntList([]int{0, 1})).Dyad(transpose(s, nil, x), transpose(s, nil, y)))
	case x.Rank() == 0:
		if turn := s.Ints(x)[0]; max(turn, -turn) < math.MaxInt/2 { // or else Ints has cut it down
			return loop.Atoms(y).Rotate(s.Space, []int64{int64(turn)}, n)
		}
	}
	return nil
}

func transpose(s *Shortcuts, _ *Verb, y Array) Array {
	to := s.Range(0, y.Rank())
	slices.Reverse(to)
	return s.moveAxes(to, y)
}

func transposeDyad(s *Shortcuts, _ *Verb, x, y Array) Array { return s.moveAxes(s.Ints(x), y) }

// moveAxes is to\.y. Along each axis of the result, it steps through y by a fixed distance.
func (s *Shortcuts) moveAxes(to []int, y Array) Array {
	rank := len(slices.Compact(slices.Sorted(slices.Values(to))))
	if len(to) != y.Rank() || slices.ContainsFunc(to, func(p int) bool { return p < 0 || p >= rank }) {
		return nil
	} else if y.Rank() < 2 {
		return y
	}
	shape, steps := slices.Repeat([]int{math.MaxInt}, rank), make([]int, rank)
	for axis, stride := range array.Strides(y.Shape()) {
		shape[to[axis]] = min(shape[to[axis]], y.Shape()[axis])
		steps[to[axis]] += stride
	}
	if y.Len() == 0 {
		return s.view(y, shape...)
	}
	return s.strided(y, shape, steps)
}

// strided returns the array of the given shape whose neighbours along each axis lie
// so many atoms apart in y.
func (s *Shortcuts) strided(y Array, shape, steps []int) Array {
	axes := len(shape) - 1
	for axes > 0 && s.Size(shape[axes:]) < 8 { // so that the inner loop is worth starting
		axes--
	}
	s.Afford(s.Size(shape), 1)
	inner := store.Alloc[int](s.Space, s.Size(shape[axes:]))
	for i := range inner {
		inner[i] = offset(i, shape[axes:], steps[axes:])
	}
	return loop.Atoms(y).Move(s.Space, shape, func(i int) int { return offset(i, shape[:axes], steps[:axes]) }, inner)
}

// offset is +/steps*shape#:i.
func offset(i int, shape, steps []int) (sum int) {
	for axis := len(shape) - 1; axis > 0; axis-- {
		sum, i = sum+i%shape[axis]*steps[axis], i/shape[axis]
	}
	if len(shape) > 0 {
		sum += i * steps[0]
	}
	return sum
}
