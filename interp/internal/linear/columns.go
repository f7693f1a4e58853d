package linear

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// Columns returns the columns of a table of finite numbers.
func Columns(s *array.Space, y array.Array) []Vector {
	rows := y.Shape()[0]
	columns := array.Alloc[Vector](s, y.Shape()[1])
	for c := range columns {
		s.Tick()
		columns[c] = array.Alloc[complex128](s, rows)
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
