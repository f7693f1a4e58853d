package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/word"
)

// alphabet is a., the first 256 characters. See spec/text.md#alphabet.
func (j *J) alphabet() Array {
	characters := make([]rune, 256)
	for i := range characters {
		characters[i] = rune(i)
	}
	return array.List(j.Space, characters)
}

// text returns the characters of y as a string.
func (j *J) text(y Array) string {
	j.Afford(y.Len(), 1)
	return string(array.Atoms[rune](y))
}

// words is /.y: the boxed words of the sentence y. See spec/text.md#words.
func (j *J) words(y Array) Array {
	var words []array.Box
	for w := range word.Backward(j.text(y)) {
		if w.Kind == word.OpenString {
			panic(unclosed())
		}
		words = array.Append(j.Space, words, j.Enclose(j.Text(w.Text)))
	}
	slices.Reverse(words)
	return array.List(j.Space, words)
}

// execute is ".y: the value of the sentence y, run in the caller's scope. A
// sentence that is empty, or that names something other than a noun, gives an
// empty list. See spec/text.md#execute.
func (j *J) execute(y Array) Array {
	j.call()
	value, assigned := j.Parser.Run(j.Sentence(j.text(y)))
	j.calls--
	if noun, ok := value.(Array); ok {
		return noun
	} else if value != nil && !assigned {
		panic(notANoun(value))
	}
	return array.EmptyList
}

func notANoun(value Value) *fault.Error {
	return fault.Domain.Because("the result of a verb must be a noun, and this %v is not", value.Class())
}

// executeOr is x".y: the value of the sentence y, or of x if y fails. See spec/text.md#execute.
func (j *J) executeOr(x, y Array) (z Array) {
	if restore := j.restorer(); fault.Catch(func() { z = j.execute(y) }) != nil {
		restore()
		return j.execute(x)
	}
	return z
}

// format is ":y, to so many significant digits: y as it is displayed. See spec/text.md#format.
func (j *J) format(digits int) monad {
	return func(y Array) Array { return display.Format(j.Space, display.Style{Digits: digits, Boxes: j.Boxes}, y) }
}

// formatFields is x":y: each number of y in the field that its atom of x describes.
// An atom on either side is repeated. See spec/text.md#format.
func (j *J) formatFields(x, y Array) Array {
	var row []rune
	for i := range j.Size(agree(split(x, 0), split(y, 0))) {
		row = display.Field(j.Space, row, array.NumberAt(x, i*x.Rank()), array.NumberAt(y, i*y.Rank()))
	}
	return array.List(j.Space, row)
}

// Style is how j displays numbers and boxes.
func (j *J) Style() display.Style { return display.Style{Digits: number.Digits, Boxes: j.Boxes} }

// Display returns a value as it is printed.
func (j *J) Display(v Value) []byte { return display.Text(j.Space, j.Style(), v) }
