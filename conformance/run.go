package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance/internal/child"
)

// Target is an implementation to check. The zero Target is the reference.
type Target struct {
	Command  []string      // a program that reads sentences and writes results; if empty, the reference
	Profile  *Profile      // how to talk to Command; if nil, in the paper's own spelling
	Strict   bool          // hold Command to the reference's own choices too
	Plain    bool          // turn the reference's shortcuts off
	Timeout  time.Duration // the longest wait for a sentence; 5 seconds if not positive
	Parallel int           // how many scripts run at once; as many as processors if not positive
}

// Status is the verdict on a case.
type Status string

// The verdicts.
const (
	Passed  Status = "passed"
	Failed  Status = "failed"
	Skipped Status = "skipped"
)

// Result is what became of a case.
type Result struct {
	Case   *Case
	Status Status
	Reason string // why it was skipped, or why its sentence got no answer

	// Of a case that ran and did not pass:
	Step Step     // the first that went wrong, which may be in a setup
	Sent string   // its sentence, as sent
	Got  []string // what that printed
}

// ErrNoAnswer is the error of a run whose command does not keep to the protocol at
// all. Every case has been reported as failed.
var ErrNoAnswer = errors.New("the command does not answer")

// Run runs cases, with whatever earlier sentences they need, and calls report for
// each, one call at a time. Each script has a new interpreter and a scratch folder.
// The error is that of ctx, or says why nothing could be checked.
func (t Target) Run(ctx context.Context, cases []*Case, report func(Result)) error {
	if len(cases) == 0 {
		return errors.New("there is no case to run")
	}
	if slices.ContainsFunc(cases, func(c *Case) bool { return c == nil || c.Script == nil || !slices.Contains(c.Script.blocks, c) }) {
		return errors.New("a case must be one of the Cases of a script that was read, and not a copy")
	}
	scratch, err := t.prepare()
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if problem, err := t.greet(ctx, scratch); err != nil {
		return err
	} else if problem != "" {
		for _, c := range cases {
			report(c.unanswered(problem))
		}
		return ErrNoAnswer
	}

	// testscript reads scripts from disk, and tells a command only their names.
	params := testscript.Params{WorkdirRoot: scratch}
	chosen, names := map[string][]*Case{}, map[*Script]string{}
	for _, c := range cases {
		if names[c.Script] == "" {
			names[c.Script] = fmt.Sprint(len(names))
			path := filepath.Join(scratch, names[c.Script]+".txtar")
			if err := os.WriteFile(path, c.Script.Text(), 0o666); err != nil {
				return err
			}
			params.Files = append(params.Files, path)
		}
		chosen[names[c.Script]] = append(chosen[names[c.Script]], c)
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	var reporting sync.Mutex
	params.Cmds = map[string]func(*testscript.TestScript, bool, []string){
		"transcript": func(ts *testscript.TestScript, _ bool, _ []string) {
			results, err := t.runScript(ctx, ts.MkAbs("."), chosen[ts.Name()])
			if err != nil {
				cancel(err)
			}
			reporting.Lock()
			defer reporting.Unlock()
			for _, r := range results {
				report(r)
			}
		},
	}
	h := harness{group: new(sync.WaitGroup), turns: make(chan struct{}, t.Parallel), cancel: cancel}
	h.group.Go(func() { testscript.RunT(&h, params) })
	h.group.Wait()
	return context.Cause(ctx)
}

// prepare fills in the defaults, finds the command, and makes a scratch folder.
func (t *Target) prepare() (scratch string, err error) {
	t.Timeout = cmp.Or(max(t.Timeout, 0), 5*time.Second)
	t.Parallel = cmp.Or(max(t.Parallel, 0), runtime.GOMAXPROCS(0))
	if len(t.Command) == 0 && t.Profile != nil {
		return "", errors.New("a profile needs a command to talk to")
	}
	if t.Profile == nil {
		t.Profile = &Profile{}
	}
	if len(t.Command) > 0 {
		if t.Command, err = child.Resolve(slices.Clone(t.Command)); err != nil {
			return "", err
		}
	}
	return os.MkdirTemp("", "j90-scratch")
}

// harness is a testscript.T outside go test. A case reports for itself, so a
// script that testscript fails is one that could not be run at all.
type harness struct {
	group  *sync.WaitGroup
	turns  chan struct{} // holds a token for each script that is running
	cancel context.CancelCauseFunc
	failed bool
	log    string
}

func (h *harness) Run(_ string, script func(testscript.T)) {
	h.turns <- struct{}{}
	own := &harness{cancel: h.cancel}
	h.group.Go(func() {
		defer func() {
			if <-h.turns; own.failed {
				h.cancel(errors.New(own.log))
			}
		}()
		script(own)
	})
}

func (h *harness) Fatal(args ...any) {
	h.cancel(errors.New(fmt.Sprint(args...)))
	h.FailNow()
}

func (h *harness) FailNow() {
	h.failed = true
	runtime.Goexit()
}

func (h *harness) Skip(args ...any) { h.Fatal(args...) }
func (h *harness) Log(args ...any)  { h.log += fmt.Sprint(args...) }
func (h *harness) Parallel()        {}
func (h *harness) Verbose() bool    { return false }
