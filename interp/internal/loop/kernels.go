package loop

import (
	"encoding/binary"
	"math"
	"math/bits"

	"example.org/j90/interp/internal/number"
)

// Each kernel first cuts x and y to the length of z, which spares a check on each atom.

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

// truth returns the kernel of a truth table. It takes eight bits at a time.
func truth(table [2][2]uint8) kernel[uint8, uint8] {
	const ones = 0x0101010101010101
	t00, t01, t10, t11 := ones*uint64(table[0][0]), ones*uint64(table[0][1]), ones*uint64(table[1][0]), ones*uint64(table[1][1])
	return func(z, x, y []uint8) bool {
		i := 0
		for ; i+8 <= len(z); i += 8 {
			a, b := binary.LittleEndian.Uint64(x[i:i+8]), binary.LittleEndian.Uint64(y[i:i+8])
			binary.LittleEndian.PutUint64(z[i:i+8], a&(b&t11|^b&t10)|^a&(b&t01|^b&t00))
		}
		for ; i < len(z); i++ {
			z[i] = table[x[i]][y[i]]
		}
		return true
	}
}

func addInts(z, x, y []int64) bool {
	x, y = x[:len(z)], y[:len(z)]
	var overflow int64
	for i := range z {
		sum := x[i] + y[i]
		overflow |= (x[i] ^ sum) & (y[i] ^ sum)
		z[i] = sum
	}
	return overflow >= 0
}

func subtractInts(z, x, y []int64) bool {
	x, y = x[:len(z)], y[:len(z)]
	var overflow int64
	for i := range z {
		difference := x[i] - y[i]
		overflow |= (x[i] ^ y[i]) & (x[i] ^ difference)
		z[i] = difference
	}
	return overflow >= 0
}

func multiplyInts(z, x, y []int64) (ok bool) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		if a, b := x[i], y[i]; uint64(a+1<<31)|uint64(b+1<<31) < 1<<32 {
			z[i] = a * b
		} else if z[i], ok = number.MultiplyExactly(a, b); !ok {
			return false
		}
	}
	return true
}

func residueInts(z, x, y []int64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		if a, b := x[i], y[i]; uint64(a-1)|uint64(b) < math.MaxUint32 {
			z[i] = int64(uint32(b) % uint32(a))
		} else {
			z[i] = number.WholeResidue(a, b)
		}
	}
	return true
}

// divisor is x+.y by halving and subtracting. It is negative if that is beyond 63 bits.
func divisor(x, y int64) int64 {
	a, b := uint64(max(x, -x)), uint64(max(y, -y))
	if a == 0 || b == 0 {
		return int64(a | b)
	}
	twos := bits.TrailingZeros64(a | b)
	a, b = min(a, b), max(a, b)
	for a, b = a>>bits.TrailingZeros64(a), b%a; b != 0; a, b = min(a, b), max(a, b)-min(a, b) {
		b >>= bits.TrailingZeros64(b)
	}
	return int64(a << twos)
}

func gcdInts(z, x, y []int64) bool {
	for i := range z {
		if z[i] = divisor(x[i], y[i]); z[i] < 0 {
			return false
		}
	}
	return true
}

func lcmInts(z, x, y []int64) (ok bool) {
	for i := range z {
		d := divisor(x[i], y[i])
		if z[i], ok = number.MultiplyExactly(x[i], y[i]/max(d, 1)); !ok || d < 0 {
			return false
		}
	}
	return true
}

func powerInts(z, x, y []int64) (ok bool) {
	for i := range z {
		if y[i] < 0 {
			return false
		}
		product := int64(1)
		for b := bits.Len64(uint64(y[i])) - 1; b >= 0; b-- {
			if product, ok = number.MultiplyExactly(product, product); ok && y[i]>>b&1 == 1 {
				product, ok = number.MultiplyExactly(product, x[i])
			}
			if !ok {
				return false
			}
		}
		z[i] = product
	}
	return true
}

// unsure reports whether z, the floating-point result for x and y, may not be what
// package number gives: it is NaN, or whole arguments would give it exactly.
func unsure(z, x, y float64) bool { return !(math.Abs(z) < number.ExactBelow) && doubt(z, x, y) }

func doubt(z, x, y float64) bool {
	return z != z || math.Abs(z) <= 1<<63 && max(math.Abs(x), math.Abs(y)) < number.ExactBelow && x == math.Trunc(x) && y == math.Trunc(y)
}

