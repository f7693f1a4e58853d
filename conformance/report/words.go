package report

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"example.org/j90/conformance"
	"example.org/j90/spec"
)

// speaksToday reports whether a profile sends the plain J of today.
func speaksToday(p *conformance.Profile) bool { return p.Spelling("{. y") != "{. y" }

// spell names a need as the implementation does.
func (r *Report) spell(n need) string {
	if !speaksToday(r.profile) {
		return n.name
	} else if spelled := r.profile.Spelling(n.meaning); spelled != "" {
		return meaningNeed(spelled).name
	}
	for _, m := range entryOfWord()[n.word].Meanings() {
		if spelled := r.profile.Spelling(m.Form); spelled != "" && n.word != "fork" && n.word != "hook" {
			return todayWord(spelled)
		}
	}
	return n.name
}

// wordOf returns the word under which a case is counted: that of its entry. In today's spelling,
// it is the word for the meaning of that entry that the case applies.
func (r *Report) wordOf(c *conformance.Case, all needs) string {
	words := entryOfName()[c.Entry].Words
	if speaksToday(r.profile) {
		meanings := []string{}
		for _, n := range all[c] {
			if entryOfWord()[n.word].Name == c.Entry && n.meaning != "" {
				meanings = append(meanings, n.meaning)
			}
		}
		for _, m := range entryOfName()[c.Entry].Meanings() {
			meanings = append(meanings, m.Form)
		}
		for _, meaning := range meanings {
			if spelled := r.profile.Spelling(meaning); spelled != "" && spelled[0] != '(' && !strings.HasPrefix(spelled, "x (") {
				return todayWord(spelled)
			}
		}
	}
	return cmp.Or(strings.Join(words, " "), c.Entry, c.Script.Name)
}

// todayWord returns the word of a meaning in today's spelling: /\ for "u/\ y".
func todayWord(meaning string) string {
	form := strings.TrimSuffix(strings.TrimPrefix(meaning, "x "), " y")
	if strings.Contains(form, " : ") {
		return ":"
	}
	if strings.Contains(form, "&|:") {
		return "|:"
	}
	word := strings.NewReplacer("u", "", "v", "", "m", "", "n", "", " ", "").Replace(form)
	return strings.Replace(word, "/.", ".", 1)
}

// addToday reads a list as add does, but in today's spelling. A word stands for each meaning
// that is now so spelled, and for none if 1990 had nothing like it.
func (v vocabulary) addToday(list string, p *conformance.Profile) error {
	for text := range strings.FieldsSeq(list) {
		for _, e := range spec.Entries() {
			for _, m := range e.Meanings() {
				spelled := p.Spelling(m.Form)
				if word := todayWord(spelled); spelled != "" && (word == text || strings.ReplaceAll(spelled, " ", "") == text || word == `/\` && text == `\`) {
					v[meaningNeed(m.Form).name] = true
				}
			}
		}
		if text == ":" {
			v["x."], v["y."] = true, true
		} else if slices.Contains(strings.Fields("( ) =. =: NB. a."), text) || !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
			if err := v.add(text); err != nil {
				return err
			}
		}
	}
	return nil
}
