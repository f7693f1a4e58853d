package blame

import (
	"os"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/interp"
)

// inquiry examines one failure.
type inquiry struct {
	*lab
	Failure

	names       *interp.Interpreter // that has run the case
	sentences   []string            // the one that failed, last, and those before it that give it its names
	steps       []*step             // of those sentences
	last        *evaluation         // of the sentence that failed
	outermostOf []*step             // each sentence of Before, if it applies a verb
}

// finding is a fault, and the outermost step in which it was found.
type finding struct {
	Fault
	step      *step
	isExcused bool // whether a rule may allow it, so that it is blamed only if nothing else is
}

// diagnose returns the faults of the failure. The first is the one that made it fail.
func (q *inquiry) diagnose() Diagnosis {
	later := q.trace()
	if q.isolates && q.isRightAsAWhole() {
		return Diagnosis{PassesAlone: true}
	}

	var found, foundLater, ofDisplay []finding
	if q.isScriptRight() {
		q.all(
			func() { found = q.examineAll(q.steps) },
			func() { foundLater = q.examineAll(later) },
			func() { ofDisplay = q.shownWrongly() },
		)
		found = slices.Concat(q.missingPunctuation(), found, ofDisplay)
	}

	sure := withoutExcused(found)
	var faults []Fault
	switch {
	case len(sure) > 0:
		faults = append(faults, q.culprit(sure).Fault)
	case q.isRightAsAWhole():
		return Diagnosis{PassesAlone: true}
	default:
		faults = append(faults, q.faultOfWhole(found))
	}

	// The other faults must be mended too, before the case can pass.
	for _, f := range withoutExcused(slices.Concat(found, foundLater)) {
		if !slices.ContainsFunc(faults, func(other Fault) bool { return other.cause() == f.cause() }) {
			faults = append(faults, f.Fault)
		}
	}
	return Diagnosis{Faults: faults}
}

func withoutExcused(found []finding) []finding {
	return slices.DeleteFunc(slices.Clone(found), func(f finding) bool { return f.isExcused })
}

// trace runs the case on the reference. It returns the steps of the sentences after the one that failed.
func (q *inquiry) trace() (later []*step) {
	folder, remove := q.unpackFiles()
	defer remove()
	r := newReference(q.ctx, folder)
	q.names = r.in
	q.outermostOf = make([]*step, len(q.Before))
	bears := bearOn(q.Before, q.Step.Sentence)
	for i, sentence := range q.Before {
		e := r.evaluate(sentence)
		if n := len(e.applied); n > 0 {
			q.outermostOf[i] = q.newStep(e.applied[n-1].Application)
		}
		if bears[i] {
			q.sentences = append(q.sentences, sentence)
			q.steps = append(q.steps, q.stepsOf(sentence, e)...)
		}
	}
	q.last = r.evaluate(q.Step.Sentence)
	q.sentences = append(q.sentences, q.Step.Sentence)
	q.steps = append(q.steps, q.stepsOf(q.Step.Sentence, q.last)...)
	for _, sentence := range q.After {
		later = append(later, q.stepsOf(sentence, r.evaluate(sentence))...)
	}
	link(nil, slices.Concat(q.steps, later))
	return later
}

// unpackFiles returns a new folder with the files of the script, and the function that removes it.
// The folder is nil if the case needs none, or if none can be made: the trace then ends at its first use.
func (q *inquiry) unpackFiles() (_ *os.Root, remove func()) {
	if q.Script == nil || !q.usesOutside() {
		return nil, func() {}
	}
	path, err := os.MkdirTemp("", "j90-script")
	if err != nil {
		return nil, func() {}
	}
	folder, err := os.OpenRoot(path)
	if err == nil {
		q.Script.Unpack(path) // a file that it fails to write also ends the trace
	}
	return folder, func() {
		if folder != nil {
			folder.Close()
		}
		os.RemoveAll(path)
	}
}

// bearOn tells, for each of some sentences, whether it may give a value to a name that a later one needs.
func bearOn(before []string, sentence string) []bool {
	bears := make([]bool, len(before))
	needed := deepWords(sentence)
	for i, earlier := range slices.Backward(before) {
		words := deepWords(earlier)
		for k := 1; k < len(words); k++ {
			bears[i] = bears[i] || isCopula(words[k]) && slices.Contains(needed, words[k-1])
		}
		if bears[i] {
			needed = append(needed, words...)
		}
	}
	return bears
}

// deepWords returns the words of a sentence, and of its strings.
func deepWords(sentence string) []string { return interp.Words(strings.ReplaceAll(sentence, "'", " ")) }

func isCopula(word string) bool { return word == "=." || word == "=:" }

