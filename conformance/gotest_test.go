package conformance_test

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance"
)

type commands = map[string]func(*testscript.TestScript, bool, []string)

func TestTranscriptBesideOtherCommands(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: commands{"transcript": conformance.Target{}.Transcript}})
}

// TestWholeSuiteAsSubtests runs the example in the comment on Target.Test. It does so in another
// process, where -run chooses two scripts, and myJ's misreading of >. must fail one of them.
func TestWholeSuiteAsSubtests(t *testing.T) {
	if os.Getenv("J90_FAIL") != "" {
		conformance.Target{New: myJ}.Test(t)
		return
	}
	cmd := exec.Command(os.Args[0], "-test.v", "-test.run", t.Name()+"/verbs/^(plus|ceiling)$")
	cmd.Env = append(cmd.Environ(), "J90_FAIL=1")
	output, _ := cmd.CombinedOutput()
	shown := strings.ReplaceAll(string(output), t.Name(), "T")
	if !strings.Contains(shown, "PASS: T/verbs/plus (") || !strings.Contains(shown, "FAIL: T/verbs/ceiling (") || strings.Contains(shown, "T/verbs/minus") {
		t.Errorf("the output is:\n%s", output)
	}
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
