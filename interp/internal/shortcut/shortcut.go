// Package shortcut holds fast paths, called shortcuts, to the results that package dictionary defines.
// It holds no rule of the language: a shortcut returns nil for the arguments that it does not handle,
// and package dictionary then computes the result. spec/rulings.md#rounding names the two shortcuts
// that may round differently.
//
// There are three kinds:
//   - A shortcut for cells is tried before the dictionary's function for one primitive, on one cell.
//   - A shortcut for frames handles all the cells of an argument at once. frames.go builds such a
//     shortcut for a derived verb from those of its operands.
//   - Package hot runs the lines of a definition without parsing them each time.
//
// All of them are attached through the machine's one hook, Machine.Offer.
package shortcut

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/shortcut/hot"
	"example.org/j90/interp/internal/shortcut/store"
)

// Short names for the types that every shortcut uses.
type (
	Array = array.Array
	Verb  = machine.Verb
)

// Shortcuts are those of one machine.
type Shortcuts struct {
	*store.Space
	m      *machine.Machine
	j      *dictionary.J
	runner *hot.Runner

	// Taken, if set, counts the results that each shortcut has given, by its meaning.
	Taken map[string]int
}

// Install gives shortcuts to every verb of m. It must be called before m is taught its words.
func Install(m *machine.Machine, j *dictionary.J) *Shortcuts {
	s := &Shortcuts{Space: store.NewSpace(m.Space), m: m, j: j}
	s.runner = hot.NewRunner(m, s.Space, s)
	m.Offer = s.accept
	return s
}

// accept gives a new verb or defined operator its shortcuts.
func (s *Shortcuts) accept(v machine.Value) {
	switch v := v.(type) {
	case *Verb:
		v.Shortcut = s.quicken(v)
	case *machine.Operator:
		v.Forms = []machine.Form{{Derive: s.runner.Define(v.Definition, v).Run}}
	}
}

// cellShortcuts are the shortcuts for one cell, or one pair of cells, of the verb u. Either may be nil.
type cellShortcuts struct {
	monad func(s *Shortcuts, u *Verb, y Array) Array
	dyad  func(s *Shortcuts, u *Verb, x, y Array) Array
}

// forCells holds those of each primitive and each form.
var forCells = map[string]cellShortcuts{
	`#`: {tally, copyItems}, `,`: {ravel, chain}, `;`: {nil, link}, `$`: {shapeOf, shape}, `,:`: {itemize, laminate},
	`<`: {box, nil}, `-:`: {nil, match}, `":`: {format, nil}, `".`: {execute, nil},
	`%.`: {matrixInv, nil}, `{`: {catalog, fromCell}, `{.`: {nil, take}, `}.`: {raze, drop},
	`-.`: {reverse, rotate}, `\.`: {transpose, transposeDyad},
	`i.`: {integers, indexOf}, `#.`: {nil, base}, `#:`: {antibase2, antibase},
	`@.`: {dirCyc, permute}, `@:`: {atomic, atomPermute}, `?`: {nil, deal},
	`=`: {nubClassify, nil}, `~:`: {nubsieve, nil}, `~.`: {nil, less},
	`e.`: {nil, member}, `E.`: {nil, memberOfInterval}, `/:`: {onItems, sort}, `\:`: {onItems, sort},
	`u/`: {onItems, wayInsert}, `u\`: {onItems, outerProduct}, `m}`: {mergeItems, merge}, `u}`: {nil, merge},
	`u..v`: {det, dotProd}, `m..v`: {nil, tie}, `m"v`: {cut, cutDyad}, `u"v`: {under, underDyad},
	`u..n`: {limit, nil}, `m::n`: {runMonad, runDyad},
}

// took notes that a shortcut gave z, unless that is nil.
func (s *Shortcuts) took(u *Verb, how string, z Array) Array {
	if s.Taken != nil && z != nil {
		s.Taken[u.Form+" "+how]++
	}
	return z
}

// unrounded returns the result of f, or nil if on the way it put large whole numbers
// in one array with fractions. One cell at a time, they might stay exact.
func (s *Shortcuts) unrounded(f func() Array) Array {
	before := s.Roundings
	z := f()
	if s.Roundings == before {
		return z
	}
	s.Roundings = before
	return nil
}

// view returns the atoms of y in another shape.
func (s *Shortcuts) view(y Array, shape ...int) Array { return s.View(y, shape, 0) }

// operand returns operand i of u, which is a real atom.
func operand(u *Verb, i int) float64 { return array.NumberAt(u.Operands[i].(Array), 0).Real() }
