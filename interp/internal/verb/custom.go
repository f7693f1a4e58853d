package verb

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// custom is u|:n: the primitive u, with n for the one setting that it has.
// See spec/conjunctions.md#custom.
func (j *J) custom(u *Verb, n Array) *Verb {
	checkRank(n, 0, "a custom setting")
	setting := array.NumberAt(n, 0)
	z := &Verb{Ranks: u.Ranks, monad: u.monad, dyad: u.dyad}
	switch u.Form {
	case `":`:
		digits := setting.Int()
		if digits < 1 || digits > 17 {
			panic(fault.Domain.Because("a number has from 1 to 17 digits to show, not %v", setting))
		}
		z.monad = j.format(digits)
	case `o.`:
		if q := setting.Real(); q <= 0 || math.IsInf(q, 0) {
			panic(fault.Domain.Because("a quadrant cannot have %v units", setting))
		}
		z.dyad = j.onNumbers(func(x, y number.Number) number.Number { // x o.0.5*o.y%n
			return number.Circular(x, number.Divide(number.PiTimes(number.Divide(y, setting)), number.Two))
		})
	default:
		t := number.Tolerance(setting.Real())
		if z.dyad = j.relation(u.Form, t); z.dyad == nil {
			panic(fault.Domain.Because(`only the relations, match, ": and o. have a custom setting`))
		}
		if t < 0 || t >= 1 {
			panic(fault.Domain.Because("a tolerance must be at least 0 and less than 1, not %v", setting))
		}
	}
	return z
}

// relation returns the dyad with the given spelling and tolerance, or nil.
func (j *J) relation(spelling string, t number.Tolerance) dyad {
	return map[string]dyad{
		"=": j.equal(t), "~:": j.notEqual(t), "-:": j.match(t),
		"<": j.onNumbers(t.LessThan), "<:": j.onNumbers(t.LessOrEqual),
		">": j.onNumbers(t.GreaterThan), ">:": j.onNumbers(t.GreaterOrEqual),
	}[spelling]
}
