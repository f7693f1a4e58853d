package generate

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"example.org/j90/interp"
)

// Options keep a generated sentence small, and away from every file.
var Options = interp.Options{Limits: interp.Limits{Memory: 32 << 20, Calls: 100}}

// Generator makes sentences. It runs their parts on the reference, to choose
// arguments that suit each other.
type Generator struct {
	*rand.Rand
	in         *interp.Interpreter
	primitives []usage // those asked for
	forms      []form  // likewise
	named      bool    // whether words were asked for
	depth      int     // of the verb being made
}

// New returns a generator of sentences on the given verbs, operators, "fork" and
// "hook", or on all of them if none is given.
func New(source rand.Source, words []string) (*Generator, error) {
	g := &Generator{Rand: rand.New(source), in: interp.New(Options), primitives: primitives, forms: forms(), named: len(words) > 0}
	if g.named {
		g.primitives = slices.DeleteFunc(slices.Clone(primitives), func(u usage) bool { return !slices.Contains(words, u.verb.text) })
		g.forms = slices.DeleteFunc(g.forms, func(f form) bool { return !slices.Contains(words, f.word) })
	}
	for _, word := range words {
		if g.primitive(word).verb == nil && !slices.ContainsFunc(g.forms, func(f form) bool { return f.word == word }) {
			return nil, fmt.Errorf("no sentence can be generated for %s", word)
		}
	}
	return g, nil
}

// Sentence returns a sentence whose every part has a value. Mostly the whole does too.
func (g *Generator) Sentence() *Phrase { return g.application(2, g.IntN(2) == 0) }

// application tries a verb on one set of arguments after another, until it gives a
// value, unless it may fail.
func (g *Generator) application(depth int, mayFail bool) *Phrase {
	for {
		u := g.verb(len(g.primitives) == 0 || len(g.forms) > 0 && g.IntN(5) < 2)
		dyadic := u.monad == nil || u.y != nil && g.IntN(5) < 3
		kind := u.monad
		if dyadic {
			kind = u.y
		}
		for try := 0; try < 5 && kind != nil; try++ {
			y := kind(g)
			if depth > 0 && try < 2 && g.IntN(4) == 0 {
				if inner := g.application(depth-1, false); !slices.Contains(inner.Verbs(), "%.") {
					y = inner
				}
			}
			p := apply(u.verb, y)
			if dyadic {
				p = apply(u.x(g, g.argument(y)), u.verb, y)
			}
			if _, ok := g.value(p.text); ok || mayFail {
				return p
			}
		}
	}
}

// value returns the value of a sentence, and whether it has one that is small.
func (g *Generator) value(sentence string) (interp.Value, bool) {
	r, err := g.in.Eval(context.Background(), sentence)
	return r.Value, err == nil && IsSmall(r.Value)
}

// IsSmall reports whether a noun has few enough atoms and boxes to be compared.
func IsSmall(v interp.Value) bool { return weight(v) <= 100 }

func weight(v interp.Value) int {
	size := 1
	for _, n := range v.Shape() {
		size *= max(n, 1)
	}
	if v.Kind() == interp.Boxes && size <= 100 {
		contents, _ := interp.Atoms[interp.Value](v)
		for i := 0; i < len(contents) && size <= 100; i++ {
			size += 3 + weight(contents[i])
		}
	}
	return size
}

func (g *Generator) argument(y *Phrase) argument {
	v, _ := g.value(y.text)
	switch v.Kind() {
	case interp.Characters:
		return argument{v.Shape(), character}
	case interp.Boxes:
		return argument{v.Shape(), box}
	}
	return argument{v.Shape(), pick(g, between(0, 3), between(0, 9))}
}

func (g *Generator) verb(derived bool) usage {
	if !derived {
		return pick(g, g.primitives...)
	}
	g.depth++
	defer func() { g.depth-- }()
	for {
		f := pick(g, g.forms...)
		u := f.derive(g, operator(f.word))
		if _, derives := g.value(u.verb.text); derives {
			return u
		}
	}
}

// operand returns a verb for an operator to work on. Unless it is asked for, that
// is not ". (a profile respells its argument, which another verb would see) nor %.
// (whose result may or may not be rounded, which another verb would magnify).
func (g *Generator) operand() usage {
	switch {
	case g.depth < 2 && g.IntN(5) == 0:
		return g.verb(true)
	case g.named && len(g.primitives) > 0 && g.IntN(8) > 0:
		return g.verb(false)
	case g.named || g.IntN(3) == 0:
		return g.primitive(pick(g, "+", "-", "*", ">.", ",", "<"))
	}
	if u := pick(g, primitives...); u.verb.text != `".` && u.verb.text != "%." {
		return u
	}
	return g.operand()
}

func (g *Generator) monad() usage {
	for {
		if u := g.operand(); u.monad != nil {
			return u
		}
	}
}

func (g *Generator) dyad() usage {
	for {
		if u := g.operand(); u.y != nil {
			return u
		}
	}
}

func (g *Generator) primitive(word string) usage {
	if i := slices.IndexFunc(primitives, func(u usage) bool { return u.verb.text == word }); i >= 0 {
		return primitives[i]
	}
	return usage{}
}
