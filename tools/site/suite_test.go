package main

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"example.org/j90/conformance"
)

// TestSuiteOnEngine runs each case as the pages run a sentence: in a session, through its worker.
func TestSuiteOnEngine(t *testing.T) {
	b := open(t, "playground.html")
	evaluate[bool](b, `import("./static/engine.js").then(({ Session }) => { window.session = new Session(); return true; })`)
	target := conformance.Target{
		Strict: true, Parallel: 1, Timeout: patience,
		New: func(context.Context, string) (conformance.Eval, error) {
			evaluate[bool](b, `session.clear() ?? true`)
			return func(_ context.Context, sentence string) (string, error) {
				reply := evaluate[struct {
					Output string `json:"output"`
					Error  string `json:"error"`
				}](b, `session.run(%s)`, sentence)
				if reply.Error != "" {
					return reply.Output, errors.New(reply.Error)
				}
				return reply.Output, nil
			}, nil
		},
	}
	cases, passed, refused := suiteCases(t), 0, 0
	err := target.Run(t.Context(), cases, func(r conformance.Result) {
		switch {
		case r.Status == conformance.Passed:
			passed++
		case slices.Contains(r.Case.Features, "files") && slices.Equal(r.Got, []string{"file error"}):
			refused++
		default:
			t.Errorf("%s: %s %s\n   %s\nwant:\n%s\ngot:\n%s", r.Case.Name, r.Status, r.Reason, r.Sent, strings.Join(r.Step.Output, "\n"), strings.Join(r.Got, "\n"))
		}
	})
	if err != nil || passed+refused != len(cases) || refused == 0 {
		t.Errorf("want every case to pass or be refused a file: %v", err)
	}
	t.Logf("of %d cases, %d passed and %d were refused a file", len(cases), passed, refused)
}
