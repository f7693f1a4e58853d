package dictionary

// Fork derives (f g h).
func (j *J) Fork(f, g, h *Verb) *Verb {
	mf, lf, rf := f.Inherited()
	mh, lh, rh := h.Inherited()
	return j.derive(`(f g h)`, &Verb{
		Ranks:     ranks(max(mf, mh), max(lf, lh), max(rf, rh)),
		CellMonad: func(y Array) Array { return fork(j, f, g, h, y) },
		CellDyad:  func(x, y Array) Array { return forkDyad(j, f, g, h, x, y) },
	}, f, g, h)
}

// fork is (f g h) y (spec/trains.md#fork).
func fork(j *J, f, g, h *Verb, y Array) Array {
	right := h.Monad(y)        // h y.
	left := f.Monad(y)         // f y.
	return g.Dyad(left, right) // left g right
}

// forkDyad is x (f g h) y (spec/trains.md#fork).
func forkDyad(j *J, f, g, h *Verb, x, y Array) Array {
	right := h.Dyad(x, y)      // x. h y.
	left := f.Dyad(x, y)       // x. f y.
	return g.Dyad(left, right) // left g right
}

// Hook derives (u v).
func (j *J) Hook(u, v *Verb) *Verb {
	_, lu, _ := u.Inherited()
	mv, _, _ := v.Inherited()
	return j.derive(`(u v)`, &Verb{
		Ranks:     ranks(max(lu, mv), lu, mv),
		CellMonad: func(y Array) Array { return hook(j, u, v, y) },
		CellDyad:  func(x, y Array) Array { return hookDyad(j, u, v, x, y) },
	}, u, v)
}

// hook is (u v) y (spec/trains.md#hook).
func hook(j *J, u, v *Verb, y Array) Array {
	return u.Dyad(y, v.Monad(y)) // y. u v y.
}

// hookDyad is x (u v) y (spec/trains.md#hook).
func hookDyad(j *J, u, v *Verb, x, y Array) Array {
	return u.Dyad(x, v.Monad(y)) // x. u v y.
}
