package dictionary

// Atop derives u@v.
func (j *J) Atop(u, v *Verb) *Verb {
	return j.derive(`u@v`, &Verb{
		Ranks:     ranks(v.Inherited()),
		CellMonad: func(y Array) Array { return atop(j, u, v, y) },
		CellDyad:  func(x, y Array) Array { return atopDyad(j, u, v, x, y) },
	}, u, v)
}

// atop is u@v y (spec/conjunctions.md#atop).
func atop(j *J, u, v *Verb, y Array) Array {
	return u.Monad(v.Monad(y)) // u v y.
}

// atopDyad is x u@v y (spec/conjunctions.md#atop).
func atopDyad(j *J, u, v *Verb, x, y Array) Array {
	return u.Monad(v.Dyad(x, y)) // u x. v y.
}

// AtRight derives u@n.
func (j *J) AtRight(u *Verb, n Array) *Verb {
	checkRank(n, 1, "the axes to defer")
	return j.derive(`u@n`, &Verb{
		Ranks:     unbounded,
		CellMonad: func(y Array) Array { return atRight(j, u, n, y) },
		CellDyad:  func(x, y Array) Array { return atRightDyad(j, u, n, x, y) },
	}, u, n)
}

// atRight is u@n y (spec/conjunctions.md#atop).
func atRight(j *J, u *Verb, n, y Array) Array {
	return u.Monad(j.deferred(n, y)) // u n deferred y.
}

// deferred is the auxiliary x deferred y (spec/conjunctions.md#atop).
// It moves the axes x of y to the end.
func (j *J) deferred(x, y Array) Array {
	isTable := j.LessThan(one, j.Tally(j.ShapeOf(x))) // 1<#$x.
	j.rankIf(isTable, "the axes to defer must be a list, not an array of shape %s", x)
	axes := j.Integers(j.Tally(j.ShapeOf(y)))              // i.#$y.
	x = j.Ravel(j.Verb(`{&axes@whole@,">`, axes).Monad(x)) // ,{&axes@whole@,">x.
	hollow := j.Equal(zero, j.Verb(`#@>`).Monad(x))        // 0=#@>x.
	j.domainIf(hollow, "a box of axes must not be empty")
	named := j.Raze(x)                                                   // }.x.
	j.indexIf(j.Not(j.Nubsieve(named)), "axis %v is named twice", named) // indexIf ~.~:named

	others := j.BoxItems(j.Less(axes, named))               // ;.axes~.named
	groups := j.Chain(others, x)                            // others,x.
	sizes := j.Verb(`#@>`).Monad(groups)                    // #@>groups
	places := j.Copy(sizes, j.Integers(j.Tally(groups)))    // sizes#i.#groups
	return j.Transpose(j.SortUp(places, j.Raze(groups)), y) // (places/:}.groups)\.y.
}

// atRightDyad is x u@n y (spec/conjunctions.md#atop).
func atRightDyad(j *J, u *Verb, n, x, y Array) Array {
	return u.Dyad(x, j.deferred(n, y)) // x. u n deferred y.
}

// AtLeft derives m@v.
func (j *J) AtLeft(m Array, v *Verb) *Verb {
	checkRank(m, 1, "the axes to defer")
	return j.derive(`m@v`, &Verb{
		Ranks:     unbounded,
		CellMonad: func(y Array) Array { return atLeft(j, m, v, y) },
		CellDyad:  func(x, y Array) Array { return atLeftDyad(j, m, v, x, y) },
	}, m, v)
}

// atLeft is m@v y (spec/conjunctions.md#atop).
func atLeft(j *J, m Array, v *Verb, y Array) Array {
	return v.Monad(j.deferred(m, y)) // v m deferred y.
}

// atLeftDyad is x m@v y (spec/conjunctions.md#atop).
func atLeftDyad(j *J, m Array, v *Verb, x, y Array) Array {
	return v.Dyad(j.deferred(m, x), y) // (m deferred x.) v y.
}
