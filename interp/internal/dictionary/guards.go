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

// The guards of spec/kernel.md#auxiliaries. Each raises its error if any atom of c
// is not 0, and unlike its definition it says why. In the reason, %v stands for a
// noun, %s for its shape and %d for its number of items. A noun of the shape of c
// is shown by its first atom that is at fault.

func domainIf(j *J, c Array, why string, nouns ...Array) { guard(j, fault.Domain, c, why, nouns) }
func lengthIf(j *J, c Array, why string, nouns ...Array) { guard(j, fault.Length, c, why, nouns) }
func rankIf(j *J, c Array, why string, nouns ...Array)   { guard(j, fault.Rank, c, why, nouns) }
func indexIf(j *J, c Array, why string, nouns ...Array)  { guard(j, fault.Index, c, why, nouns) }

func guard(j *J, class fault.Class, c Array, why string, nouns []Array) {
	if holds(zeros(j, c)) {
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

// codes gives the code points of characters. Its definition knows only the alphabet.
func codes(j *J, y Array) Array {
	text := array.Atoms[rune](y)
	return j.m.Numbers(y.Shape(), func(i int) number.Number { return number.Whole(int64(text[i])) })
}
