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
	tail += clip(r.next(), 25) + r.Totals() + "\n"
	room := everyLine
	if !verbose {
		room = mostLines - strings.Count(head+tail, "\n")
	}
	io.WriteString(w, head+r.failures(room)+tail)
}

// failures describes as many as fit in so many lines.
func (r *Report) failures(room int) string {
	var b strings.Builder
	hidden, setups := 0, map[string]bool{}
	for _, c := range r.failed {
		if place := fmt.Sprint(c.Script, ":", c.Line); c.NotRun && (!c.hasFailedSetup() || setups[place]) {
			continue
		} else if c.NotRun {
			setups[place] = true
		}
		text := c.failure(everyLine) + "\n"
		if b.Len() == 0 { // the first is shown, even if it must be cut
			text = c.failure(max(room-14, 3)) + "\n"
		} else if hidden > 0 || strings.Count(text, "\n") > room-2 {
			hidden++
			continue
		}
		b.WriteString(text)
		room -= strings.Count(text, "\n")
	}
	if hidden > 0 {
		fmt.Fprintf(&b, "%s not shown; -v shows all.\n\n", count(hidden, "more failure"))
	}
	return b.String()
}

// hasFailedSetup reports whether c was not run for the failure of its Sentence, which is in a setup.
func (c *Case) hasFailedSetup() bool { return c.NotRun && c.Sent != "" }

// failure describes a failed case, with at most so many lines of its outcome.
func (c *Case) failure(most int) string {
	if c.NotRun && !c.hasFailedSetup() {
		return Printable(fmt.Sprintf("NOT RUN %s (%s:%d)\n  problem:  %s\n", c.Name, c.Script, c.Line, c.Reason))
	}
	text := fmt.Sprintf("FAIL %s (%s:%d)\n", c.Name, c.Script, c.Line)
	if c.NotRun {
		text = fmt.Sprintf("FAIL the setup of %s (%s:%d)\n", c.Name, c.Script, c.Line)
	}
	for _, sentence := range c.earlier[max(len(c.earlier)-3, 0):] {
		text += fmt.Sprintf("  after:    %s\n", clipLine(sentence))
	}
	if c.Sent != c.Sentence {
		text += fmt.Sprintf("  sentence: %s\n", clipLine(c.Sentence))
	}
	text += fmt.Sprintf("  sent:     %s\n", clipLine(c.Sent)) + clipLines(outcome(c.Reason, c.Want, c.Got), most)
	if allowed := c.Allowed.String(); allowed != "" && allowed != "@only\n" {
		text += fmt.Sprintf("  allowed:  %s\n", clipLine(strings.Join(strings.Fields(allowed), " ")))
	}
	if c.Entry != "" {
		text += fmt.Sprintf("  read:     %s\n", reading(c.Entry))
	}
	if c.Rerun != "" {
		text += fmt.Sprintf("  rerun:    %s\n", c.Rerun)
	}
	return Printable(text)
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
		switch text += "  " + c.title(); {
		case c.Wins == c.Failures:
			text += fmt.Sprintf(" would win up to %s.", count(c.Wins, "case"))
		case c.Wins == 0:
			text += fmt.Sprintf(" would help in %s.", count(c.Failures, "case"))
		default:
			text += fmt.Sprintf(" would win up to %s, and help in %d more.", count(c.Wins, "case"), c.Failures-c.Wins)
		}
		if c.Entry != "" {
			text += " Read " + reading(c.Entry)
		}
		text += fmt.Sprintf("\n      %.70s   NB. %s\n", c.simplest.Step.Sentence, c.Simplest)
	}
	if text += r.onward; text == "" {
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
