package run

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// Record runs sentences on the reference, in a scratch folder, and returns a
// script that expects what it printed. Each sentence that prints ends a case.
func (s *Session) Record(ctx context.Context, name string, sentences []string) (*script.Script, error) {
	if !s.IsReference {
		return nil, errors.New("a script is recorded from the reference, not from a command")
	}
	if i := slices.IndexFunc(sentences, func(s string) bool { return promptCommand.MatchString(s) }); i >= 0 {
		return nil, fmt.Errorf("line %d is a command of the prompt, which a script cannot hold", i+1)
	}
	sentences = slices.DeleteFunc(slices.Clone(sentences), func(s string) bool {
		words := interp.Words(s)
		return len(words) == 0 || strings.HasPrefix(words[0], "NB.")
	})
	r, err := s.Driver.Send(ctx, driver.Folder{}, sentences)
	if err != nil {
		return nil, err
	} else if r.Problem != "" {
		return nil, fmt.Errorf("%.60s: %s", sentences[len(r.Outputs)], r.Problem)
	}
	var cases []*script.Case
	var steps []script.Step
	for i, sentence := range sentences {
		if steps = append(steps, script.Step{Sentence: strings.TrimSpace(sentence), Output: r.Outputs[i]}); len(r.Outputs[i]) > 0 {
			cases, steps = append(cases, &script.Case{Name: fmt.Sprint(len(cases) + 1), Steps: steps}), nil
		}
	}
	if len(cases) == 0 {
		return nil, errors.New("no sentence prints anything, so there is no case to record")
	}
	return script.Compose(name, "Recorded from the reference.", append(cases, &script.Case{Steps: steps}))
}

var promptCommand = regexp.MustCompile(`^\s*\)[A-Za-z]`)
