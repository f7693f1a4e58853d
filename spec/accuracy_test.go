package spec_test

import (
	"flag"
	"maps"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.org/j90/interp"
)

// The cases run from 5e-324 to 1e308, and crowd near poles, zeros and branch points. Their
// true values are from mpmath (https://mpmath.org). To try others, in spec/:
//
//	python3 testdata/accuracy.py 7 200 >cases.txt   # a seed, and cases for each form
//	go test -run TestAccuracy -v -accuracy cases.txt
var accuracyCases = flag.String("accuracy", "testdata/accuracy.txt", "a `file` written by testdata/accuracy.py")

// errorBounds is a row of the table in accuracy.md, in units.
type errorBounds struct{ real, complex, part float64 }

func (b errorBounds) max(c errorBounds) errorBounds {
	return errorBounds{max(b.real, c.real), max(b.complex, c.complex), max(b.part, c.part)}
}

// statedBounds returns the bounds that accuracy.md gives for each form.
func statedBounds(t *testing.T) map[string]errorBounds {
	page, err := os.ReadFile("accuracy.md")
	if err != nil {
		t.Fatal(err)
	}
	units := func(cell string) float64 {
		if n, err := strconv.ParseFloat(strings.ReplaceAll(cell, ",", ""), 64); err == nil {
			return n
		}
		return math.Inf(1)
	}
	bounds := map[string]errorBounds{}
	for _, row := range regexp.MustCompile("(?m)^\\| `(.+)` \\| ([\\d,]+) \\| ([\\d,]+) \\| ([\\d,]+|none) \\|").FindAllStringSubmatch(string(page), -1) {
		for form := range strings.SplitSeq(strings.ReplaceAll(row[1], `\|`, "|"), "` `") {
			bounds[form] = errorBounds{units(row[2]), units(row[3]), units(row[4])}
		}
	}
	return bounds
}

// unitsOff is the distance from got to want, in units of a number of the given size.
// An infinity counts as the number next beyond the largest.
func unitsOff(got, want, size float64) float64 {
	unit := max(min(size, math.MaxFloat64)*0x1p-52, math.SmallestNonzeroFloat64)
	finite := func(f float64) float64 { return max(-math.MaxFloat64, min(f, math.MaxFloat64)) }
	return math.Abs(finite(got)-finite(want)) / unit
}

func errorsOf(got, want complex128, allReal bool) (e errorBounds) {
	size := math.Hypot(real(want), imag(want))
	e.complex = max(unitsOff(real(got), real(want), size), unitsOff(imag(got), imag(want), size))
	part := func(got, want float64) float64 {
		if got == 0 && math.Abs(want) < 1e-38*size {
			return 0
		}
		return unitsOff(got, want, math.Abs(want))
	}
	e.part = max(part(real(got), real(want)), part(imag(got), imag(want)))
	if allReal {
		e.real = e.complex
	}
	return e
}

// TestAccuracy holds each function to the bounds that accuracy.md states. With
// -v it lists the worst errors.
func TestAccuracy(t *testing.T) {
	cases, err := os.ReadFile(*accuracyCases)
	if err != nil {
		t.Fatal(err)
	}
	bounds := statedBounds(t)
	for _, plain := range []bool{false, true} {
		in := interp.New(interp.Options{Plain: plain})
		evaluate := func(sentence string) complex128 {
			r, err := in.Eval(t.Context(), sentence)
			if err != nil {
				t.Errorf("%s: %v", sentence, err)
				return complex(math.NaN(), 0)
			}
			atoms, err := interp.Atoms[complex128](r.Value)
			if err != nil {
				t.Fatalf("%s: %v", sentence, err)
			}
			return atoms[0]
		}
		worst := map[string]errorBounds{}
		for line := range strings.Lines(string(cases)) {
			if strings.HasPrefix(line, "#") {
				continue
			}
			fields := strings.Split(strings.TrimSpace(line), "\t")
			form, args, value := fields[0], fields[1:len(fields)-1], fields[len(fields)-1]
			y := args[len(args)-1]
			if !plain {
				y += " " + y // the shortcuts are for arrays
			}
			sentence := strings.NewReplacer("x", args[0]+" ", "y", " "+y).Replace(form)
			got := evaluate(sentence)
			if math.IsNaN(real(got)) {
				continue
			}
			e := errorsOf(got, evaluate(value), !strings.Contains(line, "j"))
			if bounds[form].max(e) != bounds[form] {
				t.Errorf("%s is %v, want %s: off by %.3g units, beyond %v", sentence, got, value, e, bounds[form])
			}
			worst[form] = worst[form].max(e)
		}
		for _, form := range slices.Sorted(maps.Keys(bounds)) {
			if e, tried := worst[form]; tried {
				t.Logf("%-8s %.3g", form, e)
			} else {
				t.Errorf("no case for %s", form)
			}
		}
	}
}
