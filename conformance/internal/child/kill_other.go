//go:build !unix

package child

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

func ownGroup() *syscall.SysProcAttr { return nil }

// killAll kills p and, on Windows, its descendants.
func killAll(p *os.Process, _ string) {
	exec.Command("taskkill", "/F", "/T", "/PID", strconv.Itoa(p.Pid)).Run()
	p.Kill()
}
