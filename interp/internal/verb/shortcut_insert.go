package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/linear"
	"example.org/j90/interp/internal/loop"
	"example.org/j90/interp/internal/number"
)

// fold is u/ on each cell of y: by typed loops, or for chain and link all at once.
func (j *J) fold(u *Verb, y cells) Array {
	switch cell, typed := y.Shape()[len(y.frame):], loop.Dyad(u.Form); {
	case y.Len() == 0 || y.rank == 0:
	case typed != nil:
		return typed.Fold(j.Space, y.Array, len(y.frame))
	case u.Form == "," && y.rank > 1:
		return y.View(j.Space, slices.Concat(y.frame, []int{cell[0] * cell[1]}, cell[2:]), 0)
	case u.Form == "," && cell[0] > 1:
		return y.Array
	case u.Form == ";" && cell[0] > 1 && !isBoxed(y.Array):
		return j.eachCell(split(y.Array, y.rank-1), j.box)
	}
	return nil
}

// shiftedWindows is x u/y for an atomic u. It joins all the windows at once, as
// x copies of y, each shifted by one more item.
func (j *J) shiftedWindows(u *Verb) dyad {
	return func(x, y Array) Array {
		width := j.counts(x)[0]
		windows := 1 + array.Items(y) - width
		if !u.atomicDyad || y.Len() == 0 || width < 2 || windows < width {
			return nil
		}
		before, z := j.Roundings, j.Slice(y, width-1, windows)
		for k := width - 2; k >= 0; k-- {
			z = j.Dyad(u, j.Slice(y, k, windows), z)
		}
		if j.Roundings != before {
			return nil
		}
		return z
	}
}

// longScan is the number of items from which a scan may group its terms from the
// left, though that rounds real numbers differently. A shorter scan is cheap
// enough as defined.
const longScan = 256

// runningScan is u\y with one step for each item, rather than one for each item
// of each prefix.
func (j *J) runningScan(u *Verb) monad {
	return func(y Array) Array {
		if y.Len() == 0 || y.Rank() == 0 {
			return nil
		}
		long := array.Items(y) >= longScan
		if typed := loop.Dyad(u.Form); typed != nil {
			if z := typed.Scan(j.Space, y, long); z != nil {
				return z
			}
		}
		switch {
		case !long || !y.Kind().IsNumeric():
		case slices.Contains([]string{"+", "*", "<.", ">.", "+.", "*."}, u.Form):
			return j.scanFromLeft(y, func(int) *Verb { return u })
		case u.Form == "-":
			signs := [2]*Verb{j.verb("+"), u}
			return j.scanFromLeft(y, func(i int) *Verb { return signs[i%2] })
		case slices.Contains([]string{"=", "~:", "<", "<:", ">", ">:", "+:", "*:"}, u.Form):
			return j.scanRelation(u, y)
		}
		return nil
	}
}

// scanFromLeft joins item i to the result before it with the verb step(i).
func (j *J) scanFromLeft(y Array, step func(i int) *Verb) Array {
	z := j.Item(y, 0)
	return j.Assemble(y.Shape()[:1], func(i int) Array {
		if i > 0 {
			z = j.Dyad(step(i), z, j.Item(y, i))
		}
		return z
	})
}

// scanRelation is u\y for a u that gives only 0 and 1. It keeps what the items
// so far would make of each of those, were it to come from their right.
func (j *J) scanRelation(u *Verb, y Array) Array {
	item := array.ItemShape(y)
	ofZero, ofOne := array.Zero.Cycle(j.Space, item), array.One.Cycle(j.Space, item)
	through := func(bits Array) Array { return j.dyad(ofZero, "+", j.dyad(bits, "*", j.dyad(ofOne, "-", ofZero))) }
	return j.Assemble(y.Shape()[:1], func(i int) Array {
		if i == 0 {
			return j.Item(y, 0)
		}
		before := j.Item(y, i-1)
		z := through(j.Dyad(u, before, j.Item(y, i)))
		ofZero, ofOne = through(j.Dyad(u, before, array.Zero)), through(j.Dyad(u, before, array.One))
		return z
	})
}

// accumulate is x u..v y for atomic verbs, without holding all the outer products at once.
func (j *J) accumulate(u, v *Verb) dyad {
	outer := j.tableByRows(v)
	return func(x, y Array) Array {
		if !u.atomicDyad || !v.atomicDyad || x.Len() == 0 || y.Len() == 0 ||
			x.Rank() == 0 || y.Rank() == 0 || x.Shape()[x.Rank()-1] != array.Items(y) {
			return nil
		}
		if u.Form == "+" && v.Form == "*" {
			if z := loop.MatrixProduct(j.Space, x, y); z != nil {
				return z
			}
		}
		if x.Rank() == 1 && y.Rank() == 1 {
			return j.Monad(j.adverb(u, "/"), j.Dyad(v, x, y))
		}
		x = j.lastAxisFirst(x)
		last := array.Items(y) - 1
		z := outer(j.Item(x, last), j.Item(y, last))
		whole := z.Kind() <= array.Ints
		for k := last - 1; k >= 0; k-- {
			product := outer(j.Item(x, k), j.Item(y, k))
			if whole != (product.Kind() <= array.Ints) && !(loop.IsSmall(z) && loop.IsSmall(product)) {
				return nil // in one array with the others, some would be rounded
			}
			z = j.Dyad(u, product, z)
		}
		return z
	}
}

// eliminate is -..*y for a square y too large to expand by minors.
func (j *J) eliminate(u, v *Verb) monad {
	const expanded, exact = 6, 100 // the largest orders for each slower method
	return func(y Array) Array {
		n := array.Items(y)
		if u.Form != "-" || v.Form != "*" || y.Rank() != 2 || y.Shape()[1] != n || n <= expanded || !y.Kind().IsNumeric() {
			return nil
		}
		infinite := false
		narrow := j.Numbers(y.Shape(), func(i int) number.Number {
			infinite = infinite || array.NumberAt(y, i).IsInfinite()
			return array.NumberAt(y, i)
		})
		if whole, ok := narrow.(*array.Of[int64]); ok && n <= exact {
			return j.Number(linear.WholeDeterminant(j.Space, n, whole.Atoms))
		} else if infinite {
			return nil
		}
		return j.Number(linear.Determinant(j.Space, j.columns(y)))
	}
}
