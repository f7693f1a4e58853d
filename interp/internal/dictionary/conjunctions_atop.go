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
	groups := j.grouped(j.Integers(j.Tally(j.ShapeOf(y))), x)  // (i.#$y.)grouped x.
	axes := j.Raze(groups)                                     // }.groups
	sizes := j.Verb(`#@>`).Monad(groups)                       // #@>groups
	destinations := j.Copy(sizes, j.Integers(j.Tally(groups))) // sizes#i.#groups
	return j.Transpose(j.SortUp(destinations, axes), y)        // (destinations/:axes)\.y.
}

// grouped is the auxiliary x grouped y (spec/conjunctions.md#atop).
// It has a box for each of the axes x that y does not name, and then the groups of y.
func (j *J) grouped(x, y Array) Array {
	isTable := j.LessThan(one, j.Tally(j.ShapeOf(y))) // 1<#$y.
	j.rankIf(isTable, "the axes to defer must be a list, not an array of shape %s", y)
	lists := j.Verb(`whole@,">`).Monad(y)           // whole@,">y.
	y = j.Ravel(j.Verb(`{&x">`, x).Monad(lists))    // ,{&x.">lists
	hollow := j.Equal(zero, j.Verb(`#@>`).Monad(y)) // 0=#@>y.
	j.domainIf(hollow, "a box of axes must not be empty")
	named := j.Raze(y)                  // }.y.
	repeats := j.Not(j.Nubsieve(named)) // ~.~:named
	j.indexIf(repeats, "axis %v is named twice", named)

	others := j.Less(x, named)            // x.~.named
	return j.Chain(j.BoxItems(others), y) // (;.others),y.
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
