package compare

import (
	"context"

	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
)

// comparer compares an implementation with the reference on generated programs.
type comparer struct {
	*run.Session
	tolerance float64
	accept    func(run.Use) bool
	swept     []*generate.Phrase // the programs, if they are not random
	verbs     inspect.Verbs      // that the inspections may use
}

// finding is a program on which the implementation disagrees.
type finding struct {
	program
	Disagreement
	sent    []string // for each step
	at      int      // the index of its Step
	outcome driver.Outcome

	// history makes again the programs of the batch in which it was found, up to its own.
	history func(context.Context) ([]program, error)
}

// patience is how many programs may get no answer. Each costs a new start, and one
// that hangs costs a timeout too.
type patience struct{ silences, hangs int }

func (p *patience) spend(outcome driver.Outcome) {
	if outcome != driver.Answered {
		p.silences--
	}
	if outcome == driver.Hung {
		p.hangs--
	}
}

func (p patience) isSpent() bool { return p.silences <= 0 || p.hangs <= 0 }

// spell returns the steps of a program as they are sent, or the rule by which they cannot be.
func (k comparer) spell(p program) ([]string, *dialect.Rule) {
	sent, refusals := k.Dialect.Spell([][]string{(&script.Case{Steps: p.steps}).Sentences()})
	return sent[0], refusals[0]
}

// check sends programs, and returns those on which the implementation disagrees.
// It stops when its patience is spent, and says how many it got through.
func (k comparer) check(ctx context.Context, programs []program, left patience) (found []finding, checked int, err error) {
	sent := make([][]string, len(programs))
	for i, p := range programs {
		sent[i], _ = k.spell(p)
	}
	replies, err := driver.SendGroups(ctx, k.Driver, driver.Folder{}, sent, func(failed int, r driver.Reply) []int {
		left.spend(r.Outcome)
		if left.isSpent() {
			return nil
		}
		return driver.Indices(failed+1, len(sent))
	})
	for ; checked < len(replies) && replies[checked] != nil; checked++ {
		p, r := programs[checked], replies[checked]
		if i := k.firstWrong(p, r.Outputs); i < len(p.steps) {
			f := finding{program: p, at: i, Disagreement: Disagreement{Sentence: p.result.Sentence, Step: p.steps[i], Sent: sent[checked][i]}}
			f.sent = sent[checked]
			if i < len(r.Outputs) {
				f.Got = driver.Clip(r.Outputs[i], Room/4)
			} else {
				f.Got = r.Unfinished
				f.Problem = r.Problem
				f.outcome = r.Outcome
			}
			found = append(found, f)
		}
	}
	return found, checked, err
}

// checkOne returns the finding of one program on a new interpreter, or nil.
func (k comparer) checkOne(ctx context.Context, p program) (*finding, error) {
	found, _, err := k.check(ctx, []program{p}, patience{})
	if len(found) == 0 {
		return nil, err
	}
	return &found[0], err
}

// firstWrong returns the index of the first step that went wrong or got no answer,
// or else the number of steps. Once a result has been refused, as it may be, its
// inspections do not count.
func (k comparer) firstWrong(p program, outputs [][]string) int {
	for i, got := range outputs {
		allowed := p.steps[i].Allowed
		switch isRefused := allowed != nil && allowed.AnyError && k.Dialect.Class(got) != ""; {
		case k.Dialect.SaysUnwritten(got) && i < p.length:
			return len(p.steps)
		case isRefused && i == p.length-1 && len(outputs) == len(p.steps):
			return len(p.steps)
		case !isRefused && !k.Agrees(p.steps[i], got):
			return i
		}
	}
	return len(outputs)
}
