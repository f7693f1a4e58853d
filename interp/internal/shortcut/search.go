package shortcut

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/search"
	"example.org/j90/interp/internal/shortcut/store"
)

// indexOf is x i.y for a list x and all of y at once.
func indexOf(s *Shortcuts, _ *Verb, x, y Array) Array {
	if x.Len() == 0 || y.Len() == 0 {
		return s.Fills(array.Zero, y.Shape())
	}
	if text, ok := y.(*array.Of[rune]); ok && x.Len() == 256 && machine.Value(x) == s.m.Vocabulary[`a.`] {
		return s.codes(text, x.Len())
	}
	return search.IndexOf(s.Space, s.m.Tolerance, 1, x, y)
}

// codes is a.i.y.
func (s *Shortcuts) codes(y *array.Of[rune], absent int) Array {
	z := store.NewUnset[int64](s.Space, y.Shape())
	for i, character := range y.Atoms {
		z.Atoms[i] = min(int64(character), int64(absent))
	}
	return z
}

// indexInRows is x i.y where each cell of y is sought in its own row of x, and one of
// them is too short to repay hashing.
func (s *Shortcuts) indexInRows(x, y framed) framed {
	if len(x.cell()) != 1 || min(x.cell()[0], s.Size(y.cell())) > 32 {
		return framed{}
	}
	return framed{search.IndexOf(s.Space, s.m.Tolerance, s.Size(x.frame()), x.Array, s.withFrame(x.frame(), y).Array), x.axes}
}

// match is x-:y, by typed loops.
func match(s *Shortcuts, _ *Verb, x, y Array) Array { return s.Bool(s.Match(s.m.Tolerance, x, y)) }

// limit is u.._ y, with the same loops to compare each result with the one before.
func limit(s *Shortcuts, self *Verb, y Array) Array {
	if self.Operands[1].(Array).Rank() > 0 || !math.IsInf(operand(self, 1), 1) {
		return nil
	}
	for {
		next := self.Operand(0).Monad(y)
		if s.Match(s.m.Tolerance, next, y) {
			return next
		}
		y = next
	}
}

// member is x e.y for all of x at once.
func member(s *Shortcuts, _ *Verb, x, y Array) Array { return s.found(x, y, true) }

// found tells of each atom of x whether it is in y, or else whether it is not.
func (s *Shortcuts) found(x, y Array, isIn bool) Array {
	z := store.New[uint8](s.Space, x.Shape())
	for k, i := range store.As[int64](s.Space, indexOf(s, nil, y, x)) {
		var bit uint8
		if i < int64(y.Len()) == isIn {
			bit = 1
		}
		z.Atoms[k] = bit
	}
	return z
}

// firsts is i.~items, where the items of y are boxed unless they are atoms or have keys.
func (s *Shortcuts) firsts(t number.Tolerance, y Array) Array {
	if y.Rank() > 1 {
		if keys := search.Keys(s.Space, t, y); keys != nil {
			y, t = keys, 0
		} else {
			y = s.j.BoxItems(y)
		}
	}
	items := s.view(y, y.Len())
	return s.m.Tolerating(t, func() Array { return indexOf(s, nil, items, items) })
}

// nubsieve is (i.~items)=i.#y.
func nubsieve(s *Shortcuts, _ *Verb, y Array) Array {
	firsts := s.firsts(s.m.Tolerance, y)
	z := store.New[uint8](s.Space, firsts.Shape())
	for k, i := range store.As[int64](s.Space, firsts) {
		var bit uint8
		if i == int64(k) {
			bit = 1
		}
		z.Atoms[k] = bit
	}
	return z
}

// nubClassify is =y. It compares the nub only with the items that differ at all, and
// not even with those if no two can be nearly equal.
func nubClassify(s *Shortcuts, u *Verb, y Array) Array {
	if y.Rank() == 0 || y.Len() == 0 {
		return nil
	} else if y.Rank() == 1 && y.Kind() != array.Boxes {
		nub := s.j.Nub(y)
		return s.zip(u, []int{nub.Len(), y.Len()}, loop.Source{Array: nub, Times: y.Len()}, loop.Source{Array: y, Times: 1})
	}
	firsts := s.firsts(0, y)
	if y.Rank() > 1 {
		y = s.j.BoxItems(y)
	}
	if search.HoldsExact(s.m.Tolerance, y) {
		return s.m.Tolerating(number.Default, func() Array { return nubClassify(s, u, firsts) })
	}
	distinct := s.m.Tolerating(number.Default, func() Array { return s.j.Nub(firsts) })
	nub, unlike := s.j.Nub(y), s.from(distinct, y)
	table := s.zip(u, []int{nub.Len(), unlike.Len()}, loop.Source{Array: nub, Times: unlike.Len()}, loop.Source{Array: unlike, Times: 1})
	return s.j.Verb(`{"1`).Dyad(search.IndexOf(s.Space, 0, 1, distinct, firsts), table)
}

// less is x~.y for lists, with no boxes.
func less(s *Shortcuts, _ *Verb, x, y Array) Array {
	if x.Rank() > 1 || y.Rank() > 1 {
		return nil
	}
	return s.j.Copy(s.found(x, y, false), x)
}

// memberOfInterval is x E.y, comparing each row of the pattern where it lies in y.
func memberOfInterval(s *Shortcuts, _ *Verb, x, y Array) Array {
	if x.Len() == 0 || y.Len() == 0 {
		return nil
	}
	if x.Rank() <= 1 && y.Rank() == 1 {
		pattern := s.Narrow(x)
		if max(pattern.Kind(), y.Kind()) == array.Bits && x.Len() <= min(y.Len(), 16) && s.m.Tolerance == number.Default {
			return loop.FindBits(s.Space, store.As[uint8](s.Space, pattern), store.As[uint8](s.Space, y))
		}
		if z := search.Find(s.Space, s.m.Tolerance, x, y); z != nil {
			return z
		}
	}
	rank := max(x.Rank(), y.Rank(), 1)
	pattern, whole := array.WithRank(x.Shape(), rank), array.WithRank(y.Shape(), rank)
	strides, width, starts := array.Strides(whole), pattern[rank-1], slices.Clone(whole)
	rows := store.Alloc[int](s.Space, x.Len()/width) // where each row of the pattern lies in y, if it begins at 0
	for r := range rows {
		rows[r] = offset(r, pattern[:rank-1], strides)
	}
	for axis := range starts {
		starts[axis] = max(whole[axis]-pattern[axis]+1, 0)
	}
	z := store.New[uint8](s.Space, y.Shape())
	s.Runs(s.Size(starts), 8, func(from, to int) {
		for i := from; i < to; i++ {
			at, r := offset(i, starts, strides), 0
			for r < len(rows) && s.Equal(s.m.Tolerance, x, r*width, y, at+rows[r], width) {
				r++
			}
			if r == len(rows) {
				z.Atoms[at] = 1
			}
		}
	})
	return z
}
