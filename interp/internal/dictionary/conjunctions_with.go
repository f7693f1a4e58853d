package dictionary

// Composition derives u&v.
func (j *J) Composition(u, v *Verb) *Verb {
	mv, _, _ := v.Inherited()
	return j.derive(`u&v`, &Verb{
		Ranks:     ranks(mv, mv, mv),
		CellMonad: func(y Array) Array { return composition(j, u, v, y) },
		CellDyad:  func(x, y Array) Array { return compositionDyad(j, u, v, x, y) },
	}, u, v)
}

// composition is u&v y (spec/conjunctions.md#with).
func composition(j *J, u, v *Verb, y Array) Array {
	return u.Monad(v.Monad(y)) // u v y.
}

// compositionDyad is x u&v y (spec/conjunctions.md#with).
func compositionDyad(j *J, u, v *Verb, x, y Array) Array {
	right := v.Monad(y)        // v y.
	left := v.Monad(x)         // v x.
	return u.Dyad(left, right) // left u right
}

// WithLeft derives m&v.
func (j *J) WithLeft(m Array, v *Verb) *Verb {
	_, _, rv := v.Inherited()
	return j.derive(`m&v`, &Verb{
		Ranks:     ranks(rv, inf, inf),
		CellMonad: func(y Array) Array { return withLeft(j, m, v, y) },
	}, m, v)
}

// withLeft is m&v y (spec/conjunctions.md#with).
func withLeft(j *J, m Array, v *Verb, y Array) Array {
	return v.Dyad(m, y) // m v y.
}

// WithRight derives u&n.
func (j *J) WithRight(u *Verb, n Array) *Verb {
	_, lu, _ := u.Inherited()
	return j.derive(`u&n`, &Verb{
		Ranks:     ranks(lu, inf, inf),
		CellMonad: func(y Array) Array { return withRight(j, u, n, y) },
	}, u, n)
}

// withRight is u&n y (spec/conjunctions.md#with).
func withRight(j *J, u *Verb, n, y Array) Array {
	return u.Dyad(y, n) // y. u n
}
