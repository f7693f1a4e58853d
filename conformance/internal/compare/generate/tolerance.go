package generate

import (
	"slices"
	"strings"

	"example.org/j90/interp/sample"
)

// Neighbours are numbers of which the first three are tolerantly equal, and the last
// is near them but not equal.
var neighbours = [][]string{
	strings.Fields("1 1.000000000000002 0.999999999999998 1.00000000001"),
	strings.Fields("_3 _3.000000000000006 _2.999999999999994 _2.99999999997"),
	strings.Fields("2.5 2.500000000000005 2.499999999999995 2.50000000002"),
	strings.Fields("1000000 1000000.000000002 999999.999999998 1000000.00001"),
	strings.Fields("1000000000000000 1000000000000001 999999999999998 1000000000010000"),
	strings.Fields("1e_20 1.000000000000002e_20 9.99999999999998e_21 2e_20"),
	strings.Fields("3j4 3.000000000000006j4 3j3.999999999999992 3j4.00000000004"),
}

// The verbs that are tolerant, or that must not be: on atoms of any type, and on numbers.
var (
	searches  = strings.Fields(`= ~: -: e. i. ~. E. {.`)
	orderings = strings.Fields(`< <: > >: <. <. >. >. | /: \:`)

	tolerantMonads = strings.Fields(`= ~: {. <. >. /: \:`)
)

// tolerant returns one of those verbs on neighbours, which may be in boxes. Now and
// then it has a custom tolerance.
func (g *Generator) tolerant() *Phrase {
	set, word := pick(g, neighbours...), pick(g, pick(g, searches, searches, orderings)...)
	feature := "near"
	if !strings.Contains(set[1], ".") {
		feature = "near-whole"
	}
	next := func() string { return pick(g, set...) }
	if slices.Contains(searches, word) && g.oneIn(3) {
		depth := pick(g, "<", "<", "<<", "<0 ")
		next = func() string { return depth + pick(g, set...) }
	}
	u := g.primitive(word)
	if g.oneIn(5) {
		u.verb = derive(u.verb, fixed("|:"), noun(pick(g, "0", "0", "5e_11")))
	}
	shape := pick(g, nil, []int{3}, []int{4}, []int{4}, []int{3, 2}, []int{40})
	y := tag(feature, g.literal(sample.Noun{Shape: shape, Atom: next}))
	if slices.Contains(tolerantMonads, word) && (word == "{." || g.oneIn(2)) {
		return apply(u.verb, y)
	}
	return apply(tag(feature, g.literal(sample.Noun{Shape: pick(g, nil, shape, shape), Atom: next})), u.verb, y)
}
