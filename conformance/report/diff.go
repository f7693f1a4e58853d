package report

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/rogpeppe/go-internal/diff"
)

// outcome shows why a sentence got no answer, if so, and how its output differs.
func outcome(problem string, want, got []string) string {
	var b strings.Builder
	if problem != "" {
		fmt.Fprintf(&b, "  problem:  %s\n", strings.ReplaceAll(problem, "\n", "\n    "))
	}
	b.WriteString("  output:   - wanted, + got\n")
	got = clipOutput(got, len(want))
	if slices.ContainsFunc(slices.Concat(want, got), boxCorner.MatchString) { // so that a box stays whole
		writeLines(&b, "-", want...)
		writeLines(&b, "+", got...)
	} else {
		writeDiff(&b, want, got)
	}
	return b.String()
}

// writeDiff writes every line of want and got, and only once if they share it.
func writeDiff(b *strings.Builder, want, got []string) {
	unified := diff.Diff("wanted", joinLines(want), "got", joinLines(got))
	_, hunks, _ := strings.Cut(string(unified), "+++ got\n")
	written := 0 // of the lines of want
	for line := range strings.Lines(hunks) {
		sign, text := line[:1], strings.TrimSuffix(line[1:], "\n")
		if sign == "@" { // a unified diff leaves out the shared lines that are far from a change
			var first int
			fmt.Sscanf(line, "@@ -%d", &first)
			above := max(first-1, written)
			writeLines(b, " ", want[written:above]...)
			written = above
			continue
		}
		writeLines(b, sign, text)
		if sign != "+" {
			written++
		}
	}
	writeLines(b, " ", want[written:]...)
}

// joinLines gives each line one line of text, even if it holds a line feed.
func joinLines(lines []string) []byte {
	var text []byte
	for _, line := range lines {
		text = fmt.Appendln(text, strings.ReplaceAll(line, "\n", `\n`))
	}
	return text
}

func writeLines(b *strings.Builder, sign string, lines ...string) {
	for _, line := range lines {
		fmt.Fprintf(b, "    %s %s\n", sign, clipLine(line))
	}
}

var boxCorner = regexp.MustCompile(`┌|\+-*\+`)

// clipOutput cuts a traceback down to its last lines, and other output to 40 more than are wanted.
func clipOutput(got []string, wanted int) []string {
	if len(got) > 5 && slices.Contains(got, "Traceback (most recent call last):") {
		return append([]string{"…"}, got[len(got)-4:]...)
	}
	return got[:min(len(got), wanted+40)]
}

func clipLine(line string) string {
	if short := fmt.Sprintf("%.1000s", line); short != line {
		return short + "…"
	}
	return line
}

// Printable escapes what a terminal would obey or hide.
func Printable(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsPrint(r) || r == '\n' {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(fmt.Sprintf("%q", r), "'"))
		}
	}
	return b.String()
}
