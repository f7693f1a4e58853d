package main

import "strings"

// function is a Go function of the package dictionary.
type function struct {
	Name, File string
	Address    string // of its first line
	Lines      []line
}

// pair is a definition and the Go that spells it out. Either may be missing.
type pair struct {
	Head, Definition string
	Functions        []*function
}

func (s *site) readFunctions() {}

func (s *site) functionsOf(form string) []*function { return s.functions }

func (s *site) pair(text string) pair {
	head, definition, _ := strings.Cut(text, "\n")
	return pair{Head: head, Definition: definition}
}
