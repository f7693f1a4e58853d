// Package parse evaluates a sentence by following the parse table, as spec/grammar.md describes. It
// sees only the class of each word, such as noun or verb. An Evaluator supplies the values and applies
// the verbs.
package parse

import (
	"slices"

	"example.org/j90/interp/internal/fault"
)

// Evaluator carries out the actions of the table.
type Evaluator interface {
	Lookup(name string) Value
	Assign(name string, value Value, global bool)
	Apply(x, verb, y Value) Value      // x is nil for a monad
	Derive(x, operator, y Value) Value // y is nil for an adverb
	Train(f, g, h Value) Value         // f is nil for a hook

	Step(left, right Stack, row int) // tells of each step before it is taken
	At(offset int)                   // tells which word is to blame for any error that follows
}

// Run executes a sentence. Words move from the tail of the left stack to the front of the
// right. When the first four match a row, its action replaces the words that the row names.
//
// The value is nil if there are no words. Run also reports whether the last action was an assignment.
func Run(e Evaluator, sentence []Word) (value Value, assigned bool) {
	left := append(Stack{{Class: mark}}, sentence...)
	right := Stack{}
	for {
		n := firstMatch(right)
		e.Step(left, right, n)
		switch row := Table[n]; {
		case row.Action != Move:
			z := act(e, row.Action, right.words(row.Begin, row.End))
			right.replace(row.Begin, row.End, z)
			assigned = row.Action == Is
		case len(left) > 0:
			move(e, &left, &right)
		default:
			return result(e, right), assigned
		}
	}
}

// firstMatch returns the number of the first row whose pattern allows the first four words.
func firstMatch(right Stack) int {
	first := right.classes(0)
	for n, row := range Table {
		if row.Pattern.allows(first) {
			return n
		}
	}
	panic(fault.Syntax.Because("no row of the parse table applies"))
}

// move brings the next word to the right stack. A name gives way to its value, unless a copula is on its right.
func move(e Evaluator, left, right *Stack) {
	w := left.pop()
	if w.Class == name && right.Word(0).Class != asgn {
		e.At(w.Offset)
		w.Value = e.Lookup(w.Text)
		w.Class = w.Value.Class()
	}
	right.push(w)
}

// act applies an action to its two or three words. See spec/punctuation.md#parens.
func act(e Evaluator, action Action, w []Word) Word {
	isPair := len(w) == 2
	agent := w[1] // the word that acts
	if action == Verb && isPair {
		agent = w[0]
	}
	e.At(agent.Offset)

	var z Value
	switch {
	case action == Verb && isPair:
		z = e.Apply(nil, w[0].Value, w[1].Value)
	case action == Verb:
		z = e.Apply(w[0].Value, w[1].Value, w[2].Value)
	case action == Adv:
		z = e.Derive(w[0].Value, w[1].Value, nil)
	case action == Conj:
		z = e.Derive(w[0].Value, w[1].Value, w[2].Value)
	case action == Form && isPair:
		z = e.Train(nil, w[0].Value, w[1].Value)
	case action == Form:
		z = e.Train(w[0].Value, w[1].Value, w[2].Value)
	case action == Is:
		e.Assign(w[0].Text, w[2].Value, w[1].Text == "=:")
		return w[2]
	case action == Punc:
		return w[1]
	}
	return Word{Class: z.Class(), Value: z, Offset: agent.Offset}
}

// result returns the one value that a finished sentence has left behind the mark, or nil if it left nothing.
func result(e Evaluator, right Stack) Value {
	right.pop() // the mark
	for i := range right {
		if isNounFork(right, i) {
			e.At(right.Word(i).Offset)
			panic(fault.Syntax.Because(`a fork cannot start with a noun; make the noun a verb with "_, as in (2"_ * -)`))
		}
	}
	if i := slices.IndexFunc(right, isPunctuation); i >= 0 {
		e.At(right[i].Offset)
		if right[i].Class == asgn {
			panic(fault.Syntax.Because("a copula needs a name on its left and a value on its right"))
		}
		panic(fault.Syntax.Because("this %v has no partner, or the pair does not hold one value", right[i].Class))
	}
	if len(right) > 1 {
		e.At(right.Word(1).Offset)
		panic(fault.Syntax.Because("no rule joins this %v to the %v on its left", right.Word(1).Class, right.Word(0).Class))
	}
	return right.Word(0).Value
}

// isNounFork reports whether word i is a noun, and only two verbs follow it in its phrase.
func isNounFork(right Stack, i int) bool {
	return Pattern{noun, verb, verb, rpar + mark}.allows(right.classes(i))
}

func isPunctuation(w Word) bool { return w.Class&(asgn+lpar+rpar) != 0 }
