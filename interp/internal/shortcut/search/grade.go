package search

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/shortcut/store"
)

// Grade is /:y or \:y for the cells that begin at an axis of y, or nil if its
// atoms have no order.
func Grade(s *store.Space, y array.Array, axis int, down bool) array.Array {
	keys := keysOf(s, y)
	if keys == nil {
		return nil
	}
	z, items := store.New[int64](s, slices.Clone(y.Shape()[:axis+1])), y.Shape()[axis]
	g := newGrader(s, keys, items, y.Len()/z.Len(), down)
	spare := store.Alloc[int64](s, z.Len()*min(items/fewItems, 1))
	s.Runs(z.Len()/items, 4*items, func(from, to int) {
		for at := from * items; at < to*items; at += items {
			g.grade(z.Atoms[at:at+items], spare[min(at, len(spare)):], keys[at*g.width:])
		}
	})
	return z
}

// Sort is y/:y or y\:y by counting, or nil unless the atoms lie in a small range.
func Sort[T int64 | rune](s *store.Space, y []T, down bool) array.Array {
	low, high := extremes(s, y)
	if uint64(high-low) >= uint64(2*len(y)) {
		return nil
	}
	counts, z := store.Alloc[int](s, int(high-low)+1), store.Alloc[T](s, len(y))[:0]
	for _, atom := range y {
		s.Tick()
		counts[int64(atom)-low]++
	}
	for k, n := range counts {
		for range n {
			s.Tick()
			z = append(z, T(low+int64(k)))
		}
	}
	if down {
		slices.Reverse(z)
	}
	return store.List(s, z)
}

// keysOf returns whole numbers that are in the same order as the atoms of y, or nil.
func keysOf(s *store.Space, y array.Array) []int64 {
	if y.Kind() <= array.Ints || y.Kind() == array.Boxes {
		return store.As[int64](s, y)
	}
	keys := store.Alloc[int64](s, y.Len())
	s.Runs(len(keys), 1, func(from, to int) {
		text, _ := y.(*array.Of[rune])
		reals, _ := y.(*array.Of[float64])
		for i := from; i < to; i++ {
			switch {
			case text != nil:
				keys[i] = int64(text.Atoms[i])
			case reals != nil:
				keys[i] = realKey(reals.Atoms[i])
			default:
				keys[i] = realKey(array.NumberAt(y, i).Real())
			}
		}
	})
	return keys
}

func realKey(f float64) int64 {
	if f < 0 {
		return -int64(math.Float64bits(-f))
	}
	return int64(math.Float64bits(math.Abs(f)))
}

// fewItems is the number below which comparing beats counting.
const fewItems = 128

// grader sorts words that each hold the leading bits of an item, and then its index.
// It goes back to the items themselves only where those bits are the same.
type grader struct {
	s            *store.Space
	width        int   // of an item
	origin, sign int64 // what makes the keys count up from 0
	keyBits      int   // that a key then needs
	columns, cut int   // the atoms of an item that a word holds, and the bits that it lacks of them
	indexBits    int
}

func newGrader(s *store.Space, keys []int64, items, width int, down bool) grader {
	low, high := extremes(s, keys)
	g := grader{s: s, width: width, origin: low, sign: 1, keyBits: max(bits.Len64(uint64(high-low)), 1), indexBits: bits.Len(uint(items))}
	if down {
		g.origin, g.sign = high, -1
	}
	room := min(63-g.indexBits, 33)
	g.columns = min(max(room/g.keyBits, 1), width)
	g.cut = max(g.keyBits-room, 0)
	return g
}

func extremes[T int64 | rune](s *store.Space, keys []T) (low, high int64) {
	low, high = math.MaxInt64, math.MinInt64
	for run := range slices.Chunk(keys, 1<<14) {
		s.Tick()
		for _, key := range run {
			low, high = min(low, int64(key)), max(high, int64(key))
		}
	}
	return low, high
}

// grade sets z to the grade of the first items of keys.
func (g grader) grade(z, spare, keys []int64) {
	for i := range z {
		var word uint64
		for _, key := range keys[i*g.width:][:g.columns] {
			word = word<<g.keyBits | uint64((key-g.origin)*g.sign)
		}
		z[i] = int64(word>>g.cut)<<g.indexBits | int64(i)
		if i%1024 == 0 {
			g.s.Tick()
		}
	}
	if len(z) < fewItems {
		slices.Sort(z)
	} else {
		radixSort(g.s, z, spare[:len(z)], g.indexBits, g.columns*g.keyBits-g.cut)
	}
	mask, whole := int64(1)<<g.indexBits-1, g.cut == 0 && g.columns == g.width
	compare := func(a, b int64) int {
		g.s.Tick()
		return cmp.Or(int(g.sign)*slices.Compare(keys[int(a)*g.width:][:g.width], keys[int(b)*g.width:][:g.width]), cmp.Compare(a, b))
	}
	for start := 0; start < len(z); {
		end, leading := start, z[start]&^mask
		for ; end < len(z) && z[end]&^mask == leading; end++ {
			z[end] &= mask
			if end%1024 == 0 {
				g.s.Tick()
			}
		}
		if !whole && end-start > 1 {
			slices.SortFunc(z[start:end], compare)
		}
		start = end
	}
}

// radixSort sorts words, stably, by so many bits from a shift up: one digit at a
// time, from the least.
func radixSort(s *store.Space, words, spare []int64, shift, length int) {
	passes := (length + 10) / 11
	width := (length + passes - 1) / passes
	from, to, starts, mask := words, spare, make([]int, 1<<width), int64(1)<<width-1
	for range passes {
		clear(starts)
		for run := range slices.Chunk(from, 1<<14) {
			s.Tick()
			for _, word := range run {
				starts[word>>(shift&63)&mask]++
			}
		}
		start := 0
		for digit, count := range starts {
			starts[digit], start = start, start+count
		}
		for run := range slices.Chunk(from, 1<<14) {
			s.Tick()
			for _, word := range run {
				next := &starts[word>>(shift&63)&mask]
				to[*next] = word
				*next++
			}
		}
		from, to, shift = to, from, shift+width
	}
	if passes%2 == 1 {
		s.Runs(len(words), 1, func(first, last int) { copy(words[first:last], from[first:last]) })
	}
}
