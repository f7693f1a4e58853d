package dictionary

// Both derives u~.
func (j *J) Both(u *Verb) *Verb {
	_, lu, ru := u.Inherited()
	return j.derive(`u~`, &Verb{
		Ranks: ranks(max(lu, ru), ru, lu),
		Monad: func(y Array) Array { return both(j, u, y) },
		Dyad:  func(x, y Array) Array { return cross(j, u, x, y) },
	}, u)
}

// Cross is Both, by the name of its dyad.
func (j *J) Cross(u *Verb) *Verb { return j.Both(u) }

// both is u~ y (spec/adverbs.md#both).
//
//	y. u y.
func both(j *J, u *Verb, y Array) Array { return u.Of(y, y) }

// cross is x u~ y (spec/adverbs.md#both).
//
//	y. u x.
func cross(j *J, u *Verb, x, y Array) Array { return u.Of(y, x) }

// Insert derives u/.
func (j *J) Insert(u *Verb) *Verb {
	return j.derive(`u/`, &Verb{
		Ranks: ranks(inf, 0, inf),
		Monad: func(y Array) Array { return insert(j, u, y) },
		Dyad:  func(x, y Array) Array { return wayInsert(j, u, x, y) },
	}, u)
}

// WayInsert is Insert, by the name of its dyad.
func (j *J) WayInsert(u *Verb) *Verb { return j.Insert(u) }

// wayInsert is x u/ y (spec/adverbs.md#insert).
//
//	domainIf (count x.)>#y.
//	(i.1+(#y.)-x.) u/@(x.&{.)@}."0 _ y.
func wayInsert(j *J, u *Verb, x, y Array) Array {
	domainIf(j, j.GreaterThan.Of(count(j, x), j.Tally.Of(y)), "there is no window of %v items among %d", x, y)
	return j.Rank(j.Atop(j.Atop(j.Insert(u), j.WithLeft(x, j.Take)), j.Drop), j.noun("0 _")).Of(j.Integers.Of(j.Plus.Of(one, j.Minus.Of(j.Tally.Of(y), x))), y)
}

// Scan derives u\.
func (j *J) Scan(u *Verb) *Verb {
	return j.derive(`u\`, &Verb{
		Ranks: unbounded,
		Monad: func(y Array) Array { return scan(j, u, y) },
		Dyad:  func(x, y Array) Array { return outerProduct(j, u, x, y) },
	}, u)
}

// OuterProduct is Scan, by the name of its dyad.
func (j *J) OuterProduct(u *Verb) *Verb { return j.Scan(u) }

// scan is u\ y (spec/adverbs.md#scan).
//
//	y.   if 0=#y.
//	(1+i.#y.) u/@$"0 _ y.
func scan(j *J, u *Verb, y Array) Array {
	if holds(j.Equal.Of(zero, j.Tally.Of(y))) {
		return y
	}
	return j.Rank(j.Atop(j.Insert(u), j.Shape), j.noun("0 _")).Of(j.Plus.Of(one, j.Integers.Of(j.Tally.Of(y))), y)
}

// outerProduct is x u\ y (spec/adverbs.md#scan).
//
//	x. 0..u y.
func outerProduct(j *J, u *Verb, x, y Array) Array { return j.Tie(zero, u).Of(x, y) }

// MergeBy derives u}.
func (j *J) MergeBy(u *Verb) *Verb {
	return j.derive(`u}`, &Verb{
		Ranks: unbounded,
		Monad: func(y Array) Array { return mergeBy(j, u, y) },
		Dyad:  func(x, y Array) Array { return mergeByDyad(j, u, x, y) },
	}, u)
}

// mergeBy is u} y (spec/adverbs.md#merge).
//
//	(u i.1}.$y.)}y.
func mergeBy(j *J, u *Verb, y Array) Array {
	return j.MergeAt(u.Of(j.Integers.Of(j.Drop.Of(one, j.ShapeOf.Of(y))))).Of(y)
}

// mergeByDyad is x u} y (spec/adverbs.md#merge).
//
//	p=.u i.$y.
//	suffix=.(-(#$x.)<.#$p){.$p
//	x.=.($p)$,suffix shaped x.
//	p=.(whole,p){i.#,y.
//	offers=.((#,y.)+i.#p)*"_1 p=\i.$y.   NB. an item for each atom of x
//	(>./(i.$y.),offers){(,y.),,x.   NB. the last offer for a place stays
func mergeByDyad(j *J, u *Verb, x, y Array) Array {
	p := u.Of(j.Integers.Of(j.ShapeOf.Of(y)))
	suffix := j.Take.Of(j.Negate.Of(j.Minimum.Of(j.Tally.Of(j.ShapeOf.Of(x)), j.Tally.Of(j.ShapeOf.Of(p)))),
		j.ShapeOf.Of(p))
	x = j.Shape.Of(j.ShapeOf.Of(p), j.Ravel.Of(shaped(j, suffix, x)))
	p = j.From.Of(whole(j, j.Ravel.Of(p)), j.Integers.Of(j.Tally.Of(j.Ravel.Of(y))))
	offers := j.Rank(j.Times, minusOne).Of(j.Plus.Of(j.Tally.Of(j.Ravel.Of(y)), j.Integers.Of(j.Tally.Of(p))),
		j.OuterProduct(j.Equal).Of(p, j.Integers.Of(j.ShapeOf.Of(y))))
	return j.From.Of(j.Insert(j.Maximum).Of(j.Chain.Of(j.Integers.Of(j.ShapeOf.Of(y)), offers)),
		j.Chain.Of(j.Ravel.Of(y), j.Ravel.Of(x)))
}

// MergeAt derives m}.
func (j *J) MergeAt(m Array) *Verb {
	return j.derive(`m}`, &Verb{
		Ranks: unbounded,
		Monad: func(y Array) Array { return mergeAt(j, m, y) },
		Dyad:  func(x, y Array) Array { return mergeAtDyad(j, m, x, y) },
	}, m)
}

// mergeAt is m} y (spec/adverbs.md#merge).
//
//	k=.(whole (1}.$y.)shaped m){i.#y.
//	((k*#,m)+i.$m){,y.
func mergeAt(j *J, m, y Array) Array {
	k := j.From.Of(whole(j, shaped(j, j.Drop.Of(one, j.ShapeOf.Of(y)), m)), j.Integers.Of(j.Tally.Of(y)))
	return j.From.Of(j.Plus.Of(j.Times.Of(k, j.Tally.Of(j.Ravel.Of(m))), j.Integers.Of(j.ShapeOf.Of(m))), j.Ravel.Of(y))
}

// mergeAtDyad is x m} y (spec/adverbs.md#merge).
//
//	x. m&{}y.
func mergeAtDyad(j *J, m, x, y Array) Array { return j.MergeBy(j.WithLeft(m, j.From)).Of(x, y) }
