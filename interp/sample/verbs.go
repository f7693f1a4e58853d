package sample

import (
	"slices"
	"strings"
)

// Verbs returns the spellings of the primitive verbs.
func Verbs() (spellings []string) {
	for _, s := range suits {
		spellings = append(spellings, s.verb)
	}
	return spellings
}

// Right draws a right argument that mostly suits the monad or the dyad of a primitive
// verb. It reports false if there is no such case.
func (s Sampler) Right(verb string, isDyad bool) (Noun, bool) {
	kind := suitOf(verb).monad
	if isDyad {
		kind = suitOf(verb).y
	}
	if kind == nil {
		return Noun{}, false
	}
	return kind(s), true
}

// Left draws a left argument that mostly suits the dyad of a primitive verb, and y.
// It reports false if there is no such dyad.
func (s Sampler) Left(verb string, y Noun) (Noun, bool) {
	if kind := suitOf(verb).x; kind != nil {
		return kind(s, y), true
	}
	return Noun{}, false
}

// A right makes a right argument, and a left makes a left one to suit it.
type (
	right func(s Sampler) Noun
	left  func(s Sampler, y Noun) Noun
)

// suit is a verb, and the arguments that suit it. A case that it lacks has none.
type suit struct {
	verb  string
	monad right
	x     left
	y     right
}

func suitOf(verb string) suit {
	if i := slices.IndexFunc(suits, func(s suit) bool { return s.verb == verb }); i >= 0 {
		return suits[i]
	}
	return suit{}
}

var suits = []suit{
	{`=`, anything, same, anything},
	{`<`, anything, amount, reals},
	{`<.`, numbers, amount, reals},
	{`<:`, numbers, amount, reals},
	{`>`, boxes, amount, reals},
	{`>.`, numbers, amount, reals},
	{`>:`, numbers, amount, reals},
	{`+`, numbers, number, numbers},
	{`+.`, nil, number, numbers},
	{`+:`, nil, bit, booleans},
	{`*`, numbers, number, numbers},
	{`*.`, nil, number, numbers},
	{`*:`, nil, bit, booleans},
	{`-`, numbers, number, numbers},
	{`-.`, anything, rotation, anything},
	{`-:`, nil, same, anything},
	{`%`, numbers, number, numbers},
	{`%.`, matrix, perItem(between(-5, 9)), matrix},
	{`^`, numbers, number, of(3, between(0, 4), between(-3, 5), fraction)},
	{`^.`, numbers, number, numbers},
	{`^:`, numbers, small, numbers},
	{`$`, anything, whatever(of(1, between(0, 3))), anything},
	{`~.`, numbers, alike, anything},
	{`~:`, anything, same, anything},
	{`|`, numbers, number, numbers},
	{`,`, anything, alike, anything},
	{`,:`, anything, same, anything},
	{`;`, anything, whatever(anything), anything},
	{`;.`, anything, whatever(anything), boxes},
	{`#`, anything, perItem(between(0, 2)), anything},
	{`#.`, reals, perColumn(between(-1, 10)), reals},
	{`#:`, reals, whatever(of(2, between(0, 10), between(-3, 5))), reals},
	{`@.`, someOrder, signedOrder, anything},
	{`@:`, someOrder, whatever(of(1, between(0, 5), between(-6, 30))), anything},
	{`/.`, prose, nil, nil},
	{`/:`, ordered, perItem(between(0, 9)), ordered},
	{`\.`, anything, positions, anything},
	{`\:`, ordered, perItem(character), ordered},
	{`{`, catalog, index, anything},
	{`{.`, anything, perAxis(between(-4, 4)), anything},
	{`{:`, anything, whatever(anything), anything},
	{`}.`, pieces, perAxis(between(-3, 3)), anything},
	{`}:`, anything, whatever(anything), anything},
	{`".`, text, whatever(text), text},
	{`":`, anything, perColumn(field), reals},
	{`!`, of(3, between(0, 9), fraction, gaussian), small, of(3, between(-5, 9), fraction)},
	{`?`, of(2, between(1, 1)), agreeing(between(0, 1)), of(2, between(1, 1))}, // which leave nothing to chance
	{`e.`, nil, alike, anything},
	{`i.`, of(2, between(0, 3), between(-3, 4)), alike, lists},
	{`o.`, numbers, agreeing(between(-12, 12)), numbers},
	{`E.`, nil, alike, of(2, between(0, 1), character)},
}

// The kinds of right argument.
var (
	realAtoms = []pool{between(-5, 9), between(0, 9), fraction, between(0, 1), between(-5, 9), between(-40, 99)}

	numbers  = of(4, append(slices.Clone(realAtoms), gaussian)...)
	reals    = of(4, realAtoms...)
	booleans = of(4, between(0, 1))
	ordered  = of(3, between(0, 3), between(-5, 9), fraction, character)
	anything = of(4, between(0, 3), character, box, between(-5, 9), between(0, 9), fraction, gaussian, character, box)
	boxes    = of(2, box, box, box, between(0, 9))
	lists    = of(1, between(0, 3), between(0, 9), character, box)
	text     = strung("1 2+3", "+/i.4", "2 3$'ab'", "(<1),<2 3", "a=.1 2 3", "-_2.5", "#'it''s'", "3*4-1")
	prose    = strung("1 2+3", "ab  c1", "(a=.2)*'it''s'", "2.5<._3", " ", "a#b$1e3")
)

func of(rank int, pools ...pool) right {
	return func(s Sampler) Noun { return s.noun(s.upTo(rank), pick(s, pools...)) }
}

