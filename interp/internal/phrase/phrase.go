// Package phrase parses one sentence of a definition into a tree, which can then be inspected, or
// evaluated any number of times.
package phrase

import (
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Phrase is a part of a sentence. Just one of Word, Name, Form and Verb is set.
type Phrase struct {
	Word  parse.Value // a noun or a primitive verb
	Name  string      // of an argument, an operand, a local or an auxiliary; or $:
	Form  string      // of a derived verb, such as u@v
	Verb  *Phrase     // that is applied
	Parts []*Phrase   // the operands of Form, or the arguments of Verb

	class    word.Class
	operator *machine.Operator // of Form, unless that is a train
}

// Class implements parse.Value.
func (p *Phrase) Class() word.Class { return p.class }

// Read parses a sentence with the words of m, given the class of each name. It also
// returns the name that the sentence assigns, if any. It raises an error of the
// language if the sentence is faulty.
func Read(m *machine.Machine, sentence string, classOf func(name string) word.Class) (p *Phrase, assigned string) {
	r := &reader{classOf: classOf}
	s := m.Sentence(sentence)
	if s.Fault != nil {
		panic(s.Fault)
	}
	value, _ := parse.Run(r, s.Words)
	if value == nil {
		panic(fault.Syntax.Because("a line of a definition is empty"))
	}
	return phraseOf(value), r.assigned
}

// Value works out p from the right, given the value of each name.
func (p *Phrase) Value(m *machine.Machine, valueOf func(name string) machine.Value) machine.Value {
	switch {
	case p.Word != nil:
		return p.Word
	case p.Name != "":
		return valueOf(p.Name)
	}
	var parts [3]machine.Value // with the last of them last
	for i := range p.Parts {
		parts[2-i] = p.Parts[len(p.Parts)-1-i].Value(m, valueOf)
	}
	switch {
	case p.Verb != nil:
		u, y := p.Verb.Value(m, valueOf).(*machine.Verb), parts[2].(machine.Array)
		if parts[1] == nil {
			return u.Monad(y)
		}
		return u.Dyad(parts[1].(machine.Array), y)
	case len(p.Parts) == 1:
		return p.operator.Derive(parts[2], nil)
	case p.operator != nil:
		return p.operator.Derive(parts[1], parts[2])
	case len(p.Parts) == 2:
		return m.Hook(parts[1].(*machine.Verb), parts[2].(*machine.Verb))
	}
	return m.Fork(parts[0].(*machine.Verb), parts[1].(*machine.Verb), parts[2].(*machine.Verb))
}

// reader is a parse.Evaluator that computes nothing, and makes phrases instead.
type reader struct {
	classOf  func(name string) word.Class
	assigned string
}

func phraseOf(v parse.Value) *Phrase {
	switch v := v.(type) {
	case *Phrase:
		return v
	case *machine.Verb:
		inner := *v // a verb in a formula is no concern of whoever watches the user's sentence
		inner.Written = false
		return &Phrase{Word: &inner, class: word.Verb}
	}
	return &Phrase{Word: v, class: v.Class()}
}

func phrasesOf(values ...parse.Value) (phrases []*Phrase) {
	for _, v := range values {
		if v != nil {
			phrases = append(phrases, phraseOf(v))
		}
	}
	return phrases
}

func (r *reader) Step(_, _ parse.Stack, _ int) {}
func (r *reader) At(int)                       {}

func (r *reader) Lookup(name string) parse.Value { return &Phrase{Name: name, class: r.classOf(name)} }

func (r *reader) Assign(name string, _ parse.Value, global bool) {
	if global || r.assigned != "" {
		panic(fault.Domain.Because("it assigns %s globally, or twice in a line", name))
	}
	r.assigned = name
}

func (r *reader) Apply(x, u, y parse.Value) parse.Value {
	return &Phrase{Verb: phraseOf(u), Parts: phrasesOf(x, y), class: word.Noun}
}

func (r *reader) Derive(x, operator, y parse.Value) parse.Value {
	o := operator.(*machine.Operator)
	if o.Spelling == "::" {
		panic(fault.Domain.Because("it runs a string, which could hide any word"))
	}
	form := map[word.Class]string{word.Noun: "m", word.Verb: "u"}[x.Class()] + o.Spelling
	if y != nil {
		form += map[word.Class]string{word.Noun: "n", word.Verb: "v"}[y.Class()]
	}
	return &Phrase{Form: form, Parts: phrasesOf(x, y), class: word.Verb, operator: o}
}

func (r *reader) Train(f, g, h parse.Value) parse.Value {
	if f == nil {
		return &Phrase{Form: "(u v)", Parts: phrasesOf(g, h), class: word.Verb}
	}
	return &Phrase{Form: "(f g h)", Parts: phrasesOf(f, g, h), class: word.Verb}
}
