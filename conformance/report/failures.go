package report

import (
	"fmt"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/blame"
)

// failures describes every failure, bug by bug.
func (r *Report) failures() string {
	var b strings.Builder
	isShown := map[string]bool{} // the setups, by their places
	for _, bug := range r.Bugs {
		b.WriteString(bug.heading(everyLine))
		for _, c := range bug.cases {
			if place := fmt.Sprint(c.Script, ":", c.Line); !isShown[place] {
				isShown[place] = c.NotRun
				b.WriteString(c.failure(everyLine) + "\n")
			}
		}
	}
	return b.String() + r.missingLine()
}

// The bounds on a list of bugs that is too long to show whole.
const (
	crowd       = 8  // of bugs, above which the list is too long
	mostOfAKind = 3  // that are then described
	mostListed  = 24 // of the rest, in a line each
)

// bugs describes the gravest bugs in so many lines, gives a line to each of some more,
// and then one line to all the missing words.
func (r *Report) bugs(room int) string {
	bugs := slices.DeleteFunc(slices.Clone(r.Bugs), (*Bug).isMissing)
	if len(bugs) == 0 && len(r.Bugs) > 0 { // some failure is always shown
		i := slices.IndexFunc(r.failed, func(c *Case) bool { return c.Sent != "" })
		bugs = slices.DeleteFunc(slices.Clone(r.Bugs), func(b *Bug) bool { return b.cases[0] != r.failed[i] })
	}
	missing := r.missingLine()
	room -= strings.Count(missing, "\n") + 2
	isCrowded := len(bugs) > crowd
	if isCrowded {
		room -= min(len(bugs), mostListed) + 2
	}

	var b strings.Builder
	var rest []*Bug
	shown := map[string]int{}
	for i, bug := range bugs {
		text := bug.describe(everyLine)
		if i == 0 { // the first is shown, even if it must be cut
			text = bug.describe(max(room-20, 3))
		}
		lines := strings.Count(text, "\n")
		if i > 0 && (lines > room || isCrowded && shown[bug.Kind] == mostOfAKind) {
			rest = append(rest, bug)
			continue
		}
		b.WriteString(text)
		room -= lines
		shown[bug.Kind]++
	}
	b.WriteString(listBugs(rest, len(bugs)) + missing)

	hidden := len(rest) - len(bugs)
	for _, c := range r.failed {
		if !c.NotRun || slices.ContainsFunc(r.Bugs, func(b *Bug) bool { return b.cases[0] == c }) {
			hidden++
		}
	}
	if hidden > 0 {
		fmt.Fprintf(&b, "%s not shown; -v shows all.\n\n", count(hidden, "more failure"))
	}
	return b.String()
}

// listBugs gives a line to each of some bugs, or if they are too many, to those that spoil most cases.
func listBugs(bugs []*Bug, total int) string {
	if len(bugs) == 0 {
		return ""
	}
	slices.SortStableFunc(bugs, func(a, b *Bug) int { return b.Count - a.Count })
	text := fmt.Sprintf("More of the %d bugs, each by its smallest sentence:\n", total)
	for _, bug := range bugs[:min(len(bugs), mostListed)] {
		sentence := bug.cases[0].Sent
		if bug.Example != nil {
			sentence = bug.Example.Sent
		}
		text += fmt.Sprintf("  %-36.36s  %s\n", Printable(sentence), Printable(bug.String()))
	}
	return text + "\n"
}

func (b *Bug) isMissing() bool { return blame.Kind(b.Kind) == blame.Missing }

// missingLine names the missing words, each with the number of cases that it spoils.
func (r *Report) missingLine() string {
	var words []string
	for _, b := range r.Bugs {
		if b.isMissing() {
			words = append(words, fmt.Sprintf("%s (%d)", b.cause.title(b.Cause), b.Count))
		}
	}
	if words == nil {
		return ""
	}
	return Printable("Missing, as every plain use fails: "+strings.Join(words, ", ")) + "\n\n"
}

