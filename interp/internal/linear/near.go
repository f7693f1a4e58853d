package linear

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// factors is a square table as the product of a lower and an upper triangle,
// with its rows in another order.
type factors struct {
	field
	rows        [][]double // the pivots, and beside them both triangles, negated
	reciprocals []double   // of the pivots
	origin      []int      // of each row
	odd         bool       // whether that order is an odd permutation
}

// factor is Gaussian elimination, a column at a time. It overwrites a, and
// reports whether it found a pivot for every column.
func factor(s *array.Space, in field, a [][]double) (f factors, ok bool) {
	f = factors{field: in, rows: a, reciprocals: array.Alloc[double](s, len(a)), origin: array.Alloc[int](s, len(a))}
	for i := range a {
		f.origin[i] = i
	}
	column := array.Alloc[double](s, len(a))
	for k := range a {
		p := k
		for i, row := range a {
			s.Tick()
			column[i] = f.dot(row[k], row[:min(i, k)], column)
			if i > k && column[i].magnitude() > column[p].magnitude() {
				p = i
			}
		}
		if size := column[p].magnitude(); !(0x1p-900 < size && size < 0x1p900) {
			return f, false
		}
		a[k], a[p] = a[p], a[k]
		column[k], column[p] = column[p], column[k]
		f.origin[k], f.origin[p] = f.origin[p], f.origin[k]
		f.odd = f.odd != (p != k)
		f.reciprocals[k] = column[k].reciprocal()
		for i, row := range a {
			row[k] = column[i].negated()
			if i > k {
				row[k] = row[k].times(f.reciprocals[k])
			}
		}
		a[k][k] = column[k]
	}
	return f, true
}

// solve sets z to the solution of the equations whose right sides are b(i).
func (f factors) solve(s *array.Space, z []double, b func(i int) double) {
	first := 0 // the atoms before this one are 0
	for i, row := range f.rows {
		s.Tick()
		z[i] = f.dot(b(f.origin[i]), row[first:i], z[first:])
		if i == first && z[i] == (double{}) {
			first++
		}
	}
	for i, row := range slices.Backward(f.rows) {
		s.Tick()
		z[i] = f.dot(z[i], row[i+1:], z[i+1:]).times(f.reciprocals[i])
	}
}

func (t table) field() field { return field{complex: !t.all(number.Number.IsReal)} }

// nearDeterminant reports false if it finds no pivot within range.
func nearDeterminant(y scaledTable) (number.Number, bool) {
	f, ok := factor(y.Space, y.field(), grid(y.Space, y.rows, y.columns, y.double))
	if !ok {
		return number.Zero, false
	}
	z, exponent := one, y.exponent()
	for k, row := range f.rows {
		product, more := z.times(row[k]).normal()
		z, exponent = product, exponent+more
	}
	if f.odd {
		z = z.negated()
	}
	return z.number(exponent), true
}

// nearInverse is the inverse of y in twice the usual precision.
type nearInverse struct {
	y             scaledTable
	columns, rows [][]double // of y, and of its inverse
}

// invertNearly returns nil unless the inverse passes a check. For a table that
// is not square it solves the normal equations.
func invertNearly(y scaledTable) inverse {
	s, n, in := y.Space, y.columns, y.field()
	columns := grid(s, n, y.rows, func(k, i int) double { return y.double(i, k) })
	left := func(i, k int) double { return columns[k][i] }
	right := func(i, k int) double {
		if i == k {
			return one
		}
		return double{}
	}
	rows := grid(s, n, y.rows, func(i, k int) double { return columns[i][k].conjugate() })
	if !y.isSquare() {
		left = func(i, k int) double { return in.dot(double{}, rows[i], columns[k]) }
		right = func(i, k int) double { return rows[i][k] }
	}
	f, ok := factor(s, in, grid(s, n, n, left))
	if !ok {
		return nil
	}
	z := make([]double, n)
	for k := range y.rows {
		f.solve(s, z, func(i int) double { return right(i, k) })
		for i, atom := range z {
			rows[i][k] = atom
		}
	}
	for i, row := range rows { // the diagonal of (%.y)+..*y must be 1
		s.Tick()
		if !(in.dot(one.negated(), row, columns[i]).magnitude() < 0x1p-44) {
			return nil
		}
	}
	return nearInverse{y, columns, rows}
}

func (z nearInverse) sensitivity() (sum float64) {
	for i, row := range z.rows {
		z.y.Tick()
		for k, atom := range row {
			sum += atom.magnitude() * z.columns[i][k].magnitude()
		}
	}
	return sum
}

func (z nearInverse) atom(i, k int) number.Number {
	return z.rows[i][k].number(-z.y.row[k] - z.y.column[i])
}

func (z nearInverse) times(t table) array.Array {
	x := t.scaleColumns(highest, z.y.row)
	in := field{complex: x.field().complex || z.y.field().complex}
	columns := grid(t.Space, x.columns, x.rows, func(k, i int) double { return x.double(i, k) })
	// The zeros at the ends of a column are skipped, which for %.y is nearly all of it.
	first := array.Alloc[int](t.Space, x.columns)
	for k, column := range columns {
		for len(column) > 0 && column[0] == (double{}) {
			column, first[k] = column[1:], first[k]+1
		}
		for len(column) > 0 && column[len(column)-1] == (double{}) {
			column = column[:len(column)-1]
		}
		columns[k] = column
	}
	return quotient(t.Space, z.y.columns, x.columns, func(i, k int) number.Number {
		return in.dot(double{}, columns[k], z.rows[i][first[k]:]).number(x.column[k] - z.y.column[i])
	})
}
