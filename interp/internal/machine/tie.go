package machine

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// Tie applies the dyad v to cells of x and y by a second rule of agreement. The first so many
// axes of the two frames are tied: they must be equal, and along them cells pair place by place.
// The other axes are free: along them each cell of x meets each cell of y.
// The frame of the result is the tied axes, then the free axes of x, then those of y.
func (m *Machine) Tie(tied int, v *Verb, x, y Array) Array {
	_, lv, rv := v.Inherited()
	left, right := Split(x, lv), Split(y, rv)
	checkTied(tied, left.Frame, right.Frame)

	frame := slices.Concat(left.Frame, right.Frame[tied:])
	if m.Size(frame) == 0 {
		return m.noResults(frame, func() Array { return v.Dyad(m.fillCell(left), m.fillCell(right)) })
	}
	freeOfX := m.Size(left.Frame[tied:])
	freeOfY := m.Size(right.Frame[tied:])
	return m.Assemble(frame, func(place int) Array {
		inX := place / freeOfY // since the frame starts with that of x
		amongTied := inX / freeOfX
		amongFreeOfY := place % freeOfY
		inY := amongTied*freeOfY + amongFreeOfY
		return v.Dyad(m.cell(left, inX), m.cell(right, inY))
	})
}

func checkTied(tied int, x, y []int) {
	if tied > min(len(x), len(y)) {
		panic(fault.Rank.Because("cannot tie %d axes of the frames %s and %s", tied, array.Describe(x), array.Describe(y)))
	}
	if !slices.Equal(x[:tied], y[:tied]) {
		panic(fault.Length.Because("the frames %s and %s do not agree in their tied axes", array.Describe(x), array.Describe(y)))
	}
}
