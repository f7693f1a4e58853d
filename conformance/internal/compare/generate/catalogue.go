package generate

import "strings"

// The catalogue of the sweep. It is chosen so that any two features meet. Three blanks
// part the members of each list.

func members(list string) (all []string) {
	for line := range strings.Lines(strings.TrimSpace(list)) {
		all = append(all, strings.Split(strings.TrimSpace(line), "   ")...)
	}
	return all
}

// Each type of atom comes in each shape. Each list repeats some atoms, and has an odd
// length, so that no two rows are alike by chance.
var (
	sweptTypes = members(`
		1 0 1 1 0 0 1
		3 _2 0 3 7 _5 1 2 4 _2 6
		2.5 _0.75 3 0.5 _4.25 2.5 0 3.14159265 _1e_7
		1j2 _3j1 2 0j_1 _1j_2 1j2 0.5j0.5
		'bca bZa'
		(<1 2),(<'ab'),(<3),(<1 2),(<2 2$4 5 6 7),(<0$0),<<5`)
	sweptShapes  = members(`''   1   2   3   5   1 1   1 3   3 1   2 3   3 3   4 2   2 1 3   3 2 2   2 3 1 2`)
	sweptEmpties = members(`0$0   0 3$0   3 0$0   0 0$0   1 0$0   0 2 3$0   2 0 3$0   2 3 0$0`)
)

// sweptOddities holds near twins, boxes of unequal contents, permutations, and text.
var sweptOddities = members(`
	(<1),(<,1),(<1 1$1),(<1),<<1   (<'a'),(<,'a'),(<97),<'a'   (<0$0),(<0 3$0),(<3 0$0),<0$0   (<1 2 3 4),(<2 2$1 2 3 4),<1 2 3 4
	(<<1 2),(<<1 3),<<1 2   (<1),(<1.000000000000002),<1.01   1 1.000000000000002 1.01 1   3 2$1 2 1 2.000000000000002 1 3
	(<1 2 3),(<4),<5 6   (<2 2$1 2 3 4),(<7),<8 9   (<1 3$1 2 3),<2 1$4 5   (<'ab'),(<0$0),<'cde'   (<0$0),(<'a'),<2 2$'wxyz'
	(<0$0),<(<1),<2   (<(<1),<2),<<3   (<0.5),(<1 2),<1j1   (<0 2$0),<1 2   2 2$(<1 2),(<3),(<0$0),<4 5 6   (<2 1 2$1 2 3 4),<5
	2 0 3 1   3 1   2 3$1 2 0 0 2 1   (<0 1),(<0$0),<2 3   (<2 1),<3 0 1   <3 1   2 _3   _2 1 _2   0 _2   2 2$2 _1 _2 3
	0 0 0   1 1 1 1   5 4 4 1 0   2 2$0 1 1 0   3 3$2 0 1 1 3 2 1 1 4   3 3$0 1 2 0 0 3 4 5 6   3 2$1 0 1 1 1 2   2 2$0j1 1 2 1j_1
	4 4$2 1 0 3 1 0 4 1 0 2 1 5 3 1 1 0   2 2 2$2 1 5 3 0 1 1 0   7 1000 _12 0.125   2 2$_100 0.5 3 1j1   2 2 2$1 _10 100 2 3 4 5 0.25
	1j2 1.000000000000002j2 3 1j2.01   (<2.5),(<3.14159265 2.9),(<3),<<3.1   (<1j2),(<1 2),<1 2.000000000000002   4 2$1 2 1 3 1 2 3 2   1e10 1e_10 1
	'aaaa'   'abab a'   ' a  b '   'it''s'   '1 _2.5+3'   'a=.1 2'   '''a b'',''c'''   2 3$'1+23*4'   2 2 2$'abcdabcd'   17$3 1 4 1 5   12 2$2 7 1 8 2`)

// sweptNumbers lie where methods or displays change.
var sweptNumbers = members(`
	0   1   _1   2   _2   3   _3   4   7   _6   12   20   0.5   _0.5   2.5   _2.5   _7.25   0.1   0.001   1e_7   171.5   1000
	999999   1234567.5   2147483647   _2147483648   4294967297   1.000000000000002   2.999999999999996   _   __
	0j1   0j_2   3j4   _3j4   _2j_1   1.5j_0.75   _7.5j1   0.25j0.75   2j1e_7   _1e_8j1e10   9.9999999   0.00009999999   1e100`)

