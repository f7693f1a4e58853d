package generate

import "slices"

// scope makes the sentences of a program, or the lines of one of its definitions.
// All its values are whole atoms, so that any of them may be put together.
type scope struct {
	*Generator
	variables []string  // which have global values, and which any sentence may assign
	counter   string    // which only a loop assigns
	labels    []string  // three names that are free for that
	verbs     []defined // those that it may call, none of which calls it
	readable  []*Phrase // what a definition has besides the variables
}

// defined is a defined verb, with its name.
type defined struct {
	name        string
	verb        *Phrase
	monad, dyad bool
	deepest     int // the largest right argument that suits it
}

func (s scope) number() *Phrase { return noun(s.between(0, 9)) }

func (s scope) variable() string { return pick(s.Generator, s.variables...) }

// term returns a phrase with verbs to the given depth.
func (s scope) term(depth int) *Phrase {
	switch n := s.IntN(20); {
	case depth == 0 && n < 4:
		return s.number()
	case depth == 0 && n < 12 && s.readable != nil:
		return pick(s.Generator, s.readable...)
	case depth == 0:
		return name(isNoun, s.variable())
	case n < 3:
		return tag("inner-assignment", assign(s.variable(), s.copula(), s.term(depth-1)))
	case n < 4:
		return s.mostlyApart(execute(pick(s.Generator, s.statement, func() *Phrase { return s.term(depth - 1) })()))
	case n < 5 && s.oneIn(2):
		return execute(s.term(depth-1), pick(s.Generator, s.failing, s.failing, s.statement)())
	case n < 12 && s.verbs != nil:
		return s.call(pick(s.Generator, s.verbs...), depth-1)
	}
	return apply(s.term(s.IntN(depth)), s.arithmetic(), s.term(depth-1))
}

func (s scope) copula() string { return pick(s.Generator, "=.", "=.", "=.", "=:") }

// statement returns an assignment that changes a variable each time that it runs.
func (s scope) statement() *Phrase {
	variable := s.variable()
	return assign(variable, s.copula(), apply(name(isNoun, variable), verb(pick(s.Generator, "+", "-")), s.term(s.IntN(2))))
}

// failing returns a sentence that assigns, fails, and so does not assign again.
func (s scope) failing() *Phrase {
	return assign(s.variable(), "=.", apply(noun("'a'"), verb("+"), tag("inner-assignment", s.statement())))
}

func (s scope) call(d defined, depth int) *Phrase {
	parts := []*Phrase{name(isVerb, d.name), s.term(depth)}
	if d.deepest > 0 {
		parts[1] = noun(s.between(d.deepest/2, d.deepest))
	}
	if !d.monad || d.dyad && s.oneIn(2) {
		parts = slices.Insert(parts, 0, s.term(0))
	}
	return s.mostlyApart(apply(parts...))
}

// mostlyApart mostly puts a phrase in parentheses, since later J may otherwise read
// a name on its left too soon.
func (s scope) mostlyApart(p *Phrase) *Phrase {
	return pick(s.Generator, p, parenthesized(p), parenthesized(p))
}

// definition returns a verb with a monad, a dyad or both.
func (s scope) definition(text string) defined {
	d := defined{name: text, monad: !s.oneIn(3)}
	d.dyad = !d.monad || s.oneIn(4)
	lines := pick(s.Generator, scope.straight, scope.straight, scope.straight, scope.branching, scope.looping)
	if s.oneIn(7) {
		lines, d.deepest = scope.recursive, pick(s.Generator, 2, 3, 4, 5, 6, 100)
	}
	side := func(exists bool, arguments ...*Phrase) *Phrase {
		s.readable = arguments
		if !exists {
			return pick(s.Generator, s.noCase(), s.noCase(), s.arithmetic())
		}
		text := body(lines(s)...)
		if len(text.parts) > 1 && s.oneIn(8) {
			return table(text)
		}
		return text
	}
	d.verb = define(side(d.monad, noun("y.")), side(d.dyad, noun("x."), noun("y.")))
	return d
}

// line returns a line that neither jumps nor ends the call, unless it fails.
func (s scope) line() *Phrase {
	switch s.IntN(40) {
	case 0:
		return s.failing()
	case 1, 2, 3:
		return assign(s.readable[0].text, "=.", s.term(1))
	case 4, 5, 6, 7, 8, 9:
		return s.restyled(assign(s.variable(), s.copula(), s.term(2)))
	}
	return s.restyled(s.statement())
}

