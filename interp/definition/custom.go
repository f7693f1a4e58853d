package definition

import (
	"fmt"
	"slices"
	"strings"

	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/syntax"
)

// addCustoms adds a row for each primitive that |: takes. See spec/kernel.md#a-custom-tolerance.
func (all *rows) addCustoms() error {
	var words []string
	hasSetting, tolerant := map[string]bool{}, map[string]bool{} // by meaning
	for _, row := range page("conjunctions").Table("Custom") {
		setting := string(row[1]) // which names the monad or the dyad, unless it is for both
		for _, word := range row[0].Code() {
			words = append(words, word)
			monad, dyad := formula.Meaning(word, false), formula.Meaning(word, true)
			hasSetting[monad] = !strings.Contains(setting, "dyad")
			hasSetting[dyad] = !strings.Contains(setting, "monad")
			if strings.Contains(setting, "tolerance") {
				tolerant[monad], tolerant[dyad] = hasSetting[monad], hasSetting[dyad]
			}
		}
	}
	for _, word := range words {
		u := (*all)[all.index(word)]
		v := all.addSpecial("u|:n", word+"|:n")
		v.Operands[0].Word = word
		v.Kernel = false
		v.Monad, v.Dyad = []string{"u y."}, []string{"x. u y."}
		for i, usual := range [][]string{u.Monad, u.Dyad} {
			if !hasSetting[formula.Meaning(word, i == 1)] {
				continue
			}
			text, err := all.passDown(usual, tolerant)
			if err != nil {
				return fmt.Errorf("in the definition of %s: %w", word, err)
			}
			v.define(i+1, text)
			v.Kernel = len(usual) == 0
		}
		if !v.Kernel {
			v.Checks = []string{"-:|:n"} // the kernel knows which tolerances to refuse
		}
	}
	return nil
}

// passDown returns a text in which each tolerant verb has the setting n.
func (all rows) passDown(usual []string, tolerant map[string]bool) ([]string, error) {
	text := []string{}
	for _, line := range usual {
		tree, err := syntax.Parse(line, all.classOf)
		if err != nil {
			return nil, err
		}
		words := tolerantWords(tree, tolerant)
		slices.SortFunc(words, func(a, b *syntax.Node) int { return b.Start - a.Start })
		for _, word := range words {
			line = line[:word.Start] + "(" + word.Text + "|:n)" + line[word.Start+len(word.Text):]
		}
		text = append(text, line)
	}
	return text, nil
}

// classOf gives the class of a name in the text of a primitive.
func (all rows) classOf(name string) syntax.Class {
	if name == "$:" || all.index(name) >= 0 {
		return syntax.Verb
	}
	return syntax.Noun
}

// tolerantWords returns the primitives in a tree that are applied in a tolerant case, directly or under ".
func tolerantWords(tree *syntax.Node, tolerant map[string]bool) (words []*syntax.Node) {
	if tree.Kind == syntax.Application {
		verb := tree.Head
		for verb.Kind == syntax.Group || verb.Form == `u"n` {
			verb = verb.Parts[0]
		}
		if tolerant[formula.Meaning(verb.Form, len(tree.Parts) == 2)] {
			words = append(words, verb)
		}
	}
	for _, part := range tree.Parts {
		words = append(words, tolerantWords(part, tolerant)...)
	}
	return words
}
