package compare

import (
	"context"
	"slices"
	"sync"

	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/run"
)

// shrinkHangs is how many programs may hang, before shrinking ends at the first that does.
const shrinkHangs = 8

// shrinking remembers what has been tried, by the key of each program.
type shrinking struct {
	comparer
	verdicts map[string]*finding // nil unless it disagrees
	nearby   map[string][]*generate.Phrase
	hangs    int
}

// shrinkAll shrinks findings in place: the wrong answers together, and each finding with no
// answer alone, since the first like program that gets none ends a run.
func (k comparer) shrinkAll(ctx context.Context, findings []finding) error {
	restore := k.Hurry() // a wrong implementation may loop on many of these
	defer restore()
	s := &shrinking{comparer: k, verdicts: map[string]*finding{}, nearby: map[string][]*generate.Phrase{}}
	var answered, silent []*finding
	for i, f := range findings {
		if f.outcome == driver.Answered {
			answered = append(answered, &findings[i])
		} else {
			silent = append(silent, &findings[i])
		}
	}

	if err := s.shrink(ctx, answered, patience{silences: 10, hangs: 1}); err != nil {
		return err
	}
	for _, f := range silent {
		if f.outcome == driver.Hung && s.hangs >= shrinkHangs {
			continue
		}
		if err := s.shrink(ctx, []*finding{f}, patience{}); err != nil {
			return err
		}
	}
	return nil
}

// shrink moves each finding to the smallest program nearby that also disagrees,
// until there is none. All move in step, so that few interpreters are started.
func (s *shrinking) shrink(ctx context.Context, findings []*finding, left patience) error {
	for ctx.Err() == nil {
		untried := s.untried(ctx, findings)
		hangs := s.hangs
		if err := s.try(ctx, untried, left); err != nil {
			return err
		}
		moved := false
		for _, f := range findings {
			if smaller := s.smaller(*f); smaller != nil {
				*f = *smaller
				moved = true
			}
		}
		if !moved && len(untried) == 0 || s.hangs > max(hangs, shrinkHangs) {
			break
		}
	}
	return ctx.Err()
}

// untried returns the programs near each finding that have no verdict, and are smaller than any that it may become.
func (s *shrinking) untried(ctx context.Context, findings []*finding) (phrases []*generate.Phrase) {
	isQueued := map[string]bool{}
	for _, f := range findings {
		key := f.phrase.Key()
		if _, isKnown := s.nearby[key]; !isKnown && ctx.Err() == nil {
			s.nearby[key] = generate.Smaller(ctx, f.phrase)
		}
		for _, p := range s.nearby[key] {
			verdict, isTried := s.verdicts[p.Key()]
			if f.mayBecome(verdict) {
				break
			}
			if !isTried && !isQueued[p.Key()] && len(phrases) < mostTried*len(findings) {
				isQueued[p.Key()] = true
				phrases = append(phrases, p)
			}
		}
	}
	return phrases
}

// smaller returns the smallest finding nearby that f may become, or nil.
func (s *shrinking) smaller(f finding) *finding {
	for _, p := range s.nearby[f.phrase.Key()] {
		if verdict := s.verdicts[p.Key()]; f.mayBecome(verdict) {
			return verdict
		}
	}
	return nil
}

// mostStarts is how many programs shrinkAlone may try.
const mostStarts = 1000

// shrinkAlone shrinks a program that leaves something behind, and so tries each on a
// new interpreter. It returns nil if the program does not disagree.
func (k comparer) shrinkAlone(ctx context.Context, phrase *generate.Phrase) (smallest *finding) {
	oracle := k.newOracle()
	phrases := []*generate.Phrase{phrase}
	for starts := 0; len(phrases) > 0 && starts < mostStarts && ctx.Err() == nil; {
		p, _, _ := oracle.prepare(ctx, phrases[0])
		phrases = phrases[1:]
		if p.steps == nil {
			continue
		}
		starts++
		if found, _ := k.checkOne(ctx, p); found != nil {
			smallest = found
			phrases = generate.Smaller(ctx, p.phrase)
		}
	}
	return smallest
}

// mostTried is how many programs are tried at a step, for each finding.
const mostTried = 100

// mayBecome reports whether a smaller finding goes wrong in the same way as f.
func (f finding) mayBecome(smaller *finding) bool {
	return smaller != nil && smaller.wantsError() == f.wantsError() && smaller.isOfDisplay() == f.isOfDisplay() && smaller.outcome == f.outcome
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
			s.verdicts[f.phrase.Key()] = &f
			if f.outcome == driver.Hung {
				s.hangs++
			}
		}
		return err
	})
}
