// Package definition exports the entries of spec/, with the J code that defines each primitive, as data
// and as a file of sentences. spec/kernel.md explains how to read a definition, and
// spec/from-the-kernel-up.md how to load them all into an interpreter.
package definition

import (
	"example.org/j90/interp/internal/formula"
	"example.org/j90/spec"
)

// Dictionary is what j90 define -json prints.
type Dictionary struct {
	Entries     []Entry     `json:"entries"`
	Auxiliaries []Auxiliary `json:"auxiliaries"`
	Verbs       []Verb      `json:"verbs"` // all that a loader needs
}

// Entry is the part of the dictionary on one word, or on a train.
type Entry struct {
	Name     string    `json:"name"`     // such as "antibase"
	Path     string    `json:"path"`     // such as "spec/base.md#antibase"
	Words    []string  `json:"words"`    // its spellings
	Names    []string  `json:"names"`    // such as "Antibase2" and "Antibase"
	Meanings []Meaning `json:"meanings"` // none for a noun or for punctuation
}

// Meaning is one monad or dyad.
type Meaning struct {
	Form        string         `json:"form"`  // such as "x #: y" or "u/ y"
	Name        string         `json:"name"`  // such as "Antibase"
	Ranks       string         `json:"ranks"` // all three of its verb, as in spec/summary.md
	Standing    Standing       `json:"standing"`
	Layer       int            `json:"layer"`       // 0 unless it is Defined
	Uses        []string       `json:"uses"`        // the forms of the meanings and auxiliaries that it applies
	Definitions []Definition   `json:"definitions"` // one if it is Defined, but a cut has three
	Sources     []spec.Formula `json:"sources"`     // the formulas that the paper and the Dictionary give for it

	Word     string    `json:"word"`    // as in Verb
	Valence  int       `json:"valence"` // 1 for a monad, and 2 for a dyad
	Operands []Operand `json:"operands"`
}

// Standing tells whether a meaning has a definition, and if not, why.
type Standing string

// The standings of spec/kernel.md.
const (
	Defined Standing = "defined"
	Kernel  Standing = "kernel" // it is taken as given
	Apart   Standing = "apart"  // it belongs to mathematics, to the host, or to spelling
)

// Auxiliary is a named verb that definitions use.
type Auxiliary struct {
	Form  string   `json:"form"`  // such as "x spread y"
	Path  string   `json:"path"`  // of the section that holds it
	Layer int      `json:"layer"` // the highest of those that it uses
	Uses  []string `json:"uses"`
	Definition
}

// Definition is the text of a meaning or of an auxiliary.
type Definition struct {
	Verb    string   `json:"verb"`            // its name in Script
	Ranks   string   `json:"ranks"`           // of its one case, as a right operand for ": "1 0" or "lv,rv"
	Kinds   []string `json:"kinds,omitempty"` // the values of m that it serves for, in a cut
	Lines   []string `json:"lines"`           // Checks, and then Formula
	Checks  []string `json:"checks"`          // the lines that are marked "requires", without that word
	Formula []string `json:"formula"`
	Text    []string `json:"text"` // Lines as a text for ::, which has no "if"
}

// Read returns every entry and auxiliary, in the order of the pages.
func Read() (Dictionary, error) {
	blocks := formula.Blocks()
	uses, err := formula.Uses(blocks)
	if err != nil {
		return Dictionary{}, err
	}
	layers, err := formula.Layers(uses)
	if err != nil {
		return Dictionary{}, err
	}
	var d Dictionary
	definitions := map[string][]Definition{}
	for i, verb := range formula.ScriptNames(blocks) {
		b := blocks[i]
		text := Definition{
			Verb: verb, Ranks: b.OwnRanks(), Kinds: b.Kinds,
			Lines: b.Lines, Checks: list(b.Lines[:b.Checks]), Formula: list(b.Lines[b.Checks:]), Text: b.Text(),
		}
		if b.Auxiliary {
			d.Auxiliaries = append(d.Auxiliaries, Auxiliary{Form: b.Meaning, Path: b.Path, Layer: layers[b.Meaning], Uses: list(uses[b.Meaning]), Definition: text})
		}
		definitions[b.Meaning] = append(definitions[b.Meaning], text)
	}
	for _, e := range spec.Entries() {
		if e.Words == nil {
			continue
		}
		var meanings []Meaning
		for _, m := range e.Meanings() {
			standing := Apart
			if definitions[m.Form] != nil {
				standing = Defined
			} else if m.Standing() == spec.Kernel {
				standing = Kernel
			}
			meanings = append(meanings, Meaning{
				Form: m.Form, Name: m.Name, Ranks: m.Ranks(), Standing: standing,
				Layer: layers[m.Form], Uses: list(uses[m.Form]), Definitions: list(definitions[m.Form]), Sources: list(m.Formulas()),
				Word: wordOf(m.Form), Valence: valenceOf(m.Form), Operands: operandsOf(m.Form),
			})
		}
		d.Entries = append(d.Entries, Entry{Name: e.Name, Path: e.Path, Words: e.Words, Names: list(e.Names), Meanings: list(meanings)})
	}
	d.Verbs, err = d.verbs()
	return d, err
}

// list returns a slice that is [] in JSON if it is empty, and never null.
func list[T any](items []T) []T { return append([]T{}, items...) }
