package fromkernel

import (
	"math"
	"slices"

	"example.org/j90/interp"
)

// deriveInKernel makes the derived verbs of spec/kernel.md#the-kernel.
func (k *kernel) deriveInKernel(word string, operands ...value) value {
	if word == "::" {
		return k.define(operands[0], operands[1])
	}
	u, leftIsVerb := operands[0].(*verb)
	n, rightIsNoun := operands[len(operands)-1].(noun)
	v := newVerb()
	switch {
	case word == "/" && leftIsVerb:
		v.cases[0] = func(_, y noun) noun { return k.insert(u, y) }
	case word == `\` && leftIsVerb:
		v.cases[0] = func(_, y noun) noun { return k.scan(u, y) }
	case word == `"` && leftIsVerb && rightIsNoun:
		v.ranks = k.ranksOf(n)
		v.cases[0] = func(x, y noun) noun { return k.apply(u, x, y) }
		v.cases[1] = v.cases[0]
	case word == ".." && leftIsVerb && rightIsNoun:
		v.ranks[0] = u.inherited()[0]
		v.cases[0] = k.power(u, n)
	case word == ".." && !leftIsVerb && !rightIsNoun:
		v.cases[1] = k.tie(operands[0].(noun), operands[1].(*verb))
	case word == "|:" && leftIsVerb && rightIsNoun:
		return k.custom(u, n)
	default:
		panic(interp.DomainError)
	}
	return v
}

func (k *kernel) ranksOf(n noun) [3]float64 {
	k.host(`+"y`, noun{}, n)
	return [3]float64(must(interp.Atoms[float64](k.host("<.-.3$-.y", noun{}, n).Value)))
}

func (k *kernel) insert(u *verb, y noun) noun {
	items := k.split(y, -1).each
	if len(items) == 0 {
		return k.host("(1}.$y)$,x", u.identity(), y)
	}
	return k.fold(u, items)
}

func (k *kernel) fold(u *verb, items []interp.Value) noun {
	z := noun{items[len(items)-1]}
	for _, item := range slices.Backward(items[:len(items)-1]) {
		z = k.apply(u, noun{item}, z)
	}
	return z
}

func (k *kernel) scan(u *verb, y noun) noun {
	items := k.split(y, -1).each
	if len(items) == 0 {
		return y
	} else if u.spelling == "+" {
		return k.host(`+\y`, noun{}, y)
	}
	return k.assemble([]int{len(items)}, func(i int) noun { return k.fold(u, items[:i+1]) }, nil)
}

func (k *kernel) power(u *verb, n noun) func(x, y noun) noun {
	k.host("+..y", noun{}, n)
	counts := must(interp.Atoms[float64](k.host("<.y", noun{}, n).Value))
	var inverse *verb
	if slices.ContainsFunc(counts, func(count float64) bool { return count < 0 }) {
		inverse = u.inverse()
	}
	repeat := func(count float64, y noun) noun {
		step := u
		if count < 0 {
			step = inverse
		}
		for i := 0.0; i < math.Abs(count); i++ {
			previous := y
			y = k.apply(step, noun{}, y)
			if math.IsInf(count, 0) && wholes(k.host("x-:y", previous, y))[0] == 1 {
				break
			}
		}
		return y
	}
	return func(_, y noun) noun {
		return k.assemble(n.Shape(), func(i int) noun { return repeat(counts[i], y) }, func() noun { return y })
	}
}

func (k *kernel) tie(m noun, v *verb) func(x, y noun) noun {
	k.host("y..+", noun{}, m)
	tied := int(wholes(k.host("<.y", noun{}, m))[0])
	return func(x, y noun) noun {
		left, right := k.split(x, v.inherited()[1]), k.split(y, v.inherited()[2])
		if tied > min(len(left.frame), len(right.frame)) {
			panic(interp.RankError)
		} else if !slices.Equal(left.frame[:tied], right.frame[:tied]) {
			panic(interp.LengthError)
		}
		freeX, freeY := size(left.frame[tied:]), size(right.frame[tied:])
		return k.assemble(slices.Concat(left.frame, right.frame[tied:]),
			func(i int) noun { return k.apply(v, left.at(i/freeY), right.at(i/freeY/freeX*freeY+i%freeY)) },
			func() noun { return k.apply(v, k.forTrial(left), k.forTrial(right)) })
	}
}

// custom is u|:n, for the five meanings that have their setting in the kernel.
func (k *kernel) custom(u *verb, n noun) *verb {
	valence, hasSetting := map[string]int{"<.": 0, `":`: 0, "<": 1, "-:": 1, "o.": 1}[u.spelling]
	if len(n.Shape()) > 0 {
		panic(interp.RankError)
	} else if !hasSetting {
		panic(interp.DomainError)
	}
	phrase := "(" + u.spelling + "|:(" + n.Source() + "))"
	k.host(phrase, noun{}, noun{})
	v := newVerb()
	v.ranks, v.cases, v.hosted = u.ranks, u.cases, [2]bool{}
	v.cases[valence] = func(x, y noun) noun { return k.host([]string{"", "x"}[valence]+phrase+"y", x, y) }
	v.hosted[valence] = true
	return v
}

// define is m::n.
func (k *kernel) define(m, n value) value {
	if kind, ok := m.(noun); ok && kind.Kind() == interp.Numbers {
		return k.defineOperator(kind, n)
	}
	self := newVerb()
	for valence, side := range []value{m, n} {
		if u, ok := side.(*verb); ok {
			ranks := u.inherited()
			copy(self.ranks[valence:2*valence+1], ranks[valence:])
			self.cases[valence] = func(x, y noun) noun { return k.apply(u, x, y) }
		} else if lines := k.linesOf(side.(noun)); lines != nil {
			self.cases[valence] = func(x, y noun) noun { return asNoun(k.runForUser(lines, self, x, y)) }
		}
	}
	return self
}

func (k *kernel) defineOperator(kind noun, n value) (self value) {
	part := k.host("y::'0'", noun{}, kind).Kind()
	lines := k.linesOf(asNoun(n))
	switch {
	case lines == nil:
		panic(interp.DomainError)
	case part == interp.Adverb:
		self = adverb(func(u value) value { return k.runForUser(lines, self, u, nil) })
	default:
		self = conjunction(func(u, v value) value { return k.runForUser(lines, self, u, v) })
	}
	return self
}

func (k *kernel) linesOf(side noun) (lines []string) {
	if side.Kind() == interp.Empty {
		return nil
	}
	k.host("''::y", noun{}, side)
	if side.Kind() != interp.Boxes {
		side = k.host(`<"1 y`, noun{}, side)
	}
	for _, line := range must(interp.Atoms[interp.Value](side.Value)) {
		lines = append(lines, text(noun{line}))
	}
	return lines
}

func (k *kernel) runForUser(lines []string, self, x, y value) value {
	outer := k.user
	defer func() { k.user = outer }()
	k.user.locals = withArguments(names{"$:": self}, x, y)
	return k.runLines(lines, k.user)
}
