package fromkernel

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/interp"
)

// class is a set of the parts of speech of spec/grammar.md.
type class int

const (
	nounClass class = 1 << iota
	verbClass
	adverbClass
	conjunctionClass
	nameClass
	copulaClass
	leftParen
	rightParen
	mark

	edge     = mark | copulaClass | leftParen
	operand  = nounClass | verbClass
	before   = edge | adverbClass | operand
	anyValue = operand | adverbClass | conjunctionClass
	anyWord  = ^class(0)
)

// value is what a stack of the parser holds.
type value interface{ class() class }

type (
	noun        struct{ interp.Value }
	adverb      func(u value) value
	conjunction func(u, v value) value
	name        string
	copula      string
	punctuation class
)

func (noun) class() class          { return nounClass }
func (*verb) class() class         { return verbClass }
func (adverb) class() class        { return adverbClass }
func (conjunction) class() class   { return conjunctionClass }
func (name) class() class          { return nameClass }
func (copula) class() class        { return copulaClass }
func (p punctuation) class() class { return class(p) }

type names map[string]value

// scope holds the names that a sentence sees. Outside a definition, the two maps are one.
type scope struct{ locals, globals names }

func withArguments(own names, x, y value) names {
	locals := maps.Clone(own)
	locals["x."], locals["y."] = x, y
	return locals
}

func (s scope) lookUp(n name) value {
	v, isLocal := s.locals[string(n)]
	if !isLocal {
		v = s.globals[string(n)]
	}
	if v == nil || v == (noun{}) {
		panic(interp.ValueError)
	}
	return v
}

// parseTable is that of spec/grammar.md, but for its last row.
var parseTable = []struct {
	pattern    [4]class
	begin, end int
}{
	{[4]class{edge | adverbClass | verbClass, verbClass, nounClass, anyWord}, 1, 2},
	{[4]class{conjunctionClass, nounClass, verbClass, nounClass}, 2, 3},
	{[4]class{before, nounClass, verbClass, nounClass}, 1, 3},
	{[4]class{before, operand, adverbClass, anyWord}, 1, 2},
	{[4]class{before, operand, conjunctionClass, operand}, 1, 3},
	{[4]class{before, verbClass, verbClass, verbClass}, 1, 3},
	{[4]class{edge, verbClass, verbClass, anyWord}, 1, 2},
	{[4]class{nameClass, copulaClass, anyValue, anyWord}, 0, 2},
	{[4]class{leftParen, anyValue, rightParen, anyWord}, 0, 2},
}

const assignment = 7 // its row

func firstMatch(right []value) int {
	var classes [4]class
	for i := range classes {
		classes[i] = mark << 1 // the lack of a word
		if i < len(right) {
			classes[i] = right[i].class()
		}
	}
	for i, row := range parseTable {
		p := row.pattern
		if p[0]&classes[0] != 0 && p[1]&classes[1] != 0 && p[2]&classes[2] != 0 && p[3]&classes[3] != 0 {
			return i
		}
	}
	return -1
}

// sentence runs some words. It gives nil if there are none, and tells whether they end with an assignment.
func (k *kernel) sentence(words []value, s scope) (result value, quiet bool) {
	stack := slices.Concat([]value{punctuation(mark)}, words)
	cut := len(stack) // between the left stack and the right
	for {
		right := stack[cut:]
		row := firstMatch(right)
		switch {
		case row >= 0:
			begin, end := cut+parseTable[row].begin, cut+parseTable[row].end+1
			stack = slices.Replace(stack, begin, end, k.act(row, stack[begin:end], s))
			quiet = row == assignment
		case cut > 0:
			cut--
			if n, ok := stack[cut].(name); ok && (len(right) == 0 || right[0].class() != copulaClass) {
				stack[cut] = s.lookUp(n)
			}
		case len(right) == 1:
			return nil, true
		case len(right) == 2 && right[1].class()&anyValue != 0:
			return right[1], quiet
		default:
			panic(interp.SyntaxError)
		}
	}
}

func (k *kernel) act(row int, w []value, s scope) value {
	switch row {
	case 0, 1:
		return k.apply(w[0].(*verb), noun{}, w[1].(noun))
	case 2:
		return k.apply(w[1].(*verb), w[0].(noun), w[2].(noun))
	case 3:
		return w[1].(adverb)(w[0])
	case 4:
		return w[1].(conjunction)(w[0], w[2])
	case 5:
		return k.derive("fork", w...)
	case 6:
		return k.derive("hook", w...)
	case assignment:
		target := string(w[0].(name))
		switch {
		case target == "$:", target == "$." && w[2].class() != nounClass:
			panic(interp.DomainError)
		case w[1] == copula("=:"):
			s.globals[target] = w[2]
		default:
			s.locals[target] = w[2]
		}
		return w[2]
	}
	return w[1]
}

var (
	isName    = regexp.MustCompile(`^([A-Za-z]\w*|[xy$]\.|\$:)$`)
	isLiteral = regexp.MustCompile(`^('|[\d_. ]*[\d_])`)
	label     = regexp.MustCompile(`^\s*([A-Za-z]\w*)\s*\)`)
)

// wordsOf cuts a line into words, once.
func (k *kernel) wordsOf(line string) []value {
	words, known := k.lines[line]
	if known {
		return words
	}
	for _, text := range interp.Words(line) {
		switch {
		case strings.HasPrefix(text, "NB."):
		case k.words[text] != nil:
			words = append(words, k.words[text])
		case isName.MatchString(text):
			words = append(words, name(text))
		case isLiteral.MatchString(text):
			words = append(words, k.host(text, noun{}, noun{}))
		default:
			panic(interp.SpellingError)
		}
	}
	k.lines[line] = words
	return words
}

// runLines runs a text by the rules of spec/scope.md, in a scope that is new.
func (k *kernel) runLines(text []string, s scope) (result value) {
	defer k.call()()
	numbers := make([]int64, len(text))
	for i := range numbers {
		numbers[i] = int64(i)
	}
	s.locals["$."] = list(numbers)
	lines := slices.Clone(text)
	for i, line := range slices.Backward(text) {
		if found := label.FindStringSubmatch(line); found != nil {
			s.locals[found[1]] = list(numbers[i:])
			lines[i] = line[len(found[0]):]
		}
	}
	for {
		n, ok := k.takeLine(s.locals)
		if !ok || n < 0 || n >= int64(len(lines)) {
			break
		}
		if z, _ := k.sentence(k.wordsOf(lines[n]), s); z != nil {
			result = z
		}
	}
	if result == nil {
		panic(interp.ValueError)
	}
	return result
}

// takeLine removes the first element of $., and returns it if it is a whole number.
func (k *kernel) takeLine(locals names) (n int64, ok bool) {
	suite := locals["$."].(noun)
	if suite.Kind() != interp.Numbers {
		return 0, false
	}
	numbers, err := interp.Atoms[int64](suite.Value)
	if err == nil {
		locals["$."] = list(numbers[1:])
		return numbers[0], true
	}
	locals["$."] = k.host("1}.,y", noun{}, suite)
	return wholes(k.host("'_1'\".'(0{,y){(i.1000),1000$_1'", noun{}, suite))[0], true
}
