package inspect

import (
	"context"
	"slices"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
)

// A use is one way in which inspections use some verbs.
type use int

const (
	shapeOfAtom use = iota
	shapeOfList
	shapeOfTable // or of any higher rank
	ravel
	from
	within
	minus
	alphabet
	equal
	open
	match
	naming
)

// trials holds the sentences that an implementation must get right to be given each use.
var trials = [...][]script.Step{
	shapeOfAtom:  {step("$$4", "0")},
	shapeOfList:  {step("$4 5 6", "3")},
	shapeOfTable: {step("$2 3$4", "2 3")},
	ravel:        {step(",2 2$4 5 6 7", "4 5 6 7"), step(",4 5", "4 5")},
	from:         {step("0 2{4 5 6", "4 6"), step("1{4 5 6", "5")},
	within:       {step("1e_9>:|(1.5 _2 4)-1.5 3 3", "1 0 0")},
	minus:        {step("(1 _2 4)-1 _7 3", "0 5 1")},
	alphabet:     {step("a.i.'ab'", "97 98")},
	equal:        {step("'ab'='ac'", "1 0")},
	open:         {step("><4 5", "4 5"), step("><4", "4")},
	match:        {step("(<4)-:4", "0"), step("4-:4", "1")},
	naming:       {{Sentence: "z=. 4 5"}, step("z", "4 5")},
}

// Verbs tells which uses an implementation lacks. The zero Verbs lacks none.
type Verbs struct {
	lacks  []use
	Failed []string // for each, a sentence that went wrong, as it was sent
}

func (v Verbs) has(u use) bool { return !slices.Contains(v.lacks, u) }

// HasNames reports whether a result can be given a name, by which to inspect it.
func (v Verbs) HasNames() bool { return v.has(naming) }

// Try finds out which verbs of the inspections an implementation has.
func Try(ctx context.Context, s *run.Session) (Verbs, error) {
	var groups [][]string
	for _, steps := range trials {
		groups = append(groups, (&script.Case{Steps: steps}).Sentences())
	}
	sent, _ := s.Dialect.Spell(groups)
	replies, err := driver.SendGroups(ctx, s.Driver, driver.Folder{}, sent, func(failed int, _ driver.Reply) []int {
		return driver.Indices(failed+1, len(sent))
	})
	if err != nil {
		return Verbs{}, err
	}

	var v Verbs
	for u, steps := range trials {
		outputs := replies[u].Outputs
		right := 0
		for right < len(outputs) && s.Agrees(steps[right], outputs[right]) {
			right++
		}
		if right < len(steps) {
			v.lacks = append(v.lacks, use(u))
		}
		if right < len(sent[u]) {
			v.Failed = append(v.Failed, sent[u][right])
		}
	}
	return v, nil
}
