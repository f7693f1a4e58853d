package formula

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
)

// remember makes a primitive run its definitions only once for the same small whole
// atoms. One x i.y would otherwise work out 1*.1 by Euclid's algorithm thousands of times.
func remember(m *machine.Machine, u *machine.Verb) {
	const most = 256 // of an argument, and of the atoms in a result
	results := map[int]array.Array{}
	once := func(x, y int, run func() array.Array) array.Array {
		if x < 0 || y < 0 || m.Tolerance != number.Default {
			return run()
		}
		z := results[x*(most+1)+y]
		if z == nil {
			z = run()
			if z.Len() <= most {
				results[x*(most+1)+y] = z
			}
		}
		return z
	}
	small := func(a array.Array) int {
		if n, ok := a.(*array.Of[int64]); ok && n.Rank() == 0 && 0 <= n.Atoms[0] && n.Atoms[0] < most {
			return int(n.Atoms[0])
		}
		return -1
	}
	if monad := u.CellMonad; monad != nil {
		u.CellMonad = func(y array.Array) array.Array {
			return once(most, small(y), func() array.Array { return monad(y) })
		}
	}
	if dyad := u.CellDyad; dyad != nil {
		u.CellDyad = func(x, y array.Array) array.Array {
			return once(small(x), small(y), func() array.Array { return dyad(x, y) })
		}
	}
}