// hasOwnExample reports whether b is better shown by its example than by its simplest case.
func (b *Bug) hasOwnExample() bool {
	return b.Example != nil && b.Example.Sent != b.cases[0].Sent && !b.isMissing() && b.cause.topic != blame.Script
}

// describe shows a bug and its simplest case, with at most so many lines of output.
func (b *Bug) describe(most int) string {
	c := b.cases[0]
	if b.hasOwnExample() {
		return b.heading(most) + Printable(c.title()+c.whatWasSent()+field("rerun", c.Rerun)) + "\n"
	}
	return b.heading(most) + c.failure(most) + "\n"
}

// heading says what a bug is, and shows its example in at most so many lines of output.
func (b *Bug) heading(most int) string {
	if b.Count == 1 && b.cause.topic == blame.Script {
		return ""
	}
	text := fmt.Sprintf("BUG %s\n", b)
	if b.hasOwnExample() {
		e := b.Example
		text += lastFields("after", e.After) + field("sent", clipLine(e.Sent))
		text += clipLines(outcome(e.Problem, e.Want, e.Got), most)
		text += field("read", b.reading)
	}
	return Printable(text)
}

// field returns a line of a description, or "" if it has no value.
func field(name, value string) string {
	if value == "" {
		return ""
	}
	return fmt.Sprintf("  %-9s %s\n", name+":", value)
}

// lastFields returns a line for each of the last three of some sentences, after one that counts any others.
func lastFields(name string, sentences []string) (text string) {
	hidden := max(len(sentences)-3, 0)
	if hidden > 0 {
		text = field(name, "… "+count(hidden, "earlier sentence")+", and then")
	}
	for _, sentence := range sentences[hidden:] {
		text += field(name, clipLine(sentence))
	}
	return text
}

// failure describes a failed case, with at most so many lines of its outcome.
func (c *Case) failure(most int) string {
	if c.NotRun && c.Sent == "" {
		return Printable(fmt.Sprintf("NOT RUN %s (%s:%d)\n", c.Name, c.Script, c.Line) + field("problem", c.Reason))
	}
	text := c.title() + c.whatCameBefore() + c.whatWasSent()
	text += clipLines(outcome(c.Reason, c.Want, c.Got), most)
	if allowed := c.Allowed.String(); allowed != "@only\n" {
		text += field("allowed", clipLine(strings.Join(strings.Fields(allowed), " ")))
	}
	text += field("read", c.reading)
	if c.isToday { // for whom the headings of the Dictionary are in a strange notation
		text += field("source", c.Source)
	} else {
		text += field("source", Grounds(c.result.Case))
	}
	if len(c.Explain) < 2000 {
		text += field("explain", c.Explain)
	}
	return Printable(text + field("rerun", c.Rerun))
}

func (c *Case) title() string {
	if c.NotRun {
		return fmt.Sprintf("FAIL the setup of %s (%s:%d)\n", c.Name, c.Script, c.Line)
	}
	return fmt.Sprintf("FAIL %s (%s:%d)\n", c.Name, c.Script, c.Line)
}

// whatCameBefore tells what was seen of a case that passes alone.
func (c *Case) whatCameBefore() string {
	switch c.history {
	case spoils:
		return field("spoiled", "it passes alone, but not after "+c.SpoiledBy) + lastFields("by", c.spoiler)
	case needsMany:
		return field("spoiled", fmt.Sprintf("it passes alone, and needs %s to fail", count(c.NeedsEarlier, "earlier sentence")))
	case unsteady:
		return field("unsteady", "it passes alone, and no run was found in which it fails every time")
	case passesAlone:
		return field("spoiled", "it passes alone")
	}
	return ""
}

func (c *Case) whatWasSent() string {
	text := lastFields("after", c.earlier)
	if c.Sent != c.Sentence && !c.isToday {
		text += field("sentence", clipLine(c.Sentence))
	}
	return text + fmt.Sprintf("  sent:     %s\n", clipLine(c.Sent))
}
