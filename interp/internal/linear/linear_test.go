package linear_test

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"sync/atomic"
	"testing"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/linear"
	"example.org/j90/interp/internal/number"
)

type matrix [][]complex128

func newSpace() *array.Space {
	return &array.Space{MaxMemory: 1 << 30, MaxRank: 2, Stop: new(atomic.Bool)}
}

func tabulate(rows, columns int, f func(i, k int) complex128) matrix {
	m := make(matrix, rows)
	for i := range m {
		for k := range columns {
			m[i] = append(m[i], f(i, k))
		}
	}
	return m
}

func identity(n int) matrix {
	return tabulate(n, n, func(i, k int) complex128 { return number.Boolean(i == k).Complex() })
}

func (m matrix) times(n matrix) matrix {
	return tabulate(len(m), len(n[0]), func(i, k int) (sum complex128) {
		for r := range n {
			sum += m[i][r] * n[r][k]
		}
		return sum
	})
}

func (m matrix) array(s *array.Space) array.Array {
	n := len(m[0])
	return s.Numbers([]int{len(m), n}, func(i int) number.Number { return number.Complex(m[i/n][i%n]) })
}

// raised returns what f panics with.
func raised(f func()) (value any) {
	defer func() { value = recover() }()
	f()
	return nil
}

// solve returns x%.y, or nil if that is a domain error.
func solve(x, y matrix) (z matrix) {
	s := newSpace()
	value := raised(func() {
		a := linear.Solve(s, x.array(s), y.array(s))
		z = tabulate(len(y[0]), len(x[0]), func(i, k int) complex128 { return array.NumberAt(a, i*len(x[0])+k).Complex() })
	})
	if err, ok := value.(*fault.Error); value != nil && (!ok || err.Class != fault.Domain) {
		panic(value)
	}
	return z
}

func determinant(y matrix) complex128 {
	s := newSpace()
	return array.NumberAt(linear.Determinant(s, y.array(s)), 0).Complex()
}

// bySchoolbook is x%.y by the normal equations and Gauss-Jordan elimination, with
// so many bits that nothing matters. A complex number stands as a real 2 by 2 table.
func bySchoolbook(x, y matrix) matrix {
	float := func() *big.Float { return new(big.Float).SetPrec(4096) }
	n, columns := 2*len(y[0]), len(x[0])
	at := func(i, k int) *big.Float {
		if k >= n {
			z := x[i/2][k-n]
			return big.NewFloat([]float64{real(z), imag(z)}[i%2])
		}
		z := y[i/2][k/2]
		return big.NewFloat([]float64{real(z), -imag(z), imag(z), real(z)}[i%2*2+k%2])
	}
	a := make([][]*big.Float, n)
	for i := range a {
		for k := range n + columns {
			sum := float()
			for r := range 2 * len(y) {
				sum.Add(sum, float().Mul(at(r, i), at(r, k)))
			}
			a[i] = append(a[i], sum)
		}
	}
	for k := range a {
		for i, row := range a {
			if i == k || row[k].Sign() == 0 {
				continue
			}
			ratio := float().Quo(row[k], a[k][k])
			for c := k; c < len(row); c++ {
				row[c].Sub(row[c], float().Mul(ratio, a[k][c]))
			}
		}
	}
	part := func(i, k int) float64 {
		f, _ := float().Quo(a[i][n+k], a[i][i]).Float64()
		return f
	}
	return tabulate(n/2, columns, func(i, k int) complex128 { return complex(part(2*i, k), part(2*i+1, k)) })
}

type source struct{ *rand.Rand }

func newSource() source { return source{rand.New(rand.NewPCG(1990, 3))} }

func (r source) whole(_, _ int) complex128    { return complex(float64(r.IntN(41)-20), 0) }
func (r source) real(_, _ int) complex128     { return complex(r.NormFloat64(), 0) }
func (r source) complex(_, _ int) complex128  { return complex(r.NormFloat64(), r.NormFloat64()) }
func (r source) gaussian(i, k int) complex128 { return r.whole(i, k) + 1i*r.whole(i, k) }

