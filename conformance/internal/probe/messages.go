package probe

import (
	"regexp"
	"slices"
	"strings"
)

var (
	// message matches how a line of prose begins, where a number or a box is wanted.
	message = regexp.MustCompile(`^\W{0,4}([A-Za-z][A-Za-z-]+ [A-Za-z][A-Za-z-]+|[A-Za-z][A-Za-z-]{3,})`)

	// loneWord matches what may be a value in another language's style: True, inf, Box(1) or array([1, 2]).
	loneWord = regexp.MustCompile(`^\W*[A-Za-z]+($|[(\[{])|^\W*(?i:true|false)\b`)

	warning = regexp.MustCompile(`\w*[Ww]arning:`)
)

// nonsense holds sentences that no J accepts, so whatever they print is a message.
var nonsense = []string{`1 2+(`, `1 z.: 2`, `1+nosuchname`}

// findMessages writes the pattern for errors. It also takes in the messages that do not
// say "error", as for a word or a number that the command cannot read.
func (p *prober) findMessages() {
	answers := slices.Concat(plainestAnswers(p.meanings), p.ask(`1j2`, `0.5`, `1e3`, `a=.1`, `#a.`))
	answers = slices.DeleteFunc(answers, func(a answer) bool { return loneWord.MatchString(a.firstLine()) })
	answers = append(answers, p.ask(nonsense...)...)

	var starts []string
	form, seen := regexp.MustCompile(p.errorForm), p.errorSeen
	for _, a := range answers {
		line := a.firstLine()
		start := literally(message.FindString(line))
		isKnown := slices.Contains(starts, start) || p.errorForm != "" && form.MatchString(line)
		if start != "" && !isKnown && !warning.MatchString(line) && !p.looksLikeAValue(a) {
			starts = append(starts, start)
			seen += "; " + a.String()
		}
	}
	if starts != nil {
		p.errorForm = strings.TrimPrefix(p.errorForm+"|^("+strings.Join(starts, "|")+")", "|")
	}
	if p.errorForm != "" {
		p.write(strings.TrimPrefix(seen, "; ")+". A group in parentheses names the error.", "error "+strings.ReplaceAll(p.errorForm, " ", `\x20`))
	}
}

func (p *prober) findWarnings() {
	for _, a := range p.ask(`1%0`, `0%0`, `^.0`, `^1000`) {
		if warning.MatchString(a.firstLine()) {
			p.write(a.String()+". A warning is no part of the answer.", "ignore "+warning.String())
			return
		}
	}
}

var (
	// admission matches the words by which a program owns up to a gap.
	admission = regexp.MustCompile(`(?i)not ?(yet )?(implemented|supported)|unimplemented|unsupported( [a-z]{2,})?|\bnonce\b`)

	// typeFault matches Python's words for a bug, which only sound like an admission.
	typeFault = regexp.MustCompile(`unsupported operand|not supported between|\bTypeError\b`)

	// label matches the name of an exception, at the start of a message.
	label = regexp.MustCompile(`^\W*[A-Za-z][\w.]{3,}:`)
)

// findUnimplemented writes a pattern for each way in which the command was seen to own up to a gap.
func (p *prober) findUnimplemented() {
	var patterns, seen []string
	rarer := p.ask(`2 o.1`, `(2 2$1 2)#.1 2`, `+/ .*~2 2$1`, `1 0<;.3 i.2 2`, `+&.-1`)
	for _, a := range slices.Concat(plainestAnswers(p.meanings), rarer) {
		for _, line := range a.output {
			if pattern := admissionIn(line); pattern != "" && !slices.Contains(patterns, pattern) {
				patterns = append(patterns, pattern)
				seen = append(seen, a.sentence+" gives "+quote(line))
			}
		}
	}
	if patterns != nil {
		p.write(strings.Join(seen, "; ")+". A case with such an answer counts as skipped.", "unimplemented "+strings.Join(patterns, "|"))
	}
}

// admissionIn returns a pattern for the words by which a line owns up to a gap, and for its label. It is "" if there are none.
func admissionIn(line string) string {
	words := admission.FindString(line)
	start := label.FindString(line)
	switch {
	case words == "" || typeFault.MatchString(line):
		return ""
	case start == "":
		return literally(words)
	case strings.Contains(start, words):
		return "^" + literally(start)
	}
	return "^" + literally(start) + ".*" + literally(words)
}
