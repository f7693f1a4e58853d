package display

import (
	"slices"
	"sort"
	"unicode/utf8"

	"example.org/j90/interp/internal/array"
)

// A ruler keeps boxes square on a terminal, where a character may take two columns
// or none. On the canvas, a row that has such characters takes as many cells as it
// has columns: the first stands for the whole row, and the others for nothing.
type ruler struct {
	width func(string) int
	rows  []string // the cell -1-i stands for rows[i], and rows[0] is empty
}

func newRuler(width func(string) int) *ruler { return &ruler{width, []string{""}} }

// cells returns text, an array of characters, with one atom for each column.
func (r *ruler) cells(s *array.Space, text array.Array) array.Array {
	chars := array.Atoms[rune](text)
	if r == nil || !slices.ContainsFunc(chars, func(c rune) bool { return c >= utf8.RuneSelf }) {
		return text
	}
	shape := slices.Clone(array.WithRank(text.Shape(), 1))
	length, widest, first := shape[len(shape)-1], 0, len(r.rows)
	for row := range slices.Chunk(chars, length) {
		s.Tick()
		line := string(row)
		if r.width(line) < 1 {
			line = " " + line // for an accent to stand on
		}
		r.rows, widest = array.Append(s, r.rows, line), max(widest, r.width(line), 1)
	}
	shape[len(shape)-1] = widest
	z := spaces(s, shape)
	for i, line := range r.rows[first:] {
		for k := range r.width(line) {
			z.Atoms[i*widest+k] = -1
		}
		z.Atoms[i*widest] = rune(-1 - first - i)
	}
	return z
}

// appendCell appends what a cell stands for.
func (r *ruler) appendCell(text []byte, cell rune) []byte {
	if r != nil && cell < 0 {
		return append(text, r.rows[-1-cell]...)
	}
	return utf8.AppendRune(text, cell)
}

// clip returns the longest start of a line that has at most n characters and n columns.
func (r *ruler) clip(line string, n int) string {
	chars := []rune(line)
	chars = chars[:min(len(chars), n)]
	if r != nil {
		chars = chars[:sort.Search(len(chars), func(i int) bool { return r.width(string(chars[:i+1])) > n })]
	}
	return string(chars)
}