// scales returns a diagonal table of powers of the base, up to the given one either way.
func (r source) scales(n int, base float64, most int) matrix {
	return tabulate(n, n, func(i, k int) complex128 {
		return number.Boolean(i == k).Complex() * complex(math.Pow(base, float64(r.IntN(2*most+1)-most)), 0)
	})
}

func isNear(got, want complex128) bool {
	return got == want || cmplx.Abs(got-want) <= 0x1p-51*cmplx.Abs(want)
}

// The sizes lie on both sides of the choice of method.
var sizes = [][2]int{{1, 1}, {2, 2}, {3, 2}, {5, 5}, {9, 4}, {16, 16}, {40, 11}}

func TestSolveGivesEveryAtom(t *testing.T) {
	r := newSource()
	for _, size := range sizes {
		rows, columns := size[0], size[1]
		random := func(f func(i, k int) complex128) matrix { return tabulate(rows, columns, f) }
		for name, y := range map[string]matrix{
			"whole":          random(r.whole),
			"real":           random(r.real),
			"complex":        random(r.complex),
			"scaled rows":    r.scales(rows, 10, 60).times(random(r.real)),
			"scaled columns": random(r.complex).times(r.scales(columns, 10, 250)),
			"scaled both":    r.scales(rows, 10, 30).times(random(r.real)).times(r.scales(columns, 10, 100)),
			"huge":           random(func(i, k int) complex128 { return 3e307 * r.complex(i, k) }),
			"each its own":   random(func(i, k int) complex128 { return r.real(i, k) * r.scales(1, 10, 20)[0][0] }),
		} {
			x := tabulate(rows, 2, func(i, k int) complex128 { return 1e9 * r.complex(i, k) })
			got, want := solve(x, y), bySchoolbook(x, y)
			if got == nil {
				t.Errorf("%s %v: refused", name, size)
			}
			for i := range got {
				for k := range got[i] {
					if !isNear(got[i][k], want[i][k]) {
						t.Errorf("%s %v: atom %d %d is %v, want %v", name, size, i, k, got[i][k], want[i][k])
					}
				}
			}
		}
	}
}

func TestSolveLeavesNoNoise(t *testing.T) {
	r := newSource()
	for _, size := range append(sizes[1:], [2]int{120, 120}, [2]int{2000, 5}) {
		y, want := tabulate(size[0], size[1], r.gaussian), tabulate(size[1], 9, r.whole)
		want[0][0] = 0
		if got := solve(y.times(want), y); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%v: got %v, want %v", size, got, want)
		}
	}
}

func TestSingularIsRefused(t *testing.T) {
	r := newSource()
	for size, trials := range map[[2]int]int{{2, 2}: 300, {3, 3}: 3000, {6, 6}: 300, {8, 3}: 300, {16, 16}: 20, {60, 12}: 5, {130, 130}: 1} {
		rows, columns := size[0], size[1]
		for range trials {
			thin := func(f func(i, k int) complex128) matrix {
				return tabulate(rows, columns-1, f).times(tabulate(columns-1, columns, f))
			}
			for name, y := range map[string]matrix{
				"whole":   thin(r.whole),
				"complex": thin(r.gaussian),
				"rounded": r.scales(rows, 10, 9).times(thin(r.whole)),
			} {
				if solve(tabulate(rows, 1, r.real), y) != nil {
					t.Fatalf("%s: inverted %v", name, y)
				}
				if rows == columns && name != "rounded" && determinant(y) != 0 {
					t.Fatalf("%s: %v has the determinant %v", name, y, determinant(y))
				}
			}
		}
	}
}

