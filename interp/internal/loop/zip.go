package loop

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Zip returns the array of the given shape whose atoms are x op y, for two streams.
// It tries the kernels from the narrowest up, and last of all package number.
func (op *Op) Zip(s *array.Space, t number.Tolerance, shape []int, x, y Source) (z array.Array) {
	kind := max(x.Kind(), y.Kind())
	if x.Kind() == array.Chars && y.Kind() == array.Chars {
		return zip(s, op.compareChars, shape, x, y)
	} else if !kind.IsNumeric() {
		return nil
	}
	if t == number.Default && s.Size(shape) > 4 {
		if kind == array.Bits || op.bits != nil && isBit(x) && isBit(y) {
			z = zip(s, op.bits, shape, asBits(x), asBits(y))
		}
		if z == nil && kind <= array.Ints {
			z = either(s, op.ints, op.compareInts, shape, x, y)
		}
		if z == nil && kind <= array.Reals {
			z = either(s, op.reals, op.compareReals, shape, x, y)
		}
		if z == nil && kind == array.Complex {
			z = zip(s, op.complexes, shape, x, y)
		}
	}
	if z != nil {
		return z
	}
	return s.Numbers(shape, func(i int) number.Number {
		return op.Number(t, array.NumberAt(x.Array, i/x.Times%x.Len()), array.NumberAt(y.Array, i/y.Times%y.Len()))
	})
}

// isBit reports whether a is stored as bits, or is the atom 0 or 1.
func isBit(a Source) bool {
	return a.Kind() == array.Bits || a.Rank() == 0 && (array.NumberAt(a.Array, 0) == number.Zero || array.NumberAt(a.Array, 0) == number.One)
}

func asBits(a Source) Source {
	if a.Kind() != array.Bits {
		a.Array = array.Constant(uint8(array.NumberAt(a.Array, 0).Int()))
	}
	return a
}

func either[T simple](s *array.Space, k kernel[T, T], compare kernel[uint8, T], shape []int, x, y Source) array.Array {
	if k != nil {
		return zip(s, k, shape, x, y)
	}
	return zip(s, compare, shape, x, y)
}

func zip[Z numeric, T numeric | rune](s *array.Space, k kernel[Z, T], shape []int, x, y Source) array.Array {
	if k == nil {
		return nil
	}
	z := array.New[Z](s, shape)
	if !Share(s, z.Len(), 1, func(from, to int) bool {
		left, right := newReader[T](x), newReader[T](y)
		for ; from < to; from += chunk {
			s.Tick()
			n := min(chunk, to-from)
			if a, b := left.read(from, n), right.read(from, n); a == nil || b == nil || !k(z.Atoms[from:from+n], a, b) {
				return false
			}
		}
		return true
	}) {
		return nil
	}
	return z
}

// Map is op y, for a monad.
func (op *Op) Map(s *array.Space, t number.Tolerance, y array.Array) array.Array {
	if y.Kind() <= op.keeps {
		return y
	}
	if y.Kind() == array.Reals && op.round != nil && t == number.Default {
		if z := zip(s, op.round, y.Shape(), Source{y, 1}, Source{y, 1}); z != nil {
			return z
		}
	}
	return op.Zip(s, t, y.Shape(), Source{y, 1}, Source{y, 1})
}

// Window is width op/y: each kernel pass joins one more item to all the windows of a run.
func (op *Op) Window(s *array.Space, width int, y array.Array) array.Array {
	switch y.Kind() {
	case array.Bits:
		if op.bits != nil {
			return window(s, op.bits, width, y)
		}
		fallthrough
	case array.Ints:
		return window(s, op.ints, width, y)
	case array.Reals:
		return window(s, op.reals, width, y)
	}
	return nil
}

func window[T simple](s *array.Space, k kernel[T, T], width int, y array.Array) array.Array {
	if k == nil {
		return nil
	}
	z := array.New[T](s, append([]int{array.Items(y) + 1 - width}, array.ItemShape(y)...))
	atoms, size := As[T](s, y), y.Len()/array.Items(y)
	if !Share(s, z.Len(), width, func(from, to int) bool {
		for ; from < to; from += chunk {
			run := z.Atoms[from:min(from+chunk, to)]
			copy(run, atoms[from+(width-1)*size:])
			for item := width - 2; item >= 0; item-- {
				if s.Tick(); !k(run, atoms[from+item*size:][:len(run)], run) {
					return false
				}
			}
		}
		return true
	}) {
		return nil
	}
	return z
}
