package checker

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
)

// TestDefinitions compares each definition in spec/, as the script gives it, with its Go function.
// The definition takes the shortcuts of the verbs that it applies, which TestShortcuts holds to their functions.
func TestDefinitions(t *testing.T) {
	blocks := formula.Blocks()
	for _, b := range blocks {
		if formula.IsAuxiliary(b.Meaning) {
			continue
		}
		t.Run(b.Meaning, func(t *testing.T) {
			c := newDefinitionCheck(t, blocks)
			c.compare(t, samples(1000), b)
			t.Logf("%d of %d samples give a value", c.values, c.samples)
			if 2*c.values <= c.samples && isLong() || c.values == 0 {
				t.Error("most samples should give a value")
			}
		})
	}
}

// TestArgumentsVary checks that the generated nouns are of every sort at every rank.
func TestArgumentsVary(t *testing.T) {
	m := newPlainMachine()
	sorts := map[array.Kind]string{
		array.Empty: "empty", array.Ints: "whole", array.Reals: "real",
		array.Complex: "complex", array.Chars: "character", array.Boxes: "boxed",
	}
	seen := map[string]bool{"empty 0": true} // there is no such noun
	checkSamples(t, 3000, func(s sampler) {
		y := m.must(s, "y=."+s.anyNoun()).(array.Array)
		seen[fmt.Sprint(sorts[y.Kind()], " ", y.Rank())] = true
		if m.run("+./,y<0").agrees(valueOrFault{value: array.One}) {
			seen[fmt.Sprint("negative ", y.Rank())] = true
		}
	})
	for _, sort := range append(slices.Collect(maps.Values(sorts)), "negative") {
		for rank := range 5 {
			if !seen[fmt.Sprint(sort, " ", rank)] {
				t.Errorf("no %s noun of rank %d", sort, rank)
			}
		}
	}
}

// TestWrongDefinitions shows that the comparison can fail, by planting one slip
// at a time in the definitions.
func TestWrongDefinitions(t *testing.T) {
	defer presetRapidFlag("shrinktime", "0s")()
	blocks := formula.Blocks()
	for _, slip := range []struct{ what, meaning, right, wrong string }{
		{"a wrong width", "#: y", "(n$2)", "((n+1)$2)"},
		{"a wrong order", "x @: y", "(n-i.n)", "(1+i.n)"},
		{"a wrong end", "x }. y", "(0>.x.)", "(|x.)"},
		{"a list for an atom", "# y", "0{", "(,0){"},
		{"a small error", "o. y", "3.141592653589793", "3.1415926"},
		{"no tolerance", "x <: y", "y.<x.", "y. <|:0 x."},
		{"an unstable sort", `\: y`, "-.(<:#y.)-/:-.y.", "-./:y."},
		{"a list for no axes", "x #: y", "($x.)$", ""},
		{"a wrong class of error", `x \. y`, "lengthIf", "rankIf"},
		{"a missing guard", "x +: y", "boolean y.", "y."},
		{"crossed operands", "x (f g h) y", "(x. f y.) g x. h y.", "(x. h y.) g x. f y."},
		{"a wrong rank", "x (u v) y", "lu,mv", "_ _"},
	} {
		t.Run(slip.what, func(t *testing.T) {
			b := blocks[slices.IndexFunc(blocks, func(b formula.Block) bool { return b.Meaning == slip.meaning })]
			text := strings.Join(append([]string{b.Ranks}, b.Lines...), "\n")
			if !strings.Contains(text, slip.right) {
				t.Fatalf("the definition of %s no longer holds %s", b.Meaning, slip.right)
			}
			lines := strings.Split(strings.Replace(text, slip.right, slip.wrong, 1), "\n")
			b.Ranks, b.Lines = lines[0], lines[1:]
			q := &quietTest{T: t}
			newDefinitionCheck(t, blocks).compare(q, 1000, b)
			if !q.failed {
				t.Errorf("%s passes with %q for %q", b.Meaning, slip.wrong, slip.right)
			}
		})
	}
}

// definitionCheck compares definitions with primitives, and counts what it tries.
type definitionCheck struct {
	plainMachine                 // for the definition
	plain           plainMachine // for the function, down to the kernel
	samples, values int
}

