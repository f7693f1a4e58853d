package conformance

import (
	"fmt"
	"math"
	"math/cmplx"
	"strings"

	"example.org/j90/interp"
)

// mostAtoms keeps a probe short, for old systems cut a line near 800 characters.
const mostAtoms = 12

// probes returns steps that pass only if the phrase p has the shape, the type and
// the atoms of v, inside boxes too. They need only a few plain primitives, so they
// serve for any implementation, and in a script.
func probes(p string, v interp.Value, tolerance float64) []Step {
	sentence := fmt.Sprintf("(#$%s),($%[1]s)", p)
	want := fmt.Sprint(len(v.Shape()))
	for _, n := range v.Shape() {
		want += fmt.Sprint(" ", n)
	}
	var inner []Step
	switch v.Kind() {
	case interp.Numbers:
		atoms, _ := interp.Atoms[complex128](v)
		scale := 1.0
		for _, atom := range atoms {
			scale = max(scale, cmplx.Abs(atom))
		}
		slack := tolerance * scale
		if _, err := interp.Atoms[int64](v); err == nil {
			slack = min(slack, 0.5)
		}
		test := strings.NewReplacer("e-0", "e_", "e-", "e_", "e+", "e").Replace(fmt.Sprintf("%.1g>:|(%%s)-%%s", slack))
		if math.IsInf(slack, 0) {
			test = "(%s)=%s"
		}
		for start := 0; start < len(atoms); start += mostAtoms {
			run := atoms[start:min(start+mostAtoms, len(atoms))]
			list, _ := interp.Array([]int{len(run)}, run)
			indices := ""
			for i := range run {
				indices += fmt.Sprint(" ", start+i)
			}
			inner = append(inner, Step{
				Sentence: fmt.Sprintf(test, indices[1:]+"{,"+p, list.Source()), Output: []string{strings.Repeat(" 1", len(run))[1:]},
			})
		}
	case interp.Characters:
		atoms, _ := interp.Atoms[rune](v)
		sentence += ",a.i.," + p
		for _, atom := range atoms {
			want += fmt.Sprint(" ", min(atom, 256))
		}
	case interp.Boxes:
		atoms, _ := interp.Atoms[interp.Value](v)
		sentence, want = sentence+fmt.Sprintf(",(0{,%s)-:>0{,%[1]s", p), want+" 0"
		for i, contents := range atoms {
			inner = append(inner, probes(fmt.Sprintf(">%d{,%s", i, p), contents, tolerance)...)
		}
	}
	return append([]Step{{Sentence: sentence, Output: []string{want}}}, inner...)
}
