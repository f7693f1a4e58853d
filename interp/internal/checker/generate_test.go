package checker

import (
	"math"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"example.org/j90/interp/sample"
)

// sampler draws nouns and verbs, as phrases, so that a failure can be typed in.
type sampler struct {
	*rapid.T
	avoid []string // atoms that it must not draw
}

// atomPool holds the spellings of atoms to draw from, parted by blanks.
type atomPool string

const (
	poolBits      atomPool = "0 1"
	poolCounts    atomPool = "1 2 0 3 4"
	poolIntegers  atomPool = "1 2 0 _1 3 _2 4 _3 7 _5 12"
	poolFractions atomPool = "0.5 1 2 0 _1 _1.25 2.75 _0.5 6"
	poolComplex   atomPool = "0j1 1 0 2j_1 _3j4 _0.5j1.5 _2 1j1 _1j_2 0.5"
	poolInfinite  atomPool = "1 0 _ __ _2 0.5 3"
	poolNear      atomPool = "3 2.9999999999999996 1 1.0000000000000002 0 _1" // tolerantly whole
	poolLarge     atomPool = "9007199254740993 9007199254740992 _9223372036854775808 9223372036854775807 _1"
	poolLetters   atomPool = "'a' 'b' 'c' 'Z' '+' '1'"
	poolBoxes     atomPool = "" // boxes of nouns of any kind
)

func (s sampler) between(low, high int) int { return rapid.IntRange(low, high).Draw(s.T, "") }

// oneIn is true about once in n draws, and shrinks to false.
func (s sampler) oneIn(n int) bool { return s.between(0, 4*n-1)%n == n-1 }

func drawOneOf[T any](s sampler, choices ...T) T { return choices[s.between(0, len(choices)-1)] }

// word draws one of the words of a list.
func (s sampler) word(list string) string {
	return drawOneOf(s, slices.DeleteFunc(strings.Fields(list), func(w string) bool { return slices.Contains(s.avoid, w) })...)
}

// draw returns the sampler that compare uses too.
func (s sampler) draw() sample.Sampler {
	return sample.Sampler{IntN: func(n int) int { return s.between(0, n-1) }}
}

func (s sampler) lengths(rank int) []int { return s.draw().Shape(rank) }

// shape draws a shape whose rank is from low to high.
func (s sampler) shape(low, high int) []int { return s.lengths(s.between(low, high)) }

// frame draws a short frame, which is most often empty.
func (s sampler) frame() []int { return s.lengths(drawOneOf(s, 0, 0, 0, 1, 1, 2)) }

// agreeing draws a frame that agrees with the given one.
func (s sampler) agreeing(frame []int) []int { return drawOneOf(s, frame, frame, nil) }

func (s sampler) reals() atomPool {
	return drawOneOf(s, poolIntegers, poolCounts, poolFractions, poolBits, poolInfinite, poolNear)
}

// finite draws numbers that floating point holds exactly.
func (s sampler) finite() atomPool {
	return drawOneOf(s, poolIntegers, poolCounts, poolFractions, poolBits, poolComplex)
}

func (s sampler) numbers() atomPool { return drawOneOf(s, s.reals(), s.reals(), poolComplex) }

func (s sampler) anyPool() atomPool {
	return drawOneOf(s, s.numbers(), s.numbers(), poolLetters, poolBoxes)
}

// anyNoun draws a noun of any type and of rank 0 to 4.
func (s sampler) anyNoun() string { return s.noun(s.shape(0, 4), s.anyPool()) }

// noun draws a noun of the given shape.
func (s sampler) noun(shape []int, pool atomPool) string {
	if pool == poolBoxes {
		return written(s.draw().Boxes(shape))
	}
	return written(sample.Noun{Shape: shape, Atom: func() string { return s.word(string(pool)) }})
}

// written draws every atom of a noun.
func written(n sample.Noun) string { return "(" + n.Text(math.MaxInt) + ")" }

// integers draws a noun of whole numbers from low to high.
func (s sampler) integers(shape []int, low, high int) string {
	return written(s.draw().Integers(shape, low, high))
}

