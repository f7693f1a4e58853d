package verb

// A shortcut is a faster way to the result that a definition gives. It returns
// nil for the arguments that it does not handle, and those go to the definition.
// A J that is plain has none.

// shortcuts holds those of a verb's shortcuts that stand in for the rank
// machinery. The others stand in for its monad or dyad, and are stored there.
type shortcuts struct {
	framedMonad monad // for a whole argument that has a frame
	framedDyad  dyad

	// An atomic case has rank 0, gives an atom, and has no effects. Its function
	// for one cell serves as well for whole arrays.
	atomicMonad, atomicDyad bool
}

func (s *shortcuts) wholeMonad(y Array) Array {
	if s.framedMonad == nil || y.Len() == 0 {
		return nil
	}
	return s.framedMonad(y)
}

func (s *shortcuts) wholeDyad(x, y Array) Array {
	if s.framedDyad == nil || x.Len() == 0 || y.Len() == 0 {
		return nil
	}
	return s.framedDyad(x, y)
}

// addShortcuts gives a new verb the shortcuts that suit it.
func (j *J) addShortcuts(u *Verb) {
	if j.plain {
		return
	}
	j.addAtomicShortcuts(u)
	switch u.Form {
	case `i.`:
		u.monad, u.framedDyad = monadOr(j.countUp, u.monad), j.hashedIndexOf
	case `e.`:
		u.framedDyad = u.dyad // its definition holds for any x
	case `?`:
		u.framedMonad = u.monad // it draws in ravel order
	case `{`:
		u.framedDyad = j.gatherItems
	case `#`:
		u.dyad = dyadOr(j.copyAtom, u.dyad)
	case `-.`:
		u.dyad = dyadOr(j.rotateWhole, u.dyad)
	case `}.`:
		u.monad = monadOr(j.joinAll, u.monad)
	case `/:`, `\:`:
		u.monad = monadOr(j.radixGrade(u.Form == `\:`), u.monad)
	case `#:`:
		u.framedDyad = j.wholeDigits
	case `@:`:
		u.monad, u.dyad, u.framedDyad = j.atomicOfTail, dyadOr(j.permuteTails, u.dyad), j.permuteTails
	case `u/`:
		u.monad = monadOr(func(y Array) Array { return j.fold(u.operand(0), split(y, Unbounded)) }, u.monad)
		u.dyad = dyadOr(j.shiftedWindows(u.operand(0)), u.dyad)
	case `u\`:
		u.monad, u.dyad = monadOr(j.runningScan(u.operand(0)), u.monad), dyadOr(j.tableByRows(u.operand(0)), u.dyad)
	case `u..v`:
		u.monad = monadOr(j.eliminate(u.operand(0), u.operand(1)), u.monad)
		u.dyad = dyadOr(j.accumulate(u.operand(0), u.operand(1)), u.dyad)
	case `m&v`, `u&n`, `u~`:
		j.passFrames(u)
	case `u"n`, `u"v`, `u&v`, `u@v`:
		j.addCellShortcuts(u)
	}
}

func monadOr(shortcut, definition monad) monad {
	return func(y Array) Array {
		if z := shortcut(y); z != nil {
			return z
		}
		return definition(y)
	}
}

func dyadOr(shortcut, definition dyad) dyad {
	return func(x, y Array) Array {
		if z := shortcut(x, y); z != nil {
			return z
		}
		return definition(x, y)
	}
}
