package main

import (
	"slices"
	"strings"

	"example.org/j90/interp"
)

// term is a word of a definition, or what an operator or a train makes of some.
type term struct {
	text        string
	isVerb      bool
	form        string  // such as "#:", "u@v" or "(f g h)"
	operands    []*term // of that form
	monad, dyad bool    // whether each case is applied
}

// operandCases tells which case of each operand a derived verb applies:
// the monad, the dyad, the same case as its own, or none.
var operandCases = map[string]string{
	`u/`: "d", `u\`: "d", `u~`: "d", `u}`: "m", `(f g h)`: "sds", `(u v)`: "dm",
	`u"n`: "s-", `u"v`: "sm", `m"v`: "-m", `u|:n`: "s-", `u:.v`: "s-",
	`u@v`: "ms", `u@n`: "s-", `m@v`: "-s", `u&v`: "sm", `u&n`: "d-", `m&v`: "-d",
	`u..v`: "dd", `u..n`: "m-", `m..v`: "-d",
}

func (t *term) apply(dyad bool) {
	t.monad, t.dyad = t.monad || !dyad, t.dyad || dyad
	for i, c := range operandCases[t.form] {
		if c != '-' {
			t.operands[i].apply(c == 'd' || c == 's' && dyad)
		}
	}
}

// reading finds which meaning each word of a definition has, without running it.
// Its words can be linked once all its lines are read, since a verb may be named on
// one line and applied on the next.
type reading struct {
	*site
	locals map[string]*term
	rest   []*term // of the sentence in hand
}

func (s *site) newReading() *reading { return &reading{site: s, locals: map[string]*term{}} }

// read returns a sentence as spans, and its value.
func (r *reading) read(sentence string) (spans []span, value *term) {
	r.rest = nil
	for _, text := range interp.Words(sentence) {
		before, after, _ := strings.Cut(sentence, text)
		word := &term{text: text, form: text}
		spans, r.rest, sentence = append(spans, span{Text: before}, span{Text: text, word: word}), append(r.rest, word), after
	}
	name := ""
	if len(r.rest) > 2 && r.rest[1].text == "=." {
		name, r.rest = r.rest[0].text, r.rest[2:]
	}
	value = r.phrase()
	r.locals[name] = value
	return append(spans, span{Text: sentence}), value
}

// definition returns the lines of a definition, with their words linked.
func (s *site) definition(texts []string) []line {
	r := s.newReading()
	var spans []span
	for _, text := range texts {
		code, _, _ := strings.Cut(text, "NB.")
		sentences := strings.TrimPrefix(code, "requires ")
		spans = append(spans, span{Text: strings.TrimSuffix(code, sentences)})
		for i, sentence := range strings.Split(sentences, "   if ") {
			if i > 0 {
				spans = append(spans, span{Text: "   if "})
			}
			words, _ := r.read(sentence)
			spans = append(spans, words...)
		}
		spans = append(spans, span{Class: "comment", Text: text[len(code):]}, span{Text: "\n"})
	}
	all := s.lines(spans)
	for i, text := range texts {
		all[i].IsCheck = strings.HasPrefix(text, "requires ")
	}
	return all
}

func (r *reading) next() (word *term) {
	word, r.rest = r.rest[0], r.rest[1:]
	return word
}

// phrase reads up to a right parenthesis, or to the end.
func (r *reading) phrase() *term {
	var parts []*term
	for len(r.rest) > 0 && r.rest[0].text != ")" {
		parts = append(parts, r.derived())
	}
	if last := parts[len(parts)-1]; !last.isVerb {
		for i, part := range parts {
			if part.isVerb {
				part.apply(i > 0 && !parts[i-1].isVerb)
			}
		}
		return last
	}
	for len(parts) > 1 {
		start, form := len(parts)-3, "(f g h)"
		if start < 0 {
			start, form = 0, "(u v)"
		}
		parts = append(parts[:start], &term{isVerb: true, form: form, operands: slices.Clone(parts[start:])})
	}
	return parts[0]
}

// derived reads a noun or a verb, and each operator that follows it.
func (r *reading) derived() *term {
	left := r.operand()
	for len(r.rest) > 0 {
		isAdverb := r.hasMeaning("u" + r.rest[0].text)
		if !isAdverb && !r.hasMeaning("u"+r.rest[0].text+"v") && !r.hasMeaning("u"+r.rest[0].text+"n") {
			break
		}
		operator := r.next()
		operator.isVerb, operator.form, operator.operands = true, left.letter("u", "m")+operator.text, []*term{left}
		if !isAdverb {
			right := r.operand()
			operator.form, operator.operands = operator.form+right.letter("v", "n"), []*term{left, right}
		}
		left = operator
	}
	return left
}

func (t *term) letter(verb, noun string) string {
	if t.isVerb {
		return verb
	}
	return noun
}

func (r *reading) operand() *term {
	word := r.next()
	if word.text == "(" {
		inside := r.phrase()
		word.form, r.next().form = "", ""
		if inside.text == "" { // A train has no word of its own, so its parenthesis stands for it.
			word.isVerb, word.form, word.operands = true, inside.form, inside.operands
			return word
		}
		return inside
	}
	if value := r.locals[word.text]; value != nil {
		return value
	}
	word.isVerb = r.hasMeaning(word.text) || r.auxiliaries[word.text] != "" || slices.Contains(strings.Fields("u v f g h $:"), word.text)
	return word
}

// hasMeaning reports whether a form, such as "#:" or "u@v", has a monad or a dyad.
func (s *site) hasMeaning(form string) bool {
	return s.index.Words[form] != "" && s.meaning(form, false)+s.meaning(form, true) != ""
}

// meaning returns the address of the monad or the dyad of a form, or "".
func (s *site) meaning(form string, dyad bool) string {
	if dyad {
		form = "x" + form
	}
	return s.meanings[unspaced(form)+"y"]
}

// explanation returns the page that explains a word as it is used, or "" if it is a number or a name.
func (s *site) explanation(t *term) string {
	if t.monad != t.dyad && s.hasMeaning(t.form) {
		return s.meaning(t.form, t.dyad)
	}
	if t.isVerb && s.auxiliaries[t.form] != "" {
		return s.auxiliaries[t.form]
	}
	return s.index.Words[t.form]
}
