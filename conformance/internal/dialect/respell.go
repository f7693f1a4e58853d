package dialect

import (
	"slices"
	"strings"
	"unicode"

	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
)

// Spell returns blocks of sentences, which run in order, as they are to be sent. For a
// block that cannot be, it gives no sentences, and the rule that says why.
func (d *Dialect) Spell(blocks [][]string) (sent [][]string, refusals []*Rule) {
	refusals = make([]*Rule, len(blocks))
	if !d.Today {
		for _, sentences := range blocks {
			sent = append(sent, d.respellAll(sentences))
		}
		return sent, refusals
	}
	for i, t := range today.Translate(blocks) {
		sent = append(sent, t.Sentences)
		if t.Refusal != "" {
			refusals[i] = unsendable(t.Refusal)
		} else if rule := d.ruleOnLater(t.Later); rule != nil {
			sent[i], refusals[i] = nil, rule
		}
	}
	return sent, refusals
}

// Spelling returns a meaning as the implementation spells it, or "" if it has none.
func (d *Dialect) Spelling(meaning string) string {
	if d.Today {
		return today.Spelling(meaning)
	}
	return meaning
}

// respellAll respells the sentences of one case. If any of them defines or executes
// text, the strings in all are respelled as sentences too.
func (d *Dialect) respellAll(sentences []string) []string {
	if len(d.words) == 0 {
		return sentences
	}
	deep := slices.ContainsFunc(sentences, func(s string) bool { return runsText(interp.Words(s)) })
	sent := make([]string, len(sentences))
	for i, sentence := range sentences {
		sent[i], _ = d.respell(sentence, deep)
	}
	return sent
}

// respell puts a space between words, since later J reads from the left, and
// drops a comment. It reports whether any word changed.
func (d *Dialect) respell(sentence string, deep bool) (text string, changed bool) {
	words := slices.DeleteFunc(interp.Words(sentence), func(w string) bool { return strings.HasPrefix(w, "NB.") })
	for i, w := range words {
		if to, ok := d.words[w]; ok {
			words[i], changed = to, true
		} else if inner, ok := unquote(w); ok && deep {
			inner, ok = d.respell(inner, true)
			if ok {
				words[i], changed = "'"+strings.ReplaceAll(inner, "'", "''")+"'", true
			}
		}
	}
	return strings.Join(words, " "), changed
}

func runsText(words []string) bool {
	return slices.Contains(words, "::") || slices.Contains(words, `".`)
}

func unquote(word string) (string, bool) {
	if word[0] != '\'' || strings.Count(word, "'")%2 != 0 {
		return "", false
	}
	return strings.ReplaceAll(word[1:len(word)-1], "''", "'"), true
}

// deepWords returns the words of a sentence, and of its strings if it runs text.
func deepWords(sentence string) []string {
	words := interp.Words(sentence)
	if runsText(words) {
		for _, w := range words {
			if inner, ok := unquote(w); ok {
				words = append(words, deepWords(inner)...)
			}
		}
	}
	return words
}

// PlainBlanks turns each blank outside quotes, such as a tab or a non-breaking
// space, into a space.
func PlainBlanks(sentence string) string {
	quoted := false
	return strings.Map(func(r rune) rune {
		quoted = quoted != (r == '\'')
		if !quoted && unicode.IsSpace(r) {
			return ' '
		}
		return r
	}, sentence)
}