func strung(texts ...string) right {
	return func(s Sampler) Noun {
		atoms := strings.Split(pick(s, texts...), "")
		for i, c := range atoms {
			atoms[i] = "'" + strings.ReplaceAll(c, "'", "''") + "'"
		}
		return listOf(atoms)
	}
}

func matrix(s Sampler) Noun {
	columns := 1 + s.IntN(3)
	return Noun{[]int{columns + pick(s, 0, 1, 0, 0), columns}, pick(s, between(-5, 9), between(-5, 9), fraction, gaussian)(s), true}
}

// catalog makes boxes whose contents are of one type, and pieces those whose items are of one shape too.
func catalog(s Sampler) Noun { return s.boxesOf(1, nil) }
func pieces(s Sampler) Noun  { return pick(s, s.boxesOf(2, s.upTo(1)), boxes(s)) }

func (s Sampler) boxesOf(rank int, item []int) Noun {
	atoms := pick(s, between(-5, 9), character, box)
	return Noun{Shape: s.upTo(rank), Atom: func() string { return "<" + s.noun(append(s.upTo(1), item...), atoms).Text(4) }}
}

func someOrder(s Sampler) Noun { return s.permutation(s.IntN(7), false) }

// The kinds of left argument.
var (
	number = agreeing(append(slices.Clone(realAtoms), gaussian)...)
	amount = agreeing(realAtoms...)
	small  = agreeing(between(0, 4), between(-3, 5))
	bit    = agreeing(between(0, 1))
	same   = agreeing()
	field  = oneOf("6.2", "0", "3", "6", "8.3", "0.2", "_10.2")
)

func (n Noun) item() []int { return n.Shape[min(1, len(n.Shape)):] }

// agreeing makes an atom, an array of the shape of y, or now and then one that
// need not agree. With no pools it has atoms like those of y.
func agreeing(pools ...pool) left {
	return func(s Sampler, y Noun) Noun {
		if len(pools) > 0 {
			y.Atom = pick(s, pools...)(s)
		}
		half := len(y.Shape) / 2
		misfit := pick(s, s.upTo(3), y.Shape[:half], y.Shape[half:])
		return Noun{Shape: pick(s, y.Shape, nil, y.Shape, nil, misfit, y.Shape, nil, y.Shape), Atom: y.Atom}
	}
}

// alike makes an array of the type of y whose items, mostly, have the shape of those of y.
func alike(s Sampler, y Noun) Noun {
	return Noun{Shape: pick(s, nil, y.item(), y.Shape, append([]int{s.IntN(4)}, y.item()...), s.upTo(2)), Atom: y.Atom}
}

func whatever(kind right) left { return func(s Sampler, _ Noun) Noun { return kind(s) } }

// perItem makes an atom, or a list with an atom for each item of y.
func perItem(atoms pool) left {
	return func(s Sampler, y Noun) Noun { return s.noun(pick(s, []int{y.Items()}, nil, []int{y.Items()}), atoms) }
}

// perColumn makes an atom, or a list as long as the last axis of y.
func perColumn(atoms pool) left {
	return func(s Sampler, y Noun) Noun { return s.noun(pick(s, y.Shape[max(len(y.Shape)-1, 0):], nil), atoms) }
}

// perAxis makes an atom, or a list with an atom for each of some leading axes of y.
func perAxis(atoms pool) left {
	return func(s Sampler, y Noun) Noun {
		return s.noun(pick(s, nil, []int{s.IntN(len(y.Shape) + 1)}, []int{len(y.Shape)}), atoms)
	}
}

func rotation(s Sampler, y Noun) Noun { return s.Integers(pick(s, nil, y.item(), nil), -4, 5) }

// index makes numbers of items, or a box of selectors for the leading axes.
func index(s Sampler, y Noun) Noun {
	if len(y.Shape) == 0 || s.IntN(2) == 0 {
		return s.Integers(s.upTo(2), -y.Items(), y.Items()-1)
	}
	selectors, isOpen := make([]string, 1+s.IntN(len(y.Shape))), s.IntN(3) == 0
	for axis := range selectors {
		indices := s.Integers(s.upTo(1), -y.Shape[axis], y.Shape[axis]-1)
		selectors[axis] = indices.Atom()
		if !isOpen {
			selectors[axis] = pick(s, "<", "<<", "<", "<") + indices.Text(7)
		}
	}
	return Noun{nil, oneOf("<" + listOf(selectors).Text(0))(s), true}
}

func signedOrder(s Sampler, y Noun) Noun { return s.permutation(y.Items(), true) }

// permutation makes one of order n: direct or by cycles, whole or in part. If it is
// signed, some places count from the end.
func (s Sampler) permutation(n int, isSigned bool) Noun {
	var places, cycles []string
	for _, place := range s.shuffled(n)[pick(s, 0, s.IntN(n+1), 0):] {
		if isSigned && s.IntN(6) == 5 {
			place -= n
		}
		places = append(places, spell(place))
	}
	if len(places) == 0 || s.IntN(2) == 0 {
		return listOf(places)
	}
	for cycle := range slices.Chunk(places, 1+s.IntN(len(places))) {
		cycles = append(cycles, "<"+listOf(cycle).Text(0))
	}
	return listOf(cycles)
}

func (s Sampler) shuffled(n int) (list []int) {
	for i := range n {
		list = slices.Insert(list, s.IntN(i+1), i)
	}
	return list
}

// positions makes a place for each axis of y, now and then the same for two.
func positions(s Sampler, y Noun) Noun {
	var places []string
	count := max(len(y.Shape)-pick(s, 0, 1, 0, 0, 0), 1)
	for _, place := range s.shuffled(len(y.Shape)) {
		places = append(places, spell(place%count))
	}
	return listOf(places)
}
