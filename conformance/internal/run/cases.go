package run

import (
	"context"
	"fmt"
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
		if verdicts[c] = (Result{Case: c, Status: Skipped, Reason: s.whySkip(c, rules)}); verdicts[c].Reason == "" {
			toSend = append(toSend, c)
		}
	}
	checked, err := s.check(ctx, folder, slices.DeleteFunc(script.WithEarlier(toSend), func(c *script.Case) bool { return s.barring(c, rules) != nil }))
	for _, c := range toSend {
		r, isFinished := checked[c]
		if r.Status == Failed && r.Reason == "" && rules[c] != nil {
			r.Status, r.Reason, r.NotRun = Skipped, rules[c].String(), false
		} else if r.NotRun && r.Reason == "" {
			r.Reason = "not run, since a setup failed"
		}
		if verdicts[c] = r; !isFinished {
			delete(verdicts, c)
		}
	}
	for _, c := range blocks {
		if r, isChosen := verdicts[c]; isChosen {
			results = append(results, r)
		}
	}
	return results, err
}

// whySkip returns the reason not to send a case, or "".
func (s *Session) whySkip(c *script.Case, rules map[*script.Case]*dialect.Rule) string {
	if c.ReferenceOnly() && !s.IsReference && !s.Strict {
		return "binds only the reference"
	} else if rule := s.barring(c, rules); rule != nil {
		return rule.String()
	}
	return ""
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

// rulesFor returns the rule of the profile, if any, under which each case falls.
func (s *Session) rulesFor(ctx context.Context, folder driver.Folder, blocks []*script.Case) (map[*script.Case]*dialect.Rule, error) {
	if len(s.Dialect.Rules) == 0 && !s.Dialect.Today {
		return nil, nil
	}
	rules, sieve := map[*script.Case]*dialect.Rule{}, dialect.NewSieve(&s.Dialect)
	_, refusals := s.Dialect.Spell(sentencesOf(blocks))
	for i, c := range blocks {
		for _, step := range c.Steps {
			rules[c] = dialect.Stronger(rules[c], sieve.OfText(c.Name, c.Features, step.Sentence, dialect.ErrorClass(step.Output)))
		}
		rules[c] = dialect.Stronger(rules[c], refusals[i])
	}
	return rules, watch(ctx, folder, blocks, s.Timeout, func(c *script.Case, a interp.Application) {
		if rules[c] == nil || !rules[c].Lacks {
			rules[c] = dialect.Stronger(rules[c], sieve.OfApplication(a))
		}
	})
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

// check runs cases and setups in order, and returns the result of each. If ctx ends,
// it returns those that have finished.
func (s *Session) check(ctx context.Context, folder driver.Folder, blocks []*script.Case) (map[*script.Case]Result, error) {
	sent, replies, err := s.send(ctx, folder, blocks)
	results, sentFor := map[*script.Case]Result{}, map[*script.Case][]string{}
	var spoilers []*script.Case // the setups that failed, and whatever was not implemented
	for i, c := range blocks {
		earlier := c.DependsOn()
		spoiler := slices.IndexFunc(spoilers, func(b *script.Case) bool {
			return b.Script == c.Script && (slices.Contains(earlier, b) && b.Assigns() || b.IsSetup() && results[b].Status == Failed && !b.IsNeeded())
		})
		var r Result
		switch sentFor[c] = sent[i]; {
		case err != nil && replies[i] == nil:
			continue
		case spoiler >= 0:
			r = results[spoilers[spoiler]]
			r.Case, r.Time, r.NotRun = c, 0, r.Status == Failed
		case replies[i] == nil:
			r = notRun(c, fmt.Sprintf("not run, since %d sentences of its script took too long", mostHangs))
		default:
			var before []string
			for _, block := range earlier {
				before = append(before, sentFor[block]...)
			}
			if r = s.verdict(c, before, sent[i], replies[i]); c.IsSetup() && r.Status == Failed || r.Status == Skipped {
				spoilers = append(spoilers, c)
			}
		}
		results[c] = r
	}
	return results, err
}

// mostHangs is how many sentences of one script may run out of time before the
// rest of it is given up.
const mostHangs = 3

// send returns the sentences of each block as sent, and the reply to them. When a
// block gets no answer, those after it run on a new interpreter without it.
func (s *Session) send(ctx context.Context, folder driver.Folder, blocks []*script.Case) (sent [][]string, replies []*driver.Reply, err error) {
	index := map[*script.Case]int{}
	for i, c := range blocks {
		index[c] = i
	}
	sent, _ = s.Dialect.Spell(sentencesOf(blocks))
	unanswered, hangs, givenUp, reached := map[*script.Case]bool{}, map[*script.Script]int{}, map[*script.Script]bool{}, 0
	replies, err = driver.SendGroups(ctx, s.Driver, folder, sent, func(failed int, r driver.Reply) (next []int) {
		c := blocks[failed]
		if unanswered[c], reached = true, max(reached, failed+1); r.Hung {
			hangs[c.Script]++
		}
		givenUp[c.Script] = c.IsSetup() && !c.IsNeeded() && failed+1 == reached || hangs[c.Script] == mostHangs
		rest := slices.DeleteFunc(slices.Clone(blocks[reached:]), func(c *script.Case) bool { return givenUp[c.Script] })
		for _, c := range script.WithEarlier(rest) {
			if i, isSent := index[c]; isSent && !unanswered[c] {
				next = append(next, i)
			}
		}
		return next
	})
	return sent, replies, err
}

// Unwritten is the reason for a case to which the answer means "not implemented".
const Unwritten = "not implemented"

// verdict compares the reply to a case with what the case expects.
func (s *Session) verdict(c *script.Case, before, sent []string, reply *driver.Reply) Result {
	r := Result{Case: c, Status: Passed, Before: slices.Concat(before, sent)}
	wrong := func(i int, got []string, problem string) {
		r.Status, r.Reason, r.Step, r.Before, r.Sent, r.Got = Failed, problem, c.Steps[i], slices.Concat(before, sent[:i]), sent[i], got
		if r.Class = s.Dialect.Class(got); s.Dialect.SaysUnwritten(slices.Concat(got, dialect.Lines(problem))) && !reply.Hung {
			r.Status, r.Reason = Skipped, Unwritten
		}
	}
	for i, got := range reply.Outputs {
		if r.Time += reply.Times[i]; r.Status == Passed && (s.Dialect.SaysUnwritten(got) && !dialect.Same(c.Steps[i].Output, got) || !s.Agrees(c.Steps[i], got)) {
			if wrong(i, got, ""); r.Status == Failed {
				s.AdviseOnErrors(c.Steps[i], got, reply.Stderr)
			}
		}
	}
	if reply.Problem != "" && r.Status != Skipped {
		wrong(len(reply.Outputs), reply.Unfinished, reply.Problem)
	}
	return r
}

// AdviseOnErrors looks at a wrong answer for an error that was reported in another way.
func (s *Session) AdviseOnErrors(step script.Step, got []string, stderr string) {
	switch class := dialect.ErrorClass(step.Output); {
	case class == "":
	case len(got) == 0 && dialect.SaysError(stderr):
		s.advise("Errors seem to go to standard error. Print the class, such as \"length error\", on standard output,\n" +
			"or give -profile a file with the line: output stdout stderr")
	case len(got) > 0 && dialect.SaysError(got[0]) && s.Dialect.Class(got) == "":
		s.advise("An error must start with its class, such as \"length error\". Until yours do, use -any-error.")
	}
}
