package interp_test

import (
	"fmt"
	"maps"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/verb"
	"example.org/j90/interp/internal/word"
)

// usesOfDefinitions returns, for each meaning or auxiliary that the blocks
// define, the set of those that its text applies.
func usesOfDefinitions(blocks []definitionBlock) (map[string]map[string]bool, error) {
	uses := map[string]map[string]bool{}
	r := &useReader{machine: newPlainMachine(), blocks: blocks}
	for _, b := range blocks {
		if uses[b.meaning] == nil {
			uses[b.meaning] = map[string]bool{}
		}
		r.used = uses[b.meaning]
		if err := fault.Catch(func() { r.read(b, nil) }); err != nil {
			return nil, fmt.Errorf("in the definition of %s: %s", b.meaning, err.Cause)
		}
	}
	return uses, nil
}

// useReader is a parse.Evaluator that computes nothing. It reads every line of a
// definition once, whatever $. says, and notes which case of each verb is applied.
type useReader struct {
	machine plainMachine
	blocks  []definitionBlock
	names   map[string]parse.Value
	used    map[string]bool
	depth   int // of the definitions being read, one inside another
}

// verbOutline is a verb that is not primitive: a form with its operands, or an
// auxiliary. With no form, it is $: or an operand of the definition.
type verbOutline struct {
	form     string
	operands []parse.Value
}

func (*verbOutline) Class() word.Class { return word.Verb }

// operandNames returns the names of the operands of a form, from left to right.
func operandNames(form string) []string {
	if auxiliaryName.MatchString(form) {
		return nil
	}
	return strings.FieldsFunc(form, func(r rune) bool { return !strings.ContainsRune("mnuvfgh", r) })
}

// read reads a definition with the given operands, or with unknown ones.
func (r *useReader) read(b definitionBlock, operands []parse.Value) {
	if r.depth++; r.depth > 100 {
		panic(fault.Limit.Because("%s depends on itself", b.meaning))
	}
	outer := r.names
	r.names = map[string]parse.Value{"y.": array.Zero, "$.": array.Zero, "$:": &verbOutline{}}
	if isDyadMeaning(b.meaning) {
		r.names["x."] = array.Zero
	}
	for i, name := range operandNames(formOfMeaning(b.meaning)) {
		if name == "m" || name == "n" {
			r.names[name] = array.Zero
			continue
		}
		maps.Copy(r.names, map[string]parse.Value{name: &verbOutline{}, "m" + name: array.Zero, "l" + name: array.Zero, "r" + name: array.Zero})
		if operands != nil {
			r.names[name] = operands[i]
		}
	}
	for _, line := range append([]string{b.ranks}, b.lines...) {
		r.run(line)
	}
	r.names = outer
	r.depth--
}

func (r *useReader) run(sentence string) parse.Value {
	value, _ := parse.New(r).Run(r.machine.Sentence(sentence))
	return value
}

func (r *useReader) Lookup(name string) parse.Value {
	if value := r.names[name]; value != nil {
		return value
	}
	if !auxiliaryName.MatchString(name) {
		panic(fault.Value.Because("%s has no value", name))
	}
	return &verbOutline{form: name}
}

func (r *useReader) Assign(name string, value parse.Value, global bool) {
	if global {
		panic(fault.Domain.Because("it assigns %s globally", name))
	}
	r.names[name] = value
}

func (r *useReader) Train(f, g, h parse.Value) parse.Value {
	if f == nil {
		return &verbOutline{"(u v)", []parse.Value{g, h}}
	}
	return &verbOutline{"(f g h)", []parse.Value{f, g, h}}
}

func (r *useReader) Derive(x, operator, y parse.Value) parse.Value {
	form := map[word.Class]string{word.Noun: "m", word.Verb: "u"}[x.Class()] + operator.(*verb.Operator).Spelling
	if y != nil {
		form += map[word.Class]string{word.Noun: "n", word.Verb: "v"}[y.Class()]
	}
	return &verbOutline{form, []parse.Value{x, y}}
}

func (r *useReader) Apply(x, u, y parse.Value) parse.Value {
	v, ok := u.(*verbOutline)
	if !ok {
		v = &verbOutline{form: u.(*verb.Verb).Form}
	}
	meaning := v.form + " y"
	if x != nil {
		meaning = "x " + meaning
	}
	if v.form == "" {
		return array.Zero
	}
	r.used[meaning] = true
	switch {
	case v.form == `".` || strings.Contains(v.form, "::"):
		panic(fault.Domain.Because("it runs a string, which could hide any word"))
	case v.form == `u"n` || v.form == "u|:n":
		r.Apply(x, v.operands[0], y)
	case meaning == "u/ y":
		r.Apply(y, v.operands[0], y)
	case meaning == "u..n y":
		r.Apply(nil, v.operands[0], y)
		r.applyInverse(v.operands[0])
	case v.operands != nil: // its definition tells how it applies them
		for _, b := range r.blocks {
			if b.meaning == meaning {
				r.read(b, v.operands)
			}
		}
	}
	return array.Zero
}

// applyInverse notes what the inverse of u would apply, since a power may be
// negative. That of a derived verb is made from those of its operands. That of a
// bond is not, so no definition may take a power of a bond that has one.
func (r *useReader) applyInverse(u parse.Value) {
	switch u := u.(type) {
	case *verb.Verb:
		for _, p := range r.machine.Primitives() {
			if p.Spelling == u.Form && p.Inverse != "" {
				r.Apply(nil, r.run(p.Inverse), array.Zero)
			}
		}
	case *verbOutline:
		for _, operand := range u.operands {
			r.applyInverse(operand)
			p, ok := operand.(*verb.Verb)
			if ok && (u.form == "m&v" || u.form == "u&n") && r.machine.run("(2&"+p.Form+").._1").fault == nil {
				panic(fault.Domain.Because("it may invert a bond of %s, which could hide other verbs", p.Form))
			}
		}
	}
}
