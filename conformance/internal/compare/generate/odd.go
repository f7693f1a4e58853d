package generate

import (
	"strconv"
	"strings"

	"example.org/j90/interp/sample"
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
	atom := pick(g, g.sampler.Integers(nil, 1, 9), g.sampler.Characters(nil), g.sampler.Boxes(nil)).Atom
	piece := func() *Phrase { return g.literal(sample.Noun{Shape: g.sampler.Shape(g.IntN(3)), Atom: atom}) }
	if g.oneIn(2) {
		return apply(noun(pick(g, "6", "_6")), verb("{."), piece())
	}
	return apply(verb(">"), apply(apply(verb("<"), piece()), verb(","), apply(verb("<"), piece())))
}

const (
	leastLong   = 30
	longestLine = 600 // old systems cut a line near 800 characters
)

// longShape returns a shape with one axis of 30 to 300.
func (g *Generator) longShape(mayBeTable bool) []int {
	n := leastLong + g.IntN(pick(g, 12, 40, 110, 271))
	if mayBeTable && g.oneIn(4) {
		return pick(g, []int{n, 2}, []int{2, n})
	}
	return []int{n}
}

// longLiteral writes out an array that repeats up to 40 atoms.
func longLiteral(n sample.Noun) *Phrase {
	count := min(n.Len(), 40, 2+120/len(n.Atom()))
	return reshaped(noun(wholes(n.Shape...)), fixed("$"), noun(sample.Noun{Shape: []int{count}, Atom: n.Atom}.Text(count)))
}

// edges are the magnitudes at which some type of number ends, or whose product does.
var edges = strings.Fields(`127 128 255 256 32767 32768 46341 65536 2147483647 2147483648 3037000500 4294967296
	9007199254740991 4611686018427387904 9223372036854775807 1e10 1e19 1e100 1e200 1e_10 1e_100 1e_200 _`)

// extremeLiteral writes out an array in which some whole atoms give way to edges,
// or to neighbours that are tolerantly equal to them.
func (g *Generator) extremeLiteral(n sample.Noun) *Phrase {
	feature, edge, plain, isOdd := pick(g, "extreme", "extreme", "extreme", "near"), pick(g, edges...), n.Atom, false
	n.Atom = func() string {
		atom := plain()
		whole, err := strconv.Atoi(strings.Replace(atom, "_", "-", 1))
		if err != nil || g.oneIn(2) || feature == "near" && whole == 0 {
			return atom
		}
		isOdd = true
		if feature == "extreme" {
			return pick(g, "", "", "_") + pick(g, edge, edge, pick(g, edges...))
		}
		return strings.Replace(strconv.FormatFloat(float64(whole)*pick(g, 1-2e-15, 1+2e-15), 'f', 15, 64), "-", "_", 1)
	}
	p := noun(n.Text(7))
	if isOdd {
		return tag(feature, p)
	}
	return p
}

// IsOddity reports whether a feature is one of odd arguments.
func IsOddity(feature string) bool {
	return feature == "long" || feature == "extreme" || feature == "near" || feature == "near-whole"
}
