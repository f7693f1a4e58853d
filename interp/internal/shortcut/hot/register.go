package hot

import (
	"math"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/store"
	"example.org/j90/interp/internal/word"
)

// register holds the value of a name, or a value that waits to be used. The zero register is empty.
// It is small enough for the compiler to keep in the processor's own registers.
type register struct {
	value machine.Value
	block *store.Block // in which its atoms lie, if the fast side made them
	bits  int64        // of a value that has no array
}

// These stand for the values that a register holds in its bits, with no array.
type (
	wholeAtom struct{ inBits }
	realAtom  struct{ inBits }
	pair      struct{ inBits } // a list of two whole numbers, each of 32 bits, such as a row and a column
	boxedPair struct{ inBits }

	inBits struct{}
)

func (inBits) Class() word.Class { return word.Noun }

func whole(n int64) register { return register{value: wholeAtom{}, bits: n} }

// realOf returns a register with a number that is not complex.
func realOf(n number.Number) register {
	if exact, isExact := n.Exact(); isExact {
		return whole(exact)
	}
	return register{value: realAtom{}, bits: int64(math.Float64bits(n.Real()))}
}

// registerOf returns a register with a value, or an empty one for nil. It has no block.
func registerOf(v machine.Value) register {
	switch a := v.(type) {
	case *array.Of[int64]:
		if a.Rank() == 0 {
			return whole(a.Atoms[0])
		}
	case *array.Of[uint8]:
		if a.Rank() == 0 {
			return whole(int64(a.Atoms[0]))
		}
	case *array.Of[float64]:
		if a.Rank() == 0 {
			return realOf(number.Real(a.Atoms[0]))
		}
	}
	return register{value: v}
}

// nounOf is registerOf for a noun. It spares the commonest a conversion between interfaces.
func nounOf(a Array) register {
	if wholes, ok := a.(*array.Of[int64]); ok {
		return registerOf(wholes)
	}
	return registerOf(a)
}

// halves returns the two numbers of a pair.
func (g *register) halves() (first, second int64) { return g.bits >> 32, int64(int32(g.bits)) }

func (g *register) isWhole() bool {
	_, is := g.value.(wholeAtom)
	return is
}

func (g *register) isReal() bool {
	_, is := g.value.(realAtom)
	return is
}

// has reports whether g has a value of the given class.
func (g *register) has(class word.Class) bool {
	if g.isWhole() {
		return class == word.Noun
	}
	return g.value != nil && g.value.Class() == class
}

// number returns the atom of a register that isWhole or isReal.
func (g *register) number() number.Number {
	if g.isWhole() {
		return number.Whole(g.bits)
	}
	return number.Real(math.Float64frombits(uint64(g.bits)))
}

// copied returns g, for one more register to hold.
func (g *register) copied() register {
	if g.block != nil {
		g.block.Hold()
	}
	return *g
}

// set empties g, and then gives it what another register held.
func (r *Runner) set(g *register, z register) {
	if g.block != nil {
		r.s.Release(g.block)
	}
	*g = z
}

// lend returns the noun in g to code that will keep neither it nor any view of it.
func (r *Runner) lend(g *register) Array {
	switch a := g.value.(type) {
	case wholeAtom:
		return r.s.Whole(g.bits)
	case realAtom:
		return r.s.Real(math.Float64frombits(uint64(g.bits)))
	case pair:
		return r.pairOf(g)
	case boxedPair:
		return store.Scalar(r.s, r.s.Box(r.pairOf(g), 0))
	case *array.Of[int64]:
		return a
	}
	return g.value.(Array)
}

func (r *Runner) pairOf(g *register) Array {
	z := store.NewUnset[int64](r.s, store.ListShape(2))
	z.Atoms[0], z.Atoms[1] = g.halves()
	return z
}

// give returns the value of g to any other code. That may keep it, so it is never again written over.
func (r *Runner) give(g *register) machine.Value {
	if g.block != nil {
		g.block.Lose()
	}
	switch g.value.(type) {
	case wholeAtom, realAtom, pair, boxedPair:
		return r.lend(g)
	}
	return g.value
}
