package report

import (
	"cmp"
	"fmt"
	"slices"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/blame"
)

// Cause is something to mend: a meaning, a word or a topic.
type Cause struct {
	Name     string `json:"name"`
	Failures int    `json:"failures"` // in which it goes wrong
	Wins     int    `json:"wins"`     // of those, how many have no other wrong step
	Passes   int    `json:"passes"`   // that use it
	Missing  bool   `json:"missing"`  // whether it fails every plain use
	Entry    string `json:"entry,omitempty"`
	Simplest string `json:"simplest"` // the name of the simplest case that it wins, or else that it fails

	cause    cause
	sentence string // that shows it
	reading  string // where to read of it
}

// mostCauses is how many are worth naming at once.
const mostCauses = 5

// findNext lists the causes that would win most cases.
func (r *Report) findNext(all needs) {
	index := map[cause]int{}
	for _, c := range r.failed {
		for _, f := range c.faults {
			if _, isSeen := index[causeOf(f)]; !isSeen {
				index[causeOf(f)] = len(r.Next)
				r.Next = append(r.Next, Cause{Name: r.nameOf(causeOf(f)), cause: causeOf(f)})
			}
			next := &r.Next[index[causeOf(f)]]
			isWin := len(c.faults) == 1
			if next.Failures == 0 || isWin && next.Wins == 0 { // a win is a better example than a case with other faults too
				r.setExample(next, c, f)
			}
			next.Failures++
			if isWin {
				next.Wins++
			}
		}
	}
	slices.SortStableFunc(r.Next, func(a, b Cause) int { return cmp.Or(b.Wins-a.Wins, b.Failures-a.Failures) })
	r.Next = r.Next[:min(len(r.Next), mostCauses)]

	for i, next := range r.Next {
		for _, c := range r.Cases {
			if c.Status == conformance.Passed && slices.Contains(all[c.result.Case], next.cause.need()) {
				r.Next[i].Passes++
			}
		}
	}
}

// setExample makes a failed case, which has the fault f, the one that shows a cause.
func (r *Report) setExample(next *Cause, c *Case, f conformance.Fault) {
	next.Missing = blame.Kind(f.Kind) == blame.Missing
	next.Entry = cmp.Or(next.cause.entry(), c.Entry)
	next.Simplest = c.Name
	next.reading = r.readingOfCause(next.cause, next.Entry)
	next.sentence = c.Sentence
	if c.isToday {
		next.sentence = c.Sent
	}
}

func (c Cause) title() string { return c.cause.title(c.Name) }

// String says how many failures have c among their wrong steps.
func (c Cause) String() string {
	text := fmt.Sprintf("%s goes wrong in %s", c.title(), count(c.Failures, "case"))
	if c.cause.meaning == "" {
		text = fmt.Sprintf("Something goes wrong with %s in %s", c.title(), count(c.Failures, "case"))
	}
	switch {
	case c.Missing:
		return text + ", and in every plain use."
	case c.Passes > 0:
		return text + fmt.Sprintf(", with %s passing.", count(c.Passes, "other case"))
	}
	return text + "."
}
