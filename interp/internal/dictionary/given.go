package dictionary

import (
	"fmt"
	"io"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// The verbs of spec/kernel.md#given-verbs, which definitions use and do not define.

// Each guard raises its error if any atom of c is not 0, and says why. In the reason,
// %v stands for a noun, %s for its shape and %d for its number of items. A noun of
// the shape of c is shown by its first atom that is at fault.

func (j *J) domainIf(c Array, why string, nouns ...Array) { j.guard(fault.Domain, c, why, nouns) }
func (j *J) lengthIf(c Array, why string, nouns ...Array) { j.guard(fault.Length, c, why, nouns) }
func (j *J) rankIf(c Array, why string, nouns ...Array)   { j.guard(fault.Rank, c, why, nouns) }
func (j *J) indexIf(c Array, why string, nouns ...Array)  { j.guard(fault.Index, c, why, nouns) }

func (j *J) guard(class fault.Class, c Array, why string, nouns []Array) {
	if j.m.Match(0, c, j.m.Fills(zero, c.Shape())) {
		return
	}
	first := 0
	for array.NumberAt(c, first) == number.Zero {
		first++
	}
	var shown []any
	for _, noun := range nouns {
		s := suspect{j, noun, noun}
		if slices.Equal(noun.Shape(), c.Shape()) {
			s.value = j.m.Cell(noun, 0, first)
		}
		shown = append(shown, s)
	}
	panic(class.Because(why, shown...))
}

// suspect is a noun in the reason for an error, and the part of it to show.
type suspect struct {
	j           *J
	noun, value Array
}

// Format implements fmt.Formatter.
func (s suspect) Format(w fmt.State, verb rune) {
	switch verb {
	case 's':
		io.WriteString(w, array.Describe(s.noun.Shape()))
	case 'd':
		fmt.Fprint(w, array.Items(s.noun))
	default:
		io.WriteString(w, display.Brief(s.j.m.Space, s.value))
	}
}

// boxed tells whether y holds boxes.
func (j *J) boxed(y Array) Array { return j.m.Bool(y.Kind() == array.Boxes) }

// fill gives the atom that pads y.
func (j *J) fill(y Array) Array { return j.m.Fills(y, nil) }

// codes gives the code points of characters, and any other y as it is.
func (j *J) codes(y Array) Array {
	if y.Kind() != array.Chars {
		return y
	}
	text := array.Atoms[rune](y)
	return j.m.Numbers(y.Shape(), func(i int) number.Number { return number.Whole(int64(text[i])) })
}

// exact rounds the atom y, which must be a whole number that has lost no digits.
func (j *J) exact(y Array) Array {
	y = j.whole(y)
	_, isExact := at(y).Exact()
	j.domainIf(j.m.Bool(!isExact), "%v is too large to be exact", y)
	return y
}

// quotient gives how many times the atom x goes into y, leaving x|y.
func (j *J) quotient(x, y Array) Array { return j.m.Number(j.m.Tolerance.Quotient(at(x), at(y))) }
