//go:build unix

package child

import (
	"fmt"
	"io"
	"os/exec"
	"syscall"
)

// watchdog is a shell that kills a family when this process dies, even by SIGKILL.
// It waits for the end of a pipe, which the system closes however this process ends.
// A nil watchdog does nothing.
type watchdog struct {
	shell *exec.Cmd
	pipe  io.Writer
}

// watchdogScript does what family.kill does. Its argument is the family's tag.
const watchdogScript = `
read group
read nothing
[ "$group" ] && kill -s KILL -- "-$group"
cd /proc || exit
for file in $(grep -lF "$1" [0-9]*/environ); do
	kill -s KILL "${file%/environ}"
done`

// startWatchdog returns nil on a system that has no shell.
func startWatchdog(tag string) *watchdog {
	shell := exec.Command("/bin/sh", "-c", watchdogScript, "watchdog", tag)
	shell.SysProcAttr = &syscall.SysProcAttr{Setsid: true} // out of reach of Ctrl-C
	shell.Env = []string{}                                 // with no tag, in case this process is itself of a family
	pipe, err := shell.StdinPipe()
	if err != nil {
		return nil
	}
	if err := shell.Start(); err != nil {
		return nil
	}
	return &watchdog{shell: shell, pipe: pipe}
}

// guard tells w the process group of the family.
func (w *watchdog) guard(group int) {
	if w != nil {
		fmt.Fprintln(w.pipe, group)
	}
}

// dismiss ends w before it has killed anything.
func (w *watchdog) dismiss() {
	if w != nil {
		w.shell.Process.Kill()
		w.shell.Wait()
	}
}
