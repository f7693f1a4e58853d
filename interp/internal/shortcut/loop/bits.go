package loop

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/store"
)

// truthTable holds the results of a verb for 0 and 1, by its left argument and its right.
type truthTable [2][2]uint8

// ones is eight bits that are each 1.
const ones = 0x0101010101010101

// bits is the kernel of t. It takes eight bits at a time, as a sum of products modulo 2.
func (t *truthTable) bits(z, x, y []uint8) bool {
	always := ones * uint64(t[0][0])
	ifLeft := ones * uint64(t[0][0]^t[1][0])
	ifRight := ones * uint64(t[0][0]^t[0][1])
	ifBoth := ones * uint64(t[0][0]^t[0][1]^t[1][0]^t[1][1])
	eight := func(z, x, y []uint8) {
		a, b := binary.LittleEndian.Uint64(x), binary.LittleEndian.Uint64(y)
		binary.LittleEndian.PutUint64(z, always^b&ifRight^a&(ifLeft^b&ifBoth))
	}
	i := 0
	for ; i+32 <= len(z); i += 32 {
		z, x, y := (*[32]uint8)(z[i:]), (*[32]uint8)(x[i:]), (*[32]uint8)(y[i:])
		eight(z[0:], x[0:], y[0:])
		eight(z[8:], x[8:], y[8:])
		eight(z[16:], x[16:], y[16:])
		eight(z[24:], x[24:], y[24:])
	}
	for ; i+8 <= len(z); i += 8 {
		eight(z[i:], x[i:], y[i:])
	}
	for ; i < len(z); i++ {
		z[i] = t[x[i]][y[i]]
	}
	return true
}

// foldShortRows inserts t among the bits of each row.
func (t *truthTable) foldShortRows(s *store.Space, shape []int, items int, y []uint8) array.Array {
	z := store.NewUnset[uint8](s, shape)
	results := t[0][0] | t[0][1]<<1 | t[1][0]<<2 | t[1][1]<<3
	s.Runs(z.Len(), items, func(from, to int) {
		for row := from; row < to; row++ {
			atoms := y[row*items:][:items]
			result := atoms[items-1]
			for i := items - 2; i >= 0; i-- {
				result = results >> ((2*atoms[i] + result) & 3) & 1
			}
			z.Atoms[row] = result
		}
	})
	return z
}

// FindBits is x E.y for a short x. Each bit of x in turn rules out the places where y has the other.
func FindBits(s *store.Space, x, y []uint8) array.Array {
	z := store.New[uint8](s, []int{len(y)})
	places := z.Atoms[:1+len(y)-len(x)]
	fillWith(places, 1)
	for k, wanted := range x {
		s.Tick()
		var keep truthTable
		keep[wanted][1] = 1
		keep.bits(places, y[k:], places)
	}
	return z
}

// scanParity is ~:\y for a list of bits, or =\y if flip is 1. It takes eight at a time.
func scanParity(z, y []uint8, flip uint8) {
	flips := uint64(flip) * 0x0100010001000100 // for every second bit
	var before uint64
	i := 0
	for ; i+8 <= len(z); i += 8 {
		sums := (binary.LittleEndian.Uint64(y[i:]) + before) * ones & ones
		binary.LittleEndian.PutUint64(z[i:], sums^flips)
		before = sums >> 56
	}
	for ; i < len(z); i++ {
		before ^= uint64(y[i])
		z[i] = uint8(before) ^ flip&uint8(i)
	}
}

// Ones sets z to the indices of the 1s of y. It has room for just so many.
func Ones(z []int, y []uint8) {
	found, i := 0, 0
	for ; i+64 <= len(y); i += 64 {
		for word := packWord((*[64]uint8)(y[i:])); word != 0; word &= word - 1 {
			z[found] = i + bits.TrailingZeros64(word)
			found++
		}
	}
	for ; i < len(y); i++ {
		if y[i] == 1 {
			z[found] = i
			found++
		}
	}
}

// packWord returns 64 bits as one word, with the first lowest.
func packWord(y *[64]uint8) (word uint64) {
	const gather = 0x0102040810204080 // by which eight bits are brought to the top byte
	for k := 0; k < 64; k += 8 {
		word |= binary.LittleEndian.Uint64(y[k:k+8]) * gather >> 56 << k
	}
	return word
}

