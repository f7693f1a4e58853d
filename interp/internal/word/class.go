package word

// Class is a part of speech. Classes are bits, so that a pattern of the parse
// table is a sum of them.
type Class uint16

// The classes of the paper's parse table.
const (
	Noun Class = 1 << iota
	Verb
	Adverb
	Conjunction
	Name
	Copula
	LeftParen
	RightParen
	Mark // the left end of the sentence
)

// String names a single class.
func (c Class) String() string {
	return map[Class]string{
		Noun: "noun", Verb: "verb", Adverb: "adverb", Conjunction: "conjunction", Name: "name",
		Copula: "copula", LeftParen: "left parenthesis", RightParen: "right parenthesis", Mark: "mark",
	}[c]
}
