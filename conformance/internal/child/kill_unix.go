//go:build unix

package child

import (
	"bytes"
	"os"
	"strconv"
	"syscall"
)

func ownGroup() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setsid: true} }

func wasKilled(s *os.ProcessState) bool { return !s.Exited() }

func killer(p *os.Process, tag string) func() { return func() { killAll(p, tag) } }

// killAll kills the process group of p. Where there is a /proc, it also kills the
// descendants that left the group, which it knows by the tag in their environment.
func killAll(p *os.Process, tag string) {
	syscall.Kill(-p.Pid, syscall.SIGKILL)
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		if pid, err := strconv.Atoi(entry.Name()); err == nil {
			if environment, _ := os.ReadFile("/proc/" + entry.Name() + "/environ"); bytes.Contains(environment, []byte(tag)) {
				syscall.Kill(pid, syscall.SIGKILL)
			}
		}
	}
}
