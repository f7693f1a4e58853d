package definition

import (
	"regexp"

	"example.org/j90/interp/syntax"
)

// translation is a text that is being rewritten for the kernel.
type translation struct {
	*script
	known map[string]term // its operands, and the verbs that it names
	nouns map[string]bool // the nouns that it names
	lines []string
}

// translate rewrites a text for the given operands.
func (s *script) translate(text []string, places []Operand, operands []term) []string {
	tr := &translation{script: s, known: map[string]term{"$:": {source: "$:"}}, nouns: map[string]bool{"x.": true, "y.": true, "$.": true}}
	for i, place := range places {
		tr.known[place.Name] = operands[i]
	}
	for _, line := range text {
		tree := must(syntax.Parse(line, tr.classOf))
		if tree.Class == syntax.Verb { // the line names a verb, which is written out where it is used
			tr.known[tree.Head.Text] = tr.termOf(tree.Parts[0])
			continue
		}
		line = tr.noun(tree)
		tr.lines = append(tr.lines, line)
	}
	return tr.lines
}

func (tr *translation) classOf(name string) syntax.Class {
	if tr.nouns[name] || tr.known[name].isNoun {
		return syntax.Noun
	}
	return syntax.Verb
}

// noun rewrites a phrase whose value is a noun.
func (tr *translation) noun(n *syntax.Node) string {
	switch n.Kind {
	case syntax.Group:
		return "(" + tr.noun(n.Parts[0]) + ")"
	case syntax.Assignment:
		value := tr.noun(n.Parts[0])
		tr.nouns[n.Head.Text] = true
		delete(tr.known, n.Head.Text)
		return n.Head.Text + n.Form + value
	case syntax.Application:
		if len(n.Parts) == 1 {
			return join(tr.phrase(tr.termOf(n.Head), syntax.Monad), tr.noun(n.Parts[0]))
		}
		return join(tr.noun(n.Parts[0]), tr.phrase(tr.termOf(n.Head), syntax.Dyad), tr.noun(n.Parts[1]))
	}
	if operand, ok := tr.known[n.Text]; ok {
		return operand.source
	}
	return n.Text
}

// termOf reads a verb or an operand.
func (tr *translation) termOf(n *syntax.Node) term {
	known, isKnown := tr.known[n.Text]
	switch {
	case isKnown:
		return known
	case n.Kind == syntax.Group:
		return tr.termOf(n.Parts[0])
	case n.Class == syntax.Noun && n.Kind == syntax.Word:
		return term{source: n.Text, sample: n.Text, isNoun: true}
	case n.Class == syntax.Noun: // a global must hold it, since the operator's text cannot see the names here
		name := tr.newName("operand")
		value := tr.noun(n)
		tr.lines = append(tr.lines, name+"=:"+value)
		return term{source: name, isNoun: true}
	case n.Kind != syntax.Derivation:
		return term{source: n.Text, word: n.Text, form: n.Text}
	}
	t := term{word: wordOf(n.Form + " y"), form: n.Form}
	for _, part := range n.Parts {
		operand := tr.termOf(part)
		t.operands = append(t.operands, operand)
		source := operand.source
		if operand.operands != nil {
			source = "(" + source + ")"
		}
		t.source = join(t.source, source)
		if len(t.operands) == 1 && n.Head != nil {
			t.source = join(t.source, t.word)
		}
	}
	return t
}

var needsBlank = regexp.MustCompile(`[\w.]\n\w`)

// join puts phrases side by side, with a blank where a name or a number would run into its neighbour.
func join(phrases ...string) (joined string) {
	for _, phrase := range phrases {
		if needsBlank.MatchString(joined + "\n" + phrase) {
			joined += " "
		}
		joined += phrase
	}
	return joined
}
