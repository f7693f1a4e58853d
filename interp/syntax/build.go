package syntax

import (
	"slices"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// wordClasses gives the parser's class for each Class.
var wordClasses = []word.Class{Noun: word.Noun, Verb: word.Verb, Adverb: word.Adverb, Conjunction: word.Conjunction}

// phrase is what the parser holds in place of a value: a node, and the tokens that it spans.
type phrase struct {
	node        *Node
	first, last int
}

// Class implements parse.Value.
func (p *phrase) Class() word.Class { return wordClasses[p.node.Class] }

// builder is a parse.Evaluator that computes nothing, and makes nodes instead.
type builder struct {
	sentence *machine.Sentence
	classOf  func(name string) Class
	assigned map[string]Class
	names    []int // the tokens that the parser has yet to look up, which it does from the right
}

// newBuilder replaces the value of each word of s by a phrase.
func newBuilder(s *machine.Sentence, classOf func(name string) Class) *builder {
	b := &builder{sentence: s, classOf: classOf, assigned: map[string]Class{}}
	for i, token := range s.Words {
		switch {
		case token.Class == word.Name && !b.is(i+1, word.Copula):
			b.names = append(b.names, i)
		case token.Value != nil:
			n := &Node{Kind: Word, Class: Class(slices.Index(wordClasses, token.Class))}
			if token.Class != word.Noun || token.Text == "a." { // the one noun that is a primitive
				n.Form = token.Text
			}
			s.Words[i].Value = b.span(n, i, i)
		}
	}
	return b
}

// is reports whether there is a token i, of the given class.
func (b *builder) is(i int, class word.Class) bool {
	return 0 <= i && i < len(b.sentence.Words) && b.sentence.Words[i].Class == class
}

// span gives n the text from one token to another.
func (b *builder) span(n *Node, first, last int) *phrase {
	end := b.sentence.Words[last]
	n.Start = b.sentence.Words[first].Offset
	n.Text = b.sentence.Text[n.Start : end.Offset+len(end.Text)]
	return &phrase{node: n, first: first, last: last}
}

// grouped puts back the parentheses round a value, which the parser drops without a word.
func (b *builder) grouped(value parse.Value) *phrase {
	p := value.(*phrase)
	for b.is(p.first-1, word.LeftParen) && b.is(p.last+1, word.RightParen) {
		group := &Node{Kind: Group, Class: p.node.Class, Parts: []*Node{p.node}}
		p = b.span(group, p.first-1, p.last+1)
	}
	return p
}

// join gives n its head and its parts. Any of those may be nil.
func (b *builder) join(n *Node, head parse.Value, parts ...parse.Value) *phrase {
	first, last := len(b.sentence.Words), 0
	take := func(value parse.Value) *Node {
		p := b.grouped(value)
		first = min(first, p.first)
		last = max(last, p.last)
		return p.node
	}
	if head != nil {
		n.Head = take(head)
	}
	for _, part := range parts {
		if part != nil {
			n.Parts = append(n.Parts, take(part))
		}
	}
	return b.span(n, first, last)
}

func (b *builder) Step(_, _ parse.Stack, _ int) {}
func (b *builder) At(int)                       {}

func (b *builder) Lookup(name string) parse.Value {
	token := b.names[len(b.names)-1]
	b.names = b.names[:len(b.names)-1]

	class, ok := b.assigned[name]
	if !ok {
		class = b.classOf(name)
	}
	if class < Noun || class > Conjunction {
		panic(fault.Value.Because("%s has no value", fault.Brief(name)))
	}
	return b.span(&Node{Kind: Name, Class: class}, token, token)
}

// Assign turns the value itself into the assignment, since the parser goes on with that value.
func (b *builder) Assign(name string, value parse.Value, _ bool) {
	right := b.grouped(value)
	class := right.node.Class
	b.assigned[name] = class

	copula := right.first - 1
	left := b.span(&Node{Kind: Name, Class: class}, copula-1, copula-1)
	n := &Node{Kind: Assignment, Class: class, Form: b.sentence.Words[copula].Text, Head: left.node, Parts: []*Node{right.node}}
	*value.(*phrase) = *b.span(n, left.first, right.last)
}

func (b *builder) Apply(x, verb, y parse.Value) parse.Value {
	return b.join(&Node{Kind: Application, Class: Noun}, verb, x, y)
}

func (b *builder) Derive(x, operator, y parse.Value) parse.Value {
	n := &Node{Kind: Derivation, Class: Verb}
	p := b.join(n, operator, x, y)
	if o := operator.(*phrase).node; o.Kind == Word {
		n.Form = formOf(o.Form, n.Parts)
	}
	if n.Form == "m::n" {
		switch x.(*phrase).node.Text {
		case "1":
			n.Class = Adverb
		case "2":
			n.Class = Conjunction
		}
	}
	return p
}

func (b *builder) Train(f, g, h parse.Value) parse.Value {
	n := &Node{Kind: Derivation, Class: Verb, Form: "(f g h)"}
	if f == nil {
		n.Form = "(u v)"
	}
	return b.join(n, nil, f, g, h)
}

// formOf writes an operator with letters for its operands: u and v for verbs, m and n for nouns.
func formOf(operator string, operands []*Node) string {
	switch operator {
	case "::":
		return "m::n" // the dictionary has one form for operands of either class
	case "X.":
		operator = " X. "
	}
	form := "m" + operator
	if operands[0].Class == Verb {
		form = "u" + operator
	}
	switch {
	case len(operands) == 1:
		return form
	case operands[1].Class == Verb:
		return form + "v"
	}
	return form + "n"
}
