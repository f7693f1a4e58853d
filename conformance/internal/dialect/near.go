package dialect

import (
	"math/cmplx"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Near reports whether two outputs are alike, but for numbers that are off by no more
// than a fraction of the one wanted, or than an absolute amount. Such numbers move
// the columns, so blanks and the lengths of borders do not count.
func Near(want, got []string, relative, absolute float64) bool {
	near := func(a, b string) bool {
		x, xIsNumber := finiteNumber(a)
		y, yIsNumber := finiteNumber(b)
		return a == b || xIsNumber && yIsNumber && cmplx.Abs(x-y) <= max(cmplx.Abs(x*complex(relative, 0)), absolute)
	}
	return slices.EqualFunc(want, got, func(a, b string) bool { return slices.EqualFunc(tokens(a), tokens(b), near) })
}

var numberForm = regexp.MustCompile(`^(_?\d+(?:\.\d+)?(?:e_?\d+)?)(?:j(_?\d+(?:\.\d+)?(?:e_?\d+)?))?$`)

// finiteNumber reads a number as the language displays it.
func finiteNumber(word string) (complex128, bool) {
	m := numberForm.FindStringSubmatch(word)
	if m == nil {
		return 0, false
	}
	re, _ := strconv.ParseFloat(strings.ReplaceAll(m[1], "_", "-"), 64)
	im, _ := strconv.ParseFloat(strings.ReplaceAll(m[2], "_", "-"), 64)
	return complex(re, im), !cmplx.IsInf(complex(re, im))
}

var border = regexp.MustCompile(`\+-+\+[-+]*`)

// tokens returns the numbers and the joints of boxes in a line.
func tokens(line string) []string {
	line = border.ReplaceAllStringFunc(toASCII.Replace(line), func(b string) string { return strings.ReplaceAll(b, "-", "") })
	return strings.Fields(strings.ReplaceAll(line, "|", " | "))
}
