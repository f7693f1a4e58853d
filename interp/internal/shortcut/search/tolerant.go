package search

import (
	"math"
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/store"
)

// Tolerant hashing puts each number in a bucket much wider than the tolerance.
// A number near the edge of its bucket may equal one in the next, so it offers a
// second hash. The hash of a box is a sum over its atoms, and each atom near an
// edge offers a change to that sum.

func tolerantly(s *store.Space, tolerance number.Tolerance, z []int64, x, y array.Array) {
	h := hasher{Space: s, margin: 1 << 9, exact: HoldsExact(tolerance, x) && HoldsExact(tolerance, y)}
	if max(x.Kind(), y.Kind()) > array.Reals {
		h.margin, h.complex = 1<<11, true
	}
	t, hashes := newTable(s, x.Len()), store.Alloc[uint64](s, x.Len())
	// find returns the slot of the first entry that equals atom k of a, or a free one.
	find := func(tolerance number.Tolerance, hash uint64, a array.Array, k int) *int32 {
		slot := t.start(hash)
		for ; t[slot] != 0; slot = t.next(slot) {
			if i := int(t[slot] - 1); hashes[i] == hash && s.Equal(tolerance, x, i, a, k, 1) {
				break
			}
		}
		return &t[slot]
	}
	for i := range hashes {
		hashes[i] = h.hash(x, i)
		if entry := find(0, hashes[i], x, i); *entry == 0 {
			*entry = int32(i + 1)
		}
	}
	s.Runs(len(z), 16, func(from, to int) {
		h := h
		h.changes = nil
		for k := from; k < to; k++ {
			hash := h.hash(y, k)
			if len(h.changes) > mostChanges {
				z[k] = scan(s, tolerance, x, 0, x.Len(), y, k)
				continue
			}
			z[k] = int64(x.Len())
			for subset := range 1 << len(h.changes) {
				probe := hash
				for c, change := range h.changes {
					probe += change * uint64(subset>>c&1)
				}
				if entry := *find(tolerance, probe, y, k); entry != 0 {
					z[k] = min(z[k], int64(entry-1))
				}
			}
		}
	})
}

// HoldsExact reports whether a is boxes, all of characters or of small whole numbers.
func HoldsExact(t number.Tolerance, a array.Array) bool {
	return a.Kind() == array.Boxes && !slices.ContainsFunc(array.Atoms[array.Box](a), func(b array.Box) bool {
		return b.Open().Kind() != array.Chars && (b.Open().Kind() > array.Ints || !isExact(t, b.Open()))
	})
}

const (
	mostChanges = 10   // beyond this, trying every subset is slower than a scan
	mostBoxes   = 4096 // those after so many add nothing to a hash
)

type hasher struct {
	*store.Space
	margin  uint64 // how many units in the last place equal numbers may be apart
	complex bool   // whether there may be complex numbers
	exact   bool   // whether numbers are equal only if they are the same
	boxes   int    // met in the atom in hand
	changes []uint64
}

func (h *hasher) hash(a array.Array, i int) uint64 {
	h.changes, h.boxes = h.changes[:0], 0
	return h.atom(a, i, 0, bits.Len64(h.margin)+1)
}

// atom hashes atom i of a. The seed stands for its place, and a bucket is 1<<width wide.
func (h *hasher) atom(a array.Array, i int, seed uint64, width int) (sum uint64) {
	h.Tick()
	switch a.Kind() {
	case array.Chars:
		return mix(^seed + uint64(array.Atoms[rune](a)[i]))
	case array.Boxes:
		h.boxes++
		contents := array.Atoms[array.Box](a)[i].Open()
		for _, n := range contents.Shape() {
			seed = mix(seed + uint64(n))
		}
		if text, ok := contents.(*array.Of[rune]); ok {
			for _, r := range text.Atoms {
				seed = seed*0x100000001b3 + uint64(r)
			}
			return mix(seed)
		} else if h.exact {
			for k := range contents.Len() {
				whole, _ := array.NumberAt(contents, k).Exact()
				seed = seed*0x100000001b3 + uint64(whole)
			}
			return mix(seed)
		}
		// The more atoms there are, the rarer must it be for each to lie near an edge.
		width = min(width+bits.Len(uint(contents.Len())), 44)
		for k := 0; k < contents.Len() && h.boxes < mostBoxes; k++ {
			sum += h.atom(contents, k, mix(seed+uint64(k)+1), width)
		}
		return sum + mix(seed)
	}
	z := array.NumberAt(a, i).Complex()
	size := real(z)
	if h.complex { // a positive measure that moves by no more than 3 tolerances when z moves by 1
		length := math.Abs(real(z) / 8)
		if imag(z) != 0 {
			length = math.Hypot(length, imag(z)/8)
		}
		size = 3*length + real(z)/8 + 0.618*imag(z)/8
	}
	if math.IsNaN(size) {
		size = math.Inf(1)
	}
	key := math.Float64bits(size) + 1<<width/3 // so that round numbers are far from an edge
	sum = mix(seed + key>>width)
	for _, neighbour := range [2]uint64{key - h.margin, key + h.margin} {
		if neighbour>>width != key>>width && len(h.changes) <= mostChanges {
			h.changes = append(h.changes, mix(seed+neighbour>>width)-sum)
		}
	}
	return sum
}

