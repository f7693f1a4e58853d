package display

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Tree is a verb, an adverb or a conjunction: a primitive, which has no
// operands; a train, which has no spelling; or what an operator made.
type Tree interface {
	parse.Value
	Parts() (spelling string, operands []parse.Value)
}

// Source returns a sentence that makes v again.
func Source(s *array.Space, v parse.Value) string {
	w := writer{Space: s, measuring: true, sizes: map[parse.Value]int{}}
	w.value(v)
	w = writer{Space: s, text: array.Alloc[byte](s, w.size)[:0]}
	w.value(v)
	return string(w.text)
}

// Brief returns the start of the Source of v, to suit a message.
func Brief(s *array.Space, v parse.Value) string {
	w := writer{Space: s, brief: true}
	w.value(v)
	return fault.Brief(string(w.text))
}

// A writer goes over a value twice. The first time it only measures, and
// measures a shared part once, so a sentence too long for memory is refused at once.
type writer struct {
	*array.Space
	brief     bool // whether to stop after the first few words
	measuring bool
	size      int
	sizes     map[parse.Value]int
	text      []byte
}

func (w *writer) put(text string) {
	w.Tick()
	if w.measuring {
		w.size += len(text)
	} else if !w.hasEnough() {
		w.text = append(w.text, text...)
	}
}

func (w *writer) hasEnough() bool { return w.brief && len(w.text) > 256 }

func (w *writer) value(v parse.Value) {
	if size, seen := w.sizes[v]; seen || w.hasEnough() {
		w.size += size
		w.Afford(w.size, 2)
		return
	}
	start := w.size
	if noun, ok := v.(array.Array); ok {
		w.noun(noun)
	} else {
		w.tree(v.(Tree))
	}
	if w.measuring && w.size-start > 100 {
		w.sizes[v] = w.size - start
	}
}

// phrase writes v, in parentheses if asked.
func (w *writer) phrase(v parse.Value, parenthesised bool) {
	if !parenthesised {
		w.value(v)
		return
	}
	w.put("(")
	w.value(v)
	w.put(")")
}

func (w *writer) tree(t Tree) {
	spelling, operands := t.Parts()
	switch {
	case len(operands) == 0:
		w.put(spelling)
	case spelling == "":
		for i, tine := range operands {
			if i > 0 {
				w.put(" ")
			}
			w.phrase(tine, isTrain(tine) || i > 0 && startsWithNoun(tine))
		}
	default:
		w.phrase(operands[0], isTrain(operands[0]) || operands[0].Class() == word.Noun && !isWord(operands[0]))
		if spelling == "X." {
			spelling = " X. "
		}
		w.put(spelling)
		if len(operands) == 2 {
			w.phrase(operands[1], !isWord(operands[1]))
		}
	}
}

func isTrain(v parse.Value) bool {
	t, ok := v.(Tree)
	if !ok {
		return false
	}
	spelling, _ := t.Parts()
	return spelling == ""
}

func startsWithNoun(v parse.Value) bool {
	for v.Class() != word.Noun {
		_, operands := v.(Tree).Parts()
		if len(operands) == 0 {
			return false
		}
		v = operands[0]
	}
	return true
}

// isWord reports whether v is written as a single word.
func isWord(v parse.Value) bool {
	a, ok := v.(array.Array)
	if !ok {
		_, operands := v.(Tree).Parts()
		return len(operands) == 0
	}
	if a.Kind() == array.Chars {
		for _, r := range array.Atoms[rune](a) {
			if isControl(r) {
				return false
			}
		}
	}
	return a.Kind() != array.Boxes && (a.Rank() == 0 || a.Rank() == 1 && a.Len() != 1)
}

// isControl reports whether r is in the alphabet but cannot be typed in a string.
func isControl(r rune) bool { return r < 256 && !unicode.IsPrint(r) }

func (w *writer) noun(a array.Array) {
	switch {
	case a.Rank() > 1:
		w.put(array.Describe(a.Shape()) + "$")
	case a.Rank() == 1 && a.Len() == 1:
		w.put(",")
	}
	switch a.Kind() {
	case array.Empty:
		w.put("''")
	case array.Chars:
		w.characters(array.Atoms[rune](a))
	case array.Boxes:
		w.boxes(array.Atoms[array.Box](a))
	default:
		for i := 0; i < a.Len() && !w.hasEnough(); i++ {
			if i > 0 {
				w.put(" ")
			}
			w.put(string(array.NumberAt(a, i).Format(nil, number.AllDigits)))
		}
	}
}

// characters writes strings, chained to control characters taken from the alphabet.
func (w *writer) characters(text []rune) {
	for len(text) > 0 {
		n := 0
		for n < len(text) && !isControl(text[n]) {
			n++
		}
		if n == 0 {
			w.put("(" + strconv.Itoa(int(text[0])) + "{a.)")
		} else {
			w.Afford(n, utf8.UTFMax)
			w.put("'" + strings.ReplaceAll(string(text[:n]), "'", "''") + "'")
		}
		text = text[max(n, 1):]
		if len(text) > 0 {
			w.put(",")
		}
	}
}

// boxes links the contents. The last needs a box of its own unless link gives it one.
func (w *writer) boxes(boxes []array.Box) {
	for _, box := range boxes[:len(boxes)-1] {
		w.phrase(box.Open(), !isWord(box.Open()))
		w.put(";")
	}
	last := boxes[len(boxes)-1].Open()
	if len(boxes) == 1 || last.Kind() == array.Boxes {
		w.put("<")
	}
	w.value(last)
}
