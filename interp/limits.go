package interp

import "cmp"

// Effective returns the limits that an interpreter given l would have: the
// default for each field that is not positive, and no more than a field allows.
func (l Limits) Effective() Limits {
	return Limits{
		Memory:  cmp.Or(max(l.Memory, 0), 2<<30),
		Calls:   min(cmp.Or(max(l.Calls, 0), 50_000), 200_000),
		Nesting: min(cmp.Or(max(l.Nesting, 0), 10_000), 100_000),
		Rank:    cmp.Or(max(l.Rank, 0), 256),
		Time:    max(l.Time, 0),
	}
}
