package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance/internal/driver"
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
	if err := checkChosen(cases); err != nil {
		test.Fatal(err)
	}
	s, err := t.ready(test.Context())
	if err != nil {
		test.Fatal(err)
	}
	for _, cases := range byScript(cases) {
		test.Run(cases[0].Script.Name, func(test *testing.T) {
			var results []Result
			if err := s.run(test.Context(), cases, func(r Result) { results = append(results, r) }); err != nil {
				test.Fatal(err)
			}
			for _, r := range results {
				test.Run(strings.TrimPrefix(r.Case.Name, r.Case.Script.Name+"/"), func(test *testing.T) {
					switch r.Status {
					case Failed:
						test.Error(r.failure())
					case Skipped:
						test.Skip(r.Reason)
					}
				})
			}
		})
	}
}

// ready opens t, and makes it an error if t does not answer.
func (t Target) ready(ctx context.Context) (*session, error) {
	s, err := t.open()
	if err != nil {
		return nil, err
	}
	problem, err := s.driver.Greet(ctx)
	if err == nil && problem != "" {
		err = errors.New(problem)
	}
	return s, err
}

// failure describes a failed case for the log of a test.
func (r Result) failure() string {
	text := fmt.Sprintf("%s:%d: %s\n   %s\n", r.Case.Script.Path, r.Step.Line, r.Case.Name, cmp.Or(r.Sent, r.Step.Sentence))
	if r.Reason != "" {
		text += r.Reason + "\n"
	}
	if r.Sent == "" {
		return text
	}
	return text + "wanted:\n" + outputText(r.Step.Output) + r.Step.Allowed.String() + "got:\n" + outputText(r.Got)
}

// Transcript is the command "transcript FILE" for testscript.Params.Cmds. It runs
// the cases in FILE on a new interpreter, which sees the files of the current folder
// and may change them. It fails if a case does; after a !, it fails if none does.
func (t Target) Transcript(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) != 1 {
		ts.Fatalf("usage: transcript FILE")
	}
	script, err := readTranscript(ts.Name(), args[0], ts.ReadFile(args[0]))
	ts.Check(err)
	ctx := context.Background()
	s, err := t.ready(ctx)
	ts.Check(err)
	if len(s.dialect.Rules) > 0 {
		script = inSuite(script)
	}
	var folder driver.Folder
	if usesFiles(script.Cases[0]) {
		folder = driver.Folder{Path: ts.MkAbs("."), Keep: func(scratch string) error { return copyBack(scratch, ts.MkAbs(".")) }}
	}
	results, err := s.runCases(ctx, folder, script.Cases)
	ts.Check(err)
	counts := map[Status]int{}
	for _, r := range results {
		if counts[r.Status]++; r.Status == Failed {
			ts.Logf("%s", r.failure())
		}
	}
	totals := fmt.Sprintf("%d passed, %d failed, %d skipped", counts[Passed], counts[Failed], counts[Skipped])
	if negated != (counts[Failed] > 0) {
		ts.Fatalf("%s", totals)
	}
	ts.Logf("%s", totals)
}

// inSuite returns the script of the suite that s is a copy of, or else s. A profile
// knows a case by a name that includes its folder, which testscript does not tell.
func inSuite(s *Script) *Script {
	scripts, _ := Suite()
	for _, original := range scripts {
		if name, _, _ := strings.Cut(s.Name, "#"); path.Base(original.Name) == name && slices.EqualFunc(original.Cases, s.Cases, func(a, b *Case) bool {
			return slices.Equal(a.sentences(), b.sentences()) && slices.EqualFunc(a.Steps, b.Steps, func(a, b Step) bool { return slices.Equal(a.Output, b.Output) })
		}) {
			return original
		}
	}
	return s
}

// copyBack makes the regular files of a folder the same as those of its copy.
func copyBack(scratch, folder string) error {
	eachFile := func(top string, visit func(name string) error) error {
		return fs.WalkDir(os.DirFS(top), ".", func(name string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.Type().IsRegular() {
				return err
			}
			return visit(name)
		})
	}
	return errors.Join(eachFile(folder, func(name string) error {
		if _, err := os.Lstat(filepath.Join(scratch, name)); errors.Is(err, fs.ErrNotExist) {
			return os.Remove(filepath.Join(folder, name))
		}
		return nil
	}), eachFile(scratch, func(name string) error {
		text, err := os.ReadFile(filepath.Join(scratch, name))
		path := filepath.Join(folder, name)
		if old, oldErr := os.ReadFile(path); err != nil || oldErr == nil && slices.Equal(old, text) {
			return err
		}
		return errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, text, 0o666))
	}))
}
