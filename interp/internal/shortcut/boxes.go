package shortcut

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/store"
)

// box is <y.
func box(s *Shortcuts, _ *Verb, y Array) Array { return store.Scalar(s.Space, s.Enclose(y)) }

// under and underDyad are u"v, with no need to find the inverse of v again for each cell.
func under(s *Shortcuts, self *Verb, y Array) Array { return underDyad(s, self, nil, y) }

func underDyad(_ *Shortcuts, self *Verb, x, y Array) Array {
	q := quickOf(self)
	if x == nil {
		return q.undo.Monad(q.composed.CellMonad(y))
	}
	return q.undo.Monad(q.composed.CellDyad(x, y))
}

// open is >y for a whole array.
func (s *Shortcuts) open(y Array) Array {
	if y.Kind() != array.Boxes {
		return y
	}
	return s.Assemble(y.Shape(), func(i int) Array { return s.Opened(y, i) })
}

// onContents is u">y, u&>y or u@>y, with no box made or opened on its own.
func (s *Shortcuts) onContents(self *Verb, y Array) Array {
	u := self.Operand(0)
	result := func(i int) Array { return u.Monad(s.Opened(y, i)) }
	switch {
	case self.Form == `u"v`:
		return s.Boxed(y.Shape(), result)
	case u.Form == `#`:
		z := store.New[int64](s.Space, y.Shape())
		for i := range z.Atoms {
			z.Atoms[i] = int64(array.Items(s.Opened(y, i)))
		}
		return z
	}
	return s.Assemble(y.Shape(), result)
}

// raze is }.y with each atom copied once.
func raze(s *Shortcuts, u *Verb, y Array) Array {
	switch {
	case y.Len() == 0:
		return nil
	case y.Len() == 1:
		return s.Opened(y, 0)
	case y.Kind() != array.Boxes:
		return s.view(y, y.Len())
	}
	boxes, highest := array.Atoms[array.Box](y), 0 // the last of the contents of highest rank
	for i, box := range boxes {
		if box.Open().Rank() >= boxes[highest].Open().Rank() {
			highest = i
		}
	}
	pieces := store.Alloc[Array](s.Space, len(boxes))[:highest+1]
	for i := range pieces {
		pieces[i] = boxes[i].Open()
	}
	if rest := len(boxes) - len(pieces); rest > 0 { // these are chained before they meet the others
		pieces = append(pieces, u.Monad(s.View(y, []int{rest}, len(pieces))))
	}
	item, count := array.ItemShape(pieces[highest]), 0
	for i, piece := range pieces {
		pieces[i] = s.AsItems(piece, item)
		if pieces[i] == nil {
			return nil
		}
		count = s.Size([]int{count + array.Items(pieces[i])})
	}
	return s.Join(append([]int{count}, item...), pieces...)
}

// catalog is {y. It gathers all the choices in one table, and boxes its rows.
func catalog(s *Shortcuts, _ *Verb, y Array) Array {
	if y.Rank() == 0 || y.Len() == 0 {
		return nil
	}
	var shape, lengths, starts []int
	choices, total := store.Alloc[Array](s.Space, y.Len()), 0
	for k := range choices {
		choices[k] = s.Opened(y, k)
		shape, lengths, starts = append(shape, choices[k].Shape()...), append(lengths, choices[k].Len()), append(starts, total)
		total += choices[k].Len()
	}
	if s.Size(shape) == 0 {
		return nil
	}
	index := s.j.Antibase(s.IntList(lengths), s.j.Integers(s.Int(s.Size(shape))))
	return s.unrounded(func() Array {
		rows := s.from(s.j.Verb(`+"1`).Dyad(index, s.IntList(starts)), s.Join([]int{total}, choices...))
		return s.Pieces(rows, shape, func(i int) ([]int, int) { return y.Shape(), i * y.Len() })
	})
}
