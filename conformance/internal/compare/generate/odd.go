package generate

import (
	"slices"
	"strconv"
	"strings"
)

// An oddity is a way in which arguments are out of the common run.
type oddity int

const (
	ordinary oddity = iota
	long            // at sizes where an implementation may change its method
	extreme         // with numbers at the edge of a type, or within the tolerance of others
)

// touchy holds the verbs that each oddity most often leads astray.
var touchy = map[oddity][]string{
	long:    strings.Fields(`/: \: i. e. {. ~: ~. =`),
	extreme: strings.Fields(`+ - * * <. >. <: >:`),
}

// odd returns a verb applied to odd arguments. To keep the cause of a disagreement
// plain, the verb is a primitive, an insert or a scan.
func (g *Generator) odd(o oddity) *Phrase {
	if len(g.primitives) == 0 {
		return g.application(2, false)
	}
	for range 20 {
		u := g.verb(false)
		if !g.asked && g.oneIn(2) {
			u = g.primitive(pick(g, touchy[o]...))
		}
		if u.y != nil && !g.asked && g.oneIn(5) {
			u = usage{verb: derive(g.arithmetic(), fixed(pick(g, "/", "/", `\`))), monad: reals}
		}
		dyadic := g.isDyadic(u)
		g.oddity = o
		p := g.applied(u, dyadic, u.right(dyadic)(g))
		g.oddity = ordinary
		if v, ok := g.value(p.text); ok && weight(v) <= mostAtoms && len(p.text) < longestLine && p.Features() != nil {
			return p
		}
	}
	return g.application(2, false)
}

// padded returns a sentence whose result needs fill, of any type.
func (g *Generator) padded() *Phrase {
	next := pick(g, between(1, 9), character, box)
	piece := func() *Phrase { return g.literal(g.shape(2), next) }
	if g.oneIn(2) {
		return apply(noun(pick(g, "6", "_6")), verb("{."), piece())
	}
	return apply(verb(">"), apply(apply(verb("<"), piece()), verb(","), apply(verb("<"), piece())))
}

const (
	leastLong   = 30
	longestLine = 600 // old systems cut a line near 800 characters
)

// longShape returns a shape of the given rank at most, with one axis of 30 to 300.
func (g *Generator) longShape(most int) []int {
	n := leastLong + g.IntN(pick(g, 12, 40, 110, 271))
	if most > 1 && g.oneIn(4) {
		return pick(g, []int{n, 2}, []int{2, n})
	}
	return []int{n}
}

// longLiteral writes out an array that repeats up to 40 atoms.
func (g *Generator) longLiteral(shape []int, size int, next atom) *Phrase {
	g.oddity = ordinary // inside its boxes
	defer func() { g.oddity = long }()
	var atoms []string
	for length := 0; len(atoms) < min(size, 40) && length < 120; length += len(atoms[len(atoms)-1]) {
		atoms = append(atoms, next(g))
	}
	return reshaped(noun(strings.Join(wholes(shape), " ")), fixed("$"), list(atoms))
}

// edges are the magnitudes at which some type of number ends, or whose product does.
var edges = strings.Fields(`127 128 255 256 32767 32768 46341 65536 2147483647 2147483648 3037000500 4294967296
	9007199254740991 4611686018427387904 9223372036854775807 1e10 1e19 1e100 1e200 1e_10 1e_100 1e_200 _`)

// extremeLiteral writes out an array in which some whole atoms give way to edges,
// or to neighbours that are tolerantly equal to them.
func (g *Generator) extremeLiteral(shape []int, atoms []string) *Phrase {
	plain, feature := slices.Clone(atoms), pick(g, "extreme", "extreme", "extreme", "near")
	edge := pick(g, edges...)
	for i, atom := range atoms {
		n, err := strconv.Atoi(strings.Replace(atom, "_", "-", 1))
		switch {
		case err != nil || g.oneIn(2):
		case feature == "extreme":
			atoms[i] = pick(g, "", "", "_") + pick(g, edge, edge, pick(g, edges...))
		case n != 0:
			atoms[i] = strings.Replace(strconv.FormatFloat(float64(n)*pick(g, 1-2e-15, 1+2e-15), 'f', 15, 64), "-", "_", 1)
		}
	}
	if slices.Equal(atoms, plain) {
		return array(shape, atoms)
	}
	return tag(feature, array(shape, atoms))
}

// IsOddity reports whether a feature is one of odd arguments.
func IsOddity(feature string) bool {
	return feature == "long" || feature == "extreme" || feature == "near" || feature == "near-whole"
}
