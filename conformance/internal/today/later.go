package today

import (
	"slices"
	"strings"

	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
	"example.org/j90/spec"
)

// laterPairs reads the table of later words in spec/later-j.md.
func laterPairs() (all []*pair) {
	_, table, _ := strings.Cut(spec.Find("later-j")[0].Markdown, "| Today | Name | Phrase | They agree if |\n|---|---|---|---|\n")
	table, _, _ = strings.Cut(table, "\n\n")
	for line := range strings.Lines(table) {
		cells := strings.Split(strings.TrimPrefix(line, "|"), " |")
		for i, cell := range cells {
			cells[i] = strings.ReplaceAll(strings.Trim(cell, " `"), `\|`, "|")
		}
		word, name, phrase, proviso := cells[0], cells[1], cells[2], cells[3]
		if word != "m:" {
			all = append(all, laterCases(word, name, phrase, proviso)...)
			continue
		}
		for m := range strings.FieldsSeq("0 1 2 3 4 5 6 7 8 9 _1 _2 _3 _4 _5 _6 _7 _8 _9 _") {
			all = append(all, laterCases(m+":", name, strings.Replace(phrase, "m", m, 1), proviso)...)
		}
	}
	return all
}

// laterCases returns a pair for each case that a row of the table has.
func laterCases(word, name, phrase, proviso string) (all []*pair) {
	word, hasX := strings.CutPrefix(word, "x")
	word, hasY := strings.CutSuffix(strings.TrimSpace(word), "y")
	tagged := map[syntax.Case]string{syntax.Neither: phrase, syntax.Monad: phrase + "::''", syntax.Dyad: "''::" + written(enclosed(oldWords(phrase)))}

	cases := []syntax.Case{syntax.Monad, syntax.Dyad}
	switch {
	case hasX:
		cases = cases[1:]
	case hasY:
		cases = cases[:1]
	case newClass(word) == syntax.Noun:
		cases = []syntax.Case{syntax.Neither}
	}
	for _, c := range cases {
		p := newPair(phrase, word, c)
		p.Form, p.Name, p.Phrase, p.Proviso = meaningOf(name, c), name, phrase, proviso
		p.tagged = pattern(parseOld, tagged[c])
		walk(p.tagged, c, func(n *node, c syntax.Case) {
			if n.kind != syntax.Name {
				p.inner = append(p.inner, meaningOf(n.form, c))
			}
		})
		all = append(all, p)
	}
	return all
}

// Tagged returns the phrases for which a later word is sent, given its form. Their operands are u, v and m.
func Tagged(form string) (phrases []string) {
	for _, p := range pairs() {
		if p.Form == form && p.isLater() {
			phrases = append(phrases, p.tagged.String())
		}
	}
	return phrases
}

// FormOf returns the meaning of an application, which for a tagged phrase is that of its later word: "Head y".
func FormOf(a interp.Application) string {
	c := syntax.Monad
	if a.X.Kind() != "" {
		c = syntax.Dyad
	}
	isVerb := func(v interp.Value) bool { return v.Kind() == interp.Verb }
	if a.Meaning != meaningOf("m::n", c) || !slices.ContainsFunc(a.Operands, isVerb) {
		return a.Meaning
	}
	verb, _ := parseOld("("+a.Operands[0].Source()+")::("+a.Operands[1].Source()+")", func(string) syntax.Class { return 0 })
	if verb == nil {
		return a.Meaning
	}
	if p, _ := newTranslator(toToday).pairFor(verb, c); p != nil {
		return p.Form
	}
	return a.Meaning
}