// amongReals looks up reals by buckets, as tolerantly does any atoms. It gives up
// if many numbers that differ share a bucket.
func amongReals(s *store.Space, tolerance number.Tolerance, z []int64, x, y []float64) bool {
	const margin, width, crowd = 1 << 9, 14, 64
	bucket := func(f float64, shift int64) uint64 { return uint64(realKey(f)+shift+1<<width/3) >> width }
	t := newTable(s, len(x))
	for i, f := range x {
		s.Tick()
		slot := t.start(mix(bucket(f, 0)))
		for steps := 0; t[slot] != 0 && x[t[slot]-1] != f; slot = t.next(slot) {
			steps++
			if steps > crowd {
				return false
			}
		}
		if t[slot] == 0 {
			t[slot] = int32(i + 1)
		}
	}
	first := func(bucket uint64, f float64) int64 {
		for slot := t.start(mix(bucket)); t[slot] != 0; slot = t.next(slot) {
			if i := t[slot] - 1; x[i] == f || math.Abs(x[i]-f) <= 0x1p-42*math.Abs(f) && tolerance.Equal(number.Real(x[i]), number.Real(f)) {
				return int64(i)
			}
		}
		return int64(len(x))
	}
	s.Runs(len(y), 4, func(from, to int) {
		for k := from; k < to; k++ {
			below, above := bucket(y[k], -margin), bucket(y[k], margin)
			z[k] = first(below, y[k])
			if above != below {
				z[k] = min(z[k], first(above, y[k]))
			}
		}
	})
	return true
}

// firstRealRows is firstRows for reals, by their buckets. It gives up if two rows that differ are nearly equal.
func firstRealRows(s *store.Space, y []float64, rows int) array.Array {
	rounded := buckets(s, y)
	if rounded == nil || rows >= math.MaxInt32 {
		return nil
	}
	firsts, size := firstRows(s, rounded, rows), len(y)/rows
	for i, first := range store.As[int64](s, firsts) {
		if !slices.Equal(y[i*size:][:size], y[int(first)*size:][:size]) {
			return nil
		}
	}
	return firsts
}

// buckets returns the bucket of each real, or nil if two that may be equal lie on either side of an edge.
func buckets(s *store.Space, y []float64) []int64 {
	const margin, width = 1 << 10, 20
	z := store.Unset[int64](s, len(y))
	nearEdge := map[int64]int64{} // the bucket of the reals that lie near each edge
	for i, f := range y {
		s.Tick()
		key := realKey(f) + 1<<width/3
		z[i] = key >> width
		edge := (key + margin) >> width
		if edge == (key-margin)>>width {
			continue
		}
		if bucket, isSeen := nearEdge[edge]; isSeen && bucket != z[i] {
			return nil
		}
		nearEdge[edge] = z[i]
	}
	return z
}

// sweep looks up the atoms of y in ascending order. Those of x that equal one lie
// together in x's own order, in a window that only moves up. So it takes no longer
// when each number equals hundreds of others.
func sweep(s *store.Space, t number.Tolerance, z []int64, x, y []float64) {
	ascending := func(reals []float64) []int64 { return store.As[int64](s, Grade(s, store.List(s, reals), 0, false)) }
	ahead := ascending(x)
	window := ahead[:0] // but for any index that has a smaller one after it
	for _, k := range ascending(y) {
		s.Tick()
		equal := func(i int64) bool { return t.Equal(number.Real(x[i]), number.Real(y[k])) }
		for ; len(ahead) > 0 && (x[ahead[0]] <= y[k] || equal(ahead[0])); ahead = ahead[1:] {
			for len(window) > 0 && window[len(window)-1] > ahead[0] {
				window = window[:len(window)-1]
			}
			window = append(window, ahead[0])
		}
		for len(window) > 0 && !equal(window[0]) {
			window = window[1:]
		}
		z[k] = int64(len(x))
		if len(window) > 0 {
			z[k] = window[0]
		}
	}
}