// copyMarked sets z to marks#y.
func copyMarked[T array.Atom](z, y []T, marks []uint8) {
	found, i := 0, 0
	for ; i+64 <= len(y); i += 64 {
		atoms := (*[64]T)(y[i:])
		for word := packWord((*[64]uint8)(marks[i:])); word != 0; word &= word - 1 {
			z[found] = atoms[bits.TrailingZeros64(word)&63]
			found++
		}
	}
	for ; found < len(z); i++ { // with no branch to guess: an unwanted atom is overwritten
		z[found] = y[i]
		found += int(marks[i])
	}
}

// bitProduct is x u..v y for booleans, 64 at a time. It counts the 1s that v gives,
// and so serves for each u whose insertion depends only on that count. For others it returns nil.
func bitProduct(s *store.Space, u, v *Op, shape []int, inner int, x, y []uint8) array.Array {
	isCounting := u == plus || u.table != nil && u.table[0][1] == u.table[1][0] && u != dyads["+:"] && u != dyads["*:"]
	if !isCounting {
		return nil
	}
	words, width := (inner+63)/64, len(y)/inner
	rows := pack(s, x, len(x)/inner, inner, inner, 1)
	columns := pack(s, y, width, inner, 1, width)
	t00, t01, t10, t11 := -uint64(v.table[0][0]), -uint64(v.table[0][1]), -uint64(v.table[1][0]), -uint64(v.table[1][1])
	padding := int64(v.table[0][0]) * int64(64*words-inner)

	counts := store.NewUnset[int64](s, shape)
	s.Runs(len(x)/inner, width*words, func(from, to int) {
		forZero, forOne := make([]uint64, words), make([]uint64, words) // what v gives for this row with a 0, and with a 1
		for i := from; i < to; i++ {
			for w, a := range rows[i*words:][:words] {
				forZero[w], forOne[w] = a&t10|^a&t00, a&t11|^a&t01
			}
			for k := range width {
				count := 0
				for w, b := range columns[k*words:][:words] {
					count += bits.OnesCount64(b&forOne[w] | ^b&forZero[w])
				}
				counts.Atoms[i*width+k] = int64(count) - padding
			}
		}
	})
	if u == plus {
		return counts
	}
	return u.fromCounts(s, counts, inner)
}

// fromCounts gives op/ of lists of n booleans that have so many 1s. op is and, or, = or ~:.
func (op *Op) fromCounts(s *store.Space, counts *array.Of[int64], n int) array.Array {
	z := store.NewUnset[uint8](s, counts.Shape())
	forZeros, forOnes := op.table[0][0], op.table[1][1]
	for i, count := range counts.Atoms {
		switch zeros := int64(n) - count; {
		case forZeros == 1:
			z.Atoms[i] = bit(zeros%2 == 0)
		case forOnes == 0:
			z.Atoms[i] = bit(count%2 == 1)
		case op.table[0][1] == 1:
			z.Atoms[i] = bit(count > 0)
		default:
			z.Atoms[i] = bit(zeros == 0)
		}
	}
	return z
}

// pack returns some lists of bits, each in whole words. In atoms, the lists start so far apart, and so do their bits.
func pack(s *store.Space, atoms []uint8, lists, length, listStep, bitStep int) []uint64 {
	words := (length + 63) / 64
	z := store.Alloc[uint64](s, lists*words)
	s.Runs(lists, length, func(from, to int) {
		for i := from; i < to; i++ {
			for k := range length {
				z[i*words+k/64] |= uint64(atoms[i*listStep+k*bitStep]) << (k % 64)
			}
		}
	})
	return z
}

// countInColumns is +/ on the items of each cell. It adds eight bits at a time, into counts of one byte each.
func countInColumns(s *store.Space, l layout, y []uint8) array.Array {
	z, counts := store.New[int64](s, l.shape), store.Alloc[uint8](s, l.size)
	for at := 0; at < z.Len(); at += l.size {
		totals := z.Atoms[at:][:l.size]
		for items := range slices.Chunk(y[at*l.items:][:l.items*l.size], math.MaxUint8*l.size) {
			for item := range slices.Chunk(items, l.size) {
				s.Tick()
				addBytes(counts, item)
			}
			for k, n := range counts {
				totals[k] += int64(n)
			}
			clear(counts)
		}
	}
	return z
}

// addBytes adds y to z. No sum may overflow.
func addBytes(z, y []uint8) {
	i := 0
	for ; i+8 <= len(z); i += 8 {
		binary.LittleEndian.PutUint64(z[i:], binary.LittleEndian.Uint64(z[i:])+binary.LittleEndian.Uint64(y[i:]))
	}
	for ; i < len(z); i++ {
		z[i] += y[i]
	}
}
