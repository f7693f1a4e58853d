// Package display turns values into text, as spec/display.md describes.
package display

import (
	"slices"
	"unicode/utf8"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/parse"
)

// The characters that draw boxes: three rows of corners and tees, then the
// vertical and the horizontal line.
const (
	Lines = "┌┬┐├┼┤└┴┘│─"
	ASCII = "+++++++++|-"
)

// Style is how to show numbers and boxes.
type Style struct {
	Digits int    // significant digits
	Boxes  string // Lines or ASCII
	ruler  *ruler // nil if each character takes one column
}

// On returns the style for one display on a terminal, which takes so many columns to show a text.
func (style Style) On(width func(text string) int) Style {
	if width != nil {
		style.ruler = newRuler(width)
	}
	return style
}

// Format is ":y, an array of characters. The numbers of a row make one row of
// text, and a table of boxes makes one table. Other axes stay as they are.
func Format(s *array.Space, style Style, y array.Array) array.Array {
	switch y.Kind() {
	case array.Empty, array.Chars:
		return y
	case array.Boxes:
		return formatBoxes(s, style, y)
	}
	return formatNumbers(s, style.Digits, y)
}

// formatNumbers aligns each column to the right, with one space between columns.
func formatNumbers(s *array.Space, digits int, y array.Array) array.Array {
	shape := array.WithRank(y.Shape(), 1)
	frame, columns := shape[:len(shape)-1], shape[len(shape)-1]
	s.Afford(2*y.Len()-y.Len()/columns, 4)
	widths := array.Alloc[uint8](s, columns)
	var texts, text []byte // every number, each after its length
	for i := range y.Len() {
		s.Tick()
		text = array.NumberAt(y, i).Format(append(text[:0], 0), digits)
		text[0] = byte(len(text) - 1)
		widths[i%columns] = max(widths[i%columns], text[0])
		texts = array.Append(s, texts, text...)
	}
	width := columns - 1
	for _, w := range widths {
		width += int(w)
	}
	z := spaces(s, append(slices.Clone(frame), width))
	for i, end := 0, 0; i < y.Len(); i++ {
		s.Tick()
		if i%columns > 0 {
			end++
		}
		end += int(widths[i%columns])
		text, texts = texts[1:1+texts[0]], texts[1+texts[0]:]
		for k, c := range text {
			z.Atoms[end-len(text)+k] = rune(c)
		}
	}
	return z
}

func spaces(s *array.Space, shape []int) *array.Of[rune] {
	z := array.New[rune](s, shape)
	for i := range z.Atoms {
		z.Atoms[i] = ' '
	}
	return z
}

// page is the layout of a character array as lines of text: one blank line
// parts its tables, two part its cells of rank 3, and so on.
type page struct {
	frame []int // all axes but the last
	width int
}

func pageOf(shape []int) page {
	shape = array.WithRank(shape, 2)
	return page{shape[:len(shape)-1], shape[len(shape)-1]}
}

// line returns the line on which a row lies.
func (p page) line(row int) int {
	line, rows := row, 1
	for _, n := range slices.Backward(p.frame[1:]) {
		rows *= n
		line += row / rows
	}
	return line
}

func (p page) height(s *array.Space) int {
	rows := s.Size(p.frame)
	if rows == 0 {
		return 0
	}
	s.Afford(rows, 1)
	return p.line(rows-1) + 1
}

// Text returns v as it is printed, with a newline after each line.
func Text(s *array.Space, style Style, v parse.Value) []byte {
	y, isNoun := v.(array.Array)
	if !isNoun {
		return []byte(Source(s, v) + "\n")
	}
	formatted := Format(s, style, y)
	p, chars := pageOf(formatted.Shape()), array.Atoms[rune](formatted)
	size := p.height(s)
	for _, r := range chars {
		size += max(utf8.RuneLen(r), 1)
	}
	text, line := array.Alloc[byte](s, size)[:0], 0
	for row := range s.Size(p.frame) {
		s.Tick()
		for ; line < p.line(row); line++ {
			text = append(text, '\n')
		}
		for _, r := range chars[row*p.width:][:p.width] {
			text = style.ruler.appendCell(text, r)
		}
		text, line = append(text, '\n'), line+1
	}
	return text
}
