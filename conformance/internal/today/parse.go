package today

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"example.org/j90/interp"
)

// class is a part of speech, or a set of them.
type class int

const (
	noun class = 1 << iota
	verb
	adverb
	conjunction
	name // that is being assigned
	copula
	leftParen
	rightParen
	mark

	edge      = mark | copula | leftParen
	neighbour = edge | adverb | verb | noun
	anything  = ^class(0)
)

// node is a word, or a phrase of a sentence.
type node struct {
	class class
	word  token
	parts []*node
	shape shape

	named *binding // if it is the name of a verb, or assigns one
	text  []*node  // the sentences of a string, once it has been read as text to run
}

// shape tells how the parts of a node belong together.
type shape int

const (
	isWord shape = iota
	isApplication
	isDerivation
	isTrain
	isAssignment
	isParenthesized
)

// token is a word, and whether a blank stood before it.
type token struct {
	text string
	gap  bool
}

// binding is what a name was last given.
type binding struct {
	value   *node
	spelled []token // as its uses need it, if it is a verb and has been used
	busy    bool    // while that is being found
}

// scope holds the names that have values. A definition has local names too.
type scope struct{ locals, globals map[string]*binding }

func (s scope) inner(arguments ...string) scope {
	s.locals = maps.Clone(s.locals)
	if s.locals == nil {
		s.locals = map[string]*binding{}
	}
	for _, argument := range arguments {
		s.locals[argument] = &binding{value: &node{class: noun}}
	}
	return s
}

// rules is the parse table of spec/grammar.md. Each joins the words from one place to another.
var rules = []struct {
	pattern  [4]class
	from, to int
	shape    shape
}{
	{[4]class{edge, verb, noun, anything}, 1, 2, isApplication},
	{[4]class{neighbour, verb, verb, noun}, 2, 3, isApplication},
	{[4]class{neighbour, noun, verb, noun}, 1, 3, isApplication},
	{[4]class{neighbour, verb | noun, adverb, anything}, 1, 2, isDerivation},
	{[4]class{neighbour, verb | noun, conjunction, verb | noun}, 1, 3, isDerivation},
	{[4]class{neighbour, verb, verb, verb}, 1, 3, isTrain},
	{[4]class{edge, verb, verb, anything}, 1, 2, isTrain},
	{[4]class{name, copula, verb | noun, anything}, 0, 2, isAssignment},
	{[4]class{leftParen, verb | noun, rightParen, anything}, 0, 2, isParenthesized},
}

// parse returns the tree of a sentence, or nil if it has no words.
func (s scope) parse(sentence string) *node {
	end := &node{class: mark}
	left, stack := append([]*node{end}, wordsOf(sentence)...), []*node{end, end, end}
	for len(left) > 0 {
		next := left[len(left)-1]
		if next.class == name && stack[0].class != copula {
			s.lookUp(next)
		}
		left, stack = left[:len(left)-1], slices.Insert(stack, 0, next)
		for i := 0; i < len(rules); i++ {
			r := rules[i]
			if slices.EqualFunc(r.pattern[:], stack[:4], func(c class, n *node) bool { return c&n.class != 0 }) {
				stack, i = slices.Replace(stack, r.from, r.to+1, s.join(r.shape, slices.Clone(stack[r.from:r.to+1]))), -1
			}
		}
	}
	if len(stack) == 4 {
		return nil
	} else if len(stack) > 5 || stack[1].class&(noun|verb) == 0 {
		refuse("The sentence is ill formed, or names an operator, and the grammar has since changed.")
	}
	return stack[1]
}

func (s scope) lookUp(n *node) {
	b := s.locals[n.word.text]
	if b == nil {
		b = s.globals[n.word.text]
	}
	if b == nil {
		refuse("A name with no value is now taken for a verb.")
	}
	n.class, n.named = b.value.class, b
}

func (s scope) join(shape shape, parts []*node) *node {
	n := &node{class: verb, shape: shape, parts: parts}
	switch shape {
	case isApplication:
		n.class = noun
	case isParenthesized:
		n.class = parts[1].class
	case isAssignment:
		names := s.globals
		if s.locals != nil && parts[1].word.text == "=." {
			names = s.locals
		}
		n.class, n.named = parts[2].class, &binding{value: parts[2]}
		names[parts[0].word.text] = n.named
	}
	return n
}

func wordsOf(sentence string) (words []*node) {
	for _, text := range interp.Words(sentence) {
		before, after, _ := strings.Cut(sentence, text)
		if sentence = after; !strings.HasPrefix(text, "NB.") {
			words = append(words, &node{class: classOf(text), word: token{text, before != ""}})
		}
	}
	return words
}

func classOf(word string) class {
	is := func(list string) bool { return slices.Contains(strings.Fields(list), word) }
	_, isVerb := primitives[word]
	switch {
	case isVerb:
		return verb
	case is(`~ / \ }`):
		return adverb
	case is(`|: .. :. :: @ " & X.`):
		return conjunction
	case is("=. =:"):
		return copula
	case word == "(":
		return leftParen
	case word == ")":
		return rightParen
	case word == "a." || isNumber(word) || isString(word):
		return noun
	case is("x. y.") || unicode.IsLetter(rune(word[0])) && !strings.ContainsAny(word, ".:"):
		return name
	case is("$. $:"):
		refuse("Control words have replaced $. and labels, and $: no longer means the definition.")
	}
	refuse("The sentence is misspelled, and today there are more words.")
	return 0
}

func isNumber(word string) bool { return word[0] == '_' || '0' <= word[0] && word[0] <= '9' }
func isString(word string) bool { return word[0] == '\'' && strings.Count(word, "'")%2 == 0 }
