package dialect

import (
	"context"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/interp"
)

func (d *Dialect) ruleDirective(directive, rest, text string, line int) error {
	if !slices.Contains([]string{"because", "allows", "case", "feature", "word", "expects", "meaning", "when"}, directive) {
		return fmt.Errorf("%.40q is not a directive of a profile", directive)
	}
	if len(d.Rules) == 0 || d.Rules[len(d.Rules)-1].data != "" {
		return fmt.Errorf("%s belongs under a line that starts with lacks or differs", directive)
	}
	switch rule := d.Rules[len(d.Rules)-1]; directive {
	case "because":
		rule.reason = strings.TrimSpace(rule.reason + " " + text)
	case "allows":
		if rule.Allows |= latitudes[text]; latitudes[text] == 0 || rule.Lacks {
			return errors.New(`under differs, allows takes "any error", "any shape" or "any atoms"`)
		}
	case "case":
		if _, err := path.Match(text, ""); err != nil {
			return err
		}
		rule.cases = append(rule.cases, strings.Fields(text)...)
	case "feature":
		rule.features = append(rule.features, strings.Fields(text)...)
	case "word":
		rule.words = append(rule.words, strings.Fields(text)...)
		return misspelled(text)
	case "expects":
		if rule.classes = append(rule.classes, text); ErrorClass([]string{text}) == "" {
			return fmt.Errorf("%.40q is not a class of error", text)
		}
	case "meaning":
		if !strings.HasSuffix(text, " y") {
			return fmt.Errorf(`%.40q does not end with a meaning, such as "i. y" or "x u/ y"`, text)
		}
		for meaning := range strings.SplitSeq(strings.TrimSuffix(text, " y"), " y ") {
			if !meaningForm.MatchString(meaning) {
				return fmt.Errorf(`%.40q is not a meaning, such as "i. y" or "x u/ y"`, meaning+" y")
			}
			rule.test().meanings = append(rule.test().meanings, meaning+" y")
		}
		return misspelled(text)
	case "when":
		test := rule.test()
		test.condition, test.facts, test.line = rest, factsIn(rest), line
	}
	return nil
}

var meaningForm = regexp.MustCompile(`^(x )?([mu]?[^\w ]+[nv]?|[eioE]\.|m X\. n|\(f g h\)|\(u v\))$`)

// misspelled returns the spelling error in some words, if they have one.
func misspelled(words string) error {
	if _, err := interp.New(conditionOptions).Eval(context.Background(), words+" undefined"); errors.Is(err, interp.SpellingError) {
		return err
	}
	return nil
}

// checkCondition tries a condition on zeros, to find a fault in its spelling, its
// syntax or its names.
func (d *Dialect) checkCondition(t *test) error {
	in, _ := d.interpreter()
	for _, f := range t.facts {
		in.Eval(context.Background(), string(f)+"=.0")
	}
	_, err := in.Eval(context.Background(), t.condition)
	if errors.Is(err, interp.SpellingError) || errors.Is(err, interp.SyntaxError) || errors.Is(err, interp.ValueError) {
		return err
	}
	return nil
}
