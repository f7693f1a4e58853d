// Package inspect writes inspections: sentences that ask for what printing an array may hide. That is
// its shape, its type and its exact atoms, including those inside boxes. Inspections use a few simple
// primitives, and only those that have been seen to work in the implementation under test.
package inspect

import (
	"fmt"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// An inspection and its output are short, for old systems cut a long line.
const (
	mostInLine  = 50 // atoms
	longestList = 400
)

// ExactBelow is the magnitude up to which floating point keeps whole numbers apart,
// even after a few roundings.
const ExactBelow = 1 << 44

// Inspector writes inspections.
type Inspector struct {
	Verbs     Verbs
	Tolerance float64          // of a number, relative to the largest in its array or to 1
	Peak      float64          // the largest finite magnitude on the way to the value
	Open      dialect.Latitude // what need not be as it is in the value
	Sample    int              // if positive, about how many atoms of a larger noun to ask for

	OnlyHidden bool // whether to leave out the atoms that a display shows exactly
}

// Of returns the inspections that a phrase is the noun v. It also reports whether
// they ask for all its atoms, which they cannot if some verb is lacking.
func (in Inspector) Of(phrase string, v interp.Value) (steps []script.Step, hasAtoms bool) {
	steps = in.shape(phrase, v)
	var atoms []script.Step
	switch kind := v.Kind(); {
	case in.Open&dialect.AnyAtoms != 0 || kind == interp.Empty:
		return steps, true
	case in.OnlyHidden && isShownExactly(v):
		return steps, true
	case kind == interp.Numbers:
		atoms, hasAtoms = in.numbers(phrase, v)
	case kind == interp.Characters:
		atoms, hasAtoms = in.characters(phrase, v)
	case kind == interp.Boxes:
		atoms, hasAtoms = in.boxes(phrase, v)
	}
	return append(steps, atoms...), hasAtoms
}

// isShownExactly reports whether v holds characters that show, or small whole numbers.
func isShownExactly(v interp.Value) bool {
	if v.Kind() == interp.Characters {
		text, _ := interp.Atoms[rune](v)
		return !slices.ContainsFunc(text, unicode.IsSpace)
	}
	_, notWhole := interp.Atoms[int64](v)
	return notWhole == nil && Magnitude(v) < 1e6
}

func step(sentence, output string) script.Step {
	return script.Step{Sentence: sentence, Output: []string{output}}
}

func (in Inspector) shape(phrase string, v interp.Value) []script.Step {
	isOpen := in.Open&dialect.AnyShape != 0
	rank := len(v.Shape())
	switch {
	case isOpen && in.Verbs.has(shapeOfList) && in.Verbs.has(ravel):
		return []script.Step{step("$,"+phrase, strconv.Itoa(Size(v)))}
	case isOpen:
		return nil
	case rank == 0 && in.Verbs.has(shapeOfAtom): // which asks for no empty list to be shown
		return []script.Step{step("$$"+phrase, "0")}
	case rank == 1 && in.Verbs.has(shapeOfList), rank > 1 && in.Verbs.has(shapeOfTable):
		return []script.Step{step("$"+phrase, Spaced(v.Shape()))}
	}
	return nil
}

// selection returns a phrase for some of the atoms of v, and whether the verbs allow one.
func (in Inspector) selection(phrase string, v interp.Value, indices []int) (_ string, ok bool) {
	if len(v.Shape()) > 1 || in.Open&dialect.AnyShape != 0 {
		if !in.Verbs.has(ravel) {
			return "", false
		}
		phrase = "," + phrase
	}
	if len(indices) == Size(v) {
		return phrase, true
	}
	return Spaced(indices) + "{" + phrase, in.Verbs.has(from)
}

// sampled returns the indices of n atoms. If the inspector takes a sample and they are
// more than most, it returns so many, evenly spread.
func (in Inspector) sampled(n, most int) []int {
	if in.Sample <= 0 || n <= most {
		return driver.Indices(0, n)
	}
	indices := make([]int, most)
	for i := 1; i < most; i++ {
		indices[i] = int(int64(i) * int64(n-1) / int64(most-1))
	}
	return indices
}

func (in Inspector) boxes(phrase string, v interp.Value) (steps []script.Step, hasAtoms bool) {
	contents, _ := interp.Atoms[interp.Value](v)
	indices := in.sampled(len(contents), max(in.Sample/16, 1))
	inner := in
	if in.Sample > 0 {
		inner.Sample = max(in.Sample/len(indices), 1)
	}

	hasAtoms = true
	for _, i := range indices {
		box, ok := phrase, true
		if len(v.Shape()) > 0 || in.Open&dialect.AnyShape != 0 {
			all, hasRavel := in.selection(phrase, v, driver.Indices(0, len(contents)))
			box = fmt.Sprintf("%d{%s", i, all)
			ok = hasRavel && in.Verbs.has(from)
		}
		if !ok || !in.Verbs.has(open) {
			return nil, false
		}
		if i == 0 && in.Verbs.has(match) && !in.OnlyHidden { // since to open what is no box changes nothing
			steps = append(steps, step(fmt.Sprintf("(%s)-:>%[1]s", box), "0"))
		}
		within, isWhole := inner.Of(">"+box, contents[i])
		steps = append(steps, within...)
		hasAtoms = hasAtoms && isWhole
	}
	return steps, hasAtoms
}

func (in Inspector) characters(phrase string, v interp.Value) (steps []script.Step, hasAtoms bool) {
	atoms, _ := interp.Atoms[rune](v)
	for indices := range slices.Chunk(in.sampled(len(atoms), in.Sample), mostInLine) {
		var text []rune
		var codes []int
		for _, i := range indices {
			text = append(text, atoms[i])
			codes = append(codes, min(int(atoms[i]), 256))
		}
		isPlain := !slices.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' })

		selected, ok := in.selection(phrase, v, indices)
		switch {
		case ok && in.Verbs.has(alphabet):
			steps = append(steps, step("a.i."+selected, Spaced(codes)))
		case ok && isPlain && in.Verbs.has(equal):
			quoted := "'" + strings.ReplaceAll(string(text), "'", "''") + "'"
			steps = append(steps, step(quoted+"="+selected, repeated("1", len(text))))
		default:
			return steps, false
		}
	}
	return steps, true
}

func (in Inspector) numbers(phrase string, v interp.Value) (steps []script.Step, hasAtoms bool) {
	atoms, _ := interp.Atoms[complex128](v)
	var finite, infinite []int
	for _, i := range in.sampled(len(atoms), in.Sample) {
		if cmplx.IsInf(atoms[i]) {
			infinite = append(infinite, i)
		} else {
			finite = append(finite, i)
		}
	}

	slack := in.Slack(v)
	for _, indices := range slices.Concat(inLines(atoms, finite), inLines(atoms, infinite)) {
		selected, ok := in.selection(phrase, v, indices)
		list := numberList(atoms, indices)
		isInfinite := cmplx.IsInf(atoms[indices[0]])
		switch {
		case ok && isInfinite && in.Verbs.has(equal):
			steps = append(steps, step(fmt.Sprintf("(%s)=%s", selected, list), repeated("1", len(indices))))
		case ok && !isInfinite && in.Verbs.has(within):
			steps = append(steps, step(fmt.Sprintf("%s>:|(%s)-%s", realText(slack), selected, list), repeated("1", len(indices))))
		case ok && !isInfinite && in.Verbs.has(minus):
			difference := step(fmt.Sprintf("(%s)-%s", selected, list), repeated("0", len(indices)))
			difference.Allowed = &script.Allowed{Absolute: slack}
			steps = append(steps, difference)
		default:
			return steps, false
		}
	}
	return steps, true
}

// inLines cuts the indices of some numbers into lists that each fit in an inspection.
func inLines(atoms []complex128, indices []int) (lines [][]int) {
	for len(indices) > 0 {
		n := min(len(indices), mostInLine)
		for len(numberList(atoms, indices[:n])) > longestList {
			n /= 2
		}
		lines = append(lines, indices[:n])
		indices = indices[n:]
	}
	return lines
}

// Slack returns how far an atom of v may be off, to one digit.
func (in Inspector) Slack(v interp.Value) float64 {
	largest := Magnitude(v)
	_, notWhole := interp.Atoms[int64](v)
	slack := in.Tolerance * max(1, largest)
	if in.Peak >= ExactBelow {
		slack = max(slack, min(in.Tolerance, 1.0/ExactBelow)*in.Peak)
	} else if notWhole == nil && largest < ExactBelow {
		slack = min(slack, 0.5)
	}
	slack, _ = strconv.ParseFloat(strconv.FormatFloat(slack, 'g', 1, 64), 64)
	return slack
}
