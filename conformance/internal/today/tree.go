package today

import (
	"slices"

	"example.org/j90/interp/syntax"
)

// node is a syntax.Node that keeps every word of its phrase, in either language.
type node struct {
	kind  syntax.Kind
	class syntax.Class
	form  string  // of a derivation of 1990
	word  token   // if it has no parts
	parts []*node // from left to right, with any verb, operator, copula or parentheses

	named    *binding // if it is a name, or assigns one
	text     *text    // if it is a string, once that has been read as a sentence
	isUnsent bool     // whether it is a word of a phrase for which a later word is sent
}

// text is the sentence in a string.
type text struct {
	tree         *node // nil if it has no words
	isDefinition bool  // and not executed in the scope that holds it
}

// classifier gives the class of a name.
type classifier = func(name string) syntax.Class

// parseOld returns the tree of a sentence of 1990, or nil if it has no words.
func parseOld(sentence string, classOf classifier) (*node, error) {
	tree, err := syntax.Parse(sentence, classOf)
	if tree == nil {
		return nil, err
	}
	words := oldWords(sentence)
	return nodeOf(tree, &words), nil
}

// nodeOf copies a tree, and takes its words from the front of a list.
func nodeOf(from *syntax.Node, words *[]token) *node {
	n := &node{kind: from.Kind, class: from.Class, form: from.Form}
	addWord := func() {
		n.parts = append(n.parts, &node{word: (*words)[0]})
		*words = (*words)[1:]
	}
	add := func(part *syntax.Node) { n.parts = append(n.parts, nodeOf(part, words)) }

	switch {
	case from.Parts == nil:
		n.word = (*words)[0]
		*words = (*words)[1:]
	case from.Kind == syntax.Group:
		addWord()
		add(from.Parts[0])
		addWord()
	case from.Kind == syntax.Assignment:
		addWord()
		addWord()
		add(from.Parts[0])
	case from.Head != nil && from.Head.Text == tineAdverb:
		n = nodeOf(from.Parts[0], words)
	case from.Kind == syntax.Application && len(from.Parts) == 1:
		add(from.Head)
		add(from.Parts[0])
	default:
		add(from.Parts[0])
		if from.Head != nil {
			add(from.Head)
		}
		for _, part := range from.Parts[1:] {
			add(part)
		}
	}
	return n
}

// leaves returns the words of n, from left to right.
func (n *node) leaves() (leaves []*node) {
	if n.parts == nil {
		return []*node{n}
	}
	for _, part := range n.parts {
		leaves = append(leaves, part.leaves()...)
	}
	return leaves
}

func (n *node) String() string {
	var words []token
	for _, leaf := range n.leaves() {
		words = append(words, leaf.word)
	}
	return written(words)
}

func (n *node) firstWord() token {
	for n.parts != nil {
		n = n.parts[0]
	}
	return n.word
}

// bare returns n without any parentheses round it.
func (n *node) bare() *node {
	for n.kind == syntax.Group {
		n = n.parts[1]
	}
	return n
}

// operands returns the parts of a derivation, but for its operator.
func (n *node) operands() []*node {
	return slices.DeleteFunc(slices.Clone(n.parts), (*node).isOperator)
}

func (n *node) isOperator() bool { return n.class == syntax.Adverb || n.class == syntax.Conjunction }