// permutation draws a permutation of order n.
func (s sampler) permutation(n int) string { return "(/:" + s.integers([]int{n}, 0, 99) + ")" }

// left draws a left argument that suits a primitive, and a right one of the given shape.
func (s sampler) left(verb string, shape ...int) string {
	x, _ := s.draw().Left(verb, s.draw().Integers(shape, 0, 9))
	return written(x)
}

// Verbs to serve as operands. They differ in rank, and in the shape and type of
// their results, and few of the dyads commute.
const (
	anyMonads     = `< , $ # -. {: ,: ; {. \. <"0 ,"1 -."_1 $"2 <"1 {.@,"1 #"0 ~:`
	numericMonads = `- + * >: | +/ -/"1 *&2 i.@(3&|)@* <`
	anyDyads      = `; {: }: -: ;"0 ;"1 ;"0"1 ;"2 -:"_1 {:"1 }:"(0,1) ;"(1,0) ~.&, e. ,&<`
	numericDyads  = `- + * >. < = % -"1 ,"0 ,:"0 #.&,~"0 (-,+) ;`
)

func (s sampler) monad() string { return s.word(drawOneOf(s, anyMonads, anyMonads, numericMonads)) }
func (s sampler) dyad() string  { return s.word(drawOneOf(s, anyDyads, anyDyads, numericDyads)) }

// operand draws one of some kind, for a right argument of the given rank. Any other word stands for itself.
func (s sampler) operand(kind string, rank int) string {
	draw := map[string]func() string{
		"monad": s.monad, "dyad": s.dyad, "noun": s.anyNoun,
		"undoable": func() string { return s.word(`> > < -. \. {: -."1 >"1 - 1&-. 2&* <: ,:.{: <@-. ^.`) },
		"axes":     func() string { return s.left("@.", rank) },
		"ranks": func() string {
			return s.noun(drawOneOf(s, nil, nil, []int{1}, []int{2}, []int{3}), "0 1 2 _ _1 3 _2 __")
		},
		"count": func() string { return s.word("1 2 3") },
		"odd":   func() string { return s.noun(s.frame(), drawOneOf(s, poolAwkward, poolUnprintable)) },
		"text":  func() string { return drawOneOf(s, `'y.'`, `''`, `'y.,''a'''`, `'a=.y.';'a,a'`, `2 2$'y.x.'`) },
	}[kind]
	if draw == nil {
		return kind
	}
	return "(" + draw() + ")"
}

// verbTree draws a tree of operators and trains, with nouns of every kind in it.
func (s sampler) verbTree(primitives []string, depth int) string {
	if depth == 0 || s.oneIn(5) {
		return drawOneOf(s, primitives...)
	}
	parts := strings.Fields(drawOneOf(s, `u u`, `u u u`, `u @ u`, `u & u`, `u ~`, `u /`, `u \`, `u }`, `noun }`, `odd }`, `noun & u`, `odd & u`,
		`u & noun`, `u & odd`, `u " ranks`, `noun " ranks`, `odd " ranks`, `count " u`, `u " undoable`, `u @ axes`, `axes @ u`, `u .. u`, `u .. count`,
		`undoable .. _1`, `count .. u`, `u :. u`, `= |: 0.25`, `u :: u`, `text :: text`, `text :: u`, `1 X. count`))
	for i, part := range parts {
		parts[i] = s.operand(part, 3)
		if part == "u" {
			parts[i] = "(" + s.verbTree(primitives, depth-1) + ")"
		}
	}
	return strings.Join(parts, " ")
}

// Atoms that are hard to write down.
const (
	poolAwkward     atomPool = "0.1 1e_300 _1.5e300 9007199254740993 _9223372036854775808 1e19 0.30000000000000004 _j__ 1e_7j1e20"
	poolUnprintable atomPool = "'''' (10{a.) (0{a.) (32{a.) (160{a.) (255{a.) '⍳' '.' 'N' 'B'"
)
