package generate

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/interp"
)

// Compare orders programs by size.
func Compare(a, b *Phrase) int { return cmp.Or(a.size()-b.size(), strings.Compare(a.text, b.text)) }

// Key tells programs apart. Two with the same text may still be made differently.
func (p *Phrase) Key() string { return fmt.Sprint(p.size(), p.Features(), p.text) }

// size counts the phrases in p, and the characters of its leaves.
func (p *Phrase) size() (n int) {
	if p.parts == nil {
		return len(p.text) + len(p.feature)
	}
	for _, part := range p.parts {
		n += part.size()
	}
	return n + 1
}

// Smaller returns programs that are like p but smaller, the smallest first.
// They need not be fit to compare.
func Smaller(ctx context.Context, p *Phrase) []*Phrase {
	s := shrinker{ctx, NewReference(), interp.New(interp.Options{Limits: limits})}
	phrases := slices.Concat(s.variants(p), s.primitiveSteps(p), inlined(p), renamed(p))
	phrases = slices.DeleteFunc(phrases, func(q *Phrase) bool { return Compare(q, p) >= 0 })
	slices.SortFunc(phrases, Compare)
	return slices.CompactFunc(phrases, func(a, b *Phrase) bool { return a.text == b.text })
}

type shrinker struct {
	ctx       context.Context
	reference *Reference
	reducer   *interp.Interpreter
}

// primitiveSteps returns each use of a primitive that p makes, as a sentence of its own.
func (s shrinker) primitiveSteps(p *Phrase) (steps []*Phrase) {
	o, _ := s.reference.Run(s.ctx, p) // one that is unfit has no applications
	for _, a := range o.Applications {
		if words := strings.Fields(a.Meaning); a.Operands == nil && len(steps) < 50 && weight(a.X)+weight(a.Y) <= 2*fewAtoms {
			parts := []*Phrase{written(a.X), verb(words[len(words)-2]), written(a.Y)}
			steps = append(steps, apply(parts[3-len(words):]...))
		}
	}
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

// reductions each make a simpler noun of y.
var reductions = []string{
	`y`, `0 1`, `1 2`, `0{y`, `_1{y`, `1}.y`, `_1}.y`, `2{.y`, `0{"1 y`, `1}."1 y`, `_1}."1 y`, `,y`,
	`>y`, `0{">y`, `1}.">y`, `#">y`, `<.y%2`, `|y`, `*y`, `9 o.y`, `i.$y`,
	`(<.(#y)%2){.y`, `(<.(#y)%2)}.y`, `y-(9<y)*.y<1000`, `y-(y<1000)*<.y%8`,
}

// simplerNouns returns nouns to put for p. Only if p has a value alone can they be like it.
func (s shrinker) simplerNouns(p *Phrase) []*Phrase {
	nouns := []*Phrase{noun("0"), noun("1"), noun("2")}
	o, err := s.reference.Run(s.ctx, p)
	if err != nil || o.Last().Err != nil {
		return nouns
	}
	s.reducer.Set("y", o.Last().Value)
	for _, reduction := range reductions {
		if r, err := s.reducer.Eval(s.ctx, reduction); err == nil && weight(r.Value) <= fewAtoms {
			nouns = append(nouns, written(r.Value))
		}
	}
	return nouns
}

// variants returns p with one of its parts, or the whole, made simpler.
func (s shrinker) variants(p *Phrase) (phrases []*Phrase) {
	switch {
	case p.role == isNoun:
		phrases = s.simplerNouns(p)
	case p.role == isVerb:
		phrases = []*Phrase{verb("+"), verb("<"), verb(",")}
	case p.role == isLines && len(p.parts) > 0:
		for i := range p.parts {
			if p.parts[i].role != isLines {
				phrases = append(phrases, p.rebuild(slices.Delete(slices.Clone(p.parts), i, i+1)...))
			}
		}
	}
	for i, part := range p.parts {
		if part.role == p.role && part.role != isFixed {
			phrases = append(phrases, part)
		}
		for _, variant := range s.variants(part) {
			phrases = append(phrases, p.rebuild(slices.Replace(slices.Clone(p.parts), i, i+1, variant)...))
		}
	}
	return phrases
}

// replace returns p with other phrases in place of those for which f gives one.
func (p *Phrase) replace(f func(*Phrase) *Phrase) *Phrase {
	if q := f(p); q != nil || p.parts == nil {
		return cmp.Or(q, p)
	}
	parts := make([]*Phrase, len(p.parts))
	for i, part := range p.parts {
		parts[i] = part.replace(f)
	}
	if slices.Equal(parts, p.parts) {
		return p
	}
	return p.rebuild(parts...)
}

// inlined returns a program without each of its assignments in turn, the value
// being put where the name was read.
func inlined(p *Phrase) (phrases []*Phrase) {
	for i := 0; p.role == isLines && i < len(p.parts)-1; i++ {
		if a := p.parts[i].assigns; a.name != "" && a.role != isFixed {
			phrases = append(phrases, program(slices.Delete(slices.Clone(p.parts), i, i+1)...).replace(func(q *Phrase) *Phrase {
				if q.text == a.name && q.role == a.role {
					return p.parts[i].parts[2]
				}
				return nil
			}))
		}
	}
	return phrases
}

// renamed returns p with a plain name for each of its odd ones in turn.
func renamed(p *Phrase) (phrases []*Phrase) {
	unused := slices.IndexFunc(plainNames, func(name string) bool { return !p.holds(name) })
	for _, odd := range oddNames {
		if unused >= 0 && p.holds(odd) {
			phrases = append(phrases, p.replace(func(q *Phrase) *Phrase {
				if q.text == odd && q.parts == nil {
					return name(q.role, plainNames[unused])
				}
				return nil
			}))
		}
	}
	return phrases
}
