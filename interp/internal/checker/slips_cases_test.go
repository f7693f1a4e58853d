package checker

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// suiteCase is a line of j90 conform -jsonl. Imports run from the suite to the
// interpreter, so these tests read the cases as any outside runner would.
type suiteCase struct {
	ReferenceOnly bool
	Before        []string
	Steps         []struct {
		Sentence string
		Output   []string
		Allowed  struct {
			Outputs            [][]string
			AnyError, Anything bool
			Relative, Absolute float64
		}
	}
}

func suiteCases(t *testing.T) (cases []*suiteCase) {
	lines, err := exec.CommandContext(t.Context(), "go", "run", "example.org/j90/tools/j90", "conform", "-jsonl").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(lines) {
		c := new(suiteCase)
		if err := json.Unmarshal(line, c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	return cases
}

// failsOn reports whether c is sure to fail. It is more lenient than the runner: it
// ignores blanks, and takes any value where a tolerance is allowed.
func (c *suiteCase) failsOn(m *slipMachine) bool {
	m.restart()
	for _, sentence := range c.Before {
		m.print(sentence)
	}
	for _, step := range c.Steps {
		text, value := m.print(step.Sentence)
		printed := func(lines []string) bool {
			return slices.Equal(strings.Fields(text), strings.Fields(strings.Join(lines, " ")))
		}
		allowed := step.Allowed
		switch {
		case printed(step.Output), slices.ContainsFunc(allowed.Outputs, printed), allowed.Anything:
		case value == nil && allowed.AnyError, value != nil && allowed.Relative+allowed.Absolute > 0:
		default:
			return true
		}
	}
	return false
}
