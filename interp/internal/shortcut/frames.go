package shortcut

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/store"
)

// A verb built of verbs that take a whole frame takes a whole frame. The functions
// here apply a verb to every cell behind the first axes of an argument, or return nil.
// They handle only verbs that have no effects, and whose results all have one shape,
// so to give up half way costs nothing but time.

// framed is an argument, and how many of its axes are the frame. With none, it meets
// every cell of the other argument.
type framed struct {
	Array
	axes int
}

func (y framed) frame() []int { return y.Shape()[:y.axes] }
func (y framed) cell() []int  { return y.Shape()[y.axes:] }

// deeper adds to the frame of y the axes of its cells that lie beyond a rank.
func (y framed) deeper(rank int) framed {
	if n := len(y.cell()); rank < 0 {
		y.axes += min(-rank, n)
	} else {
		y.axes += max(n-rank, 0)
	}
	return y
}

// usable reports whether y is a result that later steps can go on from.
func (y framed) usable() bool { return y.Array != nil && y.Len() > 0 }

// framedMonad is u y for an argument that has a frame, or nil.
func (s *Shortcuts) framedMonad(u *Verb, y Array) Array {
	switch {
	case u.Form == `?`:
		return roll(s, y)
	case u.Form == `>`:
		return s.open(y)
	case (u.Form == `u"v` || u.Form == `u&v` || u.Form == `u@v`) && u.Operand(1).Form == `>`:
		return s.onContents(u, y)
	}
	return s.attempt(func() Array { return s.monadOn(u, framed{y, 0}).Array })
}

// framedDyad is x u y for arguments that have a frame, or nil.
func (s *Shortcuts) framedDyad(u *Verb, x, y Array) Array {
	return s.attempt(func() Array { return s.dyadOn(u, framed{x, 0}, framed{y, 0}).Array })
}

// attempt returns the result of f, or nil if it fails or rounds. An error must come
// from the first cell that has one, so the definition is left to find it.
func (s *Shortcuts) attempt(f func() Array) (z Array) {
	if s.m.Catch(func() { z = s.unrounded(f) }) != nil {
		return nil
	}
	return z
}

// monadOn applies u to each cell of y. The result has the frame of y.
func (s *Shortcuts) monadOn(u *Verb, y framed) framed {
	if !y.usable() || u.CellMonad == nil || s.m.Tolerance != number.Default {
		return framed{}
	}
	return framed{s.monadWithin(u, y.deeper(u.Ranks.Monad)), y.axes}
}

