package compare

import (
	"cmp"

	"example.org/j90/conformance/internal/blame"
	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/interp"
)

// usualTolerance is that of a Trial that gives none.
const usualTolerance = 1e-9

// Standard returns what the questions of package blame allow for: the rules of the profile and, unless
// the session is strict, what any implementation may do differently. A tolerance of 0 is the usual one.
func Standard(s *run.Session, tolerance float64) blame.Standard {
	sieves := sievesOf(s)
	rules := func(sentence, output string, applied []interp.Application) (found []*dialect.Rule) {
		for _, sieve := range sieves {
			sieve = sieve.ForBlocks([][]string{{sentence}})[0]
			found = append(found, sieve.AllOfText("", nil, sentence, output)...)
			for _, a := range applied {
				found = append(found, rulesOfApplication(sieve, a)...)
			}
		}
		return found
	}
	return blame.Standard{Tolerance: cmp.Or(tolerance, usualTolerance), Rules: rules}
}

// sievesOf returns the sieves of a session. That of its profile is the last.
func sievesOf(s *run.Session) []*dialect.Sieve {
	if s.Strict {
		return []*dialect.Sieve{dialect.NewSieve(&s.Dialect)}
	}
	return []*dialect.Sieve{dialect.NewSieve(choices()), dialect.NewSieve(&s.Dialect)}
}
