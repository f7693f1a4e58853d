package run

import (
	"context"
	"slices"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// RunIn runs cases on one interpreter, and returns their results in the order of
// their scripts. If ctx ends, it returns those that have finished.
func (s *Session) RunIn(ctx context.Context, folder driver.Folder, chosen []*script.Case) (results []Result, err error) {
	blocks := script.WithEarlier(chosen)
	rules, err := s.rulesFor(ctx, folder, blocks)
	if err != nil {
		return nil, err
	}
	verdicts := map[*script.Case]Result{}
	var toSend []*script.Case
	for _, c := range chosen {
		if c.Script.HasChecks {
			s.advise(c.Script.Path + ": only its transcript is run here; testscript runs its other commands too.")
		}
		if r, isWithheld := s.withheld(c, rules); isWithheld {
			verdicts[c] = r
		} else {
			toSend = append(toSend, c)
		}
	}

	isBarred := func(c *script.Case) bool { return s.barring(c, rules) != nil }
	checked, err := s.check(ctx, folder, slices.DeleteFunc(script.WithEarlier(toSend), isBarred))
	for _, c := range toSend {
		if r, isFinished := checked[c]; isFinished {
			verdicts[c] = underRule(r, rules[c])
		}
	}
	for _, c := range blocks {
		if r, isChosen := verdicts[c]; isChosen {
			results = append(results, r)
		}
	}
	return results, err
}

// underRule returns the result of a case that falls under a rule, or under none. A rule excuses
// a wrong answer, but not a crash or a hang.
func underRule(r Result, rule *dialect.Rule) Result {
	switch isWrong := r.Status == Failed && r.Outcome == driver.Answered; {
	case isWrong && rule != nil:
		r.Status = Skipped
		r.Reason = rule.String()
		r.NotRun = false
	case isWrong && r.NotRun:
		r.Reason = "not run, since a setup failed"
	}
	return r
}

// withheld returns the result of a case that is not to be sent.
func (s *Session) withheld(c *script.Case, rules map[*script.Case]*dialect.Rule) (_ Result, isWithheld bool) {
	r := Result{Case: c, Status: Skipped, Outcome: driver.NotSent}
	if c.ReferenceOnly() && !s.IsReference && !s.Strict {
		r.Reason = "binds only the reference"
		return r, true
	}
	rule := s.barring(c, rules)
	if rule == nil {
		return Result{}, false
	}
	r.Reason = rule.String()
	r.Lacks = rule.Lacking(s.Dialect.Today)
	return r, true
}

// barring returns the rule, if any, that keeps a case or a setup from being sent: its own, or
// that of one on which it depends. In today's spelling, whatever has changed is not sent.
func (s *Session) barring(c *script.Case, rules map[*script.Case]*dialect.Rule) *dialect.Rule {
	if len(rules) == 0 {
		return nil
	}
	for _, block := range append([]*script.Case{c}, c.DependsOn()...) {
		if rule := rules[block]; rule != nil && (rule.Lacks || s.Dialect.Today) && (block == c || block.Assigns()) {
			return rule
		}
	}
	return nil
}

func sentencesOf(blocks []*script.Case) (sentences [][]string) {
	for _, c := range blocks {
		sentences = append(sentences, c.Sentences())
	}
	return sentences
}

// watch runs cases and setups on the reference, and tells see of each verb that they apply.
func watch(ctx context.Context, folder driver.Folder, blocks []*script.Case, timeout time.Duration, see func(*script.Case, interp.Application)) error {
	var owners []*script.Case
	var sentences []string
	for _, c := range blocks {
		for _, step := range c.Steps {
			owners, sentences = append(owners, c), append(sentences, step.Sentence)
		}
	}
	return driver.Watch(ctx, folder, sentences, timeout, func(i int, a interp.Application) { see(owners[i], a) })
}
