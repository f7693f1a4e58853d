package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/spec"
)

// frames is the arguments of a verb, as frames of cells. It puts the rules of rank into words.
type frames struct {
	x, y  machine.Cells // x has no array for a monad
	ranks string
}

// names gives the name of each meaning.
var names = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			names[m.Form] = m.Name
		}
	}
	return names
})

func framesOf(u *machine.Verb, x, y array.Array) frames {
	monad, dyad, _ := strings.Cut(u.RankText(), " ")
	if x == nil {
		return frames{y: machine.Split(y, u.Ranks.Monad), ranks: "rank " + monad}
	}
	return frames{machine.Split(x, u.Ranks.Left), machine.Split(y, u.Ranks.Right), "ranks " + dyad}
}

func (f frames) frame() []int {
	if len(f.y.Frame) == 0 {
		return f.x.Frame
	}
	return f.y.Frame
}

// count returns the number of places in the frame, or a very large one.
func (f frames) count() int {
	n := 1
	for _, length := range f.frame() {
		n = min(n*min(length, 1<<15), 1<<15)
	}
	return n
}

func (f frames) describe(work *Work) []string {
	lead := fmt.Sprintf("%s has the %s", cmp.Or(work.Name, work.Meaning), f.ranks)
	switch {
	case len(f.frame()) == 0 && f.x.Array == nil:
		return []string{lead + ", so y is one cell."}
	case len(f.frame()) == 0:
		return []string{lead + ", so each argument is one cell."}
	}
	notes := []string{lead + "."}
	for i, cells := range []machine.Cells{f.x, f.y} {
		if name := "xy"[i : i+1]; cells.Array != nil && len(cells.Frame) == 0 {
			notes = append(notes, fmt.Sprintf("%s has no frame: it is one cell, %s, which meets every cell of the other.", name, shaped(cells.Shape)))
		} else if cells.Array != nil {
			notes = append(notes, fmt.Sprintf("%s has the frame %s, and each cell is %s.", name, array.Describe(cells.Frame), shaped(cells.Shape)))
		}
	}
	switch {
	case len(f.x.Frame) == 0 || len(f.y.Frame) == 0:
	case slices.Equal(f.x.Frame, f.y.Frame):
		notes = append(notes, "The frames agree, since they are equal. Cells are paired place by place.")
	default:
		return append(notes, "The frames do not agree: they must be equal, or one must be empty.")
	}
	if f.count() == 0 {
		notes = append(notes, "The frame has no places, so a trial on fill finds the shape of a result.")
	}
	return notes
}

func shaped(shape []int) string {
	if len(shape) == 0 {
		return "an atom"
	}
	return "of shape " + array.Describe(shape)
}

// name says which cell is number i, or is "" if there is only the whole.
func (f frames) name(i int) string {
	switch {
	case len(f.frame()) == 0:
		return ""
	case f.count() == 0:
		return "the trial"
	case i == 0:
		return "the first cell"
	}
	return fmt.Sprintf("cell %d, which fails", i)
}

// assembly says how the results for the cells became z.
func (f frames) assembly(results []array.Array, z array.Array) []string {
	if len(f.frame()) == 0 || len(results) == 0 {
		return nil
	}
	whole, common := array.Describe(z.Shape()), z.Shape()[len(f.frame()):]
	if f.count() == 0 {
		return []string{fmt.Sprintf("The trial's result is %s. With the frame before that, the shape is %s.", shaped(results[0].Shape()), whole)}
	}
	if slices.ContainsFunc(results, func(r array.Array) bool { return !slices.Equal(r.Shape(), common) }) {
		return []string{fmt.Sprintf("The results differ in shape, so each is padded with fill to %s. In the frame, they make the shape %s.", array.Describe(common), whole)}
	}
	return []string{fmt.Sprintf("Each result is %s. In the frame %s, they make the shape %s.", shaped(common), array.Describe(f.frame()), whole)}
}
