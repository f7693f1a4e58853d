package today

import (
	"regexp"
	"slices"
	"strings"

	"example.org/j90/interp"
)

// token is a word, and whether a blank stood before it.
type token struct {
	text string
	gap  bool
}

// oldWords cuts a sentence of 1990 into words, and drops its comment.
func oldWords(sentence string) []token { return tokensOf(sentence, interp.Words(sentence)) }

// newWord matches a comment, a string, a number, a name or a primitive of today, which is cut from the left.
var newWord = regexp.MustCompile(`NB\..*|'(?:[^']|'')*'?|[_0-9][\w.]*:?|(?:[A-Za-z]\w*|\S)[.:]*`)

// newWords cuts a sentence of today into words, and drops its comment. A list of numbers is one word.
func newWords(sentence string) (words []token) {
	for _, w := range tokensOf(sentence, newWord.FindAllString(sentence, -1)) {
		if last := len(words) - 1; last >= 0 && isNumber(words[last].text) && isNumber(w.text) {
			words[last].text += " " + w.text
		} else {
			words = append(words, w)
		}
	}
	return words
}

func tokensOf(sentence string, words []string) (tokens []token) {
	for _, text := range words {
		before, after, _ := strings.Cut(sentence, text)
		sentence = after
		if !strings.HasPrefix(text, "NB.") {
			tokens = append(tokens, token{text: text, gap: before != ""})
		}
	}
	return tokens
}

func isDigit(c byte) bool        { return '0' <= c && c <= '9' }
func isLetter(c byte) bool       { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isAlphanumeric(c byte) bool { return isLetter(c) || isDigit(c) || c == '_' }

func isName(word string) bool   { return isLetter(word[0]) && !strings.ContainsAny(word, ".:") }
func isString(word string) bool { return word[0] == '\'' && strings.Count(word, "'")%2 == 0 }
func isCopula(word string) bool { return word == "=." || word == "=:" }

func isNumber(word string) bool {
	digits := strings.TrimPrefix(word, ".")
	return digits != "" && (word[0] == '_' || isDigit(digits[0])) && !strings.HasSuffix(word, ":")
}

// barePoint matches a decimal point with no digit before it, which today is no part of a number.
var barePoint = regexp.MustCompile(`(^|\D)\.`)

// isOneWord reports whether tokens are a single word, or lie within one pair of parentheses.
func isOneWord(tokens []token) bool {
	return len(tokens) == 1 || tokens[0].text == "(" && partner(tokens, 0, 1) == len(tokens)-1
}

// enclosed puts tokens in parentheses, unless they are as one word already.
func enclosed(tokens []token) []token {
	if isOneWord(tokens) {
		return tokens
	}
	return slices.Concat([]token{{text: "(", gap: tokens[0].gap}}, withGap(tokens, false), []token{{text: ")"}})
}

// withGap returns a copy of tokens that has a blank before it, or has none.
func withGap(tokens []token, gap bool) []token {
	tokens = slices.Clone(tokens)
	tokens[0].gap = gap
	return tokens
}

// written puts words side by side, with a blank wherever there was one or either language needs one.
func written(tokens []token) string {
	var b strings.Builder
	for i, t := range tokens {
		switch {
		case i == 0:
		case isNumber(tokens[i-1].text) && isNumber(t.text) && !strings.HasSuffix(b.String(), ")"): // they would be one list
			t.text = "(" + t.text + ")"
		case t.gap || wouldJoin(tokens[i-1].text, t.text):
			b.WriteByte(' ')
		}
		b.WriteString(t.text)
	}
	return b.String()
}

// wouldJoin reports whether two words need a blank between them.
func wouldJoin(left, right string) bool {
	end, start := left[len(left)-1], right[0]
	switch {
	case start == '.' || start == ':', left == "." || left == ":" || left == ":.":
		return true
	case end == start && strings.IndexByte("{}'", end) >= 0:
		return true
	}
	return isAlphanumeric(start) && (isAlphanumeric(end) || isNumber(left))
}
