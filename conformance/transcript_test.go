package conformance_test

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance"
)

// quietT runs a testscript that may fail, and keeps its log.
type quietT struct {
	testscript.T
	log    strings.Builder
	failed bool
}

func (t *quietT) Log(args ...any) { fmt.Fprintln(&t.log, args...) }
func (t *quietT) Parallel()       {}
func (t *quietT) Verbose() bool   { return false }
func (t *quietT) FailNow() {
	t.failed = true
	runtime.Goexit()
}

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
	testscript.RunT(quiet, params)
	if !strings.Contains(quiet.log.String(), "a.txtar:4: ") {
		t.Errorf("the failure is not placed on line 4 of the file:\n%s", &quiet.log)
	}
	os.WriteFile(path, []byte("transcript t\n\n-- t --\n   1+1\n3\n@case new\n   2*3\n-- other --\nkept\n"), 0o666)
	params.UpdateScripts = true
	testscript.RunT(quiet, params)
	if text, _ := os.ReadFile(path); string(text) != "transcript t\n\n-- t --\n   1+1\n2\n@case new\n   2*3\n6\n-- other --\nkept\n" {
		t.Errorf("the script is now %q:\n%s", text, &quiet.log)
	}
}

// underTestscript runs a script, and returns what became of it, and its text afterwards.
func underTestscript(t *testing.T, target conformance.Target, update bool, text string) (*quietT, string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "a.txtar")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	quiet := new(quietT)
	testscript.RunT(quiet, testscript.Params{Files: []string{path}, UpdateScripts: update, Cmds: commands{"transcript": target.Transcript}})
	after, _ := os.ReadFile(path)
	return quiet, string(after)
}

func withCRLF(text string) string { return strings.ReplaceAll(text, "\n", "\r\n") }

// TestUpdateChangesOnlyItsSection expects each 999 to become 2, and nothing else to change.
func TestUpdateChangesOnlyItsSection(t *testing.T) {
	const wrong, other = "   1+1\n999\n", "   2+2\n5\n"
	for name, text := range map[string]string{
		"after cd":           "cd sub\ntranscript t\n-- t --\n" + other + "-- sub/t --\n" + wrong,
		"above the folder":   "cd sub\ntranscript ../t\n-- t --\n" + wrong + "-- sub/t --\n" + other,
		"by its whole path":  "transcript $WORK/./t\n--  t  --\n" + wrong + "-- u --\nno end",
		"with a twin":        "transcript t\n-- t --\n" + other + "-- t --\n" + wrong,
		"twice":              "transcript t\ntranscript t\n-- t --\n" + wrong,
		"two sections":       "transcript t\ntranscript u\n-- t --\n" + wrong + "-- u --\n" + wrong,
		"beside cmp":         "transcript t\ncmp got want\ntranscript u\n-- got --\n2\n-- t --\n" + wrong + "-- want --\n999\n-- u --\n" + wrong,
		"but not after !":    "! transcript u\ntranscript t\n-- t --\n" + wrong + "-- u --\n" + other,
		"with CRLF":          withCRLF("# why\ntranscript t\n\n-- t --\n" + wrong + "-- u --\nkept\n"),
		"with CRLF and data": withCRLF("transcript t\ntranscript t\n-- t --\n   1 X. 4 <'u'\n999\n-- u --\na\n"),
	} {
		quiet, after := underTestscript(t, conformance.Target{}, true, text)
		if quiet.failed || after != strings.ReplaceAll(text, "999", "2") {
			t.Errorf("%s: the script is now %q:\n%s", name, after, &quiet.log)
		}
	}
}

