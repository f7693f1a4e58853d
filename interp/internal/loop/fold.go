package loop

import (
	"math"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// Fold is op/ along one axis of y, from the right.
func (op *Op) Fold(s *array.Space, y array.Array, axis int) array.Array {
	switch kind := y.Kind(); {
	case kind > array.Reals || op.number == nil:
		return nil
	case s.Size(y.Shape()[axis+1:]) == 1 && kind == array.Reals:
		return foldLists[float64](s, op, y, axis)
	case s.Size(y.Shape()[axis+1:]) == 1:
		return foldLists[int64](s, op, y, axis)
	case kind == array.Bits && op.bits != nil:
		return fold(s, op.bits, y, axis)
	case kind <= array.Ints && op.ints != nil:
		return fold(s, op.ints, y, axis)
	case kind == array.Reals && op.reals != nil:
		return fold(s, op.reals, y, axis)
	}
	return nil
}

// fold joins whole items, a run of atoms at a time.
func fold[T scalar](s *array.Space, k kernel[T, T], y array.Array, axis int) array.Array {
	items, item := y.Shape()[axis], y.Shape()[axis+1:]
	z, size := array.New[T](s, slices.Concat(y.Shape()[:axis], item)), s.Size(item)
	from := newReader[T](y)
	for cell := range z.Len() / size {
		for at := 0; at < size; at += chunk {
			n := min(chunk, size-at)
			result := z.Atoms[cell*size+at:][:n]
			copy(result, from.read((cell*items+items-1)*size+at, n))
			for i := items - 2; i >= 0; i-- {
				if s.Tick(); !k(result, from.read((cell*items+i)*size+at, n), result) {
					return nil
				}
			}
		}
	}
	return z
}

// foldLists joins items that are single atoms.
func foldLists[T int64 | float64](s *array.Space, op *Op, y array.Array, axis int) array.Array {
	items, from := y.Shape()[axis], newReader[T](y)
	return s.Numbers(slices.Concat(y.Shape()[:axis], y.Shape()[axis+1:]), func(cell int) number.Number {
		first := cell * items
		z := array.NumberAt(y, first+items-1)
		for end := first + items - 1; end > first; end -= chunk {
			s.Tick()
			start := max(end-chunk, first)
			if op == plus {
				if sum, ok := addRun(z, from.read(start, end-start)); ok {
					z = sum
					continue
				}
			}
			for i := end - 1; i >= start; i-- {
				z = op.number(array.NumberAt(y, i), z)
			}
		}
		return z
	})
}

// addRun adds a run to a total, from the right. It gives up if a partial sum comes
// to, or comes back from, the size at which exact and rounded sums part ways.
func addRun[T int64 | float64](total number.Number, run []T) (number.Number, bool) {
	const bound = number.ExactBelow
	if _, exact := total.Exact(); !exact && math.Abs(total.Real()) >= bound {
		sum := total.Real()
		for _, term := range slices.Backward(run) {
			if sum += float64(term); !(math.Abs(sum) >= bound) {
				return total, false
			}
		}
		return number.Real(sum), true
	}
	sum := T(total.Real())
	if !(math.Abs(total.Real()) < bound) || float64(sum) != total.Real() {
		return total, false
	}
	for _, term := range slices.Backward(run) {
		if sum += term; !(-bound < sum && sum < bound) {
			return total, false
		}
	}
	return number.Real(float64(sum)), true
}

// Scan is op\y, for the dyads that are associative. It adds real numbers only if
// it may regroup them.
func (op *Op) Scan(s *array.Space, y array.Array, regroup bool) array.Array {
	extreme := op == minimum || op == maximum
	switch kind := y.Kind(); {
	case kind == array.Bits && op.bits != nil:
		return scan(s, op.bits, false, y)
	case kind <= array.Ints && (extreme || op == plus):
		return scan(s, op.ints, op == plus, y)
	case kind == array.Reals && (extreme || op == plus && regroup):
		return scan(s, op.reals, op == plus, y)
	}
	return nil
}

// scan groups from the left. While every prefix of a sum is small, so is every
// run within it, and whole numbers come out the same from either side.
func scan[T scalar](s *array.Space, k kernel[T, T], isSum bool, y array.Array) array.Array {
	z, size := array.New[T](s, y.Shape()), s.Size(array.ItemShape(y))
	from := newReader[T](y)
	bound := int64(math.MaxInt64 / 2)
	if y.Kind() == array.Reals {
		bound = number.ExactBelow / 2
	}
	var sum T
	for at := 0; at < z.Len(); {
		s.Tick()
		n := min(chunk, size-at%size)
		if isSum && size == 1 {
			n = min(chunk, z.Len()-at)
		}
		result, run := z.Atoms[at:at+n], from.read(at, n)
		switch {
		case isSum && size == 1:
			for i, term := range run {
				if sum += term; !(-T(bound) < sum && sum < T(bound)) {
					return nil
				}
				result[i] = sum
			}
		case at < size:
			copy(result, run)
		case !k(result, z.Atoms[at-size:][:n], run):
			return nil
		}
		if at += n; isSum && size > 1 && magnitude(result) >= float64(bound) {
			return nil
		}
	}
	return z
}
