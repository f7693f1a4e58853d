package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// indexOf is x i.y: the index of the first atom of x that equals y, or #x.
// See spec/base.md#integers.
//
//	+/*.\x~:y
func (j *J) indexOf(x, y Array) Array {
	i := 0
	for i < x.Len() && !j.Equal(number.Default, x, i, y, 0, 1) {
		i++
	}
	return j.Int(i)
}

// member is x e.y: whether x occurs anywhere in y. See spec/search.md#member.
//
//	((,y)i.x)<#,y
func (j *J) member(x, y Array) Array { return j.dyad(j.dyad(j.ravel(y), "i.", x), "<", j.Int(y.Len())) }

// comparable returns lists whose atoms are equal just where the items of x and y match.
//
//	,;.x and ,;.y
func (j *J) comparable(x, y Array) (Array, Array) {
	if x.Rank() <= 1 && y.Rank() <= 1 {
		return j.ravel(x), j.ravel(y)
	}
	return j.ravel(j.boxItems(x)), j.ravel(j.boxItems(y))
}

// firsts returns, for each item of y, the index of the first item that matches it.
//
//	i.~,;.y
func (j *J) firsts(y Array) Array {
	items, _ := j.comparable(y, array.Zero)
	return j.dyad(items, "i.", items)
}

// nubsieve is ~:y: 1 for each item that matches none before it. See spec/search.md#nubsieve.
//
//	(i.~,;.y)=i.#y
func (j *J) nubsieve(y Array) Array { return j.dyad(j.firsts(y), "=", j.iota(array.Items(y))) }

// nub is {.y: the distinct items of y. See spec/selection.md#take.
//
//	(~:y)#y
func (j *J) nub(y Array) Array { return j.copy(j.nubsieve(y), y) }

// nubClassify is =y: a row for each item of the nub, marking the items that
// match it. See spec/search.md#equal.
//
//	(,;.{.y)=\,;.y
func (j *J) nubClassify(y Array) Array {
	nub, items := j.comparable(j.nub(y), y)
	return j.applyDyad(j.adverb(j.verb("="), `\`), nub, items)
}

// less is x~.y: the items of x that are not items of y. See spec/arithmetic.md#not.
//
//	(~.(,;.x)e.;.y)#x
func (j *J) less(x, y Array) Array {
	items, unwanted := j.comparable(x, y)
	return j.copy(j.monad("~.", j.dyad(items, "e.", unwanted)), x)
}

// memberOfInterval is x E.y: 1 at each place of y where the pattern x begins. The
// argument of lower rank is first given leading unit axes. See spec/search.md#member-of-interval.
func (j *J) memberOfInterval(x, y Array) Array {
	rank := max(x.Rank(), y.Rank(), 1)
	pattern, whole := array.WithRank(x.Shape(), rank), array.WithRank(y.Shape(), rank)
	strides, width := array.Strides(whole), pattern[rank-1]
	var rows []int // where each row of the pattern lies in y, if it begins at 0
	for _, row := range j.Positions(pattern[:rank-1]) {
		if width == 0 {
			break
		}
		rows = array.Append(j.Space, rows, offset(row, strides))
	}
	z := array.New[uint8](j.Space, y.Shape())
	starts := slices.Clone(whole)
	for axis := range starts {
		starts[axis] = max(min(whole[axis]-pattern[axis]+1, whole[axis]), 0)
	}
	for _, start := range j.Positions(starts) {
		at, r := offset(start, strides), 0
		for r < len(rows) && j.Equal(number.Default, x, r*width, y, at+rows[r], width) {
			r++
		}
		if r == len(rows) {
			z.Atoms[at] = 1
		}
	}
	return z
}

// offset is +/index*strides.
func offset(index, strides []int) (sum int) {
	for axis, i := range index {
		sum += i * strides[axis]
	}
	return sum
}
