package dictionary

// dirCyc is @. y (spec/permutations.md#permute).
//
//	p=.(order y.)direct y.
//	p   if boxed y.
//	cycles=.p <@orbit"1 0 i.#p
//	((i.#p)=>./@>cycles)#cycles   NB. those that begin with their largest element
func dirCyc(j *J, y Array) Array {
	p := direct(j, order(j, y), y)
	if holds(boxed(j, y)) {
		return p
	}
	cycles := j.Rank(j.Atop(j.Box, j.dyad(orbit)), j.noun("1 0")).Of(p, j.Integers.Of(j.Tally.Of(p)))
	return j.Copy.Of(j.Equal.Of(j.Integers.Of(j.Tally.Of(p)), j.Atop(j.Insert(j.Maximum), j.Open).Of(cycles)), cycles)
}

// orbit is the auxiliary x orbit y (spec/permutations.md#permute).
// It follows the permutation x from the end of the list y until it comes round.
//
//	next=.(_1{y.){x.
//	,y.   if next=0{y.
//	x.$:y.,next
func orbit(j *J, x, y Array) Array {
	next := j.From.Of(j.From.Of(minusOne, y), x)
	if holds(j.Equal.Of(next, j.From.Of(zero, y))) {
		return j.Ravel.Of(y)
	}
	return orbit(j, x, j.Chain.Of(y, next))
}

// order is the auxiliary order y (spec/permutations.md#permute).
// It gives the order that the permutation y has by itself.
//
//	q=.}.,@whole">y.
//	indexIf q<0
//	1+>./_1,q
func order(j *J, y Array) Array {
	q := j.Raze.Of(j.Under(j.Atop(j.Ravel, j.monad(whole)), j.Open).Of(y))
	indexIf(j, j.LessThan.Of(q, zero), "%v is negative, and needs a right argument to give it an order", q)
	return j.Plus.Of(one, j.Insert(j.Maximum).Of(j.Chain.Of(minusOne, q)))
}

// permute is x @. y (spec/permutations.md#permute).
//
//	((#y.)direct x.){y.
func permute(j *J, x, y Array) Array { return j.From.Of(direct(j, j.Tally.Of(y), x), y) }

// direct is the auxiliary x direct y (spec/permutations.md#permute).
// It gives the standard direct form of y, of order x.
//
//	>cycle">/y.,<i.x.   if boxed y.
//	q=.x.positions y.
//	((i.x.)~.q),q
func direct(j *J, x, y Array) Array {
	if holds(boxed(j, y)) {
		return j.Open.Of(j.Insert(j.Under(j.dyad(cycle), j.Open)).Of(j.Chain.Of(y, j.Box.Of(j.Integers.Of(x)))))
	}
	q := positions(j, x, y)
	return j.Chain.Of(j.Less.Of(j.Integers.Of(x), q), q)
}

// cycle is the auxiliary x cycle y (spec/permutations.md#permute).
// It applies the one cycle x to y.
//
//	c=.(#y.)positions x.
//	((1-.c){y.) c}y.
func cycle(j *J, x, y Array) Array {
	c := positions(j, j.Tally.Of(y), x)
	return j.MergeAt(c).Of(j.From.Of(j.Rotate.Of(one, c), y), y)
}

// positions is the auxiliary x positions y (spec/permutations.md#permute).
// It checks the elements of y against the order x, and takes their residues.
//
//	rankIf 1<#$y.
//	q=.(whole,y.){i.x.
//	indexIf ~.~:q
//	q
func positions(j *J, x, y Array) Array {
	rankIf(j, j.LessThan.Of(one, j.Tally.Of(j.ShapeOf.Of(y))), "a cycle must be a list, not an array of shape %s", y)
	q := j.From.Of(whole(j, j.Ravel.Of(y)), j.Integers.Of(x))
	indexIf(j, j.Not.Of(j.Nubsieve.Of(q)), "a permutation must not name the position %v twice", q)
	return q
}

// atomic is @: y (spec/permutations.md#atom-permute).
//
//	n=.order y.
//	p=.n direct y.
//	(n-i.n)#.+/"1 (p>\p)*<\~i.n
func atomic(j *J, y Array) Array {
	n := order(j, y)
	p := direct(j, n, y)
	return j.Base.Of(j.Minus.Of(n, j.Integers.Of(n)),
		j.Rank(j.Insert(j.Plus), one).Of(j.Times.Of(j.OuterProduct(j.GreaterThan).Of(p, p),
			j.Both(j.OuterProduct(j.LessThan)).Of(j.Integers.Of(n)))))
}

// atomPermute is x @: y (spec/permutations.md#atom-permute).
//
//	n=.#y.
//	digits=.(n-i.n)#:exact x.
//	y.   if n=0
//	(,before/digits){y.
func atomPermute(j *J, x, y Array) Array {
	n := j.Tally.Of(y)
	digits := j.Antibase.Of(j.Minus.Of(n, j.Integers.Of(n)), exact(j, x))
	if holds(j.Equal.Of(n, zero)) {
		return y
	}
	return j.From.Of(j.Ravel.Of(j.Insert(j.dyad(before)).Of(digits)), y)
}

// before is the auxiliary x before y (spec/permutations.md#atom-permute).
// It puts x before the shorter permutation y, whose elements make room for it.
//
//	x.,y.+y.>:x.
func before(j *J, x, y Array) Array { return j.Chain.Of(x, j.Plus.Of(y, j.GtOrEq.Of(y, x))) }
