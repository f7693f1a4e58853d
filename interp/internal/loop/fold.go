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
	case kind == array.Bits && op.bits != nil:
		return fold(s, op.bits, false, y, axis)
	case kind <= array.Ints && op.ints != nil:
		return fold(s, op.ints, op == plus, y, axis)
	case kind == array.Reals && op.reals != nil:
		return fold(s, op.reals, op == plus, y, axis)
	}
	return nil
}

func fold[T scalar](s *array.Space, k kernel[T, T], isSum bool, y array.Array, axis int) array.Array {
	items, item := y.Shape()[axis], y.Shape()[axis+1:]
	z, size := array.New[T](s, slices.Concat(y.Shape()[:axis], item)), s.Size(item)
	from := newReader[T](y, min(chunk, y.Len()))
	if size == 1 {
		return foldLists(s, k, isSum, z, from, items)
	}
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

// foldLists sets each atom of z to the fold of the next list of so many items.
func foldLists[T scalar](s *array.Space, k kernel[T, T], isSum bool, z *array.Of[T], from reader[T], items int) array.Array {
	for cell := range z.Atoms {
		result := z.Atoms[cell : cell+1]
		result[0] = from.read((cell+1)*items-1, 1)[0]
		for end := items - 1; end > 0; end -= chunk {
			s.Tick()
			start := max(end-chunk, 0)
			run := from.read(cell*items+start, end-start)
			if isSum && addSmall(result, run) {
				continue
			}
			for i := len(run) - 1; i >= 0; i-- {
				if !k(result, run[i:i+1], result) {
					return nil
				}
			}
		}
	}
	return z
}

// addSmall adds a run to a total, from the right, if every term and partial sum
// is too small to overflow or to be rounded as a whole number.
func addSmall[T scalar](total, run []T) bool {
	bound := int64(number.ExactBelow - 1)
	sum, high := total[0], T(bound)
	if sum < -high || sum > high {
		return false
	}
	for _, term := range slices.Backward(run) {
		if sum += term; !(-high <= sum && sum <= high) {
			return false
		}
	}
	total[0] = sum
	return true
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
	from := newReader[T](y, min(chunk, y.Len()))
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
