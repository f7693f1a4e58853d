//go:build unix && !linux

package child

import "syscall"

func dieWithThread(*syscall.SysProcAttr) {}
