package generate

import (
	"slices"
	"strings"

	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
)

// laterLefts gives the left arguments that suit a later dyad, by its name. Any other takes those of a derived verb.
var laterLefts = map[string]string{
	"Complex": atomicLefts,
	"Polar":   atomicLefts,
	"Stitch":  likeLefts + `   i.#y   (#y)$'ab'`,
	"Key":     `y   i.#y   (#y)$0   (#y)$1 0 0   (#y)$'bab'   (2,~#y)$1 2 1 2 3   (#y)$1;2 3   i.1+#y`,
}

// ofLaterWords tries each later word of spec/later-j.md, as the phrase for which it is sent.
func (s *sweep) ofLaterWords() {
	all, few := slices.Concat(s.arrays(), s.nouns(sweptNumbers...)), s.nouns(sweptFew...)
	for _, m := range today.Meanings() {
		if s.isStopped() || m.Phrase == "" || s.words != nil && !slices.Contains(s.words, m.Form) {
			continue
		}
		var phrases []string
		for _, tagged := range today.Tagged(m.Form) {
			phrases = append(phrases, withOperands(tagged)...)
		}
		for i, phrase := range phrases {
			switch {
			case !strings.HasSuffix(m.Form, " y"):
				s.tryNoun(noun(phrase), few)
			case len(phrases) == 1:
				s.tryCase(m, verb(phrase), all)
			case len(phrases) < 50:
				s.tryCase(m, verb(phrase), few)
			default:
				s.tryCase(m, verb(phrase), inTurn(few, i, 1))
			}
		}
	}
}

// withOperands returns a phrase with each choice of operands for its letters.
func withOperands(phrase string) (all []string) {
	words := interp.Words(phrase)
	i := slices.IndexFunc(words, func(w string) bool { return w == "m" || w == "u" || w == "v" })
	if i < 0 {
		return []string{phrase}
	}
	operands := members(`2   1 0   'ab'`)
	if words[i] != "m" {
		operands = nil
		for _, form := range slices.Concat(sweptMonads, sweptDyads) {
			operands = append(operands, verbOf(form, nil, nil).text)
		}
	}
	for _, operand := range operands {
		words[i] = "(" + operand + ")"
		all = append(all, withOperands(strings.Join(words, " "))...)
	}
	return all
}

// tryCase applies a verb to each noun, in the one case that a meaning has.
func (s *sweep) tryCase(m today.Meaning, u *Phrase, nouns []*Phrase) {
	for _, y := range nouns {
		if !strings.HasPrefix(m.Form, "x ") {
			s.keep(apply(u, y))
			continue
		}
		recipes, isSpecial := laterLefts[m.Name]
		if !isSpecial {
			recipes = formLefts[0][1]
		}
		for _, x := range s.leftsFor(recipes, y) {
			s.keep(apply(x, u, y))
		}
	}
}

// tryNoun shows a noun, and joins it to others and compares it with them.
func (s *sweep) tryNoun(n *Phrase, others []*Phrase) {
	s.keep(n)
	for _, other := range others {
		for _, word := range members(`,   ;   -:   =`) {
			s.keep(apply(n, verb(word), other))
		}
	}
}
