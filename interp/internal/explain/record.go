package explain

import (
	"cmp"
	"slices"

	"example.org/j90/interp/internal/array"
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

// steps is a machine.Observer that records the parse of the outermost sentence.
// What happens inside each verb is left to the Observer that the machine had before.
type steps struct {
	machine.Bystander
	r     *Recorder
	inner machine.Observer
}

// Observe makes the story tell each step of the parse.
func (r *Recorder) Observe(m *machine.Machine) machine.Observer {
	return steps{Bystander: machine.Bystander{Machine: m}, r: r, inner: m.Observer}
}

// Step implements machine.Observer.
func (s steps) Step(left, right parse.Stack, row int) {
	if len(s.Machine.Running) == 1 {
		s.r.step(left, right, row)
	}
}

// Application implements machine.Observer.
func (s steps) Application(u *machine.Verb, x, y array.Array) array.Array {
	defer func() { s.Machine.Observer = s }()
	s.Machine.Observer = s.inner
	return u.Apply(x, y)
}

// step adds a step, before it is taken.
func (r *Recorder) step(left, right parse.Stack, n int) {
	s := Step{Number: r.last.Number + 1, Left: leftStack(left), Right: r.rightStack(right), Row: -1, End: -1}
	if row := parse.Table[n]; row.Action != parse.Move || len(left) > 0 {
		s.Row, s.Begin, s.End = n, row.Begin, row.End
	}
	r.meet(right.Word(r.last.Begin).Value, s.Number) // which the last step put there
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

func leftStack(left parse.Stack) []Word {
	if len(left) == 0 {
		return nil
	}
	words := []Word{mark}
	if len(left)-1 > mostItems {
		words = append(words, leftOut)
	}
	for _, w := range left[max(len(left)-mostItems, 1):] {
		words = append(words, Word{clip(w.Text), w.Class.String()})
	}
	return words
}

func (r *Recorder) rightStack(right parse.Stack) (words []Word) {
	for _, w := range slices.Backward(right) {
		switch {
		case len(words) == mostItems:
			return append(words, leftOut)
		case w.Value != nil:
			words = append(words, Word{r.brief(w.Value), w.Class.String()})
		case w.Class == word.Mark:
			words = append(words, mark)
		default:
			words = append(words, Word{clip(w.Text), w.Class.String()})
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
		r.room--
		if r.room == 0 {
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
