package checker

import (
	"maps"
	"slices"
	"strings"

	"example.org/j90/interp/internal/formula"
)

// argumentSet holds a phrase for each name in a meaning: its arguments x and y,
// and its operands.
type argumentSet map[string]string

func (a argumentSet) String() string {
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(a)) {
		b.WriteString("   " + name + "=." + a[name] + "\n")
	}
	return b.String()
}

// unsafeAtoms holds the atoms on which a formula, run in floating point, strays
// from its primitive. spec/kernel.md gives the reasons.
var unsafeAtoms = map[string][]string{
	"x #. y": {"_", "__"},
	"x ^ y":  {"__"},
	"x ! y":  {"2.9999999999999996", "1.0000000000000002"},
	"x +. y": {"2.9999999999999996", "1.0000000000000002"},
}

// arguments draws the arguments and operands for a definition. Most suit it. In
// the rest, one noun gives way to any noun at all.
func (s sampler) arguments(b formula.Block) argumentSet {
	s.avoid = unsafeAtoms[b.Meaning]
	a := s.suitable(b)
	if !formula.IsDyad(b.Meaning) {
		delete(a, "x")
	}
	if s.oneIn(4) {
		nouns := slices.DeleteFunc([]string{"y", "x", "m", "n"}, func(name string) bool {
			return a[name] == "" || name == "m" && len(b.Kinds) > 0
		})
		a[drawOneOf(s, nouns...)] = s.noun(drawOneOf(s, s.shape(0, 4), s.frame()), s.anyPool())
	}
	return a
}

