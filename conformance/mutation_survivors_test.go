package conformance_test

import (
	"cmp"
	"maps"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"example.org/j90/interp"
)

// survivorsPath lists the mutations that may survive. Its first lines give its format.
const survivorsPath = "testdata/mutations/survivors.txt"

// leftOut stands in that list for a line that a mutation removes.
const leftOut = "(left out)"

// survivors tells, for the listing of each allowed survivor, whether it has been seen.
type survivors map[string]*atomic.Bool

// listing returns the lines that list a mutation, whatever its spacing.
func listing(meaning, right, wrong string) string {
	if wrong != leftOut {
		wrong = strings.Join(interp.Words(wrong), " ")
	}
	return meaning + "\n\t" + strings.Join(interp.Words(right), " ") + "\n\t\t" + wrong
}

func readSurvivors(t *testing.T) survivors {
	text, err := os.ReadFile(survivorsPath)
	if err != nil {
		t.Fatal(err)
	}
	s := survivors{}
	var meaning, right string
	for line := range strings.Lines(string(text)) {
		switch trimmed := strings.TrimSpace(line); {
		case trimmed == "" || strings.HasPrefix(trimmed, "NB."):
		case strings.HasPrefix(line, "\t\t"):
			s[listing(meaning, right, trimmed)] = new(atomic.Bool)
		case strings.HasPrefix(line, "\t"):
			right = trimmed
		default:
			meaning = trimmed
		}
	}
	return s
}

// check fails the test unless m, which survives, is listed.
func (s survivors) check(t *testing.T, m mutation, witness string) {
	t.Helper()
	lines := listing(m.Meaning, m.right, cmp.Or(m.wrong, leftOut))
	if seen, isListed := s[lines]; isListed {
		seen.Store(true)
		return
	}
	t.Errorf("no required case kills this mutation:\n%s\nIt changes the result of\n\t%s\n"+
		"Add a case. Or, if a choice allows the new result, add the mutation to %s.", lines, witness, survivorsPath)
}

// logUnseen names the listed mutations that did not survive. That is no failure: a new case
// may kill one, and other samples may fail to show what it changes.
func (s survivors) logUnseen(t *testing.T) {
	for _, lines := range slices.Sorted(maps.Keys(s)) {
		if !s[lines].Load() {
			t.Logf("this mutation is listed, and was not seen to survive:\n%s", lines)
		}
	}
}
