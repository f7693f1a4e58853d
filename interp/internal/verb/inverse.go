package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// companion is u:.v: u, with v as its inverse. See spec/conjunctions.md#companion.
func (j *J) companion(u, _ *Verb) *Verb {
	mu, lu, ru := u.ranks()
	z := &Verb{Ranks: Ranks{mu, lu, ru}}
	if u.monad != nil {
		z.monad = func(y Array) Array { return j.Monad(u, y) }
	}
	if u.dyad != nil {
		z.dyad = func(x, y Array) Array { return j.Dyad(u, x, y) }
	}
	return z
}

// inverse returns the verb that undoes the monad u. See spec/inverses.md.
func (j *J) inverse(u *Verb) *Verb {
	switch u.Form {
	case `u:.v`:
		return j.conjunction(u.operand(1), ":.", u.operand(0))
	case `u&v`, `u@v`:
		return j.conjunction(j.inverse(u.operand(1)), u.Spelling, j.inverse(u.operand(0)))
	case `u"v`, `u"n`:
		return j.conjunction(j.inverse(u.operand(0)), `"`, u.Operands[1])
	case `u..n`:
		if n := u.Operands[1].(Array); n.Rank() == 0 {
			return j.conjunction(u.operand(0), "..", j.monad("-", n))
		}
	case `m&v`:
		if z := j.unbond(leftBonds, u.Operands[0].(Array), u.operand(1)); z != nil {
			return z
		}
	case `u&n`:
		if z := j.unbond(rightBonds, u.Operands[1].(Array), u.operand(0)); z != nil {
			return z
		}
	}
	if u.inverse == "" {
		panic(fault.Domain.Because("%s has no inverse", display.Brief(j.Space, u)))
	}
	return j.phrase(u.inverse, nil)
}

// bond is the inverse of a verb that has the noun x. bonded to it.
type bond struct {
	inverse string
	except  []int64 // the atoms for which nothing can undo the verb
}

// leftBonds holds the inverses of m&v, and rightBonds those of u&n, by the verb.
var (
	leftBonds = map[string]bond{
		`+`:  {`-&x.`, nil},
		`-`:  {`x.&-`, nil},
		`*`:  {`%&x.`, []int64{0}},
		`%`:  {`x.&%`, []int64{0}},
		`^`:  {`x.&^.`, []int64{0, 1}},
		`^.`: {`x.&^`, []int64{0, 1}},
		`^:`: {`^&x.`, []int64{0}},
		`-.`: {`(-x.)&-.`, nil},
		`o.`: {`(x.*_1^~.x.e._9 _10)&o.`, []int64{9, 10, 11, 12}},
	}
	rightBonds = map[string]bond{
		`+`:  {`-&x.`, nil},
		`-`:  {`+&x.`, nil},
		`*`:  {`%&x.`, []int64{0}},
		`%`:  {`*&x.`, []int64{0}},
		`^`:  {`x.&^:`, []int64{0}},
		`^.`: {`^:&x.`, []int64{0, 1}},
		`^:`: {`^.&x.`, []int64{0, 1}},
	}
)

// unbond returns the inverse of a bonded verb, or nil. A list bonded to a verb of
// rank 0 gives each result another axis, which no bonded verb takes away.
func (j *J) unbond(bonds map[string]bond, noun Array, u *Verb) *Verb {
	b, ok := bonds[u.Form]
	if !ok || !noun.Kind().IsNumeric() {
		return nil
	}
	if u.Form != "-." {
		if noun.Rank() > 0 {
			return nil
		}
		n := array.NumberAt(noun, 0)
		if n.IsInfinite() || slices.ContainsFunc(b.except, func(k int64) bool { return n == number.Whole(k) }) {
			return nil
		}
	}
	return j.phrase(b.inverse, noun)
}

// phrase returns the verb that a sentence of the tables makes, with x. as given.
func (j *J) phrase(text string, x Value) *Verb {
	if u, ok := j.vocabulary[text].(*Verb); ok {
		return u
	}
	outer, watch := j.scope, j.Watch
	j.scope, j.Watch = &scope{locals: []local{{"x.", x}}}, nil
	u, _ := j.Parser.Run(j.Sentence(text))
	j.scope, j.Watch = outer, watch
	return u.(*Verb)
}
