package generate

import "slices"

// usage is a verb with the arguments that suit it. A case that it lacks has none.
type usage struct {
	verb  *Phrase
	monad right
	x     left
	y     right
}

// right returns the kind of right argument of one case.
func (u usage) right(dyadic bool) right {
	if dyadic {
		return u.y
	}
	return u.monad
}

var (
	number = agreeing(append(slices.Clone(realAtoms), gaussian)...)
	amount = agreeing(realAtoms...)
	small  = agreeing(between(0, 4), between(-3, 5))
	bit    = agreeing(between(0, 1))
	same   = agreeing()
	lists  = of(1, between(0, 3), between(0, 9), character, box)
)

// primitives holds the verbs of Table 1.
var primitives = []usage{
	{verb(`=`), anything, same, anything},
	{verb(`<`), anything, amount, reals},
	{verb(`<.`), numbers, amount, reals},
	{verb(`<:`), numbers, amount, reals},
	{verb(`>`), boxes, amount, reals},
	{verb(`>.`), numbers, amount, reals},
	{verb(`>:`), numbers, amount, reals},
	{verb(`+`), numbers, number, numbers},
	{verb(`+.`), nil, number, numbers},
	{verb(`+:`), nil, bit, booleans},
	{verb(`*`), numbers, number, numbers},
	{verb(`*.`), nil, number, numbers},
	{verb(`*:`), nil, bit, booleans},
	{verb(`-`), numbers, number, numbers},
	{verb(`-.`), anything, rotation, anything},
	{verb(`-:`), nil, same, anything},
	{verb(`%`), numbers, number, numbers},
	{verb(`%.`), matrix, perItem(between(-5, 9)), matrix},
	{verb(`^`), numbers, number, of(3, between(0, 4), between(-3, 5), fraction)},
	{verb(`^.`), numbers, number, numbers},
	{verb(`^:`), numbers, small, numbers},
	{verb(`$`), anything, whatever(of(1, between(0, 3))), anything},
	{verb(`~.`), numbers, alike, anything},
	{verb(`~:`), anything, same, anything},
	{verb(`|`), numbers, number, numbers},
	{verb(`,`), anything, alike, anything},
	{verb(`,:`), anything, same, anything},
	{verb(`;`), anything, whatever(anything), anything},
	{verb(`;.`), anything, whatever(anything), boxes},
	{verb(`#`), anything, perItem(between(0, 2)), anything},
	{verb(`#.`), reals, perColumn(between(-1, 10)), reals},
	{verb(`#:`), reals, whatever(of(2, between(0, 10), between(-3, 5))), reals},
	{verb(`@.`), someOrder, permutation, anything},
	{verb(`@:`), someOrder, whatever(of(1, between(0, 5), between(-6, 30))), anything},
	{verb(`/.`), prose, nil, nil},
	{verb(`/:`), ordered, perItem(between(0, 9)), ordered},
	{verb(`\.`), anything, positions, anything},
	{verb(`\:`), ordered, perItem(character), ordered},
	{verb(`{`), of(1, box), index, anything},
	{verb(`{.`), anything, perAxis(between(-4, 4)), anything},
	{verb(`{:`), anything, whatever(anything), anything},
	{verb(`}.`), boxes, perAxis(between(-3, 3)), anything},
	{verb(`}:`), anything, whatever(anything), anything},
	{verb(`".`), text, whatever(text), text},
	{verb(`":`), anything, perColumn(field), reals},
	{verb(`!`), of(3, between(0, 9), fraction, gaussian), small, of(3, between(-5, 9), fraction)},
	{verb(`?`), of(2, between(1, 1)), agreeing(between(0, 1)), of(2, between(1, 1))}, // which leave nothing to chance
	{verb(`e.`), nil, alike, anything},
	{verb(`i.`), of(2, between(0, 3), between(-3, 4)), alike, lists},
	{verb(`o.`), numbers, agreeing(between(-12, 12)), numbers},
	{verb(`E.`), nil, alike, of(2, between(0, 1), character)},
}

func rotation(g *Generator, y argument) *Phrase {
	return g.literal(pick(g, nil, nil, y.shape[min(1, len(y.shape)):]), between(-4, 5))
}

func field(g *Generator) string { return pick(g, "0", "3", "6", "6.2", "8.3", "0.2", "_10.2") }

// form is a way to derive a verb: an operator's spelling, or the name of a train.
type form struct {
	word   string
	derive func(g *Generator, op *Phrase) usage
}