func addReals(z, x, y []float64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, b := range y {
		if z[i] = x[i] + b; unsure(z[i], x[i], b) {
			return false
		}
	}
	return true
}

func subtractReals(z, x, y []float64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, b := range y {
		if z[i] = x[i] - b; unsure(z[i], x[i], b) {
			return false
		}
	}
	return true
}

func multiplyReals(z, x, y []float64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, b := range y {
		if z[i] = x[i] * b; unsure(z[i], x[i], b) {
			return false
		}
	}
	return true
}

func divideReals(z, x, y []float64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, b := range y {
		if b != 0 {
			z[i] = x[i] / b
		} else if z[i] = 0; x[i] != 0 {
			z[i] = math.Copysign(math.Inf(1), x[i])
		}
		if z[i] != z[i] {
			return false
		}
	}
	return true
}

// plain reports whether z is finite, and too small for whole parts to have been rounded.
func plain(z complex128) bool { return math.Abs(real(z))+math.Abs(imag(z)) < number.ExactBelow }

func addComplexes(z, x, y []complex128) bool {
	for i := range z {
		if z[i] = x[i] + y[i]; !plain(z[i]) {
			return false
		}
	}
	return true
}

func subtractComplexes(z, x, y []complex128) bool {
	for i := range z {
		if z[i] = x[i] - y[i]; !plain(z[i]) {
			return false
		}
	}
	return true
}

// The conversions forbid fused multiply-adds.
func multiplyComplexes(z, x, y []complex128) bool {
	for i := range z {
		a, b, c, d := real(x[i]), imag(x[i]), real(y[i]), imag(y[i])
		if z[i] = complex(float64(a*c)-float64(b*d), float64(a*d)+float64(b*c)); !plain(z[i]) {
			return false
		}
	}
	return true
}

func least[T simple](z, x, y []T) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i] = min(x[i], y[i])
	}
	return true
}

func most[T simple](z, x, y []T) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i] = max(x[i], y[i])
	}
	return true
}

// compareInts serves for whole numbers too small for tolerance to make two of them equal.
func compareInts(less, equal, greater uint8) kernel[uint8, int64] {
	const small = 1 << 43
	return func(z []uint8, x, y []int64) bool {
		x, y = x[:len(z)], y[:len(z)]
		var sizes uint64
		results := [4]uint8{equal, less, greater}
		for i := range z {
			a, b := x[i], y[i]
			sizes |= uint64(a+small) | uint64(b+small)
			z[i] = results[(bit(a < b)+2*bit(a > b))&3]
		}
		for i := 0; i < len(z) && sizes >= 2*small; i++ {
			if number.Default.Equal(number.Whole(x[i]), number.Whole(y[i])) {
				z[i] = equal
			}
		}
		return true
	}
}

func compareReals(less, equal, greater uint8) kernel[uint8, float64] {
	return func(z []uint8, x, y []float64) bool {
		x, y = x[:len(z)], y[:len(z)]
		results := [4]uint8{equal, less, greater}
		for i := range z {
			a, b := x[i], y[i]
			z[i] = results[(bit(a < b)+2*bit(a > b))&3]
			if math.Abs(a-b) <= float64(2*number.Default)*math.Abs(a) && a != b && number.Default.Equal(number.Real(a), number.Real(b)) {
				z[i] = equal
			}
		}
		return true
	}
}

// floors returns the kernel of sign*<.sign*y.
func floors(sign float64) kernel[int64, float64] {
	return func(z []int64, _, y []float64) bool {
		y = y[:len(z)]
		for i := range z {
			f := sign * y[i]
			whole := math.Floor(f)
			if !(math.Abs(f) < number.ExactBelow) {
				return false
			} else if whole+1-f <= float64(4*number.Default)*math.Abs(f) {
				whole = number.Default.Floor(number.Real(f)).Real()
			}
			z[i] = int64(sign * whole)
		}
		return true
	}
}

func magnitudeInts(z, _, y []int64) bool {
	var overflow int64
	for i, n := range y[:len(z)] {
		z[i] = max(n, -n)
		overflow |= z[i]
	}
	return overflow >= 0
}

func magnitudeReals(z, _, y []float64) bool {
	for i, f := range y[:len(z)] {
		z[i] = math.Abs(f)
	}
	return true
}

func signs[T int64 | float64](z []int64, _, y []T) bool {
	for i, n := range y[:len(z)] {
		z[i] = int64(bit(n > 0)) - int64(bit(n < 0))
	}
	return true
}
