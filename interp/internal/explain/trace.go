package explain

import (
	"cmp"
	"fmt"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
)

// These keep a trace short, however much work the sentence does.
const (
	mostAtoms        = 200     // of a cell that is followed
	mostApplications = 200_000 // in following one cell
	mostOpen         = 400
	mostWorks        = 40 // of the sentence, or of one line
	mostRepeats      = 4  // of what a verb of the kernel applies
	mostLines        = 16 // that a defined verb runs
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
	room   int     // for applications, or for the lines of a defined verb
	middle int     // how many of those to leave out at half the room, so that the last ones fit
	all    bool    // whether to note verbs that the sentence did not write
}

// folds reports whether the next application or line is to be left out, once so many are kept.
func (p place) folds(kept int) bool {
	return kept == p.room || kept == p.room/2 && p.inside.Folded < p.middle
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
		t.applications++
		if t.applications > mostApplications {
			panic(tooLong{})
		}
	}
	if at.inside == nil || u.Form+u.Spelling == "" || !u.Written && !at.all {
		return t.m.Extend(u, x, y)
	}
	if at.folds(len(at.inside.Works)) {
		at.inside.fold(len(at.inside.Works))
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
			work.IsOpen = t.opened < mostOpen && t.opens(path)
			if work.IsOpen {
				t.opened++
				z = t.open(work, path, u, x, y)
			} else {
				z = t.m.Extend(u, x, y)
			}
		})
	})
	work.Outcome = t.outcome(z, err, at.work == nil || u.Written)
	if err != nil {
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
	work.Before = f.describe(work)
	if y.Len() > 50*mostAtoms || x != nil && x.Len() > 50*mostAtoms || f.count() > 50*mostAtoms {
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
		err := fault.Catch(func() { z = t.quickCell(u, a, b) })
		if err != nil {
			if len(results) > 0 {
				t.follow(work, path, u, a, b, f.name(len(results)))
			} else if f.count() == 0 {
				work.After = []string{"The trial fails, so each result is taken to be an atom."}
			}
			panic(err)
		}
		if n := len(work.Lines); len(results) == 0 && n > 0 && work.Lines[n-1].Error != "" {
			work.After = []string{whyOnlyFollowingFailed(work)}
		}
		results = append(results, z)
		return z
	}
	cells.CellMonad = func(b array.Array) array.Array { return cells.CellDyad(nil, b) }
	z := t.m.Extend(&cells, x, y)
	work.After = append(work.After, f.assembly(results, z)...)
	return z
}

// whyOnlyFollowingFailed explains an error in the lines of a verb that itself gave a result.
func whyOnlyFollowingFailed(work *Work) string {
	if work.Source != nil {
		return "The lines are followed in a trial, which cannot reach the screen or a file. The verb itself went on."
	}
	return "The definition is too costly here. j90 gets the result by a shortcut or a method."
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
