package conformance_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance"
	"example.org/j90/spec"
)

func suiteCases(t testing.TB) (cases []*conformance.Case) {
	scripts, err := conformance.Suite()
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range scripts {
		cases = append(cases, s.Cases...)
	}
	return cases
}

// expectAllPass runs cases, and expects each to be reported once, as passed.
func expectAllPass(t *testing.T, target conformance.Target, cases []*conformance.Case) {
	t.Helper()
	reported := 0
	err := target.Run(t.Context(), cases, func(r conformance.Result) {
		reported++
		if r.Status != conformance.Passed {
			t.Errorf("%s:%d: %s %s %s\n   %s\nwant:\n%s\ngot:\n%s", r.Case.Script.Path, r.Step.Line, r.Case.Name, r.Status, r.Reason,
				r.Sent, strings.Join(r.Step.Output, "\n"), strings.Join(r.Got, "\n"))
		}
	})
	if err != nil || reported != len(cases) {
		t.Errorf("%d of %d cases were reported: %v", reported, len(cases), err)
	}
}

// TestSuite runs the suite as any user of testscript might.
func TestSuite(t *testing.T) {
	folders, _ := filepath.Glob("suite/*")
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			testscript.Run(t, testscript.Params{Dir: folder, Cmds: commands{"transcript": conformance.Target{}.Transcript}})
		})
	}
	if len(folders) == 0 {
		t.Error("the suite has no folder")
	}
}

func TestSuiteWithoutShortcuts(t *testing.T) {
	expectAllPass(t, conformance.Target{Plain: true, Timeout: patience}, suiteCases(t))
}

func TestEachCasePassesAlone(t *testing.T) {
	for _, c := range suiteCases(t) {
		expectAllPass(t, conformance.Target{}, []*conformance.Case{c})
	}
}

func TestEachCaseHasItsEntryAndSource(t *testing.T) {
	cases, entries := suiteCases(t), spec.Entries()
	features := strings.Fields("error empty boxed characters complex high-rank tolerance infinity large random files clock names labels reference")
	tested, classes := map[string]bool{}, map[string]bool{}
	for _, c := range cases {
		if !slices.ContainsFunc(entries, func(e spec.Entry) bool { return e.Name == c.Entry }) || c.Source == "" {
			t.Errorf("%s has the entry %q and the source %q", c.Name, c.Entry, c.Source)
		}
		for _, feature := range c.Features {
			if !slices.Contains(features, feature) {
				t.Errorf("%s has the unknown feature %s", c.Name, feature)
			}
		}
		for _, step := range c.Steps {
			classes[strings.Join(step.Output, "\n")] = true
		}
		tested[c.Entry] = true
	}
	for _, e := range entries {
		if e.Words != nil && !tested[e.Name] {
			t.Errorf("the entry %s has no case", e.Name)
		}
	}
	for _, class := range strings.Fields("domain length rank index value syntax spelling limit file") {
		if !classes[class+" error"] {
			t.Errorf("no case expects a %s error", class)
		}
	}
	if len(cases) < 1500 {
		t.Errorf("the suite has only %d cases", len(cases))
	}
}
