package generate

import (
	"strings"

	"example.org/j90/interp/sample"
)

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

// primitives holds the verbs of Table 1.
var primitives = func() (all []usage) {
	for _, word := range sample.Verbs() {
		all = append(all, usage{verb(word), rightOf(word, false), leftOf(word), rightOf(word, true)})
	}
	return all
}()

// Kinds of argument that suit derived verbs too.
var (
	anything, reals, lists, matrix = rightOf("=", true), rightOf("<", true), rightOf("i.", true), rightOf("%.", true)
	same, amount, counts           = leftOf("="), leftOf("<"), leftOf("$")
)

// conformable makes an array whose last axis is as long as the first of y.
func conformable(g *Generator, y sample.Noun) *Phrase {
	x, _ := g.sampler.Left("<", y)
	return g.literal(sample.Noun{Shape: append(g.short(), y.Items()), Atom: x.Atom})
}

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
			return usage{derive(u.verb, op), u.y, counts, u.y}
		}},
		{`\`, func(g *Generator, op *Phrase) usage {
			u := g.dyad()
			return usage{derive(u.verb, op), u.y, func(g *Generator, _ sample.Noun) *Phrase { return u.y(g) }, u.y}
		}},
		{`}`, func(g *Generator, op *Phrase) usage {
			selector := pick(g, g.integers(g.short(), 0, 1), derive(noun("0"), fixed("&"), verb("{")), verb("*"))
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
			return usage{derive(u.verb, op, g.integers(g.short(), pick(g, 0, -1), pick(g, 3, 2))), u.monad, nil, nil}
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
			ranks := g.integers(pick(g, nil, nil, []int{2}, []int{3}), pick(g, -1, -3), pick(g, 2, 3))
			return usage{derive(pick(g, u.verb, u.verb, u.verb, lists(g)), op, ranks), u.monad, u.x, u.y}
		}},
		{`"`, func(g *Generator, op *Phrase) usage {
			kind := pick(g, "1", "_1", "2", "_2", "1", "_1", "2", "_2", "0", "0", "3", "_3")
			x := func(g *Generator, y sample.Noun) *Phrase {
				if strings.ContainsAny(kind, "03") {
					return g.integers([]int{2, g.IntN(len(y.Shape) + 1)}, 1, 2)
				}
				return g.integers(pick(g, nil, []int{y.Items()}, []int{y.Items()}), 0, 1)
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
			m := u.x(g, g.sampler.Integers(g.short(), 0, 9))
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
