package conformance_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance"
)

type commands = map[string]func(*testscript.TestScript, bool, []string)

func TestTranscriptBesideOtherCommands(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: commands{"transcript": conformance.Target{}.Transcript}})
}

// TestFailuresFailTheTest runs itself in another process, where it is meant to fail.
func TestFailuresFailTheTest(t *testing.T) {
	if os.Getenv("J90_FAIL") != "" {
		target := saying("1")
		target.Test(t, transcript(t, "@case right\n   1\n1\n@case wrong\n   2\n2\n@case free reference\n   3\n3\n").Cases...)
		testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: commands{"transcript": target.Transcript}})
		return
	}
	cmd := exec.Command(os.Args[0], "-test.v", "-test.run", t.Name())
	cmd.Env = append(cmd.Environ(), "J90_FAIL=1")
	output, _ := cmd.CombinedOutput()
	for _, want := range []string{"PASS: T/s/right", "FAIL: T/s/wrong", "s.txtar:7: s/wrong", "SKIP: T/s/free", "FAIL: T/files"} {
		if !strings.Contains(strings.ReplaceAll(string(output), t.Name(), "T"), want) {
			t.Errorf("the output lacks %q:\n%s", want, output)
		}
	}
}

func TestFunctionThatMisbehavesFailsOnlyItsCase(t *testing.T) {
	target := conformance.Target{Timeout: time.Second, New: func(context.Context, string) (conformance.Eval, error) {
		return func(ctx context.Context, sentence string) (string, error) {
			switch sentence {
			case "panic":
				panic("so")
			case "hang":
				<-t.Context().Done()
			}
			return sentence, nil
		}, nil
	}}
	expectVerdicts(t, target, transcript(t, "   panic\n1\n   hang\n1\n   1\n1\n").Cases, "failed it panicked: so", "failed no answer within", "passed")
}

// quietT runs a testscript that may fail, and keeps its log.
type quietT struct {
	testscript.T
	log strings.Builder
}

func (t *quietT) Log(args ...any) { fmt.Fprintln(&t.log, args...) }
func (t *quietT) Parallel()       {}
func (t *quietT) Verbose() bool   { return false }
func (t *quietT) FailNow()        { runtime.Goexit() }

func (t *quietT) Run(_ string, f func(testscript.T)) {
	var wait sync.WaitGroup
	wait.Go(func() { f(t) })
	wait.Wait()
}

func TestUpdateScripts(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.txtar")
	params := testscript.Params{Files: []string{path}, Cmds: map[string]func(*testscript.TestScript, bool, []string){"transcript": conformance.Target{}.Transcript}}
	os.WriteFile(path, []byte("transcript t\n\n-- t --\n   1+1\n3\n"), 0o666)
	quiet := new(quietT)
	if testscript.RunT(quiet, params); !strings.Contains(quiet.log.String(), "a.txtar:4: ") {
		t.Errorf("the failure is not placed on line 4 of the file:\n%s", &quiet.log)
	}
	os.WriteFile(path, []byte("transcript t\n\n-- t --\n   1+1\n3\n@case new\n   2*3\n-- other --\nkept\n"), 0o666)
	params.UpdateScripts = true
	testscript.RunT(quiet, params)
	if text, _ := os.ReadFile(path); string(text) != "transcript t\n\n-- t --\n   1+1\n2\n@case new\n   2*3\n6\n-- other --\nkept\n" {
		t.Errorf("the script is now %q:\n%s", text, &quiet.log)
	}
}
