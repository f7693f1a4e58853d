package loop

import (
	"cmp"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/store"
)

// Zip returns the array of the given shape whose atoms are x op y, for two streams.
// It tries the kernels from the narrowest up, and last of all package number.
func (op *Op) Zip(s *store.Space, t number.Tolerance, shape []int, x, y Source) (z array.Array) {
	kind := max(x.Kind(), y.Kind())
	if x.Kind() == array.Chars && y.Kind() == array.Chars {
		return zip(s, op.stride(), op.compareChars, shape, x, y)
	} else if !kind.IsNumeric() {
		return nil
	}
	if t == number.Default {
		if op.bits != nil && kind <= array.Ints && (x.Kind() == array.Bits || y.Kind() == array.Bits || op == gcd || op == lcm) {
			z = op.zipBits(s, shape, x, y)
		}
		if z == nil && kind <= array.Ints {
			z = cmp.Or(zip(s, op.stride(), op.ints, shape, x, y), zip(s, op.stride(), op.compareInts, shape, x, y))
		}
		if z == nil && kind <= array.Reals {
			z = cmp.Or(zip(s, op.stride(), op.reals, shape, x, y), zip(s, op.stride(), op.compareReals, shape, x, y))
		}
		if z == nil && kind == array.Complex {
			z = zip(s, op.stride(), op.complexes, shape, x, y)
		}
	}
	if z != nil {
		return z
	}
	return s.Numbers(shape, func(i int) number.Number {
		return op.Number(t, array.NumberAt(x.Array, i/x.Times%x.Len()), array.NumberAt(y.Array, i/y.Times%y.Len()))
	})
}

// zipBits is Zip for two streams of booleans, however they are stored. For other numbers it returns nil.
func (op *Op) zipBits(s *store.Space, shape []int, x, y Source) array.Array {
	x.Array, y.Array = s.Narrow(x.Array), s.Narrow(y.Array)
	if x.Kind() != array.Bits || y.Kind() != array.Bits {
		return nil
	}
	return zip(s, op.stride(), op.bits, shape, x, y)
}

func zip[Z numeric, T numeric | rune](s *store.Space, stride int, k kernel[Z, T], shape []int, x, y Source) array.Array {
	if k == nil {
		return nil
	}
	z := store.NewUnset[Z](s, shape)
	words := z.Len()
	if array.KindOf[T]() == array.Bits {
		words /= 8
	}
	if store.IsWorthSharing(words, 1) {
		return zipShared(s, stride, k, z, x, y)
	}
	left, right := newReader[T](x), newReader[T](y)
	left.buffer, right.buffer = store.Scratch[T](s, 0), store.Scratch[T](s, 1)
	if !zipRun(s, stride, k, z.Atoms, 0, &left, &right) {
		return nil
	}
	return z
}

func zipShared[Z numeric, T numeric | rune](s *store.Space, stride int, k kernel[Z, T], z *array.Of[Z], x, y Source) array.Array {
	isDone := s.Share(z.Len(), 1, func(from, to int) bool {
		left, right := newReader[T](x), newReader[T](y)
		return zipRun(s, stride, k, z.Atoms[:to], from, &left, &right)
	})
	if !isDone {
		return nil
	}
	return z
}

// zipRun sets the atoms of z from a place on, and reports whether the kernel could.
func zipRun[Z numeric, T numeric | rune](s *store.Space, stride int, k kernel[Z, T], z []Z, from int, x, y *reader[T]) bool {
	for ; from < len(z); from += stride {
		s.Tick()
		n := min(stride, len(z)-from)
		a, b := x.read(from, n), y.read(from, n)
		if a == nil || b == nil || !k(z[from:from+n], a, b) {
			return false
		}
	}
	return true
}

// Map is op y, for a monad.
func (op *Op) Map(s *store.Space, t number.Tolerance, y array.Array) array.Array {
	switch {
	case y.Kind() == array.Bits && op.bits != nil:
		return zip(s, op.stride(), op.bits, y.Shape(), Source{y, 1}, Source{y, 1})
	case op.bond != nil && op.bond.isLeft:
		return op.bond.op.Zip(s, t, y.Shape(), Source{op.bond.atom, 1}, Source{y, 1})
	case op.bond != nil:
		return op.bond.op.Zip(s, t, y.Shape(), Source{y, 1}, Source{op.bond.atom, 1})
	case y.Kind() <= op.keeps:
		return y
	}
	if y.Kind() == array.Reals && op.round != nil && t == number.Default {
		if z := zip(s, op.stride(), op.round, y.Shape(), Source{y, 1}, Source{y, 1}); z != nil {
			return z
		}
	}
	if y.Kind() == array.Complex {
		if z := zip(s, op.stride(), op.toReals, y.Shape(), Source{y, 1}, Source{y, 1}); z != nil {
			return z
		}
	}
	return op.Zip(s, t, y.Shape(), Source{y, 1}, Source{y, 1})
}

// stride is how many atoms a kernel may take from one Tick to the next.
func (op *Op) stride() int {
	if op.isSlow {
		return 64
	}
	return chunk
}
