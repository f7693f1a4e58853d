package generate

import (
	"slices"
	"strconv"
	"strings"

	"example.org/j90/interp"
)

// restyled returns a sentence as it is or, now and then, written in another valid way.
func (g *Generator) restyled(p *Phrase) *Phrase {
	if g.oneIn(6) {
		p = wrap("few-parentheses", p, lean)
	}
	if g.oneIn(20) {
		numeral := pick(g, numerals...)
		p = wrap(numeral.feature, p, func(p *Phrase) string { return respelled(p.text, numeral.spell) })
	}
	switch g.IntN(40) {
	case 0, 1, 2, 3, 4:
		return wrap("few-blanks", p, tight)
	case 5:
		return wrap("many-blanks", p, func(p *Phrase) string { return strings.Join(interp.Words(p.text), "   ") })
	}
	return p
}

// lean writes a phrase without the parentheses that the parse table makes needless.
func lean(p *Phrase) string {
	if len(p.parts) < 2 || p.role == isVerb && p.text != derive(p.parts...).text || p.role != isVerb && p.text != apply(p.parts...).text {
		return p.text
	}
	texts := make([]string, len(p.parts))
	for i, part := range p.parts {
		texts[i] = lean(part)
		if len(interp.Words(texts[i])) > 1 && !standsBare(p, i) || i > 0 && endsInNoun(p.parts[i-1]) && part.role == isNoun {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	return strings.Join(texts, " ")
}

// standsBare reports whether part i of an application or a derived verb needs no parentheses.
func standsBare(p *Phrase, i int) bool {
	part, isLast := p.parts[i], i == len(p.parts)-1
	switch {
	case part.role != isVerb:
		return p.role == isNoun && isLast
	case part.feature == "fork":
		return p.role == isVerb && p.feature != "" && isLast
	}
	return part.feature == "" && (i == 0 || (p.role == isNoun || p.feature != "") && !startsWithNoun(part))
}

func startsWithNoun(p *Phrase) bool {
	return p.role != isVerb || p.parts != nil && startsWithNoun(p.parts[0])
}

func endsInNoun(p *Phrase) bool {
	return p.role == isVerb && len(p.parts) == 3 && (p.parts[2].role != isVerb || endsInNoun(p.parts[2]))
}

// tight writes a sentence with only the blanks that keep its words apart.
func tight(p *Phrase) (text string) {
	words := interp.Words(p.text)
	for i, word := range slices.Backward(words) {
		if !slices.Equal(interp.Words(word+text), words[i:]) {
			word += " "
		}
		text = word + text
	}
	return text
}

// numerals are other ways to write the magnitude of a real number.
var numerals = []struct {
	feature string
	spell   func(digits string) string
}{
	{"exponent", func(d string) string { return d + "e0" }},
	{"exponent", func(d string) string { return hundredfold(d) + "e_2" }},
	{"exponent", func(d string) string { return hundredfold(d) + "E_2" }},
	{"needless-zero", func(d string) string { return "0" + d }},
	{"needless-j", func(d string) string { return d + "j0" }},
	{"needless-zero", func(d string) string {
		if strings.Contains(d, ".") {
			return d + "0"
		}
		return d + ".0"
	}},
	{"leading-point", func(d string) string {
		if strings.HasPrefix(d, "0.") {
			return d[1:]
		}
		return "." + strings.ReplaceAll(d, ".", "") + "e" + strconv.Itoa(strings.Index(d+".", "."))
	}},
}

func hundredfold(digits string) string {
	n, _ := strconv.ParseFloat(digits, 64)
	return strconv.FormatFloat(100*n, 'f', -1, 64)
}

// respelled writes each short real number of a sentence in another way.
func respelled(sentence string, spell func(string) string) string {
	words := interp.Words(sentence)
	for i, word := range words {
		if strings.Trim(word, "0123456789_. ") != "" || word == ".." {
			continue
		}
		numbers := strings.Fields(word)
		for k, n := range numbers {
			if digits := strings.TrimLeft(n, "_"); digits != "" && len(digits) < 6 {
				numbers[k] = strings.TrimSuffix(n, digits) + spell(digits)
			}
		}
		words[i] = strings.Join(numbers, " ")
	}
	return strings.Join(words, " ")
}

// flaws each spoil a sentence, which goes in the place of the §.
var flaws = []struct {
	feature  string
	patterns []string
}{
	{"stray-parenthesis", []string{"( §", "§ )", "( ( § )", "( § ) ) + ( 1", "( ) §", "1 + ( ) + §"}},
	{"stray-word", []string{"( § ) 1", "'a' ( § )", "( § ) +", "( § ) &", "/ §", "& §", "1 + & §", "( 1 + - ) §", "( / \\ ) §"}},
	{"stray-copula", []string{"=. §", "1 =. §", "'a' =. §", "+ =: §", "( § ) + a =."}},
	{"unknown-word", []string{"|. §", "%: §", "] §", "1 [ §", "+ &. - §", "+ . * §", ",. §", "3. + §", "b. §", "§ :"}},
	{"unknown-name", []string{"nothing + §", "nothing §", "( § ) , nothing", "$: §", "y. , §"}},
	{"bad-number", []string{"1e + §", "2x + §", "1j + §", "1_2 + §", "1.2.3 + §", "1e2.5 + §", "1j2j3 + §", "___ + §", "1 2a + §"}},
	{"open-quote", []string{"( § ) , 'ab", "( § ) , '", "( § ) , 'it''"}},
}

// flawed returns a sentence with a fault of spelling, of syntax or of a name.
func (g *Generator) flawed(p *Phrase) *Phrase {
	flaw := pick(g, flaws...)
	pattern := pick(g, flaw.patterns...)
	return wrap(flaw.feature, p, func(p *Phrase) string { return strings.Replace(pattern, "§", p.text, 1) })
}
