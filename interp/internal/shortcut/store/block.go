package store

import (
	"math/bits"
	"slices"
	"unsafe"

	"example.org/j90/interp/internal/array"
)

// Block is the memory of an array that the fast side made, and of its views. It counts the
// registers of package hot that hold one of those. While no other code has seen any of them,
// the one holder may write over it, and when there is no holder it may serve a new array.
//
// An array has no Block unless Made gives it one. So by default nothing is ever written over.
type Block struct {
	start, end uintptr
	holders    int
	isLost     bool     // whether other code has been given an array in it
	words      []uint64 // its memory, if that may be used again
}

// Hold notes that one more register holds an array in b.
func (b *Block) Hold() { b.holders++ }

// Lose notes that other code has been given an array in b, and may keep it for ever.
func (b *Block) Lose() { b.isLost = true }

// HasOnly reports whether nothing but so many registers can see b.
func (b *Block) HasOnly(holders int) bool { return b != nil && !b.isLost && b.holders == holders }

// Contains reports whether the atoms of a lie in b.
func (b *Block) Contains(a Array) bool {
	if b == nil || a.Len() == 0 {
		return false
	}
	address := kinds[a.Kind()].address(a)
	return b.start <= address && address < b.end
}

func (typed[T]) address(a Array) uintptr {
	start, _ := span(atomsOf[T](a))
	return start
}

// span returns the addresses between which some atoms lie.
func span[T array.Atom](atoms []T) (start, end uintptr) {
	var atom T
	start = uintptr(unsafe.Pointer(unsafe.SliceData(atoms)))
	return start, start + uintptr(len(atoms))*unsafe.Sizeof(atom)
}

// Release notes that a register has let go of its array in b.
func (s *Space) Release(b *Block) {
	b.holders--
	if b.HasOnly(0) {
		s.recycle(b)
	}
}

// blocks holds the blocks of a Space that no register has.
type blocks struct {
	isTracking bool
	made       []*Block        // the last few since Track
	free       [sizes][]*Block // by their size
	freeBytes  int64
}

// Track starts to note the memory that shortcuts take. Until Made is called, only a verb
// that keeps no array may run.
func (s *Space) Track() {
	s.isTracking = true
	s.made = s.made[:0]
}

// Made ends what Track began, given the verb's result. It returns the new block in which z lies,
// or nil, and frees the others. But if the verb may have put them in boxes, it lets them all go.
func (s *Space) Made(z Array, mayHaveBoxed bool) (own *Block) {
	for _, b := range s.made {
		switch {
		case mayHaveBoxed:
		case b.Contains(z):
			own = b
		default:
			s.recycle(b)
		}
	}
	clear(s.made)
	s.made = s.made[:0]
	s.isTracking = false
	return own
}

// smallestBlock is the fewest bytes that are worth tracking.
const smallestBlock = 128

// Unset returns room for n atoms, which may hold anything.
func Unset[T array.Atom](s *Space, n int) []T { return take[T](s, n, false) }

// take returns room for n atoms, which comes from a free block if there is one of its size.
func take[T array.Atom](s *Space, n int, isCleared bool) []T {
	var atom T
	size := int64(unsafe.Sizeof(atom))
	bytes := int64(min(n, 1<<30)) * size
	if !s.isTracking || bytes < smallestBlock {
		return Alloc[T](s, n)
	}
	if bytes > s.mostFree()/4 || array.KindOf[T]() == array.Boxes { // which the collector must know for pointers
		return tracked(s, Alloc[T](s, n))
	}
	b, wasUsed := s.blockOf(int(bytes+7) / 8)
	s.note(b)
	atoms := unsafe.Slice((*T)(unsafe.Pointer(&b.words[0])), n)
	if wasUsed && isCleared {
		clear(atoms)
	}
	return atoms
}

// tracked notes new atoms as a block that is not to be used again.
func tracked[T array.Atom](s *Space, atoms []T) []T {
	if s.isTracking {
		start, end := span(atoms)
		s.note(&Block{start: start, end: end})
	}
	return atoms
}

func (s *Space) note(b *Block) {
	const most = 8
	if len(s.made) == most {
		s.made = slices.Delete(s.made, 0, 1)
	}
	s.made = append(s.made, b)
}

// sizes is how many sizes a block may have. There are eight to each doubling.
const sizes = 8 * 24

// sizeOf returns the least size that holds so many words, which must be at least 16, and the words that it does hold.
func sizeOf(words int) (size, rounded int) {
	shift := bits.Len(uint(words-1)) - 4
	steps := (words-1)>>shift + 1 // from 9 to 16
	return 8*shift + steps - 9, steps << shift
}

// blockOf returns a block of at least so many words.
func (s *Space) blockOf(words int) (b *Block, wasUsed bool) {
	size, words := sizeOf(words)
	if free := s.free[size]; len(free) > 0 {
		last := len(free) - 1
		b = free[last]
		free[last] = nil
		s.free[size] = free[:last]
		s.freeBytes -= 8 * int64(words)
		return b, true
	}
	b = &Block{words: Alloc[uint64](s, words)}
	b.start = uintptr(unsafe.Pointer(&b.words[0]))
	b.end = b.start + 8*uintptr(words)
	return b, false
}

// mostFree bounds the bytes of free blocks, which count against the memory limit.
func (s *Space) mostFree() int64 { return min(s.MaxMemory/64, 32<<20) }

func (s *Space) recycle(b *Block) {
	if b.words == nil {
		return
	}
	bytes := 8 * int64(len(b.words))
	if s.freeBytes+bytes > s.mostFree() {
		clear(s.free[:])
		s.freeBytes = 0
	}
	size, _ := sizeOf(len(b.words))
	s.free[size] = append(s.free[size], b)
	s.freeBytes += bytes
}
