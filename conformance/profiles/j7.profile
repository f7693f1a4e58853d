# J Version 7, of November 1993.

error ^\|([a-z]+ error|ill-formed \w+|open quote|ws full)
class ill-formed number = spelling error
class ill-formed name = spelling error
class open quote = spelling error
class interface error = file error
class ws full = limit error

# Verbs get their 1990 pairing of monad and dyad, and their 1990 ranks.
respell -. |.
respell ~. -.
respell ^: %:
respell @. C.
respell @: A.
respell /. ;:
respell \. |:
respell {: ]
respell }: [
respell {. (~. : {.)
respell }. (; : }.)
respell ;  (,. : ;)
respell i. (i."1 1 0)
respell e. ([: : (e."0 _))
respell +: ([: : +:)
respell *: ([: : *:)

# An operator becomes the one that does its work, for each class of operand.
# j90pick goes to the line for two nouns, a noun and a verb, a verb and a noun, or two verbs.
respell |: !.
respell X. !:
respell ~  j90both
respell /  j90insert
respell \  j90scan
respell }  j90merge
respell @  j90atop
respell &  j90with
respell "  j90rank
respell .. j90dot
respell :: j90define
prelude j90both=.'x.~"((>./,|.) }. x. b. 0)' : 1
prelude j90insert=.'(x./) : (x./\)' : 1
prelude j90scan=.'(x./\) : (x./)' : 1
prelude j90merge=.('$.=.1+3=4!:0 <''x.''';'(x.}) : (x.&{@i.@$@]})';'(x.@i.@}.@$}) : (x.@i.@$@]})') : 1
prelude j90define=.('$.=.1+2=4!:0 <''x.''';'x. : y.';'$.=.3+(0=#$x.)*.(3!:0 x.) e. 1 4';'x. : y.';'y. : x.') : 2
prelude j90pick=.'$.=.1+#.3=(4!:0 <''x.''),4!:0 <''y.'''
prelude j90atop=.(j90pick;'x.@y.';'(y.@:(x.&|:)) : ((x.&|:@[) y. ])';'(x.@:(y.&|:)) : ([ x. (y.&|:@]))';'x.@y.') : 2
prelude j90with=.(j90pick;'x.&y.';'x.&y."(2{y. b. 0)';'x.&y."(1{x. b. 0)';'x.&y.') : 2
prelude j90rank=.(j90pick;'x."y.';'y.;.x.';'x."y.';'x.&.y.') : 2
prelude j90dot=.(j90pick;'x. . y.';'[: : (y./"(x.{_,-1+i.9))';'x.^:y."({.x. b. 0)';'x./ . y.') : 2

lacks self-reference
  because $: no longer means the definition, and here it recurs without end.
  word $:

lacks box-items
  because No word of J 7 is ;. of 1990.
  word ;.

lacks tiles
  because The status file lists cuts 3 and _3 as not yet available.
  meaning m"v y   x m"v y
  when 3=|m

lacks member-of-interval
  because E. is available only for strings.
  meaning x E. y
  when (1<(rank x)>.rank y)+.~.(string x)*.string y

lacks complex-factorial
  because Factorial and out-of give a nonce error on complex numbers, or crash.
  case verbs/range/factorial-near-pole
  meaning ! y   x ! y
  when complex y
  meaning x ! y
  when complex x

lacks right-angles
  because Fit does not apply to o.
  meaning x u|:n y
  when u-:'o.'

lacks nested-operators
  because J 7 corrupts its memory when these defined operators call one of this profile's.
  case definition/operators/adverb-takes-the-whole-verb-phrase
  case definition/operators/conjunction-of-verbs
  case definition/operators/conjunction-of-verb-and-noun
  case definition/operators/conjunction-that-loops
  case definition/operators/derived-verb-has-a-dyad
  case definition/label-forms/in-a-conjunction
  case paper/c-definition/conjunction
  case topics/functional-programming/conjunction-builds-a-verb-in-a-loop

lacks operators-in-verbs
  because J 7 uses memory that it has freed when these defined verbs call one of this profile's operators.
  case reuse/argument/scan reuse/argument/*-scan reuse/argument/insert reuse/argument/axes
  case reuse/argument/matrices reuse/argument/under-open reuse/argument/derived-verbs
  case reuse/constant/scan reuse/constant/local-scan reuse/constant/insert reuse/constant/axes
  case reuse/constant/matrices reuse/constant/under-open reuse/constant/derived-verbs
  case reuse/same-line/same-atoms

lacks no-permutations
  because Some builds of J 7 die of a segmentation fault on (0$0) A. 0 1.
  meaning x @: y
  when 0=size x

lacks reassignment
  because J 7 corrupts its memory when a sentence assigns a name whose old value it still needs.
  case grammar/row-9-move/name-moves-as-its-value
  case paper/j-implementation/words-move-from-the-tail

lacks checks
  because Some builds of J 7 die of a segmentation fault when they read a folder, or invert a list of powers.
  case system/files/read-a-folder
  case operators/inverses/list-of-powers-has-none

lacks limits
  because J 7 gives no answer in 10 seconds.
  case system/limits/boxes-too-deep
  case system/limits/trial-too-large
  case sizes/programs/seventy-locals

let size=.'*/$y.'::''
let rank=.'#$y.'::''
let numeric=.'''0''".''1}:+y.'''::''
let boxed=.'~.(0{(,y.),1{.,y.)-:>0{(,y.),1{.,y.'::''
let complex=.'+./,y.~:+y.'::''
let string=.'(0=size y.)+.~.(numeric y.)+.boxed y.'::''
let train=.''' ''e.y.'::''
let composed=.'+./y.e.''&@"'''::''
let atomic=.'+./(/.y.)e./.''<. >. <: >: + * - % ^ ^. ^: ~. | ! ? o.'''::''

differs respelled-primitives
  because This profile sends a derived verb for {. i. and e., which takes no tolerance and has no inverse. Spelled plainly, each follows the tolerance, and i. has its inverse.
  case operators/custom-*/nub
  case operators/custom-verbs/index-of*
  case operators/custom-verbs/member
  case operators/inverses*/index-of*
  case verbs/integers/index-of-whole-numbers-is-exact

differs ranked-bond
  because This profile gives a bond its 1990 rank, and the inverse then has that rank too.
  case operators/inverses/antibase-left-noun
  case operators/inverses-of-bonds/antibase-of-a-list

differs agreement
  because Since 1992 a frame agrees with any that it is a prefix of.
  when (error-:'length error')*.((#xf)~:#yf)*.(0<(#xf)<.#yf)*.(xf-:(#xf){.yf)+.yf-:(#yf){.xf

differs atomic-monads
  because The monads of rank 0, but for Open, now have unbounded rank, which a derived verb inherits.
  meaning u@v y   u&v y   x u&v y   u"v y   x u"v y   (u v) y   x (u v) y   (f g h) y
  when (atomic v)*.0<#xf,yf
  meaning (f g h) y
  when (atomic u)*.0<#yf
  meaning u..n y
  when (atomic u)*.(0<#yf)*.0<rank n
  meaning u:.v y   x u:.v y   u~ y   x u~ y   x (f g h) y
  when (atomic u)*.(composed u)*.0<#xf,yf
  meaning x (f g h) y   x u@v y   x m..v y   x u..v y
  when (atomic v)*.(composed v)*.0<(rank x)+rank y
  meaning x u\ y
  when (atomic u)*.composed u

differs hooks
  because A hook has unbounded rank.
  meaning (u v) y   x (u v) y
  when 0<#xf,yf
  meaning u@v y   x u@v y   u&v y   x u&v y
  when (train v)*.0<#xf,yf
  meaning x u\ y   u~ y   x u~ y   u&n y   u..n y   u:.v y   x u:.v y
  when train u
  meaning x m..v y   x u..v y   m&v y   u"v y   x u"v y
  when train v

differs gerunds
  because Boxes on the left of Merge stand for verbs.
  meaning x m} y
  when boxed m

differs laminate
  because Two atoms laminate to a table of one column.
  meaning x ,: y
  when 0=(rank x)+rank y

differs transpose
  because The left argument of transpose lists the axes to move to the end.
  meaning x \. y
  when ~.(,x)-:/:,x
  case verbs/transpose/too-few-positions

differs padding
  because Chain, laminate and raze pad unequal items.
  meaning x , y   x ,: y   }. y   x ; y
  when error-:'length error'

differs rotate
  because Rotate has left rank 0, so a list on the left gives several whole rotations.
  meaning x -. y
  when 0<rank x

differs large-rotation
  because The amount of a rotation must fit in 32 bits.
  meaning x -. y
  when 2147483647<|x

differs member
  because Member looks for items, not atoms.
  meaning x e. y
  when 1<rank y

differs less
  because Less compares the items of x with cells of y of their rank.
  meaning x ~. y
  when (1>.rank x)~:1>.rank y

differs singular
  because J 7 does not notice that a matrix is singular, or holds an infinity.
  meaning %. y   x %. y
  when error-:'domain error'

differs scaled-rows
  because Matrix division loses a row that is far smaller than another, or nearly the same.
  case verbs/matrix-edges/*rows-of-unlike-scale
  case verbs/matrix-edges/rows-at-both-ends-of-the-range
  case verbs/matrix-edges/one-heavy-row
  case verbs/matrix-edges/whole-numbers-near-singular

differs matrix-shape
  because Matrix inverse and divide keep the shape of a list or an atom.
  meaning %. y   x %. y
  when 2>rank y

differs catalog
  because The catalog of an atom holds lists.
  meaning { y
  when 0=rank y

differs atomic-permutation
  because The left argument is not taken modulo !#y.
  meaning x @: y
  when (x>:!#y)+.x<-!#y

differs permute
  because Permute takes a table on its left whole, not row by row.
  meaning x @. y
  when 1<rank x

differs rectangle
  because A negative start marks the end of a rectangle.
  meaning x m"v y
  when (m=0)*.(1<rank x)*.+./,0>0{"2 x

differs wide-window
  because A window wider than the argument is no error.
  meaning x u/ y
  when x>#y

differs respelled-table
  because Respelling changes the length of a string that this case reshapes.
  case verbs/execute/results-are-padded

differs prelude-names
  because The list of names holds those of this profile's prelude.
  case system/names/list-is-sorted
  case system/names/list-of-two-classes

differs overflow
  because An overflow or underflow on the way to a result leaves an infinity, not a number, or wrong digits.
  case verbs/circular/*overflow
  case accuracy/far/tanh
  case verbs/power/exponential-near-overflow
  case accuracy/far/binomial-of-large-fractions
  case verbs/factorial/fraction-out-of-large-number
  case verbs/range/*-overflows
  case verbs/range/*-far-left
  case verbs/range/many-out-of-fraction
  case verbs/range/fraction-out-of-many
  case verbs/range/log-of-huge-complex
  case verbs/range/square-root-of-*-complex
  case verbs/range/leg-of-huge
  case verbs/range/hypotenuse-of-huge
  case verbs/range/arcsine-of-huge
  case verbs/range/complex-residue-near-overflow

differs rounded-binomial
  because Out-of finds y-x in floating point, which loses the smaller argument.
  case verbs/range/one-out-of-tiny
  case verbs/range/longest-out-of-negative

differs gamma
  because The gamma function is good to only seven digits or so.
  meaning ! y   x ! y
  when y~:<.y
  meaning x ! y
  when x~:<.x

differs complex-gcd
  because A complex GCD is not turned into the first quadrant.
  meaning x +. y   x *. y
  when (complex x)+.complex y

differs empty-boxes
  because An empty list of boxes has a type, which Grade and Catalog then check.
  meaning { y   /. y
  when 0=size z
  meaning /: y   \: y   x /: y   x \: y
  when 0=#y

differs no-powers
  because An empty list of counts gives an empty list, whatever the argument.
  meaning u..n y
  when 0=size n

differs rectangle-sizes
  because The left argument of cut 0 must be a table.
  meaning x m"v y
  when (m=0)*.2>rank x

differs format
  because A tie rounds to even, and an empty list fills one field.
  meaning x ": y
  when 0=size y
  meaning x ": y
  when 0.5=1|y*"1 (10^<.0.5+10*1||x)
  case verbs/format/exponential-just-below-a-tie

differs cases
  because Match, GCD and LCM now have monads, and a power has a dyad.
  meaning -: y   +. y   *. y   x u..n y
  case operators/companion/lacks-the-case-that-u-lacks

differs unchecked-inverse
  because The inverse of m&{ does not check that m is a permutation.
  case operators/inverses-of-bonds/table-of-indices-has-none

differs guessed-inverses
  because J 7 takes a verb with no known inverse to be linear, and inverts that.
  case operators/inverses/power
  case operators/inverses/under
  case operators/inverses/*-has-none
  case operators/inverses-of-bonds/*-has-none
  case operators/under/v-has-no-inverse
  case verbs/times/signum-has-no-inverse

differs inverse-of-under
  because J 7 cannot invert a verb under Open.
  case operators/inverses/under-open

differs poles
  because The factorial of a negative whole number is infinite.
  meaning ! y
  when (y<0)*.y=<.y

differs branch-cuts
  because J 7 takes the other side of the cut from the release of August 1990.
  meaning x o. y
  when (x=_7)*.(0=11 o.y)*.1<9 o.y

differs cut-edges
  because A cut with no pieces gives an empty list, and cut 0 refuses an atom.
  meaning m"v y   x m"v y
  when (0=#z)+.0=rank y

differs typed-empties
  because An empty string is not a list of digits.
  case verbs/base/no-radices-and-no-digits

differs chained-atom
  because Chain inserted in one atom, or in none, gives a list.
  meaning u/ y   u\ y   x u/ y
  when (u-:,',')*.(2>size y)*.2>rank y
  meaning x u/ y
  when (u-:,',')*.(x=1)*.2>rank y

differs no-selectors
  because From refuses a box that holds no selectors.
  meaning x { y
  when (boxed x)*.0=size&>x

differs names
  because A verb keeps a name and not its value, and a name with no value is taken for a verb.
  expects value error
  case */*/derived-verb-keeps-the-old-value
  case */*/verb-name-moves-as-its-value

differs name-classes
  because A bad name has the class _1, erasing always gives 1, and erasing a local name leaves no value.
  case system/names/class-needs-a-box
  case operators/faulty-operands/table-as-a-name
  case system/names/erase-an-undefined-name
  case system/names/erase-a-local-uncovers-the-global

differs spelling
  because Words are formed from the left, there are more of them, and a number cannot start with a point.
  expects spelling error
  case grammar/*/point-*
  case */*/space-*-decimal-point
  case grammar/word-formation/space-parts-a-period-from-a-verb
  meaning /. y
  when '.:'e.y

differs grammar
  because There are now noun forks, trains of operators, and indirect assignment.
  expects syntax error

differs inner-assignments
  because An adverb after a copula is not assigned before the conjunction on its right acts.
  case grammar/inner-assignments/assigned-adverb-before-a-conjunction

differs wide-binary
  because A large number just below a power of 2 gets one binary digit too many.
  meaning #: y
  when 1e13<|y

differs cut-booleans
  because The monad of a cut takes a boolean list for characters.
  meaning m"v y
  when ((|m)e.1 2)*.*./,y e.0 1

differs rectangle-start
  because A rectangle's start is not taken modulo the shape.
  meaning x m"v y
  when (m=0)*.(1<rank x)*.+./,(0{"2 x)>:"1(_1{$x){.$y

differs complex-fields
  because A field shows the real part of a complex number.
  meaning x ": y
  when complex y

differs tie
  because There is no Tie, and the ranks that stand for it do not check its count.
  case operators/tie/more-axes-than-a-frame-has
  case operators/tie/negative-count
  case operators/tie/list-of-counts
  case operators/tie-cells/neither-frame-has-an-axis

differs infinite-parts
  because A complex product takes 0 times an infinity to be no number.
  case accuracy/edges/complex-with-an-infinite-part

differs signed-zero
  because An imaginary part of 0 has a sign, which can put a logarithm below its cut.
  case nouns/one-kind-of-number/log-of-*

differs chains
  because A list that is searched for its own items is compared only with those that its nub keeps.
  case nouns/near-numbers/nub*
  case nouns/near-numbers/*-a-chain

differs inverse-of-conjugate
  because The inverse of _10&o. is taken to be 10&o., the magnitude.
  case operators/inverses/circular-conjugate-undoes-itself

differs large-gcd
  because Euclid's algorithm stops early when one number is 1e13 times the other or more.
  case verbs/gcd/least-whole-number
  case verbs/gcd/large-gaussian

differs infinity
  because The circular functions, power, residue and complex division do not take limits at an infinity.
  meaning x o. y   x ^ y   x ^: y   x | y   x #: y
  when _ e.|(,x),(,y),,z
  case verbs/power/negative-base-to-infinity
  case verbs/circular/sine-of-infinity
  case verbs/range/infinity-over-imaginary

differs large-exponent
  because A power of _1 is found by logarithms, and so loses its sign.
  case verbs/power/parity-of-large-exponent

differs small-arguments
  because The inverse sine, sinh and tanh of 1e_12 are good to only four digits.
  case accuracy/far/arsinh
  case accuracy/far/artanh
  case accuracy/far/arcsine-of-complex

differs signum
  because The signum of a number below the tolerance is 0.
  case accuracy/far/signum-of-tiny-numbers
  case verbs/range/direction-of-tiny

differs locatives
  because A name may not end in an underscore, which now marks a locale.
  case grammar/forms/names-with-underscores

differs complex-tolerance
  because Complex numbers a little beyond the tolerance are equal, if each part differs by less.
  case nouns/tolerance/complex-distance-is-round

differs wide-grade
  because Grade misorders whole numbers that differ by more than 2^31.
  case sizes/grades/*-of-both-signs

differs far-sines
  because A sine loses digits from about 1e15 on.
  case verbs/range/sine-of-huge
  case verbs/range/sine-of-long-whole-number

differs rounded-base
  because Base works in floating point, and so loses the last digits of a large sum.
  case verbs/base/exact-though-a-weight-would-not-fit
