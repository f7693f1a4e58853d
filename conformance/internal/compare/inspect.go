package compare

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// An inspection and its output are short, for old systems cut a long line.
const (
	inspectedAtoms   = 50
	inspectionLength = 400
)

// inspector writes inspections: steps that pass only if a phrase has the shape, the type and
// the atoms of a value, inside boxes too. They need only a few plain primitives, so
// they serve for any implementation, and in a script.
type inspector struct {
	tolerance float64
	peak      float64 // the largest finite magnitude on the way to the value
}

// exactBelow is the magnitude up to which floating point keeps whole numbers apart,
// even after a few roundings.
const exactBelow = 1 << 44

// inspections returns the inspections that p is v, but for what the latitude leaves open.
func (b inspector) inspections(p string, v interp.Value, l dialect.Latitude) []script.Step {
	form, want := fmt.Sprintf("(#$%s),($%[1]s)", p), append([]int{len(v.Shape())}, v.Shape()...)
	if l&dialect.AnyShape != 0 {
		form, want = "(#,"+p+")", []int{1}
		for _, n := range v.Shape() {
			want[0] *= n
		}
	}
	var inner []script.Step
	switch kind := v.Kind(); {
	case l&dialect.AnyAtoms != 0:
	case kind == interp.Numbers:
		inner = b.numbers(p, v)
	case kind == interp.Characters:
		inner = characters(p, v)
	case kind == interp.Boxes:
		form, want = form+fmt.Sprintf(",(0{,%s)-:>0{,%[1]s", p), append(want, 0)
		atoms, _ := interp.Atoms[interp.Value](v)
		for i, contents := range atoms {
			inner = append(inner, b.inspections(fmt.Sprintf(">%d{,%s", i, p), contents, l)...)
		}
	}
	return append([]script.Step{{Sentence: form, Output: []string{spaced(want)}}}, inner...)
}

func characters(p string, v interp.Value) (steps []script.Step) {
	atoms, _ := interp.Atoms[rune](v)
	for indices := range slices.Chunk(indicesOf(atoms), inspectedAtoms) {
		var codes []int
		for _, i := range indices {
			codes = append(codes, min(int(atoms[i]), 256))
		}
		steps = append(steps, script.Step{Sentence: "a.i." + selection(p, indices, len(atoms)), Output: []string{spaced(codes)}})
	}
	return steps
}

func (b inspector) numbers(p string, v interp.Value) (steps []script.Step) {
	atoms, _ := interp.Atoms[complex128](v)
	check := func(test string, indices []int) {
		for len(indices) > 0 {
			n := min(len(indices), inspectedAtoms)
			list := numberList(atoms, indices[:n])
			for ; len(list) > inspectionLength; list = numberList(atoms, indices[:n]) {
				n /= 2
			}
			steps = append(steps, script.Step{Sentence: fmt.Sprintf(test, selection(p, indices[:n], len(atoms)), list), Output: []string{strings.Repeat(" 1", n)[1:]}})
			indices = indices[n:]
		}
	}
	check(b.slack(v)+">:|(%s)-%s", slices.DeleteFunc(indicesOf(atoms), func(i int) bool { return cmplx.IsInf(atoms[i]) }))
	check("(%s)=%s", slices.DeleteFunc(indicesOf(atoms), func(i int) bool { return !cmplx.IsInf(atoms[i]) }))
	return steps
}

// slack returns how far an atom of v may be off.
func (b inspector) slack(v interp.Value) string {
	slack := b.tolerance * max(1, magnitude(v))
	if b.peak >= exactBelow {
		slack = max(slack, min(b.tolerance, 1.0/exactBelow)*b.peak)
	} else if _, err := interp.Atoms[int64](v); err == nil && magnitude(v) < exactBelow {
		slack = min(slack, 0.5)
	}
	return exponents.Replace(strconv.FormatFloat(slack, 'g', 1, 64))
}

var exponents = strings.NewReplacer("e-0", "e_", "e-", "e_", "e+", "e")

// magnitude returns the largest finite magnitude among the atoms of v, or 0.
func magnitude(v interp.Value) (most float64) {
	for _, atom := range numbersOf(v) {
		if m := cmplx.Abs(atom); !math.IsInf(m, 0) {
			most = max(most, m)
		}
	}
	return most
}

// numbersOf returns the atoms of v, if they are numbers.
func numbersOf(v interp.Value) (atoms []complex128) {
	if v.Kind() == interp.Numbers {
		atoms, _ = interp.Atoms[complex128](v)
	}
	return atoms
}

// selection returns a phrase for some of the n atoms of p.
func selection(p string, indices []int, n int) string {
	if len(indices) == n {
		return "," + p
	}
	return spaced(indices) + "{," + p
}

// numberList writes some atoms as one word.
func numberList(atoms []complex128, indices []int) string {
	part := func(f float64) string {
		if math.IsInf(f, 0) {
			return map[bool]string{false: "_", true: "__"}[f < 0]
		}
		format := byte('g')
		if f == math.Trunc(f) && math.Abs(f) < exactBelow {
			format = 'f'
		}
		return strings.Replace(exponents.Replace(strconv.FormatFloat(f+0, format, -1, 64)), "-", "_", 1)
	}
	texts := make([]string, len(indices))
	for n, i := range indices {
		if texts[n] = part(real(atoms[i])); imag(atoms[i]) != 0 {
			texts[n] += "j" + part(imag(atoms[i]))
		}
	}
	return strings.Join(texts, " ")
}

func indicesOf[T any](list []T) []int {
	indices := make([]int, len(list))
	for i := range indices {
		indices[i] = i
	}
	return indices
}

func spaced(list []int) string {
	var text []byte
	for _, n := range list {
		text = strconv.AppendInt(append(text, ' '), int64(n), 10)
	}
	return string(text[1:])
}
