package fromkernel

import (
	"context"
	"errors"
	"math"
	"strings"

	"example.org/j90/interp"
	"example.org/j90/interp/definition"
)

// kernel is an interpreter that has only the meanings of spec/kernel.md that lack a definition,
// less X. An error of the language is a panic of its interp.Class.
type kernel struct {
	ctx    context.Context
	arrays *interp.Interpreter
	words  names
	lines  map[string][]value
	user   scope // of the innermost definition that the user wrote, for ".
	depth  int
	derive func(word string, operands ...value) value
}

// verb has a monad and a dyad, each for one cell. The x of a monad is the zero noun.
type verb struct {
	ranks    [3]float64
	cases    [2]func(x, y noun) noun
	hosted   [2]bool // whether a case takes arguments of any rank
	spelling string
	inverse  func() *verb
	identity func() noun
}

var unbounded = math.Inf(1)

func newVerb() *verb {
	return &verb{
		ranks:    [3]float64{unbounded, unbounded, unbounded},
		inverse:  func() *verb { panic(interp.DomainError) },
		identity: func() noun { panic(interp.DomainError) },
	}
}

func (v *verb) inherited() [3]float64 {
	ranks := v.ranks
	for i, rank := range ranks {
		if rank < 0 || v.cases[min(i, 1)] == nil {
			ranks[i] = unbounded
		}
	}
	return ranks
}

func newKernel(ctx context.Context, d definition.Dictionary) *kernel {
	globals := names{}
	k := &kernel{ctx: ctx, arrays: interp.New(interp.Options{}), lines: map[string][]value{}, user: scope{locals: globals, globals: globals}}
	k.derive = k.deriveInKernel
	k.words = names{
		"=.": copula("=."), "=:": copula("=:"), "(": punctuation(leftParen), ")": punctuation(rightParen),
		"a.": k.host("a.", noun{}, noun{}),
	}
	for _, e := range d.Entries {
		for _, m := range e.Meanings {
			k.addMeaning(m)
		}
	}
	k.addExecute()
	return k
}

// addMeaning makes the word of a meaning known. A primitive gets the case only if it has no definition.
func (k *kernel) addMeaning(m definition.Meaning) {
	switch {
	case m.Word == "fork" || m.Word == "hook":
	case len(m.Operands) == 1:
		k.words[m.Word] = adverb(func(u value) value { return k.derive(m.Word, u) })
	case len(m.Operands) == 2:
		k.words[m.Word] = conjunction(func(u, v value) value { return k.derive(m.Word, u, v) })
	default:
		if k.words[m.Word] == nil {
			v := newVerb()
			v.spelling = m.Word
			v.ranks = k.ranksOf(k.host(strings.ReplaceAll(m.Ranks, "-", "_"), noun{}, noun{}))
			k.words[m.Word] = v
		}
		if m.Standing != definition.Defined {
			v := k.words[m.Word].(*verb)
			v.cases[m.Valence-1] = func(x, y noun) noun { return k.host(m.Form, x, y) }
			v.hosted[m.Valence-1] = true
		}
	}
}

// addExecute replaces ". by one that runs sentences here.
func (k *kernel) addExecute() {
	execute := func(_, y noun) noun {
		defer k.call()()
		z, quiet := k.sentence(k.wordsOf(text(y)), k.user)
		if _, isNoun := z.(noun); quiet && !isNoun {
			return list(nil)
		}
		return asNoun(z)
	}
	v := k.words[`".`].(*verb)
	v.hosted = [2]bool{}
	v.cases[0] = execute
	v.cases[1] = func(x, y noun) (z noun) {
		if catch(func() { z = execute(noun{}, y) }) != "" {
			return execute(noun{}, x)
		}
		return z
	}
}

// call counts a call against the limit on depth, until the function that it returns is run.
func (k *kernel) call() (end func()) {
	const deepest = 10000
	if k.depth >= deepest {
		panic(interp.LimitError)
	}
	k.depth++
	return func() { k.depth-- }
}

// host leaves a sentence on the nouns x and y to j90.
func (k *kernel) host(sentence string, x, y noun) noun {
	if err := errors.Join(k.arrays.Set("x", x.Value), k.arrays.Set("y", y.Value)); err != nil {
		panic(err)
	}
	return noun{must(k.arrays.Eval(k.ctx, sentence)).Value}
}

func must[T any](v T, err error) T {
	if e, ok := errors.AsType[*interp.Error](err); ok {
		panic(e.Class)
	} else if err != nil {
		panic(err)
	}
	return v
}

// catch returns the class of the error that f raises, or "".
func catch(f func()) (class interp.Class) {
	defer func() {
		switch raised := recover().(type) {
		case nil:
		case interp.Class:
			class = raised
		default:
			panic(raised)
		}
	}()
	f()
	return ""
}

func asNoun(v value) noun {
	if v.class() != nounClass {
		panic(interp.DomainError)
	}
	return v.(noun)
}

func list(atoms []int64) noun { return noun{must(interp.Array([]int{len(atoms)}, atoms))} }
func wholes(y noun) []int64   { return must(interp.Atoms[int64](y.Value)) }
func text(y noun) string      { return string(must(interp.Atoms[rune](y.Value))) }

func shapeList(shape []int) noun {
	var lengths []int64
	for _, n := range shape {
		lengths = append(lengths, int64(n))
	}
	return list(lengths)
}
