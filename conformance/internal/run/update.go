package run

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
)

// Update runs some cases of one script. It returns the file of that script, with
// each output that is wrong replaced by what was printed, and the steps so changed.
func (s *Session) Update(ctx context.Context, cases []*script.Case) (text []byte, changed []script.Step, err error) {
	if len(script.ByScript(cases)) > 1 {
		return nil, nil, errors.New("the cases to update must be of one script")
	} else if err := s.Ready(ctx); err != nil {
		return nil, nil, err
	}
	err = inFolders(ctx, [][]*script.Case{cases}, 1, func(ctx context.Context, folder driver.Folder, cases []*script.Case) (err error) {
		text, changed, err = s.UpdateIn(ctx, folder, cases)
		return err
	})
	return text, changed, err
}

// UpdateIn is Update for a session that is ready, with the files of a folder.
func (s *Session) UpdateIn(ctx context.Context, folder driver.Folder, cases []*script.Case) (text []byte, changed []script.Step, err error) {
	changed, err = s.corrections(ctx, folder, cases)
	if err != nil {
		return nil, nil, err
	}
	old := cases[0].Script
	text = old.WithOutputs(changed)
	if again, err := old.Reread(text); err != nil || len(again.Cases) < len(old.Cases) {
		return nil, nil, fmt.Errorf("%s cannot be updated, since a case would be left with no output", old.Path)
	}
	return text, changed, nil
}

// AdviseOnRules names each of some cases of one script that falls under a rule of a profile in today's spelling.
func (s *Session) AdviseOnRules(ctx context.Context, today dialect.Dialect, cases []*script.Case) error {
	underToday := &Session{Target: s.Target, Dialect: today}
	return inFolders(ctx, [][]*script.Case{cases}, 1, func(ctx context.Context, folder driver.Folder, cases []*script.Case) error {
		rules, err := underToday.rulesFor(ctx, folder, script.WithEarlier(cases))
		for _, c := range cases {
			if rule := rules[c]; rule != nil {
				s.advise(fmt.Sprintf("%s:%d: today's J may answer otherwise, so it will not be sent this case. %s", c.Script.Path, c.Steps[0].Line, rule.Reason()))
			}
		}
		return err
	})
}

// expectation returns the output that a script must give for a sentence, to expect what it printed.
func (s *Session) expectation(sentence string, got []string) ([]string, error) {
	switch class := s.Dialect.Class(got); {
	case s.Agrees(script.Step{Sentence: sentence}, got): // such as the echo of an assignment
		return nil, nil
	case !s.IsReference && dialect.ErrorClass([]string{class}) != "":
		return []string{class}, nil
	case !script.CanHold(got):
		return nil, errors.New("a script cannot hold its output, which is not plain UTF-8 text")
	}
	return got, nil
}

// corrections returns the wrong steps of the cases that fail, each with the output that it gave.
func (s *Session) corrections(ctx context.Context, folder driver.Folder, cases []*script.Case) (steps []script.Step, err error) {
	results, err := s.RunIn(ctx, folder, cases)
	if err != nil {
		return nil, err
	}
	var failed []*script.Case
	for _, r := range results {
		if r.Status == Failed && (r.NotRun || r.Outcome != driver.Answered) {
			return nil, fmt.Errorf("%s:%d: nothing was updated: %s", r.Case.Script.Path, r.Step.Line, r.Reason)
		} else if r.Status == Failed {
			failed = append(failed, r.Case)
		}
	}
	blocks := script.WithEarlier(failed)
	_, replies, err := s.send(ctx, folder, blocks)
	if err != nil {
		return nil, err
	}
	for i, reply := range replies {
		if reply == nil || reply.Outcome != driver.Answered {
			return nil, fmt.Errorf("%s: nothing was updated, since a sentence got no answer", blocks[i].Script.Path)
		}
		for k, step := range blocks[i].Steps {
			if got := reply.Outputs[k]; slices.Contains(failed, blocks[i]) && !s.Agrees(step, got) {
				step.Output, err = s.expectation(step.Sentence, got)
				if err != nil {
					return nil, fmt.Errorf("%s:%d: nothing was updated: %w", blocks[i].Script.Path, step.Line, err)
				}
				steps = append(steps, step)
			}
		}
	}
	return steps, err
}
