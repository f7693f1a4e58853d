package blame

import (
	"slices"

	"example.org/j90/interp"
)

// shownWrongly returns a finding if the right result of the failure is wrongly
// shown. Its example is the smallest part of that result which is.
func (q *inquiry) shownWrongly() []finding {
	if q.last.Quiet || !isNoun(q.last.Value) {
		return nil
	}
	v := q.last.Value
	phrases := spellings(v)
	if n := len(q.steps); n > 0 && q.steps[n-1].Result.Equal(v) { // in case it cannot be written out, or read
		phrases = append(phrases, q.steps[n-1].asMade())
	}
	wrong := q.wrongDisplay(v, phrases)
	if wrong == nil {
		return nil
	}
	for {
		parts := q.partsOf(v)
		wrongs := collect(q.lab, parts, func(part interp.Value) *question { return q.wrongDisplay(part, spellings(part)) })
		i := slices.IndexFunc(wrongs, func(w *question) bool { return w != nil })
		if i < 0 {
			break
		}
		v = parts[i]
		wrong = wrongs[i]
	}

	f := finding{Fault: wrong.fault()}
	f.Topic = topicOfDisplay(v)
	if f.Kind == WrongValue || f.Kind == Refusal {
		f.Kind = WrongDisplay
	}
	return []finding{f}
}

// wrongDisplay returns a question in which one of some phrases gives v rightly, but it is wrongly shown, or nil.
func (q *inquiry) wrongDisplay(v interp.Value, phrases []string) *question {
	for _, phrase := range phrases {
		if !isNear(q.evaluate(phrase), v) {
			continue
		}
		shown := q.showing(phrase)
		q.ask(shown)
		if shown.isRight {
			return nil
		}
		if shown.isWrong() && q.judge(phrase, v) == nil {
			return shown
		}
	}
	return nil
}

// mostParts is how many parts of a noun are shown alone.
const mostParts = 12

// partsOf returns the items of an array, or the contents of a box.
func (l *lab) partsOf(v interp.Value) []interp.Value {
	switch {
	case len(v.Shape()) > 0:
		v = l.evaluate(`(<"_1)` + v.Source()).Value
	case v.Kind() != interp.Boxes:
		return nil
	}
	parts, _ := interp.Atoms[interp.Value](v)
	return parts[:min(len(parts), mostParts)]
}

func topicOfDisplay(v interp.Value) Topic {
	switch rank := len(v.Shape()); {
	case v.Kind() == interp.Boxes:
		return ShowingBoxes
	case v.Kind() == interp.Empty:
		return ShowingEmpties
	case rank > 2:
		return ShowingPlanes
	case rank == 2:
		return ShowingTables
	case v.Kind() == interp.Characters:
		return ShowingText
	}
	return ShowingNumbers
}
