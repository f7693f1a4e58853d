package main

import (
	"os"
	"sync/atomic"

	"github.com/peterh/liner"
	"golang.org/x/term"
)

// editor is liner, with care for the mode of the terminal. liner sets that once, but
// a shell takes it back whenever the program is suspended.
type editor struct {
	*liner.State
	usual     *term.State
	editing   liner.ModeApplier // nil if the mode cannot be read
	prompting atomic.Bool
	release   func() // ends the watch for signals
}

func newEditor() *editor {
	e := &editor{release: func() {}}
	usual, err := term.GetState(int(os.Stdin.Fd()))
	e.State = liner.NewLiner()
	if editing, laterErr := liner.TerminalMode(); err == nil && laterErr == nil {
		e.usual, e.editing = usual, editing
		e.release = e.watchSignals()
	}
	return e
}

func (e *editor) Prompt(prompt string) (string, error) {
	e.prompting.Store(true)
	defer e.prompting.Store(false)
	if e.editing != nil {
		e.editing.ApplyMode()
	}
	return e.State.Prompt(prompt)
}

func (e *editor) Close() error {
	e.release()
	return e.State.Close()
}
