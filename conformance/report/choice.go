package report

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/spec"
)

// Choice chooses cases, as the flags of j90 conform do. A case must meet each flag that
// is given, and may meet any one use of a flag that is repeated. The zero Choice takes all.
type Choice struct {
	Profile *conformance.Profile // if it sends today's J, so is the flag have spelled; set it before Add

	// Today says that the flags word and have are in today's spelling, whatever the profile. Set it before Add.
	Today bool

	words      []chosenWord
	notes      []string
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
		if ch.Today || speaksToday(ch.Profile) {
			return holds, v.addToday(value)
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
		word, err := ch.findWord(value)
		ch.words = append(ch.words, word)
		ch.wantsNeeds = ch.wantsNeeds || len(word.meanings) > 0
		return word.holds, err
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

// Notes tells how each word was taken that means one thing in 1990 and another today.
func (ch Choice) Notes() []string { return slices.Clone(ch.notes) }

// Trial returns a trial on the words of the flag word, which keeps to those of the flag have.
// If it is on nothing but later words of today's J, it is a sweep, for only that has them.
func (ch Choice) Trial(t conformance.Trial) conformance.Trial {
	if t.Words == nil {
		for _, word := range ch.words {
			t.Words = append(t.Words, word.generatorWords()...)
		}
	}
	if ch.criteria["have"] != nil {
		t.Accept = func(use conformance.Use) bool { return ch.have.covers(needsOf(use)) }
		if t.Words == nil {
			t.Words = ch.have.generatorWords()
		}
	}
	isOld := func(word string) bool { return !isLaterWord(word) }
	t.Sweep = t.Sweep || t.Words != nil && !slices.ContainsFunc(t.Words, isOld)
	return t
}

// generatorWords returns those of v as the Words of a conformance.Trial.
func (v vocabulary) generatorWords() (words []string) {
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			if n := meaningNeed(m.Form); v.covers([]need{n}) && n.word != "X." && !slices.Contains(words, n.word) {
				words = append(words, n.word)
			}
		}
	}
	for _, m := range today.Meanings() {
		if m.Phrase != "" && v[meaningNeed(m.Form).name] {
			words = append(words, m.Form)
		}
	}
	return words
}

// Of returns the chosen cases of some scripts. It is an error if there are none.
func (ch Choice) Of(ctx context.Context, scripts []*conformance.Script) (cases []*conformance.Case, err error) {
	for _, s := range scripts {
		cases = append(cases, s.Cases...)
	}
	var all needs
	if ch.wantsNeeds {
		all, err = findNeeds(ctx, cases)
		if err != nil {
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
