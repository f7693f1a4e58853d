package spec

import "strings"

// otherNames gives the names that users of APL and of later J know, by the form that
// does the job here. A form without arguments stands for both of its cases, and a
// word that has no meanings stands for itself.
var otherNames = map[string]string{
	"x + y":    "add, addition",
	"x - y":    "subtract, subtraction, difference",
	"* y":      "sign, direction",
	"x * y":    "multiply, multiplication, double, square",
	"x % y":    "division, quotient, halve",
	"| y":      "abs, absolute value",
	"x | y":    "mod, modulo, modulus, remainder",
	"x <. y":   "min, lesser of",
	"x >. y":   "max, larger of, greater of",
	"x <: y":   "less or equal, less than or equal",
	"x >: y":   "greater or equal, greater than or equal, larger or equal",
	"x > y":    "larger than",
	"x +. y":   "or",
	"x *. y":   "and",
	"x ~. y":   "without, except, set difference",
	"^: y":     "sqrt",
	"x ! y":    "binomial, choose, combinations",
	"! y":      "gamma",
	"x o. y":   "circle, trig, sin, sine, cos, cosine, tan, tangent, real, imaginary, angle",
	"o. y":     "pi",
	"?":        "random",
	"%. y":     "matrix inverse",
	"x %. y":   "domino, solve, least squares",
	"i. y":     "iota, index generator, range",
	"#.":       "decode, base value",
	"#:":       "encode, represent, representation",
	"x $ y":    "reshape",
	"$":        "rho",
	"x , y":    "append, catenate, concatenate, join, stitch",
	", y":      "flatten",
	"; y":      "ravel items",
	"< y":      "enclose",
	"> y":      "disclose, unbox, mix",
	"{: y":     "same, identity",
	"# y":      "count, length",
	"x # y":    "compress, replicate, filter, where, indices",
	"x { y":    "index, indexing, select, pick, squad, first, head, last, tail",
	"{ y":      "catalogue, cartesian product",
	"{. y":     "unique, distinct",
	"x }. y":   "behead, curtail",
	"~: y":     "unique mask",
	"= y":      "self classify, key",
	"x e. y":   "membership, member of, in, epsilon",
	"x E. y":   "find, find matches",
	"@.":       "cycle, cycles",
	"@:":       "anagram, anagram index",
	"/. y":     "word formation, tokenize",
	`". y`:     "do, eval",
	`":`:       "thorn",
	"u~ y":     "reflex, reflexive, selfie",
	"x u~ y":   "commute, passive, swap",
	"u/ y":     "reduce, reduction, fold, sum",
	"x u/ y":   "infix, window, windowed reduce, n-wise reduce",
	`u\ y`:     "prefix, running sum",
	`x u\ y`:   "table, jot dot",
	"m}":       "amend",
	"u&v":      "compose, over, appose",
	"m&v":      "bond, bind, curry",
	"u&n":      "bond, bind, curry",
	`m"v`:      "partition, split, tessellate, stencil",
	`u"v`:      "dual, each, every, map",
	"x u..v y": "inner product, dot product, matrix product",
	"u..n":     "repeat, iterate, fixed point",
	"u:.v":     "obverse",
	"u|:n":     "fit, tolerance",
	"m::n":     "explicit, function, dfn, u::v, u::n, m::v, 1::n, 2::n",
	"m X. n":   "foreign",
	"$.":       "if, else, while, loop, goto, branch, agenda",
	"$:":       "recursion",
	"=.":       "assign, assignment, copula",
}

// OtherNames returns the names that users of APL and of later J know for a form,
// such as "x $ y" or "u&v". Find accepts them.
func OtherNames(form string) []string {
	if otherNames[form] == "" {
		return nil
	}
	return strings.Split(otherNames[form], ", ")
}
