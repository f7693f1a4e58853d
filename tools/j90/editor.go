package main

import (
	"sync/atomic"

	"github.com/peterh/liner"
)

// editor is liner, with care for the mode of the terminal. liner sets that once, but
// a shell takes it back whenever the program is suspended.
type editor struct {
	*liner.State
	usual, editing liner.ModeApplier // nil if the mode cannot be read
	prompting      atomic.Bool
	release        func() // ends the watch for signals
}

func newEditor() *editor {
	e := &editor{release: func() {}}
	usual, err := liner.TerminalMode()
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
