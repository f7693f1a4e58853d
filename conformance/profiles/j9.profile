# Today's J (version 9), run as: jconsole -jprofile

output stdout stderr
error ^\|([a-zA-Z -]+? error|ill-formed \w+|open quote|out of memory|noun result was required)
class ill-formed number = spelling error
class ill-formed name = spelling error
class open quote = spelling error
class NaN error = domain error
class noun result was required = domain error
class valence error = domain error
class file name error = file error

# Print a long result whole.
prelude 9!:37 ] 0 1000000 0 1000000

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
respell ": (":"_ 1 1)
respell e. ([: : (e."0 _))
respell E. ([: : E.)
respell +. ([: : +.)
respell *. ([: : *.)
respell +: ([: : +:)
respell *: ([: : *:)

# A text that holds one of these gets blanks between its words, as J 9 needs.
respell o. o.
respell :. :.

# An operator becomes the one that now does its work, for each class of operand.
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
prelude j90both=: {{ u~"((>./ , |.) }. u b. 0) }}
prelude j90insert=: {{ u/ : (u/\) }}
prelude j90scan=: {{ u/\ : (u/) }}
prelude j90merge=: {{ if. 4!:0 <'u' do. (u@i.@}.@$)} : ((u@i.@$@])}) else. u} end. }}
prelude j90atop=: {{ select. #. * 4!:0 'u';'v' case. 1 do. v@:(u&|:) : ((u |: [) v ]) case. 2 do. u@:(v&|:) : (u v&|:) case. do. u@v end. }}
prelude j90with=: {{ select. #. * 4!:0 'u';'v' case. 1 do. u&v"(2 { v b. 0) case. 2 do. u&v"(1 { u b. 0) case. do. u&v end. }}
prelude j90rank=: {{ select. #. * 4!:0 'u';'v' case. 1 do. v;.u case. 3 do. u&.v case. do. u"v end. }}
prelude j90dot=: {{ select. #. * 4!:0 'u';'v' case. 1 do. [: : (v/"(u { _ , - 1 + i. 9)) case. 2 do. u^:v"(<. {. u b. 0) case. do. u/ . v end. }}

# A definition's arguments and operands are both u and v, so those names, and the
# others that J 9 reserves, step aside.
respell x. u
respell y. v
respell u  j90u
respell v  j90v
respell x  j90x
respell y  j90y
respell m  j90m
respell n  j90n
prelude j90lines=: 3 : 'if. L. y do. , y else. , <"1 y end.'
prelude j90case=: 2 : ('if. 4!:0 <''v'' do. v return. elseif. 0 = # , v do. [: return. end.';'u : (((u - 3) { ''v=.y'';''v=.y [ u=.x'') , j90lines v)')
prelude j90define=: 2 : ('if. 0 = 4!:0 <''u'' do. if. (0 < # , u) *. 1 4 8 16 e.~ 3!:0 u do. (<. 9 o. u) : (j90lines v) return. end. end.';'(3 j90case u) : (4 j90case v)')

lacks sequence-list
  because Control words have replaced $. and labels, and $: no longer means the definition.
  word $. $:
  feature labels
  case definition/after-an-error/next-assignment-is-global
  case definition/after-an-error/no-local-of-any-level-is-left

lacks box-items
  because No word of J 9 is ;. of 1990.
  word ;.

lacks execute-or
  because The dyad ". now reads numbers.
  meaning x ". y

lacks far-binomials
  because J 9 gives no answer to 0.5 2.5!1e15 1e10 or 1e15!_0.5 in 5 seconds.
  case verbs/factorial/fraction-out-of-large-number
  case verbs/range/many-out-of-fraction

let size=.'*/$y.'::''
let rank=.'#$y.'::''
let numeric=.'0-:_1{(1+#,y.){.,y.'::''
let boxed=.'~.(0{(,y.),1{.,y.)-:>0{(,y.),1{.,y.'::''
let untyped=.''::('0}:$.=.(0 e.$x.)#$.';'~.numeric y.')
let oncut=.'(+./,y.~:+y.)*.+./,(0=11 o.y.)*.0>9 o.y.'::''
let train=.''' ''e.y.'::''

differs respelled-primitives
  because This profile sends a derived verb for {. i. e. +. and *., which takes no tolerance and has no inverse. Spelled plainly, each follows the tolerance, and i. has its inverse.
  case operators/custom-*/nub
  meaning u|:n y   x u|:n y
  when (<u)e.'{.';'i.';'e.';'E.';'+.';'*.'
  case operators/custom-verbs/index-of*
  case operators/custom-verbs/member
  case operators/custom-verbs/gcd
  case operators/custom-verbs/lcm
  case operators/inverses*/index-of*
  case verbs/integers/index-of-whole-numbers-is-exact

differs ranked-bond
  because This profile gives a bond its 1990 rank, and the inverse then has that rank too.
  case operators/inverses/antibase-left-noun
  case operators/inverses-of-bonds/antibase-of-a-list

differs respelled-table
  because Respelling changes the length of a string that this case reshapes.
  case verbs/execute/results-are-padded

differs hidden-global
  because J 9 refuses to assign a global name that a local one hides.
  feature hidden-global
  case definition/scope/global-is-set-behind-a-local
  case definition/sequence-edges/global-copula-leaves-the-argument

differs agreement
  because Since 1992 a frame agrees with any that it is a prefix of.
  when (error-:'length error')*.((#xf)~:#yf)*.(0<(#xf)<.#yf)*.(xf-:(#xf){.yf)+.yf-:(#yf){.xf

differs trains
  because A hook or a fork now has unbounded rank.
  meaning (f g h) y   x (f g h) y   (u v) y   x (u v) y
  when 0<#xf,yf
  meaning u@v y   x u@v y   u&v y   x u&v y   m&v y   x m..v y   x u..v y   u..v y   u"v y   x u"v y
  when train v
  meaning u~ y   x u~ y   u&n y   x u\ y   u..n y   u:.v y   x u:.v y
  when train u

differs padding
  because Chain, laminate and raze now pad unequal items.
  meaning x , y   x ,: y   }. y   x ; y
  when error-:'length error'
  meaning }. y
  when 1<#{.rank&>,y

differs laminate
  because Two atoms now laminate to a table of one column.
  allows any shape
  meaning x ,: y
  when 0=(rank x)+rank y

differs rotate
  because A list on the left of rotate now gives an amount for each axis.
  meaning x -. y
  when 0<rank x

differs transpose
  because The left argument of transpose now lists the axes to move to the end.
  meaning x \. y
  when (size x)~:rank y
  case verbs/transpose/too-few-positions
  meaning x \. y
  when ~.(,x)-:/:,x
  meaning x \. y
  when boxed x

differs member
  because Member now looks for items, not atoms.
  meaning x e. y
  when 1<rank y

differs less
  because Less now compares the items of x with cells of y of their rank.
  meaning x ~. y
  when (1>.rank x)~:1>.rank y

differs format
  because A field is now described by a complex number, a tie rounds to even, an exponential has one blank less, an atom is not repeated, and the right argument may be complex or boxed.
  meaning x ": y
  when (,x)~:|<.,x
  meaning x ": y
  when (1<size x)*.0=rank y
  meaning x ": y
  when (0=size x)+.(0=size y)+.~.numeric y
  meaning x ": y
  when (0.5=1|y)+.y~:+y

differs order
  because Grade now orders boxes and complex numbers.
  meaning /: y   \: y   x /: y   x \: y
  when error-:'domain error'

differs matrix-shape
  because Matrix inverse and divide now keep the shape of a list or an atom.
  allows any shape
  meaning %. y   x %. y
  when 2>rank y

differs catalog
  because The catalog of an atom now holds lists.
  allows any shape
  meaning { y
  when 0=rank y

differs cases
  because Match now has a monad, and Words, a bonded verb and a power have dyads.
  meaning -: y   x /. y   x m&v y   x u&n y   x u..n y
  case operators/companion/lacks-the-case-that-u-lacks

differs atomic-permutation
  because The left argument is no longer taken modulo !#y.
  allows any error
  meaning x @: y
  when (x>:!#y)+.x<-!#y

differs no-counts
  because Take and drop now need a count for some axis.
  allows any error
  case verbs/*/no-counts
  meaning x {. y   x }. y
  when 0=size x

differs radix
  because J 9 gives 1 0 for _1 1#:1 and _2 1#:1. By the residue, and in J 7, they are 0 0 and _1 0.
  allows any atoms
  meaning x #: y
  when x<0

differs nested-ranks
  because J 9 gives a length error for 0 0 #:"_1 1"1 (1 1$0). By the ranks, and in J 7, its shape is 1 2 1.
  meaning x u"n y
  when ('"'e.u)*.'_'e.u

differs branch-cuts
  because J 9 takes the other side of the cut from the release of August 1990.
  allows any atoms
  meaning x o. y
  when (x=_7)*.(0=11 o.y)*.1<9 o.y

differs no-powers
  because Power now refuses an empty list of counts, and may fail on a list of zeros.
  meaning u..n y
  when (0<rank n)*.*./,n=0
  meaning u:.v y   x u:.v y
  when '..'E.v
  meaning u..n y
  when '..'E.u

differs rectangle
  because A rectangle's start is no longer taken modulo the shape, and a negative one now marks its end.
  meaning x m"v y
  when (m=0)*.(1<rank x)*.+./,(0>s)+.(s=.0{"2 x)>:"1(_1{$x){.$y

differs wider-domains
  because J 9 gives a value here: ?0 is a fraction, !_1 is infinite, more verbs have identities, and so on.
  meaning ? y   ! y   x ! y   x u/ y   @: y   @. y
  when 0<#error
  meaning x # y
  when x~:+x
  meaning x m"v y
  when (boxed x)+.(3=|m)*.error-:'domain error'
  meaning u/ y
  when (0=#y)*.0<#error
  meaning x { y
  when (error-:'rank error')+.(0=size y)*.0<#error

differs singular
  because J 9 does not always notice that a matrix is singular.
  case verbs/matrix-divide/zero-atom
  meaning %. y   x %. y
  when error-:'domain error'

differs nearly-singular
  because Matrix inverse loses a row that is nearly the same as another.
  case verbs/matrix-edges/whole-numbers-near-singular

differs overflow
  because An overflow or underflow on the way to a result leaves an infinity, not a number, or 0.
  meaning x ^ y
  when (_=|z)*.0>9 o.x
  meaning x #. y
  when 1e150<|x
  case verbs/range/log-of-huge-complex
  case verbs/range/square-root-of-*-complex
  case verbs/range/factorial-far-left
  case verbs/range/leg-of-huge
  case verbs/range/*residue-near-overflow

differs rounded-binomial
  because Out-of finds y-x in floating point, which loses the smaller argument.
  case verbs/range/one-out-of-tiny
  case verbs/range/fraction-out-of-many
  case verbs/range/longest-out-of-negative

differs exact-integers
  because Two numbers that are stored as integers, as 1e15 is, are now compared exactly.
  feature near-whole
  case nouns/tolerance-whole/*

differs rectangle-edge
  because A rectangle now stops at the edge, and is not padded.
  meaning x m"v y
  when (m=0)*.(1<rank x)*.+./,(+/"2|x)>"1(_1{$x){.$y
  meaning x m"v y
  when (m=0)*.(2>rank x)*.+./(|,x)>(size x){.$y
  case operators/cut-rectangle/piece-stops-at-the-edge
  case operators/cut-rectangle/*padded*

differs rounding
  because J 9 finds a determinant by elimination, which rounds.
  case topics/geometry/collinear-points-have-no-area

differs log
  because J 9 may print nothing at all for the logarithm of a box, as in (<1)^._1.
  meaning x ^. y
  when ~.numeric x
  meaning x ^. y
  when ~.numeric y

differs gerunds
  because Boxes on the left of the rank conjunction now stand for verbs.
  meaning m"n y   x m"n y
  when boxed m

differs custom
  because Fit now applies to other verbs and settings, and not to o. or to the ": that this profile makes.
  meaning x u|:n y
  when u-:'o.'
  meaning u|:n y
  case operators/custom/verb-with-no-setting

differs negative-tolerance
  because A negative tolerance is now a limit error.
  case operators/custom/negative-tolerance

differs names
  because A verb now keeps a name and not its value, and a name with no value is taken for a verb.
  expects value error
  feature reassigned-verb local-verb
  case */*/derived-verb-keeps-the-old-value
  case */*/verb-name-moves-as-its-value

differs order-of-execution
  because J 9 may read a name, or run a phrase in parentheses, before a verb on its right has run.
  feature order-of-execution

differs name-classes
  because The classes of names have other numbers, and erasing always gives 1.
  feature names

differs spelling
  because Words are now formed from the left, there are more of them, and a number starts with a digit.
  expects spelling error
  feature leading-point
  case grammar/*/point-*
  case */*/space-*-decimal-point
  case grammar/word-formation/space-parts-a-period-from-a-verb
  case definition/verbs/misspelling-fails-when-it-runs
  meaning /. y
  when '.:'e.y
  meaning ". y
  when '.'=1{.y

differs grammar
  because There are now noun forks, trains of operators, and indirect assignment.
  expects syntax error

differs complement
  because The indices to leave out must now be a list.
  case verbs/from/complement-of-a-table

differs random
  because J 9 has another generator.
  case verbs/roll/first-rolls
  case sizes/atoms/rolls
  case nouns/fill/trial-draws-no-random-number
  case definition/after-an-error/draws-stay-drawn

differs pattern
  because J 9 gives 1 0 for (1 2$1 3) E. 1 2$1 0, and errs likewise whenever only one of two tables is stored as booleans. Some such searches crash it.
  meaning x E. y
  when (1<rank x)*.(*./,y e.0 1)+.*./,x e.0 1

differs tiles
  because J 9 dies of a floating-point exception on $-;.3^:3 ] 1 1$0, which cuts tiles from many axes.
  meaning m"v y   x m"v y
  when (3=|m)*.4<rank y

differs reversed-tiles
  because Given a list of sizes, J 9 runs a tile of negative size to the end: _1<;.3 ]1 2 3 is 3 2 1;3 2;3.
  meaning x m"v y
  when (3=|m)*.(2>rank x)*.+./,x<0

differs empty-nubsieve
  because J 9 dies of a floating-point exception on ~:"2 ]2 3 0$0.
  meaning u"n y
  when (0=size y)*.'~:'E.u

differs empty-arguments
  because Beside an empty argument J 9 skips some checks, and some verbs lose an axis of the result.
  meaning x @: y
  when 0=size x
  meaning x ? y
  when trial+.0=(size x)*size y
  when (0<#error)*.0=(size x)*size y
  meaning x #: y   x u|:n y
  when 0=(size x)*size y
  meaning x \. y
  when 0 e.xf
  meaning x @. y
  when (error-:'rank error')*.0 e.size&>x
  meaning @. y
  when (error-:'rank error')*.0 e.size&>y

differs tie
  because There is no Tie, and the ranks that stand for it do not check its count.
  meaning x m..v y
  when error-:'rank error'
  case operators/tie/more-axes-than-a-frame-has
  case operators/tie/negative-count
  case operators/tie/list-of-counts
  case operators/tie-cells/neither-frame-has-an-axis

differs edge-of-tolerance
  because Numbers exactly the tolerance apart are unequal, and the floor of a tie within it goes down.
  case accuracy/edges/just-at-the-tolerance
  case accuracy/edges/tie-within-the-tolerance-goes-up

differs signed-zero
  because A 0 has a sign, which can put a logarithm below its cut, or make a reciprocal __.
  allows any atoms
  meaning ^. y   ^: y   x ^. y   x ^: y   x o. y
  when oncut y
  meaning x ^ y   x ^. y
  when oncut x
  meaning x % y   x * y
  when (*./,z=+z)*.(+./,0>9 o.z)*.(x~:+x)+.y~:+y
  meaning x o. y
  when (x e._3 _4 _5 4 8 _8)*.(0=9 o.y)*.1<|y
  meaning + y
  when (0=11 o.y)*.0>9 o.y
  meaning u&v y   u@v y   u"v y   x u&v y   x u@v y   x u"v y   u:.v y   x u:.v y   u"n y   x u"n y   u~ y   x u~ y   u&n y   x u\ y
  when (oncut y)*.+./'^o'e.u
  meaning u&v y   u@v y   u"v y   x u&v y   x u@v y   x u"v y   m&v y
  when (oncut y)*.+./'^o'e.v
  meaning % y   x % y   u"v y   x u"v y
  when _=|z
  case nouns/one-kind-of-number/log-of-*
  case accuracy/cuts/log-of-a-conjugated-real

differs complex-literals
  because A number such as _2j0 is stored as complex, so its 0 can gain a sign.
  feature needless-j

differs permuted-atom
  because J 9 gives one result for 0 0@:0, though the left rank is 0.
  meaning x @: y
  when (0=rank y)*.trial+.0<rank x

differs complex-floor
  because The complex floor is not tolerant enough: the ceiling of %1j_2^_2, which is _3j_4, is _3j_3.
  allows any atoms
  meaning u"v y
  when (+./('<.'E.u),'>.'E.u)*.(y~:+y)*.+./'%^'e.v

differs tiny-floor
  because In an array that holds a complex number, the floor of _1e_100 is 0. Elsewhere it is _1.
  allows any atoms
  meaning <. y   >. y
  when (+./,y~:+y)*.(0<|y)*.(|y)<2^_44

differs boxed-search
  because A search among boxes is not always tolerant: (<0 1)i.0 1;0 1.000000000000002 is 0 1.
  allows any atoms
  meaning x i. y   x e. y
  when (boxed y)*.(x=\y)~:x(=|:0)\y

differs chains
  because Nub compares an item only with those that it has kept.
  case nouns/near-numbers/nub*

differs inverse-of-from
  because J 9 gives a domain error for the inverse of 2 0 1&{.
  case operators/inverses-of-bonds/permutation

differs inverse-of-base
  because The inverse of 2&#. gives as many digits as the number needs, and not one.
  meaning u..n y
  when (+./'&#.'E.u)*.(+./,n<0)*.~.' 'e.u

differs inverse-of-conjugate
  because The inverse of _10&o. is taken to be 10&o., the magnitude.
  case operators/inverses/circular-conjugate-undoes-itself

differs rounded-permutation
  because J 9 loses the last places of a permutation whose number is a float.
  case verbs/atom-permute/by-number-beyond-64-bits

differs endless
  because J 9 gives no answer to some binomials and complex GCDs of numbers as large as 1e19.
  meaning x ! y
  when 1e6<|(,x),,y
  meaning x +. y   x *. y
  when (+./1e6<|both)*.0~:11 o.both=.(,x),,y

differs complex-residue
  because The residue of complex numbers is not tolerant, and may overflow: neither 3j3.999999999999992|3j4 nor 1e_200|0j_1 is 0.
  allows any atoms
  meaning x | y
  when (1e50<(|y%x)>.|x)*.+./,(x~:+x)+.y~:+y
  meaning x | y
  when (z=0)*.(0~:x(||:0)y)*.+./,(x~:+x)+.y~:+y
  meaning x u|:n y
  when (u-:,'|')*.(x~:+x)+.y~:+y

differs large-arguments
  because The inverse circular functions lose their digits far from 0, so _1 o._4e15 is infinite, and 8 o.1e200 overflows on the way.
  allows any error
  allows any atoms
  meaning x o. y
  when (x<0)*.(x>_8)*.1e3<|y
  meaning x o. y
  when 1e150<|y

differs silent-trial
  because For z=.([: : +:)&.% 0$0 J 9 prints a blank line, and neither assigns nor names an error.
  meaning +. y   *. y   +: y   *: y   e. y   E. y   m..v y   m::n y   x m::n y
  when trial

differs small-arguments
  because The inverse sine, sinh and tanh of 1e_12 are good to only four digits.
  case accuracy/far/arsinh
  case accuracy/far/artanh
  case accuracy/far/arcsine-of-complex

differs signum
  because The signum of a number below the tolerance is 0.
  allows any atoms
  case accuracy/far/signum-of-tiny-numbers
  meaning * y
  when (0<|y)*.(|y)<2^_44

differs locatives
  because A name may not end in an underscore, which now marks a locale.
  case grammar/forms/names-with-underscores

differs least-squares
  because J 9 finds 2.97 for a coefficient of 3.1 when the columns are nearly alike.
  case accuracy/far/line-far-from-the-origin

# This rule is broad. It comes last, so that a narrower one gives the reason.
differs typed-empties
  because An empty array now has a type, which decides its fill and its domain.
  allows any error
  allows any shape
  when z untyped x
  when z untyped y
  when (i.~.trial)untyped z
  meaning m"n y   x m"n y
  when (0=size z)*.~.numeric m
  meaning /. y   ": y   x ": y   @. y   { y
  when 0=size z

differs typed-empty-pieces
  because An empty string, or an empty piece of a cut, now has a type too.
  word ''
  meaning m"v y   x m"v y
  when (m<0)*.(1=#y)*.~.numeric y
  meaning x $ y   x {. y   x }. y
  when (0<size z)*.(numeric z)>numeric y

differs rounded-base
  because Base works in floating point, and so loses the last digits of a large sum.
  case verbs/base/exact-though-*
