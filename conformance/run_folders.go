package conformance

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance/internal/driver"
)

// inFolders has testscript unpack the script of each list of cases, and calls run
// as that script's transcript command. So many run at once, until one fails.
// No more than one script in a list may hold files, and it must come first.
func inFolders(ctx context.Context, lists [][]*Case, parallel int, run func(context.Context, driver.Folder, []*Case) error) error {
	scratch, err := os.MkdirTemp("", "j90-scripts")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)

	// testscript reads scripts from disk, and tells a command only their names.
	params := testscript.Params{WorkdirRoot: scratch}
	named := map[string][]*Case{}
	for i, cases := range lists {
		name, script := fmt.Sprint(i), cases[0].Script
		path := filepath.Join(scratch, name+".txtar")
		if err := os.WriteFile(path, script.Text(), 0o666); err != nil {
			return err
		}
		named[name], params.Files = cases, append(params.Files, path)
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	params.Cmds = map[string]func(*testscript.TestScript, bool, []string){
		"transcript": func(ts *testscript.TestScript, _ bool, _ []string) {
			var folder driver.Folder
			if slices.ContainsFunc(named[ts.Name()], usesFiles) {
				folder.Path = ts.MkAbs(".")
			}
			if ctx.Err() != nil {
				return
			}
			if err := run(ctx, folder, named[ts.Name()]); err != nil {
				cancel(err)
			}
		},
	}
	h := harness{group: new(sync.WaitGroup), turns: make(chan struct{}, parallel), cancel: cancel}
	h.group.Go(func() { testscript.RunT(&h, params) })
	h.group.Wait()
	return context.Cause(ctx)
}

// usesFiles reports whether the script of c holds files, or may make some.
func usesFiles(c *Case) bool {
	return len(c.Script.archive.Files) > 1 || len(c.Script.needs().leftBy["X."]) > 0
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
