package interp

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
)

// Class is the kind of an Error, in the words that are printed for it.
// errors.Is tests for one.
type Class string

// The classes of spec/errors.md.
const (
	DomainError   = Class(fault.Domain)
	LengthError   = Class(fault.Length)
	RankError     = Class(fault.Rank)
	IndexError    = Class(fault.Index)
	ValueError    = Class(fault.Value)
	SyntaxError   = Class(fault.Syntax)
	SpellingError = Class(fault.Spelling)
	LimitError    = Class(fault.Limit)
	FileError     = Class(fault.File)
)

func (c Class) Error() string { return string(c) }

// Error is an error of the language.
type Error struct {
	Class  Class
	Cause  string  // in plain words
	Places []Place // the sentences that were running, outermost first

	TimedOut bool // whether it is the LimitError of Limits.Time, so that more time might give a value
}

// Place is a word in a sentence.
type Place struct {
	Sentence string
	Offset   int // of the word, in bytes
	Line     int // of the sentence in its definition, from 0; otherwise -1
}

func newError(f *fault.Error, running []machine.Place) *Error {
	e := &Error{Class: Class(f.Class), Cause: f.Cause}
	for _, p := range running {
		e.Places = append(e.Places, Place{Sentence: p.Sentence.Text, Offset: p.Offset, Line: p.Sentence.Line})
	}
	e.advise()
	return e
}

func (e *Error) Error() string { return string(e.Class) + ": " + e.Cause }

// Unwrap returns the class.
func (e *Error) Unwrap() error { return e.Class }

// Where draws the places, innermost first: each sentence, and a caret under its
// word. It leaves out the middle of a long chain of calls.
func (e *Error) Where() string { return e.WhereOn(nil) }

// WhereOn is Where for a terminal. A nil width counts characters.
func (e *Error) WhereOn(width Width) string {
	if width == nil {
		width = utf8.RuneCountInString
	}
	const shown = 3 // at each end
	var b strings.Builder
	for i := len(e.Places) - 1; i >= 0; i-- {
		if hidden := i - shown + 1; i == len(e.Places)-1-shown && hidden > 1 {
			fmt.Fprintf(&b, "    (%d more calls)\n", hidden)
			i -= hidden
		}
		e.Places[i].draw(&b, width)
	}
	return b.String()
}

func (p Place) draw(b *strings.Builder, width Width) {
	const reach = 60 // characters on each side of the word
	offset := min(max(p.Offset, 0), len(p.Sentence))
	before := []rune(strings.ToValidUTF8(p.Sentence[max(offset-8*reach, 0):offset], ""))
	if len(before) > reach {
		before = append([]rune("…"), before[len(before)-reach:]...)
	}
	if p.Line >= 0 {
		before = append([]rune(fmt.Sprintf("line %d: ", p.Line)), before...)
	}
	text := strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, string(before)+fault.Brief(p.Sentence[offset:]))
	fmt.Fprintf(b, "    %s\n    %*s^\n", text, width(string([]rune(text)[:len(before)])), "")
}