func TestUpdateLeavesAFileThatIsNoSection(t *testing.T) {
	const sections = "-- t --\n   1+1\n2\n-- u --\n   2+2\n5\n"
	for _, commands := range []string{"cp u t\ntranscript t\n", "mkdir sub\ncp u sub/t\ncd sub\ntranscript t\n"} {
		quiet, after := underTestscript(t, conformance.Target{}, true, commands+sections)
		if !quiet.failed || after != commands+sections || !strings.Contains(quiet.log.String(), "\nt:1: ") {
			t.Errorf("the script is now %q:\n%s", after, &quiet.log)
		}
	}
}

func TestFailureIsPlacedInTheScript(t *testing.T) {
	const text = "cd sub\ntranscript t\n-- t --\n   1\n1\n-- sub/t --\n   1+1\n3\n"
	for _, text := range []string{text, withCRLF(text)} {
		quiet, _ := underTestscript(t, conformance.Target{}, false, text)
		if !strings.Contains(quiet.log.String(), "a.txtar:7: ") {
			t.Errorf("the failure is not placed on line 7 of %q:\n%s", text, &quiet.log)
		}
	}
}

// TestScriptMeansTheSameToBothRunners expects each script to pass under testscript and under Run.
func TestScriptMeansTheSameToBothRunners(t *testing.T) {
	const sum, size = "-- t --\n   1+1\n2\n", "transcript t\n-- t --\n   1 X. 4 <'data'\n6\n-- data --\n"
	for _, text := range []string{
		"transcript t # why\n" + sum,
		"\ttranscript\tt#it's so\n" + sum,
		"transcript 't'\n" + sum,
		"transcript ./t\n" + sum,
		"transcript sub/t\n-- sub/t --\n   1+1\n2\n",
		withCRLF(size + "ab\ncd\n"),
		withCRLF(size + "ab\ncd"),
		size + "a\r\nb\r\n",
	} {
		if quiet, _ := underTestscript(t, conformance.Target{}, false, text); quiet.failed {
			t.Errorf("%q fails under testscript:\n%s", text, &quiet.log)
		}
		s, err := conformance.Read("a", "a.txtar", strings.NewReader(text))
		if err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		expectAllPass(t, conformance.Target{}, s.Cases)
	}
}

func TestCopyOfASectionSavedWithCRLF(t *testing.T) {
	text, _ := os.ReadFile("testdata/files.txtar")
	sized := strings.Replace(string(text), "-- copy --\n", "-- copy --\n   1 X. 4 <'in.txt'\n5\n", 1)
	if quiet, _ := underTestscript(t, conformance.Target{}, false, withCRLF(sized)); quiet.failed {
		t.Error(&quiet.log)
	}
}

func TestScriptThatChecksNothingFails(t *testing.T) {
	const skipped = "transcript t\n-- t --\n@case free reference\n   1\n1\n"
	for _, text := range []string{skipped, "! " + skipped} {
		quiet, _ := underTestscript(t, saying("1"), false, text)
		if !quiet.failed || !strings.Contains(quiet.log.String(), "every case was skipped") {
			t.Errorf("%q gives:\n%s", text, &quiet.log)
		}
	}
	if quiet, _ := underTestscript(t, saying("1"), false, skipped+"@case bound\n   1\n1\n"); quiet.failed {
		t.Error(&quiet.log)
	}
}

func TestVariablesReachTheCommand(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the command is a shell script")
	}
	t.Setenv("HOME", "/home/own")
	t.Setenv("INHERITED", "kept")
	const text = `chmod 755 bin/variables
env PATH=$WORK/bin:$PATH NAME=first
transcript one
env 'NAME=a b' HOME=/other
transcript two
-- bin/variables --
#!/bin/sh
while read -r line; do
	case $line in
	\'*) echo "$line" | tr -d \' ;;
	*) printenv "$line" ;;
	esac
done
-- one --
   NAME
first
   HOME
/home/own
   INHERITED
kept
-- two --
   NAME
a b
   HOME
/other
`
	if quiet, _ := underTestscript(t, conformance.Target{Command: []string{"variables"}, Timeout: patience}, false, text); quiet.failed {
		t.Error(&quiet.log)
	}
}
