package shortcut

import (
	"slices"

	"example.org/j90/interp/internal/array"
)

// merge is x m}y or x u}y, for the price of one copy of y, or of none if the result takes its place.
func merge(s *Shortcuts, self *Verb, x, y Array) Array {
	m, isNoun := self.Operands[0].(Array)
	if isNoun {
		if z := s.mergeAt(x, m, y, s.IsApplied(self)); z != nil {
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

// mergeAt is x m}y for plain indices. isApplied is whether y comes straight from the parser.
func (s *Shortcuts) mergeAt(x, m, y Array, isApplied bool) Array {
	isLike := x.Len() == 0 || x.Kind() == y.Kind() || max(x.Kind(), y.Kind()) <= array.Ints
	if m.Rank() == 1 && m.Len() == 0 && y.Len() > 0 && y.Rank() > 0 && isLike &&
		endsWith(slices.Concat(m.Shape(), array.ItemShape(y)), x.Shape()) {
		return y // nothing is chosen
	} else if y.Len() == 0 || x.Len() == 0 || m.Len() == 0 {
		return nil
	}
	var places, cell []int
	frame, goesBack := m.Shape(), false
	if m.Kind() != array.Boxes {
		places, cell = s.Indices(m, array.Items(y)), array.ItemShape(y)
	} else if places, cell = s.places(m, y); places == nil {
		frame, places, cell = s.crossed(m, y)
	}
	if places == nil {
		return nil
	} else if isApplied {
		_, goesBack = s.IsSole(y)
	}
	return s.amend(x, slices.Concat(frame, cell), places, s.Size(cell), y, goesBack)
}

func endsWith(shape, suffix []int) bool {
	return slices.Equal(shape[max(len(shape)-len(suffix), 0):], suffix)
}

// amend puts x, repeated to the given shape, in runs at the given places of y.
func (s *Shortcuts) amend(x Array, shape, places []int, size int, y Array, inPlace bool) Array {
	if !endsWith(shape, x.Shape()) {
		return nil
	}
	if z := y.Amend(s.Space, places, size, x, inPlace); z != nil {
		return z
	}
	both := s.Join([]int{y.Len() + x.Len()}, x, y)
	return both.View(s.Space, y.Shape(), x.Len()).Amend(s.Space, places, size, s.view(both, x.Shape()...), false)
}
