package generate

import (
	"errors"
	"testing"
)

// A slip in the table of holders would make its programs errors, which any interpreter agrees with.
func TestProgramsThatUseAgainHaveValues(t *testing.T) {
	programs, err := Sweep([]string{"-.", "::"}, false)
	if err != nil {
		t.Fatal(err)
	}
	reference, tried, unfit := NewReference(), 0, 0
	for _, p := range programs {
		if p.feature != "used-again" {
			continue
		}
		outcome, err := reference.Run(t.Context(), p)
		if errors.Is(err, ErrUnfit) {
			unfit++
			continue
		} else if err != nil {
			t.Fatal(err)
		}
		tried++
		for _, line := range outcome.Lines {
			if line.Err != nil {
				t.Fatalf("%s\ngives %v", p, line.Err)
			}
		}
	}
	if tried < 20*unfit || tried < len(holders)+len(twinLines) {
		t.Errorf("%d programs use something again, and %d more cannot be compared", tried, unfit)
	}
}
