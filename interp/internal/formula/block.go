// Package formula parses the J definitions in the pages of spec/. It finds which primitives and other
// definitions each one uses, and can run them in place of the Go functions. spec/kernel.md gives their
// format.
package formula

import (
	"strings"

	"example.org/j90/spec"
)

// Block is a definition.
type Block spec.Definition

// OwnRanks returns the rank of a monad, or the two of a dyad, as a right operand for ".
func (b Block) OwnRanks() string {
	if b.Ranks != "" {
		return b.Ranks
	}
	ranks := "_ _ _"
	if !b.Auxiliary {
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
func Blocks() (blocks []Block) {
	for _, d := range spec.Definitions() {
		blocks = append(blocks, Block(d))
	}
	return blocks
}

// IsGiven reports whether a meaning is in the kernel or stands apart.
func IsGiven(meaning string) bool {
	standing := spec.Meaning{Form: meaning}.Standing()
	return standing == spec.Kernel || standing == spec.Apart
}
