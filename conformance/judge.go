package conformance

import (
	"context"
	"fmt"
	"os"
	"slices"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/interp"
)

// runScript runs the chosen cases of one script, whose files are in folder.
func (t Target) runScript(ctx context.Context, folder string, chosen []*Case) (results []Result, err error) {
	script := chosen[0].Script
	rules, err := t.rulesFor(ctx, folder, script.withNeeds(chosen))
	if err != nil {
		return nil, err
	}
	chosen = slices.DeleteFunc(slices.Clone(chosen), func(c *Case) bool {
		r := Result{Case: c, Status: Skipped}
		if rule := rules[c]; c.ReferenceOnly() && len(t.Command) > 0 && !t.Strict {
			r.Reason = "binds only the reference"
		} else if rule != nil && rule.Lacks {
			r.Reason = rule.String()
		} else {
			return false
		}
		results = append(results, r)
		return true
	})
	verdicts, err := t.judge(ctx, folder, script.withNeeds(chosen))
	if err != nil {
		return nil, err
	}
	for _, c := range chosen {
		r := verdicts[c]
		if rule := rules[c]; r.Status == Failed && r.Reason == "" && rule != nil {
			r.Status, r.Reason = Skipped, rule.String()
		}
		results = append(results, r)
	}
	slices.SortFunc(results, func(a, b Result) int { return a.Case.Steps[0].Line - b.Case.Steps[0].Line })
	return results, nil
}

// rulesFor returns the rule of the profile, if any, under which each case falls.
// It learns what a case does by watching the reference run it.
func (t Target) rulesFor(ctx context.Context, folder string, blocks []*Case) (map[*Case]*dialect.Rule, error) {
	if len(t.Profile.d.Rules) == 0 {
		return nil, nil
	}
	rules, sieve := map[*Case]*dialect.Rule{}, dialect.NewSieve(&t.Profile.d)
	var owners []*Case
	var sentences []string
	for _, c := range blocks {
		for _, step := range c.Steps {
			owners, sentences = append(owners, c), append(sentences, step.Sentence)
			rules[c] = dialect.Stronger(rules[c], sieve.OfText(c.Name, c.Features, step.Sentence, dialect.ErrorClass(step.Output)))
		}
	}
	err := inCopy(folder, func(folder string) error {
		_, err := t.runReference(ctx, folder, sentences, func(i int, a interp.Application) {
			if c := owners[i]; rules[c] == nil || !rules[c].Lacks {
				rules[c] = dialect.Stronger(rules[c], sieve.OfApplication(a))
			}
		})
		return err
	})
	return rules, err
}

// unanswered is the failure of a case that could not be tried.
func (c *Case) unanswered(reason string) Result {
	return Result{Case: c, Status: Failed, Reason: reason, Step: c.Steps[0], Sent: c.Steps[0].Sentence}
}

// inCopy calls f with a new copy of a folder, so that each run starts afresh.
func inCopy(folder string, f func(folder string) error) error {
	scratch, err := os.MkdirTemp(folder+"/..", "run")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if err := os.CopyFS(scratch, os.DirFS(folder)); err != nil {
		return err
	}
	return f(scratch)
}

// judge runs cases and setups in order, and returns the result of each. When a
// sentence gets no answer, its case fails, and the rest run again without it.
func (t Target) judge(ctx context.Context, folder string, blocks []*Case) (map[*Case]Result, error) {
	results := map[*Case]Result{}
	for hangs := 0; len(blocks) > 0; {
		if hangs == mostSilent {
			for _, c := range blocks {
				if _, judged := results[c]; !judged {
					results[c] = c.unanswered(fmt.Sprintf("not run, since %d sentences of its script took too long", hangs))
				}
			}
			break
		}
		var sent []string
		for _, c := range blocks {
			sent = append(sent, t.Profile.d.Respell(c.sentences())...)
		}
		reply, err := t.ask(ctx, folder, sent)
		if err != nil {
			return nil, err
		}
		if reply.hung {
			hangs++
		}
		var rest []*Case
		for b, c := range blocks {
			r := Result{Case: c, Status: Passed}
			for i, step := range c.Steps {
				if i == len(reply.outputs) {
					r, rest = Result{c, Failed, reply.problem, step, sent[i], reply.unfinished}, blocks[b+1:]
					break
				} else if r.Status == Passed && !t.agrees(step, reply.outputs[i]) {
					r = Result{c, Failed, "", step, sent[i], reply.outputs[i]}
				}
			}
			if _, judged := results[c]; !judged {
				results[c] = r
			}
			if c.Name == "" && r.Status == Failed { // nothing after a failed setup can be trusted
				for _, r.Case = range blocks[b+1:] {
					if _, judged := results[r.Case]; !judged {
						results[r.Case] = r
					}
				}
				return results, nil
			}
			if r.Reason != "" {
				rest = slices.DeleteFunc(c.Script.withNeeds(rest), func(c *Case) bool { return results[c].Reason != "" })
				break
			}
			sent, reply.outputs = sent[len(c.Steps):], reply.outputs[len(c.Steps):]
		}
		blocks = rest
	}
	return results, nil
}

// agrees reports whether output is as wanted. A command may differ where the
// dictionary lets it.
func (t Target) agrees(step Step, got []string) bool {
	if len(t.Command) == 0 {
		return dialect.Same(step.Output, got)
	}
	return t.Profile.d.Agrees(step.Sentence, step.Output, got)
}
