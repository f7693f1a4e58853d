package formula

import (
	"fmt"
	"slices"
	"strings"
)

// Script returns sentences that define each auxiliary among the blocks under its own name,
// for an interpreter that has the whole language.
func Script(blocks []Block) string {
	var sentences []string
	for _, b := range blocks {
		if IsAuxiliary(b.Meaning) {
			sentences = append(sentences, b.Sentences(Form(b.Meaning))...)
		}
	}
	return strings.Join(sentences, "\n")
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

// Sentences returns those that give a name the verb of b, with unbounded rank.
func (b Block) Sentences(name string) []string {
	sentences := []string{name + "=.''"}
	for _, line := range b.Text() {
		sentences = append(sentences, fmt.Sprintf("%s=.%[1]s,<'%s'", name, strings.ReplaceAll(line, "'", "''")))
	}
	if IsDyad(b.Meaning) {
		return append(sentences, name+"=.''::"+name)
	}
	return append(sentences, name+"=."+name+"::''")
}
