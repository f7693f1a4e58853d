package blame

import (
	"slices"
	"strings"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

// try sends a step alone, and returns a question which shows it to be wrong, or nil.
// It cannot be asked if the implementation reads no phrase for an argument rightly.
func (q *inquiry) try(s *step) (wrong *question, wasAsked bool) {
	x := plainest(s.X, s.madeX)
	y := plainest(s.Y, s.madeY)
	wrong, wasAsked = q.tryAs(s, s.on(x, y))
	if s.isReading() || wrong == nil && wasAsked {
		return wrong, wasAsked
	}

	sentence := q.soundSentence(s)
	if sentence == "" {
		return nil, false
	}
	return q.tryAs(s, sentence)
}

// soundSentence returns a sentence for a step whose nouns the implementation reads rightly, or "".
func (q *inquiry) soundSentence(s *step) string {
	if s.isReading() {
		return s.text
	}
	xs := phrasesFor(s.X, s.madeX)
	for i, x := range xs {
		xs[i] = enclosed(x)
	}
	var x, y string
	sound := *s
	q.all(
		func() { x = q.firstSound(xs, s.X) },
		func() { y = q.firstSound(phrasesFor(s.Y, s.madeY), s.Y) },
		func() { sound.text = q.soundVerb(s) },
	)
	if x == "" && s.isDyad() || y == "" || sound.text == "" {
		return ""
	}
	return sound.on(x, y)
}

// soundVerb returns the verb of a step, with each noun in it written so that the implementation reads it rightly, or "".
func (q *inquiry) soundVerb(s *step) string {
	text := s.text
	if s.Operands != nil && q.unsentIn(s) != nil { // the nouns may be part of a later word
		return text
	}
	for _, noun := range slices.Backward(nounsIn(s.tree())) {
		v := q.evaluate(noun.Text).Value
		phrase := q.firstSound(slices.Insert(spellings(v), 0, noun.Text), v)
		if phrase == "" {
			return ""
		}
		if phrase != noun.Text {
			text = text[:noun.Start] + "(" + phrase + ")" + text[noun.Start+len(noun.Text):]
		}
	}
	return text
}

// nounsIn returns the nouns that are operands in a verb, from left to right.
func nounsIn(n *syntax.Node) (nouns []*syntax.Node) {
	if n == nil {
		return nil
	}
	if n.Class == syntax.Noun {
		return []*syntax.Node{n}
	}
	for _, part := range n.Parts {
		nouns = append(nouns, nounsIn(part)...)
	}
	return nouns
}

// plainest returns the first of phrasesFor, or "".
func plainest(v interp.Value, maker *step) string {
	if text := written(v); text != "" || maker == nil || maker.needsContext {
		return text
	}
	return maker.asMade()
}

// phrasesFor returns ways to write an argument. The last is the way that its case made it.
func phrasesFor(v interp.Value, maker *step) []string {
	phrases := spellings(v)
	if maker != nil && !maker.needsContext {
		phrases = append(phrases, maker.asMade())
	}
	return phrases
}

// firstSound returns the first of some phrases for v that the implementation reads rightly, or "".
func (q *inquiry) firstSound(phrases []string, v interp.Value) string {
	for _, phrase := range phrases {
		e := q.evaluate(phrase)
		if e.Value.Equal(v) && !e.isBarred && q.judge(phrase, v) == nil {
			return phrase
		}
	}
	return ""
}

// tryAs is try, with a given sentence for the step.
func (q *inquiry) tryAs(s *step, sentence string) (wrong *question, wasAsked bool) {
	e := q.evaluate(sentence)
	if s.needsContext || e.isBarred || !s.agreesWith(e) && !isChance(s.Application) {
		return nil, false
	}
	if e.class == "" {
		wrong = q.judge(sentence, e.Value)
	} else {
		wrong = q.judgeError(sentence)
	}
	return wrong, wrong != nil || q.showing(sentence).state == sent || e.isTooLarge
}

// judgeError returns a question which shows that a sentence does not give the error that it should, or nil.
func (q *inquiry) judgeError(sentence string) *question {
	shown := q.showing(sentence)
	q.ask(shown)
	anyErrorDoes := q.Step.Allowed != nil && q.Step.Allowed.AnyError
	gaveError := shown.outcome == driver.Answered && shown.class != ""
	if !shown.isWrong() || anyErrorDoes && gaveError {
		return nil
	}
	return shown
}

// isOfFrames reports whether a verb on atoms goes wrong only for the shapes of its
// arguments: whether plus, times and minus all do, on ones of those shapes.
func (q *inquiry) isOfFrames(s *step) bool {
	isOnAtoms := s.Operands == nil && slices.Equal(s.XFrame, s.X.Shape()) && slices.Equal(s.YFrame, s.Y.Shape())
	if !isOnAtoms || len(s.XFrame)+len(s.YFrame) == 0 {
		return false
	}
	for _, verb := range []string{"+", "*", "-"} {
		other := &step{Application: s.Application, text: verb}
		witness := q.stepOf(strings.Replace(s.Meaning, s.text, verb, 1), other.on(ones(s.X), ones(s.Y)))
		if witness == nil {
			return false
		}
		if wrong, _ := q.try(witness); wrong == nil || q.missing(witness.meaning) != nil {
			return false
		}
	}
	return true
}

// ones writes an array of ones in the shape of v.
func ones(v interp.Value) string {
	if len(v.Shape()) == 0 {
		return "1"
	}
	return inspect.Spaced(v.Shape()) + "$1"
}
