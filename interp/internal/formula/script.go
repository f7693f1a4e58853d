package formula

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.org/j90/spec"
)

// prelude opens a script.
const prelude = `NB. The definitions of the language, as sentences. Load this file, and then try
NB.    'banana' IndexOf 'nab'
NB. A derived verb takes its operands from the global names u v f g h m n, so set those first:
NB.    u=.+
NB.    Scan 1 2 3
NB. j90 define kernel tells the rest.
`

// Script returns a file of sentences that defines each block under its name, and then
// each derived verb of the kernel.
func Script(blocks []Block) string {
	blocks = slices.Concat(blocks, kernelVerbs())
	var script strings.Builder
	script.WriteString(prelude)
	names := ScriptNames(blocks)
	for i, b := range blocks {
		sentences, verb := b.verb()
		about := b.Meaning
		if len(b.Kinds) > 0 {
			about += ", for m in " + strings.Join(b.Kinds, " ")
		}
		if ranks := b.OwnRanks(); strings.ContainsFunc(ranks, unicode.IsLetter) {
			about += fmt.Sprintf(`: use %s"(%s)`, names[i], ranks)
		} else if strings.Trim(ranks, "_ ") != "" {
			verb += `"` + ranks
		}
		if slices.Contains(names[:i], names[i]) { // the dyad joins its monad
			verb = names[i] + "::(" + verb + ")"
		}
		fmt.Fprintf(&script, "\nNB. %s\n%s\n", about, strings.Join(append(sentences, names[i]+"=."+verb), "\n"))
	}
	return script.String()
}

// kernelVerbs returns a block for each derived verb of the kernel, which only applies it.
func kernelVerbs() (blocks []Block) {
	arguments := strings.NewReplacer("x ", "x. ", " y", " y.")
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			if m.Standing() == spec.Kernel && len(OperandNames(m.Form)) > 0 {
				blocks = append(blocks, Block{Meaning: m.Form, Name: m.Name, Ranks: "_", Lines: []string{arguments.Replace(m.Form)}})
			}
		}
	}
	return blocks
}

// ScriptNames returns the name of each block in a script. The monad and the dyad of
// one verb may share a name. Where two verbs have the same, the later gains a number.
func ScriptNames(blocks []Block) (names []string) {
	verbs := map[string][]string{} // that bear each name
	for _, b := range blocks {
		verb := fmt.Sprint(Form(b.Meaning), b.Kinds)
		if !slices.Contains(verbs[b.Name], verb) {
			verbs[b.Name] = append(verbs[b.Name], verb)
		}
		name := b.Name
		if i := slices.Index(verbs[b.Name], verb); i > 0 {
			name += fmt.Sprint(i + 1)
		}
		names = append(names, name)
	}
	return names
}

// Sentences returns those that give a name the verb of b, with unbounded rank.
func (b Block) Sentences(name string) []string {
	sentences, verb := b.verb()
	return append(sentences, name+"=."+verb)
}

// Text returns the lines of b as a text for ::. The language has no "if", so a case becomes
// two lines. The first chooses what is still to run: the lines after the second, or the second alone.
func (b Block) Text() (text []string) {
	for _, line := range b.Lines {
		result, condition, conditional := cutCondition(line)
		if conditional {
			text = append(text, "$.=.>("+condition+"){(<1+$.),<0{$.")
		}
		text = append(text, result)
	}
	return text
}

// verb returns a phrase for the verb of b, and the sentences that must run before it.
func (b Block) verb() (sentences []string, phrase string) {
	lines := b.Text()
	quote := func(line string) string { return "'" + strings.ReplaceAll(line, "'", "''") + "'" }
	text := quote(lines[0])
	if len(lines) > 1 {
		sentences, text = []string{"lines=.<" + text}, "lines"
		for _, line := range lines[1:] {
			sentences = append(sentences, "lines=.lines,<"+quote(line))
		}
	}
	if IsDyad(b.Meaning) {
		return sentences, "''::" + text
	}
	return sentences, text + "::''"
}
