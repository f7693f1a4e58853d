package main

import (
	"slices"
	"strings"

	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

// term is a word of a definition, or what an operator or a train makes of some.
type term struct {
	isVerb      bool
	form        string  // such as "#:", "u@v" or "(f g h)"
	operands    []*term // of that form
	monad, dyad bool    // whether each case is applied
}

// apply notes that a case of t is applied, and so some cases of its operands.
func (t *term) apply(c syntax.Case) {
	t.monad = t.monad || c == syntax.Monad
	t.dyad = t.dyad || c == syntax.Dyad
	for i, operand := range t.operands {
		operand.apply(syntax.OperandCase(t.form, c, i))
	}
}

// reading finds which meaning each word of a definition has, without running it.
// Its words can be linked once all its lines are read, since a verb may be named on
// one line and applied on the next.
type reading struct {
	*site
	locals map[string]*term
	words  map[int]*term // of the sentence in hand, by their offsets
}

func (s *site) newReading() *reading { return &reading{site: s, locals: map[string]*term{}} }

// read returns a sentence as spans, and its value. If it does not parse, no word has a known case.
func (r *reading) read(sentence string) (spans []span, value *term) {
	r.words = map[int]*term{}
	done := 0
	for _, text := range interp.Words(sentence) {
		start := done + strings.Index(sentence[done:], text)
		word := &term{form: text}
		r.words[start] = word
		spans = append(spans, span{Text: sentence[done:start]}, span{Text: text, word: word})
		done = start + len(text)
	}
	spans = append(spans, span{Text: sentence[done:]})

	tree, _ := syntax.Parse(sentence, r.classOf)
	if tree == nil {
		return spans, &term{}
	}
	return spans, r.termOf(tree)
}

// classOf takes a name for a noun, unless it is known to be a verb or is one by custom.
func (r *reading) classOf(name string) syntax.Class {
	isVerb := r.auxiliaries[name] != "" || slices.Contains(strings.Fields("u v f g h $:"), name)
	if value := r.locals[name]; value != nil {
		isVerb = value.isVerb
	}
	if isVerb {
		return syntax.Verb
	}
	return syntax.Noun
}

// termOf returns the value of a phrase, and applies the verbs that the phrase applies.
func (r *reading) termOf(n *syntax.Node) *term {
	parts := make([]*term, len(n.Parts))
	for i, part := range slices.Backward(n.Parts) {
		parts[i] = r.termOf(part)
	}
	switch n.Kind {
	case syntax.Application:
		c := syntax.Monad
		if len(parts) == 2 {
			c = syntax.Dyad
		}
		r.termOf(n.Head).apply(c)
		return &term{}
	case syntax.Derivation:
		derived := &term{}
		if n.Head != nil {
			derived = r.termOf(n.Head)
		}
		*derived = term{isVerb: true, form: n.Form, operands: parts}
		return derived
	case syntax.Assignment:
		r.locals[n.Head.Text] = parts[0]
		return parts[0]
	case syntax.Group:
		r.words[n.Start].form = ""
		r.words[n.Start+len(n.Text)-1].form = ""
		if inside := n.Parts[0]; inside.Kind == syntax.Derivation && inside.Head == nil {
			*r.words[n.Start] = *parts[0] // A train has no word of its own, so its parenthesis stands for it.
			return r.words[n.Start]
		}
		return parts[0]
	}
	if value := r.locals[n.Text]; value != nil {
		return value
	}
	word := r.words[n.Start]
	word.isVerb = n.Class == syntax.Verb
	return word
}

// definition returns the lines of a definition, with their words linked.
func (s *site) definition(texts []string) []line {
	r := s.newReading()
	var spans []span
	for _, text := range texts {
		code, _, _ := strings.Cut(text, "NB.")
		sentences := strings.TrimPrefix(code, "requires ")
		spans = append(spans, span{Text: strings.TrimSuffix(code, sentences)})
		for i, sentence := range strings.Split(sentences, "   if ") {
			if i > 0 {
				spans = append(spans, span{Text: "   if "})
			}
			words, _ := r.read(sentence)
			spans = append(spans, words...)
		}
		spans = append(spans, span{Class: "comment", Text: text[len(code):]}, span{Text: "\n"})
	}
	all := s.lines(spans)
	for i, text := range texts {
		all[i].IsCheck = strings.HasPrefix(text, "requires ")
	}
	return all
}

// hasMeaning reports whether a form, such as "#:" or "u@v", has a monad or a dyad.
func (s *site) hasMeaning(form string) bool {
	return s.index.Words[form] != "" && s.meaning(form, false)+s.meaning(form, true) != ""
}

// meaning returns the address of the monad or the dyad of a form, or "".
func (s *site) meaning(form string, dyad bool) string {
	if dyad {
		form = "x" + form
	}
	return s.meanings[unspaced(form)+"y"]
}

// explanation returns the page that explains a word as it is used, or "" if it is a number or a name.
func (s *site) explanation(t *term) string {
	if t.monad != t.dyad && s.hasMeaning(t.form) {
		return s.meaning(t.form, t.dyad)
	}
	if t.isVerb && s.auxiliaries[t.form] != "" {
		return s.auxiliaries[t.form]
	}
	return s.index.Words[t.form]
}
