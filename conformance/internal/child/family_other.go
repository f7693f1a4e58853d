//go:build !unix && !windows

package child

import (
	"os"
	"os/exec"
)

// family is a command alone, on a system that gives no way to find its descendants.
type family struct{ cmd *exec.Cmd }

func startFamily(cmd *exec.Cmd) (*family, error) { return &family{cmd: cmd}, cmd.Start() }

func (f *family) kill() { f.cmd.Process.Kill() }

func wasKilled(s *os.ProcessState) bool { return !s.Success() }
