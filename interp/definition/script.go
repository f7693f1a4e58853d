package definition

import (
	"fmt"
	"slices"
	"strings"

	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/syntax"
	"example.org/j90/spec"
)

const prelude = `NB. The definitions of the language, as sentences that need only the kernel. Load this file, and then try
NB.    'banana' IndexOf 'nab'
NB. A derived verb takes its operands from the global names u v f g h m n, so set those first:
NB.    u=.+
NB.    Scan 1 2 3
NB. The names that hold a _ belong to the script. Those for you are at its end.
NB. j90 define kernel tells the rest.
`

// Script returns a file of sentences that defines each auxiliary, and each meaning
// that has a definition, under a name. It needs only the kernel, and what stands apart.
func Script() string {
	s := &script{Dictionary: must(Read()), made: map[string]string{}, uses: map[string]int{}}
	blocks := slices.Concat(formula.Blocks(), kernelVerbs())
	names := formula.ScriptNames(blocks)
	var ending strings.Builder
	for i, b := range blocks {
		about := b.Meaning
		if len(b.Kinds) > 0 {
			about += ", for m in " + strings.Join(b.Kinds, " ")
		}
		if ranks := b.OwnRanks(); strings.ContainsAny(ranks, "lmnr") {
			about += fmt.Sprintf(`: use %s"(%s)`, names[i], ranks)
		}
		monad, dyad := s.verbFor(b), "''"
		if formula.IsDyad(b.Meaning) {
			monad, dyad = dyad, monad
		}
		if slices.Contains(names[:i], names[i]) { // the dyad joins its monad
			monad = names[i]
		}
		fmt.Fprintf(&ending, "%s=.%s::%s   NB. %s\n", names[i], monad, dyad, about)
	}
	return prelude + s.text.String() + "\nNB. The names for you. To change one disturbs no other.\n" + ending.String()
}

// must is for the errors that only a fault in the pages can cause, and that the tests would find.
func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// kernelVerbs returns a block for each derived verb of the kernel, which only applies it.
func kernelVerbs() (blocks []formula.Block) {
	arguments := strings.NewReplacer("x ", "x. ", " y", " y.")
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			if m.Standing() == spec.Kernel && len(formula.OperandNames(m.Form)) > 0 {
				blocks = append(blocks, formula.Block{Meaning: m.Form, Name: m.Name, Ranks: "_", Lines: []string{arguments.Replace(m.Form)}})
			}
		}
	}
	return blocks
}

// script is a script that is being written. The language cannot bind a spelling, so each defined
// meaning goes by a name. Nor can a text keep operands, so an operator's is written out for each set of them.
type script struct {
	Dictionary
	made map[string]string // the name of each verb so far, by its meaning and its kinds
	uses map[string]int    // how many names have been made from each stem
	text strings.Builder
}

// verbFor returns a side for :: that has the meaning of a block, with global names for its operands.
func (s *script) verbFor(b formula.Block) string {
	if formula.IsGiven(b.Meaning) {
		return quote(b.Lines[0])
	}
	t := term{word: wordOf(b.Meaning), form: formula.Form(b.Meaning), source: formula.Form(b.Meaning)}
	for _, place := range operandsOf(b.Meaning) {
		operand := term{source: place.Name, isNoun: place.Class == "noun"}
		if operand.isNoun && len(b.Kinds) > 0 {
			operand.sample = b.Kinds[0]
		}
		t.operands = append(t.operands, operand)
	}
	if formula.IsDyad(b.Meaning) {
		return s.phrase(t, syntax.Dyad)
	}
	return s.phrase(t, syntax.Monad)
}

// newName returns a name of the script's own: Copy_, then Copy_2, and so on.
func (s *script) newName(stem string) string {
	s.uses[stem]++
	if s.uses[stem] == 1 {
		return stem + "_"
	}
	return fmt.Sprint(stem, "_", s.uses[stem])
}

// stemOf returns the name that the pages give to a meaning or an auxiliary.
func (s *script) stemOf(meaning string) string {
	for _, e := range s.Entries {
		if i := slices.IndexFunc(e.Meanings, func(m Meaning) bool { return m.Form == meaning }); i >= 0 {
			return e.Meanings[i].Name
		}
	}
	return formula.Form(meaning)
}

// define returns the name of a verb that has one case of t, by the text of a row. It writes that verb if it is new.
func (s *script) define(t term, c syntax.Case, row Verb, text []string) string {
	meaning := formula.Meaning(t.source, c == syntax.Dyad)
	key := fmt.Sprint(meaning, row.When)
	if name, ok := s.made[key]; ok {
		return name
	}
	name := s.newName(s.stemOf(formula.Meaning(t.form, c == syntax.Dyad)))
	s.made[key] = name

	lines := s.translate(text, row.Operands, t.operands)
	fmt.Fprintf(&s.text, "\nNB. %s\n", meaning)
	side := quote(lines[0])
	if len(lines) > 1 {
		fmt.Fprintf(&s.text, "%s=.<%s\n", name, side)
		for _, line := range lines[1:] {
			fmt.Fprintf(&s.text, "%s=.%[1]s,<%s\n", name, quote(line))
		}
		side = name
	}
	verb, ranks := side+"::''", s.ranksOf(t)
	if c == syntax.Dyad {
		verb = "''::" + side
	}
	if ranks != nil && !slices.Equal(ranks, []string{"_", "_", "_"}) {
		verb += `"` + strings.Join(ranks, " ")
	}
	fmt.Fprintf(&s.text, "%s=.%s\n", name, verb)
	return name
}

func quote(line string) string { return "'" + strings.ReplaceAll(line, "'", "''") + "'" }
