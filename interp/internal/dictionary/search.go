package dictionary

// nubClassify is = y (spec/search.md#equal).
func nubClassify(j *J, y Array) Array {
	distinct := j.Ravel(j.BoxItems(j.Nub(y)))    // ,;.{.y.
	items := j.Ravel(j.BoxItems(y))              // ,;.y.
	return j.Verb(`="0 _`).Dyad(distinct, items) // distinct="0 _ items
}

// equal is x = y (spec/search.md#equal).
func equal(j *J, x, y Array) Array {
	return j.Match(x, y) // x.-:y.
}

// nubsieve is ~: y (spec/search.md#nubsieve).
func nubsieve(j *J, y Array) Array {
	items := j.Ravel(j.BoxItems(y))                                // ,;.y.
	firsts := j.IndexOf(items, items)                              // items i.items
	return j.Verb(`=|:0`).Dyad(firsts, j.Integers(j.Tally(items))) // firsts =|:0 i.#items
}

// notEqual is x ~: y (spec/search.md#nubsieve).
func notEqual(j *J, x, y Array) Array {
	return j.Not(j.Equal(x, y)) // ~.x.=y.
}

// member is x e. y (spec/search.md#member).
func member(j *J, x, y Array) Array {
	return j.Verb(`+./`).Monad(j.Equal(x, j.Ravel(y))) // +./x.=,y.
}

// memberOfInterval is x E. y (spec/search.md#member-of-interval).
func memberOfInterval(j *J, x, y Array) Array {
	excess := j.Minus(j.Tally(j.ShapeOf(x)), j.Tally(j.ShapeOf(y))) // (#$x.)-#$y.
	if holds(j.LessThan(excess, zero)) {                            // excess<0
		return j.MemberOfInterval(j.Itemize(x), y) // (,:x.)$:y.
	}
	if holds(j.GreaterThan(excess, zero)) { // excess>0
		return j.From(zero, j.MemberOfInterval(x, j.Itemize(y))) // 0{x.$:,:y.
	}

	blocks := j.Verb(`3"<`).Dyad(j.ShapeOf(x), y) // ($x.) 3"< y.
	return j.Equal(j.Box(x), blocks)              // (<x.)=blocks
}

// gradeUp is /: y (spec/search.md#grade-up).
func gradeUp(j *J, y Array) Array {
	j.domainIf(j.boxed(y), "boxes have no order") // domainIf boxed y.
	y = j.codes(y)                                // codes y.

	indices := j.Integers(j.Tally(y))                 // i.#y.
	keys := j.Verb(`,"1 0`).Dyad(j.Table(y), indices) // (;y.),"1 0 indices
	earlier := j.Verb(`precedes"1\~`).Monad(keys)     // precedes"1\~keys
	places := j.Verb(`+/`).Monad(earlier)             // +/earlier
	return j.IndexOf(places, indices)                 // places i.indices
}

// precedes is the auxiliary x precedes y (spec/search.md#grade-up).
// It tells whether the list x is less than y at some place before it is greater at any.
func (j *J) precedes(x, y Array) Array {
	less := j.Verb(`<|:0`).Dyad(x, y)                                // x. <|:0 y.
	greater := j.Verb(`<|:0`).Dyad(y, x)                             // y. <|:0 x.
	return j.LessThan(j.IndexOf(less, one), j.IndexOf(greater, one)) // (less i.1)<greater i.1
}

// sortUp is x /: y (spec/search.md#grade-up).
func sortUp(j *J, x, y Array) Array {
	return j.From(j.GradeUp(y), x) // (/:y.){x.
}

// gradeDown is \: y (spec/search.md#grade-down).
func gradeDown(j *J, y Array) Array {
	fromEnd := j.GradeUp(j.Reverse(y))       // /:-.y.
	last := j.Decrement(j.Tally(y))          // <:#y.
	return j.Reverse(j.Minus(last, fromEnd)) // -.last-fromEnd
}

// sortDown is x \: y (spec/search.md#grade-down).
func sortDown(j *J, x, y Array) Array {
	return j.From(j.GradeDown(y), x) // (\:y.){x.
}
