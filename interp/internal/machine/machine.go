// Package machine runs sentences. It holds the tree of a verb, the rules of rank,
// names and their scope, trials on fills, and the limits on depth.
//
// It knows no word of the language. Package dictionary gives it those, and
// package shortcut may then give them faster ways to their results.
package machine

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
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
	Parser    *parse.Parser
	MaxCalls  int              // how deeply sentences may run one inside another
	Boxes     string           // the characters that draw boxes
	Link      int64            // the state of the random numbers
	Tolerance number.Tolerance // of the verb being applied
	Watch     func(Application)
	Tracer    Tracer      // if set, takes over each application
	Quicken   func(*Verb) // if set, gives each new verb its shortcuts
	// QuickenLine, if set, is asked for a faster way to run a line that has run a few times. It may give nil.
	QuickenLine func(*Body, *parse.Sentence) func() Value

	globals    map[string]*Value
	scope      *scope       // of the definition being run, or nil
	applied    *Verb        // by the parser, until it ends or a definition starts
	spare      []*scope     // that ended runs have left
	calls      int          // definitions and executions under way
	levels     int          // verbs under way
	trials     int          // trials on fills under way
	undo       []func()     // what takes back the global assignments of those trials
	trialFault *fault.Error // of the last trial, if it failed
}

// New returns a machine with no words and no names.
func New(space *array.Space) *Machine {
	m := &Machine{Space: space, Boxes: display.Lines, Tolerance: number.Default, globals: map[string]*Value{}}
	m.Parser = parse.New(m)
	return m
}

// Apply implements parse.Evaluator.
func (m *Machine) Apply(x, u, y Value) Value {
	var left Array
	if m.applied = u.(*Verb); x != nil {
		left = asArray(x)
	}
	z := m.apply(m.applied, left, asArray(y))
	m.applied = nil
	return asValue(z)
}

// asArray and asValue convert between the two interfaces. That costs a search,
// which they spare the whole numbers that loops live on.
func asArray(v Value) Array {
	if ints, ok := v.(*array.Of[int64]); ok {
		return ints
	}
	return v.(Array)
}

func asValue(a Array) Value {
	if ints, ok := a.(*array.Of[int64]); ok {
		return ints
	}
	return a
}

// Derive implements parse.Evaluator.
func (m *Machine) Derive(x, operator, y Value) Value {
	o := operator.(*Operator)
	m.KeepValue(x)
	m.KeepValue(y)
	z := o.Derive(x, y)
	if u, ok := z.(*Verb); ok && o.Operands == nil {
		u.Written = true
	}
	return z
}

// Train implements parse.Evaluator.
func (m *Machine) Train(f, g, h Value) Value {
	var u *Verb
	if f == nil {
		u = m.Hook(g.(*Verb), h.(*Verb))
	} else {
		u = m.Fork(f.(*Verb), g.(*Verb), h.(*Verb))
	}
	u.Written = true
	return u
}

// Style is how m displays numbers and boxes.
func (m *Machine) Style() display.Style { return display.Style{Digits: number.Digits, Boxes: m.Boxes} }

// Display returns a value as it is printed.
func (m *Machine) Display(v Value) []byte { return display.Text(m.Space, m.Style(), v) }
