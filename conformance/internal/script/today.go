package script

import (
	"fmt"

	"example.org/j90/conformance/internal/today"
)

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
