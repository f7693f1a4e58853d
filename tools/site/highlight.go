package main

import (
	"go/scanner"
	"go/token"
	"regexp"
	"strings"

	"example.org/j90/interp/syntax"
)

// These match the Go on each side of a verb, as in  undo := j.Verb(`v.._1`, v)  and  undo.Monad(y).
var (
	assignsVerb = regexp.MustCompile(`(\w+) :?= j\.Verb\($`)
	appliesVerb = regexp.MustCompile(`^(?:[\w, ]*\))?\.(Monad|Dyad)\(`)
)

// readNames reads which monad or dyad each name such as j.Negate stands for.
func (s *site) readNames() {
	binding := regexp.MustCompile("`([^`]+)`: &j\\.(\\w+)")
	for _, names := range strings.Split(s.read("interp/internal/dictionary/names.go"), "map[string]*machine.")[1:] {
		dyad := strings.HasPrefix(names, "Dyad")
		for _, found := range binding.FindAllStringSubmatch(names, -1) {
			s.goNames[found[2]] = &term{isVerb: true, form: found[1], monad: !dyad, dyad: dyad}
		}
	}
	for name := range s.auxiliaries {
		s.goNames[name] = &term{isVerb: true, form: name}
	}
}

// highlight marks the keywords, strings and comments of some Go, and links the verbs that it applies.
func (s *site) highlight(source string) []line {
	var tokens scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(source))
	tokens.Init(file, []byte(source), nil, scanner.ScanComments)
	var spans []span
	r := s.newReading()
	for done := 0; ; {
		position, kind, text := tokens.Scan()
		if kind == token.EOF {
			return s.lines(append(spans, span{Text: source[done:]}))
		} else if !kind.IsLiteral() && !kind.IsKeyword() && kind != token.COMMENT {
			continue
		}
		start := file.Offset(position)
		spans, done = append(spans, span{Text: source[done:start]}), start+len(text)
		before := source[strings.LastIndex(source[:start], "\n")+1 : start]
		switch {
		case kind == token.COMMENT:
			spans = append(spans, span{Class: "comment", Text: text})
		case kind == token.STRING && strings.HasSuffix(before, "j.Verb("):
			words, verb := r.read(text[1 : len(text)-1])
			spans = append(append(append(spans, span{Text: text[:1]}), words...), span{Text: text[:1]})
			if name := assignsVerb.FindStringSubmatch(before); !applyIn(source[done:], verb) && name != nil {
				r.locals[name[1]] = verb
			}
		case kind == token.STRING || kind == token.CHAR:
			spans = append(spans, span{Class: "string", Text: text})
		case kind.IsKeyword():
			spans = append(spans, span{Class: "keyword", Text: text})
			if before == "" { // A new declaration starts.
				r = s.newReading()
			}
		case strings.HasSuffix(before, "j."):
			spans = append(spans, span{Text: text, word: s.goNames[text]})
		default:
			spans = append(spans, span{Text: text})
			if verb := r.locals[text]; verb != nil && strings.HasPrefix(source[done:], ".") {
				applyIn(source[done:], verb)
			}
		}
	}
}

// applyIn applies a verb if the Go that follows it does, and reports whether it did.
func applyIn(following string, verb *term) bool {
	found := appliesVerb.FindStringSubmatch(following)
	switch {
	case found == nil:
		return false
	case found[1] == "Dyad":
		verb.apply(syntax.Dyad)
	default:
		verb.apply(syntax.Monad)
	}
	return true
}
