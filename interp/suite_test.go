package interp_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/interp"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/spec"
)

func suiteScripts(t testing.TB) []*conformance.Script {
	scripts, err := conformance.Suite()
	if err != nil {
		t.Fatal(err)
	}
	return scripts
}

// TestEveryRowIsNeeded takes each row out of the parse table in turn, and expects
// the script for that row to fail.
func TestEveryRowIsNeeded(t *testing.T) {
	whole, scripts := parse.Table, suiteScripts(t)
	defer func() { parse.Table = whole }()
	failures := func(s *conformance.Script) (n int) {
		if err := (conformance.Target{}).Run(t.Context(), s.Cases, func(r conformance.Result) {
			if r.Status == conformance.Failed {
				n++
			}
		}); err != nil {
			t.Fatal(err)
		}
		return n
	}
	for row := range whole {
		s := scripts[slices.IndexFunc(scripts, func(s *conformance.Script) bool {
			return strings.HasPrefix(s.Name, fmt.Sprint("grammar/row-", row, "-"))
		})]
		if parse.Table = whole; failures(s) > 0 {
			t.Errorf("%s fails with the whole table", s.Name)
		}
		if parse.Table = slices.Delete(slices.Clone(whole), row, row+1); failures(s) == 0 {
			t.Errorf("%s passes without row %d", s.Name, row)
		}
	}
}

// TestEveryMeaningHasACase expects each meaning to give a value in some case of its own entry.
func TestEveryMeaningHasACase(t *testing.T) {
	applied := map[[2]string]bool{}
	for _, s := range suiteScripts(t) {
		entry := ""
		root := confinedRoot(t, t.TempDir())
		in := interp.New(interp.Options{Folder: root, Watch: func(a interp.Application) {
			if a.Err == nil {
				applied[[2]string{entry, a.Meaning}] = true
			}
		}})
		for _, c := range s.Cases {
			entry = ""
			printed(t, in, c.Before()...)
			entry = c.Entry
			for _, step := range c.Steps {
				printed(t, in, step.Sentence)
			}
		}
	}
	meanings := 0
	for _, e := range spec.Entries() {
		for meaning := range headingsOf(e) {
			if e.Words == nil {
				continue
			}
			if meanings++; !applied[[2]string{e.Name, meaning}] {
				t.Errorf("no case for the entry %s applies %s", e.Name, meaning)
			}
		}
	}
	if meanings < 130 {
		t.Errorf("the entries have only %d meanings", meanings)
	}
}
