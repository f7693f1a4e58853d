// Package loop holds typed loops over whole arrays for the commonest atomic
// verbs. They are shortcuts: each gives what package number would give atom by
// atom, or else returns nil. No argument may be empty.
package loop

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// chunk is how many atoms a kernel takes at a time.
const chunk = 1024

type scalar interface{ uint8 | int64 | float64 }

// reader gives runs of an array's atoms as type T. An atom repeats without end.
type reader[T scalar] struct {
	from     array.Array
	direct   []T // the atoms, if they are stored as T
	buffer   []T
	repeated bool // whether the buffer is full of one atom
}

func newReader[T scalar](from array.Array) reader[T] {
	if same, ok := from.(*array.Of[T]); ok && from.Rank() > 0 {
		return reader[T]{from: from, direct: same.Atoms}
	}
	return reader[T]{from: from}
}

// read returns n atoms from the offset on, or nil if T cannot hold them exactly.
func (r *reader[T]) read(offset, n int) []T {
	switch {
	case r.repeated:
	case r.direct != nil:
		return r.direct[offset : offset+n]
	case r.from.Rank() > 0:
		r.buffer = slices.Grow(r.buffer[:0], n)
		return convert(r.buffer[:n], r.from, offset)
	case !r.repeat(0, n):
		return nil
	}
	return r.buffer[:n]
}

// repeat makes every later run, of n atoms at most, copies of atom i. It reports
// whether T can hold that exactly.
func (r *reader[T]) repeat(i, n int) bool {
	r.buffer, r.repeated = slices.Grow(r.buffer[:0], n)[:n], true
	if convert(r.buffer[:1], r.from, i) == nil {
		return false
	}
	for filled := 1; filled < n; filled *= 2 {
		copy(r.buffer[filled:], r.buffer[:filled])
	}
	return true
}

// convert fills z from an array that is no wider.
func convert[T scalar](z []T, from array.Array, offset int) []T {
	switch from := from.(type) {
	case *array.Of[uint8]:
		cast(z, from.Atoms[offset:])
	case *array.Of[float64]:
		cast(z, from.Atoms[offset:])
	case *array.Of[int64]:
		atoms := from.Atoms[offset:][:len(z)]
		if _, toReal := any(z).([]float64); toReal && magnitude(atoms) >= number.ExactBelow {
			return nil
		}
		cast(z, atoms)
	}
	return z
}

func cast[Z, T scalar](z []Z, from []T) {
	for i, atom := range from[:len(z)] {
		z[i] = Z(atom)
	}
}

// magnitude is the largest magnitude among the atoms.
func magnitude[T scalar](atoms []T) float64 {
	var least, most T
	for _, atom := range atoms {
		if atom < least {
			least = atom
		}
		if atom > most {
			most = atom
		}
	}
	return max(-float64(least), float64(most))
}

// IsSmall reports whether a holds no whole number that floating point could round.
func IsSmall(a array.Array) bool {
	whole, ok := a.(*array.Of[int64])
	return !ok || magnitude(whole.Atoms) < number.ExactBelow
}

// Apply is x op y, for arguments that agree.
func (op *Op) Apply(s *array.Space, x, y array.Array) array.Array {
	return op.pair(s, x, y, x.Rank() == 0)
}

// Table is x op\y.
func (op *Op) Table(s *array.Space, x, y array.Array) array.Array { return op.pair(s, x, y, true) }

func (op *Op) pair(s *array.Space, x, y array.Array, table bool) array.Array {
	switch kind := max(x.Kind(), y.Kind()); {
	case kind == array.Bits && op.bits != nil:
		return apply(s, op.bits, x, y, table)
	case kind <= array.Ints && op.ints != nil:
		return apply(s, op.ints, x, y, table)
	case kind <= array.Ints && op.compareInts != nil:
		return apply(s, op.compareInts, x, y, table)
	case kind <= array.Reals && op.reals != nil:
		return apply(s, op.reals, x, y, table)
	case kind <= array.Reals && op.compareReals != nil:
		return apply(s, op.compareReals, x, y, table)
	}
	return nil
}

// apply pairs the whole of y with the whole of x or, for a table, with each of its atoms.
func apply[Z, T scalar](s *array.Space, k kernel[Z, T], x, y array.Array, table bool) array.Array {
	shape, rows := x.Shape(), 1
	if table {
		shape, rows = slices.Concat(x.Shape(), y.Shape()), x.Len()
	}
	z := array.New[Z](s, shape)
	width := z.Len() / rows
	left, right := newReader[T](x), newReader[T](y)
	for row := range rows {
		if table && !left.repeat(row, min(chunk, width)) {
			return nil
		}
		for at := 0; at < width; at += chunk {
			s.Tick()
			n := min(chunk, width-at)
			if a, b := left.read(at, n), right.read(at, n); a == nil || b == nil || !k(z.Atoms[row*width+at:][:n], a, b) {
				return nil
			}
		}
	}
	return z
}

// Monad returns the typed loop of the primitive with the given spelling, or nil.
func Monad(spelling string) func(s *array.Space, y array.Array) array.Array {
	switch spelling {
	case "-":
		return func(s *array.Space, y array.Array) array.Array { return minus.Apply(s, array.Zero, y) }
	case "%":
		return func(s *array.Space, y array.Array) array.Array { return divide.Apply(s, array.One, y) }
	case "<:":
		return func(s *array.Space, y array.Array) array.Array { return minus.Apply(s, y, array.One) }
	case ">:":
		return func(s *array.Space, y array.Array) array.Array { return plus.Apply(s, y, array.One) }
	case "~.":
		return not
	}
	return nil
}

func not(s *array.Space, y array.Array) array.Array {
	if y.Kind() == array.Bits {
		return ops["="].Apply(s, array.Zero, y)
	}
	return minus.Apply(s, array.One, y)
}
