package dictionary

// nubClassify is = y (spec/search.md#equal).
//
//	(,;.{.y.)="0 _ ,;.y.
func nubClassify(j *J, y Array) Array {
	return j.Rank(j.Equal, j.noun("0 _")).Of(j.Ravel.Of(j.BoxItems.Of(j.Nub.Of(y))), j.Ravel.Of(j.BoxItems.Of(y)))
}

// equal is x = y (spec/search.md#equal).
//
//	x.-:y.
func equal(j *J, x, y Array) Array { return j.Match.Of(x, y) }

// nubsieve is ~: y (spec/search.md#nubsieve).
//
//	items=.,;.y.
//	earlier=.>\~i.#y.
//	0=+/"1 earlier*items="0 _ items
func nubsieve(j *J, y Array) Array {
	items := j.Ravel.Of(j.BoxItems.Of(y))
	earlier := j.Both(j.OuterProduct(j.GreaterThan)).Of(j.Integers.Of(j.Tally.Of(y)))
	return j.Equal.Of(zero, j.Rank(j.Insert(j.Plus), one).Of(j.Times.Of(earlier,
		j.Rank(j.Equal, j.noun("0 _")).Of(items, items))))
}

// notEqual is x ~: y (spec/search.md#nubsieve).
//
//	~.x.=y.
func notEqual(j *J, x, y Array) Array { return j.Not.Of(j.Equal.Of(x, y)) }

// member is x e. y (spec/search.md#member).
//
//	+./x.=,y.
func member(j *J, x, y Array) Array { return j.Insert(j.GCD).Of(j.Equal.Of(x, j.Ravel.Of(y))) }

// memberOfInterval is x E. y (spec/search.md#member-of-interval).
//
//	r=.(#$x.)>.#$y.
//	pattern=.((-r){.(r$1),$x.)$,x.
//	text=.((-r){.(r$1),$y.)$,y.
//	($y.)$,(<pattern)=($pattern) 3"< text
func memberOfInterval(j *J, x, y Array) Array {
	r := j.Maximum.Of(j.Tally.Of(j.ShapeOf.Of(x)), j.Tally.Of(j.ShapeOf.Of(y)))
	pattern := j.Shape.Of(j.Take.Of(j.Negate.Of(r), j.Chain.Of(j.Shape.Of(r, one), j.ShapeOf.Of(x))), j.Ravel.Of(x))
	text := j.Shape.Of(j.Take.Of(j.Negate.Of(r), j.Chain.Of(j.Shape.Of(r, one), j.ShapeOf.Of(y))), j.Ravel.Of(y))
	return j.Shape.Of(j.ShapeOf.Of(y),
		j.Ravel.Of(j.Equal.Of(j.Box.Of(pattern), j.Cut(j.noun("3"), j.Box).Of(j.ShapeOf.Of(pattern), text))))
}

// gradeUp is /: y (spec/search.md#grade-up).
//
//	$:codes y.   if characters y.
//	domainIf boxed y.
//	keys=.(;y.),"1 0 i.#y.
//	places=.+/precedes"1\~keys
//	(i.#y.) places}i.#y.
func gradeUp(j *J, y Array) Array {
	if holds(characters(j, y)) {
		return j.GradeUp.Of(codes(j, y))
	}
	domainIf(j, boxed(j, y), "boxes have no order")
	keys := j.Rank(j.Chain, j.noun("1 0")).Of(j.Table.Of(y), j.Integers.Of(j.Tally.Of(y)))
	places := j.Insert(j.Plus).Of(j.Both(j.OuterProduct(j.Rank(j.dyad(precedes), one))).Of(keys))
	return j.MergeAt(places).Of(j.Integers.Of(j.Tally.Of(y)), j.Integers.Of(j.Tally.Of(y)))
}

// precedes is the auxiliary x precedes y (spec/search.md#grade-up).
// It compares two lists by their first unequal atoms.
//
//	0<decides/(x. <|:0 y.)-y. <|:0 x.
func precedes(j *J, x, y Array) Array {
	return j.LessThan.Of(zero, j.Insert(j.dyad(decides)).Of(j.Minus.Of(j.Custom(j.LessThan, zero).Of(x, y),
		j.Custom(j.LessThan, zero).Of(y, x))))
}

// decides is the auxiliary x decides y (spec/search.md#grade-up).
// It gives x, unless that is 0.
//
//	x.+y.*x.=0
func decides(j *J, x, y Array) Array { return j.Plus.Of(x, j.Times.Of(y, j.Equal.Of(x, zero))) }

// sortUp is x /: y (spec/search.md#grade-up).
//
//	(/:y.){x.
func sortUp(j *J, x, y Array) Array { return j.From.Of(j.GradeUp.Of(y), x) }

// gradeDown is \: y (spec/search.md#grade-down).
//
//	-.(#y.)-1+/:-.y.
func gradeDown(j *J, y Array) Array {
	return j.Reverse.Of(j.Minus.Of(j.Tally.Of(y), j.Plus.Of(one, j.GradeUp.Of(j.Reverse.Of(y)))))
}

// sortDown is x \: y (spec/search.md#grade-down).
//
//	(\:y.){x.
func sortDown(j *J, x, y Array) Array { return j.From.Of(j.GradeDown.Of(y), x) }
