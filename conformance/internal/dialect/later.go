package dialect

import (
	"slices"
	"strings"

	"example.org/j90/conformance/internal/today"
)

// provisos returns a rule for each later word that agrees with its phrase only on some arguments.
func provisos() (rules []*Rule) {
	for _, m := range today.Meanings() {
		if m.Proviso != "" {
			t := &test{meanings: []string{m.Form}, condition: m.Proviso, facts: factsIn(m.Proviso), isProviso: true}
			rules = append(rules, &Rule{Name: m.Today, reason: "On these arguments it is not the phrase that spec/later-j.md gives.", tests: []*test{t}})
		}
	}
	return rules
}

// ruleOnLater returns the rule, if any, that covers every use of one of some later words.
// Running cannot find it for a:, which is no verb.
func (d *Dialect) ruleOnLater(forms []string) *Rule {
	isAmong := func(form string) bool { return slices.Contains(forms, form) }
	for _, r := range d.Rules {
		for _, t := range r.tests {
			if t.condition == "" && slices.ContainsFunc(t.meanings, isAmong) {
				return r
			}
		}
	}
	return nil
}

// ForBlocks returns a sieve for each of some blocks of sentences, which run in order. Where a later
// word is sent for a phrase, that sieve sees the word, and nothing that lies only within the phrase.
func (s *Sieve) ForBlocks(blocks [][]string) []*Sieve {
	sieves := slices.Repeat([]*Sieve{s}, len(blocks))
	if !s.Today || !slices.ContainsFunc(slices.Concat(blocks...), mayHoldLater) {
		return sieves
	}
	for i, t := range today.Translate(blocks) {
		own := *s
		own.unsent = t.Unsent
		sieves[i] = &own
	}
	return sieves
}

// mayHoldLater saves translating most sentences twice. A later verb is tagged with ::, and a: is a box.
func mayHoldLater(sentence string) bool {
	return strings.Contains(sentence, "::") || strings.Contains(sentence, "<")
}

// RulesOn returns the rules that name a meaning, and for a dyad those on the frames of any dyad.
func (d *Dialect) RulesOn(form string) []*Rule {
	namesIt := func(t *test) bool {
		isOnDyads := t.meanings == nil && slices.Contains(t.facts, "xf")
		return slices.Contains(t.meanings, form) || isOnDyads && strings.HasPrefix(form, "x ")
	}
	return slices.DeleteFunc(slices.Clone(d.Rules), func(r *Rule) bool { return !slices.ContainsFunc(r.tests, namesIt) })
}
