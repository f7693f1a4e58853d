package explain

import (
	"fmt"
	"io"

	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
)

// tree draws verb trees, a node to a line, for as many lines as it has room.
type tree struct {
	*Story
	w    io.Writer
	room int
}

// draw puts first before the line of v, and rest before those of its operands.
func (t *tree) draw(v parse.Value, first, rest string) {
	if t.room--; t.room == 0 {
		fmt.Fprintf(t.w, "%s…\n", first)
	}
	if t.room <= 0 {
		return
	}
	u, ok := v.(*machine.Verb)
	if !ok {
		fmt.Fprintf(t.w, "%s%s\tnoun\t\n", first, t.brief(v))
		return
	}
	form := u.Form
	if u.Operands == nil {
		form = "verb"
	}
	fmt.Fprintf(t.w, "%s%s\t%s\t%s\n", first, t.brief(u), form, u.RankText())
	for i, operand := range u.Operands {
		if i < len(u.Operands)-1 {
			t.draw(operand, rest+"├─ ", rest+"│  ")
		} else {
			t.draw(operand, rest+"└─ ", rest+"   ")
		}
	}
}
