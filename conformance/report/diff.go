package report

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/google/go-cmp/cmp"
)

// outcome shows why a sentence got no answer, if so, and how its output differs.
func outcome(problem string, want, got []string) string {
	var d lineDiff
	if problem != "" {
		fmt.Fprintf(&d.text, "  problem:  %s\n", strings.ReplaceAll(problem, "\n", "\n    "))
	}
	d.text.WriteString("  output:   - wanted, + got\n")
	got = clipOutput(got, len(want))
	shareLines := slices.ContainsFunc(want, func(line string) bool { return slices.Contains(got, line) })
	if shareLines && !slices.ContainsFunc(slices.Concat(want, got), boxCorner.MatchString) {
		cmp.Equal(append([]string{}, want...), append([]string{}, got...), cmp.Reporter(&d))
		return d.text.String()
	}
	for _, line := range want { // so that a box stays whole
		fmt.Fprintf(&d.text, "    - %s\n", clipLine(line))
	}
	for _, line := range got {
		fmt.Fprintf(&d.text, "    + %s\n", clipLine(line))
	}
	return d.text.String()
}

var boxCorner = regexp.MustCompile(`┌|\+-*\+`)

// clipOutput cuts a traceback down to its last lines, and other output to 40 more than are wanted.
func clipOutput(got []string, wanted int) []string {
	if len(got) > 5 && slices.Contains(got, "Traceback (most recent call last):") {
		return append([]string{"…"}, got[len(got)-4:]...)
	}
	return got[:min(len(got), wanted+40)]
}

// lineDiff is a reporter for go-cmp that writes a line for each line compared.
type lineDiff struct {
	path cmp.Path
	text strings.Builder
}

func (d *lineDiff) PushStep(step cmp.PathStep) { d.path = append(d.path, step) }
func (d *lineDiff) PopStep()                   { d.path = d.path[:len(d.path)-1] }

func (d *lineDiff) Report(r cmp.Result) {
	if _, isLine := d.path.Last().(cmp.SliceIndex); !isLine {
		return
	}
	want, got := d.path.Last().Values()
	if r.Equal() {
		fmt.Fprintf(&d.text, "      %s\n", clipLine(want.String()))
		return
	}
	if want.IsValid() {
		fmt.Fprintf(&d.text, "    - %s\n", clipLine(want.String()))
	}
	if got.IsValid() {
		fmt.Fprintf(&d.text, "    + %s\n", clipLine(got.String()))
	}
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
