package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp/definition"
	"example.org/j90/spec"
)

// speaksToday reports whether a profile sends the plain J of today.
func speaksToday(p *conformance.Profile) bool { return p.Spelling("{. y") != "{. y" }

// spell names a need as the implementation does.
func (r *Report) spell(n need) string {
	if !speaksToday(r.profile) {
		return n.name
	}
	if spelled := today.Spelling(n.meaning); spelled != "" {
		return meaningNeed(spelled).name
	}
	return cmp.Or(firstToday(formsOf(entryOfWord()[n.word])).Word, otherWordToday(n.name))
}

// otherWordToday respells a word that is no verb or operator.
func otherWordToday(word string) string {
	return cmp.Or(map[string]string{"x.": "x", "y.": "y", "$.": ":", "$:": ":"}[word], word)
}

// readingToday says where to read of a meaning of today, or else of a page. Of the pages, only
// that on display still holds.
func readingToday(m today.Meaning, page string) string {
	switch {
	case m.Today != "":
		return shellLine([]string{"j90", "define", "-today", meaningNeed(m.Today).name})
	case page == "spec/display.md":
		return "j90 define -today display"
	}
	return ""
}

// readingOfCause says where to read of a cause, given the path of its entry.
func (r *Report) readingOfCause(c cause, path string) string {
	if speaksToday(r.profile) {
		return readingToday(today.Of(c.meaning), path)
	}
	return reading(path)
}

// readingOfCase says where to read of what a case is about.
func (r *Report) readingOfCase(c *conformance.Case, all needs) string {
	if speaksToday(r.profile) {
		return readingToday(all.subjectOf(c), entryPath(c))
	}
	return reading(entryPath(c))
}

// wordOf returns the word under which a case is counted: that of its entry, or in today's spelling that of its subject.
func (r *Report) wordOf(c *conformance.Case, all needs) string {
	word := strings.Join(entryOfName()[c.Entry].Words, " ")
	if speaksToday(r.profile) {
		word = otherWordToday(word)
		if subject := all.subjectOf(c).Word; subject != "fork" && subject != "hook" {
			word = cmp.Or(subject, word)
		}
	}
	return cmp.Or(word, c.Entry, c.Script.Name)
}

// subjectOf returns the meaning of today that a case is about, if any: a later word
// that it sends, or else the meaning of its entry that it applies or spells, or else the entry's first.
func (all needs) subjectOf(c *conformance.Case) today.Meaning {
	var forms []string
	for _, n := range all[c] {
		if m := today.Of(n.meaning); m.Phrase != "" {
			return m
		}
		if entryOfWord()[n.word].Name == c.Entry {
			forms = append(forms, n.meaning)
		}
	}
	if m := firstToday(forms); m.Today != "" {
		return m
	}
	own := formsOf(entryOfName()[c.Entry])
	return firstToday(append(spelledIn(c, own), own...))
}

// spelledIn returns those of some meanings whose words would be sent for a case in today's spelling.
func spelledIn(c *conformance.Case, forms []string) []string {
	sentences := c.Before()
	for _, step := range c.Steps {
		sentences = append(sentences, step.Sentence)
	}
	var sent []string
	for _, sentence := range today.Translate([][]string{sentences})[0].Sentences {
		sent = append(sent, today.Words(sentence)...)
	}
	return slices.DeleteFunc(slices.Clone(forms), func(form string) bool { return !slices.Contains(sent, today.Of(form).Word) })
}

func formsOf(e spec.Entry) (forms []string) {
	for _, m := range e.Meanings() {
		forms = append(forms, m.Form)
	}
	return forms
}

// firstToday returns the first of some meanings that today's J can write.
func firstToday(forms []string) today.Meaning {
	for _, form := range forms {
		if m := today.Of(form); m.Today != "" {
			return m
		}
	}
	return today.Meaning{}
}

// addToday reads a list as add does, but in today's spelling. A word stands for each meaning
// that is now so spelled, and for none if 1990 had nothing like it.
func (v vocabulary) addToday(list string) error {
	for text := range strings.FieldsSeq(list) {
		meanings := today.Find(text)
		for _, m := range meanings {
			v[meaningNeed(m.Form).name] = true
		}
		isName := !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
		switch {
		case text == ":":
			v["x."], v["y."] = true, true
		case isName || isUnchangedPunctuation(text):
			if err := v.add(text); err != nil {
				return err
			}
		}
	}
	return nil
}

func isUnchangedPunctuation(text string) bool {
	return slices.Contains(strings.Fields("( ) =. =: NB. a. _ __"), text)
}

// chosenWord is what the flag word names: entries of the dictionary, and meanings of today.
type chosenWord struct {
	entries  []spec.Entry
	meanings []today.Meaning
}

// findWord reads the flag word. A spelling that means one thing in each language is
// read as in 1990, unless today's is asked for. Under today's spelling, that earns a note.
func (ch *Choice) findWord(text string) (chosenWord, error) {
	entries, err := definition.Find(text)
	meanings := today.Find(text)
	then, now := today.Senses(text)
	inToday := ch.Today || ch.Profile.WordsToday()
	if !speaksToday(ch.Profile) {
		meanings = slices.DeleteFunc(meanings, func(m today.Meaning) bool { return m.Phrase != "" })
	}

	switch {
	case !speaksToday(ch.Profile) && !inToday:
		return chosenWord{entries: entries}, err
	case then == "" && err == nil:
		return chosenWord{entries: entries, meanings: slices.DeleteFunc(meanings, func(m today.Meaning) bool { return m.Phrase == "" })}, nil
	case then != "" && !inToday:
		note := fmt.Sprintf("-word %s is taken as in 1990 (%s).", shellWord(text), then)
		if now != "" {
			note += fmt.Sprintf(" For today's (%s), add -today.", now)
		}
		ch.notes = append(ch.notes, note)
		return chosenWord{entries: entries}, err
	case len(meanings) == 0:
		return chosenWord{}, fmt.Errorf("j90 tests no word of today's J that is spelled %.40s; conformance/your-own-j.md lists those that it does", text)
	case then != "" && !ch.Today:
		ch.notes = append(ch.notes, fmt.Sprintf("-word %s is taken as today's (%s). For that of 1990 (%s), write -word %s.", shellWord(text), now, then, entries[0].Name))
	}
	return chosenWord{meanings: meanings}, nil
}

// holds reports whether a case is about the word.
func (w chosenWord) holds(c *conformance.Case, all needs) bool {
	return slices.ContainsFunc(w.entries, func(e spec.Entry) bool { return e.Name == c.Entry }) ||
		len(w.meanings) > 0 && slices.Contains(w.meanings, all.subjectOf(c))
}

// generatorWords returns the word as the Words of a conformance.Trial.
func (w chosenWord) generatorWords() (words []string) {
	for _, e := range w.entries {
		if len(e.Words) == 0 || e.Name == "fork" || e.Name == "hook" {
			words = append(words, e.Name)
		} else {
			words = append(words, e.Words[0])
		}
	}
	for _, m := range w.meanings {
		if m.Phrase == "" {
			words = append(words, meaningNeed(m.Form).word)
		} else {
			words = append(words, m.Form)
		}
	}
	return words
}

// isLaterWord reports whether one of the Words of a conformance.Trial is a later word.
func isLaterWord(word string) bool { return today.Of(word).Phrase != "" }
