package run

import (
	"cmp"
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

// Record runs lines in a scratch folder, and returns a script that expects what they printed,
// or what else is allowed for each. Each sentence that prints ends a case. Comments are kept.
func (s *Session) Record(ctx context.Context, name string, lines []string, allowed []*script.Allowed) (*script.Script, error) {
	if i := slices.IndexFunc(lines, promptCommand.MatchString); i >= 0 {
		return nil, fmt.Errorf("line %d is a command of the prompt, which a script cannot hold", i+1)
	}
	outputs, err := s.outputs(ctx, slices.DeleteFunc(slices.Clone(lines), isNoSentence))
	if err != nil {
		return nil, err
	}
	var cases []*script.Case
	var steps []script.Step
	for i, line := range lines {
		step := script.Step{Sentence: strings.TrimSpace(line)}
		if !isNoSentence(line) {
			step.Output, step.Allowed, outputs = outputs[0], allowed[i], outputs[1:]
		}
		if step.Sentence != "" {
			steps = append(steps, step)
		}
		if len(step.Output) > 0 {
			cases, steps = append(cases, &script.Case{Name: caseName(steps, cases), Steps: steps}), nil
		}
	}
	if len(cases) == 0 {
		return nil, errors.New("no sentence prints anything, so there is no case to record")
	}
	last := cases[len(cases)-1]
	last.Steps = append(last.Steps, steps...)
	if s.IsReference {
		return script.Compose(name, "Recorded from the reference.", cases)
	}
	return script.Compose(name, "Recorded from another implementation.", cases)
}

var promptCommand = regexp.MustCompile(`^\s*\)[A-Za-z]`)

func isNoSentence(line string) bool {
	words := interp.Words(line)
	return len(words) == 0 || strings.HasPrefix(words[0], "NB.")
}

// outputs returns what each sentence prints, as a script would expect it.
func (s *Session) outputs(ctx context.Context, sentences []string) ([][]string, error) {
	sent, refusals := s.Dialect.Spell([][]string{sentences})
	if refusals[0] != nil {
		return nil, fmt.Errorf("a sentence cannot be sent, as it %s", refusals[0])
	} else if err := s.Ready(ctx); err != nil {
		return nil, err
	}
	r, err := s.Driver.Send(ctx, driver.Folder{}, sent[0])
	if err != nil {
		return nil, err
	} else if r.Problem != "" {
		return nil, fmt.Errorf("%.60s: %s", sentences[len(r.Outputs)], r.Problem)
	}
	for i, sentence := range sentences {
		r.Outputs[i], err = s.expectation(sentence, r.Outputs[i])
		if err != nil {
			return nil, fmt.Errorf("%.60s: %w", sentence, err)
		}
	}
	return r.Outputs, nil
}

var nameWords = regexp.MustCompile(`[a-z0-9]+`)

// caseName names a case by the first words of its first comment, or else by its number.
func caseName(steps []script.Step, earlier []*script.Case) (name string) {
	for _, step := range steps {
		words := interp.Words(step.Sentence)
		if comment, ok := strings.CutPrefix(words[len(words)-1], "NB."); ok && name == "" {
			name = strings.Join(nameWords.FindAllString(strings.ToLower(comment), 6), "-")
		}
	}
	number := fmt.Sprint(len(earlier) + 1)
	for name = cmp.Or(name, number); slices.ContainsFunc(earlier, func(c *script.Case) bool { return c.Name == name }); {
		name += "-" + number
	}
	return name
}
