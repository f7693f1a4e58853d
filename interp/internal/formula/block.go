// Package formula reads the definitions in the pages of spec/. It parses them,
// finds what each one uses, and can run them in place of the Go functions.
// spec/kernel.md gives their format.
package formula

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"example.org/j90/spec"
)

// Block is a block fenced as "definition".
type Block struct {
	Meaning string   // such as "x #: y", "u/ y" or "x spread y"
	Name    string   // that the entry gives to the meaning, or that of an auxiliary
	Ranks   string   // a sentence, for a derived verb
	Kinds   []string // the values of m that it serves for, if not all
	Lines   []string
	Path    string // of its entry, such as "spec/base.md#antibase"
	Under   string // the meaning under whose heading it lies
}

// OwnRanks returns the rank of a monad, or the two of a dyad, as a right operand for ".
func (b Block) OwnRanks() string {
	if b.Ranks != "" {
		return b.Ranks
	}
	ranks := "_ _ _"
	if !IsAuxiliary(b.Meaning) {
		ranks = spec.Meaning{Form: b.Meaning}.Ranks()
	}
	monad, dyad, _ := strings.Cut(ranks, " ")
	if IsDyad(b.Meaning) {
		return dyad
	}
	return monad
}

// IsDyad reports whether a meaning has a left argument.
func IsDyad(meaning string) bool { return strings.HasPrefix(meaning, "x ") }

// Form returns the verb of a meaning: "#:" for "x #: y".
func Form(meaning string) string {
	return strings.TrimSuffix(strings.TrimPrefix(meaning, "x "), " y")
}

// Meaning returns the meaning that is the monad or the dyad of a form.
func Meaning(form string, dyad bool) string {
	if dyad {
		return "x " + form + " y"
	}
	return form + " y"
}

// IsAuxiliary reports whether a meaning is that of a named verb, which definitions use.
func IsAuxiliary(meaning string) bool {
	form := Form(meaning)
	return len(form) > 1 && !strings.ContainsFunc(form, func(r rune) bool { return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') })
}

// OperandNames returns the names of the operands of a meaning, from left to right.
func OperandNames(meaning string) []string {
	if IsAuxiliary(meaning) {
		return nil
	}
	return strings.FieldsFunc(Form(meaning), func(r rune) bool { return !strings.ContainsRune("mnuvfgh", r) })
}

// Blocks returns the definitions in all the pages.
func Blocks() []Block { return slices.Clone(readOnce()) }

var readOnce = sync.OnceValue(read)

func read() (blocks []Block) {
	part := regexp.MustCompile("(?m)^## (.*)|^### `([^`]*)` (.*)|^```definition\n(.+? y)(?:   ranks? (.+?))?(?:   for m in (.+))?\n((?s:.*?))\n```")
	for _, page := range spec.Entries() {
		if page.Words != nil {
			continue
		}
		var b Block
		name := ""
		for _, found := range part.FindAllStringSubmatch(page.Markdown, -1) {
			switch {
			case found[1] != "":
				b.Path = page.Path + "#" + strings.ReplaceAll(strings.ToLower(found[1]), " ", "-")
			case found[2] != "":
				b.Under, name = found[2], found[3]
			default:
				b.Meaning, b.Ranks, b.Kinds, b.Lines = found[4], found[5], strings.Fields(found[6]), strings.Split(found[7], "\n")
				if b.Name = name; IsAuxiliary(b.Meaning) {
					b.Name = Form(b.Meaning)
				}
				blocks = append(blocks, b)
			}
		}
	}
	return blocks
}

// Listed returns the meanings in the first column of the table under a heading of spec/kernel.md.
func Listed(heading string) (meanings []string) {
	_, section, _ := strings.Cut(spec.Find("kernel")[0].Markdown, "## "+heading+"\n")
	section, _, _ = strings.Cut(section, "\n## ")
	for line := range strings.Lines(section) {
		if cell, isRow := strings.CutPrefix(line, "| `"); isRow {
			cell, _, _ = strings.Cut(cell, "` | ")
			meanings = append(meanings, strings.Split(strings.ReplaceAll(cell, `\|`, "|"), "` `")...)
		}
	}
	return meanings
}

// Given returns the meanings that have no definition. A form stands for both its cases.
func Given() []string { return slices.Concat(Listed("The kernel"), Listed("What stands apart")) }

// IsAmong reports whether a list holds a meaning, or the whole of its form.
func IsAmong(list []string, meaning string) bool {
	return slices.Contains(list, meaning) || slices.Contains(list, Form(meaning))
}
