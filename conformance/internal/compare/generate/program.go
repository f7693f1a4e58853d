package generate

import "slices"

// named returns a sentence whose verb and arguments are first given names.
func (g *Generator) named() *Phrase {
	parts := slices.Clone(g.application(1, false).parts)
	var sentences []*Phrase
	for i, text := range g.someNames("a", "b", "c")[:len(parts)] {
		if !g.oneIn(4) {
			sentences = append(sentences, assign(text, pick(g, "=.", "=.", "=:"), parts[i]))
			parts[i] = name(parts[i].role, text)
		}
	}
	return g.program(append(sentences, apply(parts...))...)
}

// reassigned returns a verb made from a name, which then changes before the verb is used.
func (g *Generator) reassigned() *Phrase {
	n := g.someNames("f", "g")
	old, changed, made := g.arithmetic(), g.arithmetic(), derive(name(isVerb, n[0]), fixed(pick(g, "/", "~", `\`)))
	if g.oneIn(2) {
		old, changed, made = noun(g.between(0, 4)), noun(g.between(5, 9)), derive(name(isNoun, n[0]), fixed("&"), old)
	}
	if g.oneIn(3) { // a text looks the name up when it runs
		made = define(body(apply(made, noun("y."))), g.noCase())
	}
	return g.program(assign(n[0], "=.", old), assign(n[1], "=.", made), assign(n[0], "=.", changed),
		apply(name(isVerb, n[1]), g.integers([]int{3}, 1, 9)))
}

// operated returns the use of a defined operator, whose text is one of the forms
// with x. and y. for its operands. It may count the times that it runs.
func (g *Generator) operated() *Phrase {
	sentence := g.application(0, false)
	at := len(sentence.parts) - 2
	u := sentence.parts[at]
	if u.parts == nil || u.parts[1].text == "::" {
		return g.operated()
	}
	n := g.someNames("op", "h", "k")
	parts, last := slices.Clone(u.parts), len(u.parts)-1
	kind, use := "1", []*Phrase{parts[0], name(isFixed, n[0])}
	parts[0] = &Phrase{role: parts[0].role, text: "x."}
	if parts[last].role != isFixed && !g.oneIn(4) {
		kind, use = "2", append(use, parts[last])
		parts[last] = &Phrase{role: parts[last].role, text: "y."}
	}
	lines := []*Phrase{derive(parts...)}
	if g.oneIn(4) {
		lines = []*Phrase{assign(n[1], "=.", lines[0]), name(isVerb, n[1])}
	}
	sentence = apply(slices.Replace(slices.Clone(sentence.parts), at, at+1, derive(use...))...)
	var sentences []*Phrase
	if count := name(isNoun, n[2]); g.oneIn(4) {
		lines = slices.Insert(lines, 0, assign(n[2], "=:", apply(noun("1"), verb("+"), count)))
		sentences, sentence = append(sentences, assign(n[2], "=.", noun("0"))), apply(count, verb(";"), sentence)
	}
	return g.program(append(sentences, assign(n[0], "=.", defineOperator(fixed(kind), fixed("::"), body(lines...))), sentence)...)
}

// assigning returns sentences on whole numbers that assign and read a few names,
// and call so many defined verbs. The last shows what is left in the names.
func (g *Generator) assigning(definitions int) *Phrase {
	n := g.someNames("a", "b", "f", "g", "k", "top", "end", "skip")
	s := scope{Generator: g, variables: n[:1+g.IntN(2)], counter: n[4], labels: n[5:]}
	var sentences []*Phrase
	for _, variable := range s.variables {
		sentences = append(sentences, assign(variable, "=.", s.number()))
	}
	for _, text := range n[2:][:definitions] {
		d := s.definition(text)
		sentences, s.verbs = append(sentences, assign(text, "=.", d.verb)), append(s.verbs, d)
	}
	switch g.IntN(8) {
	case 0:
		sentences = append(sentences, s.statement())
	case 1:
		sentences = append(sentences, s.failing())
	case 2:
		sentences = append(sentences, s.term(2)) // which prints, unless it ends by assigning
	}
	result := s.term(3)
	if definitions > 0 {
		result = s.call(s.verbs[definitions-1], 0)
	}
	for _, variable := range s.variables {
		result = apply(name(isNoun, variable), verb(","), result)
	}
	return g.program(append(sentences, result)...)
}

// program returns the sentences as a program, each in a style of its own.
func (g *Generator) program(sentences ...*Phrase) *Phrase {
	for i, sentence := range sentences {
		sentences[i] = g.restyled(sentence)
	}
	return program(sentences...)
}

// someNames returns the given names, or now and then others for some of them.
func (g *Generator) someNames(plain ...string) []string {
	switch g.IntN(16) {
	case 0:
		copy(plain, twins)
	case 1, 2, 3, 4:
		for i, k := range g.Perm(len(oddNames))[:len(plain)] {
			plain[i] = pick(g, plain[i], oddNames[k])
		}
	}
	return plain
}

func (g *Generator) arithmetic() *Phrase { return verb(pick(g, "+", "+", "-", "-", "*", ">.", "<.")) }

// noCase returns a side of :: that gives no case.
func (g *Generator) noCase() *Phrase { return fixed(pick(g, "''", "0$0")) }
