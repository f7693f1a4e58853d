package blame

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/interp"
)

// A style is a way to write a noun out. The styles share as few verbs as they can,
// so that a bug in one of those verbs leaves some style that works.
type style int

const (
	plain      style = iota // by $ , and ;
	indexed                 // by i. { and <
	taken                   // by {. { # and ; but never <
	computed                // as plain, but with atoms that are worked out by arithmetic, or taken from a.
	subtracted              // as plain, but with negative fractions that are worked out by subtraction
)

// mostWritten is how many atoms a noun may have, to be written out.
const mostWritten = 300

// written returns the plainest phrase for a noun, or "" for a large one.
func written(v interp.Value) string {
	if !isNoun(v) || weight(v) > mostWritten {
		return ""
	}
	return plain.noun(v)
}

// spellings returns phrases for a noun, the plainest first. It returns none for a large one.
func spellings(v interp.Value) (phrases []string) {
	if written(v) == "" {
		return nil
	}
	for _, st := range []style{plain, indexed, taken, computed, subtracted} {
		if text := st.noun(v); !slices.Contains(phrases, text) {
			phrases = append(phrases, text)
		}
	}
	return phrases
}

// weight counts the atoms of a noun, inside boxes too, until there are too many to write.
func weight(v interp.Value) int {
	total := inspect.Size(v)
	if v.Kind() != interp.Boxes || total > mostWritten {
		return total
	}
	contents, _ := interp.Atoms[interp.Value](v)
	for i := 0; i < len(contents) && total <= mostWritten; i++ {
		total += weight(contents[i])
	}
	return total
}

func (st style) noun(v interp.Value) string {
	shape := v.Shape()
	size := inspect.Size(v)
	axes := inspect.Spaced(shape)
	if size == 0 {
		return st.empty(axes, len(shape))
	}

	atoms := st.atoms(v)
	switch {
	case len(shape) == 0 || len(shape) == 1 && size > 1:
		return atoms
	case len(shape) == 1 && st == indexed:
		return "1$" + atoms
	case len(shape) == 1 && st == taken:
		return "1#" + atoms
	case len(shape) == 1:
		return "," + atoms
	case st == indexed && size == 1:
		return "(i." + axes + "){," + atoms
	case st == indexed:
		return "(i." + axes + "){" + atoms
	case st == taken:
		longer := slices.Concat([]int{shape[0] + 1}, shape[1:])
		return fmt.Sprint(shape[0], "{.", inspect.Spaced(longer), "$", atoms)
	}
	return axes + "$" + atoms
}

func (st style) empty(axes string, rank int) string {
	switch {
	case st == indexed:
		return "i." + axes
	case st == taken && rank == 1:
		return "0#0"
	case st == taken:
		return axes + "{." + strings.Repeat("1 ", rank-1) + "1$0"
	case st == computed:
		if rank == 1 {
			return "''"
		}
		return axes + "$''"
	}
	return axes + "$0"
}

// atoms writes the atoms of a noun as a list, or as an atom if there is only one.
func (st style) atoms(v interp.Value) string {
	switch v.Kind() {
	case interp.Boxes:
		return st.boxes(v)
	case interp.Characters:
		text, _ := interp.Atoms[rune](v)
		if st == computed && slices.Max(text) < 256 {
			return inspect.Spaced(text) + "{a."
		}
		return listSource(text)
	}

	if st == computed {
		return byArithmetic(inspect.Numbers(v))
	}
	if whole, err := interp.Atoms[int64](v); err == nil {
		return listSource(whole)
	}
	if reals, err := interp.Atoms[float64](v); err == nil && st == subtracted {
		return signed(reals)
	}
	return listSource(inspect.Numbers(v))
}

func listSource[T interp.Atom](atoms []T) string {
	var shape []int
	if len(atoms) > 1 {
		shape = []int{len(atoms)}
	}
	list, _ := interp.Array(shape, atoms)
	return list.Source()
}

func (st style) boxes(v interp.Value) string {
	contents, _ := interp.Atoms[interp.Value](v)
	var phrases []string
	for _, c := range contents {
		phrases = append(phrases, st.noun(c))
	}
	last := len(phrases) - 1
	leading := ""
	for _, phrase := range phrases[:last] {
		if st == indexed {
			leading += "(<" + phrase + "),"
		} else {
			leading += enclosed(phrase) + ";"
		}
	}

	isLastOpen := contents[last].Kind() != interp.Boxes && contents[last].Kind() != interp.Empty
	switch {
	case st == taken:
		return inspect.Spaced(driver.Indices(0, len(phrases))) + "{" + leading + enclosed(phrases[last]) + ";0"
	case st != indexed && last > 0 && isLastOpen:
		return leading + phrases[last]
	}
	return leading + "<" + phrases[last]
}

// byArithmetic writes a list of numbers with no sign, point, exponent, infinity or j.
func byArithmetic(list []complex128) string {
	var reals, imaginaries []float64
	for _, z := range list {
		reals = append(reals, real(z))
		imaginaries = append(imaginaries, imag(z))
	}
	if slices.Min(imaginaries) == 0 && slices.Max(imaginaries) == 0 {
		return byDivision(reals)
	}
	if slices.ContainsFunc(list, cmplx.IsInf) { // whose parts no arithmetic keeps apart
		return listSource(list)
	}
	return enclosed(scaled(reals)) + "+" + enclosed(scaled(imaginaries)) + "*^:0-1"
}

// byDivision writes real numbers, each infinity as a division by zero.
func byDivision(list []float64) string {
	dividends := slices.Clone(list)
	divisors := slices.Repeat([]int64{1}, len(list))
	for i, f := range list {
		if math.IsInf(f, 0) {
			dividends[i] = math.Copysign(1, f)
			divisors[i] = 0
		}
	}
	if !slices.Contains(divisors, 0) {
		return scaled(list)
	}
	return enclosed(scaled(dividends)) + "%" + listSource(divisors)
}

// mostDigits is how many a whole number can have in 64 bits.
const mostDigits = 18

// scaled writes real numbers as whole numbers, each divided or multiplied by a power of ten.
func scaled(list []float64) string {
	var digits, exponents, divisors []int64
	for _, f := range list {
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', -1, 64), "e")
		whole, fraction, _ := strings.Cut(mantissa, ".")
		n, _ := strconv.ParseInt(whole+fraction, 10, 64)
		power, _ := strconv.Atoi(exponent)
		power -= len(fraction)
		if power > 0 && math.Abs(f) < math.Pow10(mostDigits) {
			n = int64(f)
			power = 0
		}
		digits = append(digits, n)
		exponents = append(exponents, int64(power))
		divisors = append(divisors, int64(math.Pow10(min(-power, mostDigits))))
	}
	switch least, most := slices.Min(exponents), slices.Max(exponents); {
	case least == 0 && most == 0 && slices.Min(digits) >= 0: // which would else be just as they are spelled
		for i := range digits {
			digits[i]++
		}
		return listSource(digits) + "-1"
	case least == 0 && most == 0:
		return signed(digits)
	case least >= -mostDigits && most <= 0:
		return enclosed(signed(digits)) + "%" + listSource(divisors)
	}
	return enclosed(signed(digits)) + "*10^" + signed(exponents)
}

// signed writes real numbers, by a subtraction if any is negative.
func signed[T int64 | float64](list []T) string {
	if slices.Min(list) >= 0 {
		return listSource(list)
	}
	var plus, minus []T
	for _, n := range list {
		plus = append(plus, max(n, 0))
		minus = append(minus, max(-n, 0))
	}
	return listSource(plus) + "-" + listSource(minus)
}
