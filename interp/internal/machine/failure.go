package machine

import (
	"runtime"
	"slices"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
)

// Failure is a language error, or an interruption, and where it happened.
type Failure struct {
	Fault  *fault.Error  // nil for an interruption
	Places []parse.Place // the sentences that were running, outermost first
}

// Try runs f, and returns its failure if it has one. It is where every error
// that the language does not catch comes to rest.
func (m *Machine) Try(f func()) (failure *Failure) {
	defer m.restore(m.state())
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *fault.Error:
			failure = &Failure{r, slices.Clone(m.Parser.Running)}
		case fault.Interrupt:
			failure = &Failure{nil, slices.Clone(m.Parser.Running)}
		default:
			panic(r)
		}
	}()
	f()
	return nil
}

// Catch runs f and returns its language error, if any. The machine can then go
// on from where f began.
func (m *Machine) Catch(f func()) *fault.Error {
	before := m.state()
	err := fault.Catch(f)
	if err != nil {
		m.restore(before)
	}
	return err
}

// trial returns the result of f, or nil if it fails, and takes back its effects.
// A result that is only too large is no failure of f, so that error stands.
func (m *Machine) trial(f func() Array) (z Array) {
	before := m.beginTrial()
	m.trialFault = fault.Catch(func() { z = f() })
	if endless := m.calls > m.MaxCalls || m.levels > maxLevels; m.trialFault != nil && m.trialFault.Class == fault.Limit && !endless {
		panic(m.trialFault)
	}
	m.restore(before)
	return z
}

// beginTrial starts to note effects, and returns the state that takes them back.
func (m *Machine) beginTrial() state {
	before, link := m.state(), m.Link
	m.trials++
	m.undo, m.scope = append(m.undo, func() { m.Link = link }), m.scope.clone()
	return before
}

// state is how far the machine had got at some moment.
type state struct {
	parser                        parse.State
	scope                         *scope
	tolerance                     number.Tolerance
	calls, levels, trials, undone int
}

func (m *Machine) state() state {
	return state{m.Parser.State(), m.scope, m.Tolerance, m.calls, m.levels, m.trials, len(m.undo)}
}

// restore abandons all the work begun since s.
func (m *Machine) restore(s state) {
	m.Parser.Unwind(s.parser)
	m.applied = nil
	if m.trials > s.trials {
		for _, undo := range slices.Backward(m.undo[s.undone:]) {
			undo()
		}
		m.undo = slices.Delete(m.undo, s.undone, len(m.undo))
	}
	m.scope, m.Tolerance, m.calls, m.levels, m.trials = s.scope, s.tolerance, s.calls, s.levels, s.trials
}

const (
	// maxLevels bounds the verbs under way at once, so that Go's stack cannot overflow.
	maxLevels = 400_000
	// levelBytes is about what each takes of that stack, which grows by being copied.
	levelBytes = 2 << 10
)

// descend notes the start of a verb.
func (m *Machine) descend() {
	m.Tick()
	if m.levels++; m.levels%128 == 1 && m.levels > 1 {
		m.checkDepth()
	}
}

func (m *Machine) checkDepth() {
	if runtime.GOARCH == "wasm" {
		runtime.Gosched() // which empties the browser's own stack, far smaller than Go's
	}
	if m.levels > maxLevels {
		panic(fault.Limit.Because("more than %d verbs are under way, one inside another", maxLevels))
	}
	if err := fault.Catch(func() { m.Afford(m.levels, levelBytes) }); err != nil {
		m.levels = maxLevels + 1 // which tells a trial that this is recursion, and no large result
		panic(err)
	}
}

// call notes the start of a definition or an execution.
func (m *Machine) call() {
	if m.calls++; m.calls > m.MaxCalls {
		panic(fault.Limit.Because("calls are nested beyond the limit of %d", m.calls-1))
	}
}
