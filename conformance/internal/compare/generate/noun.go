package generate

import (
	"fmt"
	"slices"
	"strings"
)

// A right makes a right argument, and a left makes a left one to suit it.
type (
	right func(g *Generator) *Phrase
	left  func(g *Generator, y argument) *Phrase
)

// argument is what a left knows of the right argument.
type argument struct {
	shape []int
	atom  atom // makes atoms of its type
}

func (y argument) items() int {
	if len(y.shape) == 0 {
		return 1
	}
	return y.shape[0]
}

// An atom makes the text of one atom: a number, a character in quotes, or a box.
type atom func(g *Generator) string

func between(low, high int) atom {
	return func(g *Generator) string { return whole(low + g.IntN(high-low+1)) }
}

func whole(n int) string { return strings.Replace(fmt.Sprint(n), "-", "_", 1) }

func wholes(list []int) []string {
	atoms := make([]string, len(list))
	for i, n := range list {
		atoms[i] = whole(n)
	}
	return atoms
}

// Fractions are in quarters, which binary holds exactly.
func fraction(g *Generator) string {
	return strings.Replace(fmt.Sprint(float64(g.IntN(41)-16)/4), "-", "_", 1)
}

func gaussian(g *Generator) string {
	return strings.TrimSuffix(between(-3, 4)(g)+"j"+between(-3, 4)(g), "j0")
}

func character(g *Generator) string { return "'" + string("abcab cdX1"[g.IntN(10)]) + "'" }

func box(g *Generator) string {
	contents := pick(g, between(0, 3), between(0, 3), between(-5, 9), character, fraction)
	if g.IntN(12) == 0 {
		return "<" + g.literal(g.shape(1), box).text
	}
	return "<" + g.literal(g.shape(2), contents).text
}

func pick[T any](g *Generator, choices ...T) T { return choices[g.IntN(len(choices))] }

// shape returns a small shape, of the given rank at most.
func (g *Generator) shape(most int) []int {
	shape := make([]int, min(pick(g, 0, 0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4), most))
	for i := range shape {
		if shape[i] = 1 + g.IntN(6-len(shape)); g.IntN(16) == 0 {
			shape[i] = 0
		}
	}
	return shape
}

// literal writes out an array of random atoms.
func (g *Generator) literal(shape []int, next atom) *Phrase {
	size := 1
	for _, n := range shape {
		size *= n
	}
	if size >= leastLong && g.oddity == long {
		return g.longLiteral(shape, size, next)
	}
	atoms := make([]string, min(size, 7))
	for i := range atoms {
		atoms[i] = next(g)
	}
	if g.oddity == extreme {
		return g.extremeLiteral(shape, atoms)
	}
	return array(shape, atoms)
}

// array writes out an array, repeating the atoms as needed.
func array(shape []int, atoms []string) *Phrase {
	text := strings.Join(atoms, " ")
	switch {
	case len(atoms) == 0:
		text = "0"
	case text[0] == '\'':
		text = "'" + strings.ReplaceAll(strings.Join(atoms, ""), "'", "") + "'"
	case text[0] == '<' && len(atoms) > 1:
		text = "(" + strings.Join(atoms, "),(") + ")"
	}
	if len(shape) > 1 || len(shape) == 1 && (shape[0] < 2 || shape[0] != len(atoms)) {
		text = strings.Join(wholes(shape), " ") + "$" + text
	}
	return noun(text)
}

func list(atoms []string) *Phrase { return array([]int{len(atoms)}, atoms) }

// The kinds of right argument.
var (
	realAtoms = []atom{between(0, 1), between(0, 9), between(-5, 9), between(-5, 9), between(-40, 99), fraction}

	numbers  = of(4, append(slices.Clone(realAtoms), gaussian)...)
	reals    = of(4, realAtoms...)
	booleans = of(4, between(0, 1))
	ordered  = of(3, between(0, 3), between(-5, 9), fraction, character)
	anything = of(4, between(0, 3), between(0, 9), between(-5, 9), fraction, gaussian, character, character, box, box)
	boxes    = of(2, box, box, box, between(0, 9))
)

func of(rank int, atoms ...atom) right {
	return func(g *Generator) *Phrase {
		if g.oddity == long {
			return g.literal(g.longShape(rank), pick(g, atoms...))
		}
		return g.literal(g.shape(rank), pick(g, atoms...))
	}
}

func matrix(g *Generator) *Phrase {
	columns := 1 + g.IntN(3)
	shape := []int{columns + pick(g, 0, 0, 0, 1), columns}
	atoms, next := make([]string, shape[0]*columns), pick(g, between(-5, 9), between(-5, 9), fraction, gaussian)
	for i := range atoms {
		atoms[i] = next(g)
	}
	return array(shape, atoms)
}

