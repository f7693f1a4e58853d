package machine

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/word"
)

// Unbounded is the rank written _.
const Unbounded = math.MaxInt

// Ranks are the ranks of a monad's argument and of a dyad's two.
type Ranks struct{ Monad, Left, Right int }

// Cases says of the monad and of the dyad whether something holds.
type Cases struct{ Monad, Dyad bool }

// Verb is a primitive verb, or one derived from operands.
type Verb struct {
	Form     string  // its spelling if primitive, and otherwise its form, such as u@v
	Spelling string  // of the primitive, or of the operator that made it; none for a train
	Operands []Value // from left to right
	Ranks    Ranks

	CellMonad Monad // for one cell; nil if there is no such case
	CellDyad  Dyad  // for a pair of cells
	NoCells   Dyad  // if set, stands in for the dyad's trial on fills, unless it returns nil

	Tolerant Cases // whether a custom tolerance reaches it
	Written  bool  // whether a sentence named or made it, rather than the formula of another verb
	Shortcuts

	plainMonad Monad // the functions for a cell, before any shortcut
	plainDyad  Dyad

	m       *Machine
	depth   int  // of the tree
	watched bool // whether Watch must be told of an operand
}

// Shortcuts is the part of a verb that belongs to Machine.Quicken.
type Shortcuts struct {
	// If set, these are offered arguments that have a frame. They return what the
	// rules of rank would give, or nil.
	FramedMonad Monad
	FramedDyad  Dyad
	OnWholes    func(x, y int64) (int64, bool) // if set, is offered two whole atoms in a line that runs often
	Atomic      Cases                          // whether it takes atoms to atoms, and has no effects
}

// NewVerb makes u a verb of m, and a node of the verb tree.
func (m *Machine) NewVerb(u *Verb) *Verb {
	u.m, u.plainMonad, u.plainDyad = m, u.CellMonad, u.CellDyad
	for _, operand := range u.Operands {
		if v, ok := operand.(*Verb); ok {
			u.depth, u.watched = max(u.depth, v.depth+1), u.watched || v.watched || v.Written && m.Watch != nil
		}
	}
	m.Nest(u.depth, "verbs")
	array.Count(m.Space, u, 400)
	if m.Quicken != nil && !u.watched {
		m.Quicken(u)
	}
	return u
}

// Monad is u y, for an argument of any rank.
func (u *Verb) Monad(y Array) Array { return u.m.apply(u, nil, y) }

// Dyad is x u y, for arguments of any rank.
func (u *Verb) Dyad(x, y Array) Array { return u.m.apply(u, x, y) }

// Class implements parse.Value.
func (u *Verb) Class() word.Class { return word.Verb }

// Parts implements display.Tree.
func (u *Verb) Parts() (string, []Value) { return u.Spelling, u.Operands }

// Operand returns operand i of u, which is a verb.
func (u *Verb) Operand(i int) *Verb { return u.Operands[i].(*Verb) }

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
	return text(u.Ranks.Monad, u.CellMonad != nil) + " " + text(u.Ranks.Left, u.CellDyad != nil) + " " + text(u.Ranks.Right, u.CellDyad != nil)
}

// Inherited returns the ranks that other verbs take from u. A negative rank
// depends on the whole argument, so it passes on as unbounded.
func (u *Verb) Inherited() (mu, lu, ru int) {
	inherit := func(r int) int {
		if r < 0 {
			return Unbounded
		}
		return r
	}
	return inherit(u.Ranks.Monad), inherit(u.Ranks.Left), inherit(u.Ranks.Right)
}

// Operator is an adverb or a conjunction, primitive or defined.
type Operator struct {
	Part     word.Class
	Spelling string
	Names    string
	Forms    []Form
	Operands []Value // of the conjunction that defined it
}

// Class implements parse.Value.
func (o *Operator) Class() word.Class { return o.Part }

// Parts implements display.Tree.
func (o *Operator) Parts() (string, []Value) { return o.Spelling, o.Operands }

// Derive applies o to its operands. y is nil for an adverb.
func (o *Operator) Derive(x, y Value) Value {
	for _, form := range o.Forms {
		if z := form.Derive(x, y); z != nil {
			return z
		}
	}
	if y == nil {
		panic(fault.Domain.Because("%s does not apply to a %v", o.Spelling, x.Class()))
	}
	panic(fault.Domain.Because("%s does not join a %v to a %v", o.Spelling, x.Class(), y.Class()))
}

// Form is an operator with operands of certain classes. In its notation m and n
// stand for nouns, and u and v for verbs.
type Form struct {
	Notation string
	Derive   func(x, y Value) Value // returns nil if the operands are of other classes
}