// sweptFew serve where there are many verbs to try.
var sweptFew = members(`
	3   3 _2 5 1   ,2   2 3$3 _2 1 7 4 5   4 2$3 1 4 _1 5 9 2 6   3 1$2 5 3   2 3 2$3 _2 1 7 4 5 2 8 _1 6 9 0
	0$0   0 3$0   2 0$0   'abca'   3 2$'abcdab'   (<1 2),(<3),<4 5 6   2 2$(<1),(<2 3),(<0$0),<4   0.5 _1.5 2j1
	5 2$1 2 1 3 1 2 3 2 1 3   2 3 4$5 _2 1 7 4 3 2   1 0 0 1 1   2 0 3$0`)

// Left arguments, as phrases in the right argument y.
const (
	nearLefts   = `y*1.000000000000002   *&1.000000000000002">y   y*1.05   *&1.05">y   0j1,,y`
	atomicLefts = `y   -.y   2   _1.5   0   ($y)$3 _1 2   0{y   1$2   'a'   y*1.000000000000002`
	likeLefts   = `y   -.y   0{y   _1{,y   1{.y   0$y   1}.y   ,y   _2{.,y   \.y   ,:y   ''   2   'a'   <1 2   <0$0   2 2$,y   ` + nearLefts
	axisLefts   = `0   1   _1   2   _2   7   _7   ,1   ''   $y   -$y   1+$y   _1-$y   0 _1   1 0   _1 2   (#$y)$1 _2   (#$y)$_4 1 0   2 1$1 _2`
	orderLefts  = `''   0   _1   1 0   _1 0   1-.i.#y   -.i.#y   <0 _1   <i.#y   (<0 1),<1 _1   (<0$0),<0 1   (<0 1),(<0$0),<_1 0   <0   2 2$0 1 1 0`
	radixLefts  = `2   10   0   _2   0.5   ,3   2 2 2   0 3   3 0 2   7 24 60   1 5   2 1.5   _3 4   ''   (_1{1,$y)$2 3 5   (_1{1,$y)$0 4 _2   2 3$2 3 4 5 6 7`
)

// sweptLefts gives those that suit each dyad. Any other is atomic.
var sweptLefts = map[string]string{
	`-:`: likeLefts, `,`: likeLefts, `,:`: likeLefts, `;`: likeLefts, `;.`: likeLefts, `~.`: likeLefts, `e.`: likeLefts, `i.`: likeLefts,
	`E.`: likeLefts + `   2{.y   (($y)<.2){.y   (-($y)<.2){.y   y,y`, `=`: likeLefts, `~:`: likeLefts,
	`{:`: `2   y`, `}:`: `2   y   ''`, `".`: `'7'`, `?`: `0   1`, `+:`: `y   -.y   0   1   2`, `*:`: `y   -.y   0   1   2`,
	`{.`: axisLefts, `}.`: axisLefts, `#.`: radixLefts, `#:`: radixLefts, `@.`: orderLefts,
	`$`:  `''   0   1   2   7   ,3   2 3   0 2   2 0   1 1   2 1 2   2 1$1 3   2 2$1 2 2 1`,
	`#`:  `0   1   2   (#y)$1 0   (#y)$0 2 1   (#y)$0   (#y)$3 0 0   (2,#y)$1 0 2   ''   2 0 1`,
	`-.`: `0   1   _1   2   7   _8   #y   (1}.$y)$1 _1 2 0   (1}.$y)$_4 5   1 2   2 2$0 1 2 _1`,
	`\.`: `i.#$y   -.i.#$y   1-.i.#$y   _1-.i.#$y   (#$y)$0   (#$y)$0 1   (#$y)$1 0   (#$y)$0 0 1   (#$y)$1 0 0   (#$y)$1 1 0 2`,
	`@:`: `0   1   2   3   5   _1   _2   23   24   121   _130   0 1 4   2 1$3 _1   ''`,
	`/:`: `y   i.#y   (#y)$'abc'   (2,~#y)$i.7   i.2+#y   <"0 i.#y`, `\:`: `y   i.#y   (#y)$'abc'   (2,~#y)$i.7   i.2+#y`,
	`%.`: `1   y   1+i.#y   (2,~#y)$3 _1 2   ((#y),2 2)$1 2 0j1`,
	`":`: `0   1   3   6   6.2   0.2   8.3   4.1   _10.2   _8   _0.1   (_1{1,$y)$6.1 _9.2 0   (_1{1,$y)$0 3`,
	`{`: `0   _1   -#y   #y   ,1   0 _1 0   2 2$0 _1   ''   0 2$0   <0$0   <0   <_1 0   <(#$y)$_1   <<0 _1   <<0$0   <<2 1$0 _1   <<<0   <<<_1 0   <<<0$0   <<<0 0
		<(<0 _1),<_1 0   <(<0),<,0   <(<<0$0),<_1   <(<<0),<<_1   <(<0 0),(<<0),<0   <(<0$0),<0   (<0 0),<_1 _1   (<0),<_1 0   (<<0 0),<0`,
}

