package blame

import (
	"cmp"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

// step is one thing that the reference did: it applied a verb, or it read a noun.
type step struct {
	interp.Application // of a noun that was read, only the Result is set

	meaning      string        // that is to blame if it goes wrong
	text         string        // of the verb, or of the noun
	inner        []application // what the verb applied in its turn
	needsContext bool          // whether it comes out otherwise alone, as when it reads a global name
	madeX, madeY *step         // the earlier steps that gave its arguments, if those are known
}

func (s *step) isReading() bool { return s.Meaning == "" }
func (s *step) isDyad() bool    { return s.X.Kind() != "" }

// newStep returns the step for an application. Under today's spelling, it may be that of a later word.
func (l *lab) newStep(a interp.Application) *step {
	s := &step{Application: a, meaning: a.Meaning, text: verbText(a)}
	if l.session.Dialect.Today {
		s.meaning = today.FormOf(a)
	}
	return s
}

// unsent returns the words and meanings of some sentences that the implementation never
// sees, since they lie in the phrase for which a later word is sent.
func (l *lab) unsent(sentences ...string) []string {
	if !l.session.Dialect.Today {
		return nil
	}
	return today.Translate([][]string{sentences})[0].Unsent
}

// unsentIn is unsent, for the verb of a step.
func (l *lab) unsentIn(s *step) []string { return l.unsent(s.on("0", "0")) }

// within returns the steps inside s. One that is never sent gives way to those inside it.
func (l *lab) within(s *step) []*step {
	if len(s.inner) == 0 {
		return nil
	}
	unsent := l.unsentIn(s)
	var open func(s *step) []*step
	open = func(s *step) (steps []*step) {
		for _, inner := range l.outermost(s.inner) {
			if slices.Contains(unsent, inner.meaning) {
				steps = append(steps, open(inner)...)
			} else {
				steps = append(steps, inner)
			}
		}
		return steps
	}
	steps := open(s)
	makers := slices.DeleteFunc([]*step{s.madeY, s.madeX}, func(maker *step) bool { return maker == nil })
	link(makers, steps)
	return steps
}

// tree returns that of the verb of s if it is derived, and otherwise nil.
func (s *step) tree() *syntax.Node {
	if s.Operands == nil {
		return nil
	}
	tree, _ := syntax.Parse(s.text, func(string) syntax.Class { return 0 })
	return tree
}

func (s *step) class() string {
	if s.Err == nil {
		return ""
	}
	return string(s.Err.Class)
}

// agreesWith reports whether an evaluation came to the result of s, or to its error.
func (s *step) agreesWith(e *evaluation) bool {
	return e.class == s.class() && e.Value.Equal(s.Result)
}

// stepsOf returns the steps of a sentence in order: the nouns that it spells, and its outermost applications.
func (l *lab) stepsOf(sentence string, e *evaluation) (steps []*step) {
	for _, word := range slices.Backward(interp.Words(sentence)) {
		if word != "a." && !strings.ContainsAny(word[:1], "'_.0123456789") {
			continue
		}
		if word[0] == '.' { // which would join the verb before it
			word = " " + word
		}
		if read := l.evaluate(word); isNoun(read.Value) {
			steps = append(steps, &step{text: word, Application: interp.Application{Result: read.Value}})
		}
	}
	return append(steps, l.outermost(e.applied)...)
}

// outermost returns a step for each application that lies within no other. The reference tells
// of an application when it ends, and so after all that it holds. To do it again alone shows how
// many those are. If it comes out otherwise, they are taken for steps of their own.
func (l *lab) outermost(applied []application) (steps []*step) {
	for len(applied) > 0 {
		last := applied[len(applied)-1]
		applied = applied[:len(applied)-1]
		if last.Trial && last.Err != nil { // which the trial took no notice of
			continue
		}
		s := l.newStep(last.Application)
		steps = append(steps, s)
		if s.Operands == nil && !strings.HasSuffix(s.Meaning, `". y`) {
			continue
		}

		alone := l.applyAlone(s)
		s.needsContext = !s.agreesWith(alone) || alone.count == 0
		if s.needsContext {
			continue
		}
		s.inner = alone.applied[:len(alone.applied)-1]
		for len(applied) > 0 && applied[len(applied)-1].serial > last.serial-alone.count {
			applied = applied[:len(applied)-1]
		}
	}
	slices.Reverse(steps)
	return steps
}

// applyAlone does a step on a reference that has no other names.
func (l *lab) applyAlone(s *step) *evaluation {
	r := newReference(l.ctx, nil)
	r.evaluate("blamedVerb=." + s.text)
	r.in.Set("blamedX", s.X)
	r.in.Set("blamedY", s.Y)
	if s.isDyad() {
		return r.evaluate("blamedX blamedVerb blamedY")
	}
	return r.evaluate("blamedVerb blamedY")
}

// stepOf returns the last step that has a meaning, in a sentence that has no names, or nil.
func (l *lab) stepOf(meaning, sentence string) *step {
	for _, s := range slices.Backward(l.outermost(l.evaluate(sentence).applied)) {
		if s.meaning == meaning {
			return s
		}
	}
	return nil
}

// link tells each of some steps which earlier ones gave its arguments: the latest with such a
// result, among them or those that came before them. If two gave equal arguments, the right one came first.
func link(before, steps []*step) {
	for _, s := range steps {
		s.madeX = maker(before, s.X)
		s.madeY = maker(before, s.Y)
		if s.madeX != nil && s.madeX == s.madeY {
			earlier := maker(before[:slices.Index(before, s.madeX)], s.Y)
			s.madeY = cmp.Or(earlier, s.madeY)
		}
		before = append(before, s)
	}
}

// maker returns the last of some steps whose result is the noun v, or nil.
func maker(steps []*step, v interp.Value) *step {
	if !isNoun(v) {
		return nil
	}
	for _, s := range slices.Backward(steps) {
		if s.Result.Equal(v) {
			return s
		}
	}
	return nil
}

// on returns the sentence of a step, given phrases for its arguments.
func (s *step) on(x, y string) string {
	if s.isReading() {
		return s.text
	}
	if !s.isDyad() {
		return s.text + y
	}
	if isLetter(s.text[0]) {
		return enclosed(x) + " " + s.text + y
	}
	return enclosed(x) + s.text + y
}

func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

// asMade returns a sentence for s whose arguments are made as its case made them, but in parentheses.
// It returns "" if that is too long.
func (s *step) asMade() string {
	room := 100
	var write func(s *step) string
	argument := func(v interp.Value, maker *step) string {
		room--
		if maker != nil && !maker.needsContext && room > 0 {
			return enclosed(write(maker))
		}
		return written(v)
	}
	write = func(s *step) string {
		return s.on(argument(s.X, s.madeX), argument(s.Y, s.madeY))
	}
	if text := write(s); room > 0 {
		return text
	}
	return ""
}

// verbText writes the verb of an application so that it can stand between nouns.
func verbText(a interp.Application) string {
	form := strings.TrimSuffix(strings.TrimPrefix(a.Meaning, "x "), " y")
	var operands []string
	for _, operand := range a.Operands {
		operands = append(operands, enclosed(operand.Source()))
	}
	operator := strings.Trim(form, "mnuv")
	switch {
	case operands == nil:
		return form
	case form[0] == '(':
		return "(" + strings.Join(operands, " ") + ")"
	case len(operands) == 2:
		return "(" + operands[0] + operator + operands[1] + ")"
	case isNoun(a.Operands[0]):
		return "(" + operands[0] + operator + ")"
	}
	return operands[0] + operator
}

// enclosed puts a phrase in parentheses, unless it is one word or is in them already.
func enclosed(phrase string) string {
	words := interp.Words(phrase)
	depth := 0
	for i, word := range words {
		switch word {
		case "(":
			depth++
		case ")":
			depth--
		}
		if depth == 0 && i < len(words)-1 {
			return "(" + phrase + ")"
		}
	}
	return phrase
}
