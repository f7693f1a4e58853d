package dictionary

import "example.org/j90/interp/internal/machine"

// Names holds the primitives that formulas apply, each under its name in Table 1. A
// monad takes one argument and a dyad two: j.Negate(y) is -y, and j.Minus(x, y) is x-y.
type Names struct {
	Box, Open, Floor, Ceiling, Decrement, Signum, Negate, Reverse, Reciprocal machine.Monad
	NaturalLog, ShapeOf, Not, Nubsieve, Magnitude, Ravel, Itemize, Table      machine.Monad
	BoxItems, Tally, GradeUp, GradeDown, Nub, Raze, Roll, Integers, PiTimes   machine.Monad

	Equal, NotEqual, LessThan, LeOrEq, GreaterThan, GtOrEq, Minimum, Maximum machine.Dyad
	Plus, Minus, Times, Divide, Power, GCD, LCM, Residue, Circular, MDiv     machine.Dyad
	Shape, Chain, Laminate, Rotate, Transpose, Copy, From, Take, Drop, Less  machine.Dyad
	Match, Member, MemberOfInterval, IndexOf, SortUp, Base, Antibase, Deal   machine.Dyad
}

// bind gives each name the monad or the dyad of its word.
func (j *Names) bind(word func(spelling string) *Verb) {
	for spelling, name := range map[string]*machine.Monad{
		`<`: &j.Box, `>`: &j.Open, `<.`: &j.Floor, `>.`: &j.Ceiling, `<:`: &j.Decrement,
		`*`: &j.Signum, `-`: &j.Negate, `-.`: &j.Reverse, `%`: &j.Reciprocal, `^.`: &j.NaturalLog,
		`$`: &j.ShapeOf, `~.`: &j.Not, `~:`: &j.Nubsieve, `|`: &j.Magnitude, `,`: &j.Ravel,
		`,:`: &j.Itemize, `;`: &j.Table, `;.`: &j.BoxItems, `#`: &j.Tally, `/:`: &j.GradeUp,
		`\:`: &j.GradeDown, `{.`: &j.Nub, `}.`: &j.Raze, `?`: &j.Roll, `i.`: &j.Integers, `o.`: &j.PiTimes,
	} {
		*name = word(spelling).Monad
	}
	for spelling, name := range map[string]*machine.Dyad{
		`=`: &j.Equal, `~:`: &j.NotEqual, `<`: &j.LessThan, `<:`: &j.LeOrEq, `>`: &j.GreaterThan,
		`>:`: &j.GtOrEq, `<.`: &j.Minimum, `>.`: &j.Maximum, `+`: &j.Plus, `-`: &j.Minus,
		`*`: &j.Times, `%`: &j.Divide, `^`: &j.Power, `+.`: &j.GCD, `*.`: &j.LCM,
		`|`: &j.Residue, `o.`: &j.Circular, `%.`: &j.MDiv, `$`: &j.Shape, `,`: &j.Chain,
		`,:`: &j.Laminate, `-.`: &j.Rotate, `\.`: &j.Transpose, `#`: &j.Copy, `{`: &j.From,
		`{.`: &j.Take, `}.`: &j.Drop, `~.`: &j.Less, `-:`: &j.Match, `e.`: &j.Member,
		`E.`: &j.MemberOfInterval, `i.`: &j.IndexOf, `/:`: &j.SortUp, `#.`: &j.Base, `#:`: &j.Antibase,
		`?`: &j.Deal,
	} {
		*name = word(spelling).Dyad
	}
}
