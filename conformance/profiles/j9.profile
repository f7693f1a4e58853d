# Today's J (version 9), run as: jconsole -jprofile

extends later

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

differs respelled-format
  because This profile sends a derived verb for ":, whose dyad takes no setting.
  meaning x u|:n y
  when u-:'":'

differs halve
  because The monad -: now halves.
  meaning u:.v y   x u:.v y
  when u-:'-:'
  meaning u..n y
  when ':.-:'E.u

differs leading-point
  because A number now starts with a digit, and this profile sends it as it stands.
  text ^(.*[\s('])?\.\d

differs tie-count
  because There is no Tie, and the ranks that stand for it do not check its count.
  case operators/tie/negative-count
  case operators/tie/list-of-counts

differs verb-names
  because A verb now keeps the name of another verb, and not its value.
  case */*/derived-verb-keeps-the-old-value
  case */*/verb-name-moves-as-its-value
