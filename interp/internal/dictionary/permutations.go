package dictionary

// dirCyc is @. y (spec/permutations.md#permute).
func dirCyc(j *J, y Array) Array {
	p := j.direct(j.order(y), y) // (order y.)direct y.
	if holds(j.boxed(y)) {       // boxed y.
		return p
	}
	starts := j.Integers(j.Tally(p))                // i.#p
	orbits := j.Verb(`<@orbit"1 0`).Dyad(p, starts) // p <@orbit"1 0 starts
	largest := j.Verb(`>./@>`).Monad(orbits)        // >./@>orbits
	return j.Copy(j.Equal(starts, largest), orbits) // (starts=largest)#orbits
}

// orbit is the auxiliary x orbit y (spec/permutations.md#permute).
// It follows the permutation x from the end of the list y until it comes round.
func (j *J) orbit(x, y Array) Array {
	next := j.From(j.From(minusOne, y), x)     // (_1{y.){x.
	if holds(j.Equal(next, j.From(zero, y))) { // next=0{y.
		return j.Ravel(y) // ,y.
	}
	return j.orbit(x, j.Chain(y, next)) // x.$:y.,next
}

// order is the auxiliary order y (spec/permutations.md#permute).
// It gives the order that the permutation y has by itself.
func (j *J) order(y Array) Array {
	y = j.Raze(j.Verb(`,@whole">`).Monad(y)) // }.,@whole">y.
	negative := j.LessThan(y, zero)          // y.<0
	j.indexIf(negative, "%v is negative, and needs a right argument to give it an order", y)

	largest := j.Verb(`>./`).Monad(j.Chain(minusOne, y)) // >./_1,y.
	return j.Plus(one, largest)                          // 1+largest
}

// permute is x @. y (spec/permutations.md#permute).
func permute(j *J, x, y Array) Array {
	return j.From(j.direct(j.Tally(y), x), y) // ((#y.)direct x.){y.
}

// direct is the auxiliary x direct y (spec/permutations.md#permute).
// It gives the standard direct form of y, of order x.
func (j *J) direct(x, y Array) Array {
	identity := j.Integers(x) // i.x.
	if holds(j.boxed(y)) {    // boxed y.
		return j.Open(j.Verb(`cycle">/`).Monad(j.Chain(y, j.Box(identity)))) // >cycle">/y.,<identity
	}
	q := j.positions(x, y)                 // x.positions y.
	return j.Chain(j.Less(identity, q), q) // (identity~.q),q
}

// cycle is the auxiliary x cycle y (spec/permutations.md#permute).
// It applies the one cycle x to y.
func (j *J) cycle(x, y Array) Array {
	x = j.positions(j.Tally(y), x) // (#y.)positions x.

	moved := j.From(j.Rotate(one, x), y)  // (1-.x.){y.
	return j.Verb(`x}`, x).Dyad(moved, y) // moved x.}y.
}

// positions is the auxiliary x positions y (spec/permutations.md#permute).
// It checks the elements of y against the order x, and takes their residues.
func (j *J) positions(x, y Array) Array {
	isTable := j.LessThan(one, j.Tally(j.ShapeOf(y))) // 1<#$y.
	j.rankIf(isTable, "a cycle must be a list, not an array of shape %s", y)
	q := j.From(j.whole(j.Ravel(y)), j.Integers(x)) // (whole,y.){i.x.
	repeats := j.Not(j.Nubsieve(q))                 // ~.~:q
	j.indexIf(repeats, "a permutation must not name the position %v twice", q)
	return q
}

// atomic is @: y (spec/permutations.md#atom-permute).
func atomic(j *J, y Array) Array {
	y = j.direct(j.order(y), y) // (order y.)direct y.

	n := j.Tally(y)                                         // #y.
	smaller := j.Verb(`>\~`).Monad(y)                       // >\~y.
	later := j.Verb(`<\~`).Monad(j.Integers(n))             // <\~i.n
	digits := j.Verb(`+/"1`).Monad(j.Times(smaller, later)) // +/"1 smaller*later
	radices := j.Minus(n, j.Integers(n))                    // n-i.n
	return j.Base(radices, digits)                          // radices#.digits
}

// atomPermute is x @: y (spec/permutations.md#atom-permute).
func atomPermute(j *J, x, y Array) Array {
	x = j.exact(x) // exact x.

	n := j.Tally(y)                                  // #y.
	radices := j.Minus(n, j.Integers(n))             // n-i.n
	digits := j.Antibase(radices, x)                 // radices#:x.
	return j.From(j.picks(digits, j.Integers(n)), y) // (digits picks i.n){y.
}

// picks is the auxiliary x picks y (spec/permutations.md#atom-permute).
// Each element of x in turn picks one from what is left of y.
func (j *J) picks(x, y Array) Array {
	if holds(j.Equal(zero, j.Tally(x))) { // 0=#x.
		return empty
	}
	first := j.From(j.From(zero, x), y)               // (0{x.){y.
	rest := j.picks(j.Drop(one, x), j.Less(y, first)) // (1}.x.)$:y.~.first
	return j.Chain(first, rest)                       // first,rest
}