func TestNearlySingularWholeNumbersAreInverted(t *testing.T) {
	const n = 28
	choose := func(i, k int) *big.Int { return new(big.Int).Binomial(int64(i), int64(k)) }
	pascal := tabulate(n, n, func(i, k int) complex128 { return complex(float64(choose(i+k, k).Int64()), 0) })
	// Pascal's table is the product of his triangle and its transpose, and the
	// inverse of the triangle differs from it only in its signs.
	signed := func(i, k int) complex128 { return complex(float64(choose(i, k).Int64()*int64(1-(i+k)%2*2)), 0) }
	want := tabulate(n, n, func(i, k int) complex128 { return signed(k, i) }).times(tabulate(n, n, signed))
	if got := solve(identity(n), pascal); fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestDeterminant(t *testing.T) {
	r := newSource()
	for _, n := range []int{1, 2, 7, 12, 13, 30, 110} {
		for _, atom := range []func(i, k int) complex128{r.whole, r.gaussian} {
			// A product of triangles, with its rows reversed and scaled, and its columns scaled back.
			want := complex(float64(1-n/2%2*2), 0)
			lower := tabulate(n, n, func(i, k int) complex128 {
				if i == k {
					return 1
				} else if i > k && r.IntN(n) < 3 {
					return atom(i, k) / 16
				}
				return 0
			})
			upper := tabulate(n, n, func(i, k int) complex128 {
				if i == k {
					pivot := atom(i, k) + 40
					want *= pivot
					return pivot
				}
				return atom(i, k) * number.Boolean(i < k).Complex()
			})
			product, scales := lower.times(upper), r.scales(n, 2, 450)
			y := tabulate(n, n, func(i, k int) complex128 { return product[n-1-i][k] * (scales[i][i] / scales[k][k]) })
			if got := determinant(y); !(cmplx.Abs(got/want-1) < 1e-14) {
				t.Errorf("order %d: got %v, want %v", n, got, want)
			}
		}
	}
}

func TestDeterminantKeepsATinyPivot(t *testing.T) {
	for _, n := range []int{8, 40} {
		y := tabulate(n, n, func(i, k int) complex128 {
			switch {
			case i > k:
				return 0
			case i == k && i%2 == 0:
				return 0x1p-700
			}
			return 0x1p700
		})
		if got := determinant(y); got != 1 {
			t.Errorf("order %d: got %v, want 1", n, got)
		}
	}
}

func TestDeterminantIsFiniteWhereTheExpansionIs(t *testing.T) {
	// The expansion of a diagonal table is the product from the right.
	for _, c := range []struct{ last, want float64 }{{0x1p-600, 0}, {0x1p-100, math.Inf(1)}} {
		y := identity(7)
		for i, atom := range []float64{0x1p600, 0x1p600, 0x1p600, 0x1p600, 0x1p600, 0x1p-600, c.last} {
			y[i][i] = complex(atom, 0)
		}
		if got := determinant(y); got != complex(c.want, 0) {
			t.Errorf("with %v last: got %v, want %v", c.last, got, c.want)
		}
	}
}

func TestLimitsHold(t *testing.T) {
	for _, n := range []int{9, 200} {
		y := tabulate(n, n, newSource().real).array(newSpace())
		stopped, cramped := newSpace(), newSpace()
		stopped.Stop.Store(true)
		cramped.MaxMemory = int64(16 * n * n)
		if got := raised(func() { linear.Solve(stopped, y, y) }); got != (fault.Interrupt{}) {
			t.Errorf("order %d: an interruption gave %v", n, got)
		}
		if err, ok := raised(func() { linear.Solve(cramped, y, y) }).(*fault.Error); !ok || err.Class != fault.Limit {
			t.Errorf("order %d: too little memory gave %v", n, err)
		}
	}
}

func BenchmarkInverse(b *testing.B) {
	for _, n := range []int{3, 12, 13, 300} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			s := newSpace()
			x, y := identity(n).array(s), tabulate(n, n, newSource().real).array(s)
			for b.Loop() {
				linear.Solve(s, x, y)
			}
		})
	}
}
