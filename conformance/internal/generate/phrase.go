// Package generate makes sentences at random, and smaller sentences from them.
package generate

import (
	"slices"
	"strings"

	"example.org/j90/interp"
)

// Phrase is a noun or a verb, as a tree. A leaf is a word, or a noun written out.
type Phrase struct {
	noun  bool
	text  string
	parts []*Phrase // of an application, a derived verb or a train
	joins bool      // whether it is an operator
}

func noun(text string) *Phrase     { return &Phrase{noun: true, text: text} }
func verb(text string) *Phrase     { return &Phrase{text: text} }
func operator(text string) *Phrase { return &Phrase{text: text, joins: true} }

// apply returns u y, or x u y.
func apply(parts ...*Phrase) *Phrase { return join(true, parts) }

// derive returns the verb that an operator or a train makes.
func derive(parts ...*Phrase) *Phrase { return join(false, parts) }

// join puts each part in parentheses unless it is one word, or the right argument of a verb.
func join(isNoun bool, parts []*Phrase) *Phrase {
	texts := make([]string, len(parts))
	for i, p := range parts {
		if texts[i] = p.text; !(isNoun && i == len(parts)-1) && (p.parts != nil || len(interp.Words(p.text)) > 1) {
			texts[i] = "(" + p.text + ")"
		}
	}
	return &Phrase{noun: isNoun, text: strings.Join(texts, " "), parts: parts}
}

func (p *Phrase) String() string { return p.text }

// Verbs returns the verbs and operators of p, but not those that write out its nouns.
func (p *Phrase) Verbs() (words []string) {
	if p.parts == nil && !p.noun {
		return []string{p.text}
	}
	for _, part := range p.parts {
		words = append(words, part.Verbs()...)
	}
	slices.Sort(words)
	return slices.Compact(words)
}
