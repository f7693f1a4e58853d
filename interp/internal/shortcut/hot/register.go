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
type register struct {
	value machine.Value // nil for a number that has needed no array yet
	block *store.Block  // in which its atoms lie, if the fast side made them
	bits  int64         // of a whole or a real atom
	atom  atomKind
	class word.Class
}

type atomKind uint8

const (
	noAtom atomKind = iota
	wholeAtom
	realAtom
)

func whole(n int64) register { return register{bits: n, atom: wholeAtom, class: word.Noun} }

// registerOf returns a register with a value, or an empty one for nil. It has no block.
func registerOf(v machine.Value) register {
	switch v := v.(type) {
	case nil:
		return register{}
	case *array.Of[int64]:
		if v.Rank() == 0 {
			return register{value: v, bits: v.Atoms[0], atom: wholeAtom, class: word.Noun}
		}
	case *array.Of[uint8]:
		if v.Rank() == 0 {
			return whole(int64(v.Atoms[0]))
		}
	case *array.Of[float64]:
		if v.Rank() == 0 {
			return realOf(number.Real(v.Atoms[0]))
		}
	}
	return register{value: v, class: v.Class()}
}

// realOf returns a register with a number that is not complex.
func realOf(n number.Number) register {
	if exact, isExact := n.Exact(); isExact {
		return whole(exact)
	}
	return register{bits: int64(math.Float64bits(n.Real())), atom: realAtom, class: word.Noun}
}

// number returns the atom of a register that has one.
func (g *register) number() number.Number {
	if g.atom == wholeAtom {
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

// lend returns the value of g to code that will keep neither it nor any view of it.
func (r *Runner) lend(g *register) machine.Value {
	switch {
	case g.value != nil || g.atom == noAtom:
	case g.atom == wholeAtom:
		g.value = r.s.Whole(g.bits)
	default:
		g.value = r.s.Real(math.Float64frombits(uint64(g.bits)))
	}
	return g.value
}

// give returns the value of g to any other code. That may keep it, so it is never again written over.
func (r *Runner) give(g *register) machine.Value {
	if g.block != nil {
		g.block.Lose()
	}
	return r.lend(g)
}
