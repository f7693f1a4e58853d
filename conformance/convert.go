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
		s.Cases = append(s.Cases, &Case{c.Name, c.Entry, c.Source, c.Features, outerSteps(c.Steps), s})
	}
	s.cases = slices.Clone(s.Cases)
	return s
}

func outerStep(s script.Step) Step { return Step{s.Line, s.Sentence, s.Output, (*Allowed)(s.Allowed)} }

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

func (c *Case) copyTo(inner *script.Case) *script.Case {
	inner.Name, inner.Entry, inner.Source, inner.Features, inner.Steps = c.Name, c.Entry, c.Source, c.Features, nil
	for _, s := range c.Steps {
		inner.Steps = append(inner.Steps, script.Step{Line: s.Line, Sentence: s.Sentence, Output: s.Output, Allowed: (*script.Allowed)(s.Allowed)})
	}
	return inner
}

// chosen is some cases as they stand now, for package run, and the way back.
type chosen struct {
	inner []*script.Case
	outer map[*script.Case]*Case
}

func choose(cases []*Case) (chosen, error) {
	ch, scripts := chosen{outer: map[*script.Case]*Case{}}, map[*Script]*script.Script{}
	if len(cases) == 0 {
		return ch, errors.New("there is no case to run")
	}
	for _, c := range cases {
		i := c.index()
		if i < 0 {
			return ch, errors.New("a case must be one of the Cases of a script that was read, and not a copy")
		}
		s := scripts[c.Script]
		if s == nil {
			s = c.Script.read.Clone()
			s.Name, s.Path, scripts[c.Script] = c.Script.Name, c.Script.Path, s
			for k, own := range c.Script.cases {
				ch.outer[own.copyTo(s.Cases[k])] = own
			}
		}
		ch.inner = append(ch.inner, s.Cases[i])
	}
	return ch, nil
}

func (ch chosen) result(r run.Result) Result {
	return Result{ch.outer[r.Case], Status(r.Status), r.Reason, outerStep(r.Step), r.Sent, r.Got, r.NotRun, r.Time, r.Before, r.Class}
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