// monadWithin is monadOn for cells that lie within the rank of u.
func (s *Shortcuts) monadWithin(u *Verb, y framed) Array {
	if quickOf(u).atomic.Monad || y.axes == 0 && u.Operands == nil && isPure(u) {
		return u.Monad(y.Array)
	}
	noun := func(i int) framed { return framed{u.Operands[i].(Array), 0} }
	switch u.Form {
	case `u"n`, `u:.v`:
		return s.monadOn(u.Operand(0), y).Array
	case `u&v`, `u@v`:
		return s.monadOn(u.Operand(0), s.monadOn(u.Operand(1), y)).Array
	case `u"v`:
		return s.monadOn(s.j.Inverse(u.Operand(1)), s.monadOn(u.Operand(0), s.monadOn(u.Operand(1), y))).Array
	case `m&v`:
		return s.dyadOn(u.Operand(1), noun(0), y).Array
	case `u&n`:
		return s.dyadOn(u.Operand(0), y, noun(1)).Array
	case `u~`:
		return s.dyadOn(u.Operand(0), y, y).Array
	case `(u v)`:
		return s.dyadOn(u.Operand(0), y, s.monadOn(u.Operand(1), y)).Array
	case `(f g h)`:
		return s.dyadOn(u.Operand(1), s.monadOn(u.Operand(0), y), s.monadOn(u.Operand(2), y)).Array
	case `m"n`:
		return s.everywhere(y.frame(), noun(0).Array)
	case `#`, `$`:
		return s.everywhere(y.frame(), u.Monad(s.Cell(y.Array, len(y.cell()), 0)))
	case `{:`, `}:`:
		return y.Array
	case `,`:
		return s.view(y.Array, append(slices.Clone(y.frame()), s.Size(y.cell()))...)
	case `<`:
		cell, size := y.cell(), s.Size(y.cell())
		return s.Pieces(y.Array, y.frame(), func(i int) ([]int, int) { return cell, i * size })
	case `-.`, `\.`, `,:`, `;`:
		return s.byPositions(y, func(positions Array) Array { return u.Monad(positions) })
	case `~:`:
		if len(y.cell()) == 1 {
			return s.dyadOn(s.j.Verb(`=`), s.indexInRows(y, y), framed{s.j.Integers(s.Int(y.cell()[0])), 0}).Array
		}
	case `#.`:
		return s.dyadOn(s.j.Verb(`#.`), framed{s.Int(2), 0}, y).Array
	case `u/`, `u\`, `/:`, `\:`:
		return s.alongItems(u, y)
	}
	return nil
}

// dyadOn applies u between the cells of x and y. Their frames are the same, unless one has none.
func (s *Shortcuts) dyadOn(u *Verb, x, y framed) framed {
	isSearch := u.Form == `i.` || u.Form == `e.` // whose shortcuts heed a custom tolerance
	if !x.usable() || !y.usable() || u.CellDyad == nil || s.m.Tolerance != number.Default && !isSearch {
		return framed{}
	}
	axes := max(x.axes, y.axes)
	if quickOf(u).atomic.Dyad {
		return framed{s.zipCells(u, x, y), axes}
	}
	a, b := x.deeper(u.Ranks.Left), y.deeper(u.Ranks.Right)
	if a.axes > 0 && b.axes > 0 && (!slices.Equal(a.frame(), b.frame()) || x.axes != y.axes) {
		return framed{s.dyadBeyond(u, x, y), axes}
	}
	return framed{s.dyadWithin(u, a, b), axes}
}

// dyadWithin is dyadOn for cells that lie within the ranks of u.
func (s *Shortcuts) dyadWithin(u *Verb, x, y framed) Array {
	frame := machine.Agree(machine.Cells{Frame: x.frame()}, machine.Cells{Frame: y.frame()})
	if len(frame) == 0 && u.Operands == nil && isPure(u) {
		return u.Dyad(x.Array, y.Array)
	}
	switch u.Form {
	case `u"n`, `u:.v`:
		return s.dyadOn(u.Operand(0), x, y).Array
	case `u~`:
		return s.dyadOn(u.Operand(0), y, x).Array
	case `u&v`:
		return s.dyadOn(u.Operand(0), s.monadOn(u.Operand(1), x), s.monadOn(u.Operand(1), y)).Array
	case `u@v`:
		return s.monadOn(u.Operand(0), s.dyadOn(u.Operand(1), x, y)).Array
	case `(u v)`:
		return s.dyadOn(u.Operand(0), x, s.monadOn(u.Operand(1), y)).Array
	case `(f g h)`:
		return s.dyadOn(u.Operand(1), s.dyadOn(u.Operand(0), x, y), s.dyadOn(u.Operand(2), x, y)).Array
	case `}:`:
		return s.withFrame(frame, x).Array
	case `{:`:
		return s.withFrame(frame, y).Array
	case `,`, `,:`:
		return s.weave(u, frame, x, y)
	case `-:`:
		return s.matchCells(frame, x, y)
	case `#.`:
		return s.horner(frame, x, y)
	case `/:`, `\:`:
		return s.dyadOn(s.j.Verb(`{`), s.withFrame(frame, s.monadOn(u, y)), s.withFrame(frame, x)).Array
	case `-.`:
		if len(frame) > 0 && len(x.cell()) == 0 && len(y.cell()) > 0 && x.Kind() <= array.Ints {
			turns := store.As[int64](s.Space, s.withFrame(frame, x).Array)
			return loop.Atoms(s.withFrame(frame, y).Array).Rotate(s.Space, turns, y.cell()[0])
		}
	case `u..v`:
		if len(x.cell()) == 1 && slices.Equal(x.cell(), y.cell()) && quickOf(u.Operand(1)).atomic.Dyad {
			return s.monadOn(s.j.Insert(u.Operand(0)), s.dyadOn(u.Operand(1), x, y)).Array
		}
	}
	switch {
	case x.axes == 0 || y.axes > 0 || u.Form == `i.`:
		return s.dyadBeyond(u, x, y)
	case u.Form == `{` && x.Kind() <= array.Reals:
		return s.from(x.Array, y.Array)
	case u.Form == `{` && x.Kind() == array.Boxes:
		return s.scattered(x.Array, y.Array)
	case u.Form == `e.`:
		return member(s, u, x.Array, y.Array)
	case u.Form == `@:`:
		return atomPermute(s, u, x.Array, y.Array)
	}
	return nil
}

