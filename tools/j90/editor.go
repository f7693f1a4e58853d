package main

import (
	"context"
	"fmt"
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
	plain     lineReader // for a terminal on which liner cannot edit, where it would split a long line
	release   func()     // ends the watch for signals
}

func newEditor(plain lineReader) *editor {
	e := &editor{plain: plain, release: func() {}}
	usual, err := term.GetState(int(os.Stdin.Fd()))
	e.State = liner.NewLiner()
	if editing, laterErr := liner.TerminalMode(); err == nil && laterErr == nil {
		e.usual, e.editing = usual, editing
		e.release = e.watchSignals()
	}
	return e
}

// mostUnedited is the length to which Linux cuts a line, in silence, if the terminal does the editing.
const mostUnedited = 4095

var errCutLine = fmt.Errorf("this terminal cuts a line at %d bytes, so that one was not run; put it in a file, and use )script", mostUnedited)

func (e *editor) Prompt(prompt string) (string, error) {
	if width, _, _ := term.GetSize(int(os.Stdout.Fd())); e.usual != nil && (!liner.TerminalSupported() || width < len(prompt)+10) {
		term.Restore(int(os.Stdin.Fd()), e.usual)
		fmt.Fprint(stdout, prompt)
		line, err := e.plain(context.Background())
		if len(line) == mostUnedited {
			return "", errCutLine
		}
		return line, err
	}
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
