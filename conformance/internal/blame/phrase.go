package blame

import (
	"slices"
	"strings"

	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

// faultOfPhrase looks for the innermost application that has no names, and is wrong as it is written.
// The grammar is to blame if parentheses mend it, and otherwise its verb is.
func (q *inquiry) faultOfPhrase() (_ Fault, ok bool) {
	phrases := slices.DeleteFunc(q.nodes(), func(n *syntax.Node) bool { return n.Kind != syntax.Application || hasName(n) })
	phrases = phrases[:min(len(phrases), 2*mostSteps)]
	wrongs := collect(q.lab, phrases, func(n *syntax.Node) *question { return q.tryPhrase(n.Text) })
	i := slices.IndexFunc(wrongs, func(wrong *question) bool { return wrong != nil })
	if i < 0 {
		return Fault{}, false
	}

	f := wrongs[i].fault()
	if q.tryPhrase(parenthesized(phrases[i])) != nil {
		f.Meaning = q.meaningOf(phrases[i])
	}
	if f.Meaning == "" {
		f.Topic = Grammar
	}
	return f.ofWhole(), true
}

// tryPhrase returns a question which shows that a phrase has the wrong value or the wrong error, or nil.
func (q *inquiry) tryPhrase(phrase string) *question {
	e := q.evaluate(phrase)
	var wrong *question
	if isNoun(e.Value) {
		wrong = q.judge(phrase, e.Value)
	} else if e.class != "" {
		wrong = q.judgeError(phrase)
	}
	if wrong == nil || wrong.isExcused() {
		return nil
	}
	return wrong
}

// meaningOf returns the meaning of the verb of an application, or "".
func (q *inquiry) meaningOf(application *syntax.Node) string {
	e := q.evaluate(application.Text)
	steps := q.outermost(e.applied)
	if n := len(steps); n > 0 && steps[n-1].class() == e.class {
		return steps[n-1].meaning
	}

	// An operator refused its operands, so the verb was never applied.
	applied := syntax.Monad
	if len(application.Parts) == 2 {
		applied = syntax.Dyad
	}
	meanings := meaningsIn(application.Head, applied)
	if meanings == nil {
		return ""
	}
	return meanings[len(meanings)-1]
}

// parenthesized writes a phrase with its verb and each argument in parentheses.
func parenthesized(n *syntax.Node) string {
	if n.Kind == syntax.Group {
		return parenthesized(n.Parts[0])
	}
	if n.Kind != syntax.Application && n.Kind != syntax.Derivation {
		return n.Text
	}

	var parts []string
	for _, part := range n.Parts {
		parts = append(parts, "("+parenthesized(part)+")")
	}
	switch {
	case n.Kind == syntax.Application:
		parts = slices.Insert(parts, len(parts)-1, enclosed(parenthesized(n.Head)))
	case n.Head != nil:
		parts = slices.Insert(parts, 1, enclosed(n.Head.Text))
	}
	return strings.Join(parts, " ")
}

// nodes returns those of the sentences of the failure, innermost first. A sentence that is ill formed has none.
func (q *inquiry) nodes() (nodes []*syntax.Node) {
	var visit func(n *syntax.Node)
	visit = func(n *syntax.Node) {
		if n == nil {
			return
		}
		for _, part := range slices.Backward(n.Parts) {
			visit(part)
		}
		visit(n.Head)
		nodes = append(nodes, n)
	}
	for _, sentence := range q.sentences {
		tree, _ := syntax.Parse(sentence, q.classOf)
		visit(tree)
	}
	return nodes
}

var classes = map[interp.Kind]syntax.Class{interp.Verb: syntax.Verb, interp.Adverb: syntax.Adverb, interp.Conjunction: syntax.Conjunction}

func (q *inquiry) classOf(name string) syntax.Class {
	v, _ := q.names.Get(name)
	if isNoun(v) {
		return syntax.Noun
	}
	return classes[v.Kind()]
}

func hasName(n *syntax.Node) bool {
	if n == nil {
		return false
	}
	return n.Kind == syntax.Name || n.Kind == syntax.Assignment || hasName(n.Head) || slices.ContainsFunc(n.Parts, hasName)
}
