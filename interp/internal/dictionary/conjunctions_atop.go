package dictionary

// Atop derives u@v.
func (j *J) Atop(u, v *Verb) *Verb {
	return j.derive(`u@v`, &Verb{
		Ranks: ranks(v.Inherited()),
		Monad: func(y Array) Array { return atop(j, u, v, y) },
		Dyad:  func(x, y Array) Array { return atopDyad(j, u, v, x, y) },
	}, u, v)
}

// atop is u@v y (spec/conjunctions.md#atop).
//
//	u v y.
func atop(j *J, u, v *Verb, y Array) Array { return u.Of(v.Of(y)) }

// atopDyad is x u@v y (spec/conjunctions.md#atop).
//
//	u x. v y.
func atopDyad(j *J, u, v *Verb, x, y Array) Array { return u.Of(v.Of(x, y)) }

// AtRight derives u@n.
func (j *J) AtRight(u *Verb, n Array) *Verb {
	checkRank(n, 1, "the axes to defer")
	return j.derive(`u@n`, &Verb{
		Ranks: unbounded,
		Monad: func(y Array) Array { return atRight(j, u, n, y) },
		Dyad:  func(x, y Array) Array { return atRightDyad(j, u, n, x, y) },
	}, u, n)
}

// atRight is u@n y (spec/conjunctions.md#atop).
//
//	u n deferred y.
func atRight(j *J, u *Verb, n, y Array) Array { return u.Of(deferred(j, n, y)) }

// deferred is the auxiliary x deferred y (spec/conjunctions.md#atop).
// It moves the axes x of y to the end.
//
//	rankIf 1<#$x.
//	axes=.i.#$y.
//	groups=.,{&axes@whole@,">x.
//	domainIf 0=#@>groups
//	named=.,}.groups
//	indexIf ~.~:named
//	groups=.(<"0 axes~.named),groups
//	(((#@>groups)#i.#groups)/:,}.groups)\.y.
func deferred(j *J, x, y Array) Array {
	rankIf(j, j.LessThan.Of(one, j.Tally.Of(j.ShapeOf.Of(x))),
		"the axes to defer must be a list, not an array of shape %s", x)
	axes := j.Integers.Of(j.Tally.Of(j.ShapeOf.Of(y)))
	groups := j.Ravel.Of(j.Under(j.Atop(j.Atop(j.WithRight(j.From, axes), j.monad(whole)), j.Ravel), j.Open).Of(x))
	domainIf(j, j.Equal.Of(zero, j.Atop(j.Tally, j.Open).Of(groups)), "a box of axes must not be empty")
	named := j.Ravel.Of(j.Raze.Of(groups))
	indexIf(j, j.Not.Of(j.Nubsieve.Of(named)), "axis %v is named twice", named)
	groups = j.Chain.Of(j.Rank(j.Box, zero).Of(j.Less.Of(axes, named)), groups)
	return j.Transpose.Of(j.SortUp.Of(j.Copy.Of(j.Atop(j.Tally, j.Open).Of(groups), j.Integers.Of(j.Tally.Of(groups))),
		j.Ravel.Of(j.Raze.Of(groups))), y)
}

// atRightDyad is x u@n y (spec/conjunctions.md#atop).
//
//	x. u n deferred y.
func atRightDyad(j *J, u *Verb, n, x, y Array) Array { return u.Of(x, deferred(j, n, y)) }

// AtLeft derives m@v.
func (j *J) AtLeft(m Array, v *Verb) *Verb {
	checkRank(m, 1, "the axes to defer")
	return j.derive(`m@v`, &Verb{
		Ranks: unbounded,
		Monad: func(y Array) Array { return atLeft(j, m, v, y) },
		Dyad:  func(x, y Array) Array { return atLeftDyad(j, m, v, x, y) },
	}, m, v)
}

// atLeft is m@v y (spec/conjunctions.md#atop).
//
//	v m deferred y.
func atLeft(j *J, m Array, v *Verb, y Array) Array { return v.Of(deferred(j, m, y)) }

// atLeftDyad is x m@v y (spec/conjunctions.md#atop).
//
//	(m deferred x.) v y.
func atLeftDyad(j *J, m Array, v *Verb, x, y Array) Array { return v.Of(deferred(j, m, x), y) }
