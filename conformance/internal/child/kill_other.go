//go:build !unix && !windows

package child

import (
	"os"
	"syscall"
)

func ownGroup() *syscall.SysProcAttr { return nil }

func wasKilled(s *os.ProcessState) bool { return !s.Success() }

func killer(p *os.Process, _ string) func() { return func() { p.Kill() } }
