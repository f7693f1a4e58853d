package blame

import (
	"slices"
	"sync"

	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/interp"
)

// mostInspected is about how many atoms of a result are asked for.
const mostInspected = 150

// inspections returns the questions that ask what a phrase for the noun v is made of, or only
// for what its display hides. Those of any two phrases for v answer to each other, place by place.
func (l *lab) inspections(phrase string, v interp.Value, onlyHidden bool) (asked []*question) {
	inspector := inspect.Inspector{Verbs: l.verbs, Tolerance: l.standard.Tolerance, Sample: mostInspected, OnlyHidden: onlyHidden}
	steps, _ := inspector.Of(phrase, v)
	e := l.evaluate(phrase)
	for _, step := range steps {
		inspection := l.question(nil, step)
		inspection.open = e.openValue
		if e.isBarred && inspection.state == fresh {
			inspection.state = withheld
		}
		asked = append(asked, inspection)
	}
	return asked
}

// controls returns the phrases for v that the reference bears out.
func (l *lab) controls(v interp.Value) []string {
	return slices.DeleteFunc(spellings(v), func(phrase string) bool { return !isNear(l.evaluate(phrase), v) })
}

// isNear reports whether an evaluation gave v, but for the last bits of its numbers.
func isNear(e *evaluation, v interp.Value) bool {
	return e.Value.Equal(v) || e.Kind() == v.Kind() && slices.Equal(e.Shape(), v.Shape()) && e.Value.String() == v.String()
}

// judge returns a question which shows that a phrase does not give the noun v, or nil if none does.
//
// A wrong answer may be the fault of the display, or of a verb in an inspection. So the same is
// asked of controls, which are v written out in other ways. The phrase is to blame if some control
// looks right, and is not if some control looks as wrong as it does.
func (l *lab) judge(phrase string, v interp.Value) *question {
	controls := sync.OnceValue(func() []string {
		return slices.DeleteFunc(l.controls(v), func(control string) bool { return control == phrase })
	})
	controlsShown := func() (same []*question) {
		for _, control := range controls() {
			same = append(same, l.showing(control))
		}
		return same
	}
	shown := l.showing(phrase)
	l.ask(shown)
	ofDisplay := l.weigh(shown, controlsShown)

	// The inspection of a single word spells the same word, and so misses a misreading. The controls must decide.
	if ofDisplay == unmatched && len(interp.Words(phrase)) == 1 && haveOneValue(controlsShown()) {
		ofDisplay = wrong
	}
	if ofDisplay == wrong && !shown.isExcused() {
		return shown
	}

	// If the phrase gives no value even to an inspection, it is not the display that fails.
	inspections := l.inspections(phrase, v, shown.isRight)
	if shown.isWrong() && !shown.gaveValue() {
		first := inspections[:min(len(inspections), 1)]
		l.ask(first...)
		if !slices.ContainsFunc(first, (*question).gaveValue) {
			return shown
		}
	}

	l.ask(inspections...)
	verdicts := make([]verdict, len(inspections))
	l.each(len(inspections), func(i int) {
		verdicts[i] = l.weigh(inspections[i], func() (same []*question) {
			for _, control := range controls() {
				same = append(same, l.inspections(control, v, shown.isRight)[i])
			}
			return same
		})
	})

	// A wrong display that no control bears on is cleared only if the shape and the atoms are right.
	isRightWithin := len(inspections) > 1 && !slices.ContainsFunc(verdicts, func(v verdict) bool { return v != right })
	isShownWrong := ofDisplay == wrong || ofDisplay == unmatched && !isRightWithin
	if isShownWrong && !shown.isExcused() {
		return shown
	}
	for i, inspection := range inspections {
		if verdicts[i] == wrong || verdicts[i] == unmatched && inspection.gaveValue() && !shown.isRight {
			return inspection
		}
	}
	if isShownWrong {
		return shown
	}
	return nil
}

// haveOneValue reports whether there are several questions, and all showed the same value.
func haveOneValue(questions []*question) bool {
	if len(questions) < 2 || !questions[0].gaveValue() {
		return false
	}
	return !slices.ContainsFunc(questions, func(q *question) bool { return !q.isLike(questions[0]) })
}

// verdict is what one question tells of a phrase.
type verdict int

const (
	right     verdict = iota
	wrong             // and some control looks right
	blind             // since it was withheld, or some control looks just as wrong
	unmatched         // it is wrong, and each control, if there are any, is wrong in another way
)

// weigh compares the answer to a question with those to the same question about the controls.
// It asks no more of those than it must.
func (l *lab) weigh(asked *question, ofControls func() []*question) verdict {
	if asked.isRight {
		return right
	}
	if !asked.isWrong() {
		return blind
	}

	controls := ofControls()
	for _, some := range [][]*question{controls[:min(len(controls), 1)], controls} {
		l.ask(some...)
		if slices.ContainsFunc(some, func(q *question) bool { return q.isRight }) {
			return wrong
		}
	}
	if slices.ContainsFunc(controls, asked.isLike) {
		return blind
	}
	return unmatched
}
