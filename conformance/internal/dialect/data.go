package dialect

import (
	"math"
	"slices"
	"strings"

	"example.org/j90/interp"
)

// dataKinds tells, for each kind of data that an implementation may be without, whether an array of no boxes is of that kind.
var dataKinds = map[string]func(interp.Value) bool{
	"strings":   func(v interp.Value) bool { return v.Kind() == interp.Characters },
	"boxes":     func(v interp.Value) bool { return v.Kind() == interp.Boxes },
	"complex":   anyNumber(func(z complex128) bool { return imag(z) != 0 }),
	"fractions": anyNumber(func(z complex128) bool { return real(z) != math.Trunc(real(z)) || imag(z) != math.Trunc(imag(z)) }),
}

func anyNumber(is func(complex128) bool) func(interp.Value) bool {
	return func(v interp.Value) bool {
		atoms, _ := interp.Atoms[complex128](v)
		return slices.ContainsFunc(atoms, is)
	}
}

// handles reports whether an application takes or gives data of a kind. What lies in a
// box has been seen already, when it was put there.
func handles(kind string, a interp.Application) bool {
	return slices.ContainsFunc([]interp.Value{a.X, a.Y, a.Result}, dataKinds[kind])
}

// spells reports whether a word is written as data of a kind, whatever its value.
func spells(kind, word string) bool {
	isNumber := strings.IndexByte("_.0123456789", word[0]) >= 0 && strings.ContainsAny(word, "0123456789")
	switch kind {
	case "strings":
		return word[0] == '\'' || word == "a."
	case "complex":
		return isNumber && strings.Contains(word, "j")
	case "fractions":
		return isNumber && (strings.Contains(word, ".") || strings.Contains(word, "e_"))
	}
	return false
}
