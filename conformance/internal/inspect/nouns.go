package inspect

import (
	"fmt"
	"math"
	"math/cmplx"
	"strconv"
	"strings"

	"example.org/j90/interp"
)

// Size returns the number of atoms in a noun.
func Size(v interp.Value) int {
	size := 1
	for _, n := range v.Shape() {
		size *= n
	}
	return size
}

// Magnitude returns the largest finite magnitude among the atoms of v, or 0.
func Magnitude(v interp.Value) (most float64) {
	for _, atom := range Numbers(v) {
		if m := cmplx.Abs(atom); !math.IsInf(m, 0) {
			most = max(most, m)
		}
	}
	return most
}

// Numbers returns the atoms of v, if they are numbers.
func Numbers(v interp.Value) (atoms []complex128) {
	if v.Kind() == interp.Numbers {
		atoms, _ = interp.Atoms[complex128](v)
	}
	return atoms
}

// numberList writes some atoms as one word.
func numberList(atoms []complex128, indices []int) string {
	texts := make([]string, len(indices))
	for n, i := range indices {
		texts[n] = realText(real(atoms[i]))
		if imag(atoms[i]) != 0 {
			texts[n] += "j" + realText(imag(atoms[i]))
		}
	}
	return strings.Join(texts, " ")
}

var signs = strings.NewReplacer("+Inf", "_", "-Inf", "__", "e-0", "e_", "e+", "e", "-", "_")

func realText(f float64) string {
	format := byte('g')
	if f == math.Trunc(f) && math.Abs(f) < ExactBelow {
		format = 'f'
	}
	return signs.Replace(strconv.FormatFloat(f+0, format, -1, 64))
}

// Spaced writes whole numbers that are not negative as one word.
func Spaced[T int | rune](list []T) string { return strings.Trim(fmt.Sprint(list), "[]") }

func repeated(number string, n int) string { return strings.Repeat(" "+number, n)[1:] }
