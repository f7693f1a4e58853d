package formula

import (
	"fmt"
	"strings"

	"example.org/j90/interp/internal/machine"
)

// prelude opens a script. The language has no "if", so it makes one from $.
const prelude = `NB. The definitions of the language, as sentences. Load this file, and then try
NB.    'banana' IndexOf 'nab'
NB. The verbs of an operator take their operands from the global names u v f g h m n,
NB. and lv and rv for the ranks of v. Set those first, and give the verb its ranks with ".

NB. The line "$.=.$. if c" runs the next line and stops if c is 1, and skips it if c is 0.
if=.''::'>y.{(<1+x.),<0{x.'
`

// Script returns a file of sentences that defines each block under its name. Where
// several have one name, the later ones gain a number.
func Script(blocks []Block) string {
	m, _ := NewMachine()
	var script strings.Builder
	script.WriteString(prelude)
	seen := map[string]int{}
	for _, b := range blocks {
		name, about := b.Name, b.Meaning
		if seen[name]++; seen[name] > 1 {
			name = fmt.Sprint(name, seen[name])
		}
		if b.Ranks != "" {
			about += `, under "(` + b.Ranks + ")"
		}
		if len(b.Kinds) > 0 {
			about += ", for m in " + strings.Join(b.Kinds, " ")
		}
		fmt.Fprintf(&script, "\nNB. %s\n%s", about, strings.Join(b.Sentences(name), "\n"))
		if u, ok := m.Vocabulary[Form(b.Meaning)].(*machine.Verb); ok {
			monad, dyad, _ := strings.Cut(u.RankText(), " ")
			script.WriteString(`"` + map[bool]string{false: monad, true: dyad}[IsDyad(b.Meaning)])
		}
		script.WriteString("\n")
	}
	return script.String()
}

// Sentences returns those that give a name the verb of b, with unbounded rank.
func (b Block) Sentences(name string) (sentences []string) {
	var lines []string
	for _, line := range b.Lines {
		result, condition, conditional := cutCondition(line)
		if conditional {
			lines = append(lines, "$.=.$. if "+condition)
		}
		lines = append(lines, result)
	}
	quote := func(line string) string { return "'" + strings.ReplaceAll(line, "'", "''") + "'" }
	text := quote(lines[0])
	if len(lines) > 1 {
		sentences, text = []string{"lines=.<" + text}, "lines"
		for _, line := range lines[1:] {
			sentences = append(sentences, "lines=.lines,<"+quote(line))
		}
	}
	if IsDyad(b.Meaning) {
		return append(sentences, name+"=.''::"+text)
	}
	return append(sentences, name+"=."+text+"::''")
}
