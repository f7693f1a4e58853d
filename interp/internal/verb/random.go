package verb

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// The random link starts at FirstLink, and always lies between 0 and Modulus.
const (
	FirstLink = 16807
	Modulus   = 2147483647
)

// roll is ?y: one of i.y, at random. See spec/elementary.md#roll.
func (j *J) roll(y number.Number) number.Number {
	if y = y.Round(); y.Real() < 1 {
		panic(fault.Domain.Because("there is nothing below %v to choose from", y))
	}
	if n, exact := y.Exact(); exact {
		return number.Whole(j.draw(n))
	}
	return number.Real(math.Floor(y.Real() * (float64(j.draw(number.ExactBelow)) / number.ExactBelow)))
}

// draw returns one of i.n.
//
//	<.n*(link=.2147483647|16807*link)%2147483647
//
// One link cannot reach all of a larger n, so 63 bits are drawn, 21 at a time,
// until they fall below a whole multiple of n.
func (j *J) draw(n int64) int64 {
	if n < Modulus {
		j.Link = j.Link * FirstLink % Modulus
		return n * j.Link / Modulus
	}
	for {
		bits := j.draw(1<<21)<<42 | j.draw(1<<21)<<21 | j.draw(1<<21)
		if bits < math.MaxInt64/n*n {
			return bits % n
		}
	}
}

// deal is x?y: x distinct members of i.y. They are the first x of a shuffle in
// which each place in turn swaps with itself or a later one. See spec/elementary.md#roll.
func (j *J) deal(x, y Array) Array {
	count, pack := j.counts(x)[0], array.NumberAt(y, 0).Round()
	n, exact := pack.Exact()
	if !exact || int64(count) > n {
		panic(fault.Domain.Because("cannot deal %v from %v", array.NumberAt(x, 0), pack))
	}
	j.Afford(count, 48) // the result, and the map
	z := array.New[int64](j.Space, []int{count})
	moved := map[int64]int64{} // how far the member at each place is from home
	for i := range int64(count) {
		j.Tick()
		k := i + j.draw(n-i)
		z.Atoms[i], moved[k] = k+moved[k], i+moved[i]-k
	}
	return z
}
