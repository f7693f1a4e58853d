package generate

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"example.org/j90/interp"
)

// Compare orders phrases by size: the fewer words first, and then the shorter.
func Compare(a, b *Phrase) int {
	return cmp.Or(len(interp.Words(a.text))-len(interp.Words(b.text)), len(a.text)-len(b.text), strings.Compare(a.text, b.text))
}

// Smaller returns sentences that are like p but smaller, the smallest first.
func Smaller(p *Phrase) []*Phrase {
	s := shrinker{interp.New(Options)}
	phrases := slices.DeleteFunc(append(s.variants(p), primitiveSteps(p)...), func(q *Phrase) bool { return Compare(q, p) >= 0 })
	slices.SortFunc(phrases, Compare)
	return slices.CompactFunc(phrases, func(a, b *Phrase) bool { return a.text == b.text })
}

// primitiveSteps returns each use of a primitive that p makes, as a sentence of its own.
func primitiveSteps(p *Phrase) (steps []*Phrase) {
	o := Options
	o.Plain, o.Watch = true, func(a interp.Application) {
		if words := strings.Fields(a.Meaning); a.Operands == nil && len(steps) < 50 && IsSmall(a.X) && IsSmall(a.Y) {
			parts := []*Phrase{written(a.X), verb(words[len(words)-2]), written(a.Y)}
			steps = append(steps, apply(parts[3-len(words):]...))
		}
	}
	interp.New(o).Eval(context.Background(), p.text) // one that fails has made its steps too
	return steps
}

// written writes a noun out. Its empty arrays are made from numbers, as those of
// the generator are, since in later J an empty array has a type.
func written(v interp.Value) *Phrase {
	var b strings.Builder
	for _, word := range interp.Words(v.Source()) {
		if word == "''" && strings.HasSuffix(b.String(), "$") {
			word = "0"
		} else if word == "''" && v.Kind() == interp.Empty {
			word = "0$0"
		} else if word == "''" {
			word = "(0$0)"
		}
		b.WriteString(word)
	}
	return noun(b.String())
}

type shrinker struct{ in *interp.Interpreter }

// reductions each make a simpler noun of y.
var reductions = []string{
	`y`, `0`, `1`, `2`, `0 1`, `1 2`, `0{y`, `_1{y`, `1}.y`, `_1}.y`, `2{.y`, `0{"1 y`, `1}."1 y`, `_1}."1 y`, `,y`,
	`>y`, `0{">y`, `1}.">y`, `#">y`, `<.y%2`, `|y`, `*y`, `9 o.y`, `i.$y`,
}

// variants returns p with one of its parts, or the whole, made simpler.
func (s shrinker) variants(p *Phrase) (phrases []*Phrase) {
	if p.noun {
		for _, reduction := range reductions {
			if r, err := s.in.Eval(context.Background(), "("+reduction+") }: y=."+p.text); err == nil && IsSmall(r.Value) {
				phrases = append(phrases, written(r.Value))
			}
		}
	} else if !p.joins {
		phrases = append(phrases, verb("+"), verb("<"), verb(","))
	}
	for i, part := range p.parts {
		if part.noun == p.noun && !part.joins {
			phrases = append(phrases, part)
		}
		for _, variant := range s.variants(part) {
			phrases = append(phrases, join(p.noun, slices.Replace(slices.Clone(p.parts), i, i+1, variant)))
		}
	}
	return phrases
}
