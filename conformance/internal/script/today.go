package script

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/today"
)

// ComposeToday is Compose, but writes the sentences in today's J. Each case must stand alone.
func ComposeToday(name, comment string, cases []*Case) (*Script, error) {
	var written []*Case
	for _, c := range cases {
		t := today.Translate([][]string{c.Sentences()})[0]
		if t.Refusal != "" {
			return nil, errors.New(t.Refusal)
		}
		steps := slices.Clone(c.Steps)
		for i := range steps {
			steps[i].Sentence = t.Sentences[i]
		}
		written = append(written, &Case{Name: c.Name, Steps: steps})
	}
	return compose(name, comment, "\n@spelling today\n", written)
}

// AsWritten returns the sentence of a step as it stands in s, and not as it was translated.
func (s *Script) AsWritten(step Step) string { return strings.TrimSpace(s.lines[step.Line-1].text) }

// translate replaces each sentence of today's J by the sentence of 1990 for which it would be sent.
func (s *Script) translate() error {
	var steps []*Step
	var sentences [][]string
	for _, c := range s.blocks {
		for i, step := range c.Steps {
			steps = append(steps, &c.Steps[i])
			sentences = append(sentences, []string{step.Sentence})
		}
	}
	for i, t := range today.Read(sentences) {
		if t.Refusal != "" {
			return fmt.Errorf("%s:%d: j90 cannot test this sentence. %s", s.Path, steps[i].Line, t.Refusal)
		}
		steps[i].Sentence = t.Sentences[0]
	}
	return nil
}
