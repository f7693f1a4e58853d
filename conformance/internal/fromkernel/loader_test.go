// Package fromkernel holds only tests. They follow spec/from-the-kernel-up.md as a reader would: they
// build a small interpreter that has only the kernel's primitives, and load the others from the
// exported JSON. That interpreter uses only j90's public API, which it calls to apply the kernel's
// verbs to arrays.
package fromkernel

import (
	"maps"
	"slices"

	"example.org/j90/interp"
	"example.org/j90/interp/definition"
)

// loader holds what the steps of spec/from-the-kernel-up.md#the-loader make.
type loader struct {
	*kernel
	rows        []definition.Verb
	auxiliaries names
}

func load(k *kernel, rows []definition.Verb) {
	l := &loader{kernel: k, rows: rows, auxiliaries: names{
		"Inverse":  adverb(func(u value) value { return u.(*verb).inverse() }),
		"Identity": adverb(func(u value) value { return u.(*verb).identity() }),
	}}
	for _, row := range rows {
		switch row.Kind {
		case definition.PrimitiveVerb:
			l.fill(k.words[row.Word].(*verb), row, names{})
		case definition.AuxiliaryVerb:
			l.auxiliaries[row.Word] = l.fill(newVerb(), row, names{})
		}
	}
	k.derive = l.derive
}

// run runs an exported text with a copy of some names. It sees none of the user's.
func (l *loader) run(text []string, own names) value {
	return l.runLines(text, scope{locals: maps.Clone(own), globals: l.auxiliaries})
}

func (l *loader) fill(v *verb, row definition.Verb, own names) *verb {
	v.ranks = l.ranksOf(l.run(row.Ranks, own).(noun))
	own["$:"] = v
	for valence, text := range [][]string{row.Monad, row.Dyad} {
		if len(text) > 0 {
			v.cases[valence] = func(x, y noun) noun {
				return l.runLines(text, scope{locals: withArguments(own, x, y), globals: l.auxiliaries}).(noun)
			}
		}
	}
	if len(row.Inverse) > 0 {
		v.inverse = func() *verb { return l.run(row.Inverse, own).(*verb) }
	}
	if len(row.Identity) > 0 {
		v.identity = func() noun { return l.run(row.Identity, own).(noun) }
	}
	return v
}

func (l *loader) derive(word string, operands ...value) value {
	for _, row := range l.rows {
		if row.Kind != definition.DerivedVerb || row.Word != word || !slices.EqualFunc(row.Operands, operands, l.fits) {
			continue
		}
		own := l.namesOf(row, operands)
		if len(row.Checks) > 0 {
			l.run(row.Checks, own)
		}
		if len(row.When) > 0 && wholes(l.run(row.When, own).(noun))[0] == 0 {
			continue
		}
		if row.Kernel {
			return l.fill(l.deriveInKernel(word, operands...).(*verb), row, own)
		}
		return l.fill(newVerb(), row, own)
	}
	return l.deriveInKernel(word, operands...)
}

func (l *loader) fits(place definition.Operand, operand value) bool {
	_, isVerb := operand.(*verb)
	return isVerb == (place.Class == "verb") && (place.Word == "" || operand == l.words[place.Word])
}

// namesOf names each operand, and the ranks of each that is a verb.
func (l *loader) namesOf(row definition.Verb, operands []value) names {
	own := names{}
	for i, place := range row.Operands {
		own[place.Name] = operands[i]
		if u, ok := operands[i].(*verb); ok {
			for k, rank := range u.inherited() {
				own["mlr"[k:k+1]+place.Name] = noun{must(interp.Array(nil, []float64{rank}))}
			}
		}
	}
	return own
}
