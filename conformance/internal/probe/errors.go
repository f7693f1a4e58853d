package probe

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"example.org/j90/conformance/internal/dialect"
)

// faults holds sentences that fail in any J, each with the first word of its class.
var faults = [][2]string{
	{`1 2+1 2 3`, "length"}, {`5{1 2`, "index"}, {`i.2.5`, "domain"}, {`1+<1`, "domain"}, {`_1$1`, "domain"}, {`1+)`, "syntax"},
}

// errorForms holds the patterns for the first line of an error that are tried, in order.
// The first is that of J 9, with or without its bar.
var errorForms = []string{
	`^\|?([a-zA-Z -]+? error|ill-formed \w+|open quote|out of memory|noun result was required)`,
	`^\W*(?i:error)\W+((?i:length|index|domain|rank|syntax|value|spelling|limit))\b`,
	`^\W*((?:\w+[ _-]?){0,2}?(?i:error))\b`,
	`((?:\w+[ _-]?)?(?i:error))`,
}

// findErrors learns where errors are printed, how they begin, and how they name their classes.
func (p *prober) findErrors() {
	var sentences []string
	for _, fault := range faults {
		sentences = append(sentences, fault[0])
	}
	answers := p.ask(sentences...)
	isQuiet := func(a answer) bool { return !a.silent && len(a.output) == 0 }
	if !p.command.Dialect.Stderr && slices.ContainsFunc(answers, isQuiet) {
		p.command.Dialect.Stderr = true
		if merged := p.ask(sentences...); !slices.EqualFunc(answers, merged, func(a, b answer) bool { return isQuiet(a) == isQuiet(b) }) {
			answers = merged
			p.write("It prints errors on standard error.", "output stdout stderr")
		}
	}
	p.reread()
	if !p.command.Dialect.Stderr {
		p.write("What it prints on standard error is no part of an answer.", "output stdout")
	}

	var shown []answer // those that look like no value
	classOf := map[string]string{}
	for i, a := range answers {
		if strings.ContainsFunc(a.firstLine(), unicode.IsLetter) && !aNumber.MatchString(a.firstLine()) && !p.looksLikeAValue(a) {
			shown = append(shown, a)
			classOf[a.sentence] = faults[i][1]
		}
	}
	if len(shown) == 0 {
		return
	}
	start := shown[0].firstLine()
	for _, a := range shown {
		for !strings.HasPrefix(a.firstLine(), start) {
			start = start[:len(start)-1]
		}
	}
	forms := slices.Clone(errorForms)
	start, _, _ = strings.Cut(start, " ")
	if start != "" && !aNumber.MatchString(start) {
		forms = append(forms, "^("+literally(start)+")")
	}
	matches := func(form string) (n int) {
		for _, a := range shown {
			n += min(len(regexp.MustCompile(form).FindStringIndex(a.firstLine())), 1)
		}
		return n
	}
	form := slices.MaxFunc(forms, func(a, b string) int { return matches(a) - matches(b) })
	p.errorForm, p.errorSeen = form, shown[0].String()
	p.findClasses(regexp.MustCompile(form), shown, classOf)
}

var aNumber = regexp.MustCompile(`^[\s\d_.ej+|-]*$|^\s*(?i:nan|-?inf)`)

// findClasses maps the command's names of errors to classes, if it tells them apart.
func (p *prober) findClasses(form *regexp.Regexp, shown []answer, classOf map[string]string) {
	classes, isShared := map[string]string{}, false // by the command's name for each
	for _, a := range shown {
		if m := form.FindStringSubmatch(a.firstLine()); m != nil && classes[m[1]] == "" {
			classes[m[1]] = classOf[a.sentence]
		} else if m != nil && classes[m[1]] != classOf[a.sentence] {
			isShared = true
		}
	}
	if len(classes) == 0 || len(classes) == 1 && isShared {
		p.write("Its errors do not tell their classes apart.", "without classes")
		return
	}
	for _, a := range shown {
		if m := form.FindStringSubmatch(a.firstLine()); m != nil && classes[m[1]] == classOf[a.sentence] && dialect.ErrorClass(m[1:2]) == "" {
			p.write(a.String()+".", "class "+m[1]+" = "+classes[m[1]]+" error")
			p.guessClasses(m[1], classes)
			delete(classes, m[1])
		}
	}
}

// guessClasses names the classes that were not seen after the pattern of one that was, such as LengthError.
func (p *prober) guessClasses(name string, seen map[string]string) {
	at := regexp.MustCompile("(?i)length").FindStringIndex(name)
	if at == nil {
		return
	}
	for _, class := range strings.Fields("domain index rank value syntax spelling limit") {
		word := class
		if unicode.IsUpper(rune(name[at[0]+1])) {
			word = strings.ToUpper(class)
		} else if unicode.IsUpper(rune(name[at[0]])) {
			word = strings.ToUpper(class[:1]) + class[1:]
		}
		if guess := name[:at[0]] + word + name[at[1]:]; seen[guess] == "" {
			p.write("By the pattern of "+name+".", "class "+guess+" = "+class+" error")
		}
	}
}
