package conformance

import (
	"context"

	"example.org/j90/conformance/internal/compare"
	"example.org/j90/conformance/internal/run"
)

// Trial says which programs to compare an implementation on. Most programs are one
// sentence. The same Trial and Target give the same programs.
type Trial struct {
	Seed      uint64
	N         int      // how many, not counting those left out
	Words     []string // words of the language, "fork" and "hook"; all if empty
	Tolerance float64  // of a number, relative to the largest in its array or to 1; 1e-9 if not positive
	Progress  func(compared, disagreed int)

	Accept func(Use) bool // if set, a program is made only if this accepts what it uses
	Sweep  bool           // in place of N random programs, try every meaning on every kind of argument
}

// Comparison is the outcome of a Trial.
type Comparison struct {
	Compared  int            // programs sent
	Values    int            // of those, how many have a value on the reference
	Open      int            // how many have more than one right answer
	Disagreed int            // and on how many the implementation disagrees
	LeftOut   map[string]int // programs not sent, by the reason
	Groups    []Disagreement // the commonest first
	Script    *Script        // with a case for each group; nil if there is none
	GaveUp    string         // why it stopped early, if it did
	Caveat    string         // which verbs could not be used to inspect results, if any
	CutShort  string         // what ended the search for the bugs early, if anything did
}

// Disagreement is the smallest of a group of disagreements that one bug causes.
type Disagreement struct {
	Count    int
	Cause    string   // the word or the topic that is to blame
	Before   []string // the sentences of its program that run first
	Sentence string
	Step     Step     // what shows it: the sentence, or an inspection of its result z if the displays are alike
	Sent     string   // that, as sent
	Got      []string // what the implementation printed
	Problem  string   // why it did not answer, if it did not
	Fault    Fault    // the bug, if it was found; under the spelling today, so is its Meaning spelled
}

// Compare runs generated programs on the reference and on the implementation, and
// shrinks those on which they disagree. It allows for the known differences of the
// profile and, unless t is strict, for what any implementation may do differently.
// If ctx ends, it returns that error, and what it has found so far.
func (t Target) Compare(ctx context.Context, trial Trial) (*Comparison, error) {
	target := t.inner()
	target.Room = compare.Room
	s, err := target.Open()
	if err != nil {
		return nil, err
	}
	inner := compare.Trial{Seed: trial.Seed, N: trial.N, Words: trial.Words, Tolerance: trial.Tolerance, Progress: trial.Progress, Sweep: trial.Sweep}
	if trial.Accept != nil {
		inner.Accept = func(use run.Use) bool { return trial.Accept(Use(use)) }
	}
	found, err := compare.Run(ctx, s, inner)
	if found == nil {
		return nil, err
	}
	return outerComparison(found), err
}

func outerComparison(found *compare.Comparison) *Comparison {
	c := &Comparison{
		Compared:  found.Compared,
		Values:    found.Values,
		Open:      found.Open,
		Disagreed: found.Disagreed,
		LeftOut:   found.LeftOut,
		Script:    outerScript(found.Script),
		GaveUp:    found.GaveUp,
		Caveat:    found.Caveat,
		CutShort:  found.CutShort,
	}
	for _, g := range found.Groups {
		c.Groups = append(c.Groups, Disagreement{
			Count:    g.Count,
			Cause:    g.Cause,
			Before:   g.Before,
			Sentence: g.Sentence,
			Step:     outerStep(g.Step),
			Sent:     g.Sent,
			Got:      g.Got,
			Problem:  g.Problem,
			Fault:    outerFault(g.Fault),
		})
	}
	return c
}
