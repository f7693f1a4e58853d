package generate

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/interp"
)

// Sweep returns a sentence for each meaning on each argument of the catalogue, and for each
// operator on each verb and on the result of each other; and programs that use an array or a
// line again. It takes the given words, "fork" and "hook", or all if none is given. The order is fixed.
//
// With later, it also tries the later words of spec/later-j.md. Among the words, each goes by its form: "Head y".
// If ctx ends, it returns that error.
func Sweep(ctx context.Context, words []string, later bool) ([]*Phrase, error) {
	s := newSweep(ctx, words)
	s.build(later)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if len(s.phrases) == 0 {
		return nil, fmt.Errorf("the sweep has no sentence for %s", strings.Join(words, " "))
	}
	return s.phrases, nil
}

type sweep struct {
	ctx     context.Context // once it ends, no verb is tried; the few nouns are still made, since code indexes them
	in      *interp.Interpreter
	words   []string
	phrases []*Phrase
	seen    map[string]bool
	valued  map[string]bool         // whether each sentence that was tried has a value
	lefts   map[[2]string][]*Phrase // by their recipes and their right argument
}

func newSweep(ctx context.Context, words []string) *sweep {
	return &sweep{
		ctx:    ctx,
		in:     interp.New(interp.Options{Limits: limits}),
		words:  words,
		seen:   map[string]bool{},
		valued: map[string]bool{},
		lefts:  map[[2]string][]*Phrase{},
	}
}

func (s *sweep) build(later bool) {
	parts := []func(){s.ofPrimitives, s.ofSteps, s.ofSearches, s.ofOperators, s.ofScopes, s.ofHeldArrays, s.ofTwinLines}
	if later {
		parts = append(parts, s.ofLaterWords)
	}
	for _, part := range parts {
		if s.isStopped() {
			return
		}
		part()
	}
}

func (s *sweep) isStopped() bool { return s.ctx.Err() != nil }

// arrays returns each type of atom in each shape, the empty arrays and the odd ones.
func (s *sweep) arrays() []*Phrase {
	all := slices.Concat(sweptEmpties, sweptOddities)
	for _, shape := range sweptShapes {
		for _, atoms := range sweptTypes {
			all = append(all, shape+"$"+atoms)
		}
	}
	return s.nouns(all...)
}

func (s *sweep) ofPrimitives() {
	nouns, numbers := s.arrays(), s.nouns(sweptNumbers...)
	for _, p := range primitives {
		word := p.verb.text
		if !s.wants(p.verb) {
			continue
		}
		recipes, isSpecial := sweptLefts[word]
		if !isSpecial {
			recipes = atomicLefts
		}
		s.try(p.verb, slices.Concat(nouns, numbers), recipes, 40)
		if !isSpecial || word == "=" || word == `":` || word == "#:" {
			lefts := sweptNumbers
			if word == "o." {
				lefts = strings.Fields("_12 _11 _10 _9 _8 _7 _6 _5 _4 _3 _2 _1 0 1 2 3 4 5 6 7 8 9 10 11 12")
			}
			s.try(p.verb, numbers, strings.Join(lefts, "   "), 40)
		}
	}
}

