package report

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"example.org/j90/conformance"
)

// Run says what to check. Only Target is needed: the rest then give the whole suite.
type Run struct {
	Target      conformance.Target
	Scripts     []*conformance.Script // if nil, the suite
	Choice      Choice
	Known       Known // whose failures count as skipped
	MaxFailures int   // that are not known, after which it stops; 0 for no limit
	Command     Command

	// FindHelped sets NeedsHelpers in each Case. It sends again, without the profile's helpers, the cases that passed with them.
	FindHelped bool

	// Progress, if set, is called ten times a second, and never at once with Target.Advise.
	Progress func(done, total, failed int)
}

// Check runs the chosen cases, and finds what is to blame for their failures. If ctx
// ends, it returns that error, with a report in which the unfinished cases count as skipped.
func (run Run) Check(ctx context.Context) (_ *Report, err error) {
	if run.Scripts == nil {
		run.Scripts, err = run.Target.Profile.Suite()
		if err != nil {
			return nil, err
		}
	}
	cases, err := run.Choice.Of(context.WithoutCancel(ctx), run.Scripts)
	if err != nil {
		return nil, err
	}
	r := &Report{scripts: run.Scripts, profile: run.Target.Profile}
	known := run.Known.against(run.Scripts)
	stopped := run.gather(ctx, cases, known, r)
	if errors.Is(stopped, conformance.ErrNoAnswer) {
		stopped = nil
		r.NoAnswer = r.results[0].Reason
		known = listing{} // no failure is worth excusing
	} else if stopped != nil && len(r.results) == 0 {
		return nil, stopped
	}

	var results []conformance.Result
	for _, result := range r.results {
		results = append(results, known.judge(result))
	}
	r.Stale = known.complaints(r.results)
	if advice := known.advice(r.profile); advice != "" {
		r.Advice = append(r.Advice, advice)
	}
	var all needs
	hasFailures := r.NoAnswer == "" && slices.ContainsFunc(results, func(r conformance.Result) bool { return r.Status == conformance.Failed })
	if hasFailures || speaksToday(r.profile) {
		all, err = findNeeds(context.WithoutCancel(ctx), cases)
	}
	r.count(results, all)
	for _, c := range r.Cases {
		if c.Sentence != "" {
			c.Rerun = run.rerunAfter(nil, c)
			c.Explain = run.Command.explain(run.Target, c.result)
		}
	}
	run.diagnose(ctx, r)
	r.findBugs()
	r.findNext(all)
	if stopped == nil && run.FindHelped {
		stopped = run.findHelped(ctx, r)
	}
	if stopped == nil {
		r.onward = run.onward(r)
	}
	return r, errors.Join(err, stopped)
}

var errEnough = errors.New("enough failures")

// gather gives r the results of the cases in their order, those that it got before any error too.
func (run Run) gather(outer context.Context, cases []*conformance.Case, known listing, r *Report) error {
	order := slices.Clone(cases)
	if run.MaxFailures > 0 { // so that the failures found are simple ones
		all, err := findNeeds(context.WithoutCancel(outer), order)
		if err != nil {
			return err
		}
		slices.SortFunc(order, all.compare)
	}
	ctx, cancel := context.WithCancelCause(outer)
	defer cancel(nil)

	var counting sync.Mutex
	results := map[*conformance.Case]conformance.Result{}
	failed := 0
	start := time.Now()
	target := run.Target
	target.Advise = func(advice string) {
		counting.Lock()
		defer counting.Unlock()
		r.Advice = append(r.Advice, advice)
		if run.Target.Advise != nil {
			run.Target.Advise(advice)
		}
	}
	stopTicking := every(100*time.Millisecond, func() {
		counting.Lock()
		defer counting.Unlock()
		if run.Progress != nil {
			run.Progress(len(results), len(order), failed)
		}
	})
	err := target.Run(ctx, order, func(result conformance.Result) {
		counting.Lock()
		defer counting.Unlock()
		if context.Cause(ctx) == errEnough && !result.NotRun {
			return
		}
		results[result.Case] = result
		if known.judge(result).Status == conformance.Failed {
			failed++
			if failed == run.MaxFailures {
				cancel(errEnough)
			}
		}
	})
	stopTicking()
	r.Seconds = seconds(time.Since(start))

	isCutShort := context.Cause(ctx) == errEnough && !errors.Is(err, conformance.ErrNoAnswer)
	for _, c := range cases {
		if result, ok := results[c]; ok {
			r.results = append(r.results, result)
		} else if isCutShort {
			r.results = append(r.results, notRun(c, "not run, since -max-failures ended the run"))
		} else if outer.Err() != nil {
			r.results = append(r.results, notRun(c, "not run, since the run was interrupted"))
		}
	}
	if isCutShort {
		err = nil
	}
	return cmp.Or(outer.Err(), err)
}

func notRun(c *conformance.Case, reason string) conformance.Result {
	return conformance.Result{Case: c, Status: conformance.Skipped, Outcome: conformance.NotSent, NotRun: true, Reason: reason}
}

// every calls f at each interval, until stop has returned.
func every(interval time.Duration, f func()) (stop func()) {
	done, ticks := make(chan struct{}), time.Tick(interval)
	go func() {
		for {
			select {
			case <-ticks:
				f()
			case <-done:
				return
			}
		}
	}()
	return func() { done <- struct{}{} }
}
