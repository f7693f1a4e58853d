package display

import (
	"slices"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/parse"
)

// Sketch is Text, cut down to so many lines and columns. If anything is left
// out, a last line says so. Of a large array, it formats only the corner in view.
func Sketch(s *array.Space, style Style, v parse.Value, lines, columns int) string {
	note := "… cut short\n"
	if a, ok := v.(array.Array); ok {
		note = "… cut short: the shape is " + array.Describe(a.Shape()) + "\n"
		v = corner(s, a, min(lines, 1<<20)+1, min(columns, 1<<20)+1)
	}
	var b strings.Builder
	cut := false
	for line := range strings.Lines(string(Text(s, style, v))) {
		lines--
		if lines < 0 {
			cut = true
			break
		}
		if text := line[:len(line)-1]; style.ruler.clip(text, columns) != text {
			line, cut = style.ruler.clip(text, columns-1)+"…\n", true
		}
		b.WriteString(line)
	}
	if cut {
		b.WriteString(note)
	}
	return b.String()
}

// corner returns the start of a, down to so many rows and across so many columns,
// and likewise for the contents of a few boxes.
func corner(s *array.Space, a array.Array, rows, columns int) array.Array {
	axes, room := make([][]int, a.Rank()), rows
	for axis, n := range slices.Backward(a.Shape()) {
		if axis == a.Rank()-1 {
			n = min(n, columns)
		} else {
			n = min(n, room)
			if n > 0 {
				room = (room + n - 1) / n
			}
		}
		axes[axis] = s.Range(0, n)
	}
	a = s.Select(a, axes)
	if a.Kind() == array.Boxes && a.Len() < 16 {
		z := array.New[array.Box](s, a.Shape())
		for i, box := range array.Atoms[array.Box](a) {
			z.Atoms[i] = box
			if box.Open().Kind() != array.Boxes || box.Open().Len() >= 16 {
				z.Atoms[i] = s.Enclose(corner(s, box.Open(), rows, columns))
			}
		}
		return z
	}
	return a
}
