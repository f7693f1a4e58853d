package checker

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/spec"
)

// TestSourceFormulas runs each formula of the sources on generated arguments. One that
// holds must do so wherever its proviso does, and a departure must really fail.
func TestSourceFormulas(t *testing.T) {
	count := 0
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			for _, f := range m.Formulas() {
				count++
				t.Run(m.Form+"/"+f.Left, func(t *testing.T) {
					t.Parallel()
					switch held, counter := tryFormula(t, m, f); {
					case f.Holds && counter != "":
						t.Errorf("%s is not %s for\n%s", f.Left, f.Right, counter)
					case f.Holds && held < 10:
						t.Errorf("only %d samples test it", held)
					case !f.Holds && counter == "":
						t.Errorf("%s is %s on every sample, though the page says otherwise", f.Left, f.Right)
					}
				})
			}
		}
		if listed := strings.Count(e.Markdown, "↔"); e.Words != nil && listed != len(formulasOf(e)) {
			t.Errorf("%s lists %d formulas, and only %d can be read", e.Path, listed, len(formulasOf(e)))
		}
	}
	if count < 144 {
		t.Errorf("the entries have only %d formulas", count)
	}
}

func formulasOf(e spec.Entry) (all []spec.Formula) {
	for _, m := range e.Meanings() {
		all = append(all, m.Formulas()...)
	}
	return all
}

// tryFormula returns how many samples f held on, and the first on which it did not.
func tryFormula(t *testing.T, meaning spec.Meaning, f spec.Formula) (held int, counter string) {
	m, blocks := newQuickMachine(), formula.Blocks()
	blocks = slices.DeleteFunc(blocks, func(b formula.Block) bool { return b.Meaning != meaning.Form })
	for seed := 0; seed < 20_000 && held < 10+samples(300) && counter == ""; seed++ {
		a := example(seed, func(s sampler) argumentSet { return s.forFormula(blocks) })
		for name, phrase := range a {
			m.must(t, name+"=."+phrase)
		}
		if !m.withinRanks(meaning) || f.Proviso != "" && !m.run(f.Proviso).agrees(valueOrFault{value: array.One}) {
			continue
		}
		switch left, right := m.run(f.Left), m.run(f.Right); {
		case left.fault != nil && (f.Holds || right.fault != nil):
		case left.agrees(right):
			held++
		default:
			counter = fmt.Sprintf("%vwhich give %s and %s", a, m.show(left), m.show(right))
		}
	}
	return held, counter
}

// withinRanks reports whether x and y are cells of a primitive.
func (m plainMachine) withinRanks(meaning spec.Meaning) bool {
	if len(formula.OperandNames(meaning.Form)) > 0 {
		return true
	}
	r, rank := m.j.Verb(formula.Form(meaning.Form)).Ranks, func(name string) int { return m.Find(name).(array.Array).Rank() }
	if formula.IsDyad(meaning.Form) {
		return rank("x") <= r.Left && rank("y") <= r.Right
	}
	return rank("y") <= r.Monad
}

// forFormula draws x, y and a list of indices k, with no number that floating point would spoil.
// Half the time, x and y suit one of the definitions.
func (s sampler) forFormula(blocks []formula.Block) argumentSet {
	s.avoid = strings.Fields("_ __ 2.9999999999999996 1.0000000000000002 " + strings.TrimSuffix(string(poolLarge), " _1"))
	shape := drawOneOf(s, nil, s.lengths(1), s.lengths(2), s.lengths(3), []int{3, 3}, []int{2, 3, 3})
	pool := drawOneOf(s, s.finite(), s.finite(), s.anyPool())
	a := argumentSet{
		"x": s.noun(drawOneOf(s, nil, nil, shape, s.lengths(1), s.frame(), []int{2, 1}), drawOneOf(s, pool, poolCounts, poolIntegers)),
		"y": s.noun(shape, pool),
	}
	if len(blocks) > 0 && s.oneIn(2) {
		suited := s.suitable(drawOneOf(s, blocks...))
		a["y"] = suited["y"]
		if suited["x"] != "" {
			a["x"] = suited["x"]
		}
	}
	a["k"] = "," + s.integers([]int{s.between(0, 3)}, 0, 1)
	return a
}
