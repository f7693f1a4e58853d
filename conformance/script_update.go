package conformance

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
)

// Update runs some cases of one script. It returns the file of that script, with
// each output that is wrong replaced by what t printed, and the steps so changed.
// Every other line stays as it was saved, though UTF-16 becomes UTF-8.
func (t Target) Update(ctx context.Context, cases []*Case) (text []byte, changed []Step, err error) {
	if err := checkChosen(cases); err != nil {
		return nil, nil, err
	} else if len(byScript(cases)) > 1 {
		return nil, nil, errors.New("the cases to update must be of one script")
	}
	s, err := t.ready(ctx)
	if err != nil {
		return nil, nil, err
	}
	err = inFolders(ctx, [][]*Case{cases}, 1, func(ctx context.Context, folder driver.Folder, cases []*Case) (err error) {
		changed, err = s.corrections(ctx, folder, cases)
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	script := cases[0].Script
	text = script.withOutputs(changed)
	if again, err := Read(script.Name, script.Path, bytes.NewReader(text)); err != nil || len(again.Cases) != len(script.Cases) {
		return nil, nil, fmt.Errorf("%s cannot be updated, since a case would be left with no output, or be cut in two", script.Path)
	}
	return text, changed, nil
}

// corrections returns the wrong steps of the cases that fail, each with the output that it gave.
func (s *session) corrections(ctx context.Context, folder driver.Folder, cases []*Case) (steps []Step, err error) {
	results, err := s.runCases(ctx, folder, cases)
	if err != nil {
		return nil, err
	}
	var failed []*Case
	for _, r := range results {
		if r.Status == Failed && r.Reason != "" {
			return nil, fmt.Errorf("%s:%d: nothing was updated: %s", r.Case.Script.Path, r.Step.Line, r.Reason)
		} else if r.Status == Failed {
			failed = append(failed, r.Case)
		}
	}
	blocks := withNeeds(failed)
	_, replies, err := s.send(ctx, folder, blocks)
	for i, reply := range replies {
		if reply == nil || reply.Problem != "" {
			return nil, fmt.Errorf("%s: nothing was updated, since a sentence got no answer", blocks[i].Script.Path)
		}
		for k, step := range blocks[i].Steps {
			if got := reply.Outputs[k]; slices.Contains(failed, blocks[i]) && !s.agrees(step, got) {
				if step.Output = got; !s.isReference && dialect.ErrorClass([]string{s.dialect.Class(got)}) != "" {
					step.Output = []string{s.dialect.Class(got)}
				}
				steps = append(steps, step)
			}
		}
	}
	return steps, err
}

// withOutputs returns the file of s, with the outputs of the given steps in place of their own.
func (s *Script) withOutputs(steps []Step) []byte {
	saved := make([]string, len(s.lines)+1) // by number
	for i, l := range s.lines {
		saved[i+1] = string(l.saved)
	}
	for _, step := range steps {
		end := cmp.Or(s.lines[step.Line-1].end(), s.lines[0].end())
		output, old := strings.ReplaceAll(outputText(step.Output), "\n", end), s.outputLines[step.Line]
		for _, n := range old {
			saved[n] = ""
		}
		if len(old) > 0 {
			saved[old[0]] = output
		} else {
			saved[step.Line] = strings.TrimSuffix(saved[step.Line], end) + end + output
		}
	}
	return []byte(strings.Join(saved, ""))
}
