package shortcut

import (
	"slices"

	"example.org/j90/interp/internal/array"
)

// merge is x m}y or x u}y, for the price of one copy of y.
func merge(s *Shortcuts, self *Verb, x, y Array) Array {
	m, isNoun := self.Operands[0].(Array)
	if isNoun {
		if z := s.Merge(x, m, y, false); z != nil {
			return z
		}
	}
	if y.Len() == 0 || x.Len() == 0 || !isNoun && !isPure(self.Operand(0)) { // to give up must leave no trace
		return nil
	}
	positions := s.j.Integers(s.IntList(y.Shape()))
	if isNoun {
		positions = s.j.From(m, positions)
	} else {
		positions = self.Operand(0).Monad(positions)
	}
	if !endsWith(positions.Shape(), x.Shape()) {
		return nil // an error, which the definition will name
	} else if positions.Len() == 0 {
		return y
	}
	return s.amend(x, positions.Shape(), s.Indices(positions, y.Len()), 1, y, false)
}

// Merge is x m}y for plain indices, or nil. With inPlace, it may write over y.
func (s *Shortcuts) Merge(x, m, y Array, inPlace bool) Array {
	if x.Rank() == 0 && m.Rank() == 0 && y.Len() > 0 {
		if z := s.mergeAtom(x, m, y, inPlace); z != nil {
			return z
		}
	}
	isLike := x.Len() == 0 || x.Kind() == y.Kind() || max(x.Kind(), y.Kind()) <= array.Ints
	if m.Rank() == 1 && m.Len() == 0 && y.Len() > 0 && y.Rank() > 0 && isLike &&
		endsWith(slices.Concat(m.Shape(), array.ItemShape(y)), x.Shape()) {
		return y // nothing is chosen
	} else if y.Len() == 0 || x.Len() == 0 || m.Len() == 0 {
		return nil
	}
	frame, places, cell := s.chosen(m, y)
	if places == nil {
		return nil
	}
	return s.amend(x, slices.Concat(frame, cell), places, s.Size(cell), y, inPlace)
}

// mergeAtom is Merge for one atom at one place, or nil.
func (s *Shortcuts) mergeAtom(x, m, y Array, inPlace bool) Array {
	index := s.Opened(m, 0)
	place, ok := placeOf(index, y.Shape())
	if !ok || index.Len() != y.Rank() {
		return nil
	}
	return s.AmendAtom(y, place, x, inPlace)
}

// chosen returns which cells m{y selects, with their frame and their shape. If it cannot tell, places is nil.
func (s *Shortcuts) chosen(m, y Array) (frame, places, cell []int) {
	if m.Kind() != array.Boxes {
		return m.Shape(), s.indices(m, array.Items(y)), array.ItemShape(y)
	}
	places, cell = s.places(m, y)
	if places != nil {
		return m.Shape(), places, cell
	}
	return s.crossed(m, y)
}

// indices is Indices for a left argument of From. That takes one atom at a time, so an index
// out of range is met before a fraction that comes after it.
func (s *Shortcuts) indices(x Array, n int) []int {
	for i := 0; x.Kind() > array.Ints && i < x.Len(); i++ {
		s.Indices(s.Cell(x, 0, i), n)
	}
	return s.Indices(x, n)
}

func endsWith(shape, suffix []int) bool {
	return slices.Equal(shape[max(len(shape)-len(suffix), 0):], suffix)
}

// amend puts x, repeated to the given shape, in runs at the given places of y.
func (s *Shortcuts) amend(x Array, shape, places []int, size int, y Array, inPlace bool) Array {
	if !endsWith(shape, x.Shape()) {
		return nil
	}
	if z := s.Amend(y, places, size, x, inPlace); z != nil {
		return z
	}
	both := s.Join([]int{y.Len() + x.Len()}, x, y)
	return s.Amend(s.View(both, y.Shape(), x.Len()), places, size, s.view(both, x.Shape()...), false)
}
