// Package syntax gives the tree of a sentence without running it. The tree is built by
// the interpreter's own parser, so it groups words just as a run would.
package syntax

import (
	"fmt"
	"sync"
	"sync/atomic"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
)

// Class is a part of speech. The zero Class is that of a name with no value.
type Class int

// The parts of speech.
const (
	Noun Class = iota + 1
	Verb
	Adverb
	Conjunction
)

// Kind tells what a Node is, and so what its Head and Parts are.
type Kind int

// The kinds of node.
const (
	Word        Kind = iota // a primitive, a string or a list of numbers
	Name                    // a name, or one of x. y. $. $:
	Application             // the verb Head, applied to one or two Parts
	Derivation              // the operator Head, given one or two Parts; or a train of Parts, with no Head
	Assignment              // the name Head, given its one Part
	Group                   // one Part, in parentheses
)

// Node is a word or a phrase of a sentence.
type Node struct {
	Kind  Kind
	Class Class
	Text  string // as the sentence has it
	Start int    // the offset of Text in the sentence, in bytes

	// Form is the spelling of a primitive, the copula of an assignment, or the form of a
	// derivation as the dictionary writes it: "u/", "m&v", "(f g h)". It is "" for all
	// else, and for what an operator derives that is not written as a primitive.
	Form string

	Head  *Node
	Parts []*Node // from left to right
}

// Parse returns the tree of a sentence, or nil if it has no words but a comment. It asks
// classOf for the class of each name that the sentence has not itself assigned.
// A misspelled word, a name of the zero Class and a syntax error are errors.
//
// Only a run can tell the class of some derivations. Parse takes 1::n for an adverb,
// 2::n for a conjunction, and every other for a verb.
func Parse(sentence string, classOf func(name string) Class) (*Node, error) {
	m := machines.Get().(*machine.Machine)
	defer machines.Put(m)

	var tree *Node
	err := fault.Catch(func() {
		s := m.Sentence(sentence)
		if s.Fault != nil {
			panic(s.Fault)
		}
		b := newBuilder(s, classOf)
		value, _ := parse.Run(b, s.Words)
		if value != nil {
			tree = b.grouped(value).node
		}
	})
	if err != nil {
		return nil, fmt.Errorf("%s: %s", err.Class, err.Cause)
	}
	return tree, nil
}

// machines know the words of the language. They only cut sentences into tokens, and so can be used again.
var machines = sync.Pool{New: func() any {
	m := machine.New(&array.Space{MaxMemory: 256 << 20, MaxRank: 64, MaxNesting: 1000, Stop: new(atomic.Bool)})
	dictionary.New(m).Teach()
	return m
}}