// dyadBeyond applies u between cells of x and y that may lie beyond its ranks.
func (s *Shortcuts) dyadBeyond(u *Verb, x, y framed) Array {
	switch {
	case u.Form == `{` && x.axes > 0 && x.axes == y.axes:
		return s.fromEach(x, y)
	case u.Form == `i.` && x.axes > 0:
		return s.indexInRows(x, y).Array
	case u.Form == `e.` && y.axes > 0:
		return s.dyadOn(s.j.Verb(`<`), s.indexInRows(y, x), framed{s.Int(s.Size(y.cell())), 0}).Array
	case x.axes > 0:
	case u.Form == `i.` && x.Rank() <= 1:
		return indexOf(s, u, x.Array, y.Array)
	case u.Form == `#:` && x.Rank() <= 1:
		return antibase(s, u, x.Array, y.Array)
	case slices.Contains([]string{`{`, `{.`, `}.`, `-.`, `$`, `#`, `\.`, `@.`, `@:`}, u.Form) && (x.Kind() != array.Boxes || x.Len() == 1):
		if u.Form == `{` || u.Form == `@:` || x.Rank() <= u.Ranks.Left { // or else results might be padded
			return s.byPositions(y, func(positions Array) Array { return u.Dyad(x.Array, positions) })
		}
	}
	return nil
}

// withFrame repeats y, if it has no frame, for each place of the given one.
func (s *Shortcuts) withFrame(frame []int, y framed) framed {
	if y.usable() && y.axes == 0 {
		return framed{s.everywhere(frame, y.Array), len(frame)}
	}
	return y
}

// everywhere returns the array that has y as its every cell in a frame.
func (s *Shortcuts) everywhere(frame []int, y Array) Array {
	if y.Len() == 0 {
		return nil
	}
	return s.Cycle(y, slices.Concat(frame, y.Shape()))
}

// zipCells applies an atomic verb between cells that are alike, or of which one is an atom.
func (s *Shortcuts) zipCells(u *Verb, x, y framed) Array {
	frame := machine.Agree(machine.Cells{Frame: x.frame()}, machine.Cells{Frame: y.frame()})
	cell := machine.Agree(machine.Cells{Frame: x.cell()}, machine.Cells{Frame: y.cell()})
	source := func(a framed) loop.Source { return loop.Source{Array: a.Array, Times: s.Size(cell) / s.Size(a.cell())} }
	return s.zip(u, slices.Concat(frame, cell), source(x), source(y))
}

// byPositions serves for a verb that only moves atoms, and so does the same to every
// cell. It applies the verb once, to the positions of one cell, counted from 1 so
// that a fill is told apart.
func (s *Shortcuts) byPositions(y framed, move func(positions Array) Array) Array {
	size := s.Size(y.cell())
	moved := move(s.view(s.IntList(s.Range(1, size)), y.cell()...))
	if moved.Len() == 0 {
		return nil
	}
	inner := s.Ints(moved)
	for i := range inner {
		inner[i]--
	}
	return loop.Atoms(y.Array).Move(s.Space, slices.Concat(y.frame(), moved.Shape()), func(i int) int { return i * size }, inner)
}

// weave is x,y or x,:y on cells, where that is the atoms of one and then of the other.
func (s *Shortcuts) weave(u *Verb, frame []int, x, y framed) Array {
	runs := [2]int{s.Size(x.cell()), s.Size(y.cell())}
	first := u.Dyad(s.Cell(x.Array, len(x.cell()), 0), s.Cell(y.Array, len(y.cell()), 0))
	if first.Len() != runs[0]+runs[1] {
		return nil
	}
	both := s.Join([]int{x.Len() + y.Len()}, x.Array, y.Array)
	return loop.Atoms(both).Weave(s.Space, slices.Concat(frame, first.Shape()), runs, [2]int{0, x.Len()}, [2]int{x.Len(), both.Len()})
}

// matchCells is x-:y on cells.
func (s *Shortcuts) matchCells(frame []int, x, y framed) Array {
	z, size, alike := store.New[uint8](s.Space, frame), s.Size(x.cell()), slices.Equal(x.cell(), y.cell())
	s.Runs(z.Len(), size, func(from, to int) {
		for i := from; i < to && alike; i++ {
			if s.Equal(s.m.Tolerance, x.Array, i*size*min(x.axes, 1), y.Array, i*size*min(y.axes, 1), size) {
				z.Atoms[i] = 1
			}
		}
	})
	return z
}
