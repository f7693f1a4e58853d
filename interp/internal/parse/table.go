package parse

import "example.org/j90/interp/internal/word"

// The classes, under the names that the paper's table uses.
const (
	noun = word.Noun
	verb = word.Verb
	adv  = word.Adverb
	conj = word.Conjunction
	name = word.Name
	asgn = word.Copula
	lpar = word.LeftParen
	rpar = word.RightParen
	mark = word.Mark

	rhs      = noun + verb + adv + conj
	edge     = mark + asgn + lpar
	anything = rhs + edge + name + rpar
)

// Action is what a row does to the words that it applies to.
type Action uint8

// The actions of the paper's table.
const (
	Verb Action = iota // apply a verb to one noun or two
	Adv                // apply an adverb to its operand
	Conj               // apply a conjunction to its operands
	Form               // make a hook or a fork
	Is                 // give a name a value
	Punc               // take the parentheses off
	Move               // bring the next word from the left stack
)

// String returns the paper's name for the action.
func (a Action) String() string {
	return [...]string{"verb", "adv", "conj", "form", "is", "punc", "move"}[a]
}

// Pattern holds the classes allowed for each of the first four words of the right stack.
type Pattern [4]word.Class

// allows reports whether each of four classes is among those of its column.
func (p Pattern) allows(classes Pattern) bool {
	for column, class := range classes {
		if p[column]&class == 0 {
			return false
		}
	}
	return true
}

// Row says that when the right stack matches Pattern, the words from Begin to
// End give way to the result of Action.
type Row struct {
	Pattern    Pattern
	Action     Action
	Begin, End int
}

// Table is the parse table of the paper's section J. The first match wins.
var Table = []Row{
	{Pattern{edge + adv + verb, verb, noun, anything}, Verb, 1, 2},
	{Pattern{conj, noun, verb, noun}, Verb, 2, 3},
	{Pattern{edge + adv + verb + noun, noun, verb, noun}, Verb, 1, 3},
	{Pattern{edge + adv + verb + noun, noun + verb, adv, anything}, Adv, 1, 2},
	{Pattern{edge + adv + verb + noun, noun + verb, conj, noun + verb}, Conj, 1, 3},
	{Pattern{edge + adv + verb + noun, verb, verb, verb}, Form, 1, 3},
	{Pattern{edge, verb, verb, anything}, Form, 1, 2},
	{Pattern{name, asgn, rhs, anything}, Is, 0, 2},
	{Pattern{lpar, rhs, rpar, anything}, Punc, 0, 2},
	{Pattern{anything, anything, anything, anything}, Move, 0, -1},
}
