package dictionary

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
)

// inf is the rank written _.
const inf = machine.Unbounded

var unbounded = ranks(inf, inf, inf)

func ranks(monad, left, right int) machine.Ranks {
	return machine.Ranks{Monad: monad, Left: left, Right: right}
}

// ranksOf returns the three ranks that one, two or three numbers stand for: -.3$-.n.
func ranksOf(n Array) machine.Ranks {
	checkRank(n, 1, "a list of ranks")
	if n.Len() < 1 || n.Len() > 3 {
		panic(fault.Length.Because("a verb takes one, two or three ranks, not %d", n.Len()))
	}
	fromEnd := func(i int) int {
		r := array.NumberAt(n, n.Len()-1-i%n.Len())
		if math.IsInf(r.Real(), 0) {
			return int(math.Copysign(1, r.Real())) * inf
		}
		return r.Int()
	}
	return ranks(fromEnd(2), fromEnd(1), fromEnd(0))
}

// checkRank raises a rank error if a has more axes than it may.
func checkRank(a Array, most int, what string) {
	if a.Rank() > most {
		panic(fault.Rank.Because("%s must have rank %d at most, not %d", what, most, a.Rank()))
	}
}
