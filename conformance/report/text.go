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
	if verbose {
		io.WriteString(w, head+r.failures()+tail)
	} else {
		io.WriteString(w, head+r.bugs(mostLines-strings.Count(head+tail, "\n"))+tail)
	}
}

// failures describes every failure, bug by bug.
func (r *Report) failures() string {
	var b strings.Builder
	setups := map[string]bool{}
	for _, bug := range r.Bugs {
		lead := bug
		for _, c := range bug.cases {
			if place := fmt.Sprint(c.Script, ":", c.Line); !setups[place] {
				setups[place] = c.NotRun
				b.WriteString(c.failure(lead, everyLine) + "\n")
				lead = nil
			}
		}
	}
	return b.String()
}

// bugs describes the gravest bugs, each by its simplest failure, in so many lines. It has
// room for only a few of one kind, and then gives a line to each of some more.
func (r *Report) bugs(room int) string {
	const mostOfAKind, mostListed = 3, 24
	var b, list strings.Builder
	shown, listed, hidden := map[string]int{}, map[string]int{}, r.Failed
	isCrowded := len(r.Bugs) > 8
	if isCrowded {
		room -= min(len(r.Bugs), mostListed) + 2
	}
	for _, bug := range r.Bugs {
		text := bug.cases[0].failure(bug, everyLine) + "\n"
		if b.Len() == 0 { // the first is shown, even if it must be cut
			text = bug.cases[0].failure(bug, max(room-20, 3)) + "\n"
		}
		if lines := strings.Count(text, "\n"); b.Len() == 0 || lines <= room-2 && (!isCrowded || shown[bug.Kind] < mostOfAKind) {
			b.WriteString(text)
			room, hidden = room-lines, hidden-1
			shown[bug.Kind]++
		} else if listed[bug.Kind]++; isCrowded && listed[bug.Kind] <= mostListed/3 && strings.Count(list.String(), "\n") < mostListed {
			fmt.Fprintf(&list, "  %-36.36s  %s\n", Printable(bug.cases[0].Sent), Printable(bug.String()))
		}
	}
	if list.Len() > 0 {
		fmt.Fprintf(&b, "More of the %d bugs, each by its simplest sentence:\n%s\n", len(r.Bugs), &list)
	}
	for _, c := range r.failed {
		if c.NotRun && !slices.ContainsFunc(r.Bugs, func(b *Bug) bool { return b.cases[0] == c }) {
			hidden--
		}
	}
	if hidden > 0 {
		fmt.Fprintf(&b, "%s not shown; -v shows all.\n\n", count(hidden, "more failure"))
	}
	return b.String()
}

// hasFailedSetup reports whether c was not run for the failure of its Sentence, which is in a setup.
func (c *Case) hasFailedSetup() bool { return c.NotRun && c.Sent != "" }

// failure describes a failed case, with at most so many lines of its outcome. If it is the
// simplest of a bug, that is given too.
func (c *Case) failure(bug *Bug, most int) string {
	if c.NotRun && !c.hasFailedSetup() {
		return Printable(fmt.Sprintf("NOT RUN %s (%s:%d)\n  problem:  %s\n", c.Name, c.Script, c.Line, c.Reason))
	}
	text := fmt.Sprintf("FAIL %s (%s:%d)\n", c.Name, c.Script, c.Line)
	if c.NotRun {
		text = fmt.Sprintf("FAIL the setup of %s (%s:%d)\n", c.Name, c.Script, c.Line)
	}
	if bug != nil && bug.Count > 1 {
		text += fmt.Sprintf("  bug:      %s\n", bug)
	}
	if c.SpoiledBy != "" {
		text += fmt.Sprintf("  spoiled:  it passes alone, but not after %s:\n", c.SpoiledBy)
		for _, sentence := range c.spoiler[max(len(c.spoiler)-3, 0):] {
			text += fmt.Sprintf("            %s\n", clipLine(sentence))
		}
	} else if c.PassesAlone {
		text += "  spoiled:  it passes alone, so an earlier case may be to blame\n"
	}
	for _, sentence := range c.earlier[max(len(c.earlier)-3, 0):] {
		text += fmt.Sprintf("  after:    %s\n", clipLine(sentence))
	}
	if c.Sent != c.Sentence && !c.isToday {
		text += fmt.Sprintf("  sentence: %s\n", clipLine(c.Sentence))
	}
	text += fmt.Sprintf("  sent:     %s\n", clipLine(c.Sent)) + clipLines(outcome(c.Reason, c.Want, c.Got), most)
	if allowed := c.Allowed.String(); allowed != "" && allowed != "@only\n" {
		text += fmt.Sprintf("  allowed:  %s\n", clipLine(strings.Join(strings.Fields(allowed), " ")))
	}
	if c.Entry != "" {
		text += fmt.Sprintf("  read:     %s\n", reading(c.Entry))
	}
	if source := Grounds(c.result.Case); source != "" {
		text += fmt.Sprintf("  source:   %s\n", source)
	}
	if c.Explain != "" && len(c.Explain) < 2000 {
		text += fmt.Sprintf("  explain:  %s\n", c.Explain)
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
		sentence := c.simplest.Step.Sentence
		if speaksToday(r.profile) {
			sentence = c.simplest.Sent
		}
		text += fmt.Sprintf("\n      %.70s   NB. %s\n", sentence, c.Simplest)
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
