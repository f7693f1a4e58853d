package dictionary

import (
	"slices"

	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// Inverse returns the verb that undoes the monad u. See spec/inverses.md#inverses.
func (j *J) Inverse(u *Verb) *Verb {
	var inverse string // a phrase, in which x. is the noun bonded to u
	var noun Value
	switch u.Form {
	case `u:.v`:
		return j.Companion(u.Operand(1), u.Operand(0))
	case `u&v`:
		return j.Composition(j.Inverse(u.Operand(1)), j.Inverse(u.Operand(0)))
	case `u@v`:
		return j.Atop(j.Inverse(u.Operand(1)), j.Inverse(u.Operand(0)))
	case `u"v`:
		return j.Under(j.Inverse(u.Operand(0)), u.Operand(1))
	case `u"n`:
		return j.Rank(j.Inverse(u.Operand(0)), u.Operands[1].(Array))
	case `u..n`:
		if n := u.Operands[1].(Array); n.Rank() == 0 {
			return j.PowerOf(u.Operand(0), j.Negate(n))
		}
	case `u~`:
		inverse = map[string]string{`*`: `^:`, `+`: `%&2`}[u.Operand(0).Form]
	case `m&v`:
		noun, inverse = u.Operands[0], leftBonds[u.Operand(1).Form].of(j, u.Operands[0].(Array))
	case `u&n`:
		noun, inverse = u.Operands[1], rightBonds[u.Operand(0).Form].of(j, u.Operands[1].(Array))
	default:
		inverse = j.primitives[u.Form].Inverse
	}
	if inverse == "" {
		panic(fault.Domain.Because("%s has no inverse", display.Brief(j.m.Space, u)))
	}
	return j.m.Phrase(inverse, noun).(*Verb)
}

// bond is the inverse of a verb that has the noun x. bonded to it.
type bond struct {
	inverse string
	suits   func(j *J, noun Array) bool
}

// of returns the inverse, or "" if there is none for this noun.
func (b bond) of(j *J, noun Array) string {
	if b.inverse == "" || !b.suits(j, noun) {
		return ""
	}
	return b.inverse
}

// leftBonds holds the inverses of m&v, and rightBonds those of u&n, by the verb.
var (
	leftBonds = map[string]bond{
		`+`:  {`-&x.`, atomBut()},
		`-`:  {`x.&-`, atomBut()},
		`*`:  {`%&x.`, atomBut(0)},
		`%`:  {`x.&%`, atomBut(0)},
		`^`:  {`x.&^.`, atomBut(0, 1)},
		`^.`: {`x.&^`, atomBut(0, 1)},
		`^:`: {`^&x.`, atomBut(0)},
		`o.`: {`(x.*_1^~.x.e._9 _10)&o.`, atomBut()},
		`-.`: {`(-x.)&-.`, func(_ *J, m Array) bool { return m.Kind().IsNumeric() }},
		`#.`: {`x.&#:`, isRadices},
		`#:`: {`x.&#.`, isRadices},
		`{`:  {`(/:x.)&{`, isPermutation},
		`\.`: {`(/:x.)&\.`, isPermutation},
		`i.`: {`{&x.`, func(_ *J, m Array) bool { return m.Rank() <= 1 }},
	}
	rightBonds = map[string]bond{
		`+`:  {`-&x.`, atomBut()},
		`-`:  {`+&x.`, atomBut()},
		`*`:  {`%&x.`, atomBut(0)},
		`%`:  {`*&x.`, atomBut(0)},
		`^`:  {`x.&^:`, atomBut(0)},
		`^.`: {`^:&x.`, atomBut(0, 1)},
		`^:`: {`^.&x.`, atomBut(0, 1)},
	}
)

// atomBut accepts a finite number, but for those with which nothing can undo the
// verb. A list would give each result another axis, which no bond takes away.
func atomBut(except ...int64) func(*J, Array) bool {
	return func(_ *J, m Array) bool {
		return m.Rank() == 0 && m.Kind().IsNumeric() && !at(m).IsInfinite() &&
			!slices.ContainsFunc(except, func(k int64) bool { return at(m) == number.Whole(k) })
	}
}

func isRadices(_ *J, m Array) bool { return m.Rank() <= 1 && m.Kind().IsNumeric() }

// isPermutation accepts a list that holds each of its own indices.
func isPermutation(j *J, m Array) bool {
	indices := j.Integers(j.Tally(m))
	return m.Rank() == 1 && holds(j.Equal(zero, j.Tally(j.Less(indices, m))))
}

// Identity returns the identity element of u. See spec/inverses.md#identities.
func (j *J) Identity(u *Verb) Array {
	switch u.Form {
	case `u~`, `u"n`, `u:.v`, `u|:n`:
		return j.Identity(u.Operand(0))
	case `u"v`:
		return j.Inverse(u.Operand(1)).Monad(j.Identity(u.Operand(0)))
	}
	identity := j.primitives[u.Form].Identity
	if identity == "" {
		panic(fault.Domain.Because("there are no items, and %s has no identity", display.Brief(j.m.Space, u)))
	}
	return j.noun(identity)
}
