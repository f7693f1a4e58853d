package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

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
	mostNodes = 200 // of all the trees
	mostItems = 12  // of each stack
	mostRunes = 24  // of each word or value
)

// Recorder gathers a story as the parser runs.
type Recorder struct {
	story  Story
	space  *array.Space
	briefs map[parse.Value]string
	verbs  []arrival             // those that no later one holds as an operand
	since  map[*machine.Verb]int // the first step that has each in the right stack
	last   Step
	room   int // for nodes of trees
}

// arrival is a verb, and the step at which it came to the right stack.
type arrival struct {
	verb *machine.Verb
	step int
}

// New begins the story of a sentence.
func New(space *array.Space, sentence string) *Recorder {
	r := &Recorder{space: space, briefs: map[parse.Value]string{}, since: map[*machine.Verb]int{}}
	for w := range word.Backward(sentence) {
		if len(r.story.Words) == mostWords {
			r.story.Words = append(r.story.Words, leftOut)
			break
		}
		r.story.Words = append(r.story.Words, Word{Text: clip(w.Text)})
	}
	slices.Reverse(r.story.Words)
	return r
}

// Step adds a step, before it is taken.
func (r *Recorder) Step(step parse.Step) {
	s := Step{Number: r.last.Number + 1, Left: leftStack(step), Right: r.rightStack(step), Row: step.Row, End: -1}
	if step.Row >= 0 {
		s.Begin, s.End = parse.Table[step.Row].Begin, parse.Table[step.Row].End
	}
	if len(step.Right) > 0 {
		r.meet(step.Right[len(step.Right)-1-r.last.Begin].Value, s.Number) // which the last step put there
	}
	if len(r.story.Steps) == mostSteps {
		r.story.Steps = slices.Delete(r.story.Steps, mostSteps/2, mostSteps/2+1)
	}
	r.story.Steps, r.last = append(r.story.Steps, s), s
}

// meet notes v, if it is a verb that has no tree of its own yet.
func (r *Recorder) meet(v parse.Value, step int) {
	u, ok := v.(*machine.Verb)
	if !ok || slices.ContainsFunc(r.verbs, func(old arrival) bool { return old.verb == u }) {
		return
	}
	r.since[u] = cmp.Or(r.since[u], step)
	r.verbs = slices.DeleteFunc(r.verbs, func(old arrival) bool { return slices.Contains(u.Operands, parse.Value(old.verb)) })
	r.verbs = append(r.verbs, arrival{u, step})
}

func leftStack(step parse.Step) []Word {
	if step.Left < 0 {
		return nil
	}
	words := []Word{mark}
	if step.Left > mostItems {
		words = append(words, leftOut)
	}
	for _, token := range step.Tokens[max(step.Left-mostItems, 0):step.Left] {
		words = append(words, Word{clip(token.Text), token.Class.String()})
	}
	return words
}

func (r *Recorder) rightStack(step parse.Step) (words []Word) {
	for _, item := range slices.Backward(step.Right) {
		switch {
		case len(words) == mostItems:
			return append(words, leftOut)
		case item.Value != nil:
			words = append(words, Word{r.brief(item.Value), item.Class.String()})
		case item.Class == word.Mark:
			words = append(words, mark)
		default:
			words = append(words, Word{clip(step.Tokens[item.Token].Text), item.Class.String()})
		}
	}
	return words
}

// Story returns the story so far.
func (r *Recorder) Story() Story {
	story := r.story
	r.room = mostNodes
	for _, a := range r.verbs {
		for _, t := range r.trees(a.step, a.verb) {
			t.Step = a.step
			story.Verbs = append(story.Verbs, t)
		}
	}
	return story
}

// trees returns the trees of as many values as there is room for. None of them
// came later than the given step.
func (r *Recorder) trees(step int, values ...parse.Value) (trees []Tree) {
	for _, v := range values {
		if r.room--; r.room == 0 {
			trees = append(trees, Tree{Text: leftOut.Text})
		}
		if r.room <= 0 {
			break
		}
		t := Tree{Text: r.brief(v), Form: "noun", Step: step}
		if u, ok := v.(*machine.Verb); ok {
			t.Form, t.Ranks, t.Step = "verb", u.RankText(), min(cmp.Or(r.since[u], step), step)
			if u.Operands != nil {
				t.Form, t.Operands = u.Form, r.trees(t.Step, u.Operands...)
			}
		}
		trees = append(trees, t)
	}
	return trees
}

// brief names a value in a few characters: by a sentence that makes it if that is
// short, and a noun otherwise by its shape and type.
func (r *Recorder) brief(v parse.Value) string {
	text, seen := r.briefs[v]
	if seen {
		return text
	}
	text = briefly(r.space, v, mostRunes)
	if len(r.briefs) > 2*mostItems { // so as not to keep old values alive
		clear(r.briefs)
	}
	r.briefs[v] = text
	return text
}

// briefly is brief, in so many runes.
func briefly(space *array.Space, v parse.Value, most int) string {
	text := display.Brief(space, v)
	switch a, isNoun := v.(array.Array); {
	case !isNoun || clipTo(text, most) == text && !strings.HasSuffix(text, "…"):
		return clipTo(text, most)
	case a.Rank() == 0 && a.Kind().IsNumeric():
		return array.NumberAt(a, 0).String()
	default:
		return fmt.Sprintf("‹%s %v›", clip(strings.ReplaceAll(array.Describe(array.WithRank(a.Shape(), 1)), " ", "×")), a.Kind())
	}
}

func clip(text string) string { return clipTo(text, mostRunes) }

func clipTo(text string, most int) string {
	runes := []rune(strings.ReplaceAll(fault.Brief(text), "\t", " "))
	if len(runes) > most {
		runes = append(runes[:most-1], '…')
	}
	return string(runes)
}
