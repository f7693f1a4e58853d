// Package run runs the cases of scripts on an implementation, and judges its answers.
package run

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
	"example.org/j90/conformance/internal/script"
)

// Target is an implementation to check, as conformance.Target describes it.
type Target struct {
	Command                        []string
	Env                            []string // each NAME=value, to add to the environment of Command
	New                            func(ctx context.Context, folder string) (driver.Eval, error)
	Profile                        *dialect.Dialect
	Strict, Plain, AnyError, Batch bool
	Timeout                        time.Duration
	Parallel                       int
	Room                           int // if positive, how many bytes of each answer to keep
	Advise                         func(advice string)
}

// Session is a Target that is ready to be sent sentences.
type Session struct {
	Target      // with its defaults filled in
	Driver      driver.Driver
	Dialect     dialect.Dialect
	IsReference bool
	slowStart   time.Duration // of the command, if it is slow

	advising sync.Mutex
	advised  []string
}

// Open chooses the driver for t.
func (t Target) Open() (*Session, error) {
	if t.Plain && t.Timeout <= 0 {
		t.Timeout = time.Minute
	}
	t.Timeout = cmp.Or(max(t.Timeout, 0), 5*time.Second)
	t.Parallel = cmp.Or(max(t.Parallel, 0), runtime.GOMAXPROCS(0))
	s := &Session{Target: t}
	if t.Profile != nil {
		s.Dialect = *t.Profile
	}
	s.Dialect.AnyError = s.Dialect.AnyError || t.AnyError
	switch isCommand := len(t.Command) > 0; {
	case isCommand && t.New != nil:
		return nil, errors.New("a target has a Command or a function New, and not both")
	case isCommand:
		s.Driver = &driver.Command{Args: t.Command, Env: t.Env, Dialect: &s.Dialect, Timeout: t.Timeout, Room: t.Room, Slow: func(d time.Duration) { s.slowStart = d }}
	case t.New != nil:
		s.Driver = driver.Function{New: t.New, Dialect: &s.Dialect, Timeout: t.Timeout, Room: t.Room}
	case t.Profile != nil:
		return nil, errors.New("a profile needs a command to talk to")
	default:
		s.Driver, s.IsReference = driver.Reference(t.Plain, t.Timeout), true
	}
	return s, nil
}

// Ready greets the implementation, and makes it an error if that does not answer.
func (s *Session) Ready(ctx context.Context) error {
	problem, err := s.Driver.Greet(ctx)
	if err == nil && problem != "" {
		err = errors.New(problem)
	}
	return err
}

func (s *Session) advise(advice string) {
	s.advising.Lock()
	defer s.advising.Unlock()
	if s.Advise != nil && !slices.Contains(s.advised, advice) {
		s.advised = append(s.advised, advice)
		s.Advise(advice)
	}
}

// Agrees reports whether output is as wanted. Any implementation but the reference
// may differ where the dictionary lets it and, unless strict, where the step does.
func (s *Session) Agrees(step script.Step, got []string) bool {
	if s.IsReference {
		return dialect.Same(step.Output, got)
	}
	return s.Dialect.Agrees(step.Sentence, step.Output, got) || !s.Strict && step.Allows(&s.Dialect, got)
}

// Hurry shortens the wait for a sentence, for a time when many may hang. It returns
// the function that undoes that. Nothing may be running at either call.
func (s *Session) Hurry() (restore func()) {
	s.setTimeout(min(s.Timeout, max(s.Timeout/10, time.Second)))
	return func() { s.setTimeout(s.Timeout) }
}

func (s *Session) setTimeout(timeout time.Duration) {
	switch d := s.Driver.(type) {
	case *driver.Command:
		d.Timeout = timeout
	case driver.Function:
		d.Timeout = timeout
		s.Driver = d
	}
}
