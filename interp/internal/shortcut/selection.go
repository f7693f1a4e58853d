package shortcut

import (
	"bytes"
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/store"
)

func tally(s *Shortcuts, _ *Verb, y Array) Array { return s.Int(array.Items(y)) }

// copyItems is x#y, with no list of indices.
func copyItems(s *Shortcuts, _ *Verb, x, y Array) Array {
	if x.Rank() == 0 && y.Rank() == 0 {
		return s.Cycle(y, s.Counts(x))
	} else if x.Rank() == 0 {
		s.Counts(x)
		x = s.Cycle(x, y.Shape()[:1])
	} else if y.Rank() == 0 {
		y = s.Cycle(y, x.Shape())
	}
	total := 0
	if bits, ok := x.(*array.Of[uint8]); ok {
		total = bytes.Count(bits.Atoms, []byte{1})
	} else {
		counts := s.Counts(x)
		for _, n := range counts {
			total += n
			if total >= math.MaxInt>>8 || total < 0 {
				total = s.Size([]int{total})
			}
		}
		x = s.IntList(counts)
	}
	switch {
	case x.Len() != array.Items(y):
		return nil
	case total == 0 || y.Len() == 0:
		return s.Fills(y, append([]int{total}, array.ItemShape(y)...))
	}
	return loop.Atoms(y).Copy(s.Space, total, x)
}

// from is x{y for all of an open x at once.
func (s *Shortcuts) from(x, y Array) Array {
	index := store.As[int64](s.Space, x)
	if index == nil {
		index = store.As[int64](s.Space, s.IntList(s.Ints(x)))
	}
	return loop.Atoms(s.NarrowFor(x.Len(), y)).From(s.Space, x.Shape(), index)
}

// fromEach is x{y where each cell of x selects from its own cell of y.
func (s *Shortcuts) fromEach(x, y framed) Array {
	if x.Kind() > array.Ints || len(y.cell()) == 0 {
		return nil
	}
	n, item, each := y.cell()[0], y.cell()[1:], s.Size(x.cell())
	index := s.Indices(x.Array, n)
	for k := range index {
		index[k] += k / each * n
	}
	return s.Gather(y.Array, slices.Concat(x.Shape(), item), index, s.Size(item))
}

// mergeItems is m}y, with one list of indices.
func mergeItems(s *Shortcuts, u *Verb, y Array) Array {
	m := u.Operands[0].(Array)
	if m.Kind() > array.Ints || y.Len() == 0 || !slices.Equal(m.Shape(), array.ItemShape(y)) {
		return nil
	}
	index := s.Indices(m, array.Items(y))
	for k := range index {
		index[k] = index[k]*len(index) + k
	}
	return s.Gather(y, m.Shape(), index, 1)
}

// places returns which cells of y a list of boxes selects, and the shape of those
// cells, if each box holds one whole number for each of the same leading axes.
func (s *Shortcuts) places(x, y Array) (places, cell []int) {
	boxes, axes := array.Atoms[array.Box](x), s.Opened(x, 0).Len()
	places = store.Alloc[int](s.Space, len(boxes))
	for k, box := range boxes {
		s.Tick()
		place, ok := placeOf(box.Open(), y.Shape())
		if !ok || box.Open().Len() != axes {
			return nil, nil
		}
		places[k] = place
	}
	return places, y.Shape()[axes:]
}

// placeOf returns which cell an index selects, if it has a whole number in range for each of some leading axes.
func placeOf(index Array, shape []int) (place int, ok bool) {
	wholes, ok := index.(*array.Of[int64])
	if !ok || wholes.Rank() > 1 || wholes.Len() > len(shape) {
		return 0, false
	}
	for axis, i := range wholes.Atoms {
		n := int64(shape[axis])
		if i < -n || i >= n {
			return 0, false
		}
		place = place*int(n) + int(i+n&(i>>63))
	}
	return place, true
}

// fromCell is x{y for one number, or for one box of plain indices.
func fromCell(s *Shortcuts, _ *Verb, x, y Array) Array {
	if i, ok := x.(*array.Of[int64]); ok && y.Rank() == 1 && uint64(i.Atoms[0]) < uint64(y.Len()) {
		return s.View(y, nil, int(i.Atoms[0]))
	}
	if y.Len() == 0 || y.Rank() == 0 {
		return nil
	}
	if i, ok := x.(*array.Of[int64]); ok {
		return loop.Atoms(y).From(s.Space, nil, i.Atoms)
	}
	if x.Kind() != array.Boxes {
		return nil
	}
	index := s.Opened(x, 0)
	if place, ok := placeOf(index, y.Shape()); ok && index.Len() == y.Rank() {
		return s.Atom(y, place)
	}
	frame, places, cell := s.chosen(x, y)
	if places == nil {
		return nil
	}
	return s.Gather(y, slices.Concat(frame, cell), places, s.Size(cell))
}

