package dictionary

// Composition derives u&v.
func (j *J) Composition(u, v *Verb) *Verb {
	mv, _, _ := v.Inherited()
	return j.derive(`u&v`, &Verb{
		Ranks: ranks(mv, mv, mv),
		Monad: func(y Array) Array { return composition(j, u, v, y) },
		Dyad:  func(x, y Array) Array { return compositionDyad(j, u, v, x, y) },
	}, u, v)
}

// composition is u&v y (spec/conjunctions.md#with).
//
//	u v y.
func composition(j *J, u, v *Verb, y Array) Array { return u.Of(v.Of(y)) }

// compositionDyad is x u&v y (spec/conjunctions.md#with).
//
//	(v x.) u v y.
func compositionDyad(j *J, u, v *Verb, x, y Array) Array {
	first := v.Of(y) // a sentence runs from the right
	return u.Of(v.Of(x), first)
}

// WithLeft derives m&v.
func (j *J) WithLeft(m Array, v *Verb) *Verb {
	_, _, rv := v.Inherited()
	return j.derive(`m&v`, &Verb{
		Ranks: ranks(rv, inf, inf),
		Monad: func(y Array) Array { return withLeft(j, m, v, y) },
	}, m, v)
}

// withLeft is m&v y (spec/conjunctions.md#with).
//
//	m v y.
func withLeft(j *J, m Array, v *Verb, y Array) Array { return v.Of(m, y) }

// WithRight derives u&n.
func (j *J) WithRight(u *Verb, n Array) *Verb {
	_, lu, _ := u.Inherited()
	return j.derive(`u&n`, &Verb{
		Ranks: ranks(lu, inf, inf),
		Monad: func(y Array) Array { return withRight(j, u, n, y) },
	}, u, n)
}

// withRight is u&n y (spec/conjunctions.md#with).
//
//	y. u n
func withRight(j *J, u *Verb, n, y Array) Array { return u.Of(y, n) }
