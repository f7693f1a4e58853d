package conformance

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path"
	"reflect"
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
// With Params.UpdateScripts, it first rewrites the outputs that are wrong.
func (t Target) Transcript(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) != 1 {
		ts.Fatalf("usage: transcript FILE")
	}
	section := sectionOf(ts, args[0])
	own, err := script.ReadSection(ts.Name(), section.path, args[0], section.above+ts.ReadFile(args[0]), section.update != nil && !negated)
	ts.Check(err)
	ctx := context.Background()
	s, err := t.open()
	ts.Check(err)
	ts.Check(s.Ready(ctx))
	var folder driver.Folder
	if own.UsesFiles() {
		folder = driver.Folder{Path: ts.MkAbs("."), Keep: func(scratch string) error { return driver.CopyBack(scratch, ts.MkAbs(".")) }}
	}
	if section.update != nil && !negated {
		text, changed, err := s.UpdateIn(ctx, driver.Folder{Path: folder.Path}, own.Cases)
		ts.Check(err)
		if own, err = own.Reread(text); changed != nil {
			section.update(strings.TrimPrefix(string(text), section.above))
		}
		ts.Check(err)
	}
	if len(s.Dialect.Rules) > 0 {
		own = inSuite(own)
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

// section is where a file of a testscript comes from.
type section struct {
	path   string       // of the script that holds it, or else its own name
	above  string       // a blank line for each line above it
	update func(string) // gives it a new text; nil unless UpdateScripts is set
}

// sectionOf reads fields of ts, for testscript tells these things only to its own commands.
// If a later version lacks the fields, the file counts as one of its own.
func sectionOf(ts *testscript.TestScript, file string) section {
	s, fields := section{path: file}, reflect.ValueOf(ts).Elem()
	path, params, updates := fields.FieldByName("file"), fields.FieldByName("params"), fields.FieldByName("scriptUpdates")
	if path.Kind() != reflect.String || params.Kind() != reflect.Struct || updates.Kind() != reflect.Map || updates.Type() != reflect.TypeFor[map[string]string]() {
		return s
	}
	text, _ := os.ReadFile(path.String())
	above, _, isSection := strings.Cut("\n"+string(text), "\n-- "+file+" --\n")
	if !isSection {
		return s
	}
	s.path, s.above = path.String(), strings.Repeat("\n", strings.Count(above, "\n")+1)
	if params.FieldByName("UpdateScripts").Bool() {
		s.update = func(text string) { (*(*map[string]string)(updates.Addr().UnsafePointer()))[file] = text }
	}
	return s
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
