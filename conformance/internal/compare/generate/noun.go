package generate

import (
	"fmt"
	"strings"

	"example.org/j90/interp/sample"
)

// A right makes a right argument, and a left makes a left one to suit it.
type (
	right func(g *Generator) *Phrase
	left  func(g *Generator, y sample.Noun) *Phrase
)

// rightOf returns the kind of right argument of a case of a primitive, or nil if it has no such case.
func rightOf(word string, isDyad bool) right {
	if _, ok := (sample.Sampler{IntN: func(int) int { return 0 }}).Right(word, isDyad); !ok {
		return nil
	}
	return func(g *Generator) *Phrase {
		y, _ := g.sampler.Right(word, isDyad)
		if g.oddity == long && !y.IsFixed {
			y.Shape = g.longShape(word != "i.")
		}
		return g.literal(y)
	}
}

// leftOf returns the kind of left argument of a primitive dyad.
func leftOf(word string) left {
	return func(g *Generator, y sample.Noun) *Phrase {
		x, _ := g.sampler.Left(word, y)
		return g.literal(x)
	}
}

// literal writes out an array, and makes it odd if that is wanted.
func (g *Generator) literal(n sample.Noun) *Phrase {
	switch {
	case g.oddity == long && !n.IsFixed && n.Len() >= leastLong:
		return longLiteral(n)
	case g.oddity == extreme && !n.IsFixed:
		return g.extremeLiteral(n)
	}
	return noun(n.Text(7))
}

// integers writes out whole numbers from low to high.
func (g *Generator) integers(shape []int, low, high int) *Phrase {
	return g.literal(g.sampler.Integers(shape, low, high))
}

// short returns the shape of an atom or of a short list.
func (g *Generator) short() []int { return g.sampler.Shape(pick(g, 0, 1, 1, 1)) }

func (g *Generator) between(low, high int) string { return g.sampler.Integers(nil, low, high).Atom() }

func wholes(list ...int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(list), "[]"), "-", "_")
}

func pick[T any](g *Generator, choices ...T) T { return choices[g.IntN(len(choices))] }

// Samples returns a plain noun of each type.
func Samples() []*Phrase {
	return []*Phrase{noun("_3"), noun("2 2$1.5 _2 0 4"), noun("'ab'"), noun("0$0"), noun("<1 2")}
}
