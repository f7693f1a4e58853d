package script

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
)

// Compose makes a script of cases and setups, each under its own name alone.
func Compose(name, comment string, blocks []*Case) (*Script, error) {
	return compose(name, comment, "", blocks)
}

// compose starts the transcript with some directives, each after a newline.
func compose(name, comment, directives string, blocks []*Case) (*Script, error) {
	var b strings.Builder
	fmt.Fprintf(&b, "# %s\ntranscript cases\n\n-- cases --%s", comment, directives)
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
			fmt.Fprintf(&b, "   %s\n%s%s", step.Sentence, OutputText(step.Output), step.Allowed)
		}
	}
	return Read(name, name+".txtar", strings.NewReader(b.String()))
}

// OutputText returns output as the lines of a script.
func OutputText(output []string) string {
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

// CanHold reports whether output would be read from a script as it was written.
func CanHold(output []string) bool {
	s, err := ReadTranscript("", "output", "   0\n"+OutputText(output))
	return err == nil && dialect.Same(output, s.Cases[0].Steps[0].Output)
}

// needsBar reports whether a line of output could be read as anything else.
func needsBar(line string) bool {
	text := strings.TrimSpace(line)
	return text == "" || isIndented(line) || strings.ContainsAny(text[:1], "|@") ||
		strings.HasPrefix(text, "--") || strings.HasPrefix(text, "NB.") || strings.HasPrefix(text, "\ufeff")
}

// WithOutputs returns the file of s, with the outputs of the given steps in place of their own.
func (s *Script) WithOutputs(steps []Step) []byte {
	saved := make([]string, len(s.lines)+1) // by number
	for i, l := range s.lines {
		saved[i+1] = string(l.saved)
	}
	for _, step := range steps {
		end := cmp.Or(s.lines[step.Line-1].end(), s.lines[0].end())
		output, old := strings.ReplaceAll(OutputText(step.Output), "\n", end), s.outputLines[step.Line]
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
