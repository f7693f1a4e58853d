package store

import (
	"maps"
	"unsafe"
	"weak"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// A loop that chains onto an array again and again would copy it on each turn. So an array that
// comes of several chains in a row moves to a buffer with spare room, which remembers how far it
// is used. Chaining onto the array that ends there writes into that room, and disturbs no other.
//
// The atoms of an array and of its views all have the same capacity left, up to the end of
// their memory. So the address of that end tells which buffer they lie in.

// rooms holds what is known of the arrays that chaining has made.
type rooms struct {
	buffers map[uintptr]*buffer
	swept   int // the number of buffers after the last sweep

	// chains counts how many chains in a row made some recent arrays. It is only a hint.
	chains [256]struct {
		end   uintptr
		count int
	}
}

// buffer is memory with spare room.
type buffer struct {
	last     weak.Pointer[byte] // its last atom, which shows that the memory is still this buffer's
	size     int                // in atoms
	from, to int                // no array has atoms outside these
	grows    [2]bool            // whether it has been chained onto at the start, and at the end
}

// lastAtom returns the last atom of the memory in which some atoms lie.
func lastAtom[T array.Atom](atoms []T) *byte {
	return (*byte)(unsafe.Pointer(&atoms[:cap(atoms)][cap(atoms)-1]))
}

func (r *rooms) bufferAt(last *byte) *buffer {
	b := r.buffers[uintptr(unsafe.Pointer(last))]
	if b == nil || b.last.Value() != last {
		return nil
	}
	return b
}

func (r *rooms) add(last *byte, b *buffer) {
	if r.buffers == nil {
		r.buffers = map[uintptr]*buffer{}
	}
	if len(r.buffers) > 2*r.swept+64 {
		maps.DeleteFunc(r.buffers, func(_ uintptr, b *buffer) bool { return b.last.Value() == nil })
		r.swept = len(r.buffers)
	}
	b.last = weak.Make(last)
	r.buffers[uintptr(unsafe.Pointer(last))] = b
}

// chainsAt returns the count of chains for the memory with a given last atom.
func (r *rooms) chainsAt(last *byte) *int {
	end := uintptr(unsafe.Pointer(last))
	entry := &r.chains[uint64(end)*0x9e3779b97f4a7c15>>56]
	if entry.end != end {
		entry.end, entry.count = end, 0
	}
	return &entry.count
}

// Extend returns the array of the given shape that has more atoms at the start or the end of those of a.
// With isSole, no other array is in the same buffer, so it may use the room that dropped items have left.
// It returns nil if the new atoms cannot be stored as the old are.
func (s *Space) Extend(a Array, shape []int, more Array, atStart, isSole bool) Array {
	return kinds[a.Kind()].extend(s, a, shape, more, atStart, isSole)
}

func (typed[T]) extend(s *Space, a Array, shape []int, more Array, atStart, isSole bool) Array {
	old, added := atomsOf[T](a), like[T](s, a, more)
	if added == nil {
		return nil
	}
	b := s.bufferAt(lastAtom(old))
	if b == nil || !b.hasRoom(b.size-cap(old), len(old), len(added), atStart, isSole) {
		return moved(s, b, shape, old, added, atStart)
	}

	start := b.size - cap(old)
	all := unsafe.Slice((*T)(unsafe.Add(unsafe.Pointer(&old[0]), -start*int(unsafe.Sizeof(old[0])))), b.size)
	at := start + len(old)
	if atStart {
		start -= len(added)
		at = start
	}
	z := array.Wrap(s.Space, shape, all[start:start+len(old)+len(added)]) // nothing can fail after this
	forgetDepths(s, all[at:at+len(added)])
	copy(all[at:], added)
	if atStart {
		b.from = at
	} else {
		b.to = at + len(added)
	}
	return z
}

// hasRoom reports whether n atoms may be written just before or just after an array in b.
func (b *buffer) hasRoom(start, length, n int, atStart, isSole bool) bool {
	if atStart {
		return n <= start && (isSole || start == b.from)
	}
	end := start + length
	return end+n <= b.size && (isSole || end == b.to)
}

// chainsForRoom is how many chains in a row show that an array will go on growing.
const chainsForRoom = 3

// moved is extend by a copy. was is the buffer of the old atoms, or nil.
func moved[T array.Atom](s *Space, was *buffer, shape []int, old, added []T, atStart bool) Array {
	first, second, side := old, added, 1
	if atStart {
		first, second, side = added, old, 0
	}
	n := len(old) + len(added)
	chains := *s.chainsAt(lastAtom(old)) + 1
	if was == nil && chains < chainsForRoom || len(added) >= len(old) {
		z := NewUnset[T](s, shape)
		copy(z.Atoms[copy(z.Atoms, first):], second)
		*s.chainsAt(lastAtom(z.Atoms)) = chains
		return z
	}

	b := new(buffer)
	if was != nil {
		b.grows = was.grows
	}
	b.grows[side] = true
	spare := s.affordable(n, len(old)/4+16, int(unsafe.Sizeof(old[0])))
	switch {
	case b.grows[0] && b.grows[1]:
		b.from = spare / 2
	case b.grows[0]:
		b.from = spare
	}
	b.size, b.to = n+spare, b.from+n
	all := tracked(s, Alloc[T](s, b.size))
	copy(all[b.from:], first)
	copy(all[b.from+len(first):], second)
	s.add(lastAtom(all), b)
	return array.Wrap(s.Space, shape, all[b.from:b.to])
}

// affordable returns how much of the wanted room may be taken beside n atoms of a size. Near the
// memory limit that is half of what is left, so that spare room is no cause of a limit error.
func (s *Space) affordable(n, wanted, size int) int {
	if fault.Catch(func() { s.Afford(n+2*wanted, size) }) == nil {
		return wanted
	}
	left := s.Room()/int64(size) - int64(n)
	return int(min(max(left/2, 0), int64(wanted)))
}
