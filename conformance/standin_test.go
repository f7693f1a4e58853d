package conformance_test

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"example.org/j90/conformance"
	"example.org/j90/interp"
)

// patience is a timeout that a slow machine will not meet.
const patience = time.Minute

// onlyIfLong skips a test unless the long runs are asked for. See CONTRIBUTING.md.
func onlyIfLong(t *testing.T) {
	if !isLong() {
		t.Skip("set J90_LONG=1 to run this")
	}
}

func isLong() bool { return os.Getenv("J90_LONG") != "" }

// TestMain lets the test binary stand in for another implementation.
func TestMain(m *testing.M) {
	if len(os.Args) > 2 && os.Args[2] == "subset" {
		subset()
		return
	} else if len(os.Args) > 2 && os.Args[1] == "stand-in" {
		standIn(os.Args[2], os.Args[3:])
		return
	}
	os.Exit(m.Run())
}

// standInTarget runs a stand-in of the given manner, which reads each word of the
// pairs as the phrase after it.
func standInTarget(manner string, pairs ...string) conformance.Target {
	return conformance.Target{Command: append([]string{os.Args[0], "stand-in", manner}, pairs...), Timeout: patience}
}

// standIn is the reference with bad habits. A few names make it misbehave.
func standIn(manner string, pairs []string) {
	in, out := interp.New(interp.Options{ASCII: manner != "exact"}), bufio.NewWriterSize(os.Stdout, 1<<20)
	defer out.Flush()
	for lines := bufio.NewScanner(os.Stdin); manner != "mute" && lines.Scan(); {
		words := interp.Words(lines.Text())
		for i, w := range words {
			for k := 0; k < len(pairs); k += 2 {
				if w == pairs[k] {
					words[i] = pairs[k+1]
				}
			}
		}
		misbehave(words)
		text := ""
		r, err := in.Eval(context.Background(), strings.Join(words, " "))
		if err == nil && !r.Quiet {
			text, err = in.Display(context.Background(), r.Value)
		}
		if e, ok := errors.AsType[*interp.Error](err); ok && manner == "chatty" {
			text = "** " + strings.ToUpper(strings.Fields(string(e.Class))[0]) + "\nat some place\n"
		} else if ok && manner == "terse" {
			text = "error\n"
		} else if ok {
			text = e.Error() + "\n"
		}
		if manner == "chatty" {
			text = "j> " + strings.ReplaceAll(text, "\n", "  \r\n")
		}
		if manner == "echoing" {
			text = "   " + lines.Text() + "\n" + text
		}
		out.WriteString(text)
		if manner != "buffered" {
			out.Flush()
		}
	}
}

func misbehave(words []string) {
	for i, w := range words {
		switch w {
		case "crash":
			os.Exit(3)
		case "flaky": // crashes only if it can make the folder that follows
			if os.Mkdir(strings.Trim(words[i+1], "'"), 0o777) == nil {
				os.Exit(3)
			}
			words[i] = "1}:"
		case "quit":
			os.Exit(0)
		case "hang":
			time.Sleep(time.Hour)
		case "flood":
			for {
				fmt.Print(strings.Repeat("flood", 1000))
			}
		case "spawn": // a process outside the group, which writes its number to the file that follows
			exec.Command("setsid", "sh", "-c", `echo $$ >"$0"; exec sleep 1000`, strings.Trim(words[i+1], "'")).Start()
		}
	}
}