// suitable draws arguments that are mostly within the domain of a meaning.
func (s sampler) suitable(b formula.Block) argumentSet {
	if b.Ranks != "" {
		return s.forDerivedVerb(b)
	}
	shape, frame, pool := s.shape(0, 4), s.frame(), s.anyPool()
	items := append(slices.Clone(shape), 1)[0]
	pair := func(x, y atomPool) argumentSet {
		shape := drawOneOf(s, shape, frame) // often small, so that one faulty atom cannot hide the rest
		return argumentSet{"x": s.noun(s.agreeing(shape), x), "y": s.noun(s.agreeing(shape), y)}
	}
	lists := func(x, y atomPool) argumentSet {
		n := s.lengths(1)
		return argumentSet{
			"x": s.noun(slices.Concat(s.agreeing(frame), n), x),
			"y": s.noun(drawOneOf(s, slices.Concat(frame, n), n, n, nil), y),
		}
	}
	left := func(x string) argumentSet { return argumentSet{"x": x, "y": s.noun(shape, pool)} }

	switch b.Meaning {
	case "+ y", "- y", "* y", "% y", "<: y", ">: y", "~. y", "| y", ">. y", "^: y", "o. y":
		return pair(pool, drawOneOf(s, s.numbers(), s.numbers(), poolLarge))
	case "x | y", "x +. y", "x *. y", "x ^ y", "x ! y", "x ^. y", "x ^: y":
		return pair(s.numbers(), s.numbers())
	case "x <: y", "x >: y", "x > y", "x <. y", "x >. y":
		return drawOneOf(s, pair(s.reals(), s.reals()), pair(s.reals(), s.reals()), pair(poolLarge, poolLarge))
	case "x +: y", "x *: y":
		return pair(poolBits, poolBits)
	case "x = y", "x ~: y", "x ,: y":
		return pair(pool, drawOneOf(s, pool, pool, pool, pool, s.anyPool()))
	case "x ? y":
		return pair(drawOneOf(s, poolCounts, poolCounts, poolCounts, "2 _1"), "4 5 9 30")
	case "%. y", "x %. y":
		columns := s.between(0, 3)
		rows := columns + s.between(0, 2)
		pool = drawOneOf(s, poolIntegers, poolFractions, poolComplex)
		return argumentSet{
			"x": s.noun(drawOneOf(s, slices.Concat([]int{rows}, s.frame()), []int{rows}, nil), s.numbers()),
			"y": s.noun(drawOneOf(s, []int{rows, columns}, append(s.lengths(1), rows, columns), []int{rows}, nil), pool),
		}
	case "i. y":
		return argumentSet{"y": s.integers(append(s.lengths(s.between(0, 1)), s.listOrAtom(s.between(0, 4))...), -3, 3)}
	case "x i. y":
		return argumentSet{"x": s.noun(append(s.agreeing(frame), s.shape(0, 1)...), pool), "y": s.noun(frame, pool)}
	case "#. y", "x #. y":
		return lists(s.numbers(), s.numbers())
	case "#: y":
		return argumentSet{"y": s.noun(shape, drawOneOf(s, s.numbers(), "0 255 256 _256 1000003 7.5"))}
	case "x #: y":
		return argumentSet{"x": s.noun(append(s.agreeing(frame), s.shape(0, 1)...), s.numbers()), "y": s.noun(frame, drawOneOf(s, s.numbers(), "100 _77 86399"))}
	case "x ; y", "x ;. y":
		return argumentSet{"x": s.anyNoun(), "y": s.noun(shape, drawOneOf(s, poolBoxes, poolBoxes, poolBoxes, pool))}
	case "x -. y":
		return left(s.integers(s.agreeing(shape[min(1, len(shape)):]), -7, 7))
	case `x \. y`:
		axes, rank := s.permutation(len(shape)), s.between(1, 4)
		for i := range axes {
			axes[i] %= rank
		}
		return left(spellIntegers(axes))
	case "x # y":
		return left(s.noun(drawOneOf(s, []int{items}, append(s.lengths(1), items), nil), poolCounts))
	case "{ y":
		pool = drawOneOf(s, poolIntegers, poolLetters, poolBoxes)
		choices := func() string { return "(<" + s.noun(s.shape(0, 1), pool) + ")" }
		return argumentSet{"y": s.tabulate(append(s.shape(0, 1), s.listOrAtom(s.between(0, 3))...), choices)}
	case "x {. y", "x }. y":
		return left(s.integers(append(s.shape(0, 1), s.listOrAtom(s.between(0, max(len(shape), 1)))...), -4, 4))
	case "}. y":
		item := s.frame()
		piece := func() string {
			return "(<" + s.noun(drawOneOf(s, append(s.lengths(1), item...), item, nil), pool) + ")"
		}
		return argumentSet{"y": s.tabulate(frame, piece)}
	case "x ~. y":
		item, pool := s.frame(), drawOneOf(s, poolBits, pool)
		return argumentSet{"x": s.noun(append(s.shape(0, 1), item...), pool), "y": s.noun(append(s.shape(0, 1), item...), pool)}
	case "= y", "~: y", "{. y":
		return argumentSet{"y": s.noun(shape, drawOneOf(s, poolBits, pool))}
	case "x e. y", "x E. y":
		pool = drawOneOf(s, poolBits, "'a' 'a' 'a' 'b'", pool)
		return left(s.noun(s.frame(), pool))
	case "/: y", `\: y`, "x /: y", `x \: y`:
		keys := s.noun(shape, drawOneOf(s, s.reals(), s.reals(), poolLarge, poolLetters))
		return argumentSet{"x": s.noun(append([]int{items}, frame...), pool), "y": keys}
	case "@. y", "@: y":
		return argumentSet{"y": s.anyPermutation(s.between(0, 7), false)}
	case "x @. y":
		return left(s.anyPermutation(items, true))
	case "x @: y":
		return left(s.integers(frame, -130, 130))
	case `x ": y`:
		return lists("6.2 0 3 0.1 _10.2 8.3 1 _7 _0.1 12.5 _9.3", drawOneOf(s, poolIntegers, poolFractions, poolInfinite, "3.14159 _0.004 999.9996 0.125 12345.678 _9.5"))
	}
	return left(s.anyNoun())
}

