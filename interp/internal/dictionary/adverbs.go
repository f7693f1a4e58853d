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
// The new atoms stand before the old, last first, and each has its position as a key.
// So to look up a position finds the last atom that was put there, or else the old one.
func mergeByDyad(j *J, u *Verb, x, y Array) Array {
	positions := j.Integers(j.ShapeOf(y))          // i.$y.
	everywhere := j.Ravel(positions)               // ,positions
	chosen := u.Monad(positions)                   // u positions
	oneForEach := j.repeated(j.ShapeOf(chosen), x) // ($chosen)repeated x.
	x = j.Ravel(oneForEach)                        // ,oneForEach
	indices := j.whole(j.Ravel(chosen))            // whole,chosen
	chosen = j.From(indices, everywhere)           // indices{everywhere

	newKeys := j.Reverse(chosen)             // -.chosen
	newValues := j.Reverse(x)                // -.x.
	keys := j.Chain(newKeys, everywhere)     // newKeys,everywhere
	values := j.Chain(newValues, j.Ravel(y)) // newValues,,y.
	found := j.IndexOf(keys, positions)      // keys i.positions
	return j.From(found, values)             // found{values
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
// With its first axis moved to the end, y has a row for each place of an item. That row
// holds the atom that each item has there, and the atom of m for that place picks one.
func mergeAt(j *J, m, y Array) Array {
	itemShape := j.Drop(one, j.ShapeOf(y)) // 1}.$y.
	m = j.whole(j.shaped(itemShape, m))    // whole itemShape shaped m
	y = j.spread(one, y)                   // 1 spread y.

	fromEachRow := j.Verb(`{"0 1`)                        // {"0 1
	fromEachPlace := j.Verb(`fromEachRow@0`, fromEachRow) // fromEachRow@0
	return fromEachPlace.Dyad(m, y)                       // m fromEachPlace y.
}

// mergeAtDyad is x m} y (spec/adverbs.md#merge).
func mergeAtDyad(j *J, m, x, y Array) Array {
	return j.Verb(`m&{}`, m).Dyad(x, y) // x. m&{}y.
}
