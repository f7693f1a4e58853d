package report

import (
	"context"
	"regexp"
	"slices"
	"sort"
	"strings"
	"time"

	"example.org/j90/conformance"
)

// The bounds on trying failures again.
const (
	mostRetries   = 400              // runs of one failure alone
	mostHangs     = 2                // among them, for each costs a timeout
	mostSpoilers  = 10               // searches for an earlier case to blame
	leastPatience = 20 * time.Second // or else as long as the first run took
)

// retrier tries failures again, each on a new interpreter, as their rerun commands would.
type retrier struct {
	Run
	*Report
	ctx      context.Context
	deadline time.Time
	alone    map[*Case]bool // those that are known to fail alone
	searches int
}

// retry tries the failures alone, those that lead a bug first, for as long as the bounds allow. One
// that then passes is put down to an earlier case. One that is not tried is rerun with all before it.
func (run Run) retry(ctx context.Context, r *Report) {
	run.Target.Advise = nil
	t := &retrier{run, r, ctx, time.Now().Add(max(leastPatience, time.Duration(r.Seconds*float64(time.Second)))), map[*Case]bool{}, 0}
	var queue []*Case
	for _, b := range r.Bugs {
		queue = append(queue, b.cases[0])
	}
	hangs := 0
	queue = slices.DeleteFunc(slices.Concat(queue, slices.DeleteFunc(slices.Clone(r.failed), func(c *Case) bool { return slices.Contains(queue, c) })), func(c *Case) bool {
		if t.alone[c] = len(t.sentBefore(c)) == 0 || c.NotRun; hasHung(&c.result) && !t.alone[c] {
			hangs++
			return hangs > mostHangs
		}
		return t.alone[c]
	})
	for queue = queue[:min(len(queue), mostRetries)]; len(queue) > 0 && t.hasTime(); {
		var round []*conformance.Case // of different scripts, which so get an interpreter each
		queue = slices.DeleteFunc(queue, func(c *Case) bool {
			isNew := len(round) < 40 && !slices.ContainsFunc(round, func(other *conformance.Case) bool { return other.Script == c.result.Case.Script })
			if isNew {
				round = append(round, c.result.Case)
			}
			return isNew
		})
		for _, result := range t.try(false, round...) {
			if c := r.caseOf[result.Case]; result.Status == conformance.Failed {
				t.alone[c] = true
			} else {
				t.findSpoiler(c)
			}
		}
	}
	for _, c := range r.failed {
		if !t.alone[c] && c.SpoiledBy == "" {
			c.Rerun = t.rerunWith(t.sentBefore(c), c)
		}
	}
}

func (t *retrier) hasTime() bool { return t.ctx.Err() == nil && time.Now().Before(t.deadline) }

// try runs some cases, and returns their results in order, or none if it cannot.
func (t *retrier) try(batch bool, cases ...*conformance.Case) []conformance.Result {
	target, results := t.Target, make([]conformance.Result, len(cases))
	target.Batch = batch
	if target.Run(t.ctx, cases, func(r conformance.Result) { results[slices.Index(cases, r.Case)] = r }) != nil {
		return nil
	}
	return results
}

// sentBefore returns the chosen cases that may have run on the interpreter of c before it did.
func (t *retrier) sentBefore(c *Case) (before []*conformance.Case) {
	for _, other := range t.Cases[:slices.Index(t.Cases, c)] {
		if other.result.Before != nil || other.result.Sent != "" {
			if other.result.Case.Script == c.result.Case.Script || t.Target.Batch {
				before = append(before, other.result.Case)
			}
		}
	}
	return before
}

// findSpoiler seeks the last earlier case from which c, which passes alone, still fails.
func (t *retrier) findSpoiler(c *Case) {
	c.PassesAlone = true
	if t.searches++; t.searches > mostSpoilers {
		return
	}
	before := t.sentBefore(c)
	failsAfter := func(some []*conformance.Case) bool {
		results := t.try(t.Target.Batch, append(slices.Clone(some), c.result.Case)...)
		return results != nil && results[len(some)].Status == conformance.Failed
	}
	first := sort.Search(len(before), func(i int) bool { return !failsAfter(before[i:]) }) - 1
	if first < 0 {
		return
	}
	spoilers := before[first : first+1]
	if !failsAfter(spoilers) { // it takes those after it too
		spoilers = before[first:]
	}
	spoiler := t.caseOf[before[first]]
	c.SpoiledBy, c.Rerun, c.spoiler = spoiler.Name, t.rerunWith(spoilers, c), spoiler.sentences()
}

// rerunWith returns the command that runs c after some other cases.
func (t *retrier) rerunWith(before []*conformance.Case, c *Case) string {
	var groups []string
	names := map[*conformance.Script][]string{}
	cases := append(slices.Clone(before), c.result.Case)
	for _, own := range cases {
		names[own.Script] = append(names[own.Script], exactly(strings.TrimPrefix(own.Name, own.Script.Name+"/")))
	}
	for _, own := range cases {
		s := own.Script
		if names[s] == nil {
			continue
		} else if len(names[s]) > 10 && !slices.ContainsFunc(s.Cases, func(other *conformance.Case) bool { return t.caseOf[other] == nil }) {
			names[s] = []string{".*"} // the whole script was chosen, and what comes after c does no harm
		}
		groups, names[s] = append(groups, exactly(s.Name)+"/("+strings.Join(names[s], "|")+")"), nil
	}
	pattern := "^" + strings.Join(groups, "$|^") + "$"
	if t.Target.Batch {
		return t.Command.Line(t.Target, "conform", "-batch", "-run", pattern)
	}
	return t.Command.rerun(t.Target, c.result.Case, pattern)
}

func exactly(name string) string { return regexp.QuoteMeta(string([]rune(name))) }

func hasHung(r *conformance.Result) bool { return r.Outcome == conformance.Hung }
