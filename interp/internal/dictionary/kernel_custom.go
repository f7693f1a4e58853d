package dictionary

import (
	"math"

	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
)

// Custom derives u|:n (spec/conjunctions.md#custom).
// It is the primitive u, with n for the one setting that it has.
func (j *J) Custom(u *Verb, n Array) *Verb {
	checkRank(n, 0, "a custom setting")
	monad, dyad := j.casesOf(u)
	switch _, isTolerant := tolerant[u.Form]; {
	case isTolerant:
		monad, dyad = withTolerance(j, u, at(n))
	case u.Form == `":`:
		monad = formatWithDigits(j, at(n))
	case u.Form == `o.`:
		dyad = circularInUnits(j, n)
	default:
		panic(fault.Domain.Because(`only the tolerant primitives, ": and o. have a custom setting`))
	}
	return j.derive(`u|:n`, &Verb{Ranks: u.Ranks, CellMonad: monad, CellDyad: dyad}, u, n)
}

// casesOf returns the cases that u has. To an observer, their work is that of the custom verb.
func (j *J) casesOf(u *Verb) (monad machine.Monad, dyad machine.Dyad) {
	if u.CellMonad != nil {
		monad = func(y Array) Array { return j.m.Extend(u, nil, y) }
	}
	if u.CellDyad != nil {
		dyad = func(x, y Array) Array { return j.m.Extend(u, x, y) }
	}
	return monad, dyad
}

// tolerant holds the cases whose tolerance u|:n sets. It reaches the kernel's
// <. < and -: through their formulas.
var tolerant = map[string]machine.Cases{
	`=`: {Monad: true, Dyad: true}, `~:`: {Monad: true, Dyad: true},
	`<.`: {Monad: true}, `>.`: {Monad: true}, `{.`: {Monad: true},
	`<`: {Dyad: true}, `<:`: {Dyad: true}, `>`: {Dyad: true}, `>:`: {Dyad: true}, `-:`: {Dyad: true},
	`|`: {Dyad: true}, `+.`: {Dyad: true}, `*.`: {Dyad: true},
	`~.`: {Dyad: true}, `i.`: {Dyad: true}, `e.`: {Dyad: true}, `E.`: {Dyad: true},
}

// withTolerance returns the cases of u, of which the tolerant ones use the given setting.
func withTolerance(j *J, u *Verb, setting number.Number) (machine.Monad, machine.Dyad) {
	t := number.Tolerance(setting.Real())
	if t < 0 || t >= 1 {
		panic(fault.Domain.Because("a tolerance must be at least 0 and less than 1, not %v", setting))
	}

	monad, dyad := j.casesOf(u)
	tolerantly := func(x, y Array) Array {
		return j.m.Tolerating(t, func() Array { return j.m.Extend(u, x, y) })
	}
	if u.KeepsTolerance.Monad {
		monad = func(y Array) Array { return tolerantly(nil, y) }
	}
	if u.KeepsTolerance.Dyad {
		dyad = tolerantly
	}
	return monad, dyad
}

// formatWithDigits returns a monad like ": that shows so many significant digits.
func formatWithDigits(j *J, setting number.Number) machine.Monad {
	digits := setting.Int()
	if digits < 1 || digits > 17 {
		panic(fault.Domain.Because("a number has from 1 to 17 digits to show, not %v", setting))
	}

	style := display.Style{Digits: digits, Boxes: j.m.Boxes}
	return func(y Array) Array { return display.Format(j.m.Space, style, y) }
}

// circularInUnits returns a dyad like o. for angles that have so many units to a quadrant.
func circularInUnits(j *J, units Array) machine.Dyad {
	if n := at(units).Real(); n <= 0 || math.IsInf(n, 0) {
		panic(fault.Domain.Because("a quadrant cannot have %v units", at(units)))
	}

	return func(x, y Array) Array {
		quadrants := j.Divide(y, units)                // y.%n
		radians := j.Divide(j.PiTimes(quadrants), two) // (o.quadrants)%2
		return j.Circular(x, radians)                  // x.o.radians
	}
}
