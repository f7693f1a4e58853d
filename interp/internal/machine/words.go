package machine

import (
	"slices"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// sentenceBytes is about the memory that a sentence takes, besides its text and its words.
const sentenceBytes = 64

// Sentence cuts text into words and finds the class and value of each. If any word
// is faulty, the sentence fails at the first such word when it is run.
func (m *Machine) Sentence(text string) *Sentence {
	s := &Sentence{Text: text, Line: -1}
	array.Count(m.Space, s, sentenceBytes+len(text))
	depth := 0
	for written := range word.Backward(text) {
		m.Tick()
		if written.Kind == word.Comment {
			continue
		}
		w, err := m.classify(written)
		if err != nil {
			s.Fault = err
			s.FaultOffset = w.Offset
		}
		switch w.Class {
		case word.RightParen:
			depth++
			m.Nest(depth, "parentheses")
		case word.LeftParen:
			depth--
		}
		s.Words = array.Append(m.Space, s.Words, w)
	}
	slices.Reverse(s.Words)
	return s
}

// classify finds the class of a word and, unless it is a name or punctuation, its value.
func (m *Machine) classify(written word.Word) (w parse.Word, err *fault.Error) {
	w = parse.Word{Text: written.Text, Offset: written.Start}
	switch written.Kind {
	case word.Identifier:
		w.Class = word.Name
		if !word.IsName(w.Text) {
			err = fault.Spelling.Because("%s is neither a name nor a number", fault.Brief(w.Text))
		}
	case word.Numbers:
		err = fault.Catch(func() { w.Value = Numbers(m.Space, w.Text) })
	case word.String:
		w.Value = m.unquote(w.Text)
	case word.OpenString:
		err = unclosed()
	case word.Symbol:
		w.Value = m.Vocabulary[w.Text]
		w.Class = m.Punctuation[w.Text]
		if w.Value == nil && w.Class == 0 {
			err = word.Misspelled(w.Text)
		}
	}
	if w.Value != nil {
		w.Class = w.Value.Class()
	}
	return w, err
}

func unclosed() *fault.Error { return fault.Spelling.Because("this quote is never closed") }

// Numbers returns the value of a word of numbers: an atom if there is one, and
// otherwise a list. See spec/punctuation.md#infinity.
func Numbers(s *array.Space, text string) Array {
	var fields []string
	for field := range strings.FieldsSeq(text) {
		s.Tick()
		fields = array.Append(s, fields, field)
	}
	if len(fields) == 1 {
		return s.Number(readNumber(fields[0]))
	}
	return s.Numbers([]int{len(fields)}, func(i int) number.Number { return readNumber(fields[i]) })
}

func readNumber(text string) number.Number {
	n, ok := number.Parse(text)
	if !ok {
		panic(fault.Spelling.Because("%s is not a well-formed number", fault.Brief(text)))
	}
	return n
}

// unquote returns the value of a string: an atom if it has one character, and
// otherwise a list.
func (m *Machine) unquote(quoted string) Array {
	z := m.Text(strings.ReplaceAll(quoted[1:len(quoted)-1], "''", "'"))
	if z.Len() == 1 {
		return m.Item(z, 0)
	}
	return z
}

// Words returns the words of a sentence, as a list of boxed strings.
func (m *Machine) Words(sentence string) Array {
	var words []array.Box
	for w := range word.Backward(sentence) {
		if w.Kind == word.OpenString {
			panic(unclosed())
		}
		words = array.Append(m.Space, words, m.Enclose(m.Text(w.Text)))
	}
	slices.Reverse(words)
	return array.List(m.Space, words)
}
