package run

import (
	"context"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
)

// rulesFor returns the rule of the profile, if any, under which each case falls.
func (s *Session) rulesFor(ctx context.Context, folder driver.Folder, blocks []*script.Case) (map[*script.Case]*dialect.Rule, error) {
	if len(s.Dialect.Rules) == 0 && !s.Dialect.Today {
		return nil, nil
	}
	sentences := sentencesOf(blocks)
	_, refusals := s.Dialect.Spell(sentences)
	rules := map[*script.Case]*dialect.Rule{}
	sieves := map[*script.Case]*dialect.Sieve{}
	for i, sieve := range dialect.NewSieve(&s.Dialect).ForBlocks(sentences) {
		c := blocks[i]
		for _, step := range c.Steps {
			rules[c] = dialect.Stronger(rules[c], sieve.OfText(c.Name, c.Features, step.Sentence, strings.Join(step.Output, "\n")))
		}
		rules[c] = dialect.Stronger(rules[c], refusals[i])
		sieves[c] = sieve
	}

	draws := false
	err := watch(ctx, folder, blocks, s.Timeout, func(c *script.Case, a interp.Application) {
		draws = draws || a.Meaning == "? y" || a.Meaning == "x ? y"
		if rules[c] == nil || !rules[c].Lacks {
			rules[c] = dialect.Stronger(rules[c], sieves[c].OfApplication(a))
		}
	})
	if err != nil || !draws {
		return rules, err
	}

	showing, err := s.showingDraws(ctx, folder, blocks)
	for _, c := range showing {
		rules[c] = dialect.Stronger(rules[c], sieves[c].OfText("", []string{"first-link"}, "", ""))
	}
	return rules, err
}

// showingDraws returns the cases whose output depends on which random numbers are drawn: those
// for which the reference prints something else when it starts from other links.
func (s *Session) showingDraws(ctx context.Context, folder driver.Folder, blocks []*script.Case) (showing []*script.Case, err error) {
	folder.Keep = nil
	reference := driver.Reference(false, s.Timeout)
	var first []*driver.Reply
	for _, start := range []string{"0", "#?2", "#?7$2", "#?99$2"} {
		groups := append([][]string{{start}}, sentencesOf(blocks)...)
		replies, err := driver.SendGroups(ctx, reference, folder, groups, func(int, driver.Reply) []int { return nil })
		if err != nil {
			return nil, err
		}
		replies = replies[1:]
		if first == nil {
			first = replies
		}
		for i, r := range replies {
			if r != nil && first[i] != nil && !slices.EqualFunc(r.Outputs, first[i].Outputs, dialect.Same) {
				showing = append(showing, blocks[i])
			}
		}
	}
	return showing, nil
}
