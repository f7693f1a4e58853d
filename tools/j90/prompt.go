package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"
)

// prompt runs sentences from a terminal, with editing and a saved history.
func (s *session) prompt() error {
	if !isTerminal(os.Stdout) {
		return s.lines("", s.keyboard, false)
	}
	editor := newEditor(s.keyboard)
	defer editor.Close()
	editor.SetCtrlCAborts(true)
	editor.SetMultiLineMode(true)
	editor.SetWordCompleter(func(line string, at int) (string, []string, string) { // a tab is a blank, where liner would drop it
		return string([]rune(line)[:at]), []string{" "}, string([]rune(line)[at:])
	})
	history := openHistory(editor.State)
	defer history.Close()
	s.keyboard = func(context.Context) (string, error) {
		line, err := editor.Prompt("")
		if cancel := s.cancel.Load(); errors.Is(err, liner.ErrPromptAborted) && cancel != nil {
			(*cancel)()
		}
		return line, err
	}
	fmt.Fprintln(stdout, `j90: the J of "APL\?" (1990). Type )help for help, and )off to leave.`)
	for {
		line, err := editor.Prompt("   ")
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			continue
		case err == errCutLine:
			fmt.Fprintln(os.Stderr, err)
			continue
		case err == io.EOF:
			fmt.Fprintln(stdout)
			return nil
		case err != nil:
			return err
		}
		if strings.TrimSpace(line) != "" {
			editor.AppendHistory(line)
			fmt.Fprintln(history, line)
		}
		if err := s.line("", line); err != nil && !errors.Is(err, errFailed) {
			return err
		}
	}
}

// openHistory loads the saved history, and returns its file, open for adding to.
// If there can be no such file it returns nil, on which a write does nothing.
func openHistory(editor *liner.State) *os.File {
	path, set := os.LookupEnv("J90_HISTORY")
	if home, err := os.UserHomeDir(); !set && err == nil {
		path = filepath.Join(home, ".j90_history")
	}
	text, _ := os.ReadFile(path)
	for line := range strings.Lines(strings.ToValidUTF8(string(text), "\ufffd")) { // liner would stop at a long or invalid line
		editor.AppendHistory(strings.TrimRight(line, "\r\n"))
	}
	f, _ := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	return f
}
