// Package definition gives the definitions in the pages of spec/ as data, and as
// a script to load. spec/kernel.md tells how to read them.
package definition

import "example.org/j90/interp/internal/formula"

// Definition defines one meaning, or one auxiliary, in the language itself.
type Definition struct {
	Meaning   string   `json:"meaning"`         // such as "x #: y", "u/ y" or "x spread y"
	Name      string   `json:"name"`            // such as "Antibase" or "spread"
	Entry     string   `json:"entry"`           // where it stands, such as "spec/base.md#antibase"
	Auxiliary bool     `json:"auxiliary"`       // whether it is a named verb that other definitions use
	Ranks     string   `json:"ranks,omitempty"` // of a derived verb, as a sentence
	Kinds     []string `json:"kinds,omitempty"` // of cut that it serves for
	Lines     []string `json:"lines"`
	Layer     int      `json:"layer"` // the kernel being layer 0
	Uses      []string `json:"uses"`  // the meanings and auxiliaries that it applies
}

// All returns every definition, in the order of the pages. A meaning that has
// none is in the kernel, or stands apart.
func All() ([]Definition, error) {
	blocks := formula.Blocks()
	uses, err := formula.Uses(blocks)
	if err != nil {
		return nil, err
	}
	layers, err := formula.Layers(uses)
	if err != nil {
		return nil, err
	}
	var all []Definition
	for _, b := range blocks {
		all = append(all, Definition{
			b.Meaning, b.Name, b.Path, formula.IsAuxiliary(b.Meaning), b.Ranks, b.Kinds, b.Lines,
			layers[b.Meaning], append([]string{}, uses[b.Meaning]...),
		})
	}
	return all, nil
}

// Script returns a file of sentences that defines each auxiliary and each
// meaning under its name.
func Script() string { return formula.Script(formula.Blocks()) }
