package probe

import (
	"context"
	_ "embed"
	"strings"

	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
)

// A feature is something that a command may lack, with several different plain uses of it.
type feature struct {
	name string
	uses []string // in the spelling of 1990; the first is the plainest
}

// dataKinds holds the kinds of data, by their names after "without".
var dataKinds = []feature{
	{name: "strings", uses: []string{`'abc'`, `'x'`, `'de f'`}},
	{name: "fractions", uses: []string{`0.5`, `2.25`, `1.5 3`}},
	{name: "complex", uses: []string{`1j2`, `0j1`, `3j4 5`}},
	{name: "boxes", uses: []string{`<1`, `<2 3`, `#<4`}},
}

// otherWords holds the words that are neither verbs nor operators.
var otherWords = []feature{
	{name: "=.", uses: []string{`a=.1`, `b=.2 3`, `total=.4`}},
	{name: "=:", uses: []string{`c=:1`, `d=:2 3`, `count=:4`}},
	{name: "a.", uses: []string{`#a.`, `$a.`, `65{a.`}},
}

//go:embed uses.tsv
var usesText string

// meanings returns the meanings of the verbs and operators.
func meanings() []feature { return readUses(usesText) }

//go:embed later.tsv
var laterText string

// laterWords returns the meanings of the later words of spec/later-j.md, by their forms.
func laterWords() []feature {
	all := readUses(laterText)
	for i, f := range all {
		found := today.Find(f.name)
		all[i].name = found[len(found)-1].Form
		all[i].uses = today.Read([][]string{f.uses})[0].Sentences
	}
	return all
}

func readUses(text string) (all []feature) {
	for line := range strings.Lines(text) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		if len(fields) > 1 {
			all = append(all, feature{name: fields[0], uses: fields[1:]})
		}
	}
	return all
}

// applications returns what the reference applies in a sentence.
func applications(ctx context.Context, sentence string) (all []interp.Application) {
	watch := func(a interp.Application) { all = append(all, a) }
	interp.New(interp.Options{Watch: watch}).Eval(ctx, sentence)
	return all
}
