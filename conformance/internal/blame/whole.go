package blame

import (
	"slices"
	"strings"

	"example.org/j90/interp"
)

// whole returns the question that is the failure itself.
func (q *inquiry) whole() *question {
	whole := q.question(q.Before, q.Step)
	if q.usesOutside() {
		whole.state = withheld
	}
	q.ask(whole)
	return whole
}

func (q *inquiry) isRightAsAWhole() bool { return q.whole().isRight }

// faultOfWhole returns the fault of a failure none of whose steps is surely wrong alone.
func (q *inquiry) faultOfWhole(excused []finding) Fault {
	if !q.isScriptRight() {
		return q.faultOfScript()
	}
	if found := q.missingWords(); len(found) > 0 {
		return found[0].Fault
	}
	if len(excused) > 0 {
		return q.culprit(excused).Fault
	}
	if f, ok := q.faultAsMade(); ok {
		return f
	}
	if f, ok := q.faultOfPhrase(); ok {
		return f
	}
	if f, ok := q.faultOfNeighbour(); ok {
		return f
	}

	f := q.symptom()
	words := deepWords(strings.Join(q.sentences, " "))
	unasked := slices.IndexFunc(q.steps, func(s *step) bool { return s.needsContext || isExternal(s.Application) })
	if unasked >= 0 {
		f.Meaning = q.steps[unasked].meaning
		return f
	}
	switch class := interp.Class(q.last.class); {
	case class == interp.SpellingError:
		f.Topic = Spelling
	case q.usesOutside():
		f.Meaning = external
	case slices.Contains(words, "::"):
		f.Meaning = "m::n y"
	case class == "" && !q.last.Quiet && !isNoun(q.last.Value):
		f.Topic = ShowingVerbs
	case class == interp.ValueError || class != interp.SyntaxError && slices.ContainsFunc(words, isCopula):
		f.Topic = Names
	default:
		f.Topic = Grammar
	}
	return f.ofWhole()
}

// ofWhole returns f as the fault of a sentence whose parts are each right.
func (f Fault) ofWhole() Fault {
	if f.Kind == WrongValue {
		f.Kind = WrongWhole
	}
	return f
}

// symptom returns the fault that the failure itself shows, but for where it lies.
func (q *inquiry) symptom() Fault {
	if whole := q.whole(); whole.isWrong() {
		return whole.fault()
	}
	return Fault{Kind: KindOf(q.Step.Output, q.Outcome, !q.gotValue())}
}

// faultOfScript returns the fault of a failure that the reference has too. The
// reference cannot then say which step is wrong, so the outermost stands for all.
func (q *inquiry) faultOfScript() Fault {
	f := q.symptom()
	f.Topic = Script
	if n := len(q.steps); n > 0 {
		f.Meaning = q.steps[n-1].meaning
	}
	return f
}

// faultAsMade looks for a step that is right on arguments that are written out, but wrong on those
// that its case made. An implementation may hold equal nouns in several ways, and mishandle one.
func (q *inquiry) faultAsMade() (_ Fault, ok bool) {
	steps := q.steps[max(len(q.steps)-2*mostSteps, 0):]
	wrongs := make([]*question, len(steps))
	wereAsked := make([]bool, len(steps))
	q.each(len(steps), func(i int) {
		if s := steps[i]; !s.isReading() {
			wrongs[i], _ = q.tryAs(s, s.asMade())
			_, wereAsked[i] = q.try(s)
		}
	})
	i := slices.IndexFunc(wrongs, func(wrong *question) bool { return wrong != nil })
	if i < 0 {
		return Fault{}, false
	}
	f := wrongs[i].fault()
	f.Meaning = steps[i].meaning
	if wereAsked[i] {
		f = f.ofWhole()
	}
	return f, true
}

// faultOfNeighbour looks for an earlier sentence that should leave the failure alone, and yet
// makes it go wrong, as when a verb writes over its argument. It blames the outermost verb of that.
func (q *inquiry) faultOfNeighbour() (_ Fault, ok bool) {
	bears := bearOn(q.Before, q.Step.Sentence)
	if q.usesOutside() || !slices.Contains(bears, false) {
		return Fault{}, false
	}
	without := q.question(q.sentences[:len(q.sentences)-1], q.Step)
	q.ask(without)
	if !without.isRight {
		return Fault{}, false
	}

	for i := len(bears) - 1; i >= max(len(bears)-mostSteps, 0); i-- {
		if bears[i] || q.outermostOf[i] == nil {
			continue
		}
		var before []string
		for k, sentence := range q.Before {
			if bears[k] || k == i {
				before = append(before, sentence)
			}
		}
		with := q.question(before, q.Step)
		q.ask(with)
		if with.isWrong() {
			f := with.fault()
			f.Meaning = q.outermostOf[i].meaning
			return f.ofWhole(), true
		}
	}
	return Fault{}, false
}
