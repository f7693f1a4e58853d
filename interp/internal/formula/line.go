package formula

import (
	"strings"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/phrase"
	"example.org/j90/interp/internal/word"
)

// Line is a line of a definition.
type Line struct {
	Name      string // that it assigns, if any
	Value     *phrase.Phrase
	Condition *phrase.Phrase // if set, and if it holds, Value is the result
}

// cutCondition parts "result   if condition", and drops any comment.
func cutCondition(line string) (result, condition string, found bool) {
	line, _, _ = strings.Cut(line, "NB.")
	return strings.Cut(strings.TrimSpace(line), "   if ")
}

// Classes holds the class of each name that a definition has.
type Classes map[string]word.Class

// Classes returns those of the arguments and the operands of b.
func (b Block) Classes() Classes {
	classes := Classes{"y.": word.Noun, "$:": word.Verb}
	if IsDyad(b.Meaning) {
		classes["x."] = word.Noun
	}
	for _, name := range OperandNames(b.Meaning) {
		classes[name] = word.Noun
		if name != "m" && name != "n" {
			classes[name] = word.Verb
		}
	}
	return classes
}

// Of returns the class of a name. One that the definition does not have is an auxiliary.
func (classes Classes) Of(name string) word.Class {
	if class, known := classes[name]; known {
		return class
	} else if !IsAuxiliary(name) {
		panic(fault.Value.Because("%s has no value", name))
	}
	return word.Verb
}

// Parse parses the lines of b, with the words of m. It raises an error of the
// language if they are faulty.
func (b Block) Parse(m *machine.Machine) (lines []Line) {
	classes := b.Classes()
	for _, text := range b.Lines {
		var line Line
		result, condition, conditional := cutCondition(text)
		if conditional {
			line.Condition, _ = phrase.Read(m, condition, classes.Of)
		}
		line.Value, line.Name = phrase.Read(m, result, classes.Of)
		lines, classes[line.Name] = append(lines, line), line.Value.Class()
	}
	return lines
}
