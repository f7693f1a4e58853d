package shortcut

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/store"
)

func chain(s *Shortcuts, _ *Verb, x, y Array) Array { return s.Chain(x, y, false, false) }

// Chain is x,y for the cost of the shorter, if the longer has room to spare. It may return nil.
// An argument is sole if no other array is in its memory.
func (s *Shortcuts) Chain(x, y Array, xIsSole, yIsSole bool) Array {
	long, short, isSole, atStart := x, y, xIsSole, false
	if y.Len() > x.Len() {
		long, short, isSole, atStart = y, x, yIsSole, true
	}
	const worthRoom = 32
	if long.Len() < worthRoom && x.Rank() <= 1 && y.Rank() <= 1 {
		return s.Join(store.ListShape(x.Len()+y.Len()), x, y)
	}
	if long.Len() < worthRoom || short.Rank() > long.Rank() {
		return nil
	}
	item, items := array.ItemShape(long), 1
	if !slices.Equal(short.Shape(), item) {
		short = s.AsItems(short, item)
		if short == nil {
			return nil
		}
		items = array.Items(short)
	}
	if items == 0 {
		return long
	}
	shape := store.ShapeOf(array.Items(long)+items, item)
	if z := s.Extend(long, shape, short, atStart, isSole); z != nil {
		return z
	}
	if atStart {
		return s.Join(shape, short, long)
	}
	return s.Join(shape, long, short)
}

// link is x;y, with no box made on its own for an open y.
func link(s *Shortcuts, _ *Verb, x, y Array) Array {
	if y.Kind() == array.Boxes {
		return s.Chain(box(s, nil, x), y, false, false)
	}
	z := store.New[array.Box](s.Space, store.ListShape(2))
	z.Atoms[0], z.Atoms[1] = s.Enclose(x), s.Enclose(y)
	return z
}
