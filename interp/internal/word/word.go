// Package word is the lexer: it splits a sentence into words, as spec/spelling.md describes. It knows
// how a word is formed, but not which words are primitives of the language.
package word

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Kind is the shape of a word.
type Kind uint8

// The shapes of words.
const (
	Symbol     Kind = iota // one character, or one and a period or colon
	Identifier             // a run of letters, digits and _ that starts with a letter
	Numbers                // other such runs, with the blanks between them
	String                 // from a quote to its closing quote
	OpenString             // from a quote that is never closed to the end
	Comment                // from NB. to the end
)

// Word is a piece of a sentence.
type Word struct {
	Text  string
	Start int // the offset of Text in the sentence, in bytes
	Kind  Kind
}

// Backward yields the words of a sentence from right to left.
func Backward(sentence string) iter.Seq[Word] {
	return func(yield func(Word) bool) {
		end := len(sentence)
		if tail, ok := unscanned(sentence); ok {
			if !yield(tail) {
				return
			}
			end = tail.Start
		}
		for {
			s := strings.TrimRightFunc(sentence[:end], unicode.IsSpace)
			if s == "" {
				return
			}
			start, kind := last(s)
			if !yield(Word{s[start:], start, kind}) {
				return
			}
			end = start
		}
	}
}

// unscanned finds the comment or the open string that ends a sentence. Only a
// scan from the left can tell whether NB. lies between quotes.
// See spec/punctuation.md#comment.
func unscanned(s string) (Word, bool) {
	quote := -1 // where the string in hand began
	for i := 0; i < len(s); i++ {
		switch {
		case quote < 0 && strings.HasPrefix(s[i:], "NB."):
			return Word{s[i:], i, Comment}, true
		case quote < 0 && s[i] == '\'':
			quote = i
		case strings.HasPrefix(s[i:], "''"):
			i++
		case s[i] == '\'':
			quote = -1
		}
	}
	return Word{s[max(quote, 0):], quote, OpenString}, quote >= 0
}

// last returns the start and the kind of the word that ends s.
func last(s string) (int, Kind) {
	r, size := utf8.DecodeLastRuneInString(s)
	start := len(s) - size
	switch {
	case r == '\'':
		return startOfString(s), String
	case r == '.' || r == ':':
		if left, size := utf8.DecodeLastRuneInString(s[:start]); left != '\'' && !unicode.IsSpace(left) {
			return start - size, Symbol
		}
		return start, Symbol
	case !isAlphanumeric(s[len(s)-1]):
		return start, Symbol
	}
	start = startOfRun(s)
	if isLetter(s[start]) {
		return start, Identifier
	}
	for {
		before := strings.TrimRightFunc(s[:start], unicode.IsSpace)
		previous := startOfRun(before)
		if previous == len(before) || isLetter(s[previous]) {
			return start, Numbers
		}
		start = previous
	}
}

// startOfString finds the quote that opens the string that ends s.
func startOfString(s string) int {
	for end := len(s) - 1; ; {
		start := strings.LastIndexByte(s[:end], '\'')
		if start == 0 || s[start-1] != '\'' {
			return start
		}
		end = start - 1
	}
}

// startOfRun finds the start of the letters, digits, _ and decimal points that end s.
func startOfRun(s string) int {
	i := len(s)
	for i > 0 && (isAlphanumeric(s[i-1]) || isDecimalPoint(s, i-1)) {
		i--
	}
	return i
}

// isDecimalPoint reports whether s[i] is a period that has a digit on its
// right, and a digit, _, a blank or nothing on its left.
func isDecimalPoint(s string, i int) bool {
	if s[i] != '.' || i+1 == len(s) || !isDigit(s[i+1]) {
		return false
	}
	left, _ := utf8.DecodeLastRuneInString(s[:i])
	return i == 0 || isDigit(s[i-1]) || left == '_' || unicode.IsSpace(left)
}

func isDigit(c byte) bool        { return '0' <= c && c <= '9' }
func isLetter(c byte) bool       { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isAlphanumeric(c byte) bool { return isLetter(c) || isDigit(c) || c == '_' }

// IsName reports whether s is a letter followed by letters, digits and _.
func IsName(s string) bool {
	return s != "" && isLetter(s[0]) && startOfRun(s) == 0 && !strings.Contains(s, ".")
}
