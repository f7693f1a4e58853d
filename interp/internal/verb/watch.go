package verb

import "example.org/j90/interp/internal/fault"

// Application is the use of a verb on its arguments, as reported to J.Watch
// when it ends.
type Application struct {
	Verb           *Verb
	X, Y           Array // X is nil for a monad
	XFrame, YFrame []int
	Trial          bool // whether this is part of a trial on fills
	Result         Array
	Fault          *fault.Error // if there is no result
}

// watched applies u and reports it. What a primitive does inside is its own
// affair, unless it runs a sentence; but if its trial on fills fails, that is
// reported first.
func (j *J) watched(u *Verb, x, y Array) Array {
	watch, a := j.Watch, Application{Verb: u, X: x, Y: y, Trial: j.trials > 0}
	if u.Operands == nil && u.Spelling != `".` {
		j.Watch = nil
	}
	j.trialFault = nil
	a.Fault = fault.Catch(func() {
		if x == nil {
			a.YFrame = split(y, u.Ranks.Monad).frame
			a.Result = j.applyMonad(u, y)
		} else {
			a.XFrame, a.YFrame = split(x, u.Ranks.Left).frame, split(y, u.Ranks.Right).frame
			a.Result = j.applyDyad(u, x, y)
		}
	})
	if j.Watch = watch; u.Operands == nil && j.trialFault != nil {
		watch(Application{u, x, y, a.XFrame, a.YFrame, true, nil, j.trialFault})
	}
	if watch(a); a.Fault != nil {
		panic(a.Fault)
	}
	return a.Result
}
