# J Version 2 for DOS, released at APL90 in August 1990. Run it through a wrapper
# that copies the current folder to an emulator's drive, gives J.EXE its input as a
# file, and prints its output.

boxes 218 194 191 195 197 180 192 193 217 179 196
error ^([a-z]+ error|ill-formed \w+|open quote|ws full|illegal character)
class ill-formed number = spelling error
class ill-formed name = spelling error
class open quote = spelling error
class illegal character = spelling error
class interface error = file error
class nonce error = domain error
class ws full = limit error

# Verbs get the paper's pairing of monad and dyad, and its ranks. There is no
# infinity, so 99 stands for an unbounded rank.
respell -. |.
respell ~. -.
respell ^: %:
respell /. ;:
respell \. |:
respell {. (~.::{.)
respell }. (,.::}.)
respell i. (i."1 1 0)
respell e. (''::(e."0 99))

# An operator becomes the one that does its work, for each class of operand.
# j90pick goes to the line for two nouns, a noun and a verb, a verb and a noun, or two verbs.
respell |: &:
respell X. !:
respell /  j90insert
respell \  j90scan
respell @  j90atop
respell "  j90rank
respell .. j90dot
prelude j90insert=.1::'(x./)::(x./\)'
prelude j90scan=.1::'(x./\)::(x./)'
prelude j90pick=.'$.=.1+#.3=(4!:0 <''x.''),4!:0 <''y.'''
prelude j90rank=.2::(j90pick;'x."y.';'y.;.x.';'x."y.';'x."y.')
prelude j90dot=.2::(j90pick;'x...y.';'''''::(y./"(x.{99,-1+i.9))';'x.^:y.';'x./..y.')
prelude j90atop=.2::(j90pick;'x.@y.';'(y.@(x.&|:)"99)::((x.&|:@}:) y. {:)';'(x.@(y.&|:)"99)::(}: x. (y.&|:@{:))';'x.@y.')

lacks infinity
  because The status file lists infinity as future work.
  feature infinity
  word _ __
  when _=|z
  when _=|y
  when _=|x
  when _=|n

lacks labels
  because The status file lists labels as future work.
  feature labels

lacks box-items
  because No word of the release is ;. of the paper.
  word ;.

lacks fields
  because The status file lists the dyad ": as not yet available.
  meaning x ": y

lacks member-of-interval
  because The status file lists E. as not yet available.
  meaning x E. y

lacks determinant
  because The status file lists the determinant as not yet available.
  meaning u..v y

lacks tiles
  because Cuts 3 and _3 give a nonce error.
  meaning m"v y   x m"v y
  when 3=|m
  when '3"'E.u
  when '3"'E.v

lacks complex-factorial
  because Factorial and out-of give a nonce error on complex numbers.
  meaning ! y   x ! y
  when complex y
  meaning x ! y
  when complex x

lacks right-angles
  because Custom gives a nonce error on o.
  meaning x u|:n y
  when u-:'o.'

lacks underscores
  because A name may not hold an underscore.
  case grammar/word-formation/name-with-an-underscore
  case grammar/forms/names-with-underscores

lacks sum-of-characters
  because The release corrupts its memory on +/'ab'.
  meaning u/ y
  when (u-:,'+')*.(1<#y)*.~.numeric y

lacks long-permutations
  because The release gives no answer to @:602 in 15 seconds.
  meaning @: y
  when 99<}.y

lacks reassignment
  because The release loses the old value of a name that a sentence both uses and assigns.
  case grammar/row-9-move/name-moves-as-its-value
  case paper/j-implementation/words-move-from-the-tail

lacks far-binomials
  because The release ends without an answer to a binomial of a fraction and a huge number, such as 0.5!1e15.
  case verbs/factorial/fraction-out-of-large-number
  case verbs/range/many-out-of-fraction
  case verbs/range/fraction-out-of-many

lacks depth
  because The release overflows its stack, or ends without a word.
  case sizes/programs/recursion-100-deep
  case sizes/programs/locals-outlast-100-calls
  case sizes/programs/two-verbs-call-each-other-100-deep
  case sizes/programs/execute-40-deep
  case sizes/programs/deep-boxes
  case sizes/programs/seventy-locals

let size=.'*/$y.'::''
let rank=.'#$y.'::''
let numeric=.'''0''".''1}:+y.'''::''
let boxed=.'~.(0{(,y.),1{.,y.)-:>0{(,y.),1{.,y.'::''
let complex=.'+./,y.~:+y.'::''

differs respelled-primitives
  because This profile sends a derived verb for {. i. and e., which takes no tolerance and has no inverse. Spelled plainly, each follows the tolerance, and i. has its inverse.
  case operators/custom-*/nub
  case operators/custom-verbs/index-of*
  case operators/custom-verbs/member
  case verbs/integers/index-of-whole-numbers-is-exact
  case operators/inverses*/index-of*

differs traces
  because The release shows the lines under way even when Execute catches their error.
  case definition/after-an-error/*caller*
  case definition/after-an-error/top-level-still-assigns-globally
  case definition/after-an-error/three-hundred-catches-use-up-nothing

differs agreement
  because A frame agrees with any that it is a suffix of.
  when (error-:'length error')*.((#xf)~:#yf)*.(0<(#xf)<.#yf)*.(xf-:(-#xf){.yf)+.yf-:(-#yf){.xf

differs empty-frames
  because A verb is not tried on fills, so a frame with no cells is the result's whole shape.
  when (0 e.xf,yf)*.(rank z)>(#xf)>.#yf
  meaning x u\ y   x u..v y   x m..v y
  when 0=(size x)*size y

differs typed-empties
  because An empty array has a type, and Open will not join it to another.
  meaning > y
  when (1<size y)*.0 e.size&>y

differs empty-rows
  because A table with no columns prints nothing.
  case nouns/display/empty-rows-are-blank-lines

differs character-codes
  because A character equals the number that is its code.
  meaning x = y   x ~: y
  when ((numeric x)~:numeric y)*.~.(boxed x)+.boxed y

differs at
  because Transpose, which stands for At, completes its list of axes and then reads it as positions.
  meaning u@n y   x u@n y   m@v y
  when 2<rank y
  meaning x m@v y
  when 2<rank x

differs diagonals
  because Transpose refuses a repeated axis.
  meaning x \. y
  when ~.*./~:,x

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

differs out-of
  because The release gives 0 for 0!2.5.
  meaning x ! y
  when (x=0)*.y~:<.y

differs overflow
  because An overflow or underflow on the way to a result leaves a meaningless number.
  case accuracy/far/exponential
  case nouns/tolerance/opposite-extremes
  case verbs/circular/*overflow
  case accuracy/far/binomial-of-large-fractions
  case verbs/range/*-far-left
  case verbs/range/leg-of-huge
  case verbs/range/hypotenuse-of-huge
  case verbs/range/arcsine-of-huge
  case verbs/range/*residue-near-overflow
  case accuracy/edges/minus-one-to-the-largest-power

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

differs cut-edges
  because A cut with no pieces gives an empty list.
  meaning x m"v y
  when 0=#z

differs merge
  because The monad m} refuses an m that is not a list, and misreads a negative index.
  meaning m} y
  when (1<rank m)+.+./,m<0

differs cases
  because A power has a dyad.
  meaning x u..n y

differs inverses
  because Left and a power have no inverse, and that of a verb under Open is wrong.
  case operators/inverses/power
  case operators/inverses/left
  case operators/inverses/under-open
  case verbs/left/is-its-own-inverse

differs atom-radix
  because An atom on the left of antibase counts as a list.
  meaning x #: y
  when 0=rank x

differs system-commands
  because A line that starts with a right parenthesis is a command to the system, such as )off.
  text ^\)

differs assigned-copula
  because The release lets a copula be assigned to a name.
  case grammar/cells/copula-as-a-value

differs wide-binary
  because A large number just below a power of 2 gets one binary digit too many.
  meaning #: y
  when 1e13<|y

differs no-permutation
  because The monad @: refuses an empty list.
  meaning @: y
  when 0=size y

differs boolean-divide
  because The release gives 1 for 0%1 when both are stored as booleans.
  meaning x % y
  when (*./((,x),,y)e.0 1)*.+./,(x=0)*.y=1

differs sort-atom
  because Sort refuses an atom on its left.
  meaning x /: y   x \: y
  when 0=rank x

differs atom-digits
  because Base does not repeat an atom on its right.
  meaning x #. y
  when (0=rank y)*.0<rank x

differs empty-matrix
  because Matrix inverse refuses an empty table.
  meaning %. y   x %. y
  when 0=size y

differs singular
  because The release inverts a matrix that is singular, or nearly so, when rounding hides that.
  case verbs/*/singular-but-for-rounding
  case verbs/matrix-edges/singular-whole-numbers
  case verbs/matrix-edges/dependent-columns
  case verbs/matrix-edges/large-singular
  case verbs/matrix-edges/hilbert-table-is-sensitive

differs scaled-rows
  because Matrix division loses a row that is far smaller than another, or nearly the same.
  case verbs/matrix-edges/*rows-of-unlike-scale
  case verbs/matrix-edges/rows-at-both-ends-of-the-range
  case verbs/matrix-edges/one-heavy-row
  case verbs/matrix-edges/whole-numbers-near-singular

differs high-dividend
  because Matrix divide takes its left argument a table at a time.
  meaning x %. y
  when 2<rank x

differs spelling
  because The release has words that the paper lacks.
  case grammar/spelling-errors/later-*
  case grammar/spelling-errors/in-a-definition-only-when-the-line-runs
  case definition/verbs/misspelling-fails-when-it-runs
  case verbs/execute/spelling-error-passes-through

differs tie
  because There is no Tie, and the ranks that stand for it do not check its count.
  case operators/tie/more-axes-than-a-frame-has
  case operators/tie/negative-count
  case operators/tie/list-of-counts
  case operators/tie-cells/neither-frame-has-an-axis

differs stored-complex
  because A real number that is stored as complex cannot be put in order.
  case nouns/one-kind-of-number/real-product-can-be-compared
  case nouns/one-kind-of-number/real-sum-has-a-maximum
  case nouns/one-kind-of-number/real-atom-of-a-complex-list

differs rounding-up
  because A number that rounds up to a million is shown in full.
  case nouns/rounding-up/to-a-*million

differs inverse-of-conjugate
  because The inverse of _10&o. is taken to be 10&o., the magnitude.
  case operators/inverses/circular-conjugate-undoes-itself

differs verb-as-a-result
  because The verb that Execute gives is shown as this profile respells it.
  case verbs/execute/verb-is-no-result

differs large-gcd
  because Euclid's algorithm stops early when one number is 1e13 times the other or more.
  case verbs/gcd/least-whole-number
  case verbs/gcd/large-gaussian

differs unchecked-text
  because The release reads 1e as 1, and gives a result for each row of a boxed table of text.
  case grammar/numbers/no-exponent-after-e
  case definition/verbs/boxed-table-is-no-line

differs small-arguments
  because The inverse sine, sinh and tanh of 1e_12 are good to only four digits.
  case accuracy/far/arsinh
  case accuracy/far/artanh
  case accuracy/far/arcsine-of-complex

differs complex-tolerance
  because Complex numbers a little beyond the tolerance are equal, if each part differs by less.
  case nouns/tolerance/complex-distance-is-round

differs small-numbers
  because A number written below 1.4e_45 is read as 0.
  case accuracy/far/*-of-extremes
  case accuracy/far/*-of-large-complex
  case accuracy/far/log-in-a-base
  case grammar/forms/exponent-of-three-digits
  case verbs/range/tiny-complex-quotient
  case verbs/range/*-of-tiny
  case verbs/range/root-of-subnormal
  case verbs/range/square-root-of-tiny-complex

differs long-numbers
  because A written number may lose its sixteenth digit: 0.9999999999999999 is read as 1.
  case verbs/range/arccosine-near-one

differs rounded-binomial
  because Out-of finds y-x in floating point, which loses the smaller argument.
  case verbs/range/longest-out-of-negative

differs far-sines
  because The sine of a huge number is 1.00101.
  case verbs/range/sine-of-huge
  case verbs/range/sine-of-long-whole-number

differs short-left-arguments
  because Transpose completes a list of axes that is too short, and the monad m} does not check the length of m.
  case verbs/transpose/too-few-positions
  case operators/merge/choice-of-the-wrong-length

differs rounded-base
  because Base works in floating point, and so loses the last digits of a large sum.
  case verbs/base/exact-though-*

# Where it was seen to answer otherwise than a ruling of spec/rulings.md:
# - An open quote and an ill-formed number are spelling errors: the release has a class for each,
#   and reads 1e as 1.
# - A matrix counts as singular if the rounding of its atoms could hide that it is: the release
#   inverts many singular matrices.
# - The trial has no effects: the release makes no trial, and in J 7 and J 9 its effects stay.
# - To chain arrays whose ranks differ by two or more is a length error: the release adds axes, and
#   pads.
# - An atom has one item for {, @. and @: too: the release gives a rank error.
# - An atom is repeated where a list is needed: the release gives a length error for the digits
#   of #. and the marks of a cut.
# - u~, u"n, u:.v and u|:n keep the identity of u: the release gives a nonce error.
# - A list x stands for 0,:x in cut 0: the release gives a rank error in cut 0, and has no cut 3.
# - A custom tolerance reaches x~.y: the release gives a nonce error.
# - _9&o. and _10&o. are their own inverses: the release takes 9&o. and 10&o., which lose part of a
#   complex number.
# - m}y takes a negative index, and an atom m if y is a list: the release misreads the first, and
#   gives an index error for the second.
# - A custom tolerance lies from 0 up to but not including 1, and the digits from 1 to 17: the
#   release takes a tolerance of 1e_10 but refuses 1e_9, though the October dictionary shows 0.125.
# - A verb's result must be a noun: the release lets a verb give a verb.
# - $: cannot be assigned: the release allows it.
# - A $. that is not made of line numbers ends the call: the release gives a domain error for a
#   fraction or a character.
# - To erase a file that is not there is a file error: the release gives 0.
# - A label has the class of a noun: the release has no labels, though its status file keeps the
#   class 1 for them.
