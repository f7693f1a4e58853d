package machine

import (
	"runtime"
	"slices"

	"example.org/j90/interp/internal/fault"
)

// Failure is a language error, or an interruption, and where it happened.
type Failure struct {
	Fault  *fault.Error // nil for an interruption
	Places []Place      // the sentences that were running, outermost first
}

// Try runs f, and returns its failure if it has one. It is where every error
// that the language does not catch comes to rest.
func (m *Machine) Try(f func()) (failure *Failure) {
	before := m.State
	defer func() {
		places := slices.Clone(m.Running)
		m.State = before
		switch cause := recover().(type) {
		case nil:
		case *fault.Error:
			failure = &Failure{Fault: cause, Places: places}
		case fault.Interrupt:
			failure = &Failure{Places: places}
		default:
			panic(cause)
		}
	}()
	f()
	return nil
}

// Catch runs f and returns its language error, if any. The machine can then go
// on from where f began.
func (m *Machine) Catch(f func()) *fault.Error {
	before := m.State
	err := fault.Catch(f)
	if err != nil {
		m.State = before
	}
	return err
}

// BeginCall starts a definition or an execution, which sees the given local names.
// It returns those of the caller, for EndCall.
func (m *Machine) BeginCall(locals Names) (caller Names) {
	m.calls++
	if m.calls > m.MaxCalls {
		panic(tooDeep(fault.Limit.Because("calls are nested beyond the limit of %d", m.MaxCalls)))
	}
	caller = m.Locals
	m.Locals = locals
	return caller
}

// EndCall goes back to the caller.
func (m *Machine) EndCall(caller Names) {
	m.Locals = caller
	m.calls--
}

const (
	// maxVerbs bounds the verbs under way at once, so that Go's stack cannot overflow.
	maxVerbs = 400_000
	// The memory limit counts that stack too, a segment at a time.
	verbsPerSegment = 128
	bytesPerSegment = verbsPerSegment * 2 << 10
)

// BeginVerb notes the start of an application.
func (m *Machine) BeginVerb() {
	m.Tick()
	m.verbs++
	if m.verbs > maxVerbs {
		panic(tooDeep(fault.Limit.Because("more than %d verbs are under way, one inside another", maxVerbs)))
	}
	if m.verbs%verbsPerSegment == 0 {
		m.beginSegment()
	}
}

// EndVerb notes its end.
func (m *Machine) EndVerb() { m.verbs-- }

func (m *Machine) beginSegment() {
	emptyBrowserStack()
	segments := m.verbs / verbsPerSegment
	err := fault.Catch(func() { m.Afford(segments, bytesPerSegment) })
	if err != nil {
		panic(tooDeep(err))
	}
}

// emptyBrowserStack keeps deep recursion from overflowing a browser's own stack, which is far smaller than Go's.
func emptyBrowserStack() {
	if runtime.GOARCH == "wasm" {
		runtime.Gosched()
	}
}

func tooDeep(err *fault.Error) *fault.Error {
	err.IsTooDeep = true
	return err
}
