package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// cut is m"v: v, applied to pieces of the right argument. See spec/conjunctions.md#rank.
func (j *J) cut(m Array, v *Verb) *Verb {
	checkRank(m, 0, "the kind of cut")
	switch kind := array.NumberAt(m, 0).Int(); kind {
	case 0:
		return j.cutRectangle(v)
	case 1, -1, 2, -2:
		return j.cutSegments(kind, v)
	case 3, -3:
		return j.cutTiles(kind, v)
	}
	panic(fault.Domain.Because("the kinds of cut run from _3 to 3, and %v is not one", array.NumberAt(m, 0)))
}

// cutSegments applies v to each run of items that begins (kind 1) or ends (kind 2)
// at a delimiter, which a negative kind leaves out. The 1s of x mark the
// delimiters; the monad takes the items that match the first, or the last.
func (j *J) cutSegments(kind int, v *Verb) *Verb {
	begins, omitted := kind == 1 || kind == -1, 0
	if kind < 0 {
		omitted = 1
	}
	segments := func(x, y Array) Array {
		n := array.Items(y)
		if x.Rank() > 0 && x.Len() != n {
			panic(fault.Length.Because("%d marks cannot cut %d items", x.Len(), n))
		}
		j.Afford(n, 1)
		marks := []int{-1} // the delimiters, between the two ends of y
		for i := range n {
			if j.Tick(); array.NumberAt(x, i*x.Rank()).Bool() {
				marks = array.Append(j.Space, marks, i)
			}
		}
		marks = append(marks, n)
		return j.assemble([]int{len(marks) - 2}, func(k int) Array {
			if begins {
				return j.Monad(v, j.Slice(y, marks[k+1]+omitted, marks[k+2]-marks[k+1]-omitted))
			}
			return j.Monad(v, j.Slice(y, marks[k]+1, marks[k+1]-marks[k]-omitted))
		}, func() Array { return j.Monad(v, j.Slice(y, 0, 0)) })
	}
	return &Verb{Ranks: Ranks{Unbounded, 1, Unbounded}, dyad: segments, monad: func(y Array) Array {
		items, _ := j.comparable(y, array.Zero)
		switch {
		case items.Len() == 0:
			return segments(items, y)
		case begins:
			return segments(j.dyad(items, "=", j.Item(items, 0)), y)
		}
		return segments(j.dyad(items, "=", j.Item(items, items.Len()-1)), y)
	}}
}

// cutRectangle applies v to the piece of y that begins at ($y)|0{x and has the
// size 1{x. The monad takes the whole of y, reversed along every axis.
func (j *J) cutRectangle(v *Verb) *Verb {
	return &Verb{
		Ranks: Ranks{Unbounded, 2, Unbounded},
		monad: func(y Array) Array { return j.Monad(v, j.reverseAxes(slices.Repeat([]int{-1}, y.Rank()), y)) },
		dyad: func(x, y Array) Array {
			corner, size := j.window(array.Zero, x, y)
			start := make([]int, len(size))
			for axis := range start {
				start[axis] = wholeResidue(max(y.Shape()[axis], 1), array.NumberAt(corner, axis))
			}
			return j.Monad(v, j.piece(start, size, y))
		},
	}
}

// cutTiles applies v to the pieces of size 1{x that begin at the multiples of 0{x.
// Kind _3 leaves out the shards that the edge of y cuts short. The monad uses
// the largest cubes that fit, one step apart.
func (j *J) cutTiles(kind int, v *Verb) *Verb {
	tiles := func(x, y Array) Array {
		steps, size := j.window(array.One, x, y)
		shift := j.counts(steps)
		frame := make([]int, len(shift))
		for axis := range frame {
			if shift[axis] == 0 {
				panic(fault.Domain.Because("tiles cannot be 0 apart"))
			}
			starts := y.Shape()[axis]
			if kind < 0 {
				starts = max(starts+1-max(size[axis], -size[axis], 1), 0)
			}
			frame[axis] = (starts + shift[axis] - 1) / shift[axis]
		}
		start, strides := make([]int, len(frame)), array.Strides(frame)
		return j.assemble(frame, func(i int) Array {
			for axis := range start {
				start[axis] = i / strides[axis] % frame[axis] * shift[axis]
			}
			return j.Monad(v, j.piece(start, size, y))
		}, func() Array { return j.Monad(v, j.piece(start, make([]int, len(size)), y)) })
	}
	return &Verb{Ranks: Ranks{Unbounded, 2, Unbounded}, dyad: tiles, monad: func(y Array) Array {
		side := 0
		if y.Rank() > 0 {
			side = slices.Min(y.Shape())
		}
		return tiles(j.IntList(slices.Repeat([]int{side}, y.Rank())), y)
	}}
}

// window returns the two rows of the left argument of a cut. A list or an atom
// is the second row, under a first that is all the given atom.
func (j *J) window(usual, x, y Array) (first Array, size []int) {
	if x.Rank() < 2 {
		x = j.laminate(usual, j.ravel(x))
	}
	if array.Items(x) != 2 {
		panic(fault.Length.Because("the left argument of this cut has 2 rows, not %d", array.Items(x)))
	}
	checkAxes(x.Shape()[1], y)
	return j.Item(x, 0), j.Ints(j.Item(x, 1))
}

// piece returns as much as y has of the rectangle with the given start and size,
// reversed along each axis for which the size is negative.
func (j *J) piece(start, size []int, y Array) Array {
	axes := make([][]int, len(size))
	for axis, n := range size {
		axes[axis] = j.Range(start[axis], min(max(n, -n), y.Shape()[axis]-start[axis]))
	}
	return j.reverseAxes(size, j.Select(y, axes))
}
