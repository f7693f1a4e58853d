package dictionary

import "example.org/j90/interp/internal/fault"

// Constant derives m"n.
func (j *J) Constant(m, n Array) *Verb {
	return j.derive(`m"n`, &Verb{
		Ranks:     ranksOf(n),
		CellMonad: func(y Array) Array { return constant(j, m, n, y) },
		CellDyad:  func(x, y Array) Array { return constantDyad(j, m, n, x, y) },
	}, m, n)
}

// constant is m"n y (spec/conjunctions.md#rank).
func constant(j *J, m, n, y Array) Array { return m }

// constantDyad is x m"n y (spec/conjunctions.md#rank).
func constantDyad(j *J, m, n, x, y Array) Array { return m }

// Cut derives m"v.
func (j *J) Cut(m Array, v *Verb) *Verb {
	checkRank(m, 0, "the kind of cut")
	cut, isKind := cutOfKind(at(m).Int())
	if !isKind {
		panic(fault.Domain.Because("the kinds of cut run from _3 to 3, and %v is not one", at(m)))
	}
	return j.derive(`m"v`, &Verb{
		Ranks:     ranks(inf, cut.leftRank, inf),
		CellMonad: func(y Array) Array { return cut.monad(j, m, v, y) },
		CellDyad:  func(x, y Array) Array { return cut.dyad(j, m, v, x, y) },
	}, m, v)
}

// cutting holds the two cases of one kind of cut.
type cutting struct {
	leftRank int
	monad    func(j *J, m Array, v *Verb, y Array) Array
	dyad     func(j *J, m Array, v *Verb, x, y Array) Array
}

// cutOfKind tells what a kind cuts: one block, runs between delimiters, or tiles.
func cutOfKind(kind int) (cut cutting, isKind bool) {
	switch kind {
	case 0:
		return cutting{2, cutBlock, cutBlockDyad}, true
	case 1, -1, 2, -2:
		return cutting{1, cutRuns, cutRunsDyad}, true
	case 3, -3:
		return cutting{2, cutTiles, cutTilesDyad}, true
	}
	return cutting{}, false
}

// cutRuns is m"v y for m in 1 _1 2 _2 (spec/conjunctions.md#rank).
func cutRuns(j *J, m Array, v *Verb, y Array) Array {
	cut := j.Verb(`m"v`, m, v)            // m"v
	if holds(j.Equal(zero, j.Tally(y))) { // 0=#y.
		return cut.Dyad(empty, y) // '' cut y.
	}

	items := j.Ravel(j.BoxItems(y))          // ,;.y.
	if holds(j.Equal(one, j.Magnitude(m))) { // 1=|m
		return cut.Dyad(j.Equal(items, j.From(zero, items)), y) // (items=0{items) cut y.
	}
	return cut.Dyad(j.Equal(items, j.From(minusOne, items)), y) // (items=_1{items) cut y.
}

// cutBlock is m"v y for m in 0 (spec/conjunctions.md#rank).
func cutBlock(j *J, m Array, v *Verb, y Array) Array {
	return j.Verb(`m"v`, m, v).Dyad(j.Negate(j.ShapeOf(y)), y) // (-$y.) m"v y.
}

// cutTiles is m"v y for m in 3 _3 (spec/conjunctions.md#rank).
func cutTiles(j *J, m Array, v *Verb, y Array) Array {
	side := j.Verb(`<./`).Monad(j.ShapeOf(y))    // <./$y.
	cube := j.Shape(j.Tally(j.ShapeOf(y)), side) // (#$y.)$side
	return j.Verb(`m"v`, m, v).Dyad(cube, y)     // cube m"v y.
}

// cutRunsDyad is x m"v y for m in 1 _1 2 _2 (spec/conjunctions.md#rank).
// Each piece has a row of booleans, which marks the items of y that are its members.
func cutRunsDyad(j *J, m Array, v *Verb, x, y Array) Array {
	x = j.spread(j.Tally(y), x)                   // (#y.)spread x.
	unequal := j.NotEqual(j.Tally(x), j.Tally(y)) // (#x.)~:#y.
	j.lengthIf(unequal, "%d marks cannot cut %d items", x, y)
	x = j.boolean(x) // boolean x.

	members := j.runs(m, x)           // m runs x.
	onMembers := j.Verb(`v@#`, v)     // v@#
	return onMembers.Dyad(members, y) // members onMembers y.
}

