package interp

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
)

// Application is one use of a verb, as reported to Options.Watch when it ends.
type Application struct {
	// Meaning names the case as spec/summary.md does: "i. y", "x i. y", "u/ y",
	// "x (f g h) y". In a form, m and n stand for nouns, and u and v for verbs.
	Meaning        string
	Operands       []Value // of a derived verb, from left to right
	X, Y           Value   // the arguments; X is the zero Value for a monad
	XFrame, YFrame []int   // the axes of each that lie outside the verb's rank
	Trial          bool    // whether this is part of a trial on fills, for a frame that holds a 0
	Depth          int     // how many other reported applications it lies within
	Result         Value
	Err            *Error // if there is no result
}

// watcher is the machine.Observer behind Options.Watch. It reports the verbs that
// sentences wrote. The verbs in the formula of a primitive are its own affair.
type watcher struct {
	machine.Bystander
	in       *Interpreter
	report   func(Application)
	depth    int          // of the next application
	trialErr *fault.Error // of the last trial on fills, if it failed
}

// watch makes the interpreter report its applications. A shortcut for a derived verb might pass
// over its operands, so the hook is not offered a verb that has one which is to be reported.
func (in *Interpreter) watch(report func(Application)) {
	m, offer := in.m, in.m.Offer
	m.Observer = &watcher{Bystander: machine.Bystander{Machine: m}, in: in, report: report}
	m.Offer = func(v machine.Value) {
		if offer != nil && (m.InPhrase || !hasWrittenOperand(v)) {
			offer(v)
		}
	}
}

func hasWrittenOperand(v machine.Value) bool {
	u, isVerb := v.(*machine.Verb)
	return isVerb && slices.ContainsFunc(u.Operands, func(operand machine.Value) bool {
		part, isVerb := operand.(*machine.Verb)
		return isVerb && (part.Written || hasWrittenOperand(part))
	})
}

// Trial implements machine.Observer.
func (w *watcher) Trial(err *fault.Error) { w.trialErr = err }

// Application implements machine.Observer. If a primitive's trial on fills fails, that is reported first.
func (w *watcher) Application(u *machine.Verb, x, y array.Array) (z array.Array) {
	m := w.Machine
	if !u.Written || m.InPhrase {
		return m.Extend(u, x, y)
	}
	inTrial := m.InTrial
	w.trialErr = nil
	err := fault.Catch(func() {
		w.depth++
		defer func() { w.depth-- }()
		z = m.Extend(u, x, y)
	})
	if u.Operands == nil && w.trialErr != nil {
		failed := w.describe(u, x, y)
		failed.Trial = true
		failed.Err = newError(w.trialErr, nil)
		w.report(failed)
	}

	a := w.describe(u, x, y)
	a.Trial = inTrial
	if err != nil {
		a.Err = newError(err, nil)
		w.report(a)
		panic(err)
	}
	a.Result = Value{v: z}
	w.report(a)
	return z
}

// describe returns an application with no outcome yet.
func (w *watcher) describe(u *machine.Verb, x, y array.Array) Application {
	frame := func(a array.Array, rank int) []int { return slices.Clone(machine.Split(a, rank).Frame) }
	a := Application{Meaning: u.Form + " y", Y: Value{v: y}, YFrame: frame(y, u.Ranks.Monad), Depth: w.depth}
	if x != nil {
		a.Meaning = "x " + a.Meaning
		a.X = Value{v: x}
		a.XFrame = frame(x, u.Ranks.Left)
		a.YFrame = frame(y, u.Ranks.Right)
	}
	for _, operand := range u.Operands {
		a.Operands = append(a.Operands, w.in.value(operand))
	}
	return a
}
