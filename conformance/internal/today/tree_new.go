package today

import (
	"fmt"
	"slices"
	"strings"

	"example.org/j90/interp/syntax"
)

// tineAdverb is an adverb that lets the parser of 1990 take a noun for the start of a fork.
const tineAdverb = "tine"

// parseNew returns the tree of a sentence of today, or nil if it has no words. The parser
// of 1990 does the work, on a sentence in which a name of the same class stands for each word.
func parseNew(sentence string, classOf classifier) (*node, error) {
	words := newWords(sentence)
	classes := classesOf(words, classOf)
	standIns := map[string]syntax.Class{tineAdverb: syntax.Adverb}
	var texts []string
	for i, w := range words {
		text := w.text
		if classes[i] != 0 || isName(text) {
			text = fmt.Sprint("w", i)
			standIns[text] = classes[i]
		}
		texts = append(texts, text)
		if endsTine(words, classes, i) {
			texts = append(texts, tineAdverb)
		}
	}

	tree, err := syntax.Parse(strings.Join(texts, " "), func(name string) syntax.Class { return standIns[name] })
	if tree == nil {
		return nil, err
	}
	n := nodeOf(tree, &words)
	for _, leaf := range n.leaves() {
		if !isName(leaf.word.text) {
			leaf.kind = syntax.Word
		}
	}
	return n, nil
}

// classesOf returns the class of each word, which is 0 for punctuation and for a name that
// is being assigned. A name that the sentence assigns further to the right is taken for a noun.
func classesOf(words []token, classOf classifier) []syntax.Class {
	classes := make([]syntax.Class, len(words))
	assigned := map[string]bool{}
	for i, w := range slices.Backward(words) {
		switch {
		case isCopula(w.text) || w.text == "(" || w.text == ")":
		case !isName(w.text):
			classes[i] = newClass(w.text)
		case i+1 < len(words) && isCopula(words[i+1].text):
			assigned[w.text] = true
		case assigned[w.text]:
			classes[i] = syntax.Noun
		default:
			classes[i] = classOf(w.text)
		}
	}
	return classes
}

// newClass returns the class of a word of today that is not a name.
func newClass(word string) syntax.Class {
	switch {
	case isNumber(word) || isString(word) || word == "a." || word == "a:":
		return syntax.Noun
	case slices.Contains(strings.Fields(`~ / \ } /. \.`), word):
		return syntax.Adverb
	case slices.Contains(strings.Fields("& &: &. &.: @ @: @. \" ;. . : :. :: ^: !. !: `"), word):
		return syntax.Conjunction
	}
	return syntax.Verb
}

// endsTine reports whether word i ends a noun that stands as a verb would in a train.
func endsTine(words []token, classes []syntax.Class, i int) bool {
	if i+1 == len(words) || classes[i] != syntax.Noun && words[i].text != ")" || endsVerb(words, classes, i) {
		return false
	}
	next := words[i+1].text
	if classes[i+1] != syntax.Verb && next != "(" || next == "(" && !endsVerb(words, classes, partner(words, i+1, 1)) {
		return false
	}
	end := i
	for end+1 < len(words) && words[end+1].text != ")" {
		end++
		if words[end].text == "(" {
			end = partner(words, end, 1)
		}
	}
	return endsVerb(words, classes, end)
}

// endsVerb reports whether word i is the last of a verb.
func endsVerb(words []token, classes []syntax.Class, i int) bool {
	start := i
	if words[i].text == ")" {
		start = partner(words, i, -1)
	}
	switch {
	case start > 0 && classes[start-1] == syntax.Conjunction:
		return true
	case start < i:
		return endsVerb(words, classes, i-1)
	}
	return classes[i] == syntax.Verb || classes[i] == syntax.Adverb
}

// partner returns the place of the parenthesis that matches word i, going by steps of 1 or -1.
// It returns i if there is none.
func partner(words []token, i, step int) int {
	depth := 0
	for k := i; 0 <= k && k < len(words); k += step {
		switch words[k].text {
		case "(":
			depth++
		case ")":
			depth--
		}
		if depth == 0 {
			return k
		}
	}
	return i
}
