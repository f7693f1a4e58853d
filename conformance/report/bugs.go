package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/blame"
	"example.org/j90/conformance/internal/driver"
)

// Bug is one thing that goes wrong, and the failures that it was seen to cause.
type Bug struct {
	Kind     string   `json:"kind"`     // such as "crash" or "wrong value"; see conformance/reports.md
	Cause    string   `json:"cause"`    // the meaning, the topic or the case that is to blame, if that was found
	Count    int      `json:"count"`    // of the failures
	Simplest string   `json:"simplest"` // the name of the simplest
	Cases    []string `json:"cases"`    // the names of all, from the simplest

	// Example is the smallest sentence that was seen to show the bug by itself.
	Example *conformance.Example `json:"example,omitempty"`

	cause   cause
	cases   []*Case
	ofKind  int    // how many of the failures go wrong as Kind says
	reading string // where to read of it
}

// cause is where a bug lies: what its faults share.
type cause struct {
	meaning string
	topic   blame.Topic
}

func causeOf(f conformance.Fault) cause {
	return cause{meaning: f.Meaning, topic: blame.Topic(f.Topic)}
}

// The kinds of bug whose cases pass alone.
const (
	spoils      blame.Kind = "spoils later sentences"
	needsMany   blame.Kind = "needs earlier sentences"
	unsteady    blame.Kind = "did not happen again"
	passesAlone blame.Kind = "passes alone" // and no more is known
)

// kinds holds those of bugs, from the gravest.
var kinds = []blame.Kind{
	blame.Hang, blame.Crash, spoils, needsMany, blame.WrongValue, blame.WrongReading, blame.WrongDisplay, blame.WrongWhole,
	blame.Refusal, blame.NoError, blame.WrongClass, unsteady, passesAlone, blame.Missing,
}

func gravity(kind string) int { return slices.Index(kinds, blame.Kind(kind)) }

// findBugs puts each failure that was run down to one bug.
func (r *Report) findBugs() {
	type key struct {
		cause cause
		kind  blame.Kind // if there is no cause
		name  string
	}
	bugs := map[key]*Bug{}
	for _, c := range r.failed {
		var k key
		switch {
		case c.Sent == "":
			continue
		case len(c.faults) > 0:
			k = key{cause: causeOf(c.faults[0]), name: r.nameOf(causeOf(c.faults[0]))}
		case c.PassesAlone:
			k = key{kind: c.history, name: c.SpoiledBy}
		default:
			k = key{kind: blame.KindOf(c.Want, driver.Outcome(c.result.Outcome), c.result.Class != "")}
		}
		if bugs[k] == nil {
			bugs[k] = &Bug{Kind: string(k.kind), Cause: k.name, Simplest: c.Name, cause: k.cause}
			bugs[k].reading = r.readingOfCause(k.cause, k.cause.entry())
			r.Bugs = append(r.Bugs, bugs[k])
		}
		bugs[k].add(c)
	}
	slices.SortStableFunc(r.Bugs, func(a, b *Bug) int {
		return cmp.Or(gravity(a.Kind)-gravity(b.Kind), b.Count-a.Count)
	})
}

// add counts a failure. A bug has the gravest kind among its faults, and the smallest example of that.
func (b *Bug) add(c *Case) {
	b.Count++
	b.Cases = append(b.Cases, c.Name)
	b.cases = append(b.cases, c)
	if len(c.faults) == 0 {
		return
	}

	f := c.faults[0]
	if b.Kind == "" || gravity(f.Kind) < gravity(b.Kind) {
		b.Kind = f.Kind
		b.Example = nil
		b.ofKind = 0
	}
	if f.Kind == b.Kind {
		b.ofKind++
	}
	isSmallest := b.Example == nil || blame.Compare(blame.Example(f.Example), blame.Example(*b.Example)) < 0
	if f.Kind == b.Kind && f.Example.Sent != "" && isSmallest {
		b.Example = &f.Example
	}
}

// need returns the meaning or the word of a cause.
func (c cause) need() need {
	if strings.HasSuffix(c.meaning, " y") {
		return meaningNeed(c.meaning)
	}
	return need{name: c.meaning, word: c.meaning}
}

// nameOf names a cause as the implementation spells it.
func (r *Report) nameOf(c cause) string {
	if c.meaning == "" {
		return string(c.topic)
	}
	return r.spell(c.need())
}

// title returns the name of a cause as it stands in a sentence.
func (c cause) title(name string) string {
	if c.meaning == "" {
		return name
	}
	return "`" + name + "`"
}

// topicPages says where to read of each topic that is no display.
var topicPages = map[blame.Topic]string{
	blame.ReadingNumbers: "spec/spelling.md",
	blame.ReadingStrings: "spec/spelling.md",
	blame.Spelling:       "spec/spelling.md",
	blame.Frames:         "spec/nouns.md",
	blame.Names:          "spec/scope.md",
	blame.Grammar:        "spec/grammar.md",
	blame.Script:         "",
}

// entry returns where to read of a cause, or "".
func (c cause) entry() string {
	if c.meaning != "" {
		return entryOfWord()[c.need().word].Path
	}
	if page, ok := topicPages[c.topic]; ok || c.topic == "" {
		return page
	}
	return "spec/display.md"
}

// String says what is wrong, and how often.
func (b *Bug) String() string {
	cases := count(b.Count, "case")
	switch kind := blame.Kind(b.Kind); {
	case kind == spoils:
		return fmt.Sprintf("%s %s, in %s", b.Cause, b.Kind, cases)
	case kind == needsMany || kind == unsteady || kind == passesAlone:
		return fmt.Sprintf("%s, in %s", b.Kind, cases)
	case b.Cause == "":
		return fmt.Sprintf("%s, in %s whose cause was not found", b.Kind, cases)
	case b.cause.topic == blame.Script:
		return fmt.Sprintf("%s, in %s that the reference fails too", b.Kind, cases)
	case b.ofKind > 0 && b.ofKind < b.Count:
		return fmt.Sprintf("%s: %s, in %d of its %s", b.cause.title(b.Cause), b.Kind, b.ofKind, cases)
	}
	return fmt.Sprintf("%s: %s, in %s", b.cause.title(b.Cause), b.Kind, cases)
}
