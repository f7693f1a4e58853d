package loop

import (
	"math"
	"math/cmplx"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/store"
)

// longScan is how many items of a sum or a product are worked from the right, as
// the definition says. Each later one is found from the one before, which may round
// differently. See spec/rulings.md#rounding.
const longScan = 256

// Scan is op\ along one axis of y.
func (op *Op) Scan(s *store.Space, y array.Array, axis int) (z array.Array) {
	l := layout{y.Shape(), y.Shape()[axis], s.Size(y.Shape()[axis+1:])}
	extreme, sum := op == minimum || op == maximum, op == plus || op == minus
	if op.table != nil {
		y = s.Narrow(y)
	}
	if y.Rank() == 1 && y.Kind() <= array.Ints && op == plus {
		z = runningSum(s, store.As[int64](s, y))
	}
	switch kind := y.Kind(); {
	case z != nil || !kind.IsNumeric():
		return z
	case kind == array.Bits && op.table != nil:
		return scanCells(s, l, store.As[uint8](s, y), op.scanBits)
	case kind == array.Ints && extreme:
		return scanCells(s, l, store.As[int64](s, y), scanExtreme(op.ints, op == maximum))
	case kind == array.Reals && extreme:
		return scanCells(s, l, store.As[float64](s, y), scanExtreme(op.reals, op == maximum))
	case kind <= array.Ints && sum:
		z = scanCells(s, l, store.As[int64](s, y), scanRunning[int64](op, 1<<61, nil))
	case kind == array.Reals && (sum || op == times):
		z = scanCells(s, l, store.As[float64](s, y), scanRunning(op, number.ExactBelow/4, op.reals))
	case kind == array.Ints && (op == gcd || op == lcm):
		z = scanCells(s, l, store.As[int64](s, y), scanAssociative(op.ints))
	}
	if z == nil && (sum || op == times) {
		return op.scanNumbers(s, l, y)
	}
	return z
}

// runningSum is +\y for a list, or nil if a sum is so large that one from the right might overflow.
func runningSum(s *store.Space, y []int64) array.Array {
	z := store.NewUnset[int64](s, store.ListShape(len(y)))
	sums := z.Atoms[:len(y)]
	var total int64
	var spread uint64
	for i, n := range y {
		total += n
		sums[i] = total
		spread |= uint64(total + 1<<61)
	}
	if spread >= 1<<62 {
		return nil
	}
	return z
}

// A scanner sets z to the scan of one cell y, whose items have the given size. It
// reports false if package number might give something else.
type scanner[T any] func(s *store.Space, z, y []T, size int) bool

func scanCells[T simple](s *store.Space, l layout, y []T, scan scanner[T]) array.Array {
	z, n := store.New[T](s, l.shape), l.items*l.size
	if !s.Share(len(y)/n, n, func(from, to int) bool {
		for cell := from; cell < to; cell++ {
			copy(z.Atoms[cell*n:], y[cell*n:][:l.size])
			s.Tick()
			if !scan(s, z.Atoms[cell*n:][:n], y[cell*n:][:n], l.size) {
				return false
			}
		}
		return true
	}) {
		return nil
	}
	return z
}

// scanAssociative groups from the left, for a verb to which that makes no difference.
func scanAssociative[T simple](k kernel[T, T]) scanner[T] {
	return func(s *store.Space, z, y []T, size int) bool {
		for at := size; at < len(z); at += size {
			s.Tick()
			if !k(z[at:at+size], z[at-size:at], y[at:at+size]) {
				return false
			}
		}
		return true
	}
}

func scanExtreme[T simple](k kernel[T, T], highest bool) scanner[T] {
	return func(s *store.Space, z, y []T, size int) bool {
		if size > 1 {
			return scanAssociative(k)(s, z, y, size)
		}
		best := y[0]
		for i, n := range y {
			if (n > best) == highest {
				best = n
			}
			z[i] = best
			if i%(16*chunk) == 0 {
				s.Tick()
			}
		}
		return true
	}
}

// scanBits keeps, for each column, what the items so far would make of a 0 and of
// a 1 that came from their right.
func (op *Op) scanBits(s *store.Space, z, y []uint8, size int) bool {
	if size == 1 && (op == dyads["="] || op == dyads["~:"]) {
		scanParity(z, y, op.table[0][0])
		return true
	}
	var next [8]uint8 // those two bits, by what they were and the item
	for i := range next {
		made, row := uint8(i>>1), op.table[i&1]
		next[i] = made>>row[0]&1 | made>>row[1]&1<<1
	}
	for column := range size {
		i, made := column, uint8(0b10)
		for ; i < len(y) && made%3 != 0; i += size {
			z[i], made = made>>(y[i]&1)&1, next[(made<<1|y[i])&7]
		}
		s.Tick()
		isSettledAtOne := made == 0b11 && i < len(y)
		if isSettledAtOne && size == 1 {
			fillWith(z[i:], 1)
			break
		}
		for ; isSettledAtOne && i < len(y); i += size {
			z[i] = 1
		}
	}
	return true
}

