package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// history is the lines that were typed, from the oldest. Its file has one on each line.
type history struct {
	lines []string
	file  *os.File // nil if there can be none, and then a write does nothing
}

func openHistory() *history {
	path, set := os.LookupEnv("J90_HISTORY")
	if home, err := os.UserHomeDir(); !set && err == nil {
		path = filepath.Join(home, ".j90_history")
	}
	h := new(history)
	text, _ := os.ReadFile(path)
	for line := range strings.Lines(strings.ToValidUTF8(string(text), "\ufffd")) {
		h.remember(strings.TrimRight(line, "\r\n"))
	}
	h.file, _ = os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	return h
}

// add remembers a line, and saves it.
func (h *history) add(line string) {
	h.remember(line)
	fmt.Fprintln(h.file, line)
}

// remember keeps a line, unless it repeats the last.
func (h *history) remember(line string) {
	if len(h.lines) == 0 || h.lines[len(h.lines)-1] != line {
		h.lines = append(h.lines, line)
	}
}

func (h *history) Len() int        { return len(h.lines) }
func (h *history) At(i int) string { return h.lines[i] }
