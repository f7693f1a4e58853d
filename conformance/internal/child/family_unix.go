//go:build unix

package child

import (
	"bytes"
	"crypto/rand"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

// family is a command and its descendants. They share a process group. Where there is
// a /proc, those that leave the group are still known by a tag in their environment.
type family struct {
	group    int
	tag      string
	watchdog *watchdog
}

// startFamily starts cmd in a session of its own, so that it cannot read from the terminal.
// No Ctrl-C reaches it there, so a watchdog kills the family if this process dies first.
func startFamily(cmd *exec.Cmd) (*family, error) {
	tag := "J90_CHILD=" + rand.Text()
	cmd.Env = append(cmd.Environ(), tag)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	dieWithThread(cmd.SysProcAttr)

	dog := startWatchdog(tag)
	if err := cmd.Start(); err != nil {
		dog.dismiss()
		return nil, err
	}
	dog.guard(cmd.Process.Pid)
	return &family{group: cmd.Process.Pid, tag: tag, watchdog: dog}, nil
}

func (f *family) kill() {
	syscall.Kill(-f.group, syscall.SIGKILL)
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		environment, _ := os.ReadFile(fmt.Sprintf("/proc/%d/environ", pid))
		if bytes.Contains(environment, []byte(f.tag)) {
			syscall.Kill(pid, syscall.SIGKILL)
		}
	}
	f.watchdog.dismiss()
}

func wasKilled(s *os.ProcessState) bool { return !s.Exited() }
