package shortcut

import (
	"example.org/j90/interp/internal/array"
)

// chain is x,y for the cost of the shorter, if the longer has room to spare.
func chain(s *Shortcuts, u *Verb, x, y Array) Array {
	long, short, atStart := x, y, y.Len() > x.Len()
	if atStart {
		long, short = y, x
	}
	a, _ := x.(*array.Of[int64])
	if b, _ := y.(*array.Of[int64]); a != nil && b != nil && a.Rank()+b.Rank() == 0 {
		return array.Pair(s.Space, a.Atoms[0], b.Atoms[0])
	} else if long.Len() < 32 && x.Rank() <= 1 && y.Rank() <= 1 {
		return s.Join(array.Integers[x.Len()+y.Len()].Shape(), x, y)
	} else if long.Len() < 32 || short.Rank() > long.Rank() {
		return nil
	}
	item, items := array.ItemShape(long), 1
	if short.Rank() > 0 || len(item) > 0 {
		if short = s.AsItems(short, item); short == nil {
			return nil
		}
		items = array.Items(short)
	}
	if items == 0 {
		return long
	}
	isFree := false // whether the room that dropped items have left may be used
	if s.IsApplied(u) {
		isSole, goesBack := s.IsSole(long)
		isFree = goesBack || isSole && s.BufferOf(long).Holder == long
	}
	return long.Extend(s.Space, append([]int{array.Items(long) + items}, item...), short, atStart, isFree)
}

// link is x;y for an open y, in one block.
func link(s *Shortcuts, _ *Verb, x, y Array) Array {
	if y.Kind() == array.Boxes {
		return nil
	}
	return array.Pair(s.Space, s.Enclose(x), s.Enclose(y))
}
