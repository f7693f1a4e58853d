package main

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"time"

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

// progress is a line on a terminal that is rewritten as work goes on. Elsewhere,
// it is a new line now and then: after 5 seconds, and then less and less often.
type progress struct {
	onTerminal bool
	last       time.Time
	pause      time.Duration
}

func newProgress() *progress {
	if isTerminal(os.Stderr) {
		return &progress{onTerminal: true, pause: 100 * time.Millisecond}
	}
	return &progress{last: time.Now(), pause: 5 * time.Second}
}

func (p *progress) show(format string, counts ...any) {
	if time.Since(p.last) < p.pause {
		return
	}
	if p.last = time.Now(); p.onTerminal {
		fmt.Fprintf(os.Stderr, "\r"+format+"\x1b[K", counts...)
	} else {
		fmt.Fprintf(os.Stderr, format+"\n", counts...)
		p.pause = min(2*p.pause, time.Minute)
	}
}

func (p *progress) clear() {
	if p.onTerminal {
		fmt.Fprint(os.Stderr, "\r\x1b[K")
	}
}