// runs is the auxiliary x runs y (spec/conjunctions.md#rank).
// It has a row for each piece of the cut of kind x at the marks y, which marks its items.
func (j *J) runs(x, y Array) Array {
	if holds(j.LessThan(x, zero)) { // x.<0
		return j.Verb(`*"1`).Dyad(j.Not(y), j.runs(j.Negate(x), y)) // (~.y.)*"1 (-x.)$:y.
	}
	pieces := j.Integers(j.Verb(`+/`).Monad(y)) // i.+/y.
	seen := j.Verb(`+\`).Monad(y)               // +\y.
	if holds(j.Equal(x, one)) {                 // x.=1
		return j.Verb(`=\`).Dyad(pieces, j.Minus(seen, one)) // pieces=\seen-1
	}
	return j.Verb(`=\`).Dyad(pieces, j.Minus(seen, y)) // pieces=\seen-y.
}

// cutBlockDyad is x m"v y for m in 0 (spec/conjunctions.md#rank).
// The rows of x are the corner and the size of the block. A corner wraps round each axis.
func cutBlockDyad(j *J, m Array, v *Verb, x, y Array) Array {
	twoRows := j.rows(zero, x) // 0 rows x.
	x = j.fitting(twoRows, y)  // twoRows fitting y.

	corner := j.From(zero, x)                      // 0{x.
	size := j.From(one, x)                         // 1{x.
	lengths := j.Take(j.Tally(size), j.ShapeOf(y)) // (#size){.$y.
	periods := j.Maximum(one, lengths)             // 1>.lengths
	start := j.Verb(`||:0`).Dyad(periods, corner)  // periods ||:0 corner
	fromStart := j.Drop(start, y)                  // start}.y.
	return v.Monad(j.block(size, fromStart))       // v size block fromStart
}

// block is the auxiliary x block y (spec/conjunctions.md#rank).
// It gives the block of size x at the first corner of y.
func (j *J) block(x, y Array) Array {
	return j.reversed(x, j.Take(j.Magnitude(x), y)) // x.reversed (|x.){.y.
}

// rows is the auxiliary x rows y (spec/conjunctions.md#rank).
// It gives a list y a first row of x.
func (j *J) rows(x, y Array) Array {
	if holds(j.GreaterThan(two, j.Tally(j.ShapeOf(y)))) { // 2>#$y.
		return j.Laminate(x, j.Ravel(y)) // x.,:,y.
	}
	unequal := j.NotEqual(two, j.Tally(y)) // 2~:#y.
	j.lengthIf(unequal, "the left argument of this cut has 2 rows, not %d", y)
	return y
}

// fitting is the auxiliary x fitting y (spec/conjunctions.md#rank).
// It rounds the table x, which must hold whole numbers, and no more columns than y has axes.
func (j *J) fitting(x, y Array) Array {
	columns := j.From(one, j.ShapeOf(x))                     // 1{$x.
	tooMany := j.GreaterThan(columns, j.Tally(j.ShapeOf(y))) // columns>#$y.
	j.lengthIf(tooMany, "the left argument speaks of %v axes, and the right has the shape %s", columns, y)
	return j.whole(x) // whole x.
}

// cutTilesDyad is x m"v y for m in 3 _3 (spec/conjunctions.md#rank).
// The rows of x are the step from one tile to the next, and the size of each. A tile starts at
// each multiple of the step for which there is room; with kind _3, room for all of the tile.
func cutTilesDyad(j *J, m Array, v *Verb, x, y Array) Array {
	twoRows := j.rows(one, x)                              // 1 rows x.
	x = j.fitting(twoRows, y)                              // twoRows fitting y.
	standsStill := j.Equal(zero, j.count(j.From(zero, x))) // 0=count 0{x.
	j.domainIf(standsStill, "tiles cannot be 0 apart")

	step := j.From(zero, x)                                       // 0{x.
	size := j.From(one, x)                                        // 1{x.
	lengths := j.Take(j.Tally(size), j.ShapeOf(y))                // (#size){.$y.
	afterStart := j.Maximum(zero, j.Decrement(j.Magnitude(size))) // 0>.<:|size
	mustFit := j.LessThan(m, zero)                                // m<0
	room := j.Minus(lengths, j.Times(mustFit, afterStart))        // lengths-mustFit*afterStart
	frame := j.Ceiling(j.Divide(j.Maximum(zero, room), step))     // >.(0>.room)%step
	indices := j.Antibase(frame, j.Integers(frame))               // frame#:i.frame
	starts := j.Verb(`*"1`).Dyad(step, indices)                   // step*"1 indices
	startsAndSizes := j.Verb(`,:"1`).Dyad(starts, size)           // starts,:"1 size
	onEachTile := j.Verb(`v@tile"2 _`, v)                         // v@tile"2 _
	return onEachTile.Dyad(startsAndSizes, y)                     // startsAndSizes onEachTile y.
}

// tile is the auxiliary x tile y (spec/conjunctions.md#rank).
// It gives as much as y has of the block with the start and size x.
func (j *J) tile(x, y Array) Array {
	rest := j.Drop(j.From(zero, x), y)                     // (0{x.)}.y.
	size := j.From(one, x)                                 // 1{x.
	room := j.Take(j.Tally(size), j.ShapeOf(rest))         // (#size){.$rest
	clipped := j.Minimum(j.Magnitude(size), room)          // (|size)<.room
	return j.block(j.Times(j.Signum(size), clipped), rest) // ((*size)*clipped) block rest
}

// Under derives u"v.
func (j *J) Under(u, v *Verb) *Verb {
	j.Inverse(v) // which must exist
	mv, _, _ := v.Inherited()
	return j.derive(`u"v`, &Verb{
		Ranks:     ranks(mv, mv, mv),
		CellMonad: func(y Array) Array { return under(j, u, v, y) },
		CellDyad:  func(x, y Array) Array { return underDyad(j, u, v, x, y) },
	}, u, v)
}

// under is u"v y (spec/conjunctions.md#rank).
func under(j *J, u, v *Verb, y Array) Array {
	undo := j.Verb(`(v"_).._1`, v)         // (v"_).._1
	return undo.Monad(u.Monad(v.Monad(y))) // undo u v y.
}

// underDyad is x u"v y (spec/conjunctions.md#rank).
func underDyad(j *J, u, v *Verb, x, y Array) Array {
	undo := j.Verb(`(v"_).._1`, v)         // (v"_).._1
	right := v.Monad(y)                    // v y.
	left := v.Monad(x)                     // v x.
	return undo.Monad(u.Dyad(left, right)) // undo left u right
}
