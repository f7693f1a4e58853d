package conformance

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"example.org/j90/conformance/internal/driver"
)

// Status is the verdict on a case.
type Status string

// The verdicts.
const (
	Passed  Status = "passed"
	Failed  Status = "failed"
	Skipped Status = "skipped"
)

// Result is what became of a case.
type Result struct {
	Case   *Case
	Status Status
	Reason string // why it was skipped, or why its sentence got no answer

	// Of a case that ran and did not pass:
	Step Step     // the first that went wrong, which may be in a setup
	Sent string   // its sentence, as sent; "" if it was not sent
	Got  []string // what that printed

	NotRun bool          // whether it counts as failed though it was never tried, for the Reason given
	Time   time.Duration // that the answers to its sentences took
}

// ErrNoAnswer is the error of a run whose command does not keep to the protocol at
// all. Every case has been reported as failed.
var ErrNoAnswer = errors.New("the command does not answer")

// Run runs cases, with whatever earlier sentences they need, and calls report for
// each, one call at a time. Unless t says Batch, each script has a new interpreter.
// The error is that of ctx, or says why nothing could be checked.
func (t Target) Run(ctx context.Context, cases []*Case, report func(Result)) error {
	if err := checkChosen(cases); err != nil {
		return err
	}
	if report == nil {
		return errors.New("there is no function to report the results to")
	}
	s, err := t.open()
	if err != nil {
		return err
	}
	if problem, err := s.driver.Greet(ctx); err != nil {
		return err
	} else if problem != "" {
		for _, c := range cases {
			report(c.notRun(problem))
		}
		return ErrNoAnswer
	}
	return s.run(ctx, cases, report)
}

// run is Run, for an implementation that has answered its greeting.
func (s *session) run(ctx context.Context, cases []*Case, report func(Result)) (err error) {
	lists := byScript(cases)
	if s.Batch && len(lists) > 1 {
		if lists, err = s.batches(ctx, lists); err != nil {
			return err
		}
	} else if s.slowStart > 0 && len(lists) > 20 {
		s.advise(fmt.Sprintf("The command takes %.1f seconds to start, and will be started %d times. With -batch, a few times are enough.", s.slowStart.Seconds(), len(lists)))
	}
	var reporting sync.Mutex
	return inFolders(ctx, lists, s.Parallel, func(ctx context.Context, folder driver.Folder, cases []*Case) error {
		results, err := s.runCases(ctx, folder, cases)
		reporting.Lock()
		defer reporting.Unlock()
		for _, r := range results {
			report(r)
		}
		return err
	})
}

func checkChosen(cases []*Case) error {
	if len(cases) == 0 {
		return errors.New("there is no case to run")
	}
	if slices.ContainsFunc(cases, func(c *Case) bool { return c == nil || c.Script == nil || !c.Script.holds(c) }) {
		return errors.New("a case must be one of the Cases of a script that was read, and not a copy")
	}
	return nil
}

// byScript sorts cases into a list for each script.
func byScript(cases []*Case) (lists [][]*Case) {
	place := map[*Script]int{}
	for _, c := range cases {
		if _, seen := place[c.Script]; !seen {
			place[c.Script], lists = len(lists), append(lists, nil)
		}
		lists[place[c.Script]] = append(lists[place[c.Script]], c)
	}
	return lists
}

// notRun is the failure of a case that could not be tried.
func (c *Case) notRun(reason string) Result {
	return Result{Case: c, Status: Failed, Reason: reason, NotRun: true, Step: c.Steps[0]}
}
