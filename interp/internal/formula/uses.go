package formula

import (
	"fmt"
	"maps"
	"slices"
	"sync/atomic"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/phrase"
	"example.org/j90/interp/syntax"
)

// NewMachine returns a machine with the words of the language and no shortcuts,
// to parse and to try definitions.
func NewMachine() (*machine.Machine, *dictionary.J) {
	m := machine.New(&array.Space{MaxMemory: 256 << 20, MaxRank: 64, MaxNesting: 1000, Stop: new(atomic.Bool)})
	m.MaxCalls = 5000
	j := dictionary.New(m)
	j.Teach()
	return m, j
}

// Uses returns, for each meaning or auxiliary that the blocks define, those that
// its text applies, as operands and as inverses too.
func Uses(blocks []Block) (map[string][]string, error) {
	m, _ := NewMachine()
	f, uses := &finder{m: m, blocks: blocks}, map[string][]string{}
	for _, b := range blocks {
		f.used = uses[b.Meaning]
		if err := fault.Catch(func() { f.read(b, nil, true) }); err != nil {
			return nil, fmt.Errorf("in the definition of %s: %s", b.Meaning, err.Cause)
		}
		slices.Sort(f.used)
		uses[b.Meaning] = slices.Compact(f.used)
	}
	return uses, nil
}

// finder follows every line of a definition, and notes which case of each verb is applied.
type finder struct {
	m      *machine.Machine
	blocks []Block
	used   []string
	depth  int // of the definitions being read, one inside another
}

// term is a phrase, and what the names in it stand for.
type term struct {
	*phrase.Phrase
	names map[string]term
	own   bool // whether it lies in the definition in hand, and not in that of an operator which it uses
}

func (t term) part(i int) term { return term{t.Parts[i], t.names, t.own} }

// read reads a definition with the given operands, or with unknown ones.
func (f *finder) read(b Block, operands []term, own bool) {
	f.depth++
	if f.depth > 100 {
		panic(fault.Limit.Because("%s depends on itself", b.Meaning))
	}
	names := map[string]term{"$:": {}}
	for i, name := range OperandNames(b.Meaning) {
		names[name] = (term{})
		if operands != nil {
			names[name] = operands[i]
		}
	}
	for _, line := range b.Parse(f.m) {
		f.walk(term{line.Condition, names, own})
		f.walk(term{line.Value, names, own})
		names = maps.Clone(names)
		names[line.Name] = term{line.Value, names, own}
	}
	f.depth--
}

// walk finds the applications in a phrase.
func (f *finder) walk(t term) {
	if t.Phrase == nil {
		return
	}
	for i := range t.Parts {
		f.walk(t.part(i))
	}
	if verb := (term{t.Verb, t.names, t.own}); t.Verb != nil {
		f.walk(verb)
		f.apply(verb, len(t.Parts) == 2)
	}
}

// resolve returns what a name stands for, which has no phrase if that is unknown.
func resolve(t term) term {
	for t.Phrase != nil && t.Name != "" {
		value, known := t.names[t.Name]
		if !known {
			break
		}
		t = value
	}
	return t
}

// apply notes one case of the verb t, and the cases of its operands that this applies.
func (f *finder) apply(t term, dyad bool) {
	t = resolve(t)
	if t.Phrase == nil {
		return
	}
	form := t.Name + t.Form
	if u, ok := t.Word.(*machine.Verb); ok {
		form = u.Form
	}
	meaning := Meaning(form, dyad)
	if t.own {
		f.used = append(f.used, meaning)
	}
	switch {
	case form == `".`:
		panic(fault.Domain.Because("it runs a string, which could hide any word"))
	case t.Form != "" && IsGiven(meaning):
		c := syntax.Monad
		if dyad {
			c = syntax.Dyad
		}
		for i := range t.Parts {
			if inner := syntax.OperandCase(t.Form, c, i); inner != syntax.Neither {
				f.apply(t.part(i), inner == syntax.Dyad)
			}
		}
		if t.Form == "u..n" {
			f.invert(t.part(0))
		}
	case t.Form != "": // its definition tells how it applies its operands
		var operands []term
		for i := range t.Parts {
			operands = append(operands, t.part(i))
		}
		for _, b := range f.blocks {
			if b.Meaning == meaning {
				f.read(b, operands, false)
			}
		}
	}
}

// invert notes what the inverse of t would apply, since a power may be negative.
func (f *finder) invert(t term) {
	t = resolve(t)
	if t.Phrase == nil {
		return
	}
	if t.Form == "m&v" || t.Form == "u&n" || t.Form == "u~" {
		panic(fault.Domain.Because("it may invert %s, which could hide other verbs", t.Form))
	}
	for i := range t.Parts {
		f.invert(t.part(i))
	}
	for _, p := range dictionary.Primitives {
		if u, ok := t.Word.(*machine.Verb); ok && u.Form == p.Spelling && p.Inverse != "" {
			f.apply(term{Block{Lines: []string{p.Inverse}}.Parse(f.m)[0].Value, nil, t.own}, false)
		}
	}
}

// Layers puts each defined meaning one layer above the highest that it uses, the
// kernel being layer 0. An auxiliary lies in the layer of the highest that it uses.
// It is an error if a meaning depends on itself, or on one that has no definition.
func Layers(uses map[string][]string) (layers map[string]int, err error) {
	layers = map[string]int{}
	var find func(meaning string, path []string) int
	find = func(meaning string, path []string) int {
		layer, known := layers[meaning]
		used, defined := uses[meaning]
		switch {
		case known || err != nil || IsGiven(meaning):
			return layer
		case slices.Contains(path, meaning):
			err = fmt.Errorf("%s depends on itself: %q", meaning, path[slices.Index(path, meaning):])
		case !defined:
			err = fmt.Errorf("%s, which %s uses, has no definition", meaning, path[len(path)-1])
		}
		for _, other := range used {
			layer = max(layer, find(other, append(path, meaning)))
		}
		if !IsAuxiliary(meaning) {
			layer++
		}
		layers[meaning] = layer
		return layer
	}
	for _, meaning := range slices.Sorted(maps.Keys(uses)) {
		find(meaning, nil)
	}
	return layers, err
}
