package today

import (
	"slices"
	"strings"
	"sync"

	"example.org/j90/interp/syntax"
	"example.org/j90/spec"
)

// Meaning is a monad, a dyad or a noun that both languages can write.
type Meaning struct {
	Form  string // as the dictionary writes it, "{. y"; or by its Name, "Head y", if it is a later word
	Today string // such as "~. y"
	Word  string // of today, such as "~.", "/\", "fork" or "hook"
	Name  string // such as "Nub"

	// A later word has these too, from its row in spec/later-j.md.
	Phrase, Proviso string
}

// Meanings returns them all, each once.
func Meanings() (all []Meaning) {
	for _, p := range pairs() {
		if !slices.ContainsFunc(all, func(m Meaning) bool { return m.Form == p.Form }) {
			all = append(all, p.Meaning)
		}
	}
	return all
}

// Of returns the Meaning that has a form, or the zero Meaning if today's J has no plain way to write it.
func Of(form string) Meaning {
	for _, p := range pairs() {
		if p.Form == form {
			return p.Meaning
		}
	}
	return Meaning{}
}

// Spelling returns today's spelling of a meaning, such as "~. y" for "{. y", or "" if it has none.
func Spelling(form string) string { return Of(form).Today }

// Find returns the meanings of a word of today, such as "{.", or the one that is written with
// its arguments, such as "x{.y". Blanks do not count, nor which letter stands for an operand.
func Find(text string) (found []Meaning) {
	for _, m := range FindExactly(text) {
		m = Of(m.Form)
		if !slices.Contains(found, m) {
			found = append(found, m)
		}
	}
	return found
}

// FindExactly is Find, but does not let 0: stand for all the constant verbs.
func FindExactly(text string) (found []Meaning) {
	for _, p := range pairs() {
		if p.isSpelled(text) {
			found = append(found, p.Meaning)
		}
	}
	return found
}

var squeezed = strings.NewReplacer(" ", "", "v", "u", "f", "u", "g", "u", "h", "u", "n", "m")

func (p *pair) isSpelled(text string) bool {
	word := p.Word
	if word == `/\` && text == `\` {
		return true
	}
	asWritten := []string{p.Today, meaningOf(word, p.c), withoutArguments(p.Today)}
	return text == word || slices.ContainsFunc(asWritten, func(s string) bool { return squeezed.Replace(s) == squeezed.Replace(text) })
}

// entryMeanings gives the dictionary's meaning for each form.
var entryMeanings = sync.OnceValue(func() map[string]spec.Meaning {
	all := map[string]spec.Meaning{}
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			all[m.Form] = m
		}
	}
	return all
})

// Senses returns the names of what a word or a meaning was in 1990, and of what it is today, if
// something that was so written is now written otherwise. Or else both are "". The second
// is "" too if today's sense has no form of 1990.
func Senses(text string) (then, now string) {
	var old, new []string
	found := Find(text)
	isRespelled := false
	for _, m := range Meanings() {
		if m.Phrase == "" && wasSpelled(m.Form, text) {
			old = append(old, m.Name)
			isRespelled = isRespelled || !slices.Contains(found, m)
		}
	}
	if !isRespelled {
		return "", ""
	}
	for _, m := range found {
		new = append(new, m.Name)
	}
	return strings.Join(slices.Compact(old), ", "), strings.Join(slices.Compact(new), ", ")
}

// wasSpelled reports whether text is a meaning of 1990, its form without arguments, or the word in that.
func wasSpelled(form, text string) bool {
	bare := withoutArguments(form)
	return slices.Contains([]string{squeezed.Replace(form), squeezed.Replace(bare), strings.Trim(bare, "mnuv ")}, squeezed.Replace(text))
}

// wordOf returns the word by which a pattern of today is known.
func wordOf(pattern *node) string {
	word := ""
	for _, leaf := range pattern.bare().leaves() {
		if leaf.kind != syntax.Name {
			word += leaf.word.text
		}
	}
	switch n := pattern.bare(); {
	case strings.Contains(word, "&|:"):
		return "|:"
	case n.kind == syntax.Derivation && len(n.parts) == 3 && slices.Contains([]string{".", ":"}, n.parts[1].word.text):
		return n.parts[1].word.text
	case word != "":
		return word
	case len(n.parts) == 2:
		return "hook"
	case n.parts[0].class == syntax.Noun:
		return "noun-fork"
	}
	return "fork"
}
