package conformance

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
)

// Test runs cases as subtests of test, under their own names, so that the flags
// -run and -skip of go test choose among them. With no cases, it runs the suite:
//
//	func TestConformance(t *testing.T) { conformance.Target{New: myJ}.Test(t) }
func (t Target) Test(test *testing.T, cases ...*Case) {
	test.Helper()
	if len(cases) == 0 {
		scripts, err := Suite()
		if err != nil {
			test.Fatal(err)
		}
		for _, s := range scripts {
			cases = append(cases, s.Cases...)
		}
	}
	s, ch, err := t.openFor(cases)
	if err == nil {
		err = s.Ready(test.Context())
	}
	if err != nil {
		test.Fatal(err)
	}
	for _, cases := range script.ByScript(ch.inner) {
		test.Run(cases[0].Script.Name, func(test *testing.T) {
			var results []run.Result
			if err := s.RunGreeted(test.Context(), cases, func(r run.Result) { results = append(results, r) }); err != nil {
				test.Fatal(err)
			}
			for _, r := range results {
				test.Run(strings.TrimPrefix(r.Case.Name, r.Case.Script.Name+"/"), func(test *testing.T) {
					switch r.Status {
					case run.Failed:
						test.Error(failure(r))
					case run.Skipped:
						test.Skip(r.Reason)
					}
				})
			}
		})
	}
}

// failure describes a failed case for the log of a test.
func failure(r run.Result) string {
	text := fmt.Sprintf("%s:%d: %s\n   %s\n", r.Case.Script.Path, r.Step.Line, r.Case.Name, cmp.Or(r.Sent, r.Step.Sentence))
	if r.Reason != "" {
		text += r.Reason + "\n"
	}
	if r.Sent == "" {
		return text
	}
	return text + "wanted:\n" + script.OutputText(r.Step.Output) + r.Step.Allowed.String() + "got:\n" + script.OutputText(r.Got)
}
