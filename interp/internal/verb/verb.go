// Package verb gives meaning to the words of the language.
//
// table.go is the paper's Table 1. Each primitive in it is a method of J,
// written for cells of its own rank, and rank.go extends it to all arguments.
// An adverb or a conjunction makes a Verb that keeps its operands, so a derived
// verb is a tree. The files named shortcut_*.go add speed and nothing else.
package verb

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Short names for the types that every definition uses.
type (
	Array = array.Array
	Value = parse.Value
	monad = func(y Array) Array
	dyad  = func(x, y Array) Array
)

// Unbounded is the rank written _.
const Unbounded = math.MaxInt

// Ranks are the ranks of a monad's argument and of a dyad's two.
type Ranks struct{ Monad, Left, Right int }

var unbounded = Ranks{Unbounded, Unbounded, Unbounded}

// Verb is a primitive verb, or one derived from operands.
type Verb struct {
	Form     string  // its spelling if primitive, and otherwise its form, such as u@v
	Spelling string  // of the primitive, or of the operator that made it; none for a train
	Operands []Value // from left to right
	Ranks    Ranks

	monad monad // for one cell; nil if there is no such case
	dyad  dyad  // for a pair of cells

	identity Array  // of a primitive, or nil
	inverse  string // of a primitive, as a sentence
	depth    int    // of the tree
	shortcuts
}

// Class implements parse.Value.
func (u *Verb) Class() word.Class { return word.Verb }

// Parts implements display.Tree.
func (u *Verb) Parts() (string, []Value) { return u.Spelling, u.Operands }

// RankText writes the ranks of u as the dictionary does, with - for a missing case.
func (u *Verb) RankText() string {
	text := func(r int, exists bool) string {
		switch {
		case !exists:
			return "-"
		case r == Unbounded:
			return "_"
		case r == -Unbounded:
			return "__"
		}
		return number.Whole(int64(r)).String()
	}
	return text(u.Ranks.Monad, u.monad != nil) + " " + text(u.Ranks.Left, u.dyad != nil) + " " + text(u.Ranks.Right, u.dyad != nil)
}

// ranks returns the ranks that other verbs inherit from u. A negative rank
// depends on the whole argument, so it passes on as unbounded.
func (u *Verb) ranks() (mu, lu, ru int) {
	inherit := func(r int) int {
		if r < 0 {
			return Unbounded
		}
		return r
	}
	return inherit(u.Ranks.Monad), inherit(u.Ranks.Left), inherit(u.Ranks.Right)
}

// operand returns operand i of u, which is a verb.
func (u *Verb) operand(i int) *Verb { return u.Operands[i].(*Verb) }

// Operator is an adverb or a conjunction, primitive or defined.
type Operator struct {
	Spelling string
	Names    string
	Forms    []Form
	Operands []Value // of the :: that defined it
	class    word.Class
}

// Class implements parse.Value.
func (o *Operator) Class() word.Class { return o.class }

// Parts implements display.Tree.
func (o *Operator) Parts() (string, []Value) { return o.Spelling, o.Operands }

// Form is an operator with operands of certain classes. In its notation m and n
// stand for nouns, and u and v for verbs.
type Form struct {
	Notation string
	derive   func(x, y Value) Value // nil if the operands are of other classes
}

func adverb[X Value](notation string, derive func(X) *Verb) Form {
	return Form{notation, func(x, _ Value) Value {
		if x, ok := x.(X); ok {
			return derive(x)
		}
		return nil
	}}
}

func conjunction[X, Y, Z Value](notation string, derive func(X, Y) Z) Form {
	return Form{notation, func(x, y Value) Value {
		left, leftFits := x.(X)
		right, rightFits := y.(Y)
		if leftFits && rightFits {
			return derive(left, right)
		}
		return nil
	}}
}
