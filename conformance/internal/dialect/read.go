// Package dialect holds what a profile says: how to spell sentences for another
// implementation, how to read its output, and where it is known to differ.
package dialect

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.org/j90/interp"
	"example.org/j90/interp/source"
)

// Dialect is the contents of a profile. The zero Dialect is the paper's own.
type Dialect struct {
	Prelude []string
	Stderr  bool // whether standard error counts as output
	Rules   []*Rule

	AnyError bool // whether a line with the word "error" stands for every class; no profile sets it

	words   map[string]string
	prompt  *regexp.Regexp
	failure *regexp.Regexp    // its first group is the name of an error
	classes map[string]string // for each such name that is not a class
	boxes   *strings.Replacer
	lets    []string // sentences that define names for the conditions of rules
}

// Read reads a profile. An error names the path and the line.
func Read(path string, r io.Reader) (*Dialect, error) {
	lines, err := source.Lines(r)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	d := &Dialect{words: map[string]string{}, classes: map[string]string{}}
	for i, line := range lines {
		directive, rest := cutField(line)
		if directive == "" || directive[0] == '#' {
			continue
		}
		if err := d.directive(directive, rest, i+1); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, i+1, err)
		}
	}
	for _, rule := range d.Rules {
		for _, t := range rule.tests {
			if err := d.checkCondition(t); err != nil {
				return nil, fmt.Errorf("%s:%d: %w", path, t.line, err)
			}
		}
		if rule.reason == "" {
			return nil, fmt.Errorf("%s:%d: the rule %s needs a line that starts with because", path, rule.line, rule.Name)
		}
		if len(rule.cases)+len(rule.features)+len(rule.words)+len(rule.classes)+len(rule.tests) == 0 {
			return nil, fmt.Errorf("%s:%d: the rule %s does not say what falls under it", path, rule.line, rule.Name)
		}
	}
	return d, nil
}

// cutField splits text at its first blanks.
func cutField(text string) (first, rest string) {
	text = strings.TrimSpace(text)
	if i := strings.IndexFunc(text, unicode.IsSpace); i >= 0 {
		return text[:i], strings.TrimSpace(text[i:])
	}
	return text, ""
}

func (d *Dialect) directive(directive, rest string, line int) (err error) {
	if rest == "" {
		return fmt.Errorf("%.40q must be a directive, with something after it", directive)
	}
	text := strings.Join(strings.Fields(rest), " ")
	switch directive {
	case "respell":
		from, to := cutField(rest)
		if len(interp.Words(from)) != 1 || to == "" || d.words[from] != "" {
			return errors.New("respell needs one word, not respelled before, and then what to send for it")
		}
		d.words[from] = PlainBlanks(to)
	case "prelude":
		d.Prelude = append(d.Prelude, PlainBlanks(rest))
	case "prompt":
		d.prompt, err = regexp.Compile("^(?:" + text + ")")
	case "error":
		if d.failure, err = regexp.Compile(text); err == nil && d.failure.NumSubexp() == 0 {
			return errors.New("the pattern needs a group, in parentheses, that matches the name of the error")
		}
	case "class":
		name, class, _ := strings.Cut(text, " = ")
		if d.classes[name] = class; ErrorClass([]string{class}) == "" {
			return errors.New(`write "class NAME = CLASS", where CLASS is such as "domain error"`)
		}
	case "boxes":
		return d.readBoxes(strings.Fields(rest))
	case "output":
		if d.Stderr = text == "stdout stderr"; !d.Stderr && text != "stdout" {
			return errors.New(`output is "stdout" or "stdout stderr"`)
		}
	case "let":
		d.lets = append(d.lets, rest)
		_, err = d.interpreter()
	case "lacks", "differs":
		d.Rules = append(d.Rules, &Rule{Name: text, Lacks: directive == "lacks", line: line})
	default:
		return d.ruleDirective(directive, rest, text, line)
	}
	return err
}

func (d *Dialect) readBoxes(bytes []string) error {
	var pairs []string
	for i, r := range []rune(boxLines) {
		if len(bytes) != 11 {
			return errors.New("boxes needs the values of 11 bytes, for " + boxLines)
		}
		b, err := strconv.ParseUint(bytes[i], 10, 8)
		if err != nil {
			return fmt.Errorf("%.40q is not the value of a byte", bytes[i])
		}
		pairs = append(pairs, string([]byte{byte(b)}), string(r))
	}
	d.boxes = strings.NewReplacer(pairs...)
	return nil
}

func (d *Dialect) ruleDirective(directive, rest, text string, line int) error {
	if !slices.Contains([]string{"because", "allows", "case", "feature", "word", "expects", "meaning", "when"}, directive) {
		return fmt.Errorf("%.40q is not a directive of a profile", directive)
	}
	if len(d.Rules) == 0 {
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
