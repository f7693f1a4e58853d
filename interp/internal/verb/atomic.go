package verb

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// The verbs that take atoms to atoms. Package number defines most of them. The
// functions here serve for one atom, and the shortcuts lean on their serving
// equally for arrays that agree.

func (j *J) onNumber(f func(y number.Number) number.Number) monad {
	return func(y Array) Array {
		if y.Rank() == 0 {
			return j.Number(f(array.NumberAt(y, 0)))
		}
		return j.Numbers(y.Shape(), func(i int) number.Number { return f(array.NumberAt(y, i)) })
	}
}

func (j *J) onNumbers(f func(x, y number.Number) number.Number) dyad {
	return j.onAtoms(func(x Array, i int, y Array, k int) number.Number {
		return f(array.NumberAt(x, i), array.NumberAt(y, k))
	})
}

// onAtoms makes a dyad of a function of atom i of x and atom k of y.
func (j *J) onAtoms(f func(x Array, i int, y Array, k int) number.Number) dyad {
	return func(x, y Array) Array {
		xStep, yStep := min(x.Rank(), 1), min(y.Rank(), 1)
		if xStep+yStep == 0 {
			return j.Number(f(x, 0, y, 0))
		}
		return j.Numbers(agree(split(x, 0), split(y, 0)), func(i int) number.Number { return f(x, i*xStep, y, i*yStep) })
	}
}

// equal is x=y, for atoms of any type. See spec/search.md#equal.
//
//	x-:y
func (j *J) equal(t number.Tolerance) dyad {
	return j.onAtoms(func(x Array, i int, y Array, k int) number.Number {
		return number.Boolean(j.Equal(t, x, i, y, k, 1))
	})
}

// notEqual is x~:y. See spec/search.md#nubsieve.
//
//	~.x=y
func (j *J) notEqual(t number.Tolerance) dyad {
	equal, not := j.equal(t), j.onNumber(number.Not)
	return func(x, y Array) Array { return not(equal(x, y)) }
}

// match is x-:y: whether the shapes, the boxing and the atoms are alike. See spec/search.md#match.
func (j *J) match(t number.Tolerance) dyad {
	return func(x, y Array) Array { return j.Bool(j.Match(t, x, y)) }
}
