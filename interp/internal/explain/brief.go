package explain

import (
	"fmt"
	"slices"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/word"
)

// briefly writes a value as a sentence that makes it, if that takes at most so many runes or is
// one number. Otherwise a noun goes by its shape and type, and any other value is cut short.
func briefly(space *array.Space, v machine.Value, most int) string {
	text := display.Brief(space, v)
	a, isNoun := v.(array.Array)
	switch {
	case !isNoun:
		return clipTo(text, most)
	case clipTo(text, most) == text && !strings.HasSuffix(text, "…"), a.Rank() == 0 && a.Kind().IsNumeric():
		return text
	}
	shape := array.Describe(array.WithRank(a.Shape(), 1))
	return fmt.Sprintf("‹%s %v›", clip(strings.ReplaceAll(shape, " ", "×")), a.Kind())
}

// phrase writes a verb between its arguments, as a sentence that gives the same result.
func (t *tracer) phrase(u *machine.Verb, x, y array.Array) string {
	verb := asOneWord(t.brief(u))
	if u.KeepsTolerance.For(x) && t.m.Tolerance != number.Default {
		tolerance := number.Real(float64(t.m.Tolerance)).Format(nil, number.AllDigits)
		verb = fmt.Sprintf("(%s|:%s)", verb, tolerance)
	}
	text := verb + " " + briefly(t.r.space, y, mostRunes+6)
	if x == nil {
		return text
	}
	return asOneWord(briefly(t.r.space, x, mostRunes+6)) + " " + text
}

// asOneWord puts a phrase of several words in parentheses.
func asOneWord(phrase string) string {
	if strings.HasPrefix(phrase, "‹") || len(slices.Collect(word.Backward(phrase))) == 1 {
		return phrase
	}
	return "(" + phrase + ")"
}

func clip(text string) string { return clipTo(text, mostRunes) }

func clipTo(text string, most int) string {
	runes := []rune(strings.ReplaceAll(fault.Brief(text), "\t", " "))
	if len(runes) > most {
		runes = append(runes[:most-1], '…')
	}
	return string(runes)
}
