# The plain J of today, as a person would type it, for J 9 or any subset of it.
# A case whose meaning has changed since 1990 is not sent.

extends later
spelling today
words 1990

differs operator-ranks
  because A bond, a power and u~ now have unbounded rank.
  meaning m&v y
  when (0<#yf)*.0<rank m
  meaning u&n y
  when (0<#yf)*.0<rank n
  meaning u..n y
  when (0<#yf)*.+./(0<rank n),(_=|n),~.($z)-:$y
  meaning u..n y
  when (0<#yf)*.0<#error
  meaning u..n y
  when (0<#yf)*.0=size y
  meaning u..n y
  when (0<#yf)*.(+./,n<0)*.(+/u='>')>+/('>:'E.u)+'>.'E.u
  meaning u:.v y   x u:.v y
  when (0<#xf,yf)*.+./(u e.'~&'),'..'E.u
  meaning u@v y   x u@v y   u&v y   x u&v y   u"v y   x u"v y   x m..v y   x u..v y
  when (0<#xf,yf)*.+./(v e.'~&'),'..'E.v

let among=.''::'+./(/.x.)e./.y.'

differs inverse-ranks
  because An inverse, or a bond within one, now has another rank, so (|.@-)^:_1 reverses a list.
  meaning u..n y
  when (0<#yf)*.(+./,n<0)*.('& @ :.' among u)*.'< # #. #: @: -. \.' among u
  meaning u..n y
  when (+./,n<0)*.(1<+/u e.'&@')*.(+./u e.'0123456789')*.'-. \.' among u

differs index-of
  because Index-of now looks up items, not atoms.
  meaning x i. y
  when 1<rank x

let reranked=.'+./(''i.''E.y.),(''e.''E.y.),''":''E.y.'::''

differs inherited-ranks
  because The dyads i. e. and ": now have other ranks, and so has a verb that takes its ranks from them.
  meaning x u@v y   m&v y
  when (0<#xf,yf)*.reranked v
  meaning u~ y   x u~ y   u&n y   x u\ y   x u:.v y
  when (0<#xf,yf)*.reranked u
  meaning x m..v y   x u..v y
  when (1<(rank x)>.rank y)*.reranked v
  meaning x m..v y
  when (0<(rank x)>.rank y)*.(1<#/.v)*.reranked v
  meaning x u\ y
  when (1<(rank x)>.rank y)*.reranked u
  meaning x u\ y
  when (0<(rank x)>.rank y)*.(1<#/.u)*.reranked u

differs format-rank
  because Format now takes its right argument whole.
  meaning x ": y
  when (1<rank x)+.(1<*/yf)*.0 e.x
  meaning u~ y
  when (0<#yf)*.'"'e.u

differs long-output
  because J 9 cuts its output at 256 characters in a line, and at 222 lines.
  text \n.{257}
  text (\n.*){223}

differs characters
  because A string now holds bytes, and some of them are shown as the borders of boxes.
  text [^\x00-\x0f\x1b-\x7f\x{a0}┌┬┐├┼┤└┴┘│─]
  text ^.*[┌┬┐├┼┤└┴┘│─]

differs extended-numbers
  because The number of a long permutation is now an extended integer.
  meaning @: y
  when 9e18<z

differs typed-empty-pieces
  because An empty string, or an empty piece of a cut, now has a type too.
  text (\{\.|=[.:])[ (]*''[^':]
  meaning m"v y   x m"v y
  when (m<0)*.(1=#y)*.~.numeric y
  meaning x m"v y
  when (boxed y)*.((m=_1)*.+./2*./x,1)+.(m=_2)*.+./2*./1,x
  meaning x $ y   x {. y   x }. y
  when (0<size z)*.(numeric z)>numeric y
