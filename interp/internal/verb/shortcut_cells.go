package verb

// passFrames lets a bonded or crossed verb hand a whole argument to its operand,
// which splits it into the same cells, and may have a shortcut for them all.
func (j *J) passFrames(u *Verb) {
	switch {
	case u.atomicMonad: // it has that shortcut already
	case u.Form == `u~` && u.operand(0).dyad != nil && min(u.operand(0).Ranks.Left, u.operand(0).Ranks.Right) >= 0:
		u.framedDyad = u.dyad
	case u.Form == `m&v` && u.Operands[0].(Array).Rank() <= u.operand(1).Ranks.Left && u.operand(1).dyad != nil,
		u.Form == `u&n` && u.Operands[1].(Array).Rank() <= u.operand(0).Ranks.Right && u.operand(0).dyad != nil:
		u.framedMonad = u.monad
	}
}

// addCellShortcuts spares the commonest verbs on cells from boxing and assembling
// one result at a time.
func (j *J) addCellShortcuts(u *Verb) {
	first := u.operand(0)
	second, _ := u.Operands[1].(*Verb)
	onContents := second != nil && second.Form == ">"
	switch {
	case u.Form == `u"n` && first.Form == "<":
		u.framedMonad = func(y Array) Array {
			c := split(y, u.Ranks.Monad)
			return j.boxes(c.frame, func(i int) Array { return j.cell(c, i) })
		}
	case u.Form == `u"n` && first.Form == "u/":
		u.framedMonad = func(y Array) Array { return j.fold(first.operand(0), split(y, u.Ranks.Monad)) }
	case u.Form == `u"v` && onContents:
		u.framedMonad = func(y Array) Array {
			return j.boxes(y.Shape(), func(i int) Array { return j.Monad(first, j.opened(y, i)) })
		}
	case u.Form == `u@v` && first.atomicMonad && (second.Form == "e." || second.Form == "i."):
		u.framedDyad = func(x, y Array) Array { return j.Monad(first, j.Dyad(second, x, y)) }
	case onContents:
		u.framedMonad = func(y Array) Array {
			return j.Assemble(y.Shape(), func(i int) Array { return j.Monad(first, j.opened(y, i)) })
		}
	}
}
