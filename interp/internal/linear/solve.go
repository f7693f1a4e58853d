// Package linear is the numerical linear algebra behind %. and large determinants.
package linear

import (
	"math"
	"math/cmplx"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// Vector is a column of a matrix.
type Vector []complex128

// Solve returns, for each of the vectors b, the z that brings a times z nearest
// to it. The columns of a must be independent.
func Solve(s *array.Space, a, bs []Vector) []Vector {
	f := factor(s, a)
	zs := array.Alloc[Vector](s, len(bs))
	for i, b := range bs {
		z := f.solve(clone(s, b))
		// One step of refinement takes away nearly all the rounding error. A
		// part that it all but cancels was nothing but rounding error.
		for k, dz := range f.solve(residual(s, a, z, b)) {
			z[k] = complex(refine(real(z[k]), real(dz)), refine(imag(z[k]), imag(dz)))
		}
		zs[i] = z
	}
	return zs
}

func refine(z, dz float64) float64 {
	if math.Abs(z+dz) <= 0x1p-20*math.Abs(z) || z == 0 {
		return 0
	}
	return z + dz
}

// qr is a matrix as the product of orthonormal columns q and an upper triangle r.
type qr struct {
	*array.Space
	q, r []Vector
}

// factor is the modified Gram-Schmidt process.
func factor(s *array.Space, a []Vector) qr {
	f := qr{Space: s}
	for _, column := range a {
		q := clone(s, column)
		r := f.project(q)
		length := norm(q)
		if length <= float64(number.Default)*norm(column) {
			panic(fault.Domain.Because("the matrix is singular"))
		}
		for i := range q {
			q[i] = complex(real(q[i])/length, imag(q[i])/length)
		}
		f.q, f.r = append(f.q, q), append(f.r, append(r, complex(length, 0)))
	}
	return f
}

// project takes from v its component along each q, and returns their sizes.
func (f qr) project(v Vector) Vector {
	sizes := array.Alloc[complex128](f.Space, len(f.q)+1)[:len(f.q)]
	for k, q := range f.q {
		f.Tick()
		var size complex128
		for i := range v {
			size += cmplx.Conj(q[i]) * v[i]
		}
		for i := range v {
			v[i] -= size * q[i]
		}
		sizes[k] = size
	}
	return sizes
}

// solve returns the least-squares solution for b, which it overwrites.
func (f qr) solve(b Vector) Vector {
	z := f.project(b)
	for k := len(z) - 1; k >= 0; k-- {
		z[k] /= f.r[k][k]
		for i := range k {
			z[i] -= z[k] * f.r[k][i]
		}
	}
	return z
}

// residual is b minus a times z, in about twice the usual precision.
func residual(s *array.Space, a []Vector, z, b Vector) Vector {
	r := clone(s, b)
	for i := range r {
		s.Tick()
		re, im := sum{high: real(b[i])}, sum{high: imag(b[i])}
		for k, column := range a {
			re.add(-real(column[i]), real(z[k]))
			re.add(imag(column[i]), imag(z[k]))
			im.add(-real(column[i]), imag(z[k]))
			im.add(-imag(column[i]), real(z[k]))
		}
		r[i] = complex(re.high+re.low, im.high+im.low)
	}
	return r
}

// sum is a sum of products that keeps its own rounding errors.
type sum struct{ high, low float64 }

func (s *sum) add(x, y float64) {
	if x == 0 || y == 0 {
		return
	}
	product := float64(x * y)
	total := s.high + product
	part := total - s.high
	s.low += math.FMA(x, y, -product) + (s.high - (total - part)) + (product - part)
	s.high = total
}

func norm(v Vector) (length float64) {
	for _, z := range v {
		length = math.Hypot(length, cmplx.Abs(z))
	}
	return length
}

func clone(s *array.Space, v Vector) Vector {
	return append(array.Alloc[complex128](s, len(v))[:0], v...)
}
