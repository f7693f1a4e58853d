package definition

import (
	"context"
	"errors"
	"slices"
	"strings"

	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

// term is a verb or an operand, as far as it is known before the script runs.
type term struct {
	source   string // how the pages would write it
	word     string // as in Verb; "" for a noun, and for a verb that is known only by its name
	form     string // as the entries write it
	operands []term
	isNoun   bool
	sample   string // a value that the noun may have, if one is known
}

// phrase returns a phrase of the kernel, for a verb that has one case of t.
func (s *script) phrase(t term, c syntax.Case) string {
	if t.word == "" {
		return t.source
	}
	row := s.rowFor(t)
	text := row.Monad
	if c == syntax.Dyad {
		text = row.Dyad
	}
	if len(text) > 0 {
		return s.define(t, c, row, text)
	} else if len(t.operands) == 0 {
		return t.word
	}

	// The form is in the kernel, which knows no identity or inverse for a verb of the script.
	u := t.operands[0]
	switch {
	case t.form == "u/" && len(s.rowFor(u).Dyad) > 0 && u.operands == nil && len(s.rowFor(u).Identity) > 0:
		identity := s.rowFor(u).Identity[0]
		return s.define(t, c, row, []string{"$.=.>(0=#y.){(<1+$.),<0{$.", "(1}.$y.)$" + identity, `u"_/y.`})
	case t.form == "u..n" && t.operands[1].source == "_1" && u.form == `u"n` && u.operands[0].word != "":
		inverse := s.rowFor(u.operands[0]).Inverse[0]
		return s.phrase(term{source: inverse, word: inverse, form: inverse}, c)
	}
	var parts []string
	for i, operand := range t.operands {
		parts = append(parts, s.phrase(operand, syntax.OperandCase(t.form, c, i)))
	}
	return "(" + join(slices.Insert(parts, 1, t.word)...) + ")"
}

// rowFor returns the first row that fits t, or the zero Verb.
func (s *script) rowFor(t term) Verb {
	fits := func(place Operand, operand term) bool {
		return operand.isNoun == (place.Class == "noun") && (place.Word == "" || place.Word == operand.source)
	}
	for _, row := range s.Verbs {
		if row.Word != t.word || !slices.EqualFunc(row.Operands, t.operands, fits) {
			continue
		}
		if len(row.When) == 0 || s.valueOf(row.When[0], row, t) == "1" {
			return row
		}
	}
	return Verb{}
}

// ranksOf returns the ranks that another verb inherits from t, or nil if they are not yet known.
func (s *script) ranksOf(t term) []string {
	row := s.rowFor(t)
	if len(row.Ranks) == 0 {
		return nil
	}
	ranks := strings.Fields(s.valueOf("-.3$-."+row.Ranks[0], row, t))
	for i, rank := range ranks {
		if strings.HasPrefix(rank, "_") {
			ranks[i] = "_"
		}
	}
	if len(ranks) == 0 {
		return nil
	}
	return ranks
}

// valueOf displays the value of a sentence of a row, or gives "" if it needs what is not yet known of the operands of t.
func (s *script) valueOf(sentence string, row Verb, t term) string {
	var lines []string
	for i, operand := range t.operands {
		name := row.Operands[i].Name
		if operand.sample != "" {
			lines = append(lines, name+"=."+operand.sample)
		}
		for k, rank := range s.ranksOf(operand) {
			lines = append(lines, "mlr"[k:k+1]+name+"=."+rank)
		}
	}
	r, err := interp.New(interp.Options{}).Run(context.Background(), nil, strings.Join(append(lines, sentence), "\n"))
	if errors.Is(err, interp.ValueError) {
		return ""
	}
	return must(r, err).String()
}
