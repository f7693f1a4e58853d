package machine

import "example.org/j90/interp/internal/fault"

// Application is the use of a verb on its arguments, as reported to Machine.Watch
// when it ends.
type Application struct {
	Verb           *Verb
	X, Y           Array // X is nil for a monad
	XFrame, YFrame []int
	Trial          bool // whether this is part of a trial on fills
	Result         Array
	Fault          *fault.Error // if there is no result
}

// watched applies u and reports it. The verbs in the formula of a primitive are
// its own affair; but if its trial on fills fails, that is reported first.
func (m *Machine) watched(u *Verb, x, y Array) Array {
	a := Application{Verb: u, X: x, Y: y, Trial: m.trials > 0, YFrame: Split(y, u.Ranks.Monad).Frame}
	if x != nil {
		a.XFrame, a.YFrame = Split(x, u.Ranks.Left).Frame, Split(y, u.Ranks.Right).Frame
	}
	m.trialFault = nil
	a.Fault = fault.Catch(func() { a.Result = m.extend(u, x, y) })
	if u.Operands == nil && m.trialFault != nil {
		m.Watch(Application{u, x, y, a.XFrame, a.YFrame, true, nil, m.trialFault})
	}
	if m.Watch(a); a.Fault != nil {
		panic(a.Fault)
	}
	return a.Result
}
