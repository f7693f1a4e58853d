package dictionary

import (
	"math"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// The random link starts at FirstLink, and always lies between 0 and Modulus.
const (
	FirstLink = 16807
	Modulus   = 2147483647
)

// roll is ? y (spec/elementary.md#roll).
func roll(j *J, y Array) Array {
	bound := at(y).Round()
	if bound.Real() < 1 {
		panic(fault.Domain.Because("there is nothing below %v to choose from", bound))
	}
	if n, exact := bound.Exact(); exact {
		return j.m.Number(number.Whole(j.Draw(n)))
	}
	fraction := float64(j.Draw(number.ExactBelow)) / number.ExactBelow
	return j.m.Number(number.Real(math.Floor(bound.Real() * fraction)))
}

// Draw returns one of i.n, as <.n*link%2147483647 for the next link.
//
// One link cannot reach all of a larger n, so 63 bits are drawn, 21 at a time,
// until they fall below a whole multiple of n.
func (j *J) Draw(n int64) int64 {
	if n < Modulus {
		j.m.RandomLink = j.m.RandomLink * FirstLink % Modulus
		return n * j.m.RandomLink / Modulus
	}
	for {
		bits := j.Draw(1<<21)<<42 | j.Draw(1<<21)<<21 | j.Draw(1<<21)
		if bits < math.MaxInt64/n*n {
			return bits % n
		}
	}
}
