package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
)

// Monad is u y, for y of any rank. See spec/nouns.md.
func (j *J) Monad(u *Verb, y Array) Array {
	if j.Watch != nil {
		return j.watched(u, nil, y)
	}
	return j.applyMonad(u, y)
}

// Dyad is x u y, for x and y of any rank.
func (j *J) Dyad(u *Verb, x, y Array) Array {
	if j.Watch != nil {
		return j.watched(u, x, y)
	}
	return j.applyDyad(u, x, y)
}

func (j *J) applyMonad(u *Verb, y Array) (z Array) {
	if u.monad == nil {
		panic(j.noCase(u, "monad"))
	}
	j.descend()
	if y.Rank() <= u.Ranks.Monad {
		z = u.monad(y)
	} else if z = u.wholeMonad(y); z == nil {
		z = j.eachCell(split(y, u.Ranks.Monad), u.monad)
	}
	j.levels--
	return z
}

func (j *J) applyDyad(u *Verb, x, y Array) (z Array) {
	if u.dyad == nil {
		panic(j.noCase(u, "dyad"))
	}
	j.descend()
	if x.Rank() <= u.Ranks.Left && y.Rank() <= u.Ranks.Right {
		z = u.dyad(x, y)
	} else if u.Form == "{" && x.Len() == 0 { // no trial could select from a y with no items
		z = j.items(nil, x.Shape(), y)
	} else if z = u.wholeDyad(x, y); z == nil {
		z = j.eachPair(split(x, u.Ranks.Left), split(y, u.Ranks.Right), u.dyad)
	}
	j.levels--
	return z
}

func (j *J) descend() {
	j.Tick()
	if j.levels++; j.levels > maxLevels {
		panic(j.tooDeep())
	}
}

func (j *J) noCase(u *Verb, name string) *fault.Error {
	return fault.Domain.Because("%s has no %s", display.Brief(j.Space, u), name)
}

// cells is an array seen as a frame of cells.
type cells struct {
	Array
	frame []int
	rank  int // of a cell
}

// split sees y as cells of rank r, or of its own rank if that is less. A
// negative r counts the axes of the frame instead.
func split(y Array, r int) cells {
	if r < 0 {
		r = max(y.Rank()+r, 0)
	}
	r = min(r, y.Rank())
	return cells{y, y.Shape()[:y.Rank()-r], r}
}

// cell returns cell i of y. An array with no frame is its own every cell.
func (j *J) cell(y cells, i int) Array { return j.Cell(y.Array, y.rank, i) }

// fillCell returns what stands for the cells of y in a trial.
func (j *J) fillCell(y cells) Array {
	if len(y.frame) == 0 {
		return y.Array
	}
	return j.Fills(y.Array, y.Shape()[len(y.frame):])
}

// eachCell applies f to each cell of y.
func (j *J) eachCell(y cells, f monad) Array {
	return j.assemble(y.frame,
		func(i int) Array { return f(j.cell(y, i)) },
		func() Array { return f(j.fillCell(y)) })
}

// eachPair applies f to each cell of x with the cell of y in the same place.
func (j *J) eachPair(x, y cells, f dyad) Array {
	return j.assemble(agree(x, y),
		func(i int) Array { return f(j.cell(x, i), j.cell(y, i)) },
		func() Array { return f(j.fillCell(x), j.fillCell(y)) })
}

// agree returns the frame that x and y share. Frames agree if they are equal or
// one of them is empty.
func agree(x, y cells) []int {
	switch {
	case len(x.frame) == 0:
		return y.frame
	case len(y.frame) == 0 || slices.Equal(x.frame, y.frame):
		return x.frame
	case x.rank == 0 && y.rank == 0:
		panic(fault.Length.Because("the shapes %s and %s do not agree", array.Describe(x.frame), array.Describe(y.frame)))
	}
	panic(fault.Length.Because("the shapes %s and %s give the frames %s and %s, which do not agree",
		array.Describe(x.Shape()), array.Describe(y.Shape()), array.Describe(x.frame), array.Describe(y.frame)))
}

// assemble puts the result for each place of a frame into one array. A frame
// that holds a 0 has no places, so the shape of a result is learned from a trial
// on fills; if that fails, the result is taken to be an atom.
func (j *J) assemble(frame []int, result func(i int) Array, onFills func() Array) Array {
	if j.Size(frame) > 0 {
		return j.Assemble(frame, result)
	}
	var shape []int
	if z := j.trial(onFills); z != nil {
		shape = z.Shape()
	}
	return j.Fills(array.EmptyList, slices.Concat(frame, shape))
}