// forms returns every form of every operator but X., whose results depend on the host.
func forms() []form {
	return []form{
		{`~`, func(g *Generator, op *Phrase) usage {
			u := g.dyad()
			return usage{derive(u.verb, op), u.y, same, u.y}
		}},
		{`/`, func(g *Generator, op *Phrase) usage {
			u := g.dyad()
			return usage{derive(u.verb, op), u.y, whatever(of(1, between(0, 3))), u.y}
		}},
		{`\`, func(g *Generator, op *Phrase) usage {
			u := g.dyad()
			return usage{derive(u.verb, op), u.y, whatever(u.y), u.y}
		}},
		{`}`, func(g *Generator, op *Phrase) usage {
			selector := pick(g, of(1, between(0, 1))(g), derive(noun("0"), fixed("&"), verb("{")), verb("*"))
			return usage{derive(selector, op), anything, same, anything}
		}},
		{`|:`, func(g *Generator, op *Phrase) usage {
			return usage{derive(verb(pick(g, "=", "~:", "<", "<:", ">", ">:", "-:")), op, noun("0")), nil, amount, reals}
		}},
		{`..`, func(g *Generator, op *Phrase) usage {
			u, v := verb(pick(g, "+", "+", "-", ">.", "*")), verb(pick(g, "*", "*", "+", "=", "<."))
			return usage{derive(u, op, v), matrix, conformable, reals}
		}},
		{`..`, func(g *Generator, op *Phrase) usage {
			u := g.monad()
			return usage{derive(u.verb, op, of(1, between(0, 3), between(-1, 2))(g)), u.monad, nil, nil}
		}},
		{`..`, func(g *Generator, op *Phrase) usage {
			v := g.dyad()
			return usage{derive(noun(pick(g, "0", "0", "1")), op, v.verb), nil, v.x, v.y}
		}},
		{`:.`, func(g *Generator, op *Phrase) usage {
			u := g.monad()
			return usage{derive(u.verb, op, g.monad().verb), u.monad, u.x, u.y}
		}},
		{`::`, func(g *Generator, op *Phrase) usage {
			u, v := g.monad(), g.dyad()
			return usage{derive(body(apply(u.verb, noun("y."))), op, body(apply(noun("x."), v.verb, noun("y.")))), u.monad, v.x, v.y}
		}},
		{`@`, func(g *Generator, op *Phrase) usage {
			v := g.operand()
			return usage{derive(g.monad().verb, op, v.verb), v.monad, v.x, v.y}
		}},
		{`@`, func(g *Generator, op *Phrase) usage {
			u, axes := g.operand(), noun(pick(g, "0", "0", "1", "1 0", "_1", "<0 1"))
			return usage{pick(g, derive(u.verb, op, axes), derive(axes, op, u.verb)), u.monad, u.x, u.y}
		}},
		{`"`, func(g *Generator, op *Phrase) usage {
			u := g.operand()
			ranks := g.literal(pick(g, nil, nil, []int{2}, []int{3}), pick(g, between(-1, 2), between(-3, 3)))
			return usage{derive(pick(g, u.verb, u.verb, u.verb, lists(g)), op, ranks), u.monad, u.x, u.y}
		}},
		{`"`, func(g *Generator, op *Phrase) usage {
			kind, x := pick(g, "1", "_1", "2", "_2"), perItem(between(0, 1))
			if g.IntN(3) == 0 {
				kind, x = pick(g, "0", "3", "_3"), func(g *Generator, y argument) *Phrase {
					return g.literal([]int{2, g.IntN(len(y.shape) + 1)}, between(1, 2))
				}
			}
			v := pick(g, g.monad(), usage{verb: verb("<"), monad: anything})
			return usage{derive(noun(kind), op, v.verb), v.monad, x, v.monad}
		}},
		{`"`, func(g *Generator, op *Phrase) usage {
			u, v := g.operand(), g.primitive(pick(g, ">", ">", "-", "%", "^.", "-.", `\.`, "<:", "~."))
			return usage{derive(u.verb, op, v.verb), v.monad, same, v.monad}
		}},
		{`&`, func(g *Generator, op *Phrase) usage {
			v := g.monad()
			return usage{derive(g.operand().verb, op, v.verb), v.monad, same, v.monad}
		}},
		{`&`, func(g *Generator, op *Phrase) usage {
			u := g.dyad()
			m := u.x(g, argument{g.shape(1), between(0, 9)})
			return usage{pick(g, derive(m, op, u.verb), derive(u.verb, op, u.y(g))), u.y, nil, nil}
		}},
		{"fork", func(g *Generator, _ *Phrase) usage {
			h := g.operand()
			return usage{derive(g.operand().verb, g.dyad().verb, h.verb), h.monad, h.x, h.y}
		}},
		{"hook", func(g *Generator, _ *Phrase) usage {
			u, v := g.dyad(), g.monad()
			return usage{derive(u.verb, v.verb), v.monad, u.x, v.monad}
		}},
	}
}
