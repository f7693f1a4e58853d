package machine

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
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

// For reports whether it holds of the case that has the left argument x, which is nil for a monad.
func (c Cases) For(x Array) bool {
	if x == nil {
		return c.Monad
	}
	return c.Dyad
}

// Verb is a primitive verb, or one derived from operands.
type Verb struct {
	Form     string  // its spelling if primitive, and otherwise its form, such as u@v
	Spelling string  // of the primitive, or of the operator that made it; none for a train
	Operands []Value // from left to right
	Ranks    Ranks

	CellMonad    Monad // for one cell; nil if there is no such case
	CellDyad     Dyad  // for a pair of cells
	OnEmptyFrame Dyad  // if set, gives the dyad's result for a frame that holds a 0, in place of a trial

	MonadDefinition, DyadDefinition *Definition // what those cases run, if the verb is defined by text

	KeepsTolerance Cases    // whether a custom tolerance reaches it
	Written        bool     // whether a sentence named or made it, rather than the formula of another verb
	Shortcut       Shortcut // from Machine.Offer, or nil

	m     *Machine
	depth int // of the tree
}

// Shortcut is another way to the results of a verb. x is nil for a monad.
type Shortcut interface{ Apply(x, y Array) Array }

// verbBytes is about the memory that a verb takes.
const verbBytes = 400

// NewVerb makes u a verb of m, and a node of the verb tree.
func (m *Machine) NewVerb(u *Verb) *Verb {
	u.m = m
	for _, operand := range u.Operands {
		if v, ok := operand.(*Verb); ok {
			u.depth = max(u.depth, v.depth+1)
		}
	}
	m.Nest(u.depth, "verbs")
	array.Count(m.Space, u, verbBytes)
	m.offer(u)
	return u
}

// Monad is u y, for an argument of any rank.
func (u *Verb) Monad(y Array) Array { return u.Apply(nil, y) }

// Dyad is x u y, for arguments of any rank.
func (u *Verb) Dyad(x, y Array) Array { return u.Apply(x, y) }

// Apply is the dyad, or the monad if x is nil.
func (u *Verb) Apply(x, y Array) Array {
	if u.m.Observer != nil {
		return u.m.Observer.Application(u, x, y)
	}
	return u.m.Extend(u, x, y)
}

// Extend is x u y, or u y if x is nil, and tells no Observer of that.
func (m *Machine) Extend(u *Verb, x, y Array) (z Array) {
	if x == nil && u.CellMonad == nil {
		panic(fault.Domain.Because("%s has no monad", display.Brief(m.Space, u)))
	}
	if x != nil && u.CellDyad == nil {
		panic(fault.Domain.Because("%s has no dyad", display.Brief(m.Space, u)))
	}
	tolerance := m.Tolerance
	if !u.KeepsTolerance.For(x) {
		m.Tolerance = number.Default
	}
	m.BeginVerb()
	if u.Shortcut != nil {
		z = u.Shortcut.Apply(x, y)
	} else {
		z = m.ByRank(u, x, y)
	}
	m.EndVerb()
	m.Tolerance = tolerance
	return z
}

// Tolerating returns the result of f, which runs with the tolerance t. That holds
// only within tolerant verbs; any other verb goes back to the default.
func (m *Machine) Tolerating(t number.Tolerance, f func() Array) Array {
	outer := m.Tolerance
	m.Tolerance = t
	z := f()
	m.Tolerance = outer
	return z
}

// AsNoun returns the result of a verb, which must be a noun.
func AsNoun(result Value) Array {
	z, ok := result.(Array)
	if !ok {
		panic(fault.Domain.Because("the result of a verb must be a noun, and this %v is not", result.Class()))
	}
	return z
}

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
	monad := text(u.Ranks.Monad, u.CellMonad != nil)
	left := text(u.Ranks.Left, u.CellDyad != nil)
	right := text(u.Ranks.Right, u.CellDyad != nil)
	return monad + " " + left + " " + right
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
