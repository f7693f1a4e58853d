package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/google/go-cmp/cmp"
)

// outcome shows why a sentence got no answer, if so, and how its output differs.
func outcome(problem string, want, got []string) string {
	var d lineDiff
	if problem != "" {
		fmt.Fprintf(&d.text, "  problem:  %s\n", problem)
	}
	d.text.WriteString("  output:   - wanted, + got\n")
	cmp.Equal(append([]string{}, want...), append([]string{}, got[:min(len(got), len(want)+40)]...), cmp.Reporter(&d))
	return d.text.String()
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

// progress is a line on a terminal that is rewritten as work goes on.
type progress struct {
	on   bool
	last time.Time
}

func newProgress() *progress { return &progress{on: isTerminal(os.Stderr)} }

func (p *progress) show(format string, counts ...any) {
	if p.on && time.Since(p.last) > 100*time.Millisecond {
		p.last = time.Now()
		fmt.Fprintf(os.Stderr, "\r"+format+"\x1b[K", counts...)
	}
}

func (p *progress) clear() {
	if p.on {
		fmt.Fprint(os.Stderr, "\r\x1b[K")
	}
}
