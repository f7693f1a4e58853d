package array

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"
	"unsafe"
	"weak"

	"example.org/j90/interp/internal/fault"
)

// Space is where one interpreter makes its arrays. It holds them to its limits,
// and lets long work be interrupted.
//
// Memory is counted in a ledger of weak pointers, so whatever keeps an array
// alive (a name, a box, a half-finished verb) keeps it counted, once. Every
// large block is entered, and a fair sample of the small ones.
type Space struct {
	MaxMemory  int64
	MaxRank    int
	MaxNesting int
	Stop       *atomic.Bool // when set, Tick abandons the sentence

	// Roundings counts the exact whole numbers that lost digits on joining
	// real numbers in one array.
	Roundings int

	ledger []entry
	held   int64 // the sum of the ledger
	swept  int   // the length of the ledger after the last sweep
	credit int   // the bytes of small blocks to go before the next is entered
}

type entry struct {
	bytes int64
	alive func() bool
}

// sample is the size from which a block is large, and the mean number of bytes
// of small blocks for which one entry stands.
const sample = 16 << 10

// Tick abandons the sentence if it has been interrupted. Every loop that can
// run for long calls it.
func (s *Space) Tick() {
	if s.Stop.Load() {
		panic(fault.Interrupt{})
	}
}

// Afford raises a limit error unless there is room for n things of the given size.
func (s *Space) Afford(n, size int) {
	s.Tick()
	need := float64(n) * float64(size)
	if need+float64(s.held) <= float64(s.MaxMemory) {
		return
	}
	// What cannot be freed must leave some room to work in, or else every few
	// allocations would come back here and collect again.
	room := float64(s.MaxMemory - s.MaxMemory/16)
	if need <= room {
		runtime.GC()
		s.sweep()
	}
	if need+float64(s.held) > room {
		s.credit = sample // so that a small sentence can still run, and free some names
		panic(fault.Limit.Because("this needs %.4g bytes more, and memory is limited to %d", need, s.MaxMemory))
	}
}

// Room returns about how many more bytes may be taken. It may be less than Afford would find.
func (s *Space) Room() int64 { return s.MaxMemory - s.held }

// sweep strikes from the ledger the blocks that have been collected.
func (s *Space) sweep() {
	s.ledger = slices.DeleteFunc(s.ledger, func(e entry) bool { return !e.alive() })
	s.swept = len(s.ledger)
	s.held = 0
	for _, e := range s.ledger {
		s.held += e.bytes
	}
}

func enter[T any](s *Space, block *T, bytes int) {
	if len(s.ledger) > 2*s.swept+1024 {
		s.sweep()
	}
	pointer := weak.Make(block)
	s.ledger = append(s.ledger, entry{int64(bytes), func() bool { return pointer.Value() != nil }})
	s.held += int64(bytes)
}

// Count counts a block that has just been made against the memory limit.
func Count[T any](s *Space, block *T, bytes int) {
	s.credit -= bytes
	if s.credit >= 0 {
		return
	}
	weight := 0
	for s.credit < 0 {
		weight += sample
		s.credit += sample/2 + rand.IntN(sample) // at random, so as not to keep step with a loop
	}
	s.Afford(weight, 1)
	enter(s, block, weight)
}

// Alloc is make([]T, n) within the memory limit.
func Alloc[T any](s *Space, n int) []T {
	if n == 0 {
		return nil
	}
	var zero T
	size := int(unsafe.Sizeof(zero))
	if n < sample && n*size < sample {
		block := make([]T, n)
		Count(s, &block[0], n*size)
		return block
	}
	s.Afford(n, size)
	block := make([]T, n)
	enter(s, &block[0], n*size)
	return block
}

// Append is append(list, items...) within the memory limit.
func Append[T any](s *Space, list []T, items ...T) []T {
	if n := len(list) + len(items); n > cap(list) {
		larger := Alloc[T](s, max(n, 2*len(list), 8))
		list = append(larger[:0], list...)
	}
	return append(list, items...)
}

// Size is */shape. The lengths other than 0 must have a product that fits in an
// int, so that the size of any cell or frame does too.
func (s *Space) Size(shape []int) int {
	if len(shape) > s.MaxRank {
		panic(fault.Limit.Because("rank %d is over the limit of %d", len(shape), s.MaxRank))
	}
	size, bound := 1, 1.0
	for _, n := range shape {
		size *= n
		bound *= float64(max(n, 1))
	}
	if bound >= math.MaxInt/2 {
		panic(fault.Limit.Because("the lengths of this array are too large to count"))
	}
	return size
}

// Nest raises a limit error if something is nested too deeply.
func (s *Space) Nest(depth int, what string) {
	if depth > s.MaxNesting {
		panic(fault.Limit.Because("%s are nested beyond the limit of %d", what, s.MaxNesting))
	}
}
