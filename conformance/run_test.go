package conformance_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/conformance"
)

func transcript(t *testing.T, text string) *conformance.Script {
	t.Helper()
	s, err := conformance.Read("s", "s.txtar", strings.NewReader("transcript t\n-- t --\n"+text))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// expectVerdicts expects each case to have a status and reason that start as wanted.
func expectVerdicts(t *testing.T, target conformance.Target, cases []*conformance.Case, want ...string) {
	t.Helper()
	expectRun(t, target, cases, nil, want...)
}

// expectRun is expectVerdicts for a run that ends with the given error.
func expectRun(t *testing.T, target conformance.Target, cases []*conformance.Case, wantErr error, want ...string) {
	t.Helper()
	var got []string
	if err := target.Run(t.Context(), cases, func(r conformance.Result) {
		verdict := fmt.Sprint(r.Status, " ", r.Reason)
		if i := len(got); i < len(want) && strings.HasPrefix(verdict, want[i]) {
			verdict = want[i]
		}
		got = append(got, verdict)
	}); !errors.Is(err, wantErr) {
		t.Fatalf("the run ends with %v, want %v", err, wantErr)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestWhatCountsAsAgreement(t *testing.T) {
	for text, want := range map[string][2]string{ // on the reference, and on a command
		"   1 2\n1 2  ":                     {"passed", "passed"},
		"   1 2\n 1 2":                      {"failed", "failed"},
		"   1 2\n1 2\n|":                    {"failed", "failed"},
		"   a=.1\n1":                        {"failed", "failed"},
		"@case c\n   1\n   2\n2":            {"failed", "failed"},
		"   1 2+1 2 3\nlength error":        {"passed", "passed"},
		"   1 2+1 2 3\ndomain error":        {"failed", "failed"},
		"   <1\n┌─┐\n│1│\n└─┘":              {"passed", "passed"},
		"   <1\n┌─┐\n│2│\n└─┘":              {"failed", "failed"},
		"   0.1+1234567\n1234567":           {"failed", "passed"},
		"   0.1+1234567\n1234500":           {"failed", "failed"},
		"   0j0.1+0j1234567\n0j1234567":     {"failed", "passed"},
		"@source ruling\n   1%0\n_":         {"passed", "skipped binds only the reference"},
		"@setup\n   a=.b\n@case c\n   1\n1": {"failed", "failed"},
	} {
		t.Run(text, func(t *testing.T) {
			expectVerdicts(t, conformance.Target{}, transcript(t, text).Cases, want[0])
			expectVerdicts(t, standInTarget("plain"), transcript(t, text).Cases, want[1])
		})
	}
}

func TestNoAnswerFailsOnlyItsOwnCase(t *testing.T) {
	for _, manner := range []string{"plain", "buffered"} {
		for sentence, reason := range map[string]string{
			"crash": "it ended without answering (exit status 3)", "quit": "it ended without answering",
			"hang": "no answer within", "flood": "a flood of output",
		} {
			t.Run(manner+" "+sentence, func(t *testing.T) {
				t.Parallel()
				target := standInTarget(manner)
				if sentence == "hang" {
					target.Timeout = 3 * time.Second
				}
				s := transcript(t, "   a=.1\n   a\n1\n   2\n2\n   "+sentence+"\n3\n   a+3\n4\n")
				expectVerdicts(t, target, s.Cases, "passed", "passed", "failed "+reason, "passed")
			})
		}
	}
}

func TestCrashThatDoesNotRecurStillFails(t *testing.T) {
	s := transcript(t, "   flaky '"+filepath.Join(t.TempDir(), "once")+"'\n1\n   2\n2\n")
	expectVerdicts(t, standInTarget("plain"), s.Cases, "failed it ended without answering", "passed")
}

func TestScriptIsGivenUpAfterThreeHangs(t *testing.T) {
	s := transcript(t, "   1\n1\n"+strings.Repeat("   -.._ (1)\n1\n", 4))
	const hung = "failed no answer within"
	expectVerdicts(t, conformance.Target{Timeout: 500 * time.Millisecond}, s.Cases, "passed", hung, hung, hung, "failed not run")
}

func TestEchoIsNotOutput(t *testing.T) {
	expectVerdicts(t, standInTarget("echoing"), transcript(t, "   a=.1\n   a+1\n2\n   a\n2\n").Cases, "passed", "failed")
}

func TestSilentCommandPassesNothing(t *testing.T) {
	expectRun(t, standInTarget("mute"), transcript(t, "   i.0\n|\n").Cases, conformance.ErrNoAnswer,
		"failed the command does not answer")
	if err := (conformance.Target{Command: []string{"./no-such-program"}}).Run(t.Context(), transcript(t, "   1\n1").Cases, func(conformance.Result) {}); err == nil {
		t.Error("a missing program is no error")
	}
}

func TestNilReportIsAnError(t *testing.T) {
	if err := (conformance.Target{}).Run(t.Context(), transcript(t, "   1\n1").Cases, nil); err == nil {
		t.Error("the results are dropped in silence")
	}
}

func TestNoProcessIsLeftBehind(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs /proc and setsid")
	}
	file := filepath.Join(t.TempDir(), "pid")
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	var pid []byte
	go func() {
		defer cancel()
		for ; len(pid) == 0 && ctx.Err() == nil; time.Sleep(10 * time.Millisecond) {
			pid, _ = os.ReadFile(file)
		}
	}()
	err := standInTarget("plain").Run(ctx, transcript(t, "   spawn '"+file+"' hang\n1").Cases, func(r conformance.Result) {
		t.Errorf("an interrupted case is reported as %s", r.Status)
	})
	if !errors.Is(err, context.Canceled) {
		t.Fatalf("the run ends with %v", err)
	}
	for start := time.Now(); ; time.Sleep(10 * time.Millisecond) {
		if command, _ := os.ReadFile("/proc/" + strings.TrimSpace(string(pid)) + "/cmdline"); len(command) == 0 {
			return
		} else if time.Since(start) > 10*time.Second {
			t.Fatalf("%q is still running", command)
		}
	}
}

func TestScriptIsConfinedToItsFolder(t *testing.T) {
	outside := filepath.Join(t.TempDir(), "f")
	s := transcript(t, "   1 X. 1 <'data/f'\nab\n|\n   'a' (1 X. 2) <'../f'\nfile error\n   'a' (1 X. 2) <'"+outside+"'\nfile error\n-- data/f --\nab\n")
	expectVerdicts(t, conformance.Target{}, s.Cases, "passed", "passed", "passed")
}

func TestChosenCaseBringsWhatItNeeds(t *testing.T) {
	s := transcript(t, "   {:a=.1\n1\n   {:b=.a+1\n2\n   {:c=.9\n9\n   b+1\n3\n")
	if diff := cmp.Diff([]string{"{:a=.1", "{:b=.a+1"}, s.Cases[3].Before()); diff != "" {
		t.Error(diff)
	}
	expectVerdicts(t, conformance.Target{}, s.Cases[3:], "passed")
}

func TestBefore(t *testing.T) {
	for text, want := range map[string]string{
		"   a=.1|   a|1|   a=.2|   a|2|   a+1|3":                        "a=.2 a",
		"   a=.1|   a|1|   a=.a+1|   a|2|   a+1|3":                      "a=.1 a a=.a+1 a",
		"   {:a=.1|1|   {:a=.2|2|   3 NB. a=.3|3|   a|2":                "{:a=.2",
		"@setup|   a=.1|@case c|   a|1|@setup|   a=.2|@case d|   a|2":   "a=.2",
		"@setup|   a=.1|@case c|   a|1|@setup|   a=.a+1|@case d|   a|2": "a=.1 a=.a+1",
		"   a=.1|   a|1|   a=.b|value error|   a+1|2":                   "a=.1 a a=.b",
		"   f=.'g'::''|   1|1|   g=.2|   g|2|   f 0|2":                  "f=.'g'::'' 1 g=.2 g",
		"   a=.1|   a|1|   4 X. 55 <'a'|1|   a|value error":             "a=.1 a 4 X. 55 <'a'",
		"@setup|   a=.1|@case c|   1|1|@setup|   b=.1|@case d|   2|2":   "a=.1 b=.1",
	} {
		cases := transcript(t, strings.ReplaceAll(text, "|", "\n")).Cases
		last := cases[len(cases)-1]
		if got := strings.Join(last.Before(), " "); got != want {
			t.Errorf("%s needs %s, want %s", text, got, want)
		}
		expectAllPass(t, conformance.Target{}, []*conformance.Case{last})
	}
}

func TestBatchKeepsScriptsApart(t *testing.T) {
	var cases []*conformance.Case
	for _, text := range []string{"   a=.1\n   a\n1", "   a\nvalue error", "   ?100\n13", "   ?100\n13", "   2\n2", "   1 X. 4 <'f'\n2\n-- f --\na", "   1 X. 4 <'f'\n3\n-- f --\nab"} {
		cases = append(cases, transcript(t, text).Cases...)
	}
	var starts atomic.Int32
	expectAllPass(t, conformance.Target{Batch: true, New: func(ctx context.Context, folder string) (conformance.Eval, error) {
		starts.Add(1)
		return myJ(ctx, folder)
	}}, cases)
	if starts.Load() != 2 {
		t.Errorf("it made %d interpreters, want 2", starts.Load())
	}
}

func TestProfile(t *testing.T) {
	target := standInTarget("chatty", "REVERSE", "-.", "-.", "+", "#", "$", "!", "crash")
	var err error
	target.Profile, err = conformance.ReadProfile("p", strings.NewReader(`
respell -. flip
prelude flip=.REVERSE
prompt j>\x20
error ^\*\* (\w+)
class LENGTH = length error
let rank=.'#$y.'::''
lacks factorial
  because It dies.
  meaning ! y
differs tally
  because It gives
  because the shape.
  meaning # y
  when 1<rank y
`))
	if err != nil {
		t.Fatal(err)
	}
	s := transcript(t, `
   -.1 2
2 1
   1-.'-.a'
.a-
   ".'-.1 2'
2 1
   ' a'
 a
   1 2+1 2 3
length error
   1+'a'
domain error
   !3
6
   #i.2 3
2
   #5
1
`)
	expectVerdicts(t, target, s.Cases, "passed", "passed", "passed", "passed", "passed", "failed",
		"skipped lacks factorial: It dies.", "skipped differs in tally: It gives the shape.", "failed")
}
