package today

import (
	"strings"

	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

// Fragment respells a noun or a verb that the dictionary quotes, or returns "" if it cannot.
// The letters u v f g h stand for verbs, and other letters for nouns. A verb is spelled for
// the case c, or if that is syntax.Neither, only if both cases are spelled alike.
func Fragment(text string, c syntax.Case) (spelled string) {
	t := newTranslator(toToday)
	for _, letter := range "abcdeijklmnopqrstwxyz" {
		t.globals[string(letter)] = &binding{value: &node{class: syntax.Noun}}
	}
	for _, letter := range "uvfgh" {
		t.globals[string(letter)] = &binding{value: pattern(parseOld, "+")}
	}
	try(func() {
		tree := t.parse(text)
		switch {
		case tree == nil:
		case tree.class == syntax.Noun:
			spelled = t.sentence(tree)
		case c != syntax.Neither:
			spelled = written(t.spell(tree, c))
		default:
			spelled = t.bothCases(tree)
		}
	})
	return spelled
}

// bothCases returns the one spelling of the cases that a verb has, or "" if they differ.
func (t translator) bothCases(verb *node) string {
	var monad, dyad string
	try(func() { monad = written(t.spell(verb, syntax.Monad)) })
	try(func() { dyad = written(t.spell(verb, syntax.Dyad)) })
	switch {
	case monad == "":
		return dyad
	case dyad == "" || dyad == monad:
		return monad
	}
	return ""
}

// CaseOf returns the case that a meaning, such as "x $ y", is of.
func CaseOf(form string) syntax.Case {
	switch {
	case strings.HasPrefix(form, "x "):
		return syntax.Dyad
	case strings.HasSuffix(form, " y"):
		return syntax.Monad
	}
	return syntax.Neither
}

// VerbOf returns today's spelling of the verb of an application. If its operands
// have none, as when a definition uses a global name, letters stand for them.
func VerbOf(a interp.Application) string {
	verb := withoutArguments(a.Meaning)
	if a.Operands != nil {
		verb = withOperands(verb, a.Operands)
	}
	if spelled := Fragment(verb, CaseOf(a.Meaning)); spelled != "" {
		return written(enclosed(newWords(spelled)))
	}
	return "(" + withoutArguments(Spelling(FormOf(a))) + ")"
}

// withOperands puts values in place of the letters of a form.
func withOperands(form string, operands []interp.Value) string {
	var tokens []token
	for _, w := range oldWords(form) {
		if !isName(w.text) {
			tokens = append(tokens, w)
			continue
		}
		tokens = append(tokens, withGap(enclosed(oldWords(operands[0].Source())), w.gap)...)
		operands = operands[1:]
	}
	return written(tokens)
}

func withoutArguments(form string) string {
	return strings.TrimSuffix(strings.TrimPrefix(form, "x "), " y")
}

// Words cuts a sentence of today into words, and drops its comment.
func Words(sentence string) (words []string) {
	for _, w := range newWords(sentence) {
		words = append(words, w.text)
	}
	return words
}
