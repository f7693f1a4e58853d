package checker

import (
	"cmp"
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

// suitable draws arguments that are mostly within the domain of a meaning. They are those that
// compare would draw, but some have a frame as well, or awkward numbers among their atoms.
func (s sampler) suitable(b formula.Block) argumentSet {
	if b.Ranks != "" {
		return s.forDerivedVerb(b)
	}
	verb := formula.Form(b.Meaning)
	y, _ := s.draw().Right(verb, formula.IsDyad(b.Meaning))
	pools := awkward[b.Meaning]
	if pools != nil {
		y.Atom = s.mixed(y.Atom, drawOneOf(s, pools...))
	}
	x, isDyad := s.draw().Left(verb, y)
	if !isDyad {
		return argumentSet{"y": written(y)}
	} else if pools != nil && verb != `":` && verb != "?" {
		x.Atom = s.mixed(x.Atom, drawOneOf(s, pools...))
	}
	if s.oneIn(6) {
		framed := drawOneOf(s, &x, &y)
		framed.Shape = append(s.lengths(1), framed.Shape...)
	}
	return argumentSet{"x": written(x), "y": written(y)}
}

// mixed now and then gives atoms of a pool in place of numbers.
func (s sampler) mixed(atom func() string, pool atomPool) func() string {
	if s.oneIn(2) {
		return atom
	}
	return func() string {
		if plain := atom(); plain[0] == '<' || plain[0] == '\'' || s.oneIn(4) {
			return plain
		}
		return s.word(string(pool))
	}
}

// awkward holds the numbers that try each meaning hardest.
var awkward = func() map[string][]atomPool {
	all := map[string][]atomPool{
		"#: y":   {poolInfinite, poolNear, poolComplex, "0 255 256 _256 1000003 7.5"},
		"x ? y":  {"4 5 9 30"},
		`x ": y`: {poolInfinite, "3.14159 _0.004 999.9996 0.125 12345.678 _9.5"},
	}
	for _, meaning := range strings.Split(`x | y,x +. y,x *. y,x ^ y,x ! y,x ^. y,x ^: y,#. y,x #. y,x #: y`, ",") {
		all[meaning] = []atomPool{poolInfinite, poolNear, poolComplex}
	}
	for _, meaning := range strings.Split(`+ y,- y,* y,% y,<: y,>: y,~. y,| y,>. y,^: y,o. y,x <: y,x >: y,x > y,x <. y,x >. y,`+
		`/: y,\: y,x /: y,x \: y,x = y,x ~: y,= y,~: y,{. y,x i. y,x e. y,x E. y,x ~. y`, ",") {
		all[meaning] = []atomPool{poolInfinite, poolNear, poolLarge}
	}
	return all
}()

// operandKinds gives the kind of each operand of a form. A case is a monad or a dyad, as the meaning is.
var operandKinds = map[string]string{
	`u~`: "dyad", `u/`: "dyad", `u\`: "dyad", `m&v`: "cell dyad", `u&n`: "dyad cell", `u&v`: "case monad", `u@v`: "monad case",
	`u@n`: "case axes", `m@v`: "axes case", `m"n`: "noun ranks", `m"v`: "count monad", `u"v`: "case undoable", `u:.v`: "case monad",
	`(f g h)`: "case dyad case", `(u v)`: "dyad monad",
}

// forDerivedVerb is suitable for the meanings that have operands.
func (s sampler) forDerivedVerb(b formula.Block) argumentSet {
	shape, form := s.shape(0, 4), formula.Form(b.Meaning)
	pool := drawOneOf(s, poolIntegers, poolIntegers, poolFractions, s.numbers(), s.anyPool())
	items, item := append(slices.Clone(shape), 1)[0], shape[min(1, len(shape)):]
	a := argumentSet{"x": s.noun(s.agreeing(shape), pool), "y": s.noun(shape, pool)}
	here := map[string]string{"case": "monad", "cell": s.noun(s.frame(), pool)}
	if formula.IsDyad(b.Meaning) {
		here["case"] = "dyad"
	}
	for i, kind := range strings.Fields(operandKinds[form]) {
		a[formula.OperandNames(form)[i]] = s.operand(cmp.Or(here[kind], kind), len(shape))
	}

	switch b.Meaning {
	case "x u/ y":
		a["x"] = s.integers(s.frame(), drawOneOf(s, 1, 1, 1, 0), items)
	case `x u\ y`:
		a["x"] = s.noun(s.shape(0, 2), pool)
	case "u} y":
		a["u"] = s.word(`0&* 2&| _1"0 -@(2&|) 0&<`)
	case "x u} y":
		a["u"], a["x"] = s.word(`{: -. <.@(%&2) -@>: 2&| \. 0"_ , {: -. 1&+ <"0`), s.noun(shape[s.between(0, len(shape)):], pool)
	case "m} y":
		a["m"] = s.integers(item, -items, items-1)
	case "x m} y":
		a["m"], a["x"] = s.left("{", shape...), s.noun(drawOneOf(s, nil, item), pool)
	case "x m@v y":
		a["x"] = s.noun(shape, pool)
	case `m"v y`, `x m"v y`:
		n := s.between(0, len(shape))
		a["m"], a["x"] = drawOneOf(s, b.Kinds...), s.left("{.", shape...)
		if b.Kinds[0] == "1" {
			a["x"] = s.noun(drawOneOf(s, []int{items}, append(s.lengths(1), items), nil), poolBits)
			a["y"] = s.noun(shape, drawOneOf(s, poolBits, pool))
		} else if b.Kinds[0] == "0" && s.oneIn(2) {
			a["x"] = s.integers(append(s.shape(0, 1), 2, n), -4, 4)
		} else if s.oneIn(2) {
			a["x"] = s.integers([]int{n}, drawOneOf(s, 1, 1, 1, 1, -1), 3) + ",:" + s.integers([]int{n}, -3, 3)
		}
	case "u..v y", "x u..v y":
		a["u"], a["v"] = s.word(`+ - >. , ; -"1`), s.word(`* * + - = <. ;"0 ,"0 -"1`)
		if formula.IsDyad(b.Meaning) {
			a["x"], a["y"] = s.noun(append(s.frame(), items), pool), s.noun(append([]int{items}, s.frame()...), pool)
		}
	}
	for _, name := range formula.OperandNames(form) {
		if a[name] == "" {
			s.Fatalf("there is no way to draw operands for %s", b.Meaning)
		}
	}
	return a
}
