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
// their scripts.
func (s *Session) RunIn(ctx context.Context, folder driver.Folder, chosen []*script.Case) (results []Result, err error) {
	blocks := script.WithEarlier(chosen)
	rules, err := s.rulesFor(ctx, folder, blocks)
	if err != nil {
		return nil, err
	}
	verdicts := map[*script.Case]Result{}
	var toSend []*script.Case
	for _, c := range chosen {
		if verdicts[c] = (Result{Case: c, Status: Skipped, Reason: s.whySkip(c, rules[c])}); verdicts[c].Reason == "" {
			toSend = append(toSend, c)
		}
	}
	checked, err := s.check(ctx, folder, script.WithEarlier(toSend))
	if err != nil {
		return nil, err
	}
	for _, c := range toSend {
		r := checked[c]
		if r.Status == Failed && r.Reason == "" && rules[c] != nil {
			r.Status, r.Reason, r.NotRun = Skipped, rules[c].String(), false
		} else if r.NotRun && r.Reason == "" {
			r.Reason = "not run, since a setup failed"
		}
		verdicts[c] = r
	}
	for _, c := range blocks {
		if r, isChosen := verdicts[c]; isChosen {
			results = append(results, r)
		}
	}
	return results, nil
}

// whySkip returns the reason not to send a case that falls under a rule, or "".
func (s *Session) whySkip(c *script.Case, rule *dialect.Rule) string {
	switch {
	case c.ReferenceOnly() && !s.IsReference && !s.Strict:
		return "binds only the reference"
	case rule != nil && rule.Lacks:
		return rule.String()
	}
	return ""
}

// rulesFor returns the rule of the profile, if any, under which each case falls.
func (s *Session) rulesFor(ctx context.Context, folder driver.Folder, blocks []*script.Case) (map[*script.Case]*dialect.Rule, error) {
	if len(s.Dialect.Rules) == 0 {
		return nil, nil
	}
	rules, sieve := map[*script.Case]*dialect.Rule{}, dialect.NewSieve(&s.Dialect)
	for _, c := range blocks {
		for _, step := range c.Steps {
			rules[c] = dialect.Stronger(rules[c], sieve.OfText(c.Name, c.Features, step.Sentence, dialect.ErrorClass(step.Output)))
		}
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

// check runs cases and setups in order, and returns the result of each.
func (s *Session) check(ctx context.Context, folder driver.Folder, blocks []*script.Case) (map[*script.Case]Result, error) {
	sent, replies, err := s.send(ctx, folder, blocks)
	if err != nil {
		return nil, err
	}
	results, failedSetups := map[*script.Case]Result{}, map[*script.Script]Result{}
	for i, c := range blocks {
		r, spoiled := failedSetups[c.Script]
		switch {
		case spoiled: // nothing after a failed setup can be trusted
			r.Case, r.Time, r.NotRun = c, 0, true
		case replies[i] == nil:
			r = notRun(c, fmt.Sprintf("not run, since %d sentences of its script took too long", mostHangs))
		default:
			if r = s.verdict(c, sent[i], replies[i]); c.IsSetup() && r.Status == Failed {
				failedSetups[c.Script] = r
			}
		}
		results[c] = r
	}
	return results, nil
}

// mostHangs is how many sentences of one script may run out of time before the
// rest of it is given up.
const mostHangs = 3

// send returns the sentences of each block as sent, and the reply to them. When a
// block gets no answer, those after it run on a new interpreter without it.
func (s *Session) send(ctx context.Context, folder driver.Folder, blocks []*script.Case) (sent [][]string, replies []*driver.Reply, err error) {
	index := map[*script.Case]int{}
	for i, c := range blocks {
		index[c], sent = i, append(sent, s.Dialect.Respell(c.Sentences()))
	}
	unanswered, hangs, givenUp, reached := map[*script.Case]bool{}, map[*script.Script]int{}, map[*script.Script]bool{}, 0
	replies, err = driver.SendGroups(ctx, s.Driver, folder, sent, func(failed int, r driver.Reply) (next []int) {
		c := blocks[failed]
		if unanswered[c], reached = true, max(reached, failed+1); r.Hung {
			hangs[c.Script]++
		}
		givenUp[c.Script] = c.IsSetup() && failed+1 == reached || hangs[c.Script] == mostHangs
		rest := slices.DeleteFunc(slices.Clone(blocks[reached:]), func(c *script.Case) bool { return givenUp[c.Script] })
		for _, c := range script.WithEarlier(rest) {
			if !unanswered[c] {
				next = append(next, index[c])
			}
		}
		return next
	})
	return sent, replies, err
}

// verdict compares the reply to a case with what the case expects.
func (s *Session) verdict(c *script.Case, sent []string, reply *driver.Reply) Result {
	r := Result{Case: c, Status: Passed}
	for i, got := range reply.Outputs {
		if r.Time += reply.Times[i]; r.Status == Passed && !s.Agrees(c.Steps[i], got) {
			r.Status, r.Step, r.Sent, r.Got = Failed, c.Steps[i], sent[i], got
			s.AdviseOnErrors(c.Steps[i], got, reply.Stderr)
		}
	}
	if i := len(reply.Outputs); reply.Problem != "" {
		r.Status, r.Reason, r.Step, r.Sent, r.Got = Failed, reply.Problem, c.Steps[i], sent[i], reply.Unfinished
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
