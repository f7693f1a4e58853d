package blame

import (
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
)

// question is a sentence for the implementation, with any that must run before it.
type question struct {
	step  script.Step
	sent  []string         // all the sentences; the last is that of step
	open  dialect.Latitude // what the rules that it falls under allow in place of the output of step
	state state
	answer
}

// state tells how far a question has got.
type state int

const (
	fresh state = iota
	pending
	sent
	withheld // since it cannot be sent, or time ran out
)

// answer is what came of a question that was sent.
type answer struct {
	isRight bool
	got     []string
	class   string // of the error that got reports, if any
	outcome driver.Outcome
	problem string
}

// question returns the one question that has a step, after some sentences.
func (l *lab) question(before []string, step script.Step) *question {
	sentences := append(slices.Clone(before), step.Sentence)
	key := strings.Join(slices.Concat(sentences, []string{step.Allowed.String()}, step.Output), "\n")
	if q := l.questions[key]; q != nil {
		return q
	}
	spelled, refusals := l.session.Dialect.Spell([][]string{sentences})
	q := &question{step: step, sent: spelled[0]}
	if refusals[0] != nil {
		q.state = withheld
	}
	l.questions[key] = q
	return q
}

// showing returns the question of what a sentence prints, which must be what it prints on the reference.
func (l *lab) showing(sentence string) *question {
	e := l.evaluate(sentence)
	q := l.question(nil, script.Step{Sentence: sentence, Output: e.output})
	if q.state != fresh {
		return q
	}
	q.open = e.open
	if e.isBarred || e.isTooLarge {
		q.state = withheld
	}
	return q
}

// again returns a question of l that is like one of another lab.
func (l *lab) again(q *question) *question { return &question{step: q.step, sent: q.sent} }

// take gives q the reply to its sentences.
func (q *question) take(s *run.Session, r *driver.Reply) {
	q.state = sent
	if r.Outcome != driver.Answered {
		q.answer = answer{got: r.Unfinished, outcome: s.OutcomeOf(r.Silence), problem: r.Problem}
		return
	}
	got := r.Outputs[len(r.Outputs)-1]
	q.answer = answer{got: got, class: s.Dialect.Class(got), isRight: s.Agrees(q.step, got)}
	if !q.isRight && s.Dialect.SaysUnwritten(got) {
		q.outcome = driver.Unimplemented
	}
}

func (q *question) isWrong() bool { return q.state == sent && !q.isRight }

// gaveValue reports whether q was answered, and not with an error.
func (q *question) gaveValue() bool {
	return q.state == sent && q.outcome == driver.Answered && q.class == ""
}

// isLike reports whether two questions came to the same: the same value shown, or any error, or no answer.
func (q *question) isLike(other *question) bool {
	if q.state != sent || other.state != sent || q.gaveValue() != other.gaveValue() {
		return false
	}
	return q.outcome == other.outcome && (!q.gaveValue() || dialect.Same(q.got, other.got))
}

// isExcused reports whether the wrong answer to q may be one that a rule allows, or differs only by rounding.
func (q *question) isExcused() bool {
	switch {
	case q.outcome != driver.Answered:
		return false
	case q.class != "":
		return q.open&dialect.AnyError != 0
	}
	return q.open&^dialect.AnyError != 0 || dialect.Near(q.step.Output, q.got, 0, 1e-12)
}

// fault returns what the wrong answer to q shows, but for where the fault lies.
func (q *question) fault() Fault {
	last := len(q.sent) - 1
	return Fault{
		Kind: KindOf(q.step.Output, q.outcome, q.class != ""),
		Example: Example{
			After:    q.sent[:last],
			Sentence: q.step.Sentence,
			Sent:     q.sent[last],
			Want:     q.step.Output,
			Got:      q.got,
			Problem:  q.problem,
		},
		question: q,
	}
}
