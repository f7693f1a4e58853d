package conformance

import (
	"context"
	"time"

	"example.org/j90/conformance/internal/blame"
	"example.org/j90/conformance/internal/compare"
	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
)

// Diagnosis is what experiments showed of a failure. The zero Diagnosis says that they were cut short.
type Diagnosis struct {
	Faults      []Fault // each thing in the case that goes wrong; the first made it fail
	PassesAlone bool    // on a new interpreter, in which case there are no Faults
}

// Fault is something that an implementation gets wrong. Faults with the same Meaning and Topic are one bug.
type Fault struct {
	Kind    string // such as "crash" or "wrong value"; see reports.md
	Meaning string // such as "x + y", or a word such as "=."
	Topic   string // such as "names" or "the display of boxes", if no one meaning is to blame
	Example Example
}

// Example is a sentence that shows a Fault by itself. It is zero if none could be sent.
type Example struct {
	After    []string `json:"after,omitempty"` // the sentences that it needs, as sent
	Sentence string   `json:"sentence"`
	Sent     string   `json:"sent"`
	Want     []string `json:"want"`
	Got      []string `json:"got"`
	Problem  string   `json:"problem,omitempty"` // why it got no answer, if it got none
}

// Diagnose finds the bug behind each of some results of Run whose Step went wrong. It sends t each
// application in the case alone, with its arguments written out, and sees which go wrong.
//
// It is told how long the run took, and keeps to the limits in reports.md. If it meets one, or
// ctx ends, it returns an error and what it has found so far.
func (t Target) Diagnose(ctx context.Context, results []Result, took time.Duration) ([]Diagnosis, error) {
	diagnoses := make([]Diagnosis, len(results))
	var cases []*Case
	for _, r := range results {
		cases = append(cases, r.Case)
	}
	ch, err := choose(cases)
	if err != nil {
		return diagnoses, err
	}
	target := t.inner()
	target.Room = compare.Room
	target.Advise = nil
	s, err := target.Open()
	if err != nil {
		return diagnoses, err
	}
	if err := s.Ready(ctx); err != nil {
		return diagnoses, err
	}

	var failures []blame.Failure
	for i, r := range results {
		failures = append(failures, failureOf(ch.inner[i], r))
	}
	found, err := blame.Diagnose(ctx, s, compare.Standard(s, 0), failures, took)
	for i, d := range found {
		diagnoses[i].PassesAlone = d.PassesAlone
		for _, f := range d.Faults {
			diagnoses[i].Faults = append(diagnoses[i].Faults, outerFault(f))
		}
	}
	return diagnoses, err
}

// failureOf returns the sentence of a result among those of its case, and of all that the case needs.
func failureOf(c *script.Case, r Result) blame.Failure {
	f := blame.Failure{Step: innerStep(r.Step), Outcome: driver.Outcome(r.Outcome), Got: r.Got, Script: c.Script}
	blocks := append(c.DependsOn(), c)
	if r.NotRun { // the step is in a setup, on which the case need not depend
		blocks = script.WithEarlier([]*script.Case{c})
	}
	for _, block := range blocks {
		for _, step := range block.Steps {
			if step.Line < r.Step.Line {
				f.Before = append(f.Before, step.Sentence)
			} else if step.Line > r.Step.Line {
				f.After = append(f.After, step.Sentence)
			}
		}
	}
	return f
}

func outerFault(f blame.Fault) Fault {
	return Fault{Kind: string(f.Kind), Meaning: f.Meaning, Topic: string(f.Topic), Example: Example(f.Example)}
}
