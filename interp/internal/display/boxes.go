package display

import (
	"slices"

	"example.org/j90/interp/internal/array"
)

// A drawing of boxes is measured whole before any of it is drawn, and an array
// that many boxes share is measured once. So a drawing that cannot fit in
// memory is refused at once.
type drawing struct {
	*array.Space
	style   Style
	pen     []rune
	figures map[array.Array]*figure // of the boxed arrays seen so far
	canvas  []rune
	stride  int // the width of the canvas
}

// figure is the measured form of one array.
type figure struct {
	page
	height int

	text []rune // of an open array

	contents        []*figure // of a boxed array
	heights, widths []int     // of the rows and columns, which all its tables share
	shape           []int     // of its format
}

func formatBoxes(s *array.Space, style Style, y array.Array) array.Array {
	d := drawing{Space: s, style: style, pen: []rune(style.Boxes), figures: map[array.Array]*figure{}}
	f := d.measure(y)
	z := spaces(s, f.shape)
	d.canvas, d.stride = z.Atoms, f.width
	d.draw(f, 0, func(row int) int { return row })
	return z
}

func (d *drawing) measure(y array.Array) *figure {
	f := d.figures[y]
	if f != nil {
		return f
	}
	d.Tick()
	f = &array.Alloc[figure](d.Space, 1)[0]
	if y.Kind() != array.Boxes {
		text := d.style.ruler.cells(d.Space, Format(d.Space, d.style, y))
		f.text, f.shape = array.Atoms[rune](text), text.Shape()
	} else {
		d.measureBoxes(f, y)
	}
	f.page = pageOf(f.shape)
	f.height = f.page.height(d.Space)
	d.Afford(max(f.height, 1), 4*max(f.width, 1))
	if y.Kind() == array.Boxes || y.Len() > 100 {
		d.figures[y] = f
	}
	return f
}

func (d *drawing) measureBoxes(f *figure, y array.Array) {
	shape := array.WithRank(y.Shape(), 2)
	frame, rows, columns := shape[:len(shape)-2], shape[len(shape)-2], shape[len(shape)-1]
	f.contents = array.Alloc[*figure](d.Space, y.Len())
	f.heights, f.widths = array.Alloc[int](d.Space, rows), array.Alloc[int](d.Space, columns)
	height, width := rows+1, columns+1
	for i, box := range array.Atoms[array.Box](y) {
		inner := d.measure(box.Open())
		f.contents[i] = inner
		height += grow(&f.heights[i/columns%rows], inner.height)
		width += grow(&f.widths[i%columns], inner.width)
		d.Afford(height, 4*width)
	}
	f.shape = append(slices.Clone(frame), height, width)
}

// grow raises *size to at least n, and returns by how much.
func grow(size *int, n int) int {
	more := max(n-*size, 0)
	*size += more
	return more
}

// draw puts f on the canvas with its top left corner at the given offset.
// Row r of its format goes line(r) lines down.
func (d *drawing) draw(f *figure, corner int, line func(int) int) {
	if f.contents == nil {
		for row := 0; row*f.width < len(f.text); row++ {
			copy(d.canvas[corner+line(row)*d.stride:], f.text[row*f.width:][:f.width])
		}
		return
	}
	perTable, tableHeight := len(f.heights)*len(f.widths), f.shape[len(f.shape)-2]
	for table := range len(f.contents) / perTable {
		d.drawTable(f, f.contents[table*perTable:], corner+line(table*tableHeight)*d.stride)
	}
}

func (d *drawing) drawTable(f *figure, contents []*figure, at int) {
	top, middle, bottom, vertical, horizontal := d.pen[0:3], d.pen[3:6], d.pen[6:9], d.pen[9], d.pen[10]
	joints := top
	for row, height := range f.heights {
		d.rule(at, f.widths, joints, horizontal)
		at += d.stride
		for k := range height {
			d.rule(at+k*d.stride, f.widths, []rune{vertical, vertical, vertical}, ' ')
		}
		corner := at + 1
		for column, width := range f.widths {
			inner := contents[row*len(f.widths)+column]
			d.draw(inner, corner, inner.line)
			corner += width + 1
		}
		at, joints = at+height*d.stride, middle
	}
	d.rule(at, f.widths, bottom, horizontal)
}

// rule draws one line across a table: the left, inner and right joints, and the
// given character between them.
func (d *drawing) rule(at int, widths []int, joints []rune, between rune) {
	d.Tick()
	d.canvas[at] = joints[0]
	for _, width := range widths {
		for k := 0; k < width && between != ' '; k++ {
			d.canvas[at+1+k] = between
		}
		at += width + 1
		d.canvas[at] = joints[1]
	}
	d.canvas[at] = joints[2]
}
