package generate

import (
	"slices"
	"strings"
)

// The names that programs assign. Some differ only in case or at their ends, and
// some are words of the language if a period follows.
var (
	plainNames = []string{"a", "b", "c", "f", "g", "h", "k", "op", "top", "end", "skip"}
	twins      = []string{"runningTotal1", "runningTotal2"}
	oddNames   = append([]string{"A", "F", "x", "y", "i", "e", "o", "E", "a1", "L2", "row_1"}, twins...)
	names      = slices.Concat(plainNames, oddNames)
)

// name returns a name as a leaf.
func name(r role, text string) *Phrase {
	p := &Phrase{role: r, text: text}
	if strings.Contains(text, "_") {
		p.feature = "underscore"
	} else if slices.Contains(oddNames, text) {
		p.feature = "odd-name"
	}
	return p
}

// assignment is what an assignment does.
type assignment struct {
	name, copula string
	role         role // of the value
}

func assign(target, copula string, value *Phrase) *Phrase {
	return assigning(name(isFixed, target), fixed(copula), value)
}

func assigning(parts ...*Phrase) *Phrase {
	a := assignment{parts[0].text, parts[1].text, parts[2].role}
	return &Phrase{role: a.role, text: a.name + " " + a.copula + " " + parts[2].text, parts: parts, rebuild: assigning, assigns: a}
}

// assignments returns those within p.
func (p *Phrase) assignments() (list []assignment) {
	for q := range p.all() {
		if q.assigns.name != "" {
			list = append(list, q.assigns)
		}
	}
	return list
}

// program returns sentences that run in turn.
func program(sentences ...*Phrase) *Phrase {
	if len(sentences) == 1 {
		return sentences[0]
	}
	p := &Phrase{role: isLines, text: joined(sentences, "\n", func(s string) string { return s }), parts: sentences, rebuild: program}
	list := p.assignments()
	for i, a := range list {
		if a.role == isVerb && slices.ContainsFunc(list[:i], func(b assignment) bool { return b.name == a.name }) {
			p.feature = "reassigned-verb"
		}
	}
	return p
}

// Join returns a program that runs a and then b.
func Join(a, b *Phrase) *Phrase {
	var sentences []*Phrase
	for _, p := range []*Phrase{a, b} {
		if p.role == isLines {
			sentences = append(sentences, p.parts...)
		} else {
			sentences = append(sentences, p)
		}
	}
	return program(sentences...)
}

// body returns the text of a definition: a string, or a list of boxed strings.
func body(lines ...*Phrase) *Phrase {
	p := &Phrase{role: isLines, text: joined(lines, " ; ", quote), parts: lines, rebuild: body}
	if len(lines) == 0 {
		return fixed("''")
	}
	list := p.assignments()
	for _, a := range list {
		if a.copula == "=:" && slices.Contains(list, assignment{a.name, "=.", a.role}) {
			p.feature = "hidden-global"
		} else if a.role == isVerb {
			p.feature = "local-verb"
		}
	}
	return p
}

// table returns the text of a definition as a table of characters.
func table(body *Phrase) *Phrase {
	return wrap("text-table", body, func(p *Phrase) string { return "> " + p.text })
}

func joined(parts []*Phrase, separator string, write func(string) string) string {
	texts := make([]string, len(parts))
	for i, p := range parts {
		texts[i] = write(p.text)
	}
	return strings.Join(texts, separator)
}

// define returns m::n, a verb.
func define(m, n *Phrase) *Phrase { return derive(m, fixed("::"), n) }

// defineOperator returns 1::n or 2::n.
func defineOperator(parts ...*Phrase) *Phrase {
	return &Phrase{text: enclosed(parts...), parts: parts, rebuild: defineOperator, feature: "operator"}
}

// labelled returns a line with a label. Its parts are the label and the line.
func labelled(parts ...*Phrase) *Phrase {
	return &Phrase{role: parts[1].role, text: parts[0].text + ") " + parts[1].text, parts: parts, rebuild: labelled, feature: "labels"}
}

// execute returns ".y or x".y, for the text of each of the sentences.
func execute(sentences ...*Phrase) *Phrase { return executing(append(sentences, fixed(`".`))...) }

func executing(parts ...*Phrase) *Phrase {
	text := `". ` + quote(parts[len(parts)-2].text)
	if len(parts) == 3 {
		text = quote(parts[0].text) + " " + text
	}
	return &Phrase{role: isNoun, text: text, parts: parts, rebuild: executing}
}

// reshaped returns a noun whose shape and atoms shrink apart.
func reshaped(parts ...*Phrase) *Phrase {
	return &Phrase{role: isNoun, text: enclosed(parts[0]) + parts[1].text + parts[2].text, parts: parts, rebuild: reshaped, feature: "long"}
}
