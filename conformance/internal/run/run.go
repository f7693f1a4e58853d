package run

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
)

// Status is the verdict on a case.
type Status string

// The verdicts.
const (
	Passed  Status = "passed"
	Failed  Status = "failed"
	Skipped Status = "skipped"
)

// Result is what became of a case, as conformance.Result describes it.
type Result struct {
	Case    *script.Case
	Status  Status
	Outcome driver.Outcome
	Reason  string
	Lacks   string
	Step    script.Step
	Sent    string
	Got     []string
	NotRun  bool
	Time    time.Duration
	Before  []string
	Class   string
}

// ErrNoAnswer is the error of a run whose command fails its greeting.
var ErrNoAnswer = errors.New("the command does not answer")

// Run greets the implementation, runs cases on it, and calls report for each, one call at a time.
func (s *Session) Run(ctx context.Context, cases []*script.Case, report func(Result)) error {
	if problem, err := s.Driver.Greet(ctx); err != nil {
		return err
	} else if problem != "" {
		for _, c := range cases {
			report(notRun(c, problem))
		}
		return ErrNoAnswer
	}
	return s.RunGreeted(ctx, cases, report)
}

// RunGreeted is Run, for an implementation that has answered its greeting.
func (s *Session) RunGreeted(ctx context.Context, cases []*script.Case, report func(Result)) (err error) {
	lists := script.ByScript(cases)
	if s.Batch && len(lists) > 1 {
		lists, err = s.batches(ctx, lists)
		if err != nil {
			return err
		}
	} else if s.slowStart > 0 && len(lists) > 20 {
		s.advise(fmt.Sprintf("The command takes %.1f seconds to start, and will be started %d times. With -batch, a few times are enough.", s.slowStart.Seconds(), len(lists)))
	}
	var reporting sync.Mutex
	return inFolders(ctx, lists, s.Parallel, func(ctx context.Context, folder driver.Folder, cases []*script.Case) error {
		results, err := s.RunIn(ctx, folder, cases)
		reporting.Lock()
		defer reporting.Unlock()
		for _, r := range results {
			report(r)
		}
		return err
	})
}

// notRun is the failure of a case that could not be tried.
func notRun(c *script.Case, reason string) Result {
	return Result{Case: c, Status: Failed, Outcome: driver.NotSent, Reason: reason, NotRun: true, Step: c.Steps[0]}
}
