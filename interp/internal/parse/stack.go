package parse

import (
	"slices"

	"example.org/j90/interp/internal/word"
)

// Value is a noun, a verb, an adverb or a conjunction.
type Value interface{ Class() word.Class }

// Word is a word of a sentence, or the result of an action.
type Word struct {
	Class  word.Class
	Value  Value  // nil for a name, a copula, a parenthesis or the mark
	Text   string // as it was written, unless it is a result
	Offset int    // in the sentence, of the word itself or of the word that made it
}

// Stack is a stack of words. Its top comes last: that is the tail of the left stack, and the front of the right.
type Stack []Word

func (s *Stack) push(w Word) { *s = append(*s, w) }

func (s *Stack) pop() Word {
	top := len(*s) - 1
	w := (*s)[top]
	*s = slices.Delete(*s, top, top+1)
	return w
}

// Word returns the word that has i others above it. Past the bottom, there are only marks.
func (s Stack) Word(i int) Word {
	if i >= len(s) {
		return Word{Class: mark}
	}
	return s[len(s)-1-i]
}

// classes returns those of word i and of the three below it.
func (s Stack) classes(i int) Pattern {
	return Pattern{s.Word(i).Class, s.Word(i + 1).Class, s.Word(i + 2).Class, s.Word(i + 3).Class}
}

// words returns those from begin to end, in the order of the sentence.
func (s Stack) words(begin, end int) []Word {
	words := slices.Clone(s[len(s)-1-end : len(s)-begin])
	slices.Reverse(words)
	return words
}

// replace puts z in the place of the words from begin to end.
func (s *Stack) replace(begin, end int, z Word) {
	*s = slices.Replace(*s, len(*s)-1-end, len(*s)-begin, z)
}
