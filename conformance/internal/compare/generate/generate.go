package generate

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
	"example.org/j90/interp/sample"
)

// Generator makes programs. It runs their parts on the reference, to choose
// arguments that suit each other.
type Generator struct {
	*rand.Rand
	sampler    sample.Sampler
	in         *interp.Interpreter
	primitives []usage  // those asked for
	forms      []form   // likewise
	ofPrograms []string // likewise, of programWords
	asked      bool     // whether words were asked for
	depth      int      // of the verb being made
	oddity     oddity   // of the arguments being made
}

// programWords are those that only a program of several sentences shows in full.
var programWords = []string{"::", `".`, "=.", "=:", "x.", "y.", "$.", "$:"}

// New returns a generator of programs on the given words, "fork" and "hook", or on
// all of them if none is given.
func New(source rand.Source, words []string) (*Generator, error) {
	g := &Generator{Rand: rand.New(source), in: interp.New(interp.Options{Limits: limits}), primitives: primitives, forms: forms(), asked: len(words) > 0}
	g.sampler.IntN = g.IntN
	if g.asked {
		g.primitives = slices.DeleteFunc(slices.Clone(primitives), func(u usage) bool { return !slices.Contains(words, u.verb.text) })
		g.forms = slices.DeleteFunc(g.forms, func(f form) bool { return !slices.Contains(words, f.word) })
	}
	for _, word := range words {
		if slices.Contains(programWords, word) {
			g.ofPrograms = append(g.ofPrograms, word)
		} else if g.primitive(word).verb == nil && today.Of(word).Phrase == "" && !slices.ContainsFunc(g.forms, func(f form) bool { return f.word == word }) {
			return nil, fmt.Errorf("no sentence can be generated for %s", word)
		}
	}
	return g, nil
}

// Program returns a program. Mostly it has a value, and is fit to compare.
func (g *Generator) Program() *Phrase {
	if g.asked {
		return g.askedFor()
	}
	switch n := g.IntN(100); {
	case n < 3:
		return g.tolerant()
	case n < 4:
		return g.padded()
	case n < 74:
		return g.restyled(g.expression())
	case n < 76:
		return g.restyled(execute(g.restyled(g.application(1, false))))
	case n < 79:
		return g.flawed(g.application(0, false))
	case n < 82:
		return g.named()
	case n < 83:
		return g.reassigned()
	case n < 86:
		return g.operated()
	}
	return g.assigning(pick(g, 0, 1, 1, 2))
}

func (g *Generator) askedFor() *Phrase {
	if g.ofPrograms == nil || len(g.primitives)+len(g.forms) > 0 && g.oneIn(2) {
		return g.expression()
	}
	for word := pick(g, g.ofPrograms...); ; {
		if p := g.assigning(g.IntN(3)); p.holds(word) {
			return p
		}
	}
}

// expression returns a sentence whose every part has a value. Mostly the whole does too.
func (g *Generator) expression() *Phrase {
	switch g.IntN(20) {
	case 0:
		return g.odd(long)
	case 1, 2:
		return g.odd(extreme)
	}
	return g.application(2, g.oneIn(2))
}

// application tries a verb on one set of arguments after another, until it gives a
// value, unless it may fail.
func (g *Generator) application(depth int, mayFail bool) *Phrase {
	for {
		u := g.verb(len(g.primitives) == 0 || len(g.forms) > 0 && g.IntN(5) < 2)
		dyadic := g.isDyadic(u)
		for try := 0; try < 5 && (dyadic && u.y != nil || !dyadic); try++ {
			y := u.right(dyadic)(g)
			if depth > 0 && try < 2 && g.oneIn(4) {
				if inner := g.application(depth-1, false); !inner.holds("%.") {
					y = inner
				}
			}
			p := g.applied(u, dyadic, y)
			if v, ok := g.value(p.text); ok && weight(v) <= fewAtoms || !ok && mayFail {
				return p
			}
		}
	}
}

// isDyadic chooses a case of a verb.
func (g *Generator) isDyadic(u usage) bool { return u.monad == nil || u.y != nil && g.IntN(5) < 3 }

// applied returns a verb applied to y, and to a left argument that suits it.
func (g *Generator) applied(u usage, dyadic bool, y *Phrase) *Phrase {
	if dyadic {
		return apply(u.x(g, g.argument(y)), u.verb, y)
	}
	return apply(u.verb, y)
}

// value returns the value of a sentence, and whether it has one.
func (g *Generator) value(sentence string) (interp.Value, bool) {
	r, err := g.in.Eval(context.Background(), sentence)
	return r.Value, err == nil
}

func (g *Generator) argument(y *Phrase) sample.Noun {
	v, _ := g.value(y.text)
	switch v.Kind() {
	case interp.Characters:
		return g.sampler.Characters(v.Shape())
	case interp.Boxes:
		return g.sampler.Boxes(v.Shape())
	}
	return g.sampler.Integers(v.Shape(), 0, pick(g, 3, 9))
}

func (g *Generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func (g *Generator) verb(derived bool) usage {
	if !derived {
		return pick(g, g.primitives...)
	}
	g.depth++
	defer func() { g.depth-- }()
	for {
		f := pick(g, g.forms...)
		u := f.derive(g, fixed(f.word))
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
	case g.asked && len(g.primitives) > 0 && g.IntN(8) > 0:
		return g.verb(false)
	case g.asked || g.IntN(3) == 0:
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
