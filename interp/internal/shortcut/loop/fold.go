package loop

import (
	"bytes"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/store"
)

// Fold is op/ along one axis of y, from the right.
func (op *Op) Fold(s *store.Space, y array.Array, axis int) array.Array {
	if y.Rank() == 1 && y.Len() <= chunk && y.Kind().IsNumeric() {
		return s.Number(op.foldList(s, y))
	}
	l := layout{slices.Concat(y.Shape()[:axis], y.Shape()[axis+1:]), y.Shape()[axis], s.Size(y.Shape()[axis+1:])}
	if l.size == 1 && y.Kind().IsNumeric() {
		return op.foldLists(s, l.shape, l.items, y)
	}
	if bits, ok := y.(*array.Of[uint8]); ok && op == plus {
		return countInColumns(s, l, bits.Atoms)
	}
	return op.foldItems(s, l, l.size, y)
}

// foldList is op/y for a short list of numbers.
func (op *Op) foldList(s *store.Space, y array.Array) num {
	last := y.Len() - 1
	switch y := y.(type) {
	case *array.Of[uint8]:
		if op == plus {
			return number.Whole(int64(bytes.Count(y.Atoms, []byte{1})))
		}
		if op.table != nil {
			z, _ := op.foldBits(y.Atoms[:last], y.Atoms[last])
			return number.Whole(int64(z))
		}
	case *array.Of[int64]:
		if op.foldInts == nil {
			break
		}
		if z, ok := op.foldInts(y.Atoms[:last], y.Atoms[last]); ok {
			return number.Whole(z)
		}
	}
	return op.FoldRun(s, y, 0, y.Len(), 1)
}

// Window is width op/y. It is the fold of one cell whose items overlap.
func (op *Op) Window(s *store.Space, width int, y array.Array) array.Array {
	shape := append([]int{array.Items(y) + 1 - width}, array.ItemShape(y)...)
	isExtreme := (op == minimum || op == maximum) && width > 4
	switch size := y.Len() / array.Items(y); {
	case isExtreme && y.Kind() == array.Bits:
		return windowExtreme(s, op == maximum, shape, width, size, store.As[uint8](s, y))
	case isExtreme && y.Kind() == array.Ints:
		return windowExtreme(s, op == maximum, shape, width, size, store.As[int64](s, y))
	case isExtreme && y.Kind() == array.Reals:
		return windowExtreme(s, op == maximum, shape, width, size, store.As[float64](s, y))
	}
	return op.foldItems(s, layout{shape, width, y.Len() / array.Items(y)}, s.Size(shape), y)
}

// windowExtreme is width>./y or width<./y by two scans, whatever the width. With the items in blocks of
// that width, a window is the end of one block and the start of the next.
func windowExtreme[T simple](s *store.Space, highest bool, shape []int, width, size int, y []T) array.Array {
	z, block := store.NewUnset[T](s, shape), width*size
	best := func(a, b T) T {
		if highest {
			return max(a, b)
		}
		return min(a, b)
	}
	s.Runs((z.Len()+block-1)/block, 2*block, func(from, to int) {
		for start := from * block; start < to*block; start += block {
			windows, items := z.Atoms[start:min(start+block, z.Len())], y[start:]
			for column := range size {
				ending := items[block-size+column]
				for i := block - size + column; i >= 0; i -= size {
					ending = best(ending, items[i])
					if i < len(windows) {
						windows[i] = ending
					}
				}
				starting := items[block-size+column]
				for i := size + column; i < len(windows); i += size {
					starting = best(starting, items[i+block-size])
					windows[i] = best(windows[i], starting)
				}
			}
		}
	})
	return z
}

// layout is the shape of a result, and how its argument is seen: as cells of so many
// items, which lie size atoms apart.
type layout struct {
	shape       []int
	items, size int
}

// foldItems joins whole items, each of span atoms, a run of atoms at a time.
func (op *Op) foldItems(s *store.Space, l layout, span int, y array.Array) array.Array {
	switch kind := y.Kind(); {
	case kind == array.Bits && op.bits != nil:
		return foldItems(s, op.stride(), op.bits, l, span, y)
	case kind <= array.Ints && op.ints != nil:
		return foldItems(s, op.stride(), op.ints, l, span, y)
	case kind <= array.Reals && op.reals != nil:
		return foldItems(s, op.stride(), op.reals, l, span, y)
	case kind == array.Complex && op.complexes != nil:
		return foldItems(s, op.stride(), op.complexes, l, span, y)
	}
	return nil
}