// scanRunning keeps a running sum, alternating sum or product. While every result lies
// within the bound, and no product is tiny, the partial results from the right are in
// range too, and whole numbers come out the same. Given a kernel, it works the first
// items from the right.
func scanRunning[T int64 | float64](op *Op, bound T, k kernel[T, T]) scanner[T] {
	return func(s *store.Space, z, y []T, size int) bool {
		head := size
		if k != nil {
			head = min(len(z), longScan*size)
			copy(z, y[:head])
			for shift := size; shift < head; shift += size { // one more item joins every prefix
				s.Tick()
				if !k(z[shift:head], y[:head-shift], z[shift:head]) {
					return false
				}
			}
		}
		for from := 0; from < len(z); from += chunk {
			to := min(from+chunk, len(z))
			goOn(op, z[:to], y, max(from, head), size)
			for _, n := range z[from:to] {
				if !(-bound < n && n < bound) || op == times && float64(n*n) < 0x1p-800 {
					return false
				}
			}
			s.Tick()
		}
		return true
	}
}

// goOn finds each atom of a scan, from atom i on, from the one an item before it.
func goOn[T int64 | float64](op *Op, z, y []T, i, size int) {
	for total := z[min(i, len(z))-1]; op == plus && size == 1 && i < len(z); i++ {
		total += y[i]
		z[i] = total
	}
	for ; i < len(z); i++ {
		switch {
		case op == times:
			z[i] = z[i-size] * y[i]
		case op == minus && i/size%2 == 1:
			z[i] = z[i-size] - y[i]
		default:
			z[i] = z[i-size] + y[i]
		}
	}
}

// scanNumbers is Scan by package number, for sums and products.
func (op *Op) scanNumbers(s *store.Space, l layout, y array.Array) array.Array {
	columns := store.Alloc[column](s, l.size)
	return s.Numbers(l.shape, func(at int) num {
		c, i, atom := &columns[at%l.size], at/l.size%l.items, array.NumberAt(y, at)
		if i == 0 {
			*c = column{last: number.One}
		}
		known := op == times && c.multiply(atom) || op != times && c.add(i, atom, op == minus && i%2 == 1)
		if !known || i < longScan {
			c.last = op.FoldRun(s, y, at-i*l.size, i+1, l.size)
		}
		return c.last
	})
}

// column is what a scan keeps of the atoms so far in one column.
type column struct {
	last           num     // the result for them
	total          float64 // of their finite magnitudes
	log, low, high float64 // of their product, and its extremes; for a sum, high is its largest magnitude
	negative, zero bool    // whether that product is
	wild           bool    // whether last is beyond the range of floating point, or near its edge
}

// add finds the next sum from the last, unless the order of adding could decide
// whether that overflows, or whether it is exact.
func (c *column) add(i int, atom num, subtract bool) (known bool) {
	z := atom.Complex()
	for _, part := range [2]float64{real(z), imag(z)} {
		if !math.IsInf(part, 0) {
			c.total += math.Abs(part)
		}
	}
	before := cmplx.Abs(c.last.Complex())
	c.high = max(c.high, before)
	if i < longScan || c.total > math.MaxFloat64/2 {
		return false
	} else if subtract {
		c.last = number.Minus(c.last, atom)
	} else {
		c.last = number.Plus(c.last, atom)
	}
	after := cmplx.Abs(c.last.Complex())
	_, exact := c.last.Exact()
	return max(c.high, after) < 1<<62 || !exact && (before < 1<<63 || after >= 1<<63)
}

// multiply finds the next product from the last, unless the order of multiplying
// could decide whether that overflows or underflows. The logarithms tell how large
// and how small the partial products from the right become.
func (c *column) multiply(atom num) (known bool) {
	if atom == number.Zero { // from here on, only the later factors can fail to have a product
		*c = column{last: number.Zero, zero: true}
		return true
	}
	wasWild := c.wild
	c.log += math.Log2(cmplx.Abs(atom.Complex()))
	c.low, c.high, c.negative = min(c.low, c.log), max(c.high, c.log), c.negative != (real(atom.Complex()) < 0)
	if !atom.IsReal() {
		c.total++
	}
	up, down := c.log-c.low, c.high-c.log
	c.wild = !(up < 1000 && down < 1000)
	switch {
	case c.zero && (c.total == 0 || !c.wild), down > 1100 && up < 1000:
		c.last = number.Zero
	case !c.wild && !wasWild:
		c.last = number.Times(c.last, atom)
	case up > 1100 && down < 1000 && c.total == 0:
		c.last = number.Real(math.Inf(1 - 2*int(bit(c.negative))))
	default:
		return false
	}
	return true
}
