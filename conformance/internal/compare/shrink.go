package compare

import (
	"context"
	"slices"
	"sync"
	"time"

	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/run"
)

// Findings are shrunk a few at a time, the smallest first, so that the causes found
// in each round spare the next much of its work.
const (
	firstRound  = 5   // each later one is as large as all before it
	mostShrunk  = 160 // the rest are only counted
	shrinkHangs = 8   // after so many, a round ends at its first
)

// diagnose shrinks findings for as long as ctx lasts, and groups them.
func (k comparer) diagnose(ctx context.Context, e evidence) (groups []*group, err error) {
	s := &shrinking{comparer: k, verdicts: map[string]*finding{}, nearby: map[string][]*generate.Phrase{}}
	k.setTimeout(min(k.Timeout, max(k.Timeout/10, time.Second))) // a wrong implementation may loop on many of these
	defer k.setTimeout(k.Timeout)
	pending := slices.SortedStableFunc(slices.Values(e.findings), bySize)
	var shrunk []finding
	isSpared := func(f finding) bool { return e.blame(f, groups) != nil }
	for len(shrunk) < mostShrunk && err == nil {
		var round []finding
		pending = slices.DeleteFunc(pending, func(f finding) bool {
			isTaken := len(round) < max(len(shrunk), firstRound) && !isSpared(f)
			if isTaken {
				round = append(round, f)
			}
			return isTaken
		})
		if round == nil {
			break
		}
		e.countShed(round, 1)
		err = s.shrinkAll(ctx, round)
		e.countShed(round, -1)
		shrunk = append(shrunk, round...)
		groups = e.groups(shrunk)
	}
	for _, f := range pending {
		if g := e.blame(f, groups); g != nil {
			g.unshrunk++
		}
	}
	return groups, err
}

// setTimeout changes the longest wait for a sentence. Nothing may be running.
func (k comparer) setTimeout(timeout time.Duration) {
	switch d := k.Driver.(type) {
	case *driver.Command:
		d.Timeout = timeout
	case driver.Function:
		d.Timeout = timeout
		k.Driver = d
	}
}

// shrinking remembers what has been tried, by the key of each program.
type shrinking struct {
	comparer
	verdicts map[string]*finding // nil unless it disagrees
	nearby   map[string][]*generate.Phrase
	hangs    int
}

// shrinkAll shrinks the wrong answers together, and each finding with no answer
// alone, since the first like program that gets none ends a run.
func (s *shrinking) shrinkAll(ctx context.Context, findings []finding) error {
	slices.SortStableFunc(findings, func(a, b finding) int { return min(len(a.Problem), 1) - min(len(b.Problem), 1) })
	answered := len(findings)
	for answered > 0 && findings[answered-1].Problem != "" {
		answered--
	}
	err := s.shrink(ctx, findings[:answered], patience{silences: 10, hangs: 1})
	for i := answered; i < len(findings) && err == nil; i++ {
		if !findings[i].hung || s.hangs < shrinkHangs {
			err = s.shrink(ctx, findings[i:i+1], patience{})
		}
	}
	return err
}

// shrink moves each finding to the smallest program nearby that also disagrees,
// until there is none. All move in step, so that few interpreters are started.
func (s *shrinking) shrink(ctx context.Context, findings []finding, left patience) error {
	for moved := true; moved && ctx.Err() == nil; {
		var untried []*generate.Phrase
		queued := map[string]bool{}
		for _, f := range findings {
			key := f.phrase.Key()
			if _, known := s.nearby[key]; !known && ctx.Err() == nil {
				s.nearby[key] = generate.Smaller(ctx, f.phrase)
			}
			for _, p := range s.nearby[key] {
				if verdict, tried := s.verdicts[p.Key()]; f.mayBecome(verdict) {
					break
				} else if !tried && !queued[p.Key()] && len(untried) < mostTried*len(findings) {
					queued[p.Key()], untried = true, append(untried, p)
				}
			}
		}
		hangs := s.hangs
		if err := s.try(ctx, untried, left); err != nil {
			return err
		}
		moved = len(untried) > 0
		for i, f := range findings {
			for _, p := range s.nearby[f.phrase.Key()] {
				if verdict := s.verdicts[p.Key()]; f.mayBecome(verdict) {
					findings[i], moved = *verdict, true
					findings[i].history = f.history
					break
				}
			}
		}
		if s.hangs > max(hangs, shrinkHangs) {
			break
		}
	}
	return ctx.Err()
}

// mostTried is how many programs are tried at a step, for each finding.
const mostTried = 100

// mayBecome reports whether a smaller finding goes wrong in the same way as f.
func (f finding) mayBecome(smaller *finding) bool {
	return smaller != nil && smaller.wantsError() == f.wantsError() && smaller.isOfDisplay() == f.isOfDisplay() && (smaller.Problem == "") == (f.Problem == "")
}

// try gives a verdict on each of the phrases that it gets through.
func (s *shrinking) try(ctx context.Context, phrases []*generate.Phrase, left patience) error {
	batches := slices.Collect(slices.Chunk(phrases, batchSize))
	var adding sync.Mutex
	return run.InParallel(ctx, len(batches), s.Parallel, func(ctx context.Context, batch int) error {
		var programs []program
		var settled []*generate.Phrase
		oracle := s.newOracle()
		for _, phrase := range batches[batch] {
			if p, _, err := oracle.prepare(ctx, phrase); err != nil {
				return err
			} else if p.steps != nil {
				programs = append(programs, p)
			} else {
				settled = append(settled, phrase)
			}
		}
		found, checked, err := s.check(ctx, programs, left)
		for _, p := range programs[:checked] {
			settled = append(settled, p.phrase)
		}
		adding.Lock()
		defer adding.Unlock()
		for _, phrase := range settled {
			s.verdicts[phrase.Key()] = nil
		}
		for _, f := range found {
			if s.verdicts[f.phrase.Key()] = &f; f.hung {
				s.hangs++
			}
		}
		return err
	})
}
