package checker

import (
	"fmt"
	"math"
	"slices"
	"strconv"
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

// spellIntegers spells a list. One of a single number comes out as an atom.
func spellIntegers(list []int) string {
	if len(list) == 0 {
		return "''"
	}
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(list), "[]"), "-", "_")
}

// integers draws a noun of whole numbers from low to high.
func (s sampler) integers(shape []int, low, high int) string {
	return written(s.draw().Integers(shape, low, high))
}

// listOrAtom draws the shape of a list of n atoms, which may be an atom if n is 1.
func (s sampler) listOrAtom(n int) []int {
	if n == 1 && s.oneIn(2) {
		return nil
	}
	return []int{n}
}

// permutation draws a permutation of order n.
func (s sampler) permutation(n int) []int {
	identity := make([]int, n)
	for i := range identity {
		identity[i] = i
	}
	return rapid.Permutation(identity).Draw(s.T, "")
}

// axes draws the axes to defer from a noun of the given rank, open or in groups.
func (s sampler) axes(rank int) string {
	axes := s.permutation(rank)[s.between(0, rank):]
	for i := range axes {
		if s.oneIn(4) {
			axes[i] -= rank
		}
	}
	if len(axes) == 0 || !s.oneIn(2) {
		return spellIntegers(axes)
	}
	var groups []string
	for group := range slices.Chunk(axes, s.between(1, 3)) {
		groups = append(groups, "(<"+spellIntegers(group)+")")
	}
	return strings.Join(groups, ",")
}

// ranks draws a right operand for rank.
func (s sampler) ranks() string { return s.noun(s.listOrAtom(s.between(1, 3)), "0 1 2 _ _1 3 _2 __") }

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

// verbTree draws a tree of operators and trains, with nouns of every kind in it.
func (s sampler) verbTree(primitives []string, depth int) string {
	if depth == 0 || s.oneIn(5) {
		return drawOneOf(s, primitives...)
	}
	var b strings.Builder
	for _, part := range strings.Fields(drawOneOf(s,
		`u u`, `u u u`, `u @ u`, `u & u`, `u ~`, `u /`, `u \`, `u }`, `m }`, `m & u`, `u & m`, `u " r`, `m " r`,
		`k " u`, `u " i`, `u @ a`, `a @ u`, `u .. u`, `u .. k`, `i .. _1`, `k .. u`, `u :. u`, `= |: 0.25`, `u :: u`,
		`t :: t`, `t :: u`, `1 X. k`)) {
		switch part {
		case "u":
			part = "(" + s.verbTree(primitives, depth-1) + ")"
		case "m":
			part = "(" + drawOneOf(s, s.anyNoun(), s.noun(s.frame(), poolAwkward), s.noun(s.frame(), poolUnprintable)) + ")"
		case "r":
			part = "(" + s.ranks() + ")"
		case "a":
			part = "(" + s.axes(3) + ")"
		case "k":
			part = strconv.Itoa(s.between(1, 3))
		case "i":
			part = "(" + s.word(`> ^. -. 2&* <:@-`) + ")"
		case "t":
			part = "(" + drawOneOf(s, `'y.'`, `''`, `'y.,''a'''`, `'a=.y.';'a,a'`, `2 2$'y.x.'`) + ")"
		}
		b.WriteString(part + " ")
	}
	return b.String()
}

// Atoms that are hard to write down.
const (
	poolAwkward     atomPool = "0.1 1e_300 _1.5e300 9007199254740993 _9223372036854775808 1e19 0.30000000000000004 _j__ 1e_7j1e20"
	poolUnprintable atomPool = "'''' (10{a.) (0{a.) (32{a.) (160{a.) (255{a.) '⍳' '.' 'N' 'B'"
)
