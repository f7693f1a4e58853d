package conformance_test

import (
	"context"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/interp"
	"example.org/j90/spec"
)

// The cases that the definitions alone cannot pass.
var (
	// These take too long or too much memory: a determinant by minors, for one, has !n terms.
	tooLarge = strings.Fields(`
		accuracy/edges/vast-power-underflows
		accuracy/edges/zero-and-one-to-a-vast-power
		accuracy/far/power-near-one
		accuracy/far/hilbert-of-order-six
		operators/determinant/seven-by-seven
		sizes/grades/up-of-300
		sizes/structure/system-of-twelve
		sizes/structure/inverse-of-order-ten
		system/limits/trial-too-large
		verbs/alphabet/is-in-ascending-order
		verbs/atom-permute/number-overflows-to-infinity
		verbs/matrix-edges/large-singular
		verbs/matrix-edges/large-with-rows-of-unlike-scale
		verbs/matrix-edges/hilbert-table-is-sensitive
		verbs/range/many-out-of-fraction
		verbs/range/fraction-out-of-many
		verbs/range/longest-out-of-negative
		verbs/roll/large-bound-reaches-low-bits`)

	// These meet the limits of floating point that spec/kernel.md#seven-methods lists.
	showRounding = strings.Fields(`
		accuracy/far/magnitude-of-extremes
		accuracy/far/binomial-of-large-fractions
		accuracy/far/line-far-from-the-origin
		verbs/gcd/decimal-and-far-larger-number
		verbs/gcd/three-decimals
		verbs/gcd/least-whole-number
		verbs/gcd/large-gaussian
		verbs/range/magnitude-of-huge
		verbs/range/magnitude-of-tiny
		verbs/range/out-of-far-left
		verbs/range/residue-near-overflow
		verbs/residue/magnitude-does-not-overflow`)
)

// targetWith is the reference as another implementation, with some options of its own.
func targetWith(o interp.Options) conformance.Target {
	return conformance.Target{Timeout: 5 * patience, New: func(ctx context.Context, folder string) (conformance.Eval, error) { return newEval(ctx, o, folder) }}
}

func newEval(ctx context.Context, o interp.Options, folder string) (conformance.Eval, error) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, func() { root.Close() })
	var screen strings.Builder
	o.Folder, o.Screen = root, &screen
	in := interp.New(o)
	return func(ctx context.Context, sentence string) (text string, err error) {
		screen.Reset()
		r, err := in.Eval(ctx, sentence)
		if err == nil && !r.Quiet {
			text, err = in.Display(ctx, r.Value)
		}
		if e, ok := errors.AsType[*interp.Error](err); ok {
			err = e.Class
		}
		return screen.String() + text, err
	}, nil
}

// TestDefinitionsPassTheSuite runs each required case on the definitions alone.
func TestDefinitionsPassTheSuite(t *testing.T) {
	onlyIfLong(t)
	cases, excused := suiteCases(t), slices.Concat(tooLarge, showRounding)
	for _, name := range excused {
		if !slices.ContainsFunc(cases, func(c *conformance.Case) bool { return c.Name == name }) {
			t.Errorf("%s is excused, and is no case", name)
		}
	}
	cases = slices.DeleteFunc(cases, func(c *conformance.Case) bool { return c.ReferenceOnly() || slices.Contains(excused, c.Name) })
	expectAllPass(t, targetWith(interp.Options{Definitions: true}), cases)
}

// TestEveryMeaningHasACase expects each meaning to give a value in some case of its own entry.
func TestEveryMeaningHasACase(t *testing.T) {
	root, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer root.Close()
	applied, meanings := map[[2]string]bool{}, 0
	for _, c := range suiteCases(t) {
		entry := ""
		in := interp.New(interp.Options{Folder: root, Watch: func(a interp.Application) {
			if a.Err == nil {
				applied[[2]string{entry, a.Meaning}] = true
			}
		}})
		for _, sentence := range c.Before() {
			in.Eval(t.Context(), sentence)
		}
		for _, step := range c.Steps {
			entry = c.Entry
			in.Eval(t.Context(), step.Sentence)
		}
	}
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			meanings++
			if !applied[[2]string{e.Name, m.Form}] {
				t.Errorf("no case for the entry %s applies %s", e.Name, m.Form)
			}
		}
	}
	if meanings < 130 {
		t.Errorf("the entries have only %d meanings", meanings)
	}
}
