package today

import (
	"maps"
	"slices"
	"strings"

	"example.org/j90/interp/syntax"
)

// sentence writes a whole sentence in the other language.
func (t translator) sentence(tree *node) string {
	if tree == nil {
		return ""
	}
	return written(t.spell(tree, syntax.Neither))
}

// spell returns the words for a noun, or for one case of a verb. For a verb that is not applied, either will do.
func (t translator) spell(n *node, c syntax.Case) []token {
	switch {
	case n.kind == syntax.Group:
		return t.group(n, c)
	case n.kind == syntax.Assignment:
		return t.assignment(n, c)
	case n.class == syntax.Verb && c == syntax.Neither:
		return t.eitherCase(n)
	case n.kind == syntax.Name:
		if n.class == syntax.Verb {
			t.use(n.named, c)
		}
		return []token{t.name(n.word)}
	}

	if p, operands := t.pairFor(n, c); p != nil {
		return t.rewrite(n, p, operands)
	}
	switch {
	case n.class == syntax.Verb:
		refuse(t.noForm(n, c))
	case n.kind == syntax.Application:
		return t.application(n)
	case isNumber(n.word.text):
		return []token{{text: barePoint.ReplaceAllString(n.word.text, "${1}0."), gap: n.word.gap}}
	}
	return []token{n.word}
}

func (t translator) eitherCase(n *node) (tokens []token) {
	if try(func() { tokens = t.spell(n, syntax.Monad) }) != "" {
		return t.spell(n, syntax.Dyad)
	}
	return tokens
}

// group drops parentheses that the translation has made needless.
func (t translator) group(n *node, c syntax.Case) []token {
	inside := n.parts[1]
	tokens := t.spell(inside, c)
	if inside.parts != nil && inside.kind != syntax.Group && isOneWord(tokens) {
		n.parts[0].isUnsent = len(tokens) == 1
		n.parts[2].isUnsent = len(tokens) == 1
		return withGap(tokens, n.firstWord().gap)
	}
	return slices.Concat([]token{n.parts[0].word}, tokens, []token{n.parts[2].word})
}

func (t translator) assignment(n *node, c syntax.Case) []token {
	left := []token{t.name(n.parts[0].word), n.parts[1].word}
	if n.class == syntax.Noun {
		return append(left, t.spell(n.parts[2], c)...)
	}
	if n.named.spelled == nil || c != syntax.Neither {
		t.use(n.named, c)
	}
	return append(left, n.named.spelled...)
}

// use notes that a named verb is applied in one case. All its uses must need the same spelling.
func (t translator) use(b *binding, c syntax.Case) {
	if b.busy { // it applies itself
		return
	}
	b.busy = true
	defer func() { b.busy = false }()

	t.scope = b.scope
	spelled := t.spell(b.value, c)
	if b.spelled != nil && written(b.spelled) != written(spelled) {
		refuse("A named verb is used as a monad and as a dyad, which the other language has spelled in two ways.")
	}
	b.spelled = spelled
}

func (t translator) application(n *node) []token {
	verb, y := n.parts[len(n.parts)-2], n.parts[len(n.parts)-1]
	switch {
	case len(n.parts) == 2 && verb.word.text == `".`:
		return append([]token{verb.word}, t.text(y, false)...)
	case len(n.parts) == 2:
		return slices.Concat(t.spell(verb, syntax.Monad), t.spell(y, syntax.Neither))
	}
	x := n.parts[0]
	tokens := slices.Concat(t.spell(x, syntax.Neither), t.spell(verb, syntax.Dyad), t.spell(y, syntax.Neither))
	checkOrder(x, y)
	return tokens
}

// arguments returns the names of the arguments of a definition, in the language being read.
func (d direction) arguments(c syntax.Case) []string {
	names := []string{"y", "x"}
	if d == toToday {
		names = []string{"y.", "x."}
	}
	if c == syntax.Monad {
		return names[:1]
	}
	return names
}

// name respells the arguments of a definition.
func (t translator) name(w token) token {
	isArgument := slices.Contains(t.arguments(syntax.Dyad), w.text)
	inDefinition := t.locals != nil
	switch {
	case isArgument && inDefinition && t.direction == toToday:
		w.text = w.text[:1]
	case isArgument && inDefinition:
		w.text += "."
	case t.direction != toToday:
	case isArgument, inDefinition && len(w.text) == 1 && strings.Contains("xyuvmn", w.text):
		refuse("The arguments and operands of a definition are now named x y u v m n.")
	}
	return w
}

// pairFor returns the first pair that matches one case of n, and what its letters stand for.
func (t translator) pairFor(n *node, c syntax.Case) (*pair, map[string]*node) {
	operands := map[string]*node{}
	for _, p := range pairs() {
		if from := p.from(t.direction); p.c == c && from != nil && matches(from, n, operands) {
			return p, operands
		}
		clear(operands)
	}
	return nil, nil
}

