package loop

import (
	"bytes"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Fold is op/ along one axis of y, from the right.
func (op *Op) Fold(s *array.Space, y array.Array, axis int) (z array.Array) {
	items, size := y.Shape()[axis], s.Size(y.Shape()[axis+1:])
	shape := slices.Concat(y.Shape()[:axis], y.Shape()[axis+1:])
	switch kind := y.Kind(); {
	case !kind.IsNumeric():
		return nil
	case size == 1:
		return op.foldLists(s, shape, items, y)
	case kind == array.Bits && op.bits != nil:
		return foldItems(s, op.bits, shape, items, size, y)
	case kind <= array.Ints && op.ints != nil:
		return foldItems(s, op.ints, shape, items, size, y)
	case kind <= array.Reals:
		return foldItems(s, op.reals, shape, items, size, y)
	}
	return foldItems(s, op.complexes, shape, items, size, y)
}

// foldItems joins whole items, a run of atoms at a time.
func foldItems[T numeric](s *array.Space, k kernel[T, T], shape []int, items, size int, y array.Array) array.Array {
	z := array.New[T](s, shape)
	if k == nil || !Share(s, z.Len(), items, func(from, to int) bool {
		r := newReader[T](Source{y, 1})
		for from < to {
			run := z.Atoms[from:min(from+chunk, to, (from/size+1)*size)]
			first := from/size*items*size + from%size
			if copy(run, r.read(first+(items-1)*size, len(run))) == 0 {
				return false
			}
			for i := items - 2; i >= 0; i-- {
				s.Tick()
				if item := r.read(first+i*size, len(run)); item == nil || !k(run, item, run) {
					return false
				}
			}
			from += len(run)
		}
		return true
	}) {
		return nil
	}
	return z
}

// foldLists joins items that are single atoms.
func (op *Op) foldLists(s *array.Space, shape []int, items int, y array.Array) (z array.Array) {
	switch y := y.(type) {
	case *array.Of[uint8]:
		if op.table != nil {
			z = foldRows(s, op.foldBits, shape, items, y.Atoms)
		} else if op == plus {
			z = countOnes(s, shape, items, y.Atoms)
		} else if op.foldInts != nil {
			z = foldRows(s, op.foldInts, shape, items, As[int64](s, y))
		}
	case *array.Of[int64]:
		z = foldRows(s, op.foldInts, shape, items, y.Atoms)
	case *array.Of[float64]:
		z = foldRows(s, op.foldReals, shape, items, y.Atoms)
	}
	if z != nil {
		return z
	}
	return s.Numbers(shape, func(row int) num { return op.foldRun(s, y, row*items, items, 1) })
}

func foldRows[T simple](s *array.Space, fold folder[T], shape []int, items int, y []T) array.Array {
	z := array.New[T](s, shape)
	if fold == nil || !Share(s, z.Len(), items, func(from, to int) (ok bool) {
		for row := from; row < to; row++ {
			list, result := y[row*items:][:items-1], y[row*items+items-1]
			for len(list) > 0 {
				s.Tick()
				rest := max(len(list)-4*chunk, 0)
				if result, ok = fold(list[rest:], result); !ok {
					return false
				}
				list = list[:rest]
			}
			z.Atoms[row] = result
		}
		return true
	}) {
		return nil
	}
	return z
}

// foldRun joins n atoms of y, so many apart, by package number. It goes back to
// the loop for reals wherever it can.
func (op *Op) foldRun(s *array.Space, y array.Array, first, n, step int) num {
	z := array.NumberAt(y, first+(n-1)*step)
	r := newReader[float64](Source{y, 1})
	for end := n - 1; end > 0; end -= chunk {
		s.Tick()
		start := max(end-chunk, 0)
		if op.foldReals != nil && step == 1 && y.Kind() <= array.Reals && fitsFloat(z) {
			if run := r.read(first+start, end-start); run != nil {
				if f, ok := op.foldReals(run, z.Real()); ok {
					z = number.Real(f)
					continue
				}
			}
		}
		for i := end - 1; i >= start; i-- {
			z = op.Number(number.Default, array.NumberAt(y, first+i*step), z)
		}
	}
	return z
}

func countOnes(s *array.Space, shape []int, items int, y []uint8) array.Array {
	z := array.New[int64](s, shape)
	Runs(s, z.Len(), items/16+1, func(from, to int) {
		for row := from; row < to; row++ {
			z.Atoms[row] = int64(bytes.Count(y[row*items:][:items], []byte{1}))
		}
	})
	return z
}

// foldBits is the folder of a truth table. Each bit on the left either settles the
// result, or keeps or flips what comes from its right.
func (op *Op) foldBits(y []uint8, z uint8) (uint8, bool) {
	for b, row := range op.table {
		if row[0] == row[1] {
			if i := bytes.IndexByte(y, byte(b)); i >= 0 {
				y, z = y[:i], row[0]
			}
		}
	}
	ones := bytes.Count(y, []byte{1})
	return z ^ uint8(ones)&op.table[1][0] ^ uint8(len(y)-ones)&op.table[0][0], true
}

// sumInts gives up unless the sum would fit in any order.
func sumInts(y []int64, z int64) (int64, bool) {
	const small = 1 << 49 // a run has 1<<12 atoms at most
	var sizes uint64
	fits := -1<<62 < z && z < 1<<62
	for _, n := range y {
		sizes |= uint64(n + small)
		z += n
	}
	return z, fits && sizes < 2*small
}

func alternateInts(y []int64, z int64) (_ int64, ok bool) {
	for _, n := range slices.Backward(y) {
		if z, ok = number.SubtractExactly(n, z); !ok {
			return 0, false
		}
	}
	return z, true
}

func sumReals(y []float64, z float64) (float64, bool) {
	for _, f := range slices.Backward(y) {
		if unsure(f+z, f, z) {
			return 0, false
		}
		z = f + z
	}
	return z, true
}

func alternateReals(y []float64, z float64) (float64, bool) {
	for _, f := range slices.Backward(y) {
		if unsure(f-z, f, z) {
			return 0, false
		}
		z = f - z
	}
	return z, true
}

func productReals(y []float64, z float64) (float64, bool) {
	for _, f := range slices.Backward(y) {
		if unsure(f*z, f, z) {
			return 0, false
		}
		z = f * z
	}
	return z, true
}

func lowest[T simple](y []T, z T) (T, bool) {
	for _, n := range y {
		if n < z {
			z = n
		}
	}
	return z, true
}

func highest[T simple](y []T, z T) (T, bool) {
	for _, n := range y {
		if n > z {
			z = n
		}
	}
	return z, true
}