func someOrder(g *Generator) *Phrase { return permutation(g, argument{shape: []int{g.IntN(7)}}) }

func text(g *Generator) *Phrase {
	return noun(quote(pick(g, "1 2+3", "+/i.4", "2 3$'ab'", "(<1),<2 3", "a=.1 2 3", "-_2.5", "#'it''s'", "3*4-1")))
}

func prose(g *Generator) *Phrase {
	return noun(quote(pick(g, "1 2+3", "ab  c1", "(a=.2)*'it''s'", "2.5<._3", " ", "a#b$1e3")))
}

// The kinds of left argument.

// agreeing makes an atom, an array of the shape of y, or now and then one that
// need not agree. With no kinds of atom it uses that of y.
func agreeing(atoms ...atom) left {
	return func(g *Generator, y argument) *Phrase {
		if len(atoms) > 0 {
			y.atom = pick(g, atoms...)
		}
		half := len(y.shape) / 2
		misfit := pick(g, g.shape(3), y.shape[:half], y.shape[half:])
		return g.literal(pick(g, nil, nil, nil, y.shape, y.shape, y.shape, y.shape, misfit), y.atom)
	}
}

// alike makes an array of the type of y whose items, mostly, have the shape of those of y.
func alike(g *Generator, y argument) *Phrase {
	item := y.shape[min(1, len(y.shape)):]
	return g.literal(pick(g, nil, item, y.shape, append([]int{g.IntN(4)}, item...), g.shape(2)), y.atom)
}

func whatever(kind right) left { return func(g *Generator, _ argument) *Phrase { return kind(g) } }

// perItem makes an atom, or a list with an atom for each item of y.
func perItem(next atom) left {
	return func(g *Generator, y argument) *Phrase {
		return g.literal(pick(g, nil, []int{y.items()}, []int{y.items()}), next)
	}
}

// perColumn makes an atom, or a list as long as the last axis of y.
func perColumn(next atom) left {
	return func(g *Generator, y argument) *Phrase {
		return g.literal(pick(g, nil, y.shape[max(len(y.shape)-1, 0):]), next)
	}
}

// perAxis makes an atom, or a list with an atom for each of some leading axes of y.
func perAxis(next atom) left {
	return func(g *Generator, y argument) *Phrase {
		return g.literal(pick(g, nil, []int{g.IntN(len(y.shape) + 1)}, []int{len(y.shape)}), next)
	}
}

func below(n int) atom { return between(-n, max(n-1, 0)) }

// index makes numbers of items, or a box of selectors for the leading axes.
func index(g *Generator, y argument) *Phrase {
	if len(y.shape) == 0 || g.IntN(2) == 0 {
		return g.literal(g.shape(2), below(y.items()))
	}
	selectors := make([]string, 1+g.IntN(len(y.shape)))
	open := g.IntN(3) == 0
	for axis := range selectors {
		if selectors[axis] = below(y.shape[axis])(g); !open {
			selectors[axis] = pick(g, "<", "<", "<", "<<") + g.literal(g.shape(1), below(y.shape[axis])).text
		}
	}
	return noun("<" + list(selectors).text)
}

// permutation makes one of the items of y: direct or by cycles, whole or in part.
func permutation(g *Generator, y argument) *Phrase {
	p := g.Perm(y.items())
	if g.IntN(3) == 0 {
		p = p[:g.IntN(len(p)+1)]
	}
	if len(p) == 0 || g.IntN(2) == 0 {
		return list(wholes(p))
	}
	var cycles []string
	for cycle := range slices.Chunk(p, 1+g.IntN(len(p))) {
		cycles = append(cycles, "<"+list(wholes(cycle)).text)
	}
	return list(cycles)
}

// positions makes a place for each axis of y, now and then the same for two.
func positions(g *Generator, y argument) *Phrase {
	p := g.Perm(len(y.shape))
	if len(p) > 1 && g.IntN(5) == 0 {
		p[slices.Index(p, len(p)-1)] = 0
	}
	return list(wholes(p))
}

// conformable makes an array whose last axis is as long as the first of y.
func conformable(g *Generator, y argument) *Phrase {
	return g.literal(append(g.shape(1), y.items()), pick(g, realAtoms...))
}

// Samples returns a plain noun of each type.
func Samples() []*Phrase {
	return []*Phrase{noun("_3"), noun("2 2$1.5 _2 0 4"), noun("'ab'"), noun("0$0"), noun("<1 2")}
}
