package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/nyaosorg/go-readline-ny"
)

// prompt runs sentences from a terminal, with editing and a saved history.
func (s *session) prompt() error {
	if !isTerminal(os.Stdout) {
		return s.lines("", s.keyboard, false)
	}
	history := openHistory()
	defer history.file.Close()
	editor := newEditor(s.keyboard, history)
	defer editor.release()
	s.keyboard = func(context.Context) (string, error) {
		line, err := editor.read("")
		if cancel := s.cancel.Load(); errors.Is(err, readline.CtrlC) && cancel != nil {
			(*cancel)()
		}
		return line, err
	}
	fmt.Fprintln(stdout, `j90: the J of "APL\?" (1990). Type )help for help, and )off to leave.`)
	for {
		line, err := editor.read("   ")
		switch {
		case errors.Is(err, readline.CtrlC):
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
			history.add(line)
		}
		if err := s.line("", line); err != nil && !errors.Is(err, errFailed) {
			return err
		}
	}
}
