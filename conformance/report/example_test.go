package report_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
)

// newEcho makes the first draft of an interpreter. It knows strings, and prints all else as it stands.
func newEcho(context.Context, string) (conformance.Eval, error) {
	return func(_ context.Context, sentence string) (string, error) {
		return strings.Trim(sentence, "'") + "\n", nil
	}, nil
}

func ExampleRun_Check() {
	run := report.Run{Target: conformance.Target{New: newEcho}}
	if err := run.Choice.Add("stage", "2"); err != nil {
		log.Fatal(err)
	}
	if err := run.Choice.Add("run", "^first/arithmetic/(plus|negate-list|conjugate)$"); err != nil {
		log.Fatal(err)
	}
	known, err := report.ReadKnown("known.txt", strings.NewReader("first/arithmetic/conjugate  # later\n"))
	if err != nil {
		log.Fatal(err)
	}
	run.Known = known

	r, err := run.Check(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	for _, cause := range r.Next {
		fmt.Println("Write", cause.Name, "and try", cause.Simplest)
	}
	fmt.Println(r.Totals())

	var junit strings.Builder
	if err := r.WriteJUnit(&junit); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Count(junit.String(), "<failure"), "failures in JUnit")
	// Unordered output:
	// Write x+y and try first/arithmetic/plus
	// Write -y and try first/arithmetic/negate-list
	// 0 passed, 2 failed, 1 skipped
	// 2 failures in JUnit
}