// Operands, chosen to tell things apart: they do not associate or commute, they differ in
// each rank, some have an inverse, and some give results of unequal shapes. Blanks part
// the words, and a comma within a word parts numbers.
var (
	sweptMonads = members(`-   <   ,   #   -.   \.   i.   >   {.   #.   - /   < " 1   2 & *   $ " 2`)
	sweptDyads  = members(`-   ,   ;   {.   #   -:   i.   - " 1   , " 0,1   ; " 1,0   ; " _1   < @ ,`)
)

// sweptForms holds each operator with one verb, u, and each kind of noun that it takes.
var sweptForms = members(`
	u ~   u /   u \   u }   u " 0   u " 1   u " 2   u " _1   u " _2   u " 0,1   u " 1,0   u " _,1   u " 1,0,_1   u " 2,_1,0
	u .. 0   u .. 2   u .. _1   u .. 0,1,2   u .. 2,_1   u .. _1,0,2   u .. 2,2$_2,1,0,3   0 .. u   1 .. u   2 .. u   2 & u   1,2 & u   u & 2   u & 1,0
	u @ 0   u @ 1,0   u @ _1   u @ _1,0   u @ ( < 0,1 )   0 @ u   1,0 @ u   0 " u   1 " u   _1 " u   2 " u   _2 " u   3 " u   _3 " u
	u " >   u " -.   u " \.   u " -   - " u   , " u   < @ u   u @ >   u & >   ; & u   u :. -   + .. u   u .. *   u |: 0   u |: 0.25
	u -   ; u   u ; {:   }: u -   - ; u`)

// sweptPairs holds each operator with two verbs, and sweptInverses those whose result is then inverted.
var (
	sweptPairs    = members(`u @ v   u & v   u " v   u .. v   u :. v   u :: v   u v   u ; v   u , v   }: u v`)
	sweptInverses = members(`2 & u   _3 & u   0.5 & u   1,0 & u   2,0,1 & u   7,24,60 & u   u & 2   u & _3   u ~   u & -   u @ ( 2 & * )   >: & u   u " 1   u " -   u .. 2   - :. u`)
	sweptNouns    = members(`0 }   _1 }   1,0 }   0,_1,0 }   ( < 0,1 ) }   ( < < 1,0 ) }   2,2$0,1,1,0 }   3,2$1,0,_1 }   0,1,_1 }   2,2$0,1,1,0 " 1   7 " 0   1,2 " 1   7 " _1   7 " 0,1   ": |: 3   ": |: 10   o. |: 90`)
)

// A sentence that uses a name runs inside each pair of these, which put it for S. So each kind of scope meets each other.
var (
	sweptUses   = members(`a   a=.7   a=:8   a=.a+1   y.   x.   $.   #$.=.''   (a=.5)+a`)
	sweptScopes = members(`
		S   ".'S'   (('r=.S';'r,a')::'') 10   (('a=.2';'r=.S';'r,a')::'') 11   12 (''::('a=.3';'r=.S';'r,a')) 13
		14 (1::('a=.4';'r=.S';'r,a'))   15 (2::('r=.S';'r,a')) 16   ,(('r=.S';'a=.6';'r')::'')"0 (17 18)`)
)

// formLefts gives the left arguments that suit a derived verb, by its operator. Any other takes the first.
var formLefts = [][2]string{
	{``, `-.y   2   0{y   1 2`},
	{`/`, `0   1   2   3   #y   1 2`},
	{`}`, `_1{,y   0{y   -.y   2{.y   2{.,y`},
	{`cut`, `(#y)$1 0   (#y)$0 1 1   (#y)$0 0 1   (#y)$0   2 1$1 2   2 1$2 3   2 1$1 _2   2 2$1 1 2 2   2 2$1 2 _2 1   2 2$2 1 1 _3   2 1$_1 2`},
	{`..`, `\.y   (#y)$2 _1 3   (2,#y)$1 2 _3   -.y   2`},
}
