package report

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"example.org/j90/conformance"
	"example.org/j90/interp/definition"
	"example.org/j90/spec"
)

// Choice chooses cases, as the flags of j90 conform do. A case must meet each flag that
// is given, and may meet any one use of a flag that is repeated. The zero Choice takes all.
type Choice struct {
	Profile *conformance.Profile // if it sends today's J, so is the flag have spelled; set it before Add

	criteria   map[string][]criterion
	skips      []*regexp.Regexp
	have       vocabulary
	stage      int
	wantsNeeds bool
}

type criterion struct {
	text  string
	holds test
}

// test is given the needs of all cases, if the Choice wants them.
type test = func(*conformance.Case, needs) bool

// Add adds one of the flags run, skip, word, have, stage, source and feature, with its value.
func (ch *Choice) Add(flag, value string) error {
	if flag == "skip" {
		pattern, err := regexp.Compile(value)
		if err == nil {
			ch.skips = append(ch.skips, pattern)
		}
		return err
	}
	if ch.criteria == nil {
		ch.criteria, ch.have = map[string][]criterion{}, vocabulary{}
	}
	holds, err := ch.read(flag, value)
	if err == nil {
		ch.criteria[flag] = append(ch.criteria[flag], criterion{"-" + flag + " " + value, holds})
	}
	return err
}

func (ch *Choice) read(flag, value string) (test, error) {
	using := func(v vocabulary) (test, error) {
		ch.wantsNeeds = true
		holds := func(c *conformance.Case, all needs) bool { return v.covers(all[c]) }
		if speaksToday(ch.Profile) {
			return holds, v.addToday(value, ch.Profile)
		}
		return holds, v.add(value)
	}
	switch flag {
	case "run":
		pattern, err := regexp.Compile(value)
		return func(c *conformance.Case, _ needs) bool { return pattern.MatchString(c.Name) }, err
	case "word":
		if value == "kernel" {
			return using(vocabulary{})
		}
		entries, err := definition.Find(value)
		return func(c *conformance.Case, _ needs) bool {
			return slices.ContainsFunc(entries, func(e spec.Entry) bool { return e.Name == c.Entry })
		}, err
	case "have":
		return using(ch.have)
	case "stage":
		stage, err := strconv.Atoi(value)
		if err != nil || stage < 1 || stage > Stages {
			return nil, fmt.Errorf("it must be from 1 to %d", Stages)
		}
		ch.stage, ch.wantsNeeds = max(ch.stage, stage), true
		return func(c *conformance.Case, all needs) bool { return all.stageOf(c) <= stage }, nil
	case "source":
		return func(c *conformance.Case, _ needs) bool { return hasSource(c, value) }, nil
	case "feature":
		return func(c *conformance.Case, _ needs) bool { return slices.Contains(c.Features, value) }, nil
	}
	return nil, fmt.Errorf("cases are not chosen by %q", flag)
}

// Trial returns a trial that keeps to the words of the flag have, if that was given.
func (ch Choice) Trial(t conformance.Trial) conformance.Trial {
	if ch.criteria["have"] == nil {
		return t
	}
	t.Accept = func(use conformance.Use) bool { return ch.have.covers(needsOf(use)) }
	if t.Words == nil {
		for _, e := range spec.Entries() {
			for _, m := range e.Meanings() {
				if n := meaningNeed(m.Form); ch.have.covers([]need{n}) && n.word != "X." && !slices.Contains(t.Words, n.word) {
					t.Words = append(t.Words, n.word)
				}
			}
		}
	}
	return t
}

// Of returns the chosen cases of some scripts. It is an error if there are none.
func (ch Choice) Of(ctx context.Context, scripts []*conformance.Script) (cases []*conformance.Case, err error) {
	for _, s := range scripts {
		cases = append(cases, s.Cases...)
	}
	var all needs
	if ch.wantsNeeds {
		if all, err = findNeeds(ctx, cases); err != nil {
			return nil, err
		}
	}
	chosen := slices.DeleteFunc(slices.Clone(cases), func(c *conformance.Case) bool {
		return slices.ContainsFunc(ch.skips, func(pattern *regexp.Regexp) bool { return pattern.MatchString(c.Name) })
	})
	for _, criteria := range ch.criteria {
		for _, k := range criteria {
			if !slices.ContainsFunc(cases, func(c *conformance.Case) bool { return k.holds(c, all) }) {
				return nil, fmt.Errorf("no case matches %s", k.text)
			}
		}
		chosen = slices.DeleteFunc(chosen, func(c *conformance.Case) bool {
			return !slices.ContainsFunc(criteria, func(k criterion) bool { return k.holds(c, all) })
		})
	}
	if len(chosen) == 0 {
		return nil, errors.New("no case matches all of those choices")
	}
	return chosen, nil
}
