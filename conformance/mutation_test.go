package conformance_test

import (
	"runtime/debug"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/interp"
	"example.org/j90/interp/definition"
	"example.org/j90/spec"
)

// TestSuiteKillsMutations makes one mutation at a time in the pages' definitions. Each that changes
// a result must be killed, by making a required case fail, or else be listed in survivorsPath.
// One error for another is no change, and nor is a limit error that fails no required case.
func TestSuiteKillsMutations(t *testing.T) {
	onlyIfLong(t)
	defer debug.SetGCPercent(debug.SetGCPercent(800)) // little stays alive, and much is made
	dictionary, err := definition.Read()
	if err != nil {
		t.Fatal(err)
	}
	allowed := readSurvivors(t)
	cases, programs := caseInputs(t), programInputs(t)
	var definitions, killed, survived, equivalent atomic.Int32
	t.Run("in", func(t *testing.T) {
		for _, d := range spec.Definitions() {
			t.Run(d.Meaning, func(t *testing.T) {
				t.Parallel()
				definitions.Add(1)
				bench := newMutationBench(t, resting(dictionary, d), cases, programs)
				for _, m := range mutationsOf(d) {
					switch fate, witness := bench.try(m); fate {
					case isKilled:
						killed.Add(1)
					case isEquivalent:
						equivalent.Add(1)
					case survives:
						survived.Add(1)
						allowed.check(t, m, witness)
					}
				}
			})
		}
	})
	t.Logf("the required cases kill %d of the %d mutations that change a result; %d more change none", killed.Load(), killed.Load()+survived.Load(), equivalent.Load())
	if int(definitions.Load()) < len(spec.Definitions()) { // -run chose only some
		return
	}
	allowed.logUnseen(t)
	if killed.Load() < 1000 {
		t.Error("that is too few")
	}
}

// fate is what becomes of a mutation.
type fate int

const (
	isIllFormed  fate = iota // it does not parse, and so is too easy to kill to be counted
	isEquivalent             // it changes no result that was tried
	isKilled                 // a required case fails
	survives                 // it changes a result, and no required case fails
)

// mutationBench tries the mutations of one definition.
type mutationBench struct {
	*testing.T
	sound   []spec.Definition
	cases   []*input        // that apply any of those
	samples []*input        // on which a mutation is first tried
	usable  map[*input]bool // whether the sound text gives its answers, unrounded and well formed
}

func newMutationBench(t *testing.T, sound []spec.Definition, cases, programs []*input) mutationBench {
	b := mutationBench{T: t, sound: sound, usable: map[*input]bool{}}
	b.cases = b.applying(cases)
	// Every lenient case is tried, since a survivor shows in those. Which are found then does not shift as cases are added.
	lenient := slices.DeleteFunc(slices.Clone(b.cases), func(in *input) bool { return !in.isLenient })
	b.samples = slices.Concat(spaced(b.cases), spaced(b.applying(programs)), lenient)
	return b
}

// applying returns the inputs that apply any of the sound meanings.
func (b mutationBench) applying(inputs []*input) []*input {
	return slices.DeleteFunc(slices.Clone(inputs), func(in *input) bool {
		return !slices.ContainsFunc(b.sound, func(d spec.Definition) bool { return in.meanings[d.Meaning] })
	})
}

// try returns the fate of m. For a survivor, it also gives sentences whose result m changes.
func (b mutationBench) try(m mutation) (_ fate, witness string) {
	o := interp.Options{Redefine: append([]spec.Definition{m.Definition}, b.sound...), Limits: mutationLimits}
	var changed *input
	for _, in := range b.samples {
		f := b.tryOn(o, in)
		if f == survives {
			changed = in
			break
		}
		if f != isEquivalent {
			return f, ""
		}
	}
	if changed == nil {
		return isEquivalent, ""
	}
	for _, in := range b.cases {
		if in.required == nil {
			continue
		}
		if f := b.tryOn(o, in); f == isKilled || f == isIllFormed {
			return f, ""
		}
	}
	return survives, strings.Join(changed.sentences, "\n\t")
}

// tryOn returns the fate of the mutation in o, if there were no other input.
func (b mutationBench) tryOn(o interp.Options, in *input) fate {
	if !b.isUsable(in) {
		return isEquivalent
	}
	got := runSentences(in.sentences, o)
	switch {
	case got.hasBadGrammar:
		return isIllFormed
	case slices.Equal(got.answers, in.answers):
		return isEquivalent
	case in.required != nil && b.fails(o, in.required):
		return isKilled
	case got.metLimit: // a busy machine can cause that, so it shows no change
		return isEquivalent
	}
	return survives
}

func (b mutationBench) fails(o interp.Options, c *conformance.Case) (hasFailed bool) {
	err := targetWith(o).Run(b.Context(), []*conformance.Case{c}, func(r conformance.Result) {
		hasFailed = r.Status == conformance.Failed
	})
	if err != nil {
		b.Fatal(err)
	}
	return hasFailed
}

func (b mutationBench) isUsable(in *input) bool {
	if _, isKnown := b.usable[in]; !isKnown {
		sound := runSentences(in.sentences, interp.Options{Redefine: b.sound})
		b.usable[in] = slices.Equal(sound.answers, in.answers) && !sound.hasBadGrammar
	}
	return b.usable[in]
}
