package verb

import (
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// countUp is i.y where no axis is reversed.
func (j *J) countUp(y Array) Array {
	shape := j.Ints(y)
	if slices.ContainsFunc(shape, func(n int) bool { return n < 0 }) {
		return nil
	}
	z := array.New[int64](j.Space, shape)
	for i := range z.Atoms {
		z.Atoms[i] = int64(i)
	}
	return z
}

// wholeDigits is x#:y for a list of positive radices and whole numbers y.
func (j *J) wholeDigits(x, y Array) Array {
	numbers, ok := y.(*array.Of[int64])
	if !ok || x.Rank() != 1 || x.Kind() != array.Ints {
		return nil
	}
	radices, shape := x.(*array.Of[int64]).Atoms, append(slices.Clone(y.Shape()), x.Len())
	switch least := slices.Min(radices); {
	case least < 1:
		return nil
	case least == 2 && slices.Max(radices) == 2:
		z := array.New[uint8](j.Space, shape)
		for i, n := range numbers.Atoms {
			j.Tick()
			digits := z.Atoms[i*len(radices):][:len(radices)]
			for k := len(digits) - 1; k >= 0; k-- {
				digits[k], n = uint8(n&1), n>>1
			}
		}
		return z
	}
	z := array.New[int64](j.Space, shape)
	for i, n := range numbers.Atoms {
		j.Tick()
		floorDigits(z.Atoms[i*len(radices):][:len(radices)], radices, n)
	}
	return z
}

// floorDigits sets digits to radices#:n, for positive radices.
func floorDigits(digits, radices []int64, n int64) {
	for k := len(digits) - 1; k >= 0; k-- {
		if digits[k], n = n%radices[k], n/radices[k]; digits[k] < 0 {
			digits[k], n = digits[k]+radices[k], n-1
		}
	}
}

// permuteTails is x@:y for whole numbers x. Since !21 is beyond 64 bits, all but
// the last 21 picks take the first item that remains, or the last if x is negative.
func (j *J) permuteTails(x, y Array) Array {
	ks, ok := x.(*array.Of[int64])
	if !ok {
		return nil
	}
	n := array.Items(y)
	tail := min(n, 21)
	radices, digits := make([]int64, tail), make([]int64, tail)
	for i := range radices {
		radices[i] = int64(tail - i)
	}
	frame := append(slices.Clone(x.Shape()), n)
	index := array.Alloc[int](j.Space, j.Size(frame))
	for i, k := range ks.Atoms {
		j.Tick()
		p, first := index[i*n:][:n], n-tail // first is the least item left for the tail
		for place := range n - tail {
			if p[place] = place; k < 0 {
				p[place], first = n-1-place, 0
			}
		}
		floorDigits(digits, radices, k)
		remaining := uint32(1)<<tail - 1
		for place, digit := range digits {
			from := remaining
			for range digit {
				from &= from - 1
			}
			picked := bits.TrailingZeros32(from)
			p[n-tail+place], remaining = first+picked, remaining&^(1<<picked)
		}
	}
	return j.items(index, frame, y)
}

// atomicOfTail is @:y, less the leading items that stay in place, whose digits
// are 0. If more than 171 items follow those, the result overflows.
func (j *J) atomicOfTail(y Array) Array {
	p := j.Ints(j.direct(j.order(y), y))
	fixed := 0
	for fixed < len(p) && p[fixed] == fixed {
		fixed++
	}
	if len(p)-fixed > 171 {
		return j.Number(number.Infinity)
	}
	return j.atomic(j.dyad(j.IntList(p[fixed:]), "-", j.Int(fixed)))
}
