package generate

import (
	"context"
	"errors"
	"testing"
)

// A slip in the table of holders would make its programs errors, which any interpreter agrees with.
func TestProgramsThatUseAgainHaveValues(t *testing.T) {
	programs, err := Sweep(t.Context(), []string{"-.", "::"}, false)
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

// endsWith is a context that ends when a sweep has so many programs.
type endsWith struct {
	context.Context
	sweep    *sweep
	programs int
}

func (c endsWith) Err() error {
	if len(c.sweep.phrases) >= c.programs {
		return context.Canceled
	}
	return nil
}

func TestTheSweepStopsBuildingWhenItIsInterrupted(t *testing.T) {
	for _, programs := range []int{0, 100, 5000} {
		s := newSweep(t.Context(), nil)
		s.ctx = endsWith{Context: t.Context(), sweep: s, programs: programs}
		s.build(true)
		if len(s.phrases) < programs || len(s.phrases) > programs+100 {
			t.Errorf("interrupted at %d programs, it went on to %d", programs, len(s.phrases))
		}
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Sweep(ctx, nil, true); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
