package conformance

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
)

// Test runs cases as subtests of test, under their own names, so that the flags
// -run and -skip of go test choose among them. With no cases, it runs the suite.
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

// Transcript is the command "transcript FILE" for testscript.Params.Cmds. It runs
// the cases in FILE on a new interpreter, which sees the files of the current folder
// and may change them. It fails if a case does; after a !, it fails if none does.
func (t Target) Transcript(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) != 1 {
		ts.Fatalf("usage: transcript FILE")
	}
	own, err := script.ReadTranscript(ts.Name(), args[0], ts.ReadFile(args[0]))
	ts.Check(err)
	ctx := context.Background()
	s, err := t.open()
	ts.Check(err)
	ts.Check(s.Ready(ctx))
	if len(s.Dialect.Rules) > 0 {
		own = inSuite(own)
	}
	var folder driver.Folder
	if own.UsesFiles() {
		folder = driver.Folder{Path: ts.MkAbs("."), Keep: func(scratch string) error { return driver.CopyBack(scratch, ts.MkAbs(".")) }}
	}
	results, err := s.RunIn(ctx, folder, own.Cases)
	ts.Check(err)
	counts := map[run.Status]int{}
	for _, r := range results {
		if counts[r.Status]++; r.Status == run.Failed {
			ts.Logf("%s", failure(r))
		}
	}
	totals := fmt.Sprintf("%d passed, %d failed, %d skipped", counts[run.Passed], counts[run.Failed], counts[run.Skipped])
	if negated != (counts[run.Failed] > 0) {
		ts.Fatalf("%s", totals)
	}
	ts.Logf("%s", totals)
}

// inSuite returns the script of the suite that s is a copy of, or else s. A profile
// knows a case by a name that includes its folder, which testscript does not tell.
func inSuite(s *script.Script) *script.Script {
	scripts, _ := Suite()
	for _, original := range scripts {
		if name, _, _ := strings.Cut(s.Name, "#"); path.Base(original.Name) == name && slices.EqualFunc(original.read.Cases, s.Cases, func(a, b *script.Case) bool {
			return slices.Equal(a.Sentences(), b.Sentences()) && slices.EqualFunc(a.Steps, b.Steps, func(a, b script.Step) bool { return slices.Equal(a.Output, b.Output) })
		}) {
			return original.read
		}
	}
	return s
}
