package dictionary

// Both derives u~.
func (j *J) Both(u *Verb) *Verb {
	_, lu, ru := u.Inherited()
	return j.derive(`u~`, &Verb{
		Ranks:     ranks(max(lu, ru), ru, lu),
		CellMonad: func(y Array) Array { return both(j, u, y) },
		CellDyad:  func(x, y Array) Array { return cross(j, u, x, y) },
	}, u)
}

// both is u~ y (spec/adverbs.md#both).
func both(j *J, u *Verb, y Array) Array {
	return u.Dyad(y, y) // y. u y.
}

// cross is x u~ y (spec/adverbs.md#both).
func cross(j *J, u *Verb, x, y Array) Array {
	return u.Dyad(y, x) // y. u x.
}

// Insert derives u/.
func (j *J) Insert(u *Verb) *Verb {
	return j.derive(`u/`, &Verb{
		Ranks:     ranks(inf, 0, inf),
		CellMonad: func(y Array) Array { return insert(j, u, y) },
		CellDyad:  func(x, y Array) Array { return wayInsert(j, u, x, y) },
	}, u)
}

// wayInsert is x u/ y (spec/adverbs.md#insert).
func wayInsert(j *J, u *Verb, x, y Array) Array {
	tooWide := j.GreaterThan(j.count(x), j.Tally(y)) // (count x.)>#y.
	j.domainIf(tooWide, "there is no window of %v items among %d", x, y)

	spare := j.Minus(j.Tally(y), x)                           // (#y.)-x.
	starts := j.Integers(j.Plus(one, spare))                  // i.1+spare
	window := j.Verb(`x&{.@}.`, x)                            // x.&{.@}.
	return j.Verb(`u/@window"0 _`, u, window).Dyad(starts, y) // starts u/@window"0 _ y.
}

// Scan derives u\.
func (j *J) Scan(u *Verb) *Verb {
	return j.derive(`u\`, &Verb{
		Ranks:     unbounded,
		CellMonad: func(y Array) Array { return scan(j, u, y) },
		CellDyad:  func(x, y Array) Array { return outerProduct(j, u, x, y) },
	}, u)
}

// outerProduct is x u\ y (spec/adverbs.md#scan).
func outerProduct(j *J, u *Verb, x, y Array) Array {
	return j.Verb(`0..u`, u).Dyad(x, y) // x. 0..u y.
}

// MergeBy derives u}.
func (j *J) MergeBy(u *Verb) *Verb {
	return j.derive(`u}`, &Verb{
		Ranks:     unbounded,
		CellMonad: func(y Array) Array { return mergeBy(j, u, y) },
		CellDyad:  func(x, y Array) Array { return mergeByDyad(j, u, x, y) },
	}, u)
}

// mergeBy is u} y (spec/adverbs.md#merge).
func mergeBy(j *J, u *Verb, y Array) Array {
	item := j.Drop(one, j.ShapeOf(y)) // 1}.$y.
	m := u.Monad(j.Integers(item))    // u i.item
	return j.Verb(`m}`, m).Monad(y)   // m}y.
}

// mergeByDyad is x u} y (spec/adverbs.md#merge).
func mergeByDyad(j *J, u *Verb, x, y Array) Array {
	positions := j.Integers(j.ShapeOf(y))                         // i.$y.
	chosen := u.Monad(positions)                                  // u positions
	x = j.Ravel(j.repeated(j.ShapeOf(chosen), x))                 // ,($chosen)repeated x.
	chosen = j.From(j.whole(j.Ravel(chosen)), j.Ravel(positions)) // (whole,chosen){,positions

	keys := j.Chain(j.Reverse(chosen), j.Ravel(positions)) // (-.chosen),,positions
	values := j.Chain(j.Reverse(x), j.Ravel(y))            // (-.x.),,y.
	return j.From(j.IndexOf(keys, positions), values)      // (keys i.positions){values
}

// repeated is the auxiliary x repeated y (spec/adverbs.md#merge).
// It repeats y to the shape x, of which its own shape must be a suffix.
func (j *J) repeated(x, y Array) Array {
	rank := j.Minimum(j.Tally(j.ShapeOf(y)), j.Tally(x)) // (#$y.)<.#x.
	y = j.shaped(j.Take(j.Negate(rank), x), y)           // ((-rank){.x.)shaped y.

	return j.Shape(x, j.Ravel(y)) // x.$,y.
}

// MergeAt derives m}.
func (j *J) MergeAt(m Array) *Verb {
	return j.derive(`m}`, &Verb{
		Ranks:     unbounded,
		CellMonad: func(y Array) Array { return mergeAt(j, m, y) },
		CellDyad:  func(x, y Array) Array { return mergeAtDyad(j, m, x, y) },
	}, m)
}

// mergeAt is m} y (spec/adverbs.md#merge).
func mergeAt(j *J, m, y Array) Array {
	item := j.Drop(one, j.ShapeOf(y)) // 1}.$y.
	m = j.whole(j.shaped(item, m))    // whole item shaped m
	y = j.spread(one, y)              // 1 spread y.

	return j.Verb(`{"0 1@0`).Dyad(m, y) // m {"0 1@0 y.
}

// mergeAtDyad is x m} y (spec/adverbs.md#merge).
func mergeAtDyad(j *J, m, x, y Array) Array {
	return j.Verb(`m&{}`, m).Dyad(x, y) // x. m&{}y.
}
