package dictionary

// Fork derives (f g h).
func (j *J) Fork(f, g, h *Verb) *Verb {
	mf, lf, rf := f.Inherited()
	mh, lh, rh := h.Inherited()
	return j.derive(`(f g h)`, &Verb{
		Ranks: ranks(max(mf, mh), max(lf, lh), max(rf, rh)),
		Monad: func(y Array) Array { return fork(j, f, g, h, y) },
		Dyad:  func(x, y Array) Array { return forkDyad(j, f, g, h, x, y) },
	}, f, g, h)
}

// fork is (f g h) y (spec/trains.md#fork).
//
//	(f y.) g h y.
func fork(j *J, f, g, h *Verb, y Array) Array {
	first := h.Of(y) // a sentence runs from the right
	return g.Of(f.Of(y), first)
}

// forkDyad is x (f g h) y (spec/trains.md#fork).
//
//	(x. f y.) g x. h y.
func forkDyad(j *J, f, g, h *Verb, x, y Array) Array {
	first := h.Of(x, y) // a sentence runs from the right
	return g.Of(f.Of(x, y), first)
}

// Hook derives (u v).
func (j *J) Hook(u, v *Verb) *Verb {
	_, lu, _ := u.Inherited()
	mv, _, _ := v.Inherited()
	return j.derive(`(u v)`, &Verb{
		Ranks: ranks(max(lu, mv), lu, mv),
		Monad: func(y Array) Array { return hook(j, u, v, y) },
		Dyad:  func(x, y Array) Array { return hookDyad(j, u, v, x, y) },
	}, u, v)
}

// hook is (u v) y (spec/trains.md#hook).
//
//	y. u v y.
func hook(j *J, u, v *Verb, y Array) Array { return u.Of(y, v.Of(y)) }

// hookDyad is x (u v) y (spec/trains.md#hook).
//
//	x. u v y.
func hookDyad(j *J, u, v *Verb, x, y Array) Array { return u.Of(x, v.Of(y)) }
