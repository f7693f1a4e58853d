//go:build unix

package main

import (
	"os"
	"os/signal"
	"sync"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// prepare reports whether the terminal obeys control sequences. Until release is called, editing
// comes back when a stopped prompt goes on, and the terminal is put back before a signal ends the program.
func (t *terminal) prepare() (release func(), canEdit bool) {
	release = onSignal(func(s os.Signal) {
		t.mode.Lock()
		isEditing := t.usual != nil && !inBackground()
		if s == unix.SIGCONT {
			if isEditing {
				term.MakeRaw(unix.Stdin)
			}
			t.mode.Unlock()
			return
		}
		if isEditing { // the lock is kept, so that no later prompt sets the mode again
			term.Restore(unix.Stdin, t.usual)
		}
		signal.Reset(s)
		unix.Kill(os.Getpid(), s.(unix.Signal))
	}, unignored(unix.SIGCONT, unix.SIGTERM, unix.SIGHUP, unix.SIGQUIT)...)
	kind := os.Getenv("TERM")
	return release, kind != "" && kind != "dumb" && kind != "cons25"
}

func (t *terminal) watchSize(onResize func(width, height int)) (stop func()) {
	return onSignal(func(os.Signal) {
		if width, height, err := t.Size(); err == nil && width >= leastWidth {
			onResize(width, height)
		}
	}, unix.SIGWINCH)
}

// onSignal calls handle for each of some signals, one call at a time. Once stop returns, no call is under way.
func onSignal(handle func(os.Signal), signals ...os.Signal) (stop func()) {
	received := make(chan os.Signal, len(signals))
	signal.Notify(received, signals...)
	var handler sync.WaitGroup
	handler.Go(func() {
		for s := range received {
			handle(s)
		}
	})
	return func() {
		signal.Stop(received)
		close(received)
		handler.Wait()
	}
}

// inBackground reports whether another job has the terminal, so that setting its mode would stop this one.
func inBackground() bool {
	owner, err := unix.IoctlGetInt(unix.Stdin, unix.TIOCGPGRP)
	group, _ := unix.Getpgid(0)
	return err == nil && owner != group
}
