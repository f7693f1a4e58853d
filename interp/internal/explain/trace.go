package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/spec"
)

// These keep a trace short, however much work the sentence does.
const (
	mostAtoms        = 200     // of a cell that is followed
	mostApplications = 200_000 // in following one cell
	mostOpen         = 400
	mostWorks        = 40 // of the sentence, or of one line
	mostRepeats      = 4  // of what a verb of the kernel applies
	mostLines        = 16
	mostValue        = 44 // runes
)

// tracer is a machine.Observer that looks inside the applications of a sentence. The result of
// each is always that of the real verb. One cell is followed aside, and its effects taken back.
type tracer struct {
	steps
	m      *machine.Machine
	runner *formula.Runner
	opens  func(path []int) bool

	at           place
	opened       int
	applications int // in following the present cell of the sentence
}

// place is where applications are being noted.
type place struct {
	inside *Inside // nil where they are only counted
	work   *Work   // that is being followed, or nil in the sentence itself
	path   []int   // of work: its number among those of the sentence, and so on inwards
	next   *int    // the number of the next application within work
	room   int
	all    bool // whether to note verbs that the sentence did not write
}

// Trace makes the story tell each step of the parse, and how verbs got their results. It opens those whose paths are
// accepted: the number of an application in the sentence, then of one within that, and so on.
func (r *Recorder) Trace(m *machine.Machine, opens func(path []int) bool) machine.Observer {
	return &tracer{
		steps:  steps{Bystander: machine.Bystander{Machine: m}, r: r},
		m:      m,
		runner: formula.NewRunner(m, formula.Blocks()),
		opens:  opens,
		at:     place{inside: &r.story.Into, next: new(int), room: mostWorks},
	}
}

// tooLong ends the following of a cell.
type tooLong struct{}

// within runs f with applications noted at another place.
func (t *tracer) within(p place, f func()) {
	defer func(outer place) { t.at = outer }(t.at)
	t.at = p
	f()
}

// Application implements machine.Observer.
func (t *tracer) Application(u *machine.Verb, x, y array.Array) (z array.Array) {
	at := t.at
	if at.work != nil {
		if t.applications++; t.applications > mostApplications {
			panic(tooLong{})
		}
	}
	if at.inside == nil || u.Form+u.Spelling == "" || !u.Written && !at.all {
		return t.m.Extend(u, x, y)
	} else if len(at.inside.Works) == at.room {
		at.inside.Folded++
		t.within(place{work: at.work}, func() { z = t.m.Extend(u, x, y) })
		return z
	}
	meaning := formula.Meaning(cmp.Or(u.Form, u.Spelling), x != nil)
	work := &Work{Meaning: meaning, Name: names()[meaning], Phrase: t.phrase(u, x, y), IsOperand: u.Written}
	if at.work == nil {
		work.Step, t.applications = t.r.last.Number, 0
	}
	path := append(slices.Clone(at.path), *at.next)
	at.inside.Works, *at.next = append(at.inside.Works, work), *at.next+1
	err := fault.Catch(func() {
		t.within(place{work: at.work}, func() {
			if work.IsOpen = t.opened < mostOpen && t.opens(path); work.IsOpen {
				t.opened++
				z = t.open(work, path, u, x, y)
			} else {
				z = t.m.Extend(u, x, y)
			}
		})
	})
	if work.Outcome = t.outcome(z, err, at.work == nil || u.Written); err != nil {
		panic(err)
	}
	return z
}

// open applies u cell by cell. It follows the first cell, or else one that fails.
func (t *tracer) open(work *Work, path []int, u *machine.Verb, x, y array.Array) array.Array {
	if x == nil && u.CellMonad == nil || x != nil && u.CellDyad == nil {
		return t.m.Extend(u, x, y)
	}
	f := framesOf(u, x, y)
	if work.Before = f.describe(work); y.Len() > 50*mostAtoms || x != nil && x.Len() > 50*mostAtoms || f.count() > 50*mostAtoms {
		work.After = []string{"The arguments are too large to follow."}
		return t.m.Extend(u, x, y)
	}
	var results []array.Array
	cells := *u
	cells.Shortcut = nil
	cells.CellDyad = func(a, b array.Array) (z array.Array) {
		if len(results) == 0 {
			t.follow(work, path, u, a, b, f.name(0))
		}
		if err := fault.Catch(func() { z = t.quickCell(u, a, b) }); err != nil {
			if len(results) > 0 {
				t.follow(work, path, u, a, b, f.name(len(results)))
			} else if f.count() == 0 {
				work.After = []string{"The trial fails, so each result is taken to be an atom."}
			}
			panic(err)
		}
		if n := len(work.Lines); len(results) == 0 && n > 0 && work.Lines[n-1].Error != "" {
			work.After = []string{"The definition is too costly here. j90 gets the result by a shortcut or a method."}
		}
		results = append(results, z)
		return z
	}
	cells.CellMonad = func(b array.Array) array.Array { return cells.CellDyad(nil, b) }
	z := t.m.Extend(&cells, x, y)
	work.After = append(work.After, f.assembly(results, z)...)
	return z
}