// isScriptRight reports whether the reference prints what the failure wants, as far as can be told.
func (q *inquiry) isScriptRight() bool {
	return q.last.isBarred || q.last.isTooLarge || q.usesOutside() || dialect.Same(q.Step.Output, q.last.output) ||
		q.Step.Allows(&dialect.Dialect{}, q.last.output)
}

// usesOutside reports whether the case may use a file, the keyboard or the screen.
func (q *inquiry) usesOutside() bool {
	return slices.Contains(deepWords(strings.Join(q.Before, " ")+" "+q.Step.Sentence), "X.")
}

// mostSteps is how many steps are examined from each end of a longer list.
const mostSteps = 30

// examineAll returns the faults of some steps, in their order.
func (q *inquiry) examineAll(steps []*step) []finding {
	if len(steps) > 2*mostSteps {
		steps = slices.Concat(steps[:mostSteps], steps[len(steps)-mostSteps:])
	}
	found := collect(q.lab, steps, func(s *step) []finding {
		own := q.examine(s)
		for i := range own {
			own[i].step = s
		}
		return own
	})
	return slices.Concat(found...)
}

// examine returns the faults of a step. If it is wrong, those are the faults of the
// steps within it, and only if it has none is it to blame itself.
func (q *inquiry) examine(s *step) []finding {
	wrong, wasAsked := q.try(s)
	if wrong == nil && wasAsked {
		return nil
	}
	if wrong != nil && s.isReading() {
		return []finding{misread(s, wrong)}
	}

	within := q.examineAll(q.within(s))
	found := withoutExcused(within)
	if len(found) == 0 && wrong != nil {
		found = q.missingOperands(s)
	}
	if plain := q.missing(s.meaning); plain != nil {
		return append(found, missingFinding(s.meaning, plain))
	}
	if len(found) > 0 || wrong == nil {
		return append(found, within...)
	}

	f := finding{Fault: wrong.fault(), isExcused: wrong.isExcused()}
	if q.isOfFrames(s) {
		f.Topic = Frames
	} else {
		f.Meaning = s.meaning
	}
	f.wrongStep = s
	return append(within, f)
}

func misread(s *step, wrong *question) finding {
	f := finding{Fault: wrong.fault(), isExcused: wrong.isExcused()}
	switch {
	case s.text == "a.":
		f.Meaning = s.text
	case s.text[0] == '\'':
		f.Topic = ReadingStrings
	default:
		f.Topic = ReadingNumbers
	}
	if f.Kind == WrongValue || f.Kind == Refusal {
		f.Kind = WrongReading
	}
	return f
}

// culprit returns the one of some findings that made the case fail. That is
// the first, unless a later one by itself leads to just what the case got.
func (q *inquiry) culprit(found []finding) finding {
	if i := slices.IndexFunc(found, q.stopsLikeTheCase); i >= 0 {
		return found[i]
	}
	for i, f := range slices.Backward(found) {
		isFirstOfStep := i == 0 || found[i-1].step != f.step
		if isFirstOfStep && (f.cause() == found[0].cause() || q.explains(f)) {
			return f
		}
	}
	return found[0]
}

// stopsLikeTheCase reports whether a finding gave no value, and in the same way as the sentence that failed.
func (q *inquiry) stopsLikeTheCase(f finding) bool {
	if q.gotValue() || f.question.outcome != q.Outcome {
		return false
	}
	return q.Outcome != driver.Answered || f.question.class == q.session.Dialect.Class(q.Got)
}

// gotValue reports whether the sentence that failed was answered, and not with an error.
func (q *inquiry) gotValue() bool {
	return q.Outcome == driver.Answered && q.session.Dialect.Class(q.Got) == ""
}

// explains reports whether a finding, with right arguments, leads to just what the case got.
func (q *inquiry) explains(f finding) bool {
	sentence := written(q.last.Value)
	if s := f.step; s != nil {
		sentence = q.onward(s, q.soundSentence(s))
	}
	e := q.evaluate(sentence)
	if e.class != q.last.class || !e.Value.Equal(q.last.Value) {
		return false
	}
	shown := q.showing(sentence)
	q.ask(shown)
	return shown.isWrong() && shown.outcome == q.Outcome && (q.Outcome != driver.Answered || dialect.Same(shown.got, q.Got))
}

// onward returns a sentence that takes the result of a step through all the later steps that use it.
func (q *inquiry) onward(s *step, sentence string) string {
	for _, next := range q.steps {
		switch s {
		case next.madeY:
			sentence = next.on(written(next.X), sentence)
			s = next
		case next.madeX:
			sentence = next.on(sentence, written(next.Y))
			s = next
		}
	}
	return sentence
}
