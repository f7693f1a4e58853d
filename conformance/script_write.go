package conformance

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/interp"
)

// Record runs sentences on the reference, in a scratch folder, and returns a
// script that expects what it printed. Each sentence that prints ends a case.
func (t Target) Record(ctx context.Context, name string, sentences []string) (*Script, error) {
	s, err := t.open()
	if err != nil {
		return nil, err
	} else if !s.isReference {
		return nil, errors.New("a script is recorded from the reference, not from a command")
	}
	if i := slices.IndexFunc(sentences, func(s string) bool { return promptCommand.MatchString(s) }); i >= 0 {
		return nil, fmt.Errorf("line %d is a command of the prompt, which a script cannot hold", i+1)
	}
	sentences = slices.DeleteFunc(slices.Clone(sentences), func(s string) bool {
		words := interp.Words(s)
		return len(words) == 0 || strings.HasPrefix(words[0], "NB.")
	})
	r, err := s.driver.Send(ctx, driver.Folder{}, sentences)
	if err != nil {
		return nil, err
	} else if r.Problem != "" {
		return nil, fmt.Errorf("%.60s: %s", sentences[len(r.Outputs)], r.Problem)
	}
	var cases []*Case
	var steps []Step
	for i, sentence := range sentences {
		if steps = append(steps, Step{Sentence: strings.TrimSpace(sentence), Output: r.Outputs[i]}); len(r.Outputs[i]) > 0 {
			cases, steps = append(cases, &Case{Name: fmt.Sprint(len(cases) + 1), Steps: steps}), nil
		}
	}
	if len(cases) == 0 {
		return nil, errors.New("no sentence prints anything, so there is no case to record")
	}
	return compose(name, "Recorded from the reference.", append(cases, &Case{Steps: steps}))
}

var promptCommand = regexp.MustCompile(`^\s*\)[A-Za-z]`)

// compose makes a script of cases and setups, each under its own name alone.
func compose(name, comment string, blocks []*Case) (*Script, error) {
	var b strings.Builder
	fmt.Fprintf(&b, "# %s\ntranscript cases\n\n-- cases --", comment)
	for _, c := range blocks {
		if c.Name != "" {
			fmt.Fprintf(&b, "\n@case %s\n", c.Name)
		} else if len(c.Steps) > 0 {
			b.WriteString("\n@setup\n")
		}
		for _, step := range c.Steps {
			if strings.ContainsAny(step.Sentence, "\r\n") {
				return nil, fmt.Errorf("the sentence %q is more than one line", step.Sentence)
			}
			fmt.Fprintf(&b, "   %s\n%s%s", step.Sentence, outputText(step.Output), step.Allowed)
		}
	}
	return Read(name, name+".txtar", strings.NewReader(b.String()))
}

// outputText returns output as the lines of a script.
func outputText(output []string) string {
	var b strings.Builder
	bar := ""
	if slices.ContainsFunc(output, needsBar) {
		bar = "|"
	}
	for _, line := range output {
		fmt.Fprintf(&b, "%s%s\n", bar, dialect.TrimEnd(line))
	}
	return b.String()
}

// needsBar reports whether a line of output could be read as anything else.
func needsBar(line string) bool {
	text := strings.TrimSpace(line)
	return text == "" || isIndented(line) || strings.ContainsAny(text[:1], "|@") ||
		strings.HasPrefix(text, "--") || strings.HasPrefix(text, "NB.") || strings.HasPrefix(text, "\ufeff")
}
