package shortcut

import (
	"slices"

	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/hot"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/store"
)

// quick is the machine.Shortcut of one verb.
type quick struct {
	hot.Verb
	cellShortcuts
	s *Shortcuts
	u *Verb

	atomic     machine.Cases // whether it takes atoms to atoms, and has no effects
	isPure     bool          // whether it is sure to have no effects
	mayRunText bool          // whether it or its inverse might run a sentence, and so read or assign a name

	composed, undo *Verb // for u"v: u&v, and the inverse of v
}

// unknown is what is known of a verb that the hook was not offered.
var unknown = quick{mayRunText: true}

func quickOf(u *Verb) *quick {
	if q, ok := u.Shortcut.(*quick); ok {
		return q
	}
	return &unknown
}

func isPure(u *Verb) bool { return quickOf(u).isPure }

// quicken finds the shortcuts that suit a new verb.
func (s *Shortcuts) quicken(u *Verb) *quick {
	q := &quick{s: s, u: u, cellShortcuts: forCells[u.Form], atomic: isAtomic(u)}
	q.MonadDefinition, q.DyadDefinition = s.runner.Define(u.MonadDefinition, u), s.runner.Define(u.DyadDefinition, u)
	if u.Operands == nil {
		q.MonadOp, q.DyadOp = loop.Monad(u.Form), loop.Dyad(u.Form)
	}
	if u.Form == `u"v` {
		q.composed = s.j.Composition(u.Operand(0), u.Operand(1))
		q.undo = s.j.Inverse(u.Operand(1))
		if quickOf(q.undo).atomic.Monad {
			q.atomic = quickOf(q.composed).atomic
		}
	}

	q.mayRunText = slices.Contains([]string{``, `".`, `":`, `m::n`, `m X. n`}, u.Form) // ". is the inverse of ":
	q.isPure = !q.mayRunText && u.Form != `?`
	for _, operand := range u.Operands {
		if v, isVerb := operand.(*Verb); isVerb {
			q.mayRunText = q.mayRunText || quickOf(v).mayRunText
			q.isPure = q.isPure && isPure(v)
		}
	}
	q.KeepsNothing = !q.mayRunText || u.Form == `":`
	return q
}

// Apply implements machine.Shortcut. It tries the whole frame at once, and then goes cell by cell.
func (q *quick) Apply(x, y Array) Array {
	s, ranks := q.s, q.u.Ranks
	if x == nil && y.Rank() <= ranks.Monad || x != nil && x.Rank() <= ranks.Left && y.Rank() <= ranks.Right {
		return q.cell(x, y)
	}
	var left machine.Cells
	right := machine.Split(y, ranks.Monad)
	if x != nil {
		left, right = machine.Split(x, ranks.Left), machine.Split(y, ranks.Right)
	}
	frame := machine.Agree(left, right)
	if y.Len() > 0 && (x == nil || x.Len() > 0) {
		if z := q.framed(x, y); z != nil {
			return z
		}
	}
	isPrimitiveOnAtoms := x == nil && q.MonadOp != nil || x != nil && q.DyadOp != nil
	if isPrimitiveOnAtoms && s.Size(frame) == 0 && s.m.Observer == nil { // a trial could only give an atom
		return store.New[uint8](s.Space, frame)
	}
	if len(frame) == 0 || s.Size(frame) == 0 {
		byCells := *q.u
		byCells.CellMonad = func(y Array) Array { return q.cell(nil, y) }
		byCells.CellDyad = q.cell
		return s.m.ByRank(&byCells, x, y)
	}
	return s.Assemble(frame, func(i int) Array {
		if x == nil {
			return q.cell(nil, s.Cell(y, len(right.Shape), i))
		}
		return q.cell(s.Cell(x, len(left.Shape), i), s.Cell(y, len(right.Shape), i))
	})
}

// cell applies the verb to one cell, or to a pair: by a shortcut if it can, and otherwise by its definition.
func (q *quick) cell(x, y Array) (z Array) {
	s, u := q.s, q.u
	switch {
	case x == nil && q.MonadOp != nil:
		z = s.onAtoms(q.MonadOp, y, y)
	case x == nil && q.monad != nil:
		z = s.took(u, "y", q.monad(s, u, y))
	case x != nil && q.DyadOp != nil:
		z = s.onAtoms(q.DyadOp, x, y)
	case x != nil && q.dyad != nil:
		z = s.took(u, "x y", q.dyad(s, u, x, y))
	}
	switch {
	case z != nil:
		return z
	case x == nil:
		return u.CellMonad(y)
	}
	return u.CellDyad(x, y)
}

// framed applies the verb to all the cells at once, or returns nil. Neither argument is empty.
func (q *quick) framed(x, y Array) Array {
	switch s, u := q.s, q.u; {
	case u.Form == `u|:n` && u.Operand(0).KeepsTolerance.For(x):
		tolerance := number.Tolerance(operand(u, 1))
		return s.m.Tolerating(tolerance, func() Array { return quickOf(u.Operand(0)).framed(x, y) })
	case x == nil && q.atomic.Monad:
		return s.took(u, "atoms y", q.atomicMonad(y))
	case x == nil:
		return s.took(u, "frames y", s.framedMonad(u, y))
	case q.atomic.Dyad:
		return s.took(u, "atoms x y", q.atomicDyad(x, y))
	default:
		return s.took(u, "frames x y", s.framedDyad(u, x, y))
	}
}

// runMonad and runDyad run the text of a defined verb.
func runMonad(_ *Shortcuts, u *Verb, y Array) Array {
	if text := quickOf(u).MonadDefinition; text != nil {
		return machine.AsNoun(text.Run(nil, y))
	}
	return nil
}

func runDyad(_ *Shortcuts, u *Verb, x, y Array) Array {
	if text := quickOf(u).DyadDefinition; text != nil {
		return machine.AsNoun(text.Run(x, y))
	}
	return nil
}