// crossed is places for one box that holds a box of whole numbers for each leading axis.
func (s *Shortcuts) crossed(x, y Array) (frame, places, cell []int) {
	selectors := s.Opened(x, 0)
	if x.Rank() > 0 || selectors.Kind() != array.Boxes || selectors.Rank() > 1 || selectors.Len() > y.Rank() {
		return nil, nil, nil
	}
	places = []int{0}
	for axis, n := range y.Shape()[:selectors.Len()] {
		selector, outer := s.Opened(selectors, axis), places
		if selector.Kind() > array.Ints || selector.Len() == 0 {
			return nil, nil, nil
		}
		index := s.Indices(selector, n)
		frame, places = append(frame, selector.Shape()...), store.Alloc[int](s.Space, s.Size([]int{len(outer), len(index)}))
		for k, place := range outer {
			row := places[k*len(index):]
			for d, i := range index {
				row[d] = place*n + i
			}
		}
	}
	return frame, places, y.Shape()[selectors.Len():]
}

// scattered is x{y for boxes that each hold a plain index.
func (s *Shortcuts) scattered(x, y Array) Array {
	places, cell := s.places(x, y)
	if places == nil {
		return nil
	}
	return s.Gather(y, slices.Concat(x.Shape(), cell), places, s.Size(cell))
}

// fewItems returns x, if that is one whole number within the number of items of y, either way.
func fewItems(x, y Array) (n int, ok bool) {
	whole, ok := x.(*array.Of[int64])
	if !ok || whole.Len() != 1 || y.Rank() == 0 {
		return 0, false
	}
	items := int64(array.Items(y))
	return int(whole.Atoms[0]), -items <= whole.Atoms[0] && whole.Atoms[0] <= items
}

// items returns n items of y from a place on. A small part of a large array is copied, since a view would keep it all alive.
func (s *Shortcuts) items(y Array, start, n int) Array {
	z := s.Slice(y, start, n)
	if 4*n < array.Items(y) && y.Len() >= 1024 {
		return s.Join(z.Shape(), z)
	}
	return z
}

// take is x{.y.
func take(s *Shortcuts, _ *Verb, x, y Array) Array {
	if n, ok := fewItems(x, y); ok && n >= 0 {
		return s.items(y, 0, n)
	} else if ok {
		return s.items(y, array.Items(y)+n, -n)
	}
	size, y := s.Ints(x), s.withAxes(x.Len(), y)
	if y == nil {
		return nil
	}
	start := make([]int, len(size))
	for axis, n := range size {
		if n < 0 {
			start[axis], size[axis] = y.Shape()[axis]+n, -n
		}
	}
	return s.block(start, size, y)
}

// drop is x}.y.
func drop(s *Shortcuts, _ *Verb, x, y Array) Array {
	if n, ok := fewItems(x, y); ok {
		return s.items(y, max(n, 0), array.Items(y)-max(n, -n))
	}
	start, y := s.Ints(x), s.withAxes(x.Len(), y)
	if y == nil {
		return nil
	}
	size := make([]int, len(start))
	for axis, n := range start {
		start[axis], size[axis] = max(n, 0), max(y.Shape()[axis]-max(n, -n), 0)
	}
	return s.block(start, size, y)
}

// withAxes returns y if it has n axes, an atom with that many, and otherwise nil.
func (s *Shortcuts) withAxes(n int, y Array) Array {
	switch {
	case y.Rank() == 0:
		return s.view(y, array.WithRank(nil, n)...)
	case n > y.Rank():
		return nil
	}
	return y
}

// block returns the block of y with a start and a size along its leading axes, with
// fills where it lies outside. Most of a run of items is a view, and no copy.
func (s *Shortcuts) block(start, size []int, y Array) Array {
	shape := slices.Concat(size, y.Shape()[len(size):])
	switch {
	case len(size) == 0:
		return y
	case s.Size(shape) == 0 || y.Len() == 0:
		return s.Fills(y, shape)
	}
	y = s.NarrowFor(s.Size(shape), y)
	if len(size) == 1 {
		before, n := max(-start[0], 0), array.Items(y)
		inside := s.items(y, start[0]+before, min(size[0]-before, n-start[0]-before))
		if array.Items(inside) == size[0] {
			return inside
		}
		fills := s.Fills(y, store.ShapeOf(size[0]-array.Items(inside), shape[1:]))
		if before > 0 {
			return s.Join(shape, fills, inside)
		}
		return s.Join(shape, inside, fills)
	}
	s.Afford(s.Size(shape), 1)
	items := framed{s.block(start[:1], size[:1], y), 1}
	return s.byPositions(items, func(positions Array) Array { return s.block(start[1:], size[1:], positions) })
}