func foldItems[T numeric](s *store.Space, stride int, k kernel[T, T], l layout, span int, y array.Array) array.Array {
	return fill(s, l.shape, l.items, func(z []T, from, to int) bool {
		for r := newReader[T](Source{y, 1}); from < to; {
			run, first := z[from:min(from+stride, to, (from/span+1)*span)], from/span*l.items*l.size+from%span
			if copy(run, r.read(first+(l.items-1)*l.size, len(run))) == 0 {
				return false
			}
			for i := l.items - 2; i >= 0; i-- {
				s.Tick()
				if item := r.read(first+i*l.size, len(run)); item == nil || !k(run, item, run) {
					return false
				}
			}
			from += len(run)
		}
		return true
	})
}

// foldLists joins items that are single atoms.
func (op *Op) foldLists(s *store.Space, shape []int, items int, y array.Array) (z array.Array) {
	switch y := y.(type) {
	case *array.Of[uint8]:
		if op.table != nil && items <= 12 {
			z = op.table.foldShortRows(s, shape, items, y.Atoms)
		} else if op.table != nil {
			z = foldRows(s, op.foldBits, shape, items, y.Atoms)
		} else if op == plus {
			z = countOnes(s, shape, items, y.Atoms)
		} else {
			z = foldRows(s, op.foldInts, shape, items, store.As[int64](s, y))
		}
	case *array.Of[int64]:
		z = foldRows(s, op.foldInts, shape, items, y.Atoms)
	case *array.Of[float64]:
		z = foldRows(s, op.foldReals, shape, items, y.Atoms)
	}
	if z != nil {
		return z
	}
	return s.Numbers(shape, func(row int) num { return op.FoldRun(s, y, row*items, items, 1) })
}

func foldRows[T simple](s *store.Space, fold folder[T], shape []int, items int, y []T) array.Array {
	if fold == nil {
		return nil
	}
	return fill(s, shape, items, func(z []T, from, to int) bool {
		for row, ok := from, true; row < to; row++ {
			z[row] = y[row*items+items-1]
			for end := items - 1; end > 0; end -= 4 * chunk {
				s.Tick()
				z[row], ok = fold(y[row*items:][max(end-4*chunk, 0):end], z[row])
				if !ok {
					return false
				}
			}
		}
		return true
	})
}

// FoldRun joins n atoms of y, so many apart, by package number. It goes back to
// the loop for reals wherever it can.
func (op *Op) FoldRun(s *store.Space, y array.Array, first, n, step int) num {
	z := array.NumberAt(y, first+(n-1)*step)
	r := newReader[float64](Source{y, 1})
	for end := n - 1; end > 0; end -= chunk {
		s.Tick()
		start := max(end-chunk, 0)
		if n > short && op.foldReals != nil && step == 1 && y.Kind() <= array.Reals && z.FitsFloat() {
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

func countOnes(s *store.Space, shape []int, items int, y []uint8) array.Array {
	z := store.New[int64](s, shape)
	s.Runs(z.Len(), items/16+1, func(from, to int) {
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
	count := bytes.Count(y, []byte{1})
	return z ^ uint8(count)&op.table[1][0] ^ uint8(len(y)-count)&op.table[0][0], true
}

// fromRight is the loop of every other folder, as each is of the kernels.
func fromRight[T any](y []T, z T, f func(a, b T) (T, bool)) (_ T, ok bool) {
	for i := len(y) - 1; i >= 0; i-- {
		z, ok = f(y[i], z)
		if !ok {
			return z, false
		}
	}
	return z, true
}

func sumInts(y []int64, z int64) (int64, bool)              { return fromRight(y, z, number.AddExactly) }
func alternateInts(y []int64, z int64) (int64, bool)        { return fromRight(y, z, number.SubtractExactly) }
func productInts(y []int64, z int64) (int64, bool)          { return fromRight(y, z, number.MultiplyExactly) }
func sumReals(y []float64, z float64) (float64, bool)       { return fromRight(y, z, addReal) }
func alternateReals(y []float64, z float64) (float64, bool) { return fromRight(y, z, subtractReal) }
func productReals(y []float64, z float64) (float64, bool)   { return fromRight(y, z, multiplyReal) }

// extreme returns the folder of >. or of <. It guesses that few atoms are a new best.
func extreme[T simple](highest bool) folder[T] {
	return func(y []T, z T) (T, bool) {
		for i := 0; i < len(y); i++ {
			for highest && i+4 < len(y) && y[i] <= z && y[i+1] <= z && y[i+2] <= z && y[i+3] <= z ||
				!highest && i+4 < len(y) && y[i] >= z && y[i+1] >= z && y[i+2] >= z && y[i+3] >= z {
				i += 4 // most atoms change nothing
			}
			if highest && y[i] > z || !highest && y[i] < z {
				z = y[i]
			}
		}
		return z, true
	}
}
