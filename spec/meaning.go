package spec

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Meaning is the part of an entry on one monad or dyad. Its heading is like "### `x $ y` Shape".
type Meaning struct {
	Form     string // such as "x $ y" or "u/ y"
	Name     string // such as "Shape"
	markdown string
}

// Meanings returns the meanings of an entry, in order. A page has none.
func (e Entry) Meanings() (meanings []Meaning) {
	for _, section := range strings.Split(e.Markdown, "\n### ")[1:] {
		heading, _, _ := strings.Cut(section, "\n")
		if form, name, ok := strings.Cut(strings.TrimPrefix(heading, "`"), "` "); ok && e.Words != nil {
			meanings = append(meanings, Meaning{form, name, section})
		}
	}
	return meanings
}

// bare returns the form without its arguments.
func (m Meaning) bare() string { return strings.TrimSuffix(strings.TrimPrefix(m.Form, "x "), " y") }

// Ranks returns the monadic, left and right ranks of the meaning's verb, as the
// summary gives them: "_ 1 0", or "mv lv rv".
func (m Meaning) Ranks() string { return readRanks()[m.bare()] }

var readRanks = sync.OnceValue(func() map[string]string {
	ranks := map[string]string{}
	summary := page("summary.md")
	for _, row := range slices.Concat(summary.Table("Verbs"), summary.Table("Adverbs, conjunctions and trains")) {
		ranks[row[0].Code()[0]] = strings.ReplaceAll(string(row[len(row)-1]), "`", "")
	}
	return ranks
})

// Standing tells whether a meaning has a definition, and if not, why. kernel.md lists each kind.
type Standing int

// The standings.
const (
	Defined Standing = iota
	Method           // it has a definition, but j90 computes it by a method of its own
	Kernel           // it is taken as given
	Apart            // it belongs to mathematics, to the host, or to spelling
)

// Standing returns the standing of the meaning's form.
func (m Meaning) Standing() Standing { return max(readStandings()[m.Form], readStandings()[m.bare()]) }

// readStandings gives those that are not Defined. A form without arguments stands for both its cases.
var readStandings = sync.OnceValue(func() map[string]Standing {
	standings := map[string]Standing{}
	for heading, standing := range map[string]Standing{"Seven methods": Method, "The kernel": Kernel, "What stands apart": Apart} {
		for _, row := range page("kernel.md").Table(heading) {
			for _, form := range row[0].Code() {
				standings[form] = standing
			}
		}
	}
	return standings
})

// Formula is an identity that the paper or the Dictionary gives for a meaning.
type Formula struct {
	Left    string `json:"left"` // a sentence, with the names of the meaning's form
	Right   string `json:"right"`
	Proviso string `json:"proviso"` // a sentence that must give 1, or ""
	Place   string `json:"place"`   // such as "paper D" or "Dictionary, ⍳"
	Holds   bool   `json:"holds"`   // false for a departure or an erratum
}

var formulaLine = regexp.MustCompile("(?m)^- `(.+?)` ↔ `(.+?)`(?:, if `(.+?)`)? \\(((?:paper|Dictionary).*?)\\)(?:$|\\. (Not here)?)")

// Formulas returns the sources' formulas for the meaning.
func (m Meaning) Formulas() (formulas []Formula) {
	for _, f := range formulaLine.FindAllStringSubmatch(m.markdown, -1) {
		formulas = append(formulas, Formula{f[1], f[2], f[3], strings.ReplaceAll(f[4], "`", ""), f[5] == ""})
	}
	return formulas
}
