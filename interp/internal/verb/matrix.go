package verb

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/linear"
	"example.org/j90/interp/internal/number"
)

// matrixInverse is %.y. See spec/elementary.md#matrix-divide.
//
//	(=\~i.#y)%.y
func (j *J) matrixInverse(y Array) Array {
	n := j.iota(array.Items(y))
	return j.matrixDivide(j.applyDyad(j.adverb(j.verb("="), `\`), n, n), y)
}

// matrixDivide is x%.y: the z for which y+..*z comes nearest to x, in the sense
// of least squares. A list or an atom y stands for the table ;y. See spec/elementary.md#matrix-divide.
func (j *J) matrixDivide(x, y Array) Array {
	if x.Rank() == 0 {
		x = j.shape(j.tally(y), x)
	}
	y = j.table(y)
	rows, columns := y.Shape()[0], y.Shape()[1]
	if array.Items(x) != rows || rows < columns {
		panic(fault.Length.Because("cannot divide %d items by a matrix of %d rows and %d columns", array.Items(x), rows, columns))
	}
	shape := append([]int{columns}, array.ItemShape(x)...)
	z := linear.Solve(j.Space, j.columns(y), j.columns(j.table(x)))
	return j.Numbers(shape, func(i int) number.Number { return number.Complex(z[i%len(z)][i/len(z)]) })
}

// columns returns the columns of a table of finite numbers.
func (j *J) columns(y Array) []linear.Vector {
	rows := y.Shape()[0]
	columns := array.Alloc[linear.Vector](j.Space, y.Shape()[1])
	for c := range columns {
		j.Tick()
		columns[c] = array.Alloc[complex128](j.Space, rows)
		for r := range rows {
			n := array.NumberAt(y, r*len(columns)+c)
			if n.IsInfinite() {
				panic(fault.Domain.Because("a matrix to divide must be finite"))
			}
			columns[c][r] = n.Complex()
		}
	}
	return columns
}
