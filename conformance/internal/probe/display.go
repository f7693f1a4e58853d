package probe

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A sample is a sentence, and the numbers in its value. The sentence does not hold them
// all, so a message that quotes it cannot pass for the value.
type sample struct{ sentence, numbers string }

// The samples mean the same in 1990 and today.
var (
	listSamples  = []sample{{`20+17 21 25`, "37 41 45"}, {`3$37`, "37 37 37"}, {`i.4`, "0 1 2 3"}}
	otherSamples = []sample{{`2 2$37`, "37 37 37 37"}, {`i.2 3`, "0 1 2 3 4 5"}, {`<40+2`, "42"}, {`85%2`, "42.5"}, {`40+2j9`, "42 9"}}
)

var digits = regexp.MustCompile(`\d+(\.\d+)?`)

// isIn reports whether an answer shows the numbers of s in order, however it writes them.
func (s sample) isIn(a answer) bool {
	wanted := strings.Fields(s.numbers)
	for _, text := range digits.FindAllString(strings.Join(a.output, " "), -1) {
		number, _ := strconv.ParseFloat(text, 64)
		if len(wanted) > 0 && fmt.Sprint(number) == wanted[0] {
			wanted = wanted[1:]
		}
	}
	return len(wanted) == 0
}

// findDisplay learns how the command shows values, so that none is taken for an error.
// If no list prints as in J, few answers could be judged, and so it ends the probe.
func (p *prober) findDisplay() {
	samples := slices.Concat(listSamples, otherSamples)
	var sentences []string
	for _, s := range samples {
		sentences = append(sentences, s.sentence)
	}
	answers := p.ask(sentences...)
	for i, a := range answers {
		if samples[i].isIn(a) {
			p.values = append(p.values, a)
		}
	}

	var odd error
	for i, s := range listSamples {
		printed := strings.Join(answers[i].output, "\n")
		if printed == s.numbers {
			return
		}
		if odd == nil && s.isIn(answers[i]) {
			odd = fmt.Errorf("the command prints its lists in a way that j90 cannot read: %s gives %s\n"+
				"Print the numbers on one line, with one space between them and nothing else: %s", s.sentence, quote(printed), s.numbers)
		}
	}
	if p.err == nil {
		p.err = odd
	}
}

var firstWord = regexp.MustCompile(`^\W*[A-Za-z]+`)

// looksLikeAValue reports whether an answer starts with a word that the command was seen to put before a value.
func (p *prober) looksLikeAValue(a answer) bool {
	word := firstWord.FindString(a.firstLine())
	return word != "" && slices.ContainsFunc(p.values, func(v answer) bool { return firstWord.FindString(v.firstLine()) == word })
}