// forDerivedVerb is suitable for the meanings that have operands.
func (s sampler) forDerivedVerb(b formula.Block) argumentSet {
	shape := s.shape(0, 4)
	pool := drawOneOf(s, poolIntegers, poolIntegers, poolFractions, s.numbers(), s.anyPool())
	items, item := append(slices.Clone(shape), 1)[0], shape[min(1, len(shape)):]
	a := argumentSet{"x": s.noun(s.agreeing(shape), pool), "y": s.noun(shape, pool)}
	with := func(b argumentSet) argumentSet {
		maps.Copy(a, b)
		return a
	}
	like := s.monad // a verb with the case of the meaning itself
	if formula.IsDyad(b.Meaning) {
		like = s.dyad
	}

	switch formula.Form(b.Meaning) {
	case "u~":
		return with(argumentSet{"u": s.dyad()})
	case "u/":
		return with(argumentSet{"u": s.dyad(), "x": s.integers(s.frame(), drawOneOf(s, 1, 1, 1, 0), items)})
	case `u\`:
		return with(argumentSet{"u": s.dyad(), "x": s.noun(s.shape(0, 2), pool)})
	case "u}":
		if formula.IsDyad(b.Meaning) {
			u := s.word(`{: -. <.@(%&2) -@>: 2&| \. 0"_ , {: -. 1&+ <"0`)
			return with(argumentSet{"u": u, "x": s.noun(shape[s.between(0, len(shape)):], pool)})
		}
		return with(argumentSet{"u": s.word(`0&* 2&| _1"0 -@(2&|) 0&<`)})
	case "m}":
		if formula.IsDyad(b.Meaning) {
			frame := s.frame()
			x := s.noun(s.agreeing(slices.Concat(frame, item)), pool)
			return with(drawOneOf(s,
				argumentSet{"m": s.integers(frame, -items, items-1), "x": x},
				argumentSet{"m": "<<" + s.integers(frame, -items, items-1), "x": x},
				argumentSet{"m": "<" + s.integers([]int{len(shape)}, -1, 0), "x": s.noun(nil, pool)}))
		}
		return with(argumentSet{"m": s.integers(item, -items, items-1)})
	case "m&v":
		return with(argumentSet{"m": s.noun(s.frame(), pool), "v": s.dyad()})
	case "u&n":
		return with(argumentSet{"u": s.dyad(), "n": s.noun(s.frame(), pool)})
	case "u&v":
		return with(argumentSet{"u": like(), "v": s.monad()})
	case "u@v":
		return with(argumentSet{"u": s.monad(), "v": like()})
	case "u@n":
		return with(argumentSet{"u": like(), "n": s.axes(len(shape))})
	case "m@v":
		return with(argumentSet{"m": s.axes(len(shape)), "v": like(), "x": s.noun(shape, pool)})
	case `m"n`:
		return with(argumentSet{"m": s.anyNoun(), "n": s.ranks()})
	case `m"v`:
		n := s.between(0, len(shape))
		x := "(" + s.integers([]int{n}, drawOneOf(s, 1, 1, 1, 1, -1), 3) + "),:" + s.integers([]int{n}, -3, 3)
		switch b.Kinds[0] {
		case "0":
			x = drawOneOf(s, s.integers(append(s.shape(0, 1), 2, n), -4, 4), s.integers(s.listOrAtom(n), -3, 3))
		case "1":
			x = s.noun(drawOneOf(s, []int{items}, append(s.lengths(1), items), nil), poolBits)
			a["y"] = s.noun(shape, drawOneOf(s, poolBits, pool))
		default:
			x = drawOneOf(s, x, s.integers(s.listOrAtom(n), -3, 3))
		}
		return with(argumentSet{"m": drawOneOf(s, b.Kinds...), "v": s.monad(), "x": x})
	case `u"v`:
		return with(argumentSet{"u": like(), "v": s.word(`> > < -. \. {: -."1 >"1 - 1&-. 2&* <: ,:.{: <@-. ,`)})
	case "u..v":
		a["u"], a["v"] = s.word(`+ - >. , ; -"1`), s.word(`* * + - = <. ;"0 ,"0 -"1`)
		if formula.IsDyad(b.Meaning) {
			a["x"], a["y"] = s.noun(append(s.frame(), items), pool), s.noun(append([]int{items}, s.frame()...), pool)
		}
		return a
	case "u:.v":
		return with(argumentSet{"u": like(), "v": s.monad()})
	case "(f g h)":
		return with(argumentSet{"f": like(), "g": s.dyad(), "h": like()})
	case "(u v)":
		return with(argumentSet{"u": s.dyad(), "v": s.monad()})
	}
	s.Fatalf("there is no way to draw operands for %s", b.Meaning)
	return nil
}
