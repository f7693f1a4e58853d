package child

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// tail keeps the end of what is written to it.
type tail struct{ text []byte }

func (t *tail) Write(b []byte) (int, error) {
	t.text = append(t.text, b...)
	t.text = t.text[max(len(t.text)-16<<10, 0):]
	return len(b), nil
}

func (t *tail) note() string {
	if lines := LastLines(string(t.text), 4); lines != "" {
		return "; standard error ends:\n" + lines
	}
	return ""
}

// cause matches the line with which Go, Rust, Java or Node begins a traceback.
var cause = regexp.MustCompile(`^(panic: |fatal error: |thread .* panicked|Exception in thread|\w*Error\b)`)

// LastLines returns the last n lines of a traceback, indented, but for blank ones.
// If its cause stands further up, that comes first.
func LastLines(text string, n int) string {
	lines := slices.DeleteFunc(strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }),
		func(line string) bool { return strings.TrimSpace(line) == "" })
	first := max(len(lines)-n, 0)
	shown := slices.Clone(lines[first:])
	for i, line := range slices.Backward(lines) {
		if cause.MatchString(line) {
			if i < first {
				shown = slices.Concat([]string{line, "…"}, shown[1:])
			}
			break
		}
	}
	for i, line := range shown {
		shown[i] = fmt.Sprintf("  %.200s", strings.ReplaceAll(line, "\t", "  "))
	}
	return strings.Join(shown, "\n")
}
