package array

import "unsafe"

// Buffer is the memory of an array that has been chained or merged, and of its views.
// It lets a loop grow or change an array for the cost of what is added. Only the
// interpreter that made it may use it.
type Buffer struct {
	// Holder is the one array in it that a name has. IsShared is set for good once
	// anything else may keep one: another name, a box, a verb or the host.
	Holder   Array
	IsShared bool

	space    *Space
	from, to int     // no array has atoms outside these
	grown    [2]bool // whether it has been chained onto at the start, and at the end
}

type buffer[T Atom] struct {
	Buffer
	all []T
}

func (a *Of[T]) ownBuffer(s *Space) *Buffer {
	if a.buffer == nil || a.buffer.space != s {
		return nil
	}
	return &a.buffer.Buffer
}

// BufferOf returns the buffer of a, or nil if it has none of this interpreter's.
func (s *Space) BufferOf(a Array) *Buffer { return a.ownBuffer(s) }

// Keep notes that something other than a name is to keep a.
func (s *Space) Keep(a Array) {
	if b := a.ownBuffer(s); b != nil {
		b.IsShared = true
	}
}

// Extend implements Array. It writes into spare room where it can, and otherwise makes
// room for a quarter more if a was itself made by chaining.
func (a *Of[T]) Extend(s *Space, shape []int, more Array, atStart, isSole bool) Array {
	added := a.like(s, more)
	if added == nil {
		return nil
	}
	var b *buffer[T]
	n, from, hasRoom := len(added), 0, false
	if a.ownBuffer(s) != nil {
		b, from = a.buffer, cap(a.buffer.all)-cap(a.Atoms)
		to := from + a.Len()
		hasRoom = atStart && (isSole || from == b.from) && n <= from || !atStart && (isSole || to == b.to) && to+n <= len(b.all)
	}
	if !hasRoom {
		b, from = a.moved(s, b, n, atStart)
	}
	at := from + a.Len()
	if atStart {
		at, from = from-n, from-n
	}
	z := wrap(s, shape, b.all[from:from+a.Len()+n]) // nothing can fail after this
	copy(b.all[at:], added)
	if z.buffer = b; atStart {
		b.from = at
	} else {
		b.to = at + n
	}
	return z
}

// moved copies a to a new buffer with room for n more atoms at one end, and returns its place there.
func (a *Of[T]) moved(s *Space, old *buffer[T], n int, atStart bool) (b *buffer[T], from int) {
	b = &buffer[T]{Buffer: Buffer{space: s}}
	room, end := [2]int{}, 1
	if atStart {
		end = 0
	}
	b.grown[end], room[end] = true, n
	bytes := int64(a.Len()+n) * int64(unsafe.Sizeof(a.Atoms[0]))
	if old != nil && n < a.Len() && s.held+2*bytes < s.MaxMemory/2 { // so that spare room is no cause of a limit error
		b.grown[1-end] = old.grown[1-end]
		for side, isGrown := range b.grown {
			if isGrown {
				room[side] += a.Len()/4 + 16
			}
		}
	}
	b.all, b.from, b.to = Alloc[T](s, room[0]+a.Len()+room[1]), room[0], room[0]+a.Len()
	copy(b.all[b.from:], a.Atoms)
	return b, b.from
}

// Amend implements Array.
func (a *Of[T]) Amend(s *Space, places []int, size int, x Array, inPlace bool) Array {
	atoms, z, next := a.like(s, x), a, 0
	if atoms == nil {
		return nil
	} else if !inPlace {
		z = wrap(s, a.shape, allocate(s, a.Len(), func() []T { return append([]T(nil), a.Atoms...) }))
		if a.Rank() > 0 { // nobody keeps track of who can see an atom
			z.buffer = &buffer[T]{Buffer{space: s, to: a.Len()}, z.Atoms}
		}
	}
	for _, place := range places {
		if !inPlace { // or else it must be done whole
			s.Tick()
		}
		for i := place * size; i < (place+1)*size; i++ {
			if z.Atoms[i], next = atoms[next], next+1; next == len(atoms) {
				next = 0
			}
		}
	}
	return z
}

// like returns the atoms of x stored as those of a are, or nil if that would change them.
func (a *Of[T]) like(s *Space, x Array) []T {
	if same, ok := s.detached(x).(*Of[T]); ok {
		return same.Atoms
	} else if !a.kind.IsNumeric() || !x.Kind().IsNumeric() || narrowest(x) > a.kind {
		return nil
	}
	z, before := New[T](s, x.Shape()), s.Roundings
	if z.put(s, 0, x); s.Roundings != before {
		s.Roundings = before
		return nil
	}
	return z.Atoms
}

// detached returns a, or a copy if it would keep alive the many other pieces of a large array.
func (s *Space) detached(a Array) Array {
	boxes, ok := a.(*Of[Box])
	if !ok || len(boxes.Atoms) == 0 || boxes.Atoms[0].contents == nil || boxes.Atoms[0].contents.fellows() <= 8*boxes.Len() {
		return a
	}
	return s.Boxed(a.Shape(), func(i int) Array { return boxes.Atoms[i].Open() })
}

func (a *Of[T]) fellows() int { return int(a.pieces) }
