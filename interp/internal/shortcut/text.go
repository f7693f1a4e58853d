package shortcut

import (
	"strconv"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/store"
)

// format is ":y for a whole atom.
func format(s *Shortcuts, _ *Verb, y Array) Array {
	whole, ok := y.(*array.Of[int64])
	if !ok || y.Rank() > 0 || whole.Atoms[0] < 0 {
		return nil
	}
	var room [20]byte
	digits := strconv.AppendInt(room[:0], whole.Atoms[0], 10)
	z := store.NewUnset[rune](s.Space, store.ListShape(len(digits)))
	for i, digit := range digits {
		z.Atoms[i] = rune(digit)
	}
	return z
}

// execute is ".y for a text of nothing but digits and blanks.
func execute(s *Shortcuts, _ *Verb, y Array) Array {
	text, ok := y.(*array.Of[rune])
	if !ok || s.m.Observer != nil {
		return nil
	}
	count := countWholes(text.Atoms)
	if count == 0 {
		return nil
	}
	s.m.EndCall(s.m.BeginCall(nil)) // for the limit on calls
	var shape []int
	if count > 1 {
		shape = store.ListShape(count)
	}
	z := store.New[int64](s.Space, shape)
	k := -1
	previous := ' '
	for _, r := range text.Atoms {
		if r != ' ' && previous == ' ' {
			k++
		}
		if r != ' ' {
			z.Atoms[k] = 10*z.Atoms[k] + int64(r-'0')
		}
		previous = r
	}
	return z
}

// countWholes returns how many runs of digits a text has. It returns 0 if the text has
// anything else but blanks, or a run that might not fit in 64 bits.
func countWholes(text []rune) (count int) {
	const mostDigits = 18
	digits := 0
	for _, r := range text {
		switch {
		case r == ' ':
			digits = 0
		case r < '0' || r > '9' || digits == mostDigits:
			return 0
		case digits == 0:
			count++
			digits++
		default:
			digits++
		}
	}
	return count
}