func (s scope) lines(least, most int) []*Phrase {
	lines := make([]*Phrase, least+s.IntN(most-least+1))
	for i := range lines {
		lines[i] = s.line()
	}
	return lines
}

// result returns a last line, which shows the variables, or is an assignment.
func (s scope) result() *Phrase {
	p := s.term(s.IntN(2))
	for _, variable := range s.variables {
		p = apply(name(isNoun, variable), verb("-"), p)
	}
	return pick(s.Generator, p, p, p, assign(s.variable(), "=.", p))
}

func (s scope) straight() []*Phrase { return append(s.lines(0, 2), s.result()) }

func (s scope) condition() *Phrase {
	return apply(s.term(0), verb(pick(s.Generator, "<", ">", "~:")), s.term(0))
}

func jump(to *Phrase) *Phrase { return assign("$.", "=.", to) }

// either returns no or yes, as the condition is 0 or 1.
func either(condition, no, yes *Phrase) *Phrase {
	return apply(verb(">"), apply(condition, verb("{"), apply(no, verb(";"), yes)))
}

func (s scope) label(i int, line *Phrase) *Phrase { return labelled(name(isFixed, s.labels[i]), line) }

// branching returns lines of which one jumps. It can only go forward, or end the call.
func (s scope) branching() []*Phrase {
	before, after := s.lines(0, 1), append(s.lines(1, 3), s.result())
	first, rest := len(before)+1, noun("$.")
	last := first + len(after) - 1
	to := pick(s.Generator,
		apply(s.condition(), verb("}."), rest),
		apply(s.condition(), verb("#"), rest),
		apply(verb("-."), rest),
		apply(noun("2"), verb("#"), rest),
		apply(noun(wholes(first)), verb("+"), s.condition()),
		s.integers([]int{2 + s.IntN(3)}, first, last),
		noun(s.between(first, last)+" "+wholes(pick(s.Generator, -1, 99, last+1))+" "+s.between(first, last)),
	)
	if s.oneIn(3) {
		at, label := s.IntN(len(after)), name(isNoun, s.labels[2])
		after[at] = s.label(2, after[at])
		to = pick(s.Generator, label, either(s.condition(), rest, label), apply(label, verb(","), rest))
	}
	if s.oneIn(4) { // a line that reads what is left to run
		variable := s.variable()
		after[0] = assign(variable, "=.", apply(name(isNoun, variable), verb("+"), apply(derive(verb("+"), fixed("/")), rest)))
	}
	return slices.Concat(before, []*Phrase{s.restyled(jump(to))}, after)
}

// looping returns lines that repeat while a counter falls to 0.
func (s scope) looping() []*Phrase {
	counter, top, end := name(isNoun, s.counter), name(isNoun, s.labels[0]), name(isNoun, s.labels[1])
	start := assign(s.counter, "=.", noun(s.between(1, 4)))
	s.readable = append(slices.Clip(s.readable), counter, apply(verb("#"), top))
	return slices.Concat([]*Phrase{start, s.label(0, s.line())}, s.lines(0, 1), []*Phrase{
		assign(s.counter, "=.", apply(counter, verb("-"), noun("1"))),
		jump(either(apply(counter, verb(">"), noun("0")), pick(s.Generator, end, noun("$.")), top)),
		s.label(1, s.result()),
	})
}

// recursive returns lines that call themselves on y.-1 until it is 0, and then read
// a local name that every call has assigned.
func (s scope) recursive() []*Phrase {
	y, local := noun("y."), s.variable()
	again := []*Phrase{verb("$:"), apply(y, verb("-"), noun("1"))}
	if len(s.readable) == 2 {
		again = slices.Insert(again, 0, apply(noun("x."), verb("+"), y))
	}
	s.verbs = nil
	return []*Phrase{
		assign(local, "=.", apply(y, verb("+"), s.term(0))),
		jump(apply(noun("2"), verb("+"), apply(y, verb(">"), noun("0")))),
		s.term(0),
		apply(name(isNoun, local), verb(pick(s.Generator, "+", "-")), apply(again...)),
	}
}
