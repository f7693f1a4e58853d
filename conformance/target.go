package conformance

import (
	"context"
	"errors"
	"time"

	"example.org/j90/conformance/internal/compare"
	"example.org/j90/conformance/internal/run"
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

// Status is the verdict on a case.
type Status string

// The verdicts.
const (
	Passed  Status = "passed"
	Failed  Status = "failed"
	Skipped Status = "skipped"
)

// Outcome tells whether a sentence got an answer.
type Outcome string

// The outcomes.
const (
	Answered      Outcome = ""        // rightly or wrongly
	Crashed       Outcome = "crashed" // or it ended, or flooded its output
	Hung          Outcome = "hung"
	Unimplemented Outcome = "not implemented" // by the answer that the profile gives for that
	NotSent       Outcome = "not sent"
)

// Result is what became of a case.
type Result struct {
	Case    *Case
	Status  Status
	Outcome Outcome // of Step, if the case did not pass
	Reason  string  // why it was skipped, or why its sentence got no answer
	Lacks   string  // what the profile says is missing, if that kept the case from being sent

	// Of a case that ran and did not pass:
	Step Step     // the first that went wrong, which may be in a setup
	Sent string   // its sentence, as sent; "" if it was not sent
	Got  []string // what that printed

	NotRun bool          // whether it counts as failed though it was never tried, for the Reason given
	Time   time.Duration // that the answers to its sentences took

	Before []string // what it needs and its own sentences, as sent: up to Step, or all if it passed
	Class  string   // of the error that Got reports, if any, as the profile reads it
}

// ErrNoAnswer is the error of a run whose command does not keep to the protocol at
// all. Every case has been reported as failed.
var ErrNoAnswer = run.ErrNoAnswer

// Run runs cases, with whatever earlier sentences they need, and calls report for
// each, one call at a time. Unless t says Batch, each script has a new interpreter.
// The error is that of ctx, or says why nothing could be checked.
func (t Target) Run(ctx context.Context, cases []*Case, report func(Result)) error {
	s, ch, err := t.openFor(cases)
	if err != nil {
		return err
	} else if report == nil {
		return errors.New("there is no function to report the results to")
	}
	return s.Run(ctx, ch.inner, func(r run.Result) { report(ch.result(r)) })
}

// RunUnaided is Run without the helpers of the profile, for those of the cases that would be sent any.
// A helper is a phrase that the profile sends for a word, or a name that its prelude defines.
// That word is then sent as it is written.
func (t Target) RunUnaided(ctx context.Context, cases []*Case, report func(Result)) error {
	if t.Profile == nil {
		return nil
	}
	unaided := t.Profile.d.WithoutHelpers()
	var aided []*Case
	for _, c := range cases {
		sentences := c.Before()
		for _, step := range c.Steps {
			sentences = append(sentences, step.Sentence)
		}
		if !t.Profile.d.SpellsAlike(unaided, sentences) {
			aided = append(aided, c)
		}
	}
	if aided == nil {
		return nil
	}
	t.Profile = &Profile{*unaided}
	return t.Run(ctx, aided, report)
}

// Update runs some cases of one script. It returns the file of that script, with
// each output that is wrong replaced by what t printed, and the steps so changed.
// Every other line stays as it was saved, though UTF-16 becomes UTF-8.
//
// If the script is in today's spelling, so are those steps. The reference answers by the
// rules of 1990, so t.Advise is then told of each case whose answer may have changed since.
func (t Target) Update(ctx context.Context, cases []*Case) (text []byte, changed []Step, err error) {
	s, ch, err := t.openFor(cases)
	if err != nil {
		return nil, nil, err
	}
	text, steps, err := s.Update(ctx, ch.inner)
	if err != nil || !ch.inner[0].Script.IsToday {
		return text, outerSteps(steps), err
	}

	for i, step := range steps {
		steps[i].Sentence = ch.inner[0].Script.AsWritten(step)
	}
	if !s.IsReference {
		return text, outerSteps(steps), nil
	}
	today, err := BuiltInProfile("today")
	if err != nil {
		return nil, nil, err
	}
	return text, outerSteps(steps), s.AdviseOnRules(ctx, today.d, ch.inner)
}

// Record runs sentences on t, in a scratch folder, and returns a script that expects what
// it printed, and allows the open choices. Each sentence that prints ends a case.
// Comments are kept, and name their cases.
func (t Target) Record(ctx context.Context, name string, sentences []string) (*Script, error) {
	s, err := t.open()
	if err != nil {
		return nil, err
	}
	recorded, err := s.Record(ctx, name, sentences, compare.Choices(ctx, sentences, s.Timeout))
	return outerScript(recorded), err
}

// Use is what an implementation must have to pass a case. It covers the sentences
// that run before the case, and the text that they execute. Each list is sorted.
type Use struct {
	Words    []string // that are spelled, even wrongly, but for numbers, strings and names
	Meanings []string // that the reference applies, named as in interp.Application
}

// Uses runs cases on the reference, and returns what each one uses.
func Uses(ctx context.Context, cases []*Case) (map[*Case]Use, error) {
	ch, err := choose(cases)
	if err != nil {
		return nil, err
	}
	found, err := run.Uses(ctx, ch.inner)
	uses := map[*Case]Use{}
	for c, use := range found {
		uses[ch.outer[c]] = Use(use)
	}
	return uses, err
}