func (s *sweep) ofOperators() {
	few, operands := s.nouns(sweptFew...), slices.Concat(sweptMonads, sweptDyads)
	fewer := []*Phrase{few[1], few[3], few[6], few[8], few[12]}
	try := func(u *Phrase, nouns []*Phrase) {
		if s.wants(u) {
			s.try(u, nouns, leftsOf(u), 1)
		}
	}
	for _, form := range sweptNouns {
		try(verbOf(form, nil, nil), slices.Concat(few, s.nouns(sweptOddities...)))
	}
	for i, form := range sweptForms {
		for _, operand := range []string{"-", "<", ",", ";", "-.", ">:"} {
			try(verbOf(form, verbOf(operand, nil, nil), nil), few)
		}
		for k, operand := range operands {
			try(verbOf(form, verbOf(operand, nil, nil), nil), inTurn(few, i+k, 2))
		}
		for k, p := range primitives {
			try(verbOf(form, p.verb, nil), inTurn(few, i+k, 1))
		}
		for k, inner := range sweptForms {
			try(verbOf(form, verbOf(inner, verb([]string{"-", ","}[k%2]), nil), nil), inTurn(fewer, i+k, 1))
		}
	}
	for _, p := range primitives {
		for _, form := range []string{"u /", `u \`, "< @ u", "u .. _1", "u |: 0", "u |: 0.25"} {
			try(verbOf(form, p.verb, nil), slices.Concat(fewer, s.nouns("0$0", "1 0 0 1 1", "2.5 3 2.999999999999996 3.5")))
		}
		for _, form := range []string{"u |: 0", "u |: 0.25"} {
			if u := verbOf(form, p.verb, nil); s.wants(u) {
				s.try(u, s.nouns(sweptOddities...), nearLefts, 1)
			}
		}
		for _, form := range sweptInverses {
			try(verbOf("u .. _1", verbOf(form, p.verb, nil), nil), s.nouns("2 0 1", "0.5", "2 3$3 2 1 7 4 5", "2 3 4$5 _2 1 7 4 3 2"))
		}
	}
	for _, outer := range slices.Concat(sweptInverses, members(`u @ {:   {: @ u   u & -.`)) {
		for _, inner := range sweptInverses {
			for _, u := range members(`-   -.   \.`) {
				try(verbOf("u .. _1", verbOf(outer, verbOf(inner, verb(u), nil), nil), nil), s.nouns("2 3 4$5 _2 1 7 4 3 2"))
			}
		}
	}
	for i, pair := range sweptPairs {
		for k, u := range operands {
			for n, v := range operands {
				if (k+n)%2 == i%2 {
					try(verbOf(pair, verbOf(u, nil, nil), verbOf(v, nil, nil)), inTurn(fewer, k+n/2, 1))
				}
			}
		}
	}
}

// wantsText reports whether the words asked for take in those that run text.
func (s *sweep) wantsText() bool {
	return s.words == nil || slices.Contains(s.words, "::") || slices.Contains(s.words, `".`)
}

// within puts a sentence for the S of a scope, where that is S alone or has it in quotes.
func within(scope, sentence string) string {
	if scope != "S" {
		sentence = strings.ReplaceAll(sentence, "'", "''")
	}
	return strings.Replace(scope, "S", sentence, 1)
}

func (s *sweep) ofScopes() {
	if !s.wantsText() {
		return
	}
	for _, outer := range sweptScopes[1:] {
		for _, inner := range sweptScopes {
			for _, use := range sweptUses {
				p := noun("a =. 1\nr =. " + within(outer, within(inner, use)) + "\nr , a")
				if strings.Contains(use, "a=:") && hasLocalA(outer, inner) {
					p.feature = "hidden-global"
				}
				s.phrases = append(s.phrases, p)
			}
		}
	}
}

// hasLocalA reports whether the innermost definition among two nested scopes assigns the local name a.
func hasLocalA(outer, inner string) bool {
	if strings.Contains(inner, "::") {
		return strings.Contains(inner, "a=.")
	}
	return strings.Contains(outer, "a=.")
}

// inTurn returns n of some nouns. They go round as the turn does, so that each meets each form and each operand.
func inTurn(nouns []*Phrase, turn, n int) []*Phrase {
	start := turn * n % len(nouns)
	return slices.Concat(nouns, nouns)[start : start+n]
}

// wants reports whether a verb is still to be tried, being on one of the words asked for.
func (s *sweep) wants(u *Phrase) bool {
	if s.isStopped() {
		return false
	}
	return s.words == nil || slices.Contains(s.words, u.feature) || slices.Contains(s.words, u.text) ||
		slices.ContainsFunc(u.parts, func(part *Phrase) bool {
			return slices.Contains(s.words, part.text) && (part.role == isFixed || len(u.parts[0].parts) == 0 && u.feature == "")
		})
}

// try applies a verb to each noun, alone and with each left argument that the recipes make of
// it. It keeps only so many sentences of each case that are errors.
func (s *sweep) try(u *Phrase, nouns []*Phrase, recipes string, mostErrors int) {
	var errors [4]int // by the number of parts
	add := func(parts ...*Phrase) {
		p := apply(parts...)
		if s.seen[p.text] {
			return
		}
		if _, err := s.in.Eval(context.Background(), p.text); err != nil {
			errors[len(parts)]++
			if errors[len(parts)] > mostErrors {
				return
			}
		}
		s.keep(p)
	}
	if !s.hasValue(u) {
		return
	}
	for _, y := range nouns {
		if s.isStopped() {
			return
		}
		add(u, y)
		for _, x := range s.leftsFor(recipes, y) {
			add(x, u, y)
		}
	}
}

// keep adds a program, unless the sweep has it already.
func (s *sweep) keep(p *Phrase) {
	if !s.seen[p.text] {
		s.seen[p.text] = true
		s.phrases = append(s.phrases, p)
	}
}

// leftsFor returns the nouns that some recipes make of y.
func (s *sweep) leftsFor(recipes string, y *Phrase) []*Phrase {
	key := [2]string{recipes, y.text}
	if s.lefts[key] == nil {
		s.in.Eval(context.Background(), "y=."+y.text)
		s.lefts[key] = s.nouns(members(recipes)...)
	}
	return s.lefts[key]
}

// nouns writes out the values of some phrases, but for any that fails.
func (s *sweep) nouns(phrases ...string) (nouns []*Phrase) {
	for _, text := range phrases {
		if r, err := s.in.Eval(context.Background(), text); err == nil {
			nouns = append(nouns, written(r.Value))
		}
	}
	return nouns
}

func leftsOf(u *Phrase) string {
	operator := u.parts[1].text
	if operator == `"` && u.parts[0].role == isNoun && u.parts[2].role == isVerb {
		operator = "cut"
	} else if operator == ".." && u.parts[0].role == isNoun {
		operator = ""
	}
	return formLefts[max(slices.IndexFunc(formLefts, func(row [2]string) bool { return row[0] == operator }), 0)][1]
}

// verbOf returns the verb that a form of the catalogue spells, with the given operands.
func verbOf(form string, u, v *Phrase) *Phrase {
	stack := [][]*Phrase{nil}
	join := func(parts []*Phrase) *Phrase {
		if len(parts) == 1 {
			return parts[0]
		} else if parts[len(parts)-1].role == isNoun && parts[len(parts)-2].role == isVerb {
			return noun(strings.Repeat("<", len(parts)-1) + parts[len(parts)-1].text)
		}
		return derive(parts...)
	}
	for word := range strings.FieldsSeq(form) {
		p := verb(word)
		switch {
		case word == "(":
			stack = append(stack, nil)
			continue
		case word == ")":
			p, stack = join(stack[len(stack)-1]), stack[:len(stack)-1]
		case word == "u":
			p = u
		case word == "v":
			p = v
		case strings.ContainsAny(word, "0123456789"):
			p = noun(strings.ReplaceAll(word, ",", " "))
		case !slices.ContainsFunc(primitives, func(p usage) bool { return p.verb.text == word }):
			p = fixed(word)
		}
		stack[len(stack)-1] = append(stack[len(stack)-1], p)
	}
	return join(stack[0])
}
