// Package loop holds typed loops over whole arrays for the commonest atomic
// verbs. They are shortcuts: each gives what package number would give atom by
// atom, or else returns nil. No argument may be empty.
package loop

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// chunk is how many atoms a kernel takes at a time.
const chunk = 1024

type scalar interface{ uint8 | int64 | float64 }

// reader gives runs of an array's atoms as type T. An atom repeats without end.
type reader[T scalar] struct {
	from   array.Array
	direct []T // the atoms, if they are stored as T
	buffer []T
}

// newReader returns a reader of runs of up to n atoms.
func newReader[T scalar](from array.Array, n int) reader[T] {
	if same, ok := from.(*array.Of[T]); ok && from.Rank() > 0 {
		return reader[T]{direct: same.Atoms}
	}
	return reader[T]{from: from, buffer: make([]T, 0, n)}
}

// read returns n atoms from the offset on, or nil if T cannot hold them exactly.
func (r *reader[T]) read(offset, n int) []T {
	switch {
	case r.direct != nil:
		return r.direct[offset : offset+n]
	case r.from.Rank() > 0:
		return convert(r.buffer[:n], r.from, offset)
	case len(r.buffer) == 0:
		if convert(r.buffer[:1], r.from, 0) == nil {
			return nil
		}
		r.buffer = r.buffer[:cap(r.buffer)]
		for i := range r.buffer {
			r.buffer[i] = r.buffer[0]
		}
	}
	return r.buffer[:n]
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
	switch kind := max(x.Kind(), y.Kind()); {
	case kind == array.Bits && op.bits != nil:
		return apply(s, op.bits, x, y)
	case kind <= array.Ints && op.ints != nil:
		return apply(s, op.ints, x, y)
	case kind <= array.Ints && op.compareInts != nil:
		return apply(s, op.compareInts, x, y)
	case kind <= array.Reals && op.reals != nil:
		return apply(s, op.reals, x, y)
	case kind <= array.Reals && op.compareReals != nil:
		return apply(s, op.compareReals, x, y)
	}
	return nil
}

func apply[Z, T scalar](s *array.Space, k kernel[Z, T], x, y array.Array) array.Array {
	shape := x.Shape()
	if x.Rank() == 0 {
		shape = y.Shape()
	}
	z := array.New[Z](s, shape)
	left, right := newReader[T](x, min(chunk, z.Len())), newReader[T](y, min(chunk, z.Len()))
	for at := 0; at < z.Len(); at += chunk {
		s.Tick()
		n := min(chunk, z.Len()-at)
		if a, b := left.read(at, n), right.read(at, n); a == nil || b == nil || !k(z.Atoms[at:at+n], a, b) {
			return nil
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