// quickCell is cell by the shortcut of u, if it has one. A negative rank would split the cell again.
func (t *tracer) quickCell(u *machine.Verb, x, y array.Array) array.Array {
	if u.Shortcut == nil || min(u.Ranks.Monad, u.Ranks.Left, u.Ranks.Right) < 0 {
		return cell(u, x, y)
	}
	return u.Shortcut.Apply(x, y)
}

// cell applies the function of u to one cell, or to a pair.
func cell(u *machine.Verb, x, y array.Array) array.Array {
	if x == nil {
		return u.CellMonad(y)
	}
	return u.CellDyad(x, y)
}

// follow notes how u gets its result for one cell.
func (t *tracer) follow(work *Work, path []int, u *machine.Verb, x, y array.Array, which string) {
	b := t.runner.Find(u, x != nil)
	work.Lines, work.Inside, work.Cell = nil, Inside{}, ""
	if which != "" {
		which += ", " + t.phrase(u, x, y) + ", "
	}
	say := func(text string) { work.Cell = strings.ToUpper((which + text)[:1]) + (which + text)[1:] }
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
	case b == nil && u.Form == "m::n":
		say("by its lines:")
	case b == nil:
		say("by the kernel, which applies:")
	case standing == spec.Method:
		say("by its definition, though j90 has a more accurate method:")
	default:
		say("by its definition:")
	}
	inner := place{inside: &work.Inside, work: work, path: path, next: new(int), room: mostRepeats, all: u.Operands != nil}
	t.m.Aside(func() {
		if len(path) == 1 {
			defer t.stopIfTooLong(work)
		}
		t.within(inner, func() {
			fault.Catch(func() { // which the real verb meets in its turn
				if b == nil {
					cell(u, x, y)
					return
				}
				work.Kinds = strings.Join(b.Kinds, " ")
				t.runner.Run(b, u, x, y, func(i int, line formula.Line, run func() machine.Value) {
					l := &Line{Index: i, Text: b.Lines[i], IsCheck: i < b.Checks, Name: line.Name}
					if z := t.line(l, run, true); line.Condition != nil {
						l.Case = map[bool]string{true: "taken", false: "not taken"}[z != nil]
					} else if line.Name == "" && i < len(b.Lines)-1 { // a guard
						l.Value = ""
					}
				})
			})
		})
	})
}

// stopIfTooLong is deferred. It is where the panic of tooLong comes to rest.
func (t *tracer) stopIfTooLong(work *Work) {
	switch cause := recover(); cause {
	case nil:
	case tooLong{}:
		work.After = append(work.After, "The rest is too long to follow.")
		t.applications = 0
	default:
		panic(cause)
	}
}

// Line implements machine.Observer.
func (t *tracer) Line(s *machine.Sentence) (z machine.Value) {
	run := func() machine.Value { return t.Bystander.Line(s) }
	work := t.at.work
	if work == nil || t.at.inside != &work.Inside || !strings.Contains(work.Meaning, "::") {
		return run()
	} else if len(work.Lines) == mostLines {
		work.After = []string{"The lines after these are left out."}
		t.within(place{work: work}, func() { z = run() })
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
	at.inside, at.room, at.all = &l.Inside, mostWorks, all
	err := fault.Catch(func() { t.within(at, func() { z = run() }) })
	if l.Outcome = t.outcome(z, err, false); err != nil {
		panic(err)
	}
	return z
}

// outcome leaves out the cause of an error unless told otherwise, for that of a guard's stand-in would mislead.
func (t *tracer) outcome(z machine.Value, err *fault.Error, withCause bool) Outcome {
	switch {
	case err != nil && withCause:
		return Outcome{Error: fmt.Sprintf("%v: %s", err.Class, err.Cause)}
	case err != nil:
		return Outcome{Error: fmt.Sprint(err.Class)}
	case z == nil:
		return Outcome{}
	}
	return Outcome{Value: t.brief(z)}
}

func (t *tracer) brief(v machine.Value) string { return briefly(t.r.space, v, mostValue) }

// phrase writes a verb between its arguments.
func (t *tracer) phrase(u *machine.Verb, x, y array.Array) string {
	text := briefly(t.r.space, u, mostValue)
	if u.Operands != nil && !(strings.HasPrefix(display.Brief(t.r.space, u), "(") && u.Spelling == "") {
		text = "(" + text + ")"
	}
	if x != nil {
		if left := briefly(t.r.space, x, mostRunes+6); strings.ContainsAny(left, "$;<,") && left[0] != '\'' {
			text = "(" + left + ") " + text
		} else {
			text = left + " " + text
		}
	}
	return text + " " + briefly(t.r.space, y, mostRunes+6)
}
