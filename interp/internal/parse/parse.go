// Package parse runs a sentence by the parse table, as spec/grammar.md
// describes. It knows only the classes of words; an Evaluator gives them meaning.
package parse

import (
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/word"
)

// Value is a noun, a verb, an adverb or a conjunction.
type Value interface{ Class() word.Class }

// Token is a word that is ready to be parsed.
type Token struct {
	word.Word
	Class word.Class
	Value Value // nil for a name, a copula or a parenthesis
}

// Sentence is a line of text and its words.
type Sentence struct {
	Text   string
	Tokens []Token
	Line   int          // its number in a definition, or -1
	Fault  *fault.Error // what is wrong with its last token, to be raised when it runs
}

// Evaluator carries out the actions of the table.
type Evaluator interface {
	Lookup(name string) Value
	Assign(name string, value Value, global bool)
	Apply(x, verb, y Value) Value      // x is nil for a monad
	Derive(x, operator, y Value) Value // y is nil for an adverb
	Train(f, g, h Value) Value         // f is nil for a hook
}

// Item is an element of the right stack.
type Item struct {
	Class word.Class
	Token int // the word that it came from, or the word that made it
	Value Value
}

// Step is one move or action, as reported to a tracer.
type Step struct {
	Tokens []Token // of the sentence
	Left   int     // the left stack is the mark and this many tokens; -1 if it is empty
	Right  []Item  // the right stack, its front last
	Row    int     // the row that matched, or -1 at the end
}

// Place is the word of a sentence that is being worked on.
type Place struct {
	Sentence *Sentence
	Token    int

	destination *Destination // if set, stands for what the right stack would show
}

// Parser runs sentences, which may run other sentences in turn.
type Parser struct {
	Running []Place    // the sentences under way, outermost first; an error leaves them here
	Trace   func(Step) // if set, is told of each step of the outermost sentence

	evaluator Evaluator
	table     []Row
	index     index
	stack     []Item // the right stacks of the running sentences, each with its front last
}

// New returns a parser that follows Table.
func New(e Evaluator) *Parser { return &Parser{evaluator: e, table: Table, index: indexOf(Table)} }

// Floor is how many marks lie under each right stack, so that there are always four items to match.
const Floor = 4

var marks = [Floor]Item{{Class: mark}, {Class: mark}, {Class: mark}, {Class: mark}}

// Run returns the value of a sentence, which is nil if it has no words, and
// reports whether its last action was an assignment.
func (p *Parser) Run(s *Sentence) (value Value, assigned bool) {
	return p.Resume(s, len(s.Tokens), nil)
}

// Resume is Run from any two stacks. The left one is the mark and so many tokens; at -1 the mark has moved too.
func (p *Parser) Resume(s *Sentence, left int, right []Item) (value Value, assigned bool) {
	level, bottom := len(p.Running), len(p.stack)+Floor
	p.Running = append(p.Running, Place{Sentence: s, Token: left - 1})
	if s.Fault != nil {
		panic(s.Fault)
	}
	p.stack = append(append(p.stack, marks[:]...), right...)
	for {
		top := (*[4]Item)(p.stack[len(p.stack)-4:])
		r := p.index.match(top[3].Class, top[2].Class, top[1].Class, top[0].Class)
		moves := r < len(p.table) && p.table[r].Action == Move
		if r >= len(p.table) || moves && left < 0 {
			r = -1
		}
		if p.Trace != nil && level == 0 {
			p.Trace(Step{s.Tokens, left, p.stack[bottom:], r})
		}
		if r < 0 {
			break
		}
		if moves {
			left--
			p.move(&p.Running[level], left)
		} else {
			p.act(level, &p.table[r])
			assigned = p.table[r].Action == Is
		}
	}
	value = p.result(&p.Running[level], p.stack[bottom:], left < 0)
	p.Unwind(State{level, bottom - Floor})
	return value, assigned
}

// move brings token t, or the mark if t is -1, to the front of the right stack.
// A name gives way to its value, unless a copula is on its right.
func (p *Parser) move(place *Place, t int) {
	class, value := mark, Value(nil)
	if t >= 0 {
		token := &place.Sentence.Tokens[t]
		if class, value = token.Class, token.Value; class == name && p.stack[len(p.stack)-1].Class != asgn {
			place.Token = t
			value = p.evaluator.Lookup(token.Text)
			class = value.Class()
		}
	}
	p.stack = append(p.stack, Item{})
	p.stack[len(p.stack)-1].set(class, max(t, 0), value)
}

// set writes a field at a time, which is much quicker than building a whole Item and copying it.
func (item *Item) set(class word.Class, token int, value Value) {
	item.Class, item.Token, item.Value = class, token, value
}

// act applies a row's action to its words, and puts the result in their place.
// See spec/punctuation.md#parens.
func (p *Parser) act(level int, row *Row) {
	front := len(p.stack) - 1
	first, second, last := &p.stack[front-row.Begin], &p.stack[front-row.Begin-1], &p.stack[front-row.End]
	pair := row.End-row.Begin == 1
	z, class, token, e, place := second.Value, noun, second.Token, p.evaluator, &p.Running[level]
	if pair && row.Action == Verb {
		token = first.Token
	}
	place.Token = token
	switch {
	case row.Action == Verb && pair:
		z = e.Apply(nil, first.Value, second.Value)
	case row.Action == Verb:
		z = e.Apply(first.Value, second.Value, last.Value)
	case row.Action == Adv:
		z = e.Derive(first.Value, second.Value, nil)
	case row.Action == Conj:
		z = e.Derive(first.Value, second.Value, last.Value)
	case row.Action == Form && pair:
		z = e.Train(nil, first.Value, second.Value)
	case row.Action == Form:
		z = e.Train(first.Value, second.Value, last.Value)
	case row.Action == Is:
		tokens := place.Sentence.Tokens
		z, token = last.Value, last.Token
		e.Assign(tokens[first.Token].Text, z, tokens[second.Token].Text == "=:")
	}
	if row.Action != Verb {
		class = z.Class()
	}
	at := front - row.End
	p.stack[at].set(class, token, z)
	for i := 1; i <= row.Begin; i++ {
		kept := &p.stack[front-row.Begin+i]
		p.stack[at+i].set(kept.Class, kept.Token, kept.Value)
	}
	p.cut(at + 1 + row.Begin)
}

// result returns the value that a finished sentence has left behind the mark.
func (p *Parser) result(place *Place, right []Item, allMoved bool) Value {
	switch {
	case !allMoved:
		panic(fault.Syntax.Because("no row of the parse table applies"))
	case len(right) == 1:
		return nil
	case len(right) == 2 && right[0].Class&rhs != 0:
		return right[0].Value
	}
	right = right[:len(right)-1]
	for _, item := range right {
		if item.Class&rhs == 0 && item.Class != name {
			place.Token = item.Token
			if item.Class == asgn {
				panic(fault.Syntax.Because("a copula needs a name on its left and a value on its right"))
			}
			panic(fault.Syntax.Because("this %v has no partner, or the pair does not hold one value", item.Class))
		}
	}
	place.Token = right[len(right)-2].Token
	panic(fault.Syntax.Because("no rule joins this %v to the %v on its left", right[len(right)-2].Class, right[len(right)-1].Class))
}
