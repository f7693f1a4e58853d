package main

import (
	"bufio"
	"encoding/json"
	"encoding/xml"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"j90": main}) }

// TestCommandLine runs the scripts in testdata. In them, "exits N ARG..." runs j90
// and expects that status, and "parses FILE" expects well-formed JSON or XML.
func TestCommandLine(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		"exits": func(ts *testscript.TestScript, _ bool, args []string) {
			status := 0
			if exit, ok := ts.Exec("j90", args[1:]...).(*exec.ExitError); ok {
				status = exit.ExitCode()
			}
			if strconv.Itoa(status) != args[0] {
				ts.Fatalf("the exit status is %d", status)
			}
		},
		"parses": func(ts *testscript.TestScript, _ bool, args []string) {
			text := ts.ReadFile(args[0])
			if strings.HasPrefix(text, "<") {
				ts.Check(xml.Unmarshal([]byte(text), new(struct{})))
			} else {
				ts.Check(json.Unmarshal([]byte(text), new(struct{})))
			}
		},
	}})
}

// startWithSignals starts cmd with no signal ignored, even if the tests run under nohup or in the background.
// A child inherits an ignored signal, but not one that its parent is listening for.
func startWithSignals(cmd *exec.Cmd) error {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGHUP)
	defer signal.Stop(signals)
	return cmd.Start()
}

func TestInterruptKeepsNames(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("cannot send an interrupt")
	}
	cmd := exec.CommandContext(t.Context(), "j90")
	in, _ := cmd.StdinPipe()
	out, _ := cmd.StdoutPipe()
	if err := startWithSignals(cmd); err != nil {
		t.Fatal(err)
	}
	defer cmd.Wait()
	io.WriteString(in, "a=.7\na=.-.._ (1 (1 X. 2) 2)\na\n") // it prints 1, and never ends
	in.Close()
	lines := bufio.NewReader(out)
	first, _ := lines.ReadString('\n')
	cmd.Process.Signal(os.Interrupt)
	if rest, _ := io.ReadAll(lines); first+string(rest) != "1\n7\n" {
		t.Errorf("it printed %q", first+string(rest))
	}
}

func TestReadmeHasEveryFlagOfTheInterpreter(t *testing.T) {
	readme, _ := os.ReadFile("../README.md")
	for _, command := range [][]string{{"-h"}, {"explain", "-h"}} {
		help, _ := exec.Command("j90", command...).Output()
		flags := regexp.MustCompile(`(?m)^  (-[a-z-]+)`).FindAllStringSubmatch(string(help), -1)
		for _, f := range flags {
			if !regexp.MustCompile("`" + f[1] + "[` ]").Match(readme) {
				t.Errorf("tools/README.md lacks %s of j90 %s", f[1], command[0])
			}
		}
		if len(flags) < 5 {
			t.Errorf("j90 %s shows %d flags", command, len(flags))
		}
	}
}
