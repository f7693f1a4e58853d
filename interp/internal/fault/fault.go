// Package fault defines the errors of the language, such as length error.
//
// An error is raised as a panic of type *Error, so that calls of primitives can be nested like J
// expressions, with no error check after each. Any other panic is a bug in the interpreter.
package fault

import (
	"fmt"
	"runtime"
)

// Class is the kind of an error, in the words that the interpreter prints.
type Class string

// The classes of spec/errors.md.
const (
	Domain   Class = "domain error"
	Length   Class = "length error"
	Rank     Class = "rank error"
	Index    Class = "index error"
	Value    Class = "value error"
	Syntax   Class = "syntax error"
	Spelling Class = "spelling error"
	Limit    Class = "limit error"
	File     Class = "file error"
)

// Error is an error of the language.
type Error struct {
	Class Class
	Cause string

	IsTooDeep bool // whether it is a limit error that came of recursion, and not of a large result
}

// Because returns an error of class c, ready to be raised with panic.
func (c Class) Because(format string, args ...any) *Error {
	return &Error{Class: c, Cause: fmt.Sprintf(format, args...)}
}

// Interrupt is the panic that abandons a sentence whose time is up or whose
// caller has cancelled it. Nothing in the language can catch it.
type Interrupt struct{}

// Catch runs f and returns the language error that it raised, if any. Any other panic goes on.
func Catch(f func()) *Error {
	switch cause := unwind(f).(type) {
	case nil:
		return nil
	case *Error:
		return cause
	default:
		panic(cause)
	}
}

// unwind runs f and returns the value that it panicked with, once the stack is unwound.
// To panic again any sooner would take time as the square of the depth of Catch within
// Catch. Only a bug goes on at once, so as to keep its trace.
func unwind(f func()) (cause any) {
	defer func() {
		cause = recover()
		if bug, isBug := cause.(runtime.Error); isBug {
			panic(bug)
		}
	}()
	f()
	return nil
}

// Brief cuts a user's text down to a length that suits a message.
func Brief(text string) string {
	n := 0
	for i := range text {
		if n == 60 {
			return text[:i] + "…"
		}
		n++
	}
	return text
}
