package report

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"
	"text/tabwriter"

	"example.org/j90/conformance"
)

const (
	mostLines = 140 // of a failing run without -v, which leaves room for a few on standard error
	everyLine = math.MaxInt / 2
)

// WriteText prints what is to blame, the failures, the totals, and what to do next.
// Unless verbose, it shows only the simplest failures.
func (r *Report) WriteText(w io.Writer, verbose bool) {
	if r.NoAnswer != "" {
		fmt.Fprintf(w, "j90: %s\n%s\n", Printable(r.NoAnswer), r.Totals())
		return
	}
	clip := func(text string, most int) string {
		if verbose || r.Failed+len(r.Stale) == 0 {
			return text
		}
		return clipLines(text, most)
	}
	head := ""
	if r.Failed > r.Passed && r.onward != "" {
		head = Printable(strings.TrimLeft(r.onward, " "))
	}
	for _, c := range r.Next[:min(len(r.Next), 3)] {
		if c.Failures > 1 {
			head += Printable(c.String()) + "\n"
		}
	}
	if head != "" {
		head += "\n"
	}
	tail := clip(r.wordTable(), 20) + clip(r.reasons("Skipped", conformance.Skipped), 6) + clip(r.reasons("Not run", conformance.Failed), 6)
	if len(r.Stale) > 0 {
		tail += clip(Printable(strings.Join(r.Stale, "\n")+"\n"), 30)
	}
	if r.CutShort != "" {
		tail += Printable(r.CutShort) + "\n"
	}
	tail += clip(r.next(), 25) + r.Summary() + "\n"
	if verbose {
		io.WriteString(w, head+r.failures()+tail)
	} else {
		io.WriteString(w, head+r.bugs(mostLines-strings.Count(head+tail, "\n"))+tail)
	}
}

// Summary returns the line of totals, under a line that names what the profile says is missing, if that kept any case from being sent.
func (r *Report) Summary() string {
	if r.Lacks == nil {
		return r.Totals()
	}
	return Printable("Not tried, as the profile says that the program lacks: "+strings.Join(r.Lacks, "; ")) + "\n" + r.Totals()
}

// reading says where to read an entry.
func reading(path string) string {
	page, name, isEntry := strings.Cut(path, ".md#")
	if !isEntry {
		name = strings.TrimSuffix(strings.TrimPrefix(page, "spec/"), ".md")
	}
	if !strings.HasPrefix(path, "spec/") {
		return path
	}
	return fmt.Sprintf("%s, or j90 define %s", path, shellLine([]string{name}))
}

func (r *Report) next() string {
	text := ""
	for _, advice := range r.Advice {
		text += "  " + strings.ReplaceAll(advice, "\n", "\n  ") + "\n"
	}
	for _, c := range r.Next {
		text += "  " + c.title()
		switch {
		case c.Wins == c.Failures:
			text += fmt.Sprintf(" would win up to %s.", count(c.Wins, "case"))
		case c.Wins == 0:
			text += fmt.Sprintf(" would help in %s.", count(c.Failures, "case"))
		default:
			text += fmt.Sprintf(" would win up to %s, and help in %d more.", count(c.Wins, "case"), c.Failures-c.Wins)
		}
		if c.reading != "" {
			text += " Read " + c.reading
		}
		text += fmt.Sprintf("\n      %.70s   NB. %s\n", c.sentence, c.Simplest)
	}
	text += r.onward
	if text == "" {
		return ""
	}
	return Printable("Next:\n" + text)
}

func (r *Report) wordTable() string {
	var b strings.Builder
	fmt.Fprintln(&b, "Passed, of those run, by word (! marks a failure):")
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for i, word := range slices.Sorted(maps.Keys(r.Words)) {
		t, end := r.Words[word], "\t"
		if i%5 == 4 || i == len(r.Words)-1 {
			end = "\n"
		}
		fmt.Fprintf(table, "  %s\t%d/%d%s%s", Printable(word), t.Passed, t.Passed+t.Failed, strings.Repeat("!", min(t.Failed, 1)), end)
	}
	table.Flush()
	return b.String()
}

// reasons counts why cases were skipped, or why they failed without being run.
func (r *Report) reasons(title string, status conformance.Status) string {
	counts := map[string]int{}
	for _, c := range r.Cases {
		if c.Status == status && (status == conformance.Skipped || c.NotRun) {
			counts[firstLine(c.Reason)]++
		}
	}
	var b strings.Builder
	writeCounts(&b, title, counts)
	return b.String()
}

// writeCounts lists reasons, the commonest first.
func writeCounts(w io.Writer, title string, counts map[string]int) {
	if len(counts) > 0 {
		fmt.Fprintf(w, "%s:\n", title)
	}
	for _, reason := range slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) }) {
		fmt.Fprintf(w, "%7d  %s\n", counts[reason], Printable(reason))
	}
}

// clipLines cuts text down to so many lines, of which the last says that it did.
func clipLines(text string, most int) string {
	lines := slices.Collect(strings.Lines(text))
	if len(lines) <= most {
		return text
	}
	return strings.Join(lines[:most-1], "") + fmt.Sprintf("  … and %d more lines; -v shows all\n", len(lines)-most+1)
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// count writes a number and a noun that agrees with it.
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
