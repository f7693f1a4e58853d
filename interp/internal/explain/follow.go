package explain

import (
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/spec"
)

// follow notes how u gets its result for one cell.
func (t *tracer) follow(work *Work, path []int, u *machine.Verb, x, y array.Array, which string) {
	b := t.runner.Find(u, x != nil)
	work.Source, work.Lines, work.Inside, work.Cell = nil, nil, Inside{}, ""
	if which != "" {
		which += ", " + t.phrase(u, x, y) + ", "
	}
	say := func(text string) { work.Cell = strings.ToUpper((which + text)[:1]) + (which + text)[1:] }
	inner := place{inside: &work.Inside, work: work, path: path, room: mostRepeats, all: u.Operands != nil}
	run := func() { cell(u, x, y) }
	if b != nil {
		run = func() { t.runDefinition(b, u, x, y) }
	}
	switch standing := (spec.Meaning{Form: work.Meaning}).Standing(); {
	case y.Len() > mostAtoms || x != nil && x.Len() > mostAtoms:
		work.Cell = "A cell is too large to follow."
		return
	case b != nil && b.Given || b == nil && u.Operands == nil && u.Form != `".`:
		say("it is given, and has no definition: see j90 define kernel.")
		if which != "" {
			say("is given by the kernel.")
		}
		return
	case textOf(u, x) != nil:
		say("by its lines:")
		for _, line := range textOf(u, x).Lines {
			work.Source = append(work.Source, strings.TrimSpace(line.Text))
		}
		inner.room = mostLines
	case b == nil:
		say("by the kernel, which applies:")
	case standing == spec.Method:
		say("by its definition, though j90 has a more accurate method:")
	default:
		say("by its definition:")
	}

	// Only a run tells how long a loop is. If it was too long to keep, a second run leaves out its middle.
	opened := t.opened
	t.runAside(inner, run)
	if work.IsWhole && work.Folded > 0 {
		inner.middle, t.opened = work.Folded, opened
		t.runAside(inner, run)
	}
}

// textOf returns the lines that a case of a defined verb runs, or nil. x is nil for the monad.
func textOf(u *machine.Verb, x array.Array) *machine.Definition {
	if x == nil {
		return u.MonadDefinition
	}
	return u.DyadDefinition
}

// runAside notes afresh at a place what run does, and takes back its effects.
func (t *tracer) runAside(p place, run func()) {
	p.work.Lines, p.work.Inside, p.work.IsWhole = nil, Inside{}, false
	p.next = new(int)
	t.m.Aside(func() {
		if len(p.path) == 1 {
			t.applications = 0
			defer t.stopIfTooLong(p.work)
		}
		t.within(p, func() { fault.Catch(run) }) // The real verb meets any error in its turn.
		p.work.IsWhole = true
	})
}

// tooLong ends the following of a cell.
type tooLong struct{}

// stopIfTooLong is deferred. It is where the panic of tooLong comes to rest.
func (t *tracer) stopIfTooLong(work *Work) {
	switch cause := recover(); cause {
	case nil:
	case tooLong{}:
		work.After = append(work.After, "The rest is too long to follow.")
	default:
		panic(cause)
	}
}

// runDefinition runs the definition of u from the dictionary, and notes each line.
func (t *tracer) runDefinition(b *formula.Block, u *machine.Verb, x, y array.Array) {
	t.at.work.Kinds = strings.Join(b.Kinds, " ")
	t.runner.Run(b, u, x, y, func(i int, line formula.Line, run func() machine.Value) {
		l := &Line{Index: i, Text: b.Lines[i], IsCheck: i < b.Checks, Name: line.Name}
		z := t.line(l, run, true)
		switch {
		case line.Condition != nil && z != nil:
			l.Case = "taken"
		case line.Condition != nil:
			l.Case = "not taken"
		case line.Name == "" && i < len(b.Lines)-1: // a guard
			l.Value = ""
		}
	})
}

// Line implements machine.Observer.
func (t *tracer) Line(s *machine.Sentence) (z machine.Value) {
	run := func() machine.Value { return t.Bystander.Line(s) }
	work := t.at.work
	if work == nil || t.at.inside != &work.Inside || work.Source == nil {
		return run()
	}
	if t.at.folds(len(work.Lines)) {
		work.fold(len(work.Lines))
		unseen := place{work: work}
		if len(t.at.path) == 1 { // The sentence itself runs this line too, so it is not counted as a cost of following.
			unseen = place{}
		}
		t.within(unseen, func() { z = run() })
		return z
	}
	l := &Line{Index: s.Line, Text: clipTo(strings.TrimSpace(s.Text), 2*mostValue), Suite: "?"}
	z = t.line(l, run, false)
	l.Suite = t.brief(t.m.Find(t.m.Special.Suite))
	return z
}

// line runs a line of the verb that is being followed.
func (t *tracer) line(l *Line, run func() machine.Value, all bool) (z machine.Value) {
	at := t.at
	at.work.Lines = append(at.work.Lines, l)
	at.inside, at.room, at.middle, at.all = &l.Inside, mostWorks, 0, all
	err := fault.Catch(func() { t.within(at, func() { z = run() }) })
	l.Outcome = t.outcome(z, err, false)
	l.hasEnded = true
	if err != nil {
		panic(err)
	}
	return z
}
