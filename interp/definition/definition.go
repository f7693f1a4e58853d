// Package definition gives the entries of spec/ and their definitions as data, and
// as a script to load. spec/kernel.md tells how to read a definition.
package definition

import (
	"example.org/j90/interp/internal/formula"
	"example.org/j90/spec"
)

// Dictionary is what j90 define -json prints.
type Dictionary struct {
	Entries     []Entry     `json:"entries"`
	Auxiliaries []Auxiliary `json:"auxiliaries"`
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
		text := Definition{verb, b.OwnRanks(), b.Kinds, b.Lines, list(b.Lines[:b.Checks]), list(b.Lines[b.Checks:])}
		if b.Auxiliary {
			d.Auxiliaries = append(d.Auxiliaries, Auxiliary{b.Meaning, b.Path, layers[b.Meaning], list(uses[b.Meaning]), text})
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
			meanings = append(meanings, Meaning{m.Form, m.Name, m.Ranks(), standing, layers[m.Form], list(uses[m.Form]), list(definitions[m.Form]), list(m.Formulas())})
		}
		d.Entries = append(d.Entries, Entry{e.Name, e.Path, e.Words, list(e.Names), list(meanings)})
	}
	return d, nil
}

// list returns a slice that is [] in JSON if it is empty, and never null.
func list[T any](items []T) []T { return append([]T{}, items...) }

// Script returns a file of sentences that defines each auxiliary, and each meaning
// that has a definition, under a name.
func Script() string { return formula.Script(formula.Blocks()) }
