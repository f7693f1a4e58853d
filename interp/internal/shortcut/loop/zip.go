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
	if t == number.Default && kind <= array.Ints && s.Size(shape) <= 4*short {
		z = op.zipFew(s, shape, x, y)
	}
	if z == nil && t == number.Default && s.Size(shape) > short {
		if a, b := narrow(x), narrow(y); a.Kind() == array.Bits && b.Kind() == array.Bits {
			z = zip(s, op.stride(), op.bits, shape, a, b)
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

// zipFew is Zip with no kernel, for a few whole numbers. It may give nil.
func (op *Op) zipFew(s *store.Space, shape []int, x, y Source) array.Array {
	a, _ := x.Array.(*array.Of[int64])
	b, _ := y.Array.(*array.Of[int64])
	if op.wholes == nil || a == nil || b == nil || x.Times+y.Times > 2 {
		return nil
	}
	z, i, k, ok := store.New[int64](s, shape), 0, 0, false
	for n := range z.Atoms {
		if z.Atoms[n], ok = op.wholes(a.Atoms[i], b.Atoms[k]); !ok {
			return nil
		}
		if i++; i == a.Len() {
			i = 0
		}
		if k++; k == b.Len() {
			k = 0
		}
	}
	return z
}

// narrow stores the atom 0 or 1 as a bit.
func narrow(a Source) Source {
	if n := array.NumberAt(a.Array, 0); a.Rank() == 0 && (n == number.Zero || n == number.One) {
		a.Array = array.Constant(uint8(n.Int()))
	}
	return a
}

func zip[Z numeric, T numeric | rune](s *store.Space, stride int, k kernel[Z, T], shape []int, x, y Source) array.Array {
	if k == nil {
		return nil
	}
	return fill(s, shape, 1, func(z []Z, from, to int) bool {
		left, right := newReader[T](x), newReader[T](y)
		for ; from < to; from += stride {
			s.Tick()
			n := min(stride, to-from)
			if a, b := left.read(from, n), right.read(from, n); a == nil || b == nil || !k(z[from:from+n], a, b) {
				return false
			}
		}
		return true
	})
}

// Map is op y, for a monad.
func (op *Op) Map(s *store.Space, t number.Tolerance, y array.Array) array.Array {
	if y.Kind() <= op.keeps {
		return y
	}
	if y.Kind() == array.Reals && op.round != nil && t == number.Default {
		if z := zip(s, op.stride(), op.round, y.Shape(), Source{y, 1}, Source{y, 1}); z != nil {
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
