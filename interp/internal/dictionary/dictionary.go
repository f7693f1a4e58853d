// Package dictionary implements the primitives, the built-in words of the language.
//
// table.go is the paper's Table 1, the list of all primitives. The files whose names start with kernel
// hold the few that are not defined in terms of others. methods.go holds the seven that use a numerical
// method of their own, because their definitions would lose accuracy.
//
// Every other function is a translation of the J definition in its entry in spec/, and is in the file
// named for that page of spec/. Its argument checks come first. After a blank line comes its formula,
// in steps that each have their J in a comment.
//
// A primitive is called by its name, and a derived verb by its J spelling, so +/x*y is
//
//	j.Verb(`+/`).Monad(j.Times(x, y))
//
// A function handles only one cell: an argument with no more axes than its verb's rank. Package machine
// applies it to each cell of a larger argument. Speed is the job of package shortcut.
package dictionary

import (
	"math"
	"strings"
	"time"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
)

// Short names for the types that every definition uses.
type (
	Array = array.Array
	Value = machine.Value
	Verb  = machine.Verb
)

// The commonest nouns of the definitions. J.noun gives any other.
var (
	zero, one, two = array.Constant[int64](0), array.Constant[int64](1), array.Constant[int64](2)
	minusOne       = array.Constant[int64](-1)
	infinity       = array.Constant(math.Inf(1))
	minusInfinity  = array.Constant(math.Inf(-1))
	empty          = array.EmptyList
)

// J is the language, on one machine.
type J struct {
	Names
	m          *machine.Machine
	primitives map[string]Primitive // by spelling
	phrases    map[string]*spelled  // by their text
	nouns      map[string]Array     // by their text
	started    time.Time
}

// New returns the language on m, which gets its words from Teach.
func New(m *machine.Machine) *J {
	return &J{m: m, primitives: map[string]Primitive{}, nouns: map[string]Array{}, started: time.Now()}
}

// Teach gives the machine all the words of the language.
func (j *J) Teach() {
	words := map[string]Value{"a.": alphabet(j)}
	j.phrases = map[string]*spelled{}
	for _, p := range Primitives {
		u := j.primitive(p)
		j.phrases[p.Spelling] = &spelled{verb: u}
		written := *u
		written.Written = true
		words[p.Spelling] = &written
		j.primitives[p.Spelling] = p
	}
	j.bind(func(spelling string) *Verb { return j.Verb(spelling) })
	for _, o := range j.Operators() {
		words[o.Spelling] = o
	}
	j.m.RandomLink = FirstLink
	j.m.Language = machine.Language{
		Vocabulary:  words,
		Punctuation: Punctuation,
		Special:     machine.SpecialNames{Left: "x.", Right: "y.", Suite: "$.", Self: "$:"},
		Fork:        j.Fork,
		Hook:        j.Hook,
	}
}

// primitive makes the verb of a row of Table 1.
func (j *J) primitive(p Primitive) *Verb {
	u := &Verb{Form: p.Spelling, Spelling: p.Spelling, Ranks: p.Ranks, KeepsTolerance: tolerant[p.Spelling]}
	if p.monad != nil {
		u.CellMonad = func(y Array) Array { return p.monad(j, y) }
	}
	if p.dyad != nil {
		u.CellDyad = func(x, y Array) Array { return p.dyad(j, x, y) }
	}
	if rule := onEmptyFrame[p.Spelling]; rule != nil {
		u.OnEmptyFrame = func(x, y Array) Array { return rule(j, x, y) }
	}
	return j.m.NewVerb(u)
}

// derive makes u the verb of a form, such as u@v, with the given operands.
func (j *J) derive(form string, u *Verb, operands ...Value) *Verb {
	u.Form = form
	u.Operands = operands
	if form[0] != '(' {
		u.Spelling = strings.Trim(form, "mnuv ")
	}
	return j.m.NewVerb(u)
}

// holds is the test of a line that ends with "if c".
func holds(c Array) bool { return array.NumberAt(c, 0).Bool() }

// adverb and conjunction make a form of the function that derives its verbs.
func adverb[X Value](notation string, derive func(X) *Verb) machine.Form {
	return machine.Form{Notation: notation, Derive: func(x, _ Value) Value {
		if x, ok := x.(X); ok {
			return derive(x)
		}
		return nil
	}}
}

func conjunction[X, Y, Z Value](notation string, derive func(X, Y) Z) machine.Form {
	return machine.Form{Notation: notation, Derive: func(x, y Value) Value {
		left, leftFits := x.(X)
		right, rightFits := y.(Y)
		if leftFits && rightFits {
			return derive(left, right)
		}
		return nil
	}}
}
