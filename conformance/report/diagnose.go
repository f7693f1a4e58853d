package report

import (
	"context"
	"fmt"
	"slices"
	"time"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/blame"
	"example.org/j90/conformance/internal/today"
)

// mostSearches is how many failures that pass alone are traced to earlier cases.
const mostSearches = 10

// diagnose finds the faults of each failure by experiment, and the word of each case that is not implemented.
func (run Run) diagnose(ctx context.Context, r *Report) {
	cases := slices.DeleteFunc(slices.Clone(r.failed), func(c *Case) bool { return c.Sent == "" })
	failures := len(cases)
	for _, c := range r.Cases {
		if c.result.Outcome == conformance.Unimplemented {
			cases = append(cases, c)
		}
	}
	if len(cases) == 0 {
		return
	}
	var results []conformance.Result
	for _, c := range cases {
		results = append(results, c.result)
	}

	took := time.Duration(r.Seconds * float64(time.Second))
	run.Target.Advise = nil
	diagnoses, err := run.Target.Diagnose(ctx, results, took)
	for i, c := range cases {
		if i < failures {
			c.faults = diagnoses[i].Faults
			c.PassesAlone = diagnoses[i].PassesAlone
		} else {
			c.Reason += r.unimplementedWord(diagnoses[i].Faults)
		}
	}

	searching, cancel := blame.WithLimit(ctx, took, blame.LeastTimeouts*run.Target.Timeout)
	defer cancel()
	unexamined, unsearched := run.findHistories(searching, r, cases[:failures])
	switch {
	case err != nil && unexamined > 0:
		r.CutShort = fmt.Sprintf("%s That left %s unexplained.", blame.WhyCutShort(err), count(unexamined, "failure"))
	case unsearched > 0:
		r.CutShort = fmt.Sprintf("The search for earlier cases to blame stopped at its limit, with %s left.", count(unsearched, "failure"))
	case err != nil && failures > 0:
		r.CutShort = blame.WhyCutShort(err) + " Some bugs were not confirmed on a new interpreter."
	}
}

// unimplementedWord returns what to add to the reason "not implemented": the word that got that answer.
func (r *Report) unimplementedWord(faults []conformance.Fault) string {
	for _, f := range faults {
		if blame.Kind(f.Kind) == blame.Missing && f.Meaning != "" {
			if word := today.Of(f.Meaning).Word; word != "" && speaksToday(r.profile) {
				return ": " + word
			}
			return ": " + causeOf(f).need().word
		}
	}
	return ""
}

// findHistories traces the failures that pass alone to earlier cases. A failure that is not known to
// need nothing is rerun with all that came before it. It returns how many it leaves in that way.
func (run Run) findHistories(ctx context.Context, r *Report, failures []*Case) (unexamined, unsearched int) {
	searches := 0
	for _, c := range failures {
		if len(c.faults) > 0 {
			continue
		}
		earlier := run.sentBefore(r, c)
		if len(earlier) > 0 {
			c.Rerun = run.rerunAsItWas(c)
		}
		if !c.PassesAlone {
			unexamined++
			continue
		}
		c.history = passesAlone
		searches++
		if searches <= mostSearches {
			run.findHistory(ctx, c, earlier)
		}
		if c.history == passesAlone {
			unsearched++
		}
	}
	return unexamined, unsearched
}

// sentBefore returns the cases that may have run on the interpreter of c before it did.
func (run Run) sentBefore(r *Report, c *Case) (earlier []*Case) {
	for _, other := range r.Cases[:slices.Index(r.Cases, c)] {
		isOnSameInterpreter := run.Target.Batch || other.result.Case.Script == c.result.Case.Script
		if isOnSameInterpreter && other.result.Outcome != conformance.NotSent {
			earlier = append(earlier, other)
		}
	}
	return earlier
}

// findHistory finds which of the earlier cases c needs, to fail.
func (run Run) findHistory(ctx context.Context, c *Case, earlier []*Case) {
	isWhole := true
	fails := func(first, end int) bool {
		var cases []*conformance.Case
		for _, other := range earlier[first:end] {
			cases = append(cases, other.result.Case)
		}
		failed := false
		err := run.Target.Run(ctx, append(cases, c.result.Case), func(r conformance.Result) {
			failed = failed || r.Case == c.result.Case && r.Status == conformance.Failed
		})
		isWhole = isWhole && err == nil
		return failed
	}
	// It passed with only the setups that it seems to need. A run gives it all that come before it.
	failsAlone := true
	for range blame.Tries {
		failsAlone = failsAlone && fails(0, 0)
	}
	if failsAlone {
		c.PassesAlone = false
		c.history = ""
		c.Rerun = run.rerunAfter(nil, c)
		return
	}

	history, first := blame.Earlier(len(earlier), fails)
	switch {
	case !isWhole:
	case history == blame.SpoiledBy:
		c.history = spoils
		c.SpoiledBy = earlier[first].Name
		c.spoiler = earlier[first].sentences()
		c.Rerun = run.rerunAfter(earlier[first:first+1], c)
	case history == blame.NeedsMany:
		c.history = needsMany
		for _, other := range earlier[first:] {
			c.NeedsEarlier += len(other.sentences())
		}
		c.Rerun = run.rerunAfter(earlier[first:], c)
	default:
		c.history = unsteady
		c.Rerun = ""
	}
}
