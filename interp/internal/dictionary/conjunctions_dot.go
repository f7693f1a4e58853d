package dictionary

// Dot derives u..v.
func (j *J) Dot(u, v *Verb) *Verb {
	return j.derive(`u..v`, &Verb{
		Ranks: ranks(2, inf, inf),
		Monad: func(y Array) Array { return det(j, u, v, y) },
		Dyad:  func(x, y Array) Array { return dotProd(j, u, v, x, y) },
	}, u, v)
}

// det is u..v y (spec/conjunctions.md#dot).
//
//	y.=.;y.
//	v/''   if 0=1{$y.
//	u/,y.   if (1=1{$y.)+.0=#y.
//	minors=.(~:\~i.#y.)#0 1}.y.
//	(0{"1 y.) u..v $:"2 minors
func det(j *J, u, v *Verb, y Array) Array {
	y = j.Table.Of(y)
	if holds(j.Equal.Of(zero, j.From.Of(one, j.ShapeOf.Of(y)))) {
		return j.Insert(v).Of(empty)
	}
	if holds(j.GCD.Of(j.Equal.Of(one, j.From.Of(one, j.ShapeOf.Of(y))), j.Equal.Of(zero, j.Tally.Of(y)))) {
		return j.Insert(u).Of(j.Ravel.Of(y))
	}
	minors := j.Copy.Of(j.Both(j.OuterProduct(j.NotEqual)).Of(j.Integers.Of(j.Tally.Of(y))),
		j.Drop.Of(j.noun("0 1"), y))
	return j.Dot(u, v).Of(j.Rank(j.From, one).Of(zero, y), j.Rank(j.Dot(u, v), two).Of(minors))
}

// dotProd is x u..v y (spec/conjunctions.md#dot).
//
//	r=.#$x.
//	u/((r|1+i.r)\.x.) v\"_1 y.
func dotProd(j *J, u, v *Verb, x, y Array) Array {
	r := j.Tally.Of(j.ShapeOf.Of(x))
	return j.Insert(u).Of(j.Rank(j.OuterProduct(v), minusOne).Of(j.Transpose.Of(j.Residue.Of(r,
		j.Plus.Of(one, j.Integers.Of(r))), x), y))
}

// Tie derives m..v.
func (j *J) Tie(m Array, v *Verb) *Verb {
	checkRank(m, 0, "the number of axes to tie")
	count(j, m)
	return j.derive(`m..v`, &Verb{
		Ranks: unbounded,
		Dyad:  func(x, y Array) Array { return tie(j, m, v, x, y) },
	}, m, v)
}

// tie is x m..v y (spec/conjunctions.md#dot).
//
//	k=.count ''shaped m
//	a=.<"lv x.
//	b=.<"rv y.
//	rankIf (k>#$a)+k>#$b
//	free=.((#$a),#$b)-k
//	p=.a }:"0"0 _"free b   NB. each cell of x, repeated over the whole frame
//	q=.a {:"0 _"free b   NB. and each cell of y
//	((lv sample x.)"_ v (rv sample y.)"_)"0 p   if 0=#,p
//	p v&> q
func tie(j *J, m Array, v *Verb, x, y Array) Array {
	k := count(j, shaped(j, empty, m))
	a := j.Rank(j.Box, j.leftRank(v)).Of(x)
	b := j.Rank(j.Box, j.rightRank(v)).Of(y)
	rankIf(j, j.Plus.Of(j.GreaterThan.Of(k, j.Tally.Of(j.ShapeOf.Of(a))),
		j.GreaterThan.Of(k, j.Tally.Of(j.ShapeOf.Of(b)))), "cannot tie %v axes of the frames %s and %s", k, a, b)
	free := j.Minus.Of(j.Chain.Of(j.Tally.Of(j.ShapeOf.Of(a)), j.Tally.Of(j.ShapeOf.Of(b))), k)
	p := j.Rank(j.Rank(j.Rank(j.Left, zero), j.noun("0 _")), free).Of(a, b)
	q := j.Rank(j.Rank(j.Right, j.noun("0 _")), free).Of(a, b)
	if holds(j.Equal.Of(zero, j.Tally.Of(j.Ravel.Of(p)))) {
		return j.Rank(j.Fork(j.Constant(sample(j, j.leftRank(v), x), infinity), v, j.Constant(sample(j, j.rightRank(v), y), infinity)), zero).Of(p)
	}
	return j.Composition(v, j.Open).Of(p, q)
}

// sample is the auxiliary x sample y (spec/conjunctions.md#dot).
// It gives the cell of rank x that stands for y in a trial on fills.
//
//	y.   if x.>:#$y.
//	((-x.){.$y.)$fill y.
func sample(j *J, x, y Array) Array {
	if holds(j.GtOrEq.Of(x, j.Tally.Of(j.ShapeOf.Of(y)))) {
		return y
	}
	return j.Shape.Of(j.Take.Of(j.Negate.Of(x), j.ShapeOf.Of(y)), fill(j, y))
}

// Companion derives u:.v. It has the cases that u has.
func (j *J) Companion(u, v *Verb) *Verb {
	z := &Verb{Ranks: ranks(u.Inherited())}
	if u.Monad != nil {
		z.Monad = func(y Array) Array { return companion(j, u, v, y) }
	}
	if u.Dyad != nil {
		z.Dyad = func(x, y Array) Array { return companionDyad(j, u, v, x, y) }
	}
	return j.derive(`u:.v`, z, u, v)
}

// companion is u:.v y (spec/conjunctions.md#companion).
//
//	u y.
func companion(j *J, u, v *Verb, y Array) Array { return u.Of(y) }

// companionDyad is x u:.v y (spec/conjunctions.md#companion).
//
//	x. u y.
func companionDyad(j *J, u, v *Verb, x, y Array) Array { return u.Of(x, y) }
