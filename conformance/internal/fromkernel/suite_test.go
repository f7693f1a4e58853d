package fromkernel

import (
	"context"
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
	"example.org/j90/interp/definition"
)

// exported returns the dictionary as it comes back from JSON.
func exported(t *testing.T) (d definition.Dictionary) {
	read, err := definition.Read()
	if err != nil {
		t.Fatal(err)
	}
	text, err := json.Marshal(read)
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(text, &d); err != nil {
		t.Fatal(err)
	}
	return d
}

// eval runs a sentence of the user's, and gives what it prints.
func (k *kernel) eval(ctx context.Context, sentence string) (output string, err error) {
	k.ctx = ctx
	class := catch(func() {
		z, quiet := k.sentence(k.wordsOf(sentence), k.user)
		if n, isNoun := z.(noun); isNoun && !quiet {
			output, err = k.arrays.Display(ctx, n.Value)
		} else if !quiet {
			output = "not a noun\n"
		}
	})
	if class != "" {
		return "", class
	}
	return output, err
}

// requiredCases returns the required cases that the flags of j90 conform choose.
func requiredCases(t *testing.T, flags map[string]string) []*conformance.Case {
	scripts, err := conformance.Suite()
	if err != nil {
		t.Fatal(err)
	}
	var choice report.Choice
	for flag, value := range flags {
		if err := choice.Add(flag, value); err != nil {
			t.Fatal(err)
		}
	}
	cases, err := choice.Of(t.Context(), scripts)
	if err != nil {
		t.Fatal(err)
	}
	usesExternal := func(sentence string) bool { return strings.Contains(sentence, "X.") }
	return slices.DeleteFunc(cases, func(c *conformance.Case) bool {
		return c.ReferenceOnly() || slices.ContainsFunc(c.Before(), usesExternal) ||
			slices.ContainsFunc(c.Steps, func(s conformance.Step) bool { return usesExternal(s.Sentence) })
	})
}

// expectAllPass runs cases on kernels that have loaded the given rows.
func expectAllPass(t *testing.T, cases []*conformance.Case, d definition.Dictionary, rows []definition.Verb) {
	target := conformance.Target{Timeout: time.Minute, New: func(ctx context.Context, _ string) (conformance.Eval, error) {
		k := newKernel(ctx, d)
		load(k, rows)
		k.remember()
		return k.eval, nil
	}}
	passed := 0
	err := target.Run(t.Context(), cases, func(r conformance.Result) {
		if r.Status == conformance.Passed {
			passed++
		} else {
			t.Errorf("%s: %s gives %q, want %q %s", r.Case.Name, r.Sent, r.Got, r.Step.Output, r.Reason)
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Logf("%d of %d cases pass", passed, len(cases))
}

// TestFirstMilestone runs -have kernel with no definition loaded, but for the inverses and identities of primitives.
func TestFirstMilestone(t *testing.T) {
	d := exported(t)
	var rows []definition.Verb
	for _, v := range d.Verbs {
		if v.Kind == definition.PrimitiveVerb {
			v.Monad, v.Dyad = nil, nil
			rows = append(rows, v)
		}
	}
	expectAllPass(t, requiredCases(t, map[string]string{"have": "kernel"}), d, rows)
}

// TestScriptOnTheBareKernel runs the examples of spec/kernel.md#as-a-script-and-as-data, with nothing else loaded.
func TestScriptOnTheBareKernel(t *testing.T) {
	k, got := newKernel(t.Context(), exported(t)), ""
	for sentence := range strings.SplitSeq(definition.Script()+"'banana' IndexOf 'nab'\nu=.+\nScan 1 2 3", "\n") {
		output, err := k.eval(t.Context(), sentence)
		if err != nil {
			t.Fatalf("%s: %v", sentence, err)
		}
		got += output
	}
	if want := "2 1 0\n1 3 6\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLoadedKernelPassesTheSuite(t *testing.T) {
	choice := map[string]string{"run": "^(first|grammar)/"}
	if os.Getenv("J90_LONG") != "" {
		choice = map[string]string{"skip": "^(sizes|accuracy)/|^(" + strings.Join(excused, "|") + ")$"}
	}
	d := exported(t)
	expectAllPass(t, requiredCases(t, choice), d, d.Verbs)
}

// excused holds the cases that meet what spec/from-the-kernel-up.md#what-is-lost tells of: they take
// too long, or show the rounding of one of the seven methods.
var excused = strings.Fields(`
	definition/values/alphabet-stays
	operators/custom-verbs/index-of-many
	operators/custom-verbs/nubsieve-of-many
	operators/determinant/seven-by-seven
	operators/other-axes/product-keeps-the-order-of-axes
	operators/other-axes/three-axes-are-deferred
	paper/e-permutations/atomic-numbers-the-table
	paper/e-permutations/table-holds-every-permutation
	paper/e-permutations/table-is-in-lexical-order
	paper/f-transpositions/deferred-axes-come-in-the-order-given
	paper/f-transpositions/other-axes-keep-their-order
	system/limits/outer-product-too-large
	system/limits/trial-too-large
	verbs/alphabet/characters-are-distinct
	verbs/alphabet/is-in-ascending-order
	verbs/atom-permute/number-overflows-to-infinity
	verbs/atom-permute/table-is-in-lexical-order
	verbs/factorial/out-of-overflows-to-infinity
	verbs/gcd/decimal-and-far-larger-number
	verbs/gcd/large-gaussian
	verbs/gcd/least-whole-number
	verbs/gcd/three-decimals
	verbs/grade-down/many-characters
	verbs/grade-down/many-reals
	verbs/grade-up/many-booleans
	verbs/grade-up/many-characters
	verbs/grade-up/many-large-numbers
	verbs/grade-up/many-reals
	verbs/grade-up/many-reversed-numbers
	verbs/grade-up/many-rows
	verbs/grade-up/many-whole-numbers
	verbs/grade-up/many-without-tolerance
	verbs/grade-up/sort-many-items
	verbs/matrix-edges/hilbert-table-is-sensitive
	verbs/matrix-edges/large-singular
	verbs/matrix-edges/large-with-rows-of-unlike-scale
	verbs/range/fraction-out-of-many
	verbs/range/longest-out-of-negative
	verbs/range/magnitude-of-huge
	verbs/range/magnitude-of-tiny
	verbs/range/many-out-of-fraction
	verbs/range/out-of-far-left
	verbs/range/residue-near-overflow
	verbs/residue/magnitude-does-not-overflow
	verbs/roll/large-bound-reaches-low-bits
	verbs/transpose/positions-at-rank-four
	verbs/transpose/reverses-the-shape`)
