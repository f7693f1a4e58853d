package conformance

import (
	"context"
	"errors"
	"slices"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/script"
)

// The packages below this one have types of their own, so that imports run one way
// and the public types can be declared, and documented, here. These convert between the two.

func outerScript(read *script.Script) *Script {
	if read == nil {
		return nil
	}
	s := &Script{Name: read.Name, Path: read.Path, read: read}
	for _, c := range read.Cases {
		s.Cases = append(s.Cases, &Case{
			Name:     c.Name,
			Entry:    c.Entry,
			Source:   c.Source,
			Features: c.Features,
			Steps:    outerSteps(c.Steps),
			Script:   s,
		})
	}
	s.cases = slices.Clone(s.Cases)
	return s
}

func outerStep(s script.Step) Step {
	return Step{Line: s.Line, Sentence: s.Sentence, Output: s.Output, Allowed: (*Allowed)(s.Allowed)}
}

func innerStep(s Step) script.Step {
	return script.Step{Line: s.Line, Sentence: s.Sentence, Output: s.Output, Allowed: (*script.Allowed)(s.Allowed)}
}

func outerSteps(steps []script.Step) (outer []Step) {
	for _, s := range steps {
		outer = append(outer, outerStep(s))
	}
	return outer
}

// index returns the place of c among the cases of its script, or -1 if it was not read as one.
func (c *Case) index() int {
	if c == nil || c.Script == nil {
		return -1
	}
	return slices.Index(c.Script.cases, c)
}

// copyTo gives inner the fields that c has now, for a caller may have changed them.
func (c *Case) copyTo(inner *script.Case) *script.Case {
	inner.Name = c.Name
	inner.Entry = c.Entry
	inner.Source = c.Source
	inner.Features = c.Features
	inner.Steps = nil
	for _, s := range c.Steps {
		inner.Steps = append(inner.Steps, innerStep(s))
	}
	return inner
}

// chosen is some cases as they stand now, for package run, and the way back.
type chosen struct {
	inner []*script.Case
	outer map[*script.Case]*Case
}

func choose(cases []*Case) (chosen, error) {
	if len(cases) == 0 {
		return chosen{}, errors.New("there is no case to run")
	}
	ch := chosen{outer: map[*script.Case]*Case{}}
	copies := map[*Script]*script.Script{}
	for _, c := range cases {
		i := c.index()
		if i < 0 {
			return chosen{}, errors.New("a case must be one of the Cases of a script that was read, and not a copy")
		}
		if copies[c.Script] == nil {
			copies[c.Script] = ch.copyScript(c.Script)
		}
		ch.inner = append(ch.inner, copies[c.Script].Cases[i])
	}
	return ch, nil
}

// copyScript returns s as it stands now, and notes the way back from each of its cases.
func (ch chosen) copyScript(s *Script) *script.Script {
	inner := s.read.Clone()
	inner.Name = s.Name
	inner.Path = s.Path
	for i, c := range s.cases {
		c.copyTo(inner.Cases[i])
		ch.outer[inner.Cases[i]] = c
	}
	return inner
}

func (ch chosen) result(r run.Result) Result {
	return Result{
		Case:    ch.outer[r.Case],
		Status:  Status(r.Status),
		Outcome: Outcome(r.Outcome),
		Reason:  r.Reason,
		Lacks:   r.Lacks,
		Step:    outerStep(r.Step),
		Sent:    r.Sent,
		Got:     r.Got,
		NotRun:  r.NotRun,
		Time:    r.Time,
		Before:  r.Before,
		Class:   r.Class,
	}
}

// open makes t ready to be sent sentences.
func (t Target) open() (*run.Session, error) { return t.inner().Open() }

func (t Target) inner() run.Target {
	inner := run.Target{
		Command: t.Command, Strict: t.Strict, Plain: t.Plain, AnyError: t.AnyError, Batch: t.Batch,
		Timeout: t.Timeout, Parallel: t.Parallel, Advise: t.Advise,
	}
	if t.Profile != nil {
		inner.Profile = &t.Profile.d
	}
	if t.New != nil {
		inner.New = func(ctx context.Context, folder string) (driver.Eval, error) {
			eval, err := t.New(ctx, folder)
			return driver.Eval(eval), err
		}
	}
	return inner
}

// openFor is open for some cases.
func (t Target) openFor(cases []*Case) (*run.Session, chosen, error) {
	ch, err := choose(cases)
	if err != nil {
		return nil, ch, err
	}
	s, err := t.open()
	return s, ch, err
}
