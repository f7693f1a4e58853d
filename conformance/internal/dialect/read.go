// Package dialect reads profiles. A profile describes another implementation: how to spell
// sentences for it, how to read its output, and where it is known to differ.
package dialect

import (
	"errors"
	"fmt"
	"io"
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

	Today     bool // whether sentences are translated into today's J
	NoStrings bool // whether delimiters must be numbers
	AnyError  bool // whether any error stands for every class, and so does a line with the word "error"

	WordsToday bool     // whether the last file names words and meanings in today's spelling
	Notes      []string // on lines that may have been meant in today's spelling

	files     []file
	place     string         // the path and the number of the line being read
	guesses   bool           // whether that file has not said how it spells words
	respelled []string       // by the file being read
	ignored   *regexp.Regexp // a line that is no part of an answer
	echoes    bool           // whether an assignment prints its value
	unwritten *regexp.Regexp // an answer that means "not implemented"
	words     map[string]string
	prompt    *regexp.Regexp
	failure   *regexp.Regexp    // its first group is the name of an error
	classes   map[string]string // for each such name that is not a class
	boxes     *strings.Replacer
	lets      []string // sentences that define names for the conditions of rules
}

// file is the text of one profile.
type file struct {
	path  string
	lines []string
}

// Opener returns the profile that a line "extends NAME" names, in the profile at a path.
type Opener func(from, name string) (path string, r io.ReadCloser, err error)

// Read reads a profile. An error names the path and the line.
func Read(path string, r io.Reader, open Opener) (*Dialect, error) {
	files, err := readFiles(path, r, open, 0)
	if err != nil {
		return nil, err
	}
	return fromFiles(files)
}

// On returns d as it would be if it began by extending base.
func (d *Dialect) On(base *Dialect) (*Dialect, error) {
	own := slices.DeleteFunc(slices.Clone(d.files), func(f file) bool {
		return slices.ContainsFunc(base.files, func(b file) bool { return b.path == f.path })
	})
	return fromFiles(slices.Concat(base.files, own))
}

// readFiles returns the profiles that one extends, and then that one.
func readFiles(path string, r io.Reader, open Opener, depth int) (files []file, err error) {
	lines, err := source.Lines(r)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for i, line := range lines {
		if directive, name := cutField(line); directive == "extends" && name != "" {
			if depth == 10 {
				return nil, fmt.Errorf("%s:%d: it extends itself, or lies ten profiles deep", path, i+1)
			}
			basePath, base, err := open(path, name)
			if err != nil {
				return nil, fmt.Errorf("%s:%d: %w", path, i+1, err)
			}
			defer base.Close()
			more, err := readFiles(basePath, base, open, depth+1)
			if err != nil {
				return nil, err
			}
			files = append(files, more...)
		}
	}
	return append(files, file{path, lines}), nil
}

// fromFiles reads each profile over those before it. Its rules come before theirs, but
// one with the name of theirs takes its place.
func fromFiles(files []file) (*Dialect, error) {
	d := &Dialect{files: files, words: map[string]string{}, classes: map[string]string{}}
	for _, f := range files {
		inherited := d.Rules
		d.Rules, d.respelled = nil, nil
		d.WordsToday, d.guesses = false, true
		for i, line := range f.lines {
			d.place = fmt.Sprintf("%s:%d", f.path, i+1)
			if directive, rest := cutField(line); directive != "" && directive[0] != '#' {
				if err := d.directive(directive, rest, i+1); err != nil {
					return nil, fmt.Errorf("%s: %w", d.place, err)
				}
			}
		}
		if err := d.checkRules(f.path); err != nil {
			return nil, err
		}
		var kept []*Rule
		for _, rule := range inherited {
			if i := slices.IndexFunc(d.Rules, func(own *Rule) bool { return own.Name == rule.Name }); i >= 0 {
				rule = d.Rules[i]
				d.Rules = slices.Delete(d.Rules, i, i+1)
			}
			kept = append(kept, rule)
		}
		d.Rules = append(d.Rules, kept...)
	}
	if d.Today {
		d.Rules = append(d.Rules, provisos()...)
	}
	return d, nil
}

func (d *Dialect) checkRules(path string) error {
	for _, rule := range d.Rules {
		for _, t := range rule.tests {
			if err := d.checkCondition(t); err != nil {
				return fmt.Errorf("%s:%d: %w", path, t.line, err)
			}
		}
		if rule.reason == "" {
			return fmt.Errorf("%s:%d: the rule %s needs a line that starts with because", path, rule.line, rule.Name)
		}
		if len(rule.cases)+len(rule.features)+len(rule.words)+len(rule.classes)+len(rule.texts)+len(rule.tests)+len(rule.data) == 0 {
			return fmt.Errorf("%s:%d: the rule %s does not say what falls under it", path, rule.line, rule.Name)
		}
	}
	return nil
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
		if len(interp.Words(from)) != 1 || to == "" || slices.Contains(d.respelled, from) {
			return errors.New("respell needs one word, not respelled before, and then what to send for it")
		}
		d.words[from], d.respelled = PlainBlanks(to), append(d.respelled, from)
	case "extends":
	case "spelling":
		d.Today = text == "today"
		if !d.Today && text != "1990" {
			return errors.New(`spelling is "1990" or "today"`)
		}
	case "words":
		d.WordsToday, d.guesses = text == "today", false
		if !d.WordsToday && text != "1990" {
			return errors.New(`words is "1990" or "today"`)
		}
	case "unimplemented":
		d.unwritten, err = regexp.Compile(text)
	case "ignore":
		d.ignored, err = regexp.Compile(text)
	case "echoes":
		d.echoes = true
		if text != "assignments" {
			return errors.New(`write "echoes assignments"`)
		}
	case "without":
		return d.readWithout(strings.Fields(text))
	case "prelude":
		d.Prelude = append(d.Prelude, PlainBlanks(rest))
	case "prompt":
		d.prompt, err = regexp.Compile("^(?:" + text + ")")
	case "error":
		d.failure, err = regexp.Compile(text)
		if err == nil && d.failure.NumSubexp() == 0 {
			return errors.New("the pattern needs a group, in parentheses, that matches the name of the error")
		}
	case "class":
		name, class, _ := strings.Cut(text, " = ")
		d.classes[name] = class
		if ErrorClass([]string{class}) == "" {
			return errors.New(`write "class NAME = CLASS", where CLASS is such as "domain error"`)
		}
	case "boxes":
		return d.readBoxes(strings.Fields(rest))
	case "output":
		d.Stderr = text == "stdout stderr"
		if !d.Stderr && text != "stdout" {
			return errors.New(`output is "stdout" or "stdout stderr"`)
		}
	case "let":
		d.lets = append(d.lets, rest)
		_, err = d.interpreter()
	case "lacks", "differs":
		d.Rules = append(d.Rules, &Rule{Name: text, Lacks: directive == "lacks", line: line, isNamedToday: d.WordsToday})
	default:
		return d.ruleDirective(directive, rest, text, line)
	}
	return err
}

func (d *Dialect) readWithout(things []string) error {
	for _, thing := range things {
		d.NoStrings = d.NoStrings || thing == "strings"
		switch {
		case thing == "classes":
			d.AnyError = true
		case dataKinds[thing] == nil:
			return errors.New("without takes strings, fractions, complex, boxes or classes")
		default:
			d.Rules = append(d.Rules, &Rule{Name: thing, Lacks: true, reason: "The profile says that there are none.", data: thing})
		}
	}
	return nil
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
