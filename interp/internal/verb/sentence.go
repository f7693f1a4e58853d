package verb

import (
	"slices"
	"strings"
	"unicode"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Sentence cuts text into words and finds the class and value of each. If a word
// is faulty, the sentence ends at the first such word, and fails when it is run.
func (j *J) Sentence(text string) *parse.Sentence {
	s := &parse.Sentence{Text: text, Line: -1}
	array.Count(j.Space, s, 64+len(text))
	depth := 0
	for w := range word.Backward(text) {
		j.Tick()
		if w.Kind == word.Comment {
			continue
		}
		token, err := j.token(w)
		if err != nil {
			s.Fault, s.Tokens = err, s.Tokens[:0]
		}
		switch token.Class {
		case word.RightParen:
			depth++
			j.Nest(depth, "parentheses")
		case word.LeftParen:
			depth--
		}
		s.Tokens = array.Append(j.Space, s.Tokens, token)
	}
	slices.Reverse(s.Tokens)
	return s
}

func (j *J) token(w word.Word) (parse.Token, *fault.Error) {
	t := parse.Token{Word: w, Class: word.Noun}
	switch w.Kind {
	case word.Identifier:
		if t.Class = word.Name; !word.IsName(w.Text) {
			return t, fault.Spelling.Because("%s is neither a name nor a number", fault.Brief(w.Text))
		}
	case word.Numbers:
		err := fault.Catch(func() { t.Value = j.numbers(w.Text) })
		return t, err
	case word.String:
		t.Value = j.unquote(w.Text)
	case word.OpenString:
		return t, unclosed()
	default:
		if t.Value = j.vocabulary[w.Text]; t.Value != nil {
			t.Class = t.Value.Class()
		} else if t.Class = Punctuation[w.Text]; t.Class == 0 {
			return t, word.Misspelled(w.Text)
		}
	}
	return t, nil
}

func unclosed() *fault.Error { return fault.Spelling.Because("this quote is never closed") }

// numbers returns the value of a word of numbers: an atom if there is one, and
// otherwise a list. See spec/punctuation.md#infinity.
func (j *J) numbers(text string) Array {
	count := 0
	for range strings.FieldsSeq(text) {
		j.Tick()
		count++
	}
	read := func(int) number.Number {
		field := text
		if end := strings.IndexFunc(text, unicode.IsSpace); end >= 0 {
			field, text = text[:end], strings.TrimLeftFunc(text[end:], unicode.IsSpace)
		}
		n, ok := number.Parse(field)
		if !ok {
			panic(fault.Spelling.Because("%s is not a well-formed number", fault.Brief(field)))
		}
		return n
	}
	if count == 1 {
		return j.Number(read(0))
	}
	return j.Numbers([]int{count}, read)
}

// unquote returns the value of a string: an atom if it has one character, and
// otherwise a list.
func (j *J) unquote(quoted string) Array {
	z := j.Text(strings.ReplaceAll(quoted[1:len(quoted)-1], "''", "'"))
	if z.Len() == 1 {
		return j.Item(z, 0)
	}
	return z
}
