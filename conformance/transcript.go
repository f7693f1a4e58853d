package conformance

import (
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/host"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
)

// Transcript is the command "transcript FILE" for testscript.Params.Cmds. It runs
// the cases in FILE on a new interpreter, which sees the files of the current folder
// and may change them. A Command also sees the variables that the script has set.
//
// It fails if a case does, or if all are skipped. After a !, it fails unless a case does.
// With Params.UpdateScripts, it first rewrites the outputs that are wrong.
func (t Target) Transcript(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) != 1 {
		ts.Fatalf("usage: transcript FILE")
	}
	h := host.Of(ts)
	file := h.File(args[0])
	isToUpdate := file.CanUpdate && !negated
	own, err := script.ReadSection(ts.Name(), file.Path, args[0], file.Text, isToUpdate)
	ts.Check(err)

	ctx := context.Background()
	target := t.inner()
	target.Command = h.LookPath(t.Command)
	target.Env = h.Env()
	s, err := target.Open()
	ts.Check(err)
	ts.Check(s.Ready(ctx))

	var folder driver.Folder
	if own.UsesFiles() {
		h.NormalizeLineEnds()
		folder.Path = ts.MkAbs(".")
		folder.Keep = func(scratch string) error { return driver.CopyBack(scratch, folder.Path) }
	}
	if isToUpdate {
		text, changed, err := s.UpdateIn(ctx, driver.Folder{Path: folder.Path}, own.Cases)
		ts.Check(err)
		own, err = own.Reread(text)
		ts.Check(err)
		if len(changed) > 0 {
			h.Update(file, string(text))
		}
	}
	if len(s.Dialect.Rules) > 0 {
		own = inSuite(own)
	}
	results, err := s.RunIn(ctx, folder, own.Cases)
	ts.Check(err)
	judge(ts, negated, results)
}

// judge logs the results of a transcript, and fails the script unless they are as it expects.
func judge(ts *testscript.TestScript, negated bool, results []run.Result) {
	counts := map[run.Status]int{}
	for _, r := range results {
		counts[r.Status]++
		if r.Status == run.Failed {
			ts.Logf("%s", failure(r))
		}
	}
	totals := fmt.Sprintf("%d passed, %d failed, %d skipped", counts[run.Passed], counts[run.Failed], counts[run.Skipped])
	switch {
	case counts[run.Skipped] == len(results):
		ts.Fatalf("%s: every case was skipped; the first because: %s", totals, results[0].Reason)
	case negated != (counts[run.Failed] > 0):
		ts.Fatalf("%s", totals)
	}
	ts.Logf("%s", totals)
}

// inSuite returns the script of the suite that s is a copy of, or else s. A profile
// knows a case by a name that includes its folder, which testscript does not tell.
func inSuite(s *script.Script) *script.Script {
	name, _, _ := strings.Cut(s.Name, "#") // testscript numbers the scripts that share a name
	scripts, _ := Suite()
	for _, original := range scripts {
		if path.Base(original.Name) == name && slices.EqualFunc(original.read.Cases, s.Cases, haveSameSteps) {
			return original.read
		}
	}
	return s
}

func haveSameSteps(a, b *script.Case) bool {
	return slices.EqualFunc(a.Steps, b.Steps, func(a, b script.Step) bool {
		return a.Sentence == b.Sentence && slices.Equal(a.Output, b.Output)
	})
}
