package parse

import (
	"math/bits"

	"example.org/j90/interp/internal/word"
)

// index is a table turned inside out: for each column and class, the set of
// rows that allow that class there.
type index [4][2 * mark]uint16

func indexOf(table []Row) (x index) {
	for r, row := range table {
		for column, allowed := range row.Pattern {
			for class := noun; class <= mark; class <<= 1 {
				if allowed&class != 0 {
					x[column][class] |= 1 << r
				}
			}
		}
	}
	return x
}

// match returns the first row that allows all four classes. If there is none,
// the result is beyond the end of the table.
func (x *index) match(a, b, c, d word.Class) int {
	return bits.TrailingZeros16(x[0][a] & x[1][b] & x[2][c] & x[3][d])
}
