package conformance

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
)

// Target is an implementation to check: a Command, or the interpreters that New
// makes. With neither, it is the reference.
type Target struct {
	Command  []string      // a program that reads sentences and writes results
	Profile  *Profile      // how to talk to the implementation; if nil, in the paper's own spelling
	Strict   bool          // hold it to the reference's own choices too
	Plain    bool          // turn the reference's shortcuts off
	Timeout  time.Duration // the longest wait for a sentence; if not positive, 5 seconds, or a minute if Plain
	Parallel int           // how many scripts run at once; as many as processors if not positive

	// New returns an interpreter with no names, which keeps its files in folder.
	// Several goroutines may call it at once. When the interpreter is no longer
	// needed, ctx ends.
	New func(ctx context.Context, folder string) (Eval, error)

	AnyError bool // take a first line that holds the word "error" for whichever error is wanted
	Batch    bool // let Run give many scripts to one interpreter, for a command that is slow to start

	// Advise, if set, is told by Run and Compare of each habit of the implementation
	// that spoils many cases or much time, with its remedy. It is called once for each.
	Advise func(advice string)
}

// Eval runs a sentence, and returns what it prints. If it fails, the text of its
// error starts with the class, such as "length error". A panic fails only that
// sentence. So does a call that outlasts ctx, which is then left running.
type Eval func(ctx context.Context, sentence string) (output string, err error)

// session is a Target that is ready to be sent sentences.
type session struct {
	Target      // with its defaults filled in
	driver      driver.Driver
	dialect     dialect.Dialect
	isReference bool
	slowStart   time.Duration // of the command, if it is slow

	advising sync.Mutex
	advised  []string
}

// open chooses the driver for t.
func (t Target) open() (*session, error) {
	if t.Plain && t.Timeout <= 0 {
		t.Timeout = time.Minute
	}
	t.Timeout = cmp.Or(max(t.Timeout, 0), 5*time.Second)
	t.Parallel = cmp.Or(max(t.Parallel, 0), runtime.GOMAXPROCS(0))
	s := &session{Target: t}
	if t.Profile != nil {
		s.dialect = t.Profile.d
	}
	s.dialect.AnyError = t.AnyError
	switch isCommand := len(t.Command) > 0; {
	case isCommand && t.New != nil:
		return nil, errors.New("a target has a Command or a function New, and not both")
	case isCommand:
		s.driver = &driver.Command{Args: t.Command, Dialect: &s.dialect, Timeout: t.Timeout, Slow: func(d time.Duration) { s.slowStart = d }}
	case t.New != nil:
		s.driver = driver.Function{New: t.newEval, Dialect: &s.dialect, Timeout: t.Timeout}
	case t.Profile != nil:
		return nil, errors.New("a profile needs a command to talk to")
	default:
		s.driver, s.isReference = driver.Reference(t.Plain, t.Timeout), true
	}
	return s, nil
}

func (t Target) newEval(ctx context.Context, folder string) (driver.Eval, error) {
	eval, err := t.New(ctx, folder)
	return driver.Eval(eval), err
}

func (s *session) advise(advice string) {
	s.advising.Lock()
	defer s.advising.Unlock()
	if s.Advise != nil && !slices.Contains(s.advised, advice) {
		s.advised = append(s.advised, advice)
		s.Advise(advice)
	}
}

// agrees reports whether output is as wanted. Any implementation but the reference
// may differ where the dictionary lets it and, unless strict, where the step does.
func (s *session) agrees(step Step, got []string) bool {
	if s.isReference {
		return dialect.Same(step.Output, got)
	}
	return s.dialect.Agrees(step.Sentence, step.Output, got) || !s.Strict && step.allows(&s.dialect, got)
}
