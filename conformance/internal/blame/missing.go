package blame

import (
	"slices"
	"strings"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/probe"
	"example.org/j90/conformance/internal/script"
	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

// The arguments on which a primitive that gives nonsense is tried further.
var (
	smallLefts  = []string{"0", "1", "2", "_1", "2.5", "1 2 3"}
	smallRights = append([]string{"2 2$1 2 3 4", "<1 2"}, smallLefts...)
)

// externalUses are the plain uses of X. that touch no file.
var externalUses = []string{"(4 X. 0)<'unset'", "(4 X. 0)<'other'"}

// missing returns a wrong answer to a plain use of a meaning if it fails every one, and otherwise nil.
func (q *inquiry) missing(meaning string) *question {
	if plain, isKnown := q.plainFailures[meaning]; isKnown {
		return plain
	}
	plain := q.failPlainUses(meaning)
	q.plainFailures[meaning] = plain
	return plain
}

func (q *inquiry) failPlainUses(meaning string) *question {
	uses := probe.PlainUses(meaning)
	if strings.HasSuffix(meaning, external) {
		meaning, uses = external, externalUses
	}
	wrong, works := q.tryUses(meaning, uses)
	if works || len(wrong) == 0 {
		return nil
	}

	// A verb that gives values may have been written, with a bug that these few uses all meet.
	if s := q.stepOf(meaning, uses[0]); s != nil && slices.ContainsFunc(wrong, (*question).gaveValue) {
		var more []string
		for _, y := range smallRights {
			for _, x := range smallLefts {
				more = append(more, s.on(x, y))
			}
		}
		if _, works := q.tryUses(meaning, slices.Compact(more)); works {
			return nil
		}
	}
	return wrong[0]
}

// tryUses returns the wrong answers to some sentences, and whether any shows that its verb works.
// One whose result is an argument does not, for a program that ignores the verb gets that right.
func (q *inquiry) tryUses(meaning string, uses []string) (wrong []*question, works bool) {
	answers := make([]*question, len(uses))
	isAnyRight, isAnyTelling := false, false
	q.each(len(uses), func(i int) {
		s := q.stepOf(meaning, uses[i])
		if s == nil || s.Err != nil {
			return
		}
		w, wasAsked := q.try(s)
		if w != nil && w.gaveValue() && w.isExcused() && !isChance(s.Application) { // which shows nothing either way
			return
		}
		isRight := wasAsked && (w == nil || isChance(s.Application) && w.gaveValue())
		isTelling := !s.Result.Equal(s.X) && !s.Result.Equal(s.Y)
		isAnyRight = isAnyRight || isRight
		isAnyTelling = isAnyTelling || isTelling
		works = works || isRight && isTelling
		if !isRight {
			answers[i] = w
		}
	})
	wrong = slices.DeleteFunc(answers, func(w *question) bool { return w == nil })
	return wrong, works || isAnyRight && !isAnyTelling
}

func missingFinding(meaning string, plain *question) finding {
	f := finding{Fault: plain.fault()}
	f.Meaning = meaning
	if plain.outcome != driver.Hung {
		f.Kind = Missing
	}
	return f
}

// missingOperands returns a finding for each missing meaning in the verb of a step,
// which may spoil it though the step never applies that operand.
func (q *inquiry) missingOperands(s *step) (found []finding) {
	tree := s.tree()
	if tree == nil {
		return nil
	}
	applied := syntax.Monad
	if s.isDyad() {
		applied = syntax.Dyad
	}
	meanings := meaningsIn(tree, applied)
	unsent := q.unsentIn(s)
	for _, meaning := range meanings[:max(len(meanings)-1, 0)] {
		if slices.Contains(unsent, meaning) {
			continue
		}
		if plain := q.missing(meaning); plain != nil {
			found = append(found, missingFinding(meaning, plain))
		}
	}
	return found
}

// meaningsIn returns the meanings of which a verb is made, given the case in which it is applied. Its own is the last.
func meaningsIn(verb *syntax.Node, c syntax.Case) (meanings []string) {
	if verb.Class != syntax.Verb || c == syntax.Neither {
		return nil
	}
	if verb.Kind == syntax.Group {
		return meaningsIn(verb.Parts[0], c)
	}
	for i, operand := range verb.Parts {
		meanings = append(meanings, meaningsIn(operand, syntax.OperandCase(verb.Form, c, i))...)
	}
	if c == syntax.Dyad {
		return append(meanings, "x "+verb.Form+" y")
	}
	return append(meanings, verb.Form+" y")
}

// missingWords returns a finding for each word of the failure, and each form of an operator in it,
// all of whose meanings are missing. Such a word may spoil a sentence that never applies it.
func (q *inquiry) missingWords() []finding {
	unsent := q.unsent(q.sentences...)
	words := deepWords(strings.Join(q.sentences, " "))
	slices.Sort(words)
	var candidates [][]string // each, the meanings of a word or of a form
	for _, word := range slices.Compact(words) {
		if !slices.Contains(unsent, word) {
			candidates = append(candidates, meaningsOf(word, "u"+word, "m"+word, "u"+word+"v", "u"+word+"n", "m"+word+"n"))
		}
	}
	for _, n := range q.nodes() {
		if n.Kind == syntax.Derivation && n.Head != nil && !slices.Contains(unsent, n.Head.Text) {
			candidates = append(candidates, meaningsOf(n.Form))
		}
	}
	return slices.Concat(collect(q.lab, candidates, q.allMissing)...)
}

// allMissing returns a finding for each of some meanings, if all are missing.
func (q *inquiry) allMissing(meanings []string) (found []finding) {
	for _, meaning := range meanings {
		plain := q.missing(meaning)
		if plain == nil {
			return nil
		}
		found = append(found, missingFinding(meaning, plain))
	}
	return found
}

// meaningsOf returns those meanings of some forms that have plain uses.
func meaningsOf(forms ...string) (meanings []string) {
	for _, form := range forms {
		for _, meaning := range []string{form + " y", "x " + form + " y"} {
			if probe.PlainUses(meaning) != nil {
				meanings = append(meanings, meaning)
			}
		}
	}
	return meanings
}

// punctuation holds the plainest use of each word that is no part of an application. Its last sentence gives 1.
var punctuation = []struct {
	word string
	use  []string
}{
	{word: "(", use: []string{"(1)"}},
	{word: "=.", use: []string{"a=.1", "a"}},
	{word: "=:", use: []string{"b=:1", "b"}},
	{word: "NB.", use: []string{"1 NB. one"}},
}

// missingPunctuation returns a finding for each such word of the failure whose plainest use goes wrong.
func (q *inquiry) missingPunctuation() (found []finding) {
	var words []string
	for _, sentence := range q.sentences {
		words = append(words, interp.Words(sentence)...)
	}
	one := q.showing("1")
	for _, p := range punctuation {
		if !slices.ContainsFunc(words, func(word string) bool { return strings.HasPrefix(word, p.word) }) {
			continue
		}
		last := len(p.use) - 1
		plain := q.question(p.use[:last], script.Step{Sentence: p.use[last], Output: []string{"1"}})
		q.ask(one, plain)
		if one.isRight && plain.isWrong() {
			found = append(found, missingFinding(p.word, plain))
		}
	}
	return found
}
