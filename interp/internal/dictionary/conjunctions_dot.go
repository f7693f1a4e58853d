package dictionary

// Dot derives u..v.
func (j *J) Dot(u, v *Verb) *Verb {
	return j.derive(`u..v`, &Verb{
		Ranks:     ranks(2, inf, inf),
		CellMonad: func(y Array) Array { return det(j, u, v, y) },
		CellDyad:  func(x, y Array) Array { return dotProd(j, u, v, x, y) },
	}, u, v)
}

// det is u..v y (spec/conjunctions.md#dot).
func det(j *J, u, v *Verb, y Array) Array {
	y = j.Table(y)                       // ;y.
	columns := j.From(one, j.ShapeOf(y)) // 1{$y.
	if holds(j.Equal(zero, columns)) {   // 0=columns
		return j.Verb(`v/`, v).Monad(empty) // v/''
	}
	if holds(j.Equal(zero, j.Tally(y))) { // 0=#y.
		return j.Verb(`u/`, u).Monad(empty) // u/''
	}

	if holds(j.Equal(one, columns)) { // 1=columns
		return j.Verb(`u/`, u).Monad(j.Ravel(y)) // u/,y.
	}
	otherRows := j.Verb(`~:\~`).Monad(j.Integers(j.Tally(y)))  // ~:\~i.#y.
	minors := j.Copy(otherRows, j.Drop(j.noun("0 1"), y))      // otherRows#0 1}.y.
	dot := j.Verb(`u..v`, u, v)                                // u..v
	first := j.Verb(`{"1`).Dyad(zero, y)                       // 0{"1 y.
	return dot.Dyad(first, j.Verb(`dot"2`, dot).Monad(minors)) // first dot dot"2 minors
}

// dotProd is x u..v y (spec/conjunctions.md#dot).
func dotProd(j *J, u, v *Verb, x, y Array) Array {
	axes := j.Integers(j.Tally(j.ShapeOf(x)))       // i.#$x.
	columns := j.Transpose(j.Rotate(one, axes), x)  // (1-.axes)\.x.
	products := j.Verb(`v\"_1`, v).Dyad(columns, y) // columns v\"_1 y.
	return j.Verb(`u/`, u).Monad(products)          // u/products
}

// Companion derives u:.v. It has the cases that u has.
func (j *J) Companion(u, v *Verb) *Verb {
	z := &Verb{Ranks: ranks(u.Inherited())}
	if u.CellMonad != nil {
		z.CellMonad = func(y Array) Array { return companion(j, u, v, y) }
	}
	if u.CellDyad != nil {
		z.CellDyad = func(x, y Array) Array { return companionDyad(j, u, v, x, y) }
	}
	return j.derive(`u:.v`, z, u, v)
}

// companion is u:.v y (spec/conjunctions.md#companion).
func companion(j *J, u, v *Verb, y Array) Array {
	return u.Monad(y) // u y.
}

// companionDyad is x u:.v y (spec/conjunctions.md#companion).
func companionDyad(j *J, u, v *Verb, x, y Array) Array {
	return u.Dyad(x, y) // x. u y.
}
