//go:build unix

package main

import (
	"os"
	"os/signal"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// watchSignals brings editing back when a stopped prompt goes on, and puts the
// terminal back before a signal ends the program.
func (e *editor) watchSignals() (release func()) {
	signals := make(chan os.Signal, 4)
	for _, s := range []os.Signal{unix.SIGCONT, unix.SIGTERM, unix.SIGHUP, unix.SIGQUIT} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		for s := range signals {
			if s != unix.SIGCONT {
				if !inBackground() {
					e.restoreForGood()
				}
				signal.Reset(s)
				unix.Kill(os.Getpid(), s.(unix.Signal))
				return
			}
			if e.prompting.Load() && !inBackground() {
				e.editing.ApplyMode()
			}
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}

// restoreForGood puts the terminal back. It first swaps standard input for an idle
// pipe, since a prompt that is just starting would set the mode again.
func (e *editor) restoreForGood() {
	terminal, err := unix.Dup(unix.Stdin)
	if err != nil {
		terminal = unix.Stdin
	} else if idle := make([]int, 2); unix.Pipe(idle) == nil {
		unix.Dup2(idle[0], unix.Stdin)
	}
	term.Restore(terminal, e.usual)
}

// inBackground reports whether another job has the terminal, so that setting its mode would stop this one.
func inBackground() bool {
	owner, err := unix.IoctlGetInt(unix.Stdin, unix.TIOCGPGRP)
	group, _ := unix.Getpgid(0)
	return err == nil && owner != group
}
