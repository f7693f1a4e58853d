package interp

import (
	"context"

	"example.org/j90/interp/internal/display"
)

// Width gives the number of columns that a terminal takes to show a text. It may
// differ from the number of characters: most of Chinese takes two, and an accent none.
type Width func(text string) int

// SketchOn is Sketch for a terminal, whose boxes it keeps square. A nil width counts characters.
func (in *Interpreter) SketchOn(ctx context.Context, width Width, v Value, lines, columns int) (text string, err error) {
	if v.v != nil {
		err = in.do(ctx, func() {
			text = display.Sketch(in.m.Space, in.m.Style().On(width), v.v, max(lines, 1), max(columns, 1))
		})
	}
	return text, err
}
