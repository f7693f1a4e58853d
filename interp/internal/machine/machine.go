// Package machine runs sentences. Each file holds one group of rules:
//
//	words.go       from text to words                                       spec/spelling.md
//	sentence.go    the actions of the parse table                           spec/grammar.md
//	verb.go        the tree of a verb, and its application
//	rank.go        frames, cells, agreement and assembly                    spec/nouns.md#rank
//	trial.go       the shape of a result when there are no cells            spec/nouns.md#rank
//	names.go       local and global names                                   spec/scope.md
//	definition.go  the lines of a definition, and the order they run in     spec/scope.md
//	failure.go     errors, and the limits on depth                          spec/errors.md, spec/limits.md
//
// It has no code for any particular primitive: package dictionary supplies those.
package machine

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Short names for the types that every verb uses.
type (
	Array = array.Array
	Value = parse.Value
	Monad = func(y Array) Array
	Dyad  = func(x, y Array) Array
)

// Language is what a dictionary tells a machine.
type Language struct {
	Vocabulary  map[string]Value      // the nouns, verbs and operators, by spelling
	Punctuation map[string]word.Class // the other words
	Special     SpecialNames
	Fork        func(f, g, h *Verb) *Verb
	Hook        func(u, v *Verb) *Verb
}

// Machine is one run of the language.
type Machine struct {
	*array.Space
	Language
	Host
	State

	MaxCalls   int    // how deeply sentences may run one inside another
	Boxes      string // the characters that draw boxes
	RandomLink int64  // the state of the random numbers

	// Observer, if set, is told of all that the machine does.
	Observer Observer

	// Offer is the one hook. If set, it is given each new verb and each new defined operator,
	// and may give it another way to the same results.
	Offer func(Value)
}

// State is how far a machine has got. To go back to an earlier State is to abandon all the work begun since.
type State struct {
	Globals   Names
	Locals    Names            // of the definition being run, or nil
	Tolerance number.Tolerance // of the verb being applied
	Running   []Place          // the sentences under way, outermost first
	InTrial   bool             // whether the work is part of a trial on fills
	InPhrase  bool             // whether it is part of a Phrase, which no user wrote

	calls int // definitions and executions under way
	verbs int // applications under way
}

// New returns a machine with no words and no names.
func New(space *array.Space) *Machine {
	start := State{Globals: Table{}, Tolerance: number.Default}
	return &Machine{Space: space, State: start, Boxes: display.Lines}
}

func (m *Machine) offer(v Value) {
	if m.Offer != nil {
		m.Offer(v)
	}
}

// Style is how m displays numbers and boxes.
func (m *Machine) Style() display.Style { return display.Style{Digits: number.Digits, Boxes: m.Boxes} }

// Display returns a value as it is printed.
func (m *Machine) Display(v Value) []byte { return display.Text(m.Space, m.Style(), v) }