// matches reports whether a phrase has the form of a pattern, and notes what each letter in that stands for.
func matches(pattern, n *node, operands map[string]*node) bool {
	if pattern.kind == syntax.Name {
		operands[pattern.word.text] = n
		return pattern.class == n.class && n.word.text != "[:" // which is part of a form, and no operand
	}
	pattern, n = pattern.bare(), n.bare()
	if pattern.kind != n.kind || pattern.word.text != n.word.text || len(pattern.parts) != len(n.parts) {
		return false
	}
	for i, part := range pattern.parts {
		if !matches(part, n.parts[i], operands) {
			return false
		}
	}
	return true
}

// rewrite writes the other side of the pair that n matches.
func (t translator) rewrite(n *node, p *pair, operands map[string]*node) (tokens []token) {
	hidesText := p.Form == `". y` // only application can see the text that it runs
	definesOperator := p.isDefinition() && t.direction == toToday && isNumber(n.firstWord().text)
	if hidesText || definesOperator {
		refuse(t.noForm(n, p.c))
	}
	t.used[p] = true
	if p.isLater() {
		setUnsent(n, slices.Collect(maps.Values(operands)))
	}

	leaves := p.to(t.direction).leaves()
	for i, leaf := range leaves {
		if leaf.kind != syntax.Name {
			tokens = append(tokens, leaf.word)
			continue
		}
		operand := t.operand(p, leaf.word.text, operands[leaf.word.text])
		if i > 0 && leaves[i-1].class == syntax.Conjunction {
			operand = enclosed(operand)
		}
		if p.isLater() || p.isDefinition() {
			operand = withGap(operand, leaf.word.gap)
		}
		tokens = append(tokens, operand...)
	}

	tokens = withGap(tokens, n.firstWord().gap)
	if n.parts == nil || p.isLater() && t.direction != toToday {
		return enclosed(tokens)
	}
	return tokens
}

// setUnsent notes as unsent the words of n, but for those of its operands.
func setUnsent(n *node, operands []*node) {
	if slices.Contains(operands, n) {
		return
	}
	n.isUnsent = true
	for _, part := range n.parts {
		setUnsent(part, operands)
	}
}

// operand spells what a letter of a pair stands for.
func (t translator) operand(p *pair, letter string, n *node) []token {
	switch {
	case n == nil: // the side of a definition that today's form does not have
		return []token{{text: "''"}}
	case n.class == syntax.Verb:
		return t.spell(n, p.cases[letter])
	case p.isDefinition():
		t.scope = t.inner(t.arguments(p.c))
		return t.text(n, true)
	}
	return t.spell(n, syntax.Neither)
}

func (t translator) noForm(n *node, c syntax.Case) string {
	isTrain := n.kind == syntax.Derivation && !slices.ContainsFunc(n.parts, (*node).isOperator)
	switch name := entryMeanings()[meaningOf(n.form, c)].Name; {
	case t.direction != toToday && isTrain:
		return "The sentence is ill formed: a verb lacks its right argument, or a train holds a noun or [: out of place."
	case t.direction != toToday:
		return "The language of 1990 has no short phrase for " + meaningOf(n.String(), c) + "."
	case name != "":
		return "Today's J has no plain way to write this use of " + name + "."
	}
	return "It applies a monad or a dyad that the verb lacked in 1990."
}

// text spells a noun that is to be run: a string, or strings that are linked by ;.
func (t translator) text(n *node, isDefinition bool) []token {
	switch parts := n.parts; {
	case n.kind == syntax.Group:
		return slices.Concat([]token{parts[0].word}, t.text(parts[1], isDefinition), []token{parts[2].word})
	case n.kind == syntax.Application && len(parts) == 3 && parts[1].word.text == ";":
		return slices.Concat(t.text(parts[0], isDefinition), []token{parts[1].word}, t.text(parts[2], isDefinition))
	case n.kind != syntax.Word || !isString(n.word.text) || n.word.text == "''":
		refuse("Its text is not a plain string, or it defines an operator or lacks a case.")
	}
	if n.text == nil {
		sentence := strings.ReplaceAll(n.word.text[1:len(n.word.text)-1], "''", "'")
		n.text = &text{tree: t.parse(sentence), isDefinition: isDefinition}
	}
	if tree := n.text.tree; !isDefinition && tree != nil && tree.class == syntax.Verb && tree.kind != syntax.Assignment {
		refuse("To execute a verb is no longer an error.")
	}
	quoted := "'" + strings.ReplaceAll(t.sentence(n.text.tree), "'", "''") + "'"
	return []token{{text: quoted, gap: n.word.gap}}
}
