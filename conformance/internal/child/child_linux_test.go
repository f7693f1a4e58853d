package child

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// hang is a command that hangs with three descendants: a plain one, one with no tag, and
// one outside its process group. Each of the four prints its id, once it is ready.
var hang = []string{"sh", "-c", `
	sleeper='echo $$; exec sleep 60'
	sh -c "$sleeper" &
	env -i sh -c "$sleeper" &
	setsid sh -c "$sleeper" &
	eval "$sleeper"`}

// TestMain lets the test binary be the parent of hang, which passes on its output.
func TestMain(m *testing.M) {
	if len(os.Args) != 2 || os.Args[1] != "parent" {
		os.Exit(m.Run())
	}
	p, err := Start(context.Background(), Command{Args: hang})
	if err != nil {
		panic(err)
	}
	p.Allow(time.Minute, 1000)
	for {
		line, err := p.Line()
		if err != nil {
			panic(err)
		}
		fmt.Println(line)
	}
}

func TestNoProcessOutlivesItsParent(t *testing.T) {
	if _, err := exec.LookPath("setsid"); err != nil {
		t.Skip(err)
	}
	for _, signal := range []syscall.Signal{syscall.SIGKILL, syscall.SIGTERM, syscall.SIGQUIT} {
		t.Run(signal.String(), func(t *testing.T) {
			parent := exec.CommandContext(t.Context(), os.Args[0], "parent")
			parent.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
			output, _ := parent.StdoutPipe()
			if err := parent.Start(); err != nil {
				t.Fatal(err)
			}
			var family []int
			for lines := bufio.NewScanner(output); len(family) < 4 && lines.Scan(); {
				pid, _ := strconv.Atoi(lines.Text())
				family = append(family, pid)
			}
			for _, pid := range family {
				if !isRunning(pid) {
					t.Errorf("process %d of %v is not running", pid, family)
				}
			}

			syscall.Kill(-parent.Process.Pid, signal) // to its whole group, as from a terminal
			parent.Wait()
			if len(family) < 4 {
				t.Fatal("the command started only", family)
			}
			deadline := time.Now().Add(20 * time.Second)
			for _, pid := range family {
				for isRunning(pid) && time.Now().Before(deadline) {
					time.Sleep(10 * time.Millisecond)
				}
				if isRunning(pid) {
					t.Errorf("process %d of %v outlives the parent", pid, family)
				}
			}
		})
	}
}

func isRunning(pid int) bool {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	return err == nil && !strings.Contains(string(stat), ") Z ")
}

func TestStopLeavesNoWatchdog(t *testing.T) {
	p, err := Start(t.Context(), Command{Args: []string{"true"}})
	if err != nil {
		t.Fatal(err)
	}
	p.Stop()
	if _, err := Start(t.Context(), Command{Args: []string{"/no/such/program"}}); err == nil {
		t.Fatal("a program that does not exist was started")
	}
	if pid, err := syscall.Wait4(-1, nil, syscall.WNOHANG, nil); err != syscall.ECHILD {
		t.Errorf("a child is left: wait gives %d, %v", pid, err)
	}
}
