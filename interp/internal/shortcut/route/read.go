// Package route spares a line that runs again and again from being parsed each time.
//
// The parse table looks only at the classes of words. So while its names keep their classes,
// a line always comes to the same actions in the same order. That is its route. The parser
// itself finds it, and takes over again wherever a name turns out to have another class.
package route

import (
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// mostWords is the length of the longest line that gets a route.
const mostWords = 200

// reader is a parse.Evaluator that notes each action as a step, in place of taking it.
type reader struct {
	*Route
	body   *machine.Body
	parser *parse.Parser
	inUse  uint // a bit for each slot
}

// Read returns the route of a line of the running definition, or nil if it can have none.
func Read(m *machine.Machine, merge Merge, b *machine.Body, line *parse.Sentence) *Route {
	if len(line.Tokens) == 0 || len(line.Tokens) > mostWords {
		return nil
	}
	r := &reader{Route: &Route{m: m, merge: merge, line: line}, body: b}
	r.parser = parse.New(r)
	if m.Catch(func() {
		value, _ := r.parser.Run(line)
		r.result = termOf(value)
		array.Count(m.Space, r.Route, 512*len(r.steps))
	}) != nil {
		return nil
	}
	return r.Route
}

// refuse gives up the reading.
func refuse() { panic(fault.Limit.Because("this line has no route")) }

// termOf returns the term for a word of the right stack, or nil for no word.
func termOf(v parse.Value) *term {
	if t, ok := v.(*term); ok || v == nil {
		return t
	}
	return &term{class: v.Class(), known: new(slotOf(v))}
}

// add notes a step, and returns its result. Its operands give up their slots, and the result takes one.
func (r *reader) add(s step, class word.Class, operands ...*term) *term {
	s.token, s.inUse = r.parser.Running[0].Token, r.inUse
	for _, t := range operands {
		if t != nil && t.known == nil {
			r.inUse &^= 1 << t.slot
		}
	}
	if s.spent, s.to = s.inUse&^r.inUse, bits.TrailingZeros(^r.inUse); s.to >= slots {
		refuse()
	}
	r.steps, r.inUse = append(r.steps, s), r.inUse|1<<s.to
	return &term{class: class, slot: s.to}
}

func (r *reader) Lookup(name string) parse.Value {
	s := step{action: lookUp, name: machine.Name{Text: name}, class: word.Noun, right: slices.Clone(r.parser.Words()[parse.Floor:])}
	if value := r.m.Find(name); value != nil { // or else the line may yet assign it, and most likely a noun
		s.class = value.Class()
	}
	if s.label = r.body.Label(name); s.label == nil {
		return r.add(s, s.class)
	}
	s.action, s.token = checkLabel, r.parser.Running[0].Token
	r.steps = append(r.steps, s)
	return s.label
}

func (r *reader) Assign(name string, value parse.Value, global bool) {
	r.steps = append(r.steps, step{action: assign, token: r.parser.Running[0].Token, name: machine.Name{Text: name}, isGlobal: global, y: termOf(value)})
}

func (r *reader) Apply(left, verb, right parse.Value) parse.Value {
	x, u, y := termOf(left), termOf(verb), termOf(right)
	s, last := step{action: apply, x: x, u: u, y: y}, len(r.steps)-1
	if x != nil {
		s.destination = r.parser.Destination()
	}
	if u.known != nil {
		s.verb = u.known.value.(*machine.Verb)
	}
	switch form := s.form(); {
	case form == `;` && x != nil && areKnown(x, y): // as in done;next
		z := s.verb.Dyad(x.known.value.(array.Array), y.known.value.(array.Array))
		r.m.Keep(z)
		return z
	case form == `{` && x != nil && y.known != nil: // as in test{done;next
		if list, ok := y.known.value.(*array.Of[array.Box]); ok && list.Rank() == 1 {
			for i := range list.Len() {
				s.choices = append(s.choices, slotOf(r.m.Item(list, i)))
			}
		}
	case form == `>` && x == nil && y.known == nil && r.steps[last].choices != nil && r.steps[last].to == y.slot && r.steps[last].then == nil:
		choice := &r.steps[last] // as in >test{done;next
		for i, box := range choice.choices {
			choice.choices[i] = slotOf(r.m.Opened(box.value.(array.Array), 0))
		}
		s.token = r.parser.Running[0].Token
		choice.then = &s
		return y
	}
	return r.add(s, word.Noun, x, u, y)
}

func (r *reader) Derive(left, operator, right parse.Value) parse.Value {
	x, y := termOf(left), termOf(right)
	o, isPrimitive := operator.(*machine.Operator)
	switch {
	case !isPrimitive || o.Spelling == `::`: // which might give a word of any class
		refuse()
	case areKnown(x, y):
		return r.m.Derive(x.known.value, o, valueOf(y))
	case o.Spelling == `}` && x.class == word.Noun:
		return &term{class: word.Verb, slot: x.slot, adverb: o}
	}
	return r.add(step{action: derive, x: x, u: termOf(o), y: y}, word.Verb, x, y)
}

func (r *reader) Train(left, middle, right parse.Value) parse.Value {
	f, g, h := termOf(left), termOf(middle), termOf(right)
	if areKnown(f, g, h) {
		return r.m.Train(valueOf(f), g.known.value, h.known.value)
	}
	return r.add(step{action: train, x: f, u: g, y: h}, word.Verb, f, g, h)
}

func areKnown(terms ...*term) bool {
	return !slices.ContainsFunc(terms, func(t *term) bool { return t != nil && t.known == nil })
}

// valueOf returns the value of a known term, or nil for no term.
func valueOf(t *term) parse.Value {
	if t == nil {
		return nil
	}
	return t.known.value
}

// form returns that of the verb of a step, or "" if that is not known beforehand.
func (s *step) form() string {
	if s.verb == nil {
		return ""
	}
	return s.verb.Form
}
