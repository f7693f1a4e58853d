package dictionary

import (
	"slices"

	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/phrase"
	"example.org/j90/interp/internal/word"
)

// spelled is a verb in the language's own spelling, which is read only once.
type spelled struct {
	*phrase.Phrase
	operands []string // the names in it, from the left, but for auxiliaries
	verb     *Verb    // its value, if it has no operands
}

// Verb returns the verb that a phrase spells, such as `+/`. A name in the phrase is
// an auxiliary, or else stands for the next of the operands: j.Verb(`u..v`, u, v).
func (j *J) Verb(text string, operands ...Value) *Verb {
	s := j.phrases[text]
	if s == nil {
		s = j.spell(text, operands)
		j.phrases[text] = s
	}
	if s.verb != nil {
		return s.verb
	}
	u := s.Value(j.m, func(name string) Value {
		if i := slices.Index(s.operands, name); i >= 0 {
			return operands[i]
		}
		return j.auxiliary(name)
	}).(*Verb)
	if s.operands == nil {
		s.verb = u
	}
	return u
}

func (j *J) spell(text string, operands []Value) *spelled {
	s := new(spelled)
	for _, t := range j.m.Sentence(text).Words {
		if j.isOperand(t) && !slices.Contains(s.operands, t.Text) {
			s.operands = append(s.operands, t.Text)
		}
	}
	s.Phrase, _ = phrase.Read(j.m, text, func(name string) word.Class {
		if i := slices.Index(s.operands, name); i >= 0 {
			return operands[i].Class()
		}
		return word.Verb
	})
	return s
}

func (j *J) isOperand(t parse.Word) bool { return t.Class == word.Name && j.auxiliary(t.Text) == nil }

// auxiliary makes a verb of an auxiliary that some phrase names. It returns nil for any other name.
func (j *J) auxiliary(name string) *Verb {
	u := &Verb{Ranks: unbounded}
	switch name {
	case "along":
		u.CellMonad = j.along
	case "whole":
		u.CellMonad = j.whole
	case "cycle":
		u.CellDyad = j.cycle
	case "orbit":
		u.CellDyad = j.orbit
	case "precedes":
		u.CellDyad = j.precedes
	case "tile":
		u.CellDyad = j.tile
	case "turn":
		u.CellDyad = j.turn
	default:
		return nil
	}
	return j.m.NewVerb(u)
}

// noun returns the value of a word of numbers.
func (j *J) noun(text string) Array {
	if j.nouns[text] == nil {
		j.nouns[text] = machine.Numbers(j.m.Space, text)
	}
	return j.nouns[text]
}
