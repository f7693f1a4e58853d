package shortcut

import (
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/store"
)

// firstIntegers holds i.n, ready made, for each small n.
var firstIntegers = func() (lists [64]Array) {
	var atoms []int64
	for n := range lists {
		lists[n] = new(array.Make(store.ListShape(n), slices.Clip(atoms)))
		atoms = append(atoms, int64(n))
	}
	return lists
}()

// integers is i.y, by counting.
func integers(s *Shortcuts, _ *Verb, y Array) Array {
	if n, ok := y.(*array.Of[int64]); ok && n.Len() == 1 && uint64(n.Atoms[0]) < uint64(len(firstIntegers)) {
		return firstIntegers[n.Atoms[0]]
	}
	signs := s.Ints(y)
	shape := slices.Clone(signs)
	for axis, n := range shape {
		shape[axis] = max(n, -n)
	}
	z := store.NewUnset[int64](s.Space, shape)
	s.Runs(z.Len(), 1, func(from, to int) {
		run := z.Atoms[from:to]
		for i := range run {
			run[i] = int64(from + i)
		}
	})
	return s.reverseAxes(signs, z)
}

// reverseAxes reverses y along each leading axis for which signs is negative.
func (s *Shortcuts) reverseAxes(signs []int, y Array) Array {
	for axis, sign := range signs {
		if sign < 0 && y.Len() > 0 {
			y = s.monadWithin(s.j.Verb(`-.`), framed{y, axis})
		}
	}
	return y
}

func base(s *Shortcuts, _ *Verb, x, y Array) Array { return s.horner(nil, framed{x, 0}, framed{y, 0}) }

// horner is x#.y for each pair of cells in a frame, with no recursion.
func (s *Shortcuts) horner(frame []int, x, y framed) Array {
	nx, ny := s.Size(x.cell()), s.Size(y.cell())
	if x.Len() == 0 || y.Len() == 0 || nx != ny && len(x.cell()) > 0 && len(y.cell()) > 0 {
		return nil
	}
	if bits, ok := y.Array.(*array.Of[uint8]); ok && x.Rank() == 0 && array.NumberAt(x.Array, 0) == number.Two && ny < 64 {
		return s.fromBits(frame, bits.Atoms, ny)
	}
	xCell, xStep, yCell, yStep := nx*min(x.axes, 1), len(x.cell()), ny*min(y.axes, 1), len(y.cell())
	radices, digits := store.As[int64](s.Space, x.Array), store.As[int64](s.Space, y.Array)
	return s.Numbers(frame, func(c int) number.Number {
		i, whole := 0, int64(0)
		for ; i < max(nx, ny) && radices != nil && digits != nil; i++ {
			product, fits := number.MultiplyExactly(whole, radices[c*xCell+i*xStep])
			sum, stillFits := number.AddExactly(product, digits[c*yCell+i*yStep])
			if !fits || !stillFits {
				break
			}
			whole = sum
		}
		value := number.Whole(whole)
		for ; i < max(nx, ny); i++ {
			s.Tick()
			value = number.Plus(array.NumberAt(y.Array, c*yCell+i*yStep), number.Times(array.NumberAt(x.Array, c*xCell+i*xStep), value))
		}
		return value
	})
}

// fromBits is #.y for rows of bits that have the given width.
func (s *Shortcuts) fromBits(frame []int, bits []uint8, width int) Array {
	z := store.NewUnset[int64](s.Space, frame)
	s.Runs(z.Len(), width, func(from, to int) {
		for i := from; i < to; i++ {
			var n int64
			for _, bit := range bits[i*width:][:width] {
				n += n + int64(bit)
			}
			z.Atoms[i] = n
		}
	})
	return z
}

// wholes returns the atoms of y if they are all exact whole numbers, and otherwise nil.
func (s *Shortcuts) wholes(y Array) []int64 {
	if y.Kind() == array.Reals || y.Kind() == array.Complex {
		y = s.Numbers(y.Shape(), func(i int) number.Number { return array.NumberAt(y, i) })
	}
	return store.As[int64](s.Space, y)
}

// antibase2 is #:y for whole numbers that are not negative, whose width is that of all their bits together.
func antibase2(s *Shortcuts, _ *Verb, y Array) Array {
	all := int64(1)
	numbers := s.wholes(y)
	for _, n := range numbers {
		all |= n
	}
	if numbers == nil || all < 0 {
		return nil
	}
	return antibase(s, nil, s.Cycle(s.Int(2), []int{bits.Len64(uint64(all))}), y)
}

// antibase is x#:y for all of y at once: by a typed loop for whole numbers, and
// otherwise one radix at a time.
func antibase(s *Shortcuts, _ *Verb, x, y Array) Array {
	radices, numbers := s.wholes(x), s.wholes(y)
	shape, width := slices.Concat(y.Shape(), x.Shape()), x.Len()
	switch {
	case radices == nil || numbers == nil || slices.Min(radices) < 0:
		return s.attempt(func() Array { return s.byRadices(shape, x, y) })
	case slices.Min(radices) == 2 && slices.Max(radices) == 2:
		z := store.New[uint8](s.Space, shape)
		s.Runs(len(numbers), width, func(from, to int) {
			for i := from; i < to; i++ {
				digits, n := z.Atoms[i*width:][:width], numbers[i]
				for k := len(digits) - 1; k >= 0; k-- {
					digits[k], n = uint8(n&1), n>>1
				}
			}
		})
		return z
	}
	z := store.New[int64](s.Space, shape)
	s.Runs(len(numbers), 4*width, func(from, to int) {
		for i := from; i < to; i++ {
			floorDigits(z.Atoms[i*width:][:width], radices, numbers[i])
		}
	})
	return z
}

// floorDigits sets digits to radices#:n, for radices that are not negative.
func floorDigits(digits, radices []int64, n int64) {
	for k := len(digits) - 1; k >= 0; k-- {
		switch radix := radices[k]; {
		case radix == 0:
			digits[k], n = n, 0
		case uint64(radix|n) < 1<<32:
			digits[k], n = int64(uint32(n)%uint32(radix)), int64(uint32(n)/uint32(radix))
		case n%radix < 0:
			digits[k], n = n%radix+radix, n/radix-1
		default:
			digits[k], n = n%radix, n/radix
		}
	}
}

// byRadices follows the definition of x#:y with whole arrays, where y is not so
// large as to need care.
func (s *Shortcuts) byRadices(shape []int, x, y Array) Array {
	if x.Len() == 0 || y.Len() == 0 {
		return nil
	}
	j, digits := s.j, store.Alloc[Array](s.Space, x.Len())
	for k := range slices.Backward(digits) {
		radix := s.Cell(x, 0, k)
		if ints, ok := y.(*array.Of[int64]); ok && store.Bound(ints.Atoms) > 1<<62 ||
			!ok && array.NumberAt(j.Verb(`>./`).Monad(j.Ravel(j.Magnitude(y))), 0).Real() > 1<<62 {
			return nil
		}
		digits[k] = j.Residue(radix, y)
		if array.NumberAt(radix, 0) == number.Zero {
			y = s.Fills(array.Zero, y.Shape())
		} else {
			y = j.Floor(j.Divide(j.Minus(y, digits[k]), radix))
		}
	}
	return s.view(transpose(s, nil, s.Join([]int{x.Len(), y.Len()}, digits...)), shape...)
}
