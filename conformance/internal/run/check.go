package run

import (
	"context"
	"fmt"
	"slices"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
)

// check runs cases and setups in order, and returns the result of each. If ctx ends,
// it returns those that have finished.
func (s *Session) check(ctx context.Context, folder driver.Folder, blocks []*script.Case) (map[*script.Case]Result, error) {
	sent, replies, err := s.send(ctx, folder, blocks)
	sentFor := map[*script.Case][]string{}
	for i, c := range blocks {
		sentFor[c] = sent[i]
	}

	results := map[*script.Case]Result{}
	var obstacles []Result // of the setups that failed, and of whatever was not implemented
	for i, c := range blocks {
		if err != nil && replies[i] == nil {
			continue
		}
		if r, isBlocked := blockedBy(obstacles, c); isBlocked {
			results[c] = r
			continue
		}
		if replies[i] == nil {
			results[c] = notRun(c, fmt.Sprintf("not run, since %d sentences of its script took too long", mostHangs))
			continue
		}

		var before []string
		for _, earlier := range c.DependsOn() {
			before = append(before, sentFor[earlier]...)
		}
		r := s.verdict(c, before, sent[i], replies[i])
		results[c] = r
		if r.Status == Skipped || r.Status == Failed && c.IsSetup() {
			obstacles = append(obstacles, r)
		}
	}
	return results, err
}

// blockedBy returns the result of the first obstacle that keeps c from being judged, made over to c.
func blockedBy(obstacles []Result, c *script.Case) (_ Result, isBlocked bool) {
	for _, r := range obstacles {
		if r.Case.Script != c.Script {
			continue
		}
		givesAName := r.Case.Assigns() && slices.Contains(c.DependsOn(), r.Case)
		if givesAName || r.Status == Failed && isForAll(r.Case) {
			r.Case = c
			r.Time = 0
			r.NotRun = r.Status == Failed
			return r, true
		}
	}
	return Result{}, false
}

// isForAll reports whether c is a setup that no case is known to need, so that any later case may.
func isForAll(c *script.Case) bool { return c.IsSetup() && !c.IsNeeded() }

// mostHangs is how many sentences of one script may run out of time before the
// rest of it is given up.
const mostHangs = 3

// send returns the sentences of each block as sent, and the reply to them. When a
// block gets no answer, those after it run on a new interpreter without it.
func (s *Session) send(ctx context.Context, folder driver.Folder, blocks []*script.Case) (sent [][]string, replies []*driver.Reply, err error) {
	sent, _ = s.Dialect.Spell(sentencesOf(blocks))
	p := progress{
		blocks:     blocks,
		unanswered: map[*script.Case]bool{},
		hangs:      map[*script.Script]int{},
		givenUp:    map[*script.Script]bool{},
	}
	replies, err = driver.SendGroups(ctx, s.Driver, folder, sent, func(failed int, r driver.Reply) []int {
		p.noteSilence(failed, r.Outcome)
		return p.remaining()
	})
	return sent, replies, err
}

// progress tells how far some blocks have got, over all the interpreters that they have needed.
type progress struct {
	blocks     []*script.Case
	reached    int // how many have been tried
	unanswered map[*script.Case]bool
	hangs      map[*script.Script]int
	givenUp    map[*script.Script]bool
}

// noteSilence notes that the block at an index got no answer.
func (p *progress) noteSilence(index int, outcome driver.Outcome) {
	c := p.blocks[index]
	p.unanswered[c] = true
	p.reached = max(p.reached, index+1)
	if outcome == driver.Hung {
		p.hangs[c.Script]++
	}
	isFurthest := index+1 == p.reached
	p.givenUp[c.Script] = isFurthest && isForAll(c) || p.hangs[c.Script] == mostHangs
}

// remaining returns the indices of the blocks that are still to be tried, and of those that they need.
func (p *progress) remaining() (indices []int) {
	var untried []*script.Case
	for _, c := range p.blocks[p.reached:] {
		if !p.givenUp[c.Script] {
			untried = append(untried, c)
		}
	}
	isNeeded := map[*script.Case]bool{}
	for _, c := range script.WithEarlier(untried) {
		isNeeded[c] = true
	}
	for i, c := range p.blocks {
		if isNeeded[c] && !p.unanswered[c] {
			indices = append(indices, i)
		}
	}
	return indices
}

// verdict compares the reply to a case with what the case expects.
func (s *Session) verdict(c *script.Case, before, sent []string, reply *driver.Reply) Result {
	r := Result{Case: c, Status: Passed, Before: slices.Concat(before, sent)}
	for _, took := range reply.Times {
		r.Time += took
	}

	// A crash or a hang is graver than an earlier wrong answer, unless that says "not implemented".
	at := s.firstWrong(c.Steps, reply.Outputs)
	isWrong := at < len(reply.Outputs)
	switch {
	case isWrong && s.Dialect.SaysUnwritten(reply.Outputs[at]):
		r.Outcome = driver.Unimplemented
		r.Got = reply.Outputs[at]
	case reply.Outcome != driver.Answered:
		at = len(reply.Outputs)
		r.Outcome = s.OutcomeOf(reply.Silence)
		r.Reason = reply.Problem
		r.Got = reply.Unfinished
	case isWrong:
		r.Got = reply.Outputs[at]
		s.AdviseOnErrors(c.Steps[at], r.Got, reply.Stderr)
	default:
		return r
	}

	r.Status = Failed
	r.Step = c.Steps[at]
	r.Before = slices.Concat(before, sent[:at])
	r.Sent = sent[at]
	r.Class = s.Dialect.Class(r.Got)
	if r.Outcome == driver.Unimplemented {
		r.Status = Skipped
		r.Reason = "not implemented"
	}
	return r
}

// firstWrong returns the index of the first output that its step does not allow, or else the number of outputs.
func (s *Session) firstWrong(steps []script.Step, outputs [][]string) int {
	for i, got := range outputs {
		isUnimplemented := s.Dialect.SaysUnwritten(got) && !dialect.Same(steps[i].Output, got)
		if isUnimplemented || !s.Agrees(steps[i], got) {
			return i
		}
	}
	return len(outputs)
}

// OutcomeOf returns the outcome of a silence. A crash whose last words mean "not implemented" counts as that.
func (s *Session) OutcomeOf(silence driver.Silence) driver.Outcome {
	lastWords := slices.Concat(silence.Unfinished, dialect.Lines(silence.Problem))
	if silence.Outcome == driver.Crashed && s.Dialect.SaysUnwritten(lastWords) {
		return driver.Unimplemented
	}
	return silence.Outcome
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
