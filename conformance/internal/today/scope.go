package today

import (
	"maps"
	"slices"
	"strings"

	"example.org/j90/interp/syntax"
)

const noBranches = "Control words have replaced branches and labels, and self-reference has changed."

// binding is what a name was last given.
type binding struct {
	value   *node
	scope   scope   // in which it was given
	spelled []token // as its uses need it, if it is a verb and has been used
	busy    bool    // while that is being found
}

// scope holds the names that have values. A definition has local names too.
type scope struct{ locals, globals map[string]*binding }

// inner returns the scope of a definition, in which some arguments are nouns.
func (s scope) inner(arguments []string) scope {
	locals := map[string]*binding{}
	maps.Copy(locals, s.locals)
	for _, argument := range arguments {
		locals[argument] = &binding{value: &node{class: syntax.Noun}}
	}
	return scope{locals: locals, globals: s.globals}
}

func (s scope) find(name string) *binding {
	if b := s.locals[name]; b != nil {
		return b
	}
	return s.globals[name]
}

// parse returns the tree of a sentence, or nil if it has no words. It makes the sentence's assignments.
func (t translator) parse(sentence string) *node {
	parse, why := parseOld, "The sentence is misspelled or ill formed, and today there are more words and more rules."
	if t.direction != toToday {
		parse, why = parseNew, "The sentence is ill formed, or needs a rule that the grammar of 1990 lacks."
	}
	tree, err := parse(sentence, t.classOf)
	if err != nil {
		refuse(why)
	}
	if tree == nil {
		return nil
	}
	refuseOperator(tree)
	t.resolve(tree)
	return tree
}

func (t translator) classOf(name string) syntax.Class {
	b := t.find(name)
	switch {
	case name == "$." || name == "$:":
		refuse(noBranches)
	case b == nil && t.direction == toToday:
		refuse("A name with no value is now taken for a verb.")
	case b == nil:
		refuse("The name " + name + " has no value.")
	}
	return b.value.class
}

func refuseOperator(n *node) {
	if n.isOperator() {
		refuse("There is no plain way to define, name or show an operator in both languages.")
	}
}

// resolve binds the names of a phrase, from the right.
func (s scope) resolve(n *node) {
	for _, part := range slices.Backward(n.parts) {
		s.resolve(part)
		if part.parts != nil {
			refuseOperator(part)
		}
	}
	switch n.kind {
	case syntax.Name:
		n.named = s.find(n.word.text)
		s.checkUnchanged(n.named.value)
	case syntax.Assignment:
		n.named = &binding{value: n.parts[2], scope: s}
		s.assign(n.parts[0].word.text, n.parts[1].word.text, n.named)
	}
}

func (s scope) assign(name, copula string, b *binding) {
	switch {
	case strings.HasSuffix(name, "_") || strings.Contains(name, "__"):
		refuse("A name may not end in an underscore, or hold two together, which now marks a locale.")
	case name == "$." || name == "$:":
		refuse(noBranches)
	case s.locals != nil && copula == "=.":
		s.locals[name] = b
	case s.locals[name] != nil:
		refuse("J 9 refuses to assign a global name that a local one hides.")
	default:
		s.globals[name] = b
	}
}

// checkUnchanged refuses a verb that was made from a named verb, if that name has since changed or gone.
func (s scope) checkUnchanged(n *node) {
	if n.class != syntax.Verb {
		return
	}
	if n.kind == syntax.Name {
		if s.find(n.word.text) != n.named {
			refuse("A verb now keeps the name of another verb, and not its value.")
		}
		s.checkUnchanged(n.named.value)
	}
	for _, part := range n.parts {
		s.checkUnchanged(part)
	}
}

// checkOrder refuses a dyad whose left argument shares a name with a text that its right
// argument runs, if either assigns that name.
func checkOrder(x, y *node) {
	right := mentionsOf(y)
	if !slices.ContainsFunc(right, func(m mention) bool { return m.inText }) {
		return
	}
	for _, a := range mentionsOf(x) {
		for _, b := range right {
			if a.name == b.name && b.inText && (a.assigns || b.assigns) {
				refuse("J 9 may read a name, or run a phrase in parentheses, before a verb on its right has run.")
			}
		}
	}
}

// mention is the use of a name in a phrase, or in a text that it runs.
type mention struct {
	name            string
	assigns, inText bool
}

// mentionsOf leaves out the local assignments of definitions.
func mentionsOf(phrase *node) (all []mention) {
	seen := map[*binding]bool{}
	var visit func(n *node, inText, inDefinition bool)
	visit = func(n *node, inText, inDefinition bool) {
		switch {
		case n.text != nil && n.text.tree != nil:
			visit(n.text.tree, true, inDefinition || n.text.isDefinition)
		case n.kind == syntax.Assignment && (!inDefinition || n.parts[1].word.text == "=:"):
			all = append(all, mention{name: n.parts[0].word.text, assigns: true, inText: inText})
		case n.kind == syntax.Name && n.class == syntax.Noun:
			all = append(all, mention{name: n.word.text, inText: inText})
		case n.kind == syntax.Name && !seen[n.named]:
			seen[n.named] = true
			visit(n.named.value, inText, inDefinition)
		}
		for _, part := range n.parts {
			visit(part, inText, inDefinition)
		}
	}
	visit(phrase, false, false)
	return all
}
