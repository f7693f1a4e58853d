// Package shortcut holds faster ways to the results that package dictionary
// defines. It holds no rule of the language: a shortcut returns nil for the
// arguments that it does not handle, and those go to the definition.
// spec/rulings.md#rounding names the two that may round differently.
//
// There are two kinds. A shortcut for cells stands before the function of one
// meaning. A shortcut for frames takes all the cells of an argument at once, and
// frames.go builds those of a derived verb from those of its operands.
package shortcut

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/shortcut/route"
)

// Short names for the types that every shortcut uses.
type (
	Array = array.Array
	Verb  = machine.Verb
)

// Shortcuts are those of one machine.
type Shortcuts struct {
	*machine.Machine
	j *dictionary.J

	// Taken, if set, counts the results that each shortcut has given, by its meaning.
	Taken map[string]int
}

// Install gives shortcuts to every verb of m. It must be called before m is taught its words.
func Install(m *machine.Machine, j *dictionary.J) *Shortcuts {
	s := &Shortcuts{Machine: m, j: j}
	m.Quicken, m.QuickenLine = s.quicken, s.quickenLine
	return s
}

// forCells holds the shortcuts for one cell, or one pair of cells, of a primitive or
// of a form. Either may be nil.
var forCells = map[string]struct {
	monad func(s *Shortcuts, u *Verb, y Array) Array
	dyad  func(s *Shortcuts, u *Verb, x, y Array) Array
}{
	`#`: {tally, copyItems}, `,`: {nil, chain}, `;`: {nil, link}, `%.`: {matrixInv, nil}, `{`: {catalog, fromCell}, `{.`: {nil, take}, `}.`: {raze, drop},
	`-.`: {reverse, rotate}, `\.`: {transpose, transposeDyad},
	`i.`: {integers, indexOf}, `#.`: {nil, base}, `#:`: {antibase2, antibase},
	`@.`: {dirCyc, permute}, `@:`: {atomic, atomPermute}, `?`: {nil, deal},
	`=`: {nubClassify, nil}, `~:`: {nubsieve, nil}, `~.`: {nil, less},
	`e.`: {nil, member}, `E.`: {nil, memberOfInterval}, `/:`: {onItems, sort}, `\:`: {onItems, sort},
	`u/`: {onItems, wayInsert}, `u\`: {onItems, outerProduct}, `m}`: {mergeItems, merge}, `u}`: {nil, merge},
	`u..v`: {det, dotProd}, `m..v`: {nil, tie}, `m"v`: {cut, cutDyad},
}

// quicken gives a new verb the shortcuts that suit it.
func (s *Shortcuts) quicken(u *Verb) {
	if u.Form == `u"v` {
		s.deriveUnderOnce(u)
	}
	s.quickenAtomic(u)
	monad, dyad := forCells[u.Form].monad, forCells[u.Form].dyad
	if definition := u.CellMonad; monad != nil {
		u.CellMonad = func(y Array) Array {
			if z := monad(s, u, y); z != nil {
				return s.took(u.Form, "y", z)
			}
			return definition(y)
		}
	}
	if definition := u.CellDyad; dyad != nil {
		u.CellDyad = func(x, y Array) Array {
			if z := dyad(s, u, x, y); z != nil {
				return s.took(u.Form, "x y", z)
			}
			return definition(x, y)
		}
	}
	if !u.Atomic.Monad {
		u.FramedMonad = func(y Array) Array { return s.took(u.Form, "frames y", s.framedMonad(u, y)) }
	}
	if !u.Atomic.Dyad {
		u.FramedDyad = func(x, y Array) Array { return s.took(u.Form, "frames x y", s.framedDyad(u, x, y)) }
	}
	if u.Form == `u|:n` {
		s.passTolerance(u, u.Operand(0))
	}
}

// quickenLine returns a way to run a line without parsing it, or nil.
func (s *Shortcuts) quickenLine(b *machine.Body, line *parse.Sentence) func() machine.Value {
	merge := func(x, m, y Array) Array { return s.mergeAt(x, m, y, true) }
	if r := route.Read(s.Machine, merge, b, line); r != nil {
		return r.Walk
	}
	return nil
}

// passTolerance lets a custom verb use the shortcuts for frames of its primitive u.
func (s *Shortcuts) passTolerance(custom, u *Verb) {
	t := number.Tolerance(operand(custom, 1))
	if u.Tolerant.Monad {
		custom.FramedMonad = func(y Array) Array { return s.Tolerating(t, func() Array { return u.FramedMonad(y) }) }
	}
	if u.Tolerant.Dyad {
		custom.FramedDyad = func(x, y Array) Array { return s.Tolerating(t, func() Array { return u.FramedDyad(x, y) }) }
	} else if u.Form != `o.` { // whose dyad has a setting of its own
		custom.FramedDyad = u.FramedDyad
	}
}

// took notes that a shortcut gave z, unless that is nil.
func (s *Shortcuts) took(form, how string, z Array) Array {
	if s.Taken != nil && z != nil {
		s.Taken[form+" "+how]++
	}
	return z
}

// unrounded returns the result of f, or nil if on the way it put large whole numbers
// in one array with fractions. One cell at a time, they might stay exact.
func (s *Shortcuts) unrounded(f func() Array) Array {
	before := s.Roundings
	if z := f(); s.Roundings == before {
		return z
	}
	s.Roundings = before
	return nil
}

// view returns the atoms of y in another shape.
func (s *Shortcuts) view(y Array, shape ...int) Array { return y.View(s.Space, shape, 0) }

// operand returns operand i of u, which is a real atom.
func operand(u *Verb, i int) float64 { return array.NumberAt(u.Operands[i].(Array), 0).Real() }
