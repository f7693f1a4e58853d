package interp_test

import (
	"errors"
	"testing"
	"unicode"

	"example.org/j90/interp"
)

func columns(text string) (n int) {
	for _, r := range text {
		if unicode.Is(unicode.Han, r) {
			n += 2
		} else if !unicode.IsMark(r) {
			n++
		}
	}
	return n
}

func TestSketchOnKeepsBoxesSquare(t *testing.T) {
	for sentence, want := range map[string]string{
		"'日本';1":             "+----+-+\n|日本|1|\n+----+-+\n",
		"<2 2$'日本ab'":        "+----+\n|日本|\n|ab  |\n+----+\n",
		"<<'日'":              "+----+\n|+--+|\n||日||\n|+--+|\n+----+\n",
		"2 1$'e\u0301';'ab'": "+--+\n|e\u0301 |\n+--+\n|ab|\n+--+\n",
		"<'\u0301'":          "+-+\n| \u0301|\n+-+\n",
		"6$'日'":              "日日日日…\n… cut short: the shape is 6\n",
		"$\":<'日本'":          "3 4\n", // a value does not depend on the terminal
	} {
		in := interp.New(interp.Options{ASCII: true})
		r, _ := in.Eval(t.Context(), sentence)
		if got, err := in.SketchOn(t.Context(), columns, r.Value, 10, 10); got != want {
			t.Errorf("%s: got %v and\n%swant\n%s", sentence, err, got, want)
		}
	}
}

func TestWhereOnPutsTheCaretUnderItsWord(t *testing.T) {
	_, err := interp.New(interp.Options{}).Eval(t.Context(), "'日本'+1")
	e, _ := errors.AsType[*interp.Error](err)
	if got, want := e.WhereOn(columns), "    '日本'+1\n          ^\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