func newDefinitionCheck(t *testing.T, blocks []formula.Block) *definitionCheck {
	c := &definitionCheck{plainMachine: newQuickMachine().plainMachine, plain: newPlainMachine()}
	for sentence := range strings.Lines(formula.Script(blocks)) {
		c.must(t, sentence)
	}
	return c
}

func (c *definitionCheck) compare(t rapid.TB, n int, b formula.Block) {
	for _, sentence := range b.Sentences("cell") {
		c.must(t, sentence)
	}
	checkSamples(t, n, func(s sampler) {
		a := s.arguments(b)
		c.bind(s, a)
		primitive := c.plain.run(b.Meaning)
		defined := c.apply(s, b, a)
		if !primitive.agrees(defined) && !c.hasBothFaults(s, b, a, primitive, defined) {
			s.Fatalf("\n%v   %s\nprimitive:  %s\ndefinition: %s", a, b.Meaning, c.show(primitive), c.show(defined))
		}
		c.samples++
		if primitive.fault == nil {
			c.values++
		}
	})
}

// hasBothFaults reports whether two different errors are both right, as they are
// if the atoms of one noun have two faults. The primitive must bear that out, by
// giving the definition's class when it meets the same atoms in another order.
// Faults of shape have no such excuse: both sides look for them in one order.
func (c *definitionCheck) hasBothFaults(s sampler, b formula.Block, a argumentSet, primitive, defined valueOrFault) bool {
	if primitive.fault == nil || defined.fault == nil {
		return false
	}
	for name, phrase := range a {
		noun, ok := c.Find(name).(array.Array)
		for k := 1; ok && k < noun.Len(); k++ {
			c.plain.must(s, fmt.Sprintf("%s=.($%[1]s)$1-.,%[1]s", name))
			if c.plain.run(b.Meaning).agrees(defined) {
				return true
			}
		}
		c.plain.must(s, name+"=."+phrase)
	}
	return false
}

// bind gives the arguments and operands their names, and the ranks of each verb theirs.
func (c *definitionCheck) bind(s sampler, a argumentSet) {
	for name, phrase := range a {
		c.plain.must(s, name+"=."+phrase)
		if u, ok := c.must(s, name+"=."+phrase).(*machine.Verb); ok {
			for i, r := range inheritedRanks(u) {
				c.must(s, fmt.Sprintf("%c%s=.%s", "mlr"[i], name, r))
			}
		}
	}
}

// apply runs a definition on the cells of the arguments. Operands that the
// primitive refuses give it no ranks, so the definition must then refuse the
// whole arguments.
func (c *definitionCheck) apply(s sampler, b formula.Block, a argumentSet) valueOrFault {
	sentence, cases := "defined y", func(u any) []string { return inheritedRanks(u.(*machine.Verb))[:1] }
	if formula.IsDyad(b.Meaning) {
		sentence, cases = "x defined y", func(u any) []string { return inheritedRanks(u.(*machine.Verb))[1:] }
	}
	primitive, ranks := c.run(formula.Form(b.Meaning)), b.Ranks
	if ranks == "" {
		ranks = strings.Join(cases(primitive.value), " ")
	}
	defined := c.run(`defined=.cell"(` + ranks + ")")
	switch {
	case defined.fault != nil:
		return defined
	case primitive.fault != nil:
		c.must(s, "defined=.cell")
	case !slices.Equal(cases(primitive.value), cases(defined.value)):
		s.Fatalf("\n%v%s has the ranks %s, and its definition %s", a, b.Meaning, cases(primitive.value), cases(defined.value))
	}
	return c.run(sentence)
}

// inheritedRanks spells the three ranks of u. A negative rank counts as unbounded.
func inheritedRanks(u *machine.Verb) (ranks []string) {
	for _, r := range []int{u.Ranks.Monad, u.Ranks.Left, u.Ranks.Right} {
		if r < 0 || r == machine.Unbounded {
			ranks = append(ranks, "_")
		} else {
			ranks = append(ranks, fmt.Sprint(r))
		}
	}
	return ranks
}
