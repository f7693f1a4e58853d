package definition

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/interp/syntax"
	"example.org/j90/spec"
)

// addIdentities reads the tables of spec/inverses.md#identities.
func (all rows) addIdentities() {
	inverses := page("inverses")
	for _, row := range slices.Concat(inverses.Table("Identities"), inverses.Table("Identities of derived verbs")) {
		for _, form := range row[1].Code() {
			all.update(form, func(v *Verb) { v.Identity = withItsNames(row[0].Code()[0]) })
		}
	}
}

// withItsNames returns a phrase of spec/inverses.md, after a line for each of U, V and e that it holds.
func withItsNames(phrase string) (text []string) {
	for _, line := range []string{"U=.u Inverse", "V=.v Inverse", "e=.u Identity"} {
		if strings.Contains(phrase, line[:1]) {
			text = append(text, line)
		}
	}
	return append(text, phrase)
}

// addInverses reads the tables of spec/inverses.md#inverses.
func (all *rows) addInverses() error {
	inverses := page("inverses")
	checksFor := map[spec.Cell][]string{}
	for _, row := range inverses.Table("What the noun must be") {
		checksFor[row[0]] = row[1].Code()
	}
	const bonded = "A noun bonded to a primitive"
	for _, heading := range []string{"Primitives", "Circular functions", bonded, "A list bonded to a primitive", "Derived verbs"} {
		for _, row := range inverses.Table(heading) {
			var checks []string
			switch {
			case heading == bonded && row[2] != "":
				checks = append(slices.Clone(checksFor["a finite number"]), "domainIf m=|:0 ("+string(row[2])+")")
			case heading == bonded:
				checks = checksFor["a finite number"]
			case len(row) > 2 && row[2] != "":
				checks = checksFor[row[2]]
				if checks == nil {
					return fmt.Errorf("spec/inverses.md has no checks for %q", row[2])
				}
			}
			for _, form := range row[0].Code() {
				inverse := append(row[1].Code(), form)[0] // a cell with no code says "itself"
				if err := all.addInverse(form, inverse, checks); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

var nameM = regexp.MustCompile(`\bm\b`)

// addInverse gives an inverse to a form, after some checks on its noun. Those call the noun m.
func (all *rows) addInverse(form, inverse string, checks []string) error {
	var text []string
	for _, check := range checks {
		if strings.HasSuffix(form, "n") {
			check = nameM.ReplaceAllString(check, "n")
		}
		text = append(text, check)
	}
	if all.index(form) < 0 {
		if err := all.addPattern(form); err != nil {
			return err
		}
	}
	all.update(form, func(v *Verb) { v.Inverse = slices.Concat(text, withItsNames(inverse)) })
	return nil
}

// addPattern adds a row for a form in which some operands are written out, such as m&+ or _9&o.
func (all *rows) addPattern(form string) error {
	pattern, err := syntax.Parse(form, func(string) syntax.Class { return syntax.Noun })
	if err != nil {
		return fmt.Errorf("in the form %s: %w", form, err)
	}
	v := all.addSpecial(pattern.Form, form)
	for i, part := range pattern.Parts {
		if part.Class == syntax.Verb {
			v.Operands[i].Word = part.Form
		} else if part.Kind == syntax.Word {
			v.When = []string{v.Operands[i].Name + "-:" + part.Text}
		}
	}
	return nil
}
