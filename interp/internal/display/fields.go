package display

import (
	"math"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Fields lays out n numbers of y, each as its atom of x directs. An atom on either
// side is repeated.
func Fields(s *array.Space, n int, x, y array.Array) array.Array {
	var row []rune
	for i := range n {
		row = field(s, row, array.NumberAt(x, i*x.Rank()), array.NumberAt(y, i*y.Rank()))
	}
	return array.List(s, row)
}

// field appends to a row the number y, laid out as the control e directs
// (the paper's section G):
//
//	w=.<.|e          the width, or 0 for as much as it takes
//	d=.<.10*(|e)-w   the decimals
func field(s *array.Space, row []rune, e, y number.Number) []rune {
	tenths := number.Default.Floor(number.Real(10 * math.Abs(e.Real()))).Int()
	width, decimals := tenths/10, tenths%10
	s.Afford(width, 4)
	text := y.Fixed(decimals)
	switch {
	case e.Real() < 0 && y.Real() < 0:
		text = " " + y.Exponential(decimals)
	case e.Real() < 0:
		text = "  " + y.Exponential(decimals)
	case width == 0 && len(row) > 0:
		text = " " + text
	}
	switch spare := width - len(text); {
	case width == 0:
	case spare < 0:
		text = strings.Repeat("*", width)
	case e.Real() < 0:
		text += strings.Repeat(" ", spare)
	default:
		text = strings.Repeat(" ", spare) + text
	}
	return array.Append(s, row, []rune(text)...)
}
