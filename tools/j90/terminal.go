package main

import (
	"bufio"
	"bytes"
	"os"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/term"
)

// terminal is the keyboard and the screen, as the line editor wants them. The editor's own
// adapter would type the end of a control sequence that it does not know, such as that of Alt-Left.
type terminal struct {
	input   *bufio.Reader
	isBound func(key string) bool
	lastKey string // as it was sent

	mode         sync.Mutex
	usual        *term.State // to go back to; nil unless a line is being edited
	stopWatching func()
}

func (t *terminal) IsOpen() bool { return t.usual != nil }

// Open puts the terminal in raw mode, for one line.
func (t *terminal) Open(onResize func(width, height int)) (err error) {
	t.mode.Lock()
	defer t.mode.Unlock()
	t.usual, err = term.MakeRaw(int(os.Stdin.Fd()))
	if err == nil {
		t.stopWatching = t.watchSize(onResize)
	}
	return err
}

// Close puts the terminal back as it was.
func (t *terminal) Close() error {
	t.stopWatching()
	t.mode.Lock()
	defer t.mode.Unlock()
	err := term.Restore(int(os.Stdin.Fd()), t.usual)
	t.usual = nil
	return err
}

func (t *terminal) Size() (width, height int, err error) { return term.GetSize(int(os.Stdout.Fd())) }

// GetKey returns the next key that is text, or that the editor has a use for.
func (t *terminal) GetKey() (string, error) {
	for {
		sent, err := readKey(t.input)
		if err != nil {
			return "", err
		}
		t.lastKey = sent
		key := editorKey(sent)
		if isText(key) {
			return key + t.pasted(), nil
		}
		if t.isBound(key) {
			return key, nil
		}
	}
}

// pasted reads the text that waits, if there is too much for it to have been typed.
// The editor draws the whole line for each key, so a long one must come in large pieces.
func (t *terminal) pasted() string {
	waiting, _ := t.input.Peek(t.input.Buffered())
	end := bytes.IndexFunc(waiting, func(c rune) bool { return unicode.IsControl(c) || c == utf8.RuneError })
	if end < 0 {
		end = len(waiting)
	}
	if end < 100 {
		return ""
	}
	text := string(waiting[:end])
	t.input.Discard(end)
	return text
}
