package compare

import (
	"testing"

	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/interp"
)

func TestRoundingLeavesOpenOnlyWhatItCanChange(t *testing.T) {
	o := oracle{comparer: comparer{Session: &run.Session{}}, nudger: newNudger()}
	for sentence, wantOpen := range map[string]bool{
		`>.^:0j4`:       true, // the two parts tie
		`0<^+^._1`:      true, // the imaginary part is only rounding
		`5(=|:0)1^:5`:   true,
		`2+.3^16`:       true,
		`":_2^._2`:      true,
		`":_1^_1j1`:     true,
		`>.^:2`:         false,
		`>.^:1j4`:       false,
		`5=1^:5`:        false,
		`2+.3^4`:        false,
		`_2^._2`:        false, // the inspections allow for rounding in a result
		`5(=|:0)2+3`:    false,
		`2+.1+43046720`: false,
	} {
		var outcome generate.Outcome
		in := interp.New(interp.Options{Watch: func(a interp.Application) { outcome.Applications = append(outcome.Applications, a) }})
		result, err := in.Eval(t.Context(), sentence)
		line := generate.Line{Sentence: sentence, Result: result}
		line.Err, _ = err.(*interp.Error)
		outcome.Lines = []generate.Line{line}
		if allows, reason := o.latitude(t.Context(), nil, outcome); (allows != 0 || reason != "") != wantOpen {
			t.Errorf("%s allows %v, and is left out for %q; want open: %t", sentence, allows, reason, wantOpen)
		}
	}
}
