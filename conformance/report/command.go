package report

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"example.org/j90/conformance"
)

// Command says how j90 is run, so that a report can suggest the command to run next.
// With no Program, it suggests none.
type Command struct {
	Program  string   // such as "j90"
	Profiles []string // the names or the paths that gave the target its Profile
	Paths    []string // of the scripts; none for the suite
}

// rerun returns the shell command that runs the cases of a pattern, which are of the script of one that failed.
func (c Command) rerun(t conformance.Target, failed *conformance.Case, pattern string) string {
	if slices.Contains(c.Paths, failed.Script.Path) {
		c.Paths = []string{failed.Script.Path}
	}
	return c.Line(t, "conform", "-run", pattern)
}

// explain returns the shell command that steps into the sentence of a result, after those that it needs.
// In today's spelling, those are the sentences that were sent.
func (c Command) explain(t conformance.Target, r conformance.Result) string {
	if c.Program == "" || r.NotRun || len(r.Case.Script.Files()) > 0 {
		return ""
	}
	words := []string{c.Program, "explain", "-into"}
	earlier, sentence := r.Case.Before(), r.Step.Sentence
	for _, step := range r.Case.Steps {
		if step.Line < r.Step.Line {
			earlier = append(earlier, step.Sentence)
		}
	}
	if speaksToday(t.Profile) {
		words = append(words, "-today")
		earlier, sentence = r.Before, r.Sent
	}
	for _, before := range earlier {
		words = append(words, "-after", before)
	}
	if strings.HasPrefix(sentence, "-") {
		words = append(words, "--")
	}
	return shellLine(append(words, sentence))
}

// Line returns a line for a POSIX shell that checks t, by a subcommand with some more flags.
func (c Command) Line(t conformance.Target, subcommand string, flags ...string) string {
	if c.Program == "" {
		return ""
	}
	words := []string{c.Program, subcommand}
	for _, profile := range c.Profiles {
		words = append(words, "-profile", profile)
	}
	if t.Strict {
		words = append(words, "-strict")
	}
	if t.AnyError {
		words = append(words, "-any-error")
	}
	if t.Plain {
		words = append(words, "-plain")
	}
	if t.Timeout > 0 {
		words = append(words, "-timeout", t.Timeout.String())
	}
	words = append(words, flags...)
	for _, path := range c.Paths {
		if strings.HasPrefix(path, "-") {
			path = "./" + path
		}
		words = append(words, path)
	}
	if len(t.Command) > 0 {
		words = append(append(words, "--"), t.Command...)
	}
	return shellLine(words)
}

// shellLine quotes words for a POSIX shell, on one line and in characters that print.
func shellLine(words []string) string {
	quoted := make([]string, len(words))
	for i, w := range words {
		quoted[i] = shellWord(w)
	}
	return strings.Join(quoted, " ")
}

func shellWord(w string) string {
	if w != "" && strings.Trim(w, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./=:") == "" {
		return w
	} else if utf8.ValidString(w) && Printable(w) == w && !strings.Contains(w, "\n") {
		return "'" + strings.ReplaceAll(w, "'", `'\''`) + "'"
	}
	// A shell drops the newlines that end what printf prints, so those alone are written out.
	body, format := strings.TrimRight(w, "\n"), ""
	for i, b := range []byte(body) {
		if b < ' ' || b > '~' || strings.IndexByte(`'\%`, b) >= 0 || i == 0 && b == '-' {
			format += fmt.Sprintf(`\%03o`, b)
		} else {
			format += string(rune(b))
		}
	}
	if body != w {
		return `"$(printf '` + format + `')` + w[len(body):] + `"`
	}
	return `"$(printf '` + format + `')"`
}
