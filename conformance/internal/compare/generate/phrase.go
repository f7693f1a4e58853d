// Package generate makes programs at random, and makes smaller variants of a program for shrinking.
// Most programs are one sentence.
//
// Of a hundred programs, about 70 apply a verb, derived verb or train to arrays of any type, and 14
// have assignments and definitions. Each of the rest tests one of these: names that are reassigned
// before they are used, a user-defined operator, nearly equal numbers, a deliberate mistake, a string
// run as a sentence, or a result that must be padded.
//
// Of every 20 programs of the first kind, one has an argument of 30 to 300 items, and two have extreme
// numbers. Now and then a sentence is written in another valid way: with few blanks or parentheses,
// with 007 or 7e0 for 7, or with an unusual name. No array has over 1,000 atoms or 31 axes.
package generate

import (
	"iter"
	"slices"
	"strings"

	"example.org/j90/interp"
)

// Phrase is a program or a part of one, as a tree. A leaf is a word, or a noun written out.
type Phrase struct {
	role    role
	text    string // a line for each sentence
	parts   []*Phrase
	rebuild func(parts ...*Phrase) *Phrase // makes the same construct of other parts
	feature string                         // what is special about it, if its words do not show that
	assigns assignment                     // if it is one
}

// A role says what may take the place of a phrase when a program shrinks.
type role int

const (
	isFixed role = iota // nothing may: an operator, or a name that is being assigned
	isNoun
	isVerb
	isLines // the same with a line less: a program, or the text of a definition
)

func noun(text string) *Phrase  { return &Phrase{role: isNoun, text: text} }
func verb(text string) *Phrase  { return &Phrase{role: isVerb, text: text} }
func fixed(text string) *Phrase { return &Phrase{text: text} }

// apply returns u y, or x u y.
func apply(parts ...*Phrase) *Phrase {
	last := len(parts) - 1
	p := &Phrase{role: isNoun, text: enclosed(parts[:last]...) + " " + parts[last].text, parts: parts, rebuild: apply}
	if last == 2 && parts[2].runsText() && parts[0].holdsName() {
		p.feature = "order-of-execution" // the text runs before the left argument is read
	}
	return p
}

// runsText reports whether p is the use of ". or of a verb that may be defined.
func (p *Phrase) runsText() bool {
	if len(p.parts) == 1 && p.parts[0].text == p.text {
		return p.parts[0].runsText()
	}
	return p.role == isNoun && slices.ContainsFunc(p.parts, func(q *Phrase) bool {
		return q.text == `".` || q.role == isVerb && (q.holdsName() || q.holds("::"))
	})
}

func (p *Phrase) holdsName() bool {
	return !p.visit(func(q *Phrase) bool { return q.parts != nil || !slices.Contains(names, q.text) })
}

func parenthesized(p *Phrase) *Phrase {
	return wrap("", p, func(p *Phrase) string { return "(" + p.text + ")" })
}

// derive returns the verb that an operator or a train makes.
func derive(parts ...*Phrase) *Phrase {
	p := &Phrase{role: isVerb, text: enclosed(parts...), parts: parts, rebuild: derive}
	if parts[1].role == isVerb {
		p.feature = [...]string{2: "hook", 3: "fork"}[len(parts)]
	}
	return p
}

// enclosed writes phrases side by side, each in parentheses unless it is one word.
func enclosed(parts ...*Phrase) string {
	texts := make([]string, len(parts))
	for i, p := range parts {
		texts[i] = p.text
		if len(interp.Words(p.text)) > 1 {
			texts[i] = "(" + p.text + ")"
		}
	}
	return strings.Join(texts, " ")
}

// wrap returns a phrase in the role of inner, whose text is written from inner.
func wrap(feature string, inner *Phrase, write func(*Phrase) string) *Phrase {
	rebuild := func(parts ...*Phrase) *Phrase { return wrap(feature, parts[0], write) }
	return &Phrase{role: inner.role, text: write(inner), parts: []*Phrase{inner}, rebuild: rebuild, feature: feature}
}

// tag gives a phrase a feature.
func tag(feature string, p *Phrase) *Phrase { return wrap(feature, p, (*Phrase).String) }

func quote(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }

func (p *Phrase) String() string { return p.text }

// Sentences returns the sentences of a program. The last gives its result.
func (p *Phrase) Sentences() []string { return strings.Split(p.text, "\n") }

// all yields p and every phrase within it.
func (p *Phrase) all() iter.Seq[*Phrase] {
	return func(yield func(*Phrase) bool) { p.visit(yield) }
}

func (p *Phrase) visit(yield func(*Phrase) bool) bool {
	return yield(p) && !slices.ContainsFunc(p.parts, func(part *Phrase) bool { return !part.visit(yield) })
}

// holds reports whether a word is a leaf of p.
func (p *Phrase) holds(word string) bool {
	return !p.visit(func(q *Phrase) bool { return q.text != word })
}

// Features returns the features of p and of its parts, in order.
func (p *Phrase) Features() (features []string) {
	for q := range p.all() {
		if q.feature != "" {
			features = append(features, q.feature)
		}
	}
	slices.Sort(features)
	return slices.Compact(features)
}

// Traits returns what p is made of, in order: its features and its primitives.
func (p *Phrase) Traits() []string {
	traits := slices.DeleteFunc(p.Features(), func(f string) bool { return f == "order-of-execution" }) // which most programs have
	if i := slices.Index(traits, "underscore"); i >= 0 {
		traits[i] = "odd-name"
	}
	for q := range p.all() {
		if q.parts == nil {
			traits = append(traits, slices.DeleteFunc(interp.Words(q.text), isNoPrimitive)...)
		}
	}
	slices.Sort(traits)
	return slices.Compact(traits)
}

func isNoPrimitive(word string) bool {
	last := word[len(word)-1]
	return strings.IndexByte("'()", last) >= 0 || last == '_' || '0' <= last && last <= '9' || 'a' <= last|' ' && last|' ' <= 'z'
}
