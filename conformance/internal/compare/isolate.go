package compare

import (
	"context"
	"slices"
	"sort"

	"example.org/j90/conformance/internal/compare/generate"
)

// The causes of a finding that a new interpreter does not show.
const (
	leftoverCause = "what an earlier sentence left behind"
	chanceCause   = "unknown, for it did not happen again"
)

// isolate looks for the earlier program of its batch that made a finding go wrong.
// It returns the two as one finding, shrunk, or nil if there is no such program.
func (k comparer) isolate(ctx context.Context, f finding) (_ *finding, err error) {
	history, err := f.history(ctx)
	if err != nil {
		return nil, err
	}
	last := history[len(history)-1]
	culprit := sort.Search(len(history), func(start int) bool {
		var found []finding
		if err == nil {
			found, _, err = k.check(ctx, history[start:], patience{})
		}
		return len(found) == 0 || found[len(found)-1].phrase != last.phrase
	}) - 1
	if culprit < 0 || err != nil {
		return nil, err
	}
	phrases := []*generate.Phrase{generate.Join(history[culprit].phrase, last.phrase)}
	var smallest *finding
	oracle := k.newOracle()
	for starts := 0; len(phrases) > 0 && starts < mostIsolated; {
		p, _, err := oracle.prepare(ctx, phrases[0])
		if phrases = phrases[1:]; err != nil {
			return smallest, err
		} else if p.steps == nil {
			continue
		}
		starts++
		if found, err := k.checkOne(ctx, p); err != nil {
			return smallest, err
		} else if found != nil {
			smallest, phrases = found, generate.Smaller(ctx, p.phrase)
		}
	}
	return smallest, nil
}

// mostIsolated is how many programs isolate may try, each on a new interpreter.
const mostIsolated = 1000

// confirm gives each group a first finding that goes wrong on a new interpreter, if it
// can. Those groups whose findings go wrong only after other programs become one.
func (k comparer) confirm(ctx context.Context, groups []*group) (confirmed []*group, err error) {
	others := &group{cause: chanceCause}
	for _, g := range groups {
		f := &g.findings[0]
		if err == nil {
			f, err = k.checkOne(ctx, f.program)
		}
		if f != nil || err != nil {
			confirmed = append(confirmed, g)
		} else {
			others.findings, others.unshrunk = append(others.findings, g.findings...), others.unshrunk+g.unshrunk
		}
	}
	if others.findings == nil {
		return confirmed, err
	}
	slices.SortStableFunc(others.findings, bySize)
	for i := 0; i < min(len(others.findings), 3) && others.cause == chanceCause && err == nil; i++ {
		var f *finding
		if f, err = k.isolate(ctx, others.findings[i]); f != nil {
			others.findings[0], others.cause = *f, leftoverCause
		}
	}
	return append(confirmed, others), err
}
