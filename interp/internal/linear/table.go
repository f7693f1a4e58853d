package linear

import (
	"math"
	"math/bits"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// table is an array of numbers of rank 2.
type table struct {
	*array.Space
	atoms         array.Array
	rows, columns int
	digits        [][2]dyadic // of the real and the imaginary part of each atom
}

func tableOf(s *array.Space, a array.Array) table {
	t := table{s, a, a.Shape()[0], a.Shape()[1], array.Alloc[[2]dyadic](s, a.Len())}
	for i := range t.digits {
		s.Tick()
		n := array.NumberAt(a, i)
		if whole, exact := n.Exact(); exact {
			t.digits[i][re].whole = whole
		} else {
			t.digits[i] = [2]dyadic{dyadicOf(real(n.Complex())), dyadicOf(imag(n.Complex()))}
		}
	}
	return t
}

func (t table) at(i, k int) number.Number { return array.NumberAt(t.atoms, i*t.columns+k) }

func (t table) isSquare() bool { return t.rows == t.columns }

func (t table) all(test func(number.Number) bool) bool {
	for i := range t.atoms.Len() {
		t.Tick()
		if !test(array.NumberAt(t.atoms, i)) {
			return false
		}
	}
	return true
}

func (t table) isFinite() bool { return t.all(func(n number.Number) bool { return !n.IsInfinite() }) }

// isWhole reports whether every part of every atom is whole, and cannot have been rounded.
func (t table) isWhole() bool {
	return t.all(func(n number.Number) bool {
		_, exact := n.Exact()
		_, re := number.Real(real(n.Complex())).Exact()
		_, im := number.Real(imag(n.Complex())).Exact()
		return exact || re && im
	})
}

// dyadic is the number whole*2^exponent.
type dyadic struct {
	whole    int64
	exponent int
}

func dyadicOf(f float64) dyadic {
	fraction, exponent := math.Frexp(f)
	return dyadic{int64(fraction * (1 << 53)), exponent - 53}
}

// top and bottom are the places just above the highest bit of d and at its lowest.
func (d dyadic) top() int    { return d.exponent + bits.Len64(uint64(max(d.whole, -d.whole))) }
func (d dyadic) bottom() int { return d.exponent + bits.TrailingZeros64(uint64(d.whole)) }

// scaledTable is a table with each row and each column divided by a power of 2,
// which loses no digit.
type scaledTable struct {
	table
	row, column []int // the exponents of those powers
}

// each calls f with every part that is not 0, as scaled so far.
func (t scaledTable) each(f func(i, k int, d dyadic)) {
	for i := range t.rows {
		t.Tick()
		for k := range t.columns {
			for n := range 2 {
				if d := t.part(i, k, n); d.whole != 0 {
					f(i, k, d)
				}
			}
		}
	}
}

// part returns the real or the imaginary part of an atom, with all its digits.
func (t *scaledTable) part(i, k, n int) dyadic {
	d := t.digits[i*t.columns+k][n]
	return dyadic{d.whole, d.exponent - t.row[i] - t.column[k]}
}

// A gauge picks the place in a row or a column that scaling moves to 0.
type gauge struct {
	place   func(dyadic) int
	extreme func(a, b int) int
}

var (
	highest = gauge{dyadic.top, func(a, b int) int { return max(a, b) }}    // makes the largest atom about 1
	lowest  = gauge{dyadic.bottom, func(a, b int) int { return min(a, b) }} // makes all atoms whole
)

// places applies a gauge to each of n rows or columns, as line chooses.
func (t scaledTable) places(g gauge, n int, line func(i, k int) int) []int {
	places, seen := array.Alloc[int](t.Space, n), array.Alloc[bool](t.Space, n)
	t.each(func(i, k int, d dyadic) {
		if n := line(i, k); seen[n] {
			places[n] = g.extreme(places[n], g.place(d))
		} else {
			places[n], seen[n] = g.place(d), true
		}
	})
	return places
}

// scale scales the rows of t, if asked, and then its columns.
func (t table) scale(g gauge, rowsToo bool) scaledTable {
	row := array.Alloc[int](t.Space, t.rows)
	if rowsToo {
		row = scaledTable{t, row, array.Alloc[int](t.Space, t.columns)}.places(g, t.rows, func(i, _ int) int { return i })
	}
	return t.scaleColumns(g, row)
}

// scaleColumns scales the rows of t by the given exponents, and then its columns.
func (t table) scaleColumns(g gauge, row []int) scaledTable {
	z := scaledTable{t, row, array.Alloc[int](t.Space, t.columns)}
	z.column = z.places(g, t.columns, func(_, k int) int { return k })
	return z
}

// span is the number of places from the lowest top of a part, or 0, to the highest.
func (t scaledTable) span() int {
	var low, high int
	t.each(func(_, _ int, d dyadic) { low, high = min(low, d.top()), max(high, d.top()) })
	return high - low
}

// isTame reports whether the parts are alike enough in size for floating point
// to get the small atoms of a result right, as well as the large.
func (t scaledTable) isTame() bool { return t.span() <= 128 }

// exponent is the power of 2 by which scaling has divided the determinant.
func (t scaledTable) exponent() (sum int) {
	for i := range t.rows {
		sum += t.row[i] + t.column[i]
	}
	return sum
}

// grid returns the rows of a new table whose atoms are f(i, k).
func grid[T any](s *array.Space, rows, columns int, f func(i, k int) T) [][]T {
	z, atoms := array.Alloc[[]T](s, rows), array.Alloc[T](s, s.Size([]int{rows, columns}))
	for i := range z {
		z[i] = atoms[i*columns : (i+1)*columns]
		for k := range z[i] {
			s.Tick()
			z[i][k] = f(i, k)
		}
	}
	return z
}
