// Package explain tells the story of one sentence: its words, the steps of its
// parse, and the verbs that it derives.
package explain

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// These keep a story readable, however long its sentence or large its nouns.
const (
	mostSteps = 400 // half from the start and half from the end
	mostWords = 200
	mostItems = 12 // of each stack
	mostRunes = 24 // of each word or value
)

// Story gathers the steps of a parse.
type Story struct {
	space   *array.Space
	briefs  map[parse.Value]string
	words   []string
	steps   []string
	count   int             // of the steps, kept or not
	derived []*machine.Verb // those that no later one holds as an operand
	made    int             // where the last step put a new verb in the right stack, or -1
}

// New begins the story of a sentence.
func New(space *array.Space, sentence string) *Story {
	s := &Story{space: space, briefs: map[parse.Value]string{}, made: -1}
	for w := range word.Backward(sentence) {
		if len(s.words) == mostWords {
			s.words = append(s.words, "…")
			break
		}
		s.words = append(s.words, clip(w.Text))
	}
	slices.Reverse(s.words)
	return s
}

// Step adds a step, before it is taken.
func (s *Story) Step(step parse.Step) {
	if s.made >= 0 {
		if u, ok := step.Right[s.made].Value.(*machine.Verb); ok && u.Operands != nil {
			s.derived = append(slices.DeleteFunc(s.derived, func(v *machine.Verb) bool {
				return slices.Contains(u.Operands, parse.Value(v))
			}), u)
		}
	}
	rule := "done"
	if s.made = -1; step.Row >= 0 {
		row := parse.Table[step.Row]
		rule = fmt.Sprintf("%d %v", step.Row, row.Action)
		if row.Action == parse.Adv || row.Action == parse.Conj || row.Action == parse.Form {
			s.made = len(step.Right) - 1 - row.End
		}
	}
	if s.count++; len(s.steps) == mostSteps {
		s.steps = slices.Delete(s.steps, mostSteps/2, mostSteps/2+1)
	}
	s.steps = append(s.steps, fmt.Sprintf("%d\t%s\t%s\t%s\n", s.count, leftStack(step), s.rightStack(step), rule))
}

func leftStack(step parse.Step) string {
	if step.Left < 0 {
		return ""
	}
	words := []string{"§"}
	if step.Left > mostItems {
		words = append(words, "…")
	}
	for _, token := range step.Tokens[max(step.Left-mostItems, 0):step.Left] {
		words = append(words, clip(token.Text))
	}
	return strings.Join(words, " ")
}

func (s *Story) rightStack(step parse.Step) string {
	var items []string
	for _, item := range slices.Backward(step.Right) {
		switch {
		case len(items) == mostItems:
			return strings.Join(append(items, "…"), "  ")
		case item.Value != nil:
			items = append(items, s.brief(item.Value))
		case item.Class == word.Mark:
			items = append(items, "§")
		default:
			items = append(items, clip(step.Tokens[item.Token].Text))
		}
	}
	return strings.Join(items, "  ")
}

// brief names a value in a few characters: by a sentence that makes it if that is
// short, and a noun otherwise by its shape and type.
func (s *Story) brief(v parse.Value) string {
	text, seen := s.briefs[v]
	if seen {
		return text
	}
	text = display.Brief(s.space, v)
	switch a, isNoun := v.(array.Array); {
	case !isNoun || clip(text) == text:
		text = clip(text)
	case a.Rank() == 0 && a.Kind().IsNumeric():
		text = array.NumberAt(a, 0).String()
	default:
		text = fmt.Sprintf("‹%s %v›", clip(strings.ReplaceAll(array.Describe(array.WithRank(a.Shape(), 1)), " ", "×")), a.Kind())
	}
	if len(s.briefs) > 2*mostItems { // so as not to keep old values alive
		clear(s.briefs)
	}
	s.briefs[v] = text
	return text
}

func clip(text string) string {
	runes := []rune(strings.ReplaceAll(fault.Brief(text), "\t", " "))
	if len(runes) > mostRunes {
		runes = append(runes[:mostRunes-1], '…')
	}
	return string(runes)
}

// String returns the story so far.
func (s *Story) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "Words\n  %s\n", strings.Join(s.words, "   "))
	w := tabwriter.NewWriter(&b, 0, 0, 3, ' ', 0)
	if s.count > 0 {
		fmt.Fprint(w, "\nSteps (§ marks the left end; rows count from 0)\n  step\tleft stack\tright stack\trow\n")
	}
	for i, step := range s.steps {
		if i == mostSteps/2 && s.count > mostSteps {
			fmt.Fprint(w, "  …\t\t\t\n")
		}
		fmt.Fprint(w, "  ", step)
	}
	if len(s.derived) > 0 {
		fmt.Fprint(w, "\nVerbs (ranks are monadic, left, right)\n")
	}
	t := tree{Story: s, w: w, room: mostWords}
	for _, u := range s.derived {
		t.draw(u, "  ", "  ")
	}
	w.Flush()
	return b.String()
}
