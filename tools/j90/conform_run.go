package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"sync"
	"syscall"
	"time"

	"example.org/j90/conformance"
)

func interruptible() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
}

// suiteRun is a run of the chosen cases.
type suiteRun struct {
	cases       []*conformance.Case
	known       knownFailures
	maxFailures int // that are not known; 0 for no limit

	results []conformance.Result // in the order of the cases
	advice  []string
	took    time.Duration
}

var errEnough = errors.New("enough failures")

// on runs the cases, and shows progress. It keeps the results that it got before any error.
func (run *suiteRun) on(target conformance.Target) error {
	order := slices.Clone(run.cases)
	if run.maxFailures > 0 { // so that the failures found are simple ones
		all, err := findNeeds(order)
		if err != nil {
			return err
		}
		slices.SortFunc(order, all.compare)
	}
	interrupted, stop := interruptible()
	defer stop()
	ctx, cancel := context.WithCancelCause(interrupted)
	defer cancel(nil)

	var counting sync.Mutex
	results, progress, failed, start := map[*conformance.Case]conformance.Result{}, newProgress(), 0, time.Now()
	target.Advise = func(advice string) {
		counting.Lock()
		defer counting.Unlock()
		if run.advice = append(run.advice, advice); len(results) == 0 || !progress.onTerminal {
			progress.clear()
			fmt.Fprintln(os.Stderr, advice)
		}
	}
	stopTicking := every(100*time.Millisecond, func() {
		counting.Lock()
		defer counting.Unlock()
		progress.show("%d of %d cases, %d failed", len(results), len(order), failed)
	})
	err := target.Run(ctx, order, func(r conformance.Result) {
		counting.Lock()
		defer counting.Unlock()
		if context.Cause(ctx) == errEnough && !r.NotRun {
			return
		}
		if results[r.Case] = r; r.Status == conformance.Failed && !run.known.lists(r.Case.Name) {
			if failed++; failed == run.maxFailures {
				cancel(errEnough)
			}
		}
	})
	stopTicking()
	progress.clear()
	run.took = time.Since(start)
	isCutShort := context.Cause(ctx) == errEnough && !errors.Is(err, conformance.ErrNoAnswer)
	for _, c := range run.cases {
		if r, ok := results[c]; ok {
			run.results = append(run.results, r)
		} else if isCutShort {
			run.results = append(run.results, conformance.Result{Case: c, Status: conformance.Skipped, NotRun: true, Reason: "not run, since -max-failures ended the run"})
		}
	}
	if isCutShort {
		err = nil
	}
	return cmp.Or(interrupted.Err(), err)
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
