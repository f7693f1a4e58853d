package formula

import (
	"strings"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Phrase is a part of a definition, as a tree. Just one of Word, Name, Form and
// Verb is set.
type Phrase struct {
	Word  parse.Value // a noun or a primitive verb, as written
	Name  string      // of an argument, an operand, a local or an auxiliary; or $:
	Form  string      // of a derived verb, such as u@v
	Verb  *Phrase     // that is applied
	Parts []*Phrase   // the operands of Form, or the arguments of Verb

	class    word.Class
	operator parse.Value // of Form, unless that is a train
}

// Class implements parse.Value.
func (p *Phrase) Class() word.Class { return p.class }

// Line is a line of a definition.
type Line struct {
	Name      string // that it assigns, if any
	Value     *Phrase
	Condition *Phrase // if set, and if it holds, Value is the result
}

// cutCondition parts "result   if condition", and drops any comment.
func cutCondition(line string) (result, condition string, found bool) {
	line, _, _ = strings.Cut(line, "NB.")
	return strings.Cut(strings.TrimSpace(line), "   if ")
}

// Parse parses the lines of b, with the words of m. It raises an error of the
// language if they are faulty.
func (b Block) Parse(m *machine.Machine) (lines []Line) {
	r := &reader{classes: map[string]word.Class{"y.": word.Noun, "$:": word.Verb}}
	if IsDyad(b.Meaning) {
		r.classes["x."] = word.Noun
	}
	for _, name := range OperandNames(b.Meaning) {
		if r.classes[name] = word.Noun; name != "m" && name != "n" {
			r.classes[name], r.classes["l"+name], r.classes["r"+name] = word.Verb, word.Noun, word.Noun
		}
	}
	read := func(sentence string) *Phrase {
		value, _ := parse.New(r).Run(m.Sentence(sentence))
		return phraseOf(value)
	}
	for _, text := range b.Lines {
		var line Line
		result, condition, conditional := cutCondition(text)
		if conditional {
			line.Condition = read(condition)
		}
		line.Value = read(result)
		line.Name, r.assigned = r.assigned, ""
		lines = append(lines, line)
	}
	return lines
}

// reader is a parse.Evaluator that computes nothing, and makes phrases instead.
type reader struct {
	classes  map[string]word.Class
	assigned string // by the line in hand
}

func phraseOf(v parse.Value) *Phrase {
	if p, ok := v.(*Phrase); ok {
		return p
	}
	return &Phrase{Word: v, class: v.Class()}
}

func phrasesOf(values ...parse.Value) (phrases []*Phrase) {
	for _, v := range values {
		if v != nil {
			phrases = append(phrases, phraseOf(v))
		}
	}
	return phrases
}

func (r *reader) Lookup(name string) parse.Value {
	if class, known := r.classes[name]; known {
		return &Phrase{Name: name, class: class}
	}
	if !IsAuxiliary(name) {
		panic(fault.Value.Because("%s has no value", name))
	}
	return &Phrase{Name: name, class: word.Verb}
}

func (r *reader) Assign(name string, value parse.Value, global bool) {
	if global || r.assigned != "" {
		panic(fault.Domain.Because("it assigns %s globally, or twice in a line", name))
	}
	r.assigned, r.classes[name] = name, value.Class()
}

func (r *reader) Apply(x, u, y parse.Value) parse.Value {
	return &Phrase{Verb: phraseOf(u), Parts: phrasesOf(x, y), class: word.Noun}
}

func (r *reader) Derive(x, operator, y parse.Value) parse.Value {
	form := map[word.Class]string{word.Noun: "m", word.Verb: "u"}[x.Class()] + operator.(*machine.Operator).Spelling
	if y != nil {
		form += map[word.Class]string{word.Noun: "n", word.Verb: "v"}[y.Class()]
	}
	return &Phrase{Form: form, Parts: phrasesOf(x, y), class: word.Verb, operator: operator}
}

func (r *reader) Train(f, g, h parse.Value) parse.Value {
	if f == nil {
		return &Phrase{Form: "(u v)", Parts: phrasesOf(g, h), class: word.Verb}
	}
	return &Phrase{Form: "(f g h)", Parts: phrasesOf(f, g, h), class: word.Verb}
}
