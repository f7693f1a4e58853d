package dialect

import (
	"context"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
)

func (d *Dialect) ruleDirective(directive, rest, text string, line int) error {
	if !slices.Contains([]string{"because", "allows", "case", "feature", "word", "expects", "text", "meaning", "when"}, directive) {
		return fmt.Errorf("%.40q is not a directive of a profile", directive)
	}
	if len(d.Rules) == 0 || d.Rules[len(d.Rules)-1].data != "" {
		return fmt.Errorf("%s belongs under a line that starts with lacks or differs", directive)
	}
	switch rule := d.Rules[len(d.Rules)-1]; directive {
	case "because":
		rule.reason = strings.TrimSpace(rule.reason + " " + text)
	case "allows":
		rule.Allows |= latitudes[text]
		if latitudes[text] == 0 || rule.Lacks {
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
		for word := range strings.FieldsSeq(text) {
			if err := d.addWord(rule, word); err != nil {
				return err
			}
			rule.noteNamed(word)
		}
	case "expects":
		rule.classes = append(rule.classes, text)
		if ErrorClass([]string{text}) == "" {
			return fmt.Errorf("%.40q is not a class of error", text)
		}
	case "text":
		pattern, err := regexp.Compile(text)
		rule.texts = append(rule.texts, pattern)
		return err
	case "meaning":
		if !strings.HasSuffix(text, " y") {
			return fmt.Errorf(`%.40q does not end with a meaning, such as "i. y" or "x u/ y"`, text)
		}
		for meaning := range strings.SplitSeq(strings.TrimSuffix(text, " y"), " y ") {
			forms, err := d.formsOf(meaning + " y")
			if err != nil {
				return err
			}
			rule.test().meanings = append(rule.test().meanings, forms...)
			rule.noteNamed(meaning + " y")
		}
	case "when":
		test := rule.test()
		test.condition, test.facts, test.line = rest, factsIn(rest), line
	}
	return nil
}

// formsOf returns the meanings that a rule names by some text. Unless its file says
// otherwise, that is read as in 1990 wherever it can be.
func (d *Dialect) formsOf(meaning string) ([]string, error) {
	isOld := meaningForm.MatchString(strings.TrimSuffix(meaning, " y")) && misspelled(meaning) == nil
	forms := d.formsToday(meaning)
	switch {
	case d.WordsToday && forms == nil:
		return nil, fmt.Errorf(`%.40q is not a meaning of today's J that j90 tests, such as "|. y" or "x u/ y"`, meaning)
	case d.WordsToday:
		return forms, nil
	case isOld && d.noteSenses(meaning):
		return []string{meaning}, nil
	case isOld:
		return append(forms, meaning), nil
	case forms != nil:
		return forms, nil
	case meaningForm.MatchString(strings.TrimSuffix(meaning, " y")):
		return nil, misspelled(meaning)
	}
	return nil, fmt.Errorf(`%.40q is not a meaning, such as "i. y" or "x u/ y"`, meaning)
}

// addWord puts a word under a rule, as formsOf would read it. A word of today stands for its meanings.
func (d *Dialect) addWord(rule *Rule, word string) error {
	forms := d.formsToday(word)
	err := misspelled(word)
	switch {
	case d.WordsToday && (word == "x" || word == "y"):
		rule.words = append(rule.words, word+".")
	case d.WordsToday && forms == nil:
		if then, _ := today.Senses(word); then != "" || word == "$." {
			word = "today's " + word // which no sentence holds
		}
		rule.words = append(rule.words, word)
	case d.WordsToday:
	case err == nil:
		rule.words = append(rule.words, word)
		if d.noteSenses(word) {
			forms = nil
		}
		forms = slices.DeleteFunc(forms, func(form string) bool { return today.Of(form).Phrase == "" && len(interp.Words(word)) == 1 })
	case forms == nil:
		return err
	}
	if forms != nil {
		rule.tests = slices.Insert(rule.tests, 0, &test{meanings: forms, isOfWord: true})
	}
	return nil
}

// formsToday returns the meanings that some text has today, if the profile is one in which it may have them.
func (d *Dialect) formsToday(text string) (forms []string) {
	if !d.Today && !d.WordsToday {
		return nil
	}
	for _, m := range today.Find(text) {
		forms = append(forms, m.Form)
	}
	return forms
}

// noteSenses reports whether a spelling means one thing in each language. It makes a note of the first such in a file.
func (d *Dialect) noteSenses(text string) bool {
	then, now := today.Senses(text)
	if now != "" && d.guesses {
		d.guesses = false
		d.Notes = append(d.Notes, fmt.Sprintf("%s: %s is read as in 1990 (%s). For today's (%s), put the line \"words today\" above the rules; \"words 1990\" ends this note.",
			d.place, text, then, now))
	}
	return then != ""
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
