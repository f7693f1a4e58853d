package dictionary

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/linear"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
)

// These seven meanings have definitions, but in floating point those would lose
// digits. So each keeps a method of its own: see spec/kernel.md#seven-methods.

// magnitude is | y (spec/arithmetic.md#residue).
func magnitude(j *J, y Array) Array { return j.m.Number(number.Magnitude(at(y))) }

// residue is x | y (spec/arithmetic.md#residue).
func residue(j *J, x, y Array) Array { return j.m.Number(j.m.Tolerance.Residue(at(x), at(y))) }

// gcd is x +. y (spec/arithmetic.md#gcd).
func gcd(j *J, x, y Array) Array { return j.m.Number(j.m.Tolerance.GCD(at(x), at(y))) }

// power is x ^ y (spec/elementary.md#power).
func power(j *J, x, y Array) Array { return j.m.Number(number.Power(at(x), at(y))) }

// outOf is x ! y (spec/elementary.md#factorial).
func outOf(j *J, x, y Array) Array { return j.m.Number(number.OutOf(at(x), at(y))) }

// mDiv is x %. y (spec/elementary.md#matrix-divide).
func mDiv(j *J, x, y Array) Array {
	x = j.spread(j.Tally(y), x)
	y = j.Table(y)
	rows, columns := y.Shape()[0], y.Shape()[1]
	if array.Items(x) != rows || rows < columns {
		panic(fault.Length.Because("cannot divide %d items by a matrix of %d rows and %d columns", array.Items(x), rows, columns))
	}

	solution := linear.Solve(j.m.Space, j.Table(x), y)
	return solution.View(j.m.Space, append([]int{columns}, array.ItemShape(x)...), 0)
}

// formatDyad is x ": y (spec/text.md#format).
func formatDyad(j *J, x, y Array) Array {
	frame := machine.Agree(machine.Split(x, 0), machine.Split(y, 0))
	return display.Fields(j.m.Space, j.m.Size(frame), x, y)
}
