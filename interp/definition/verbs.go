package definition

import (
	"slices"
	"strings"
	"unicode"

	"example.org/j90/interp/internal/formula"
	"example.org/j90/spec"
)

// Verb tells a loader how to make a primitive verb, an auxiliary, or the verbs of one form.
// Each []string is a text for ::, which is empty if there is nothing to do. Of the rows
// for one operator, the first that fits is taken. See spec/from-the-kernel-up.md#the-rows.
type Verb struct {
	Form     string    `json:"form"` // such as "#:", "spread", "u@v" or "m&+"
	Path     string    `json:"path"`
	Kind     Kind      `json:"kind"`
	Word     string    `json:"word"` // a spelling, the name of an auxiliary, "fork" or "hook"
	Operands []Operand `json:"operands"`
	Checks   []string  `json:"checks"` // raises the errors that are due when the verb is derived
	When     []string  `json:"when"`   // gives 0 if the row does not fit after all
	Kernel   bool      `json:"kernel"` // whether the kernel makes the verb, and the row only adds to it
	Ranks    []string  `json:"ranks"`  // gives all three, as a right operand for "
	Monad    []string  `json:"monad"`
	Dyad     []string  `json:"dyad"`
	Inverse  []string  `json:"inverse"`  // gives a verb
	Identity []string  `json:"identity"` // gives a noun
}

// Kind tells when a Verb is made, and where it is kept.
type Kind string

// The kinds.
const (
	PrimitiveVerb Kind = "primitive" // it is made once, and bound to its spelling
	AuxiliaryVerb Kind = "auxiliary" // it is made once, and only the texts can name it
	DerivedVerb   Kind = "derived"   // it is made whenever its operator is given operands
)

// Operand is a place in a form.
type Operand struct {
	Name  string `json:"name"`  // by which the texts know it: one of m n u v f g h
	Class string `json:"class"` // "noun" or "verb"; for a side of ::, "either"
	Word  string `json:"word"`  // the primitive that it must be, or "" if any will do
}

func wordOf(meaning string) string {
	switch form := formula.Form(meaning); {
	case form == "(f g h)":
		return "fork"
	case form == "(u v)":
		return "hook"
	case formula.IsAuxiliary(meaning):
		return form
	default:
		return strings.Trim(form, "mnuv ")
	}
}

func valenceOf(meaning string) int {
	if formula.IsDyad(meaning) {
		return 2
	}
	return 1
}

func operandsOf(meaning string) []Operand {
	operands := []Operand{}
	for _, name := range formula.OperandNames(meaning) {
		class := "verb"
		if wordOf(meaning) == "::" {
			class = "either"
		} else if name == "m" || name == "n" {
			class = "noun"
		}
		operands = append(operands, Operand{Name: name, Class: class})
	}
	return operands
}

// verbs makes the rows for a loader from the entries and auxiliaries of d, and from the tables of the pages.
func (d Dictionary) verbs() ([]Verb, error) {
	var all rows
	for _, a := range d.Auxiliaries {
		v := newVerb(a.Form, a.Path, "_ _ _")
		v.Kind = AuxiliaryVerb
		v.define(valenceOf(a.Form), a.Text)
		all = append(all, v)
	}
	for _, e := range d.Entries {
		for _, m := range e.Meanings {
			all.addMeaning(m, e.Path)
		}
	}
	for _, row := range page("kernel").Table("Checks on operands") {
		all.update(row[0].Code()[0], func(v *Verb) { v.Checks = row[1].Code() })
	}
	all.addIdentities()
	if err := all.addInverses(); err != nil {
		return nil, err
	}
	if err := all.addCustoms(); err != nil {
		return nil, err
	}
	return slices.DeleteFunc(all, Verb.addsNothing), nil
}

func page(name string) spec.Entry {
	entries := spec.Entries()
	return entries[slices.IndexFunc(entries, func(e spec.Entry) bool { return e.Path == "spec/"+name+".md" })]
}

// newVerb returns the row for the verb of a meaning, with no text but that of its ranks.
func newVerb(meaning, path, ranks string) Verb {
	v := Verb{
		Form: formula.Form(meaning), Path: path, Kind: PrimitiveVerb, Word: wordOf(meaning), Operands: operandsOf(meaning),
		Checks: []string{}, When: []string{}, Ranks: []string{ranksSentence(ranks)},
		Monad: []string{}, Dyad: []string{}, Inverse: []string{}, Identity: []string{},
	}
	if len(v.Operands) > 0 {
		v.Kind = DerivedVerb
	}
	return v
}

// ranksSentence turns ranks as the summary lists them, such as "lu>.mv lu -", into a sentence.
func ranksSentence(listed string) string {
	listed = strings.ReplaceAll(listed, "-", "_")
	if listed == "mn ln rn" {
		return "n"
	}
	if !strings.ContainsFunc(listed, unicode.IsLetter) {
		return listed
	}
	ranks := strings.Fields(listed)
	for i, rank := range ranks {
		if strings.Contains(rank, ">.") {
			ranks[i] = "(" + rank + ")"
		}
	}
	return strings.Join(ranks, ",")
}

func (v *Verb) define(valence int, text []string) {
	if valence == 1 {
		v.Monad = text
	} else {
		v.Dyad = text
	}
}

// addsNothing reports whether v is for a form that the kernel has whole, such as m::n.
func (v Verb) addsNothing() bool {
	return v.Kind == DerivedVerb && len(v.Monad)+len(v.Dyad)+len(v.Inverse)+len(v.Identity) == 0
}

// rows is the list of verbs while it is being made.
type rows []Verb

// index returns the place of the first row for a form, or -1.
func (all rows) index(form string) int {
	return slices.IndexFunc(all, func(v Verb) bool { return v.Form == form })
}

// update changes each row for a form. A cut has several.
func (all rows) update(form string, change func(*Verb)) {
	for i := range all {
		if all[i].Form == form {
			change(&all[i])
		}
	}
}

// addMeaning puts a monad or a dyad into the row for its verb, which it makes if there is none.
func (all *rows) addMeaning(m Meaning, path string) {
	form := formula.Form(m.Form)
	if all.index(form) < 0 {
		for range max(1, len(m.Definitions)) {
			*all = append(*all, newVerb(m.Form, path, m.Ranks))
		}
	}
	own := (*all)[all.index(form):]
	if m.Standing != Defined {
		own[0].Kernel = true
	}
	for i, d := range m.Definitions {
		own[i].define(m.Valence, d.Text)
		if len(d.Kinds) > 0 && m.Valence == 2 {
			own[i].When = []string{"m e." + strings.Join(d.Kinds, " ")}
			own[i].Ranks = []string{"_ " + d.Ranks}
		}
	}
}

// addSpecial adds a copy of the row for a general form, to serve for some of its operands.
// The copy goes before that row, and after the copies that were made earlier.
func (all *rows) addSpecial(general, form string) *Verb {
	i := all.index(general)
	v := (*all)[i]
	v.Form = form
	v.Operands = slices.Clone(v.Operands)
	*all = slices.Insert(*all, i, v)
	return &(*all)[i]
}
