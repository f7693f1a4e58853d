package conformance_test

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/interp"
	"example.org/j90/interp/definition"
	"example.org/j90/spec"
)

var slipSamples = flag.Int("slips.samples", 50, "how many cases, and how many generated programs, must show no change for a slip to be harmless")

// TestSuiteCatchesSlips plants one slip at a time in the pages' definitions. A slip
// changes a result if it does so in a case or in a generated program; one error for
// another is no change. The cases that bind other implementations must catch 95% of
// such slips. With -v, it lists the rest.
func TestSuiteCatchesSlips(t *testing.T) {
	onlyIfLong(t)
	defer debug.SetGCPercent(debug.SetGCPercent(800)) // little stays alive, and much is made
	dictionary, err := definition.Read()
	if err != nil {
		t.Fatal(err)
	}
	cases, programs := caseProbes(t), programProbes(t)
	var caught, missed, harmless atomic.Int32
	t.Run("in", func(t *testing.T) {
		for _, d := range spec.Definitions() {
			t.Run(d.Meaning, func(t *testing.T) {
				t.Parallel()
				bench := slipBench{t, resting(dictionary, d), map[*probe]bool{}}
				ownCases := bench.applying(cases)
				probes := slices.Concat(spaced(ownCases), spaced(bench.applying(programs)))
				for _, s := range slipsIn(d) {
					switch witness, parses, isCaught := bench.try(s, probes, ownCases); {
					case !parses: // which would be too easy to catch
					case isCaught:
						caught.Add(1)
					case witness != nil:
						missed.Add(1)
						t.Logf("no case catches this slip:\n\t%s\n\t%s\nwhich changes the result of\n\t%s",
							s.right, cmp.Or(s.wrong, "(left out)"), strings.Join(witness.sentences, "\n\t"))
					default:
						harmless.Add(1)
					}
				}
			})
		}
	})
	changing := caught.Load() + missed.Load()
	t.Logf("the binding cases catch %d of the %d slips that change a result; %d more change none", caught.Load(), changing, harmless.Load())
	if caught.Load() < 1000 || 100*caught.Load() < 95*changing {
		t.Error("that is too few")
	}
}

// probe is a case of the suite, or a generated program.
type probe struct {
	sentences []string
	binding   *conformance.Case // if it is a case that binds other implementations
	meanings  map[string]bool   // that its sentences apply
	answers   []string          // with no definition run as text
	size      int               // the atoms that its verbs take and give
}

// mostSize is the size of the largest probe that is quick enough on the definitions.
const mostSize = 400

// slipLimits end a slip that runs away. Nearly all such meet the limit on memory first.
// The time is generous, so that a busy machine does not make a harmless slip change a result.
var slipLimits = interp.Limits{Memory: 1 << 20, Calls: 1000, Time: 2 * time.Second}

// newProbe returns nil for sentences that are too large, or that reach outside.
func newProbe(sentences []string) *probe {
	p := &probe{sentences: sentences, meanings: map[string]bool{}}
	p.answers, _ = answers(sentences, interp.Options{Watch: func(a interp.Application) {
		p.meanings[a.Meaning] = true
		for _, noun := range []interp.Value{a.X, a.Y, a.Result} {
			atoms := 1
			for _, n := range noun.Shape() {
				atoms *= n
			}
			p.size += max(atoms, 1)
		}
	}})
	if p.size > mostSize || strings.Contains(strings.Join(sentences, " "), "X.") {
		return nil
	}
	return p
}

// answers returns the shape and the display of each value, or "" for an error. It
// also reports whether any error was one of grammar.
func answers(sentences []string, o interp.Options) (texts []string, isIllFormed bool) {
	o.Limits = slipLimits
	in := interp.New(o)
	for _, sentence := range sentences {
		text := ""
		r, err := in.Eval(context.Background(), sentence)
		if err == nil {
			text, _ = in.Display(context.Background(), r.Value)
			text = fmt.Sprint(r.Shape(), text)
		}
		texts = append(texts, text)
		isIllFormed = isIllFormed || errors.Is(err, interp.SyntaxError) || errors.Is(err, interp.ValueError) || errors.Is(err, interp.SpellingError)
	}
	return texts, isIllFormed
}

// caseProbes returns the cases of the suite, the smallest first.
func caseProbes(t *testing.T) (probes []*probe) {
	for _, c := range suiteCases(t) {
		sentences := c.Before()
		for _, step := range c.Steps {
			sentences = append(sentences, step.Sentence)
		}
		if p := newProbe(sentences); p != nil {
			if probes = append(probes, p); !c.ReferenceOnly() {
				p.binding = c
			}
		}
	}
	slices.SortStableFunc(probes, func(a, b *probe) int { return cmp.Compare(a.size, b.size) })
	return probes
}

func programProbes(t *testing.T) (probes []*probe) {
	g, err := generate.New(rand.NewPCG(1990, 0), nil)
	if err != nil {
		t.Fatal(err)
	}
	for range 200 * *slipSamples {
		if p := newProbe(g.Program().Sentences()); p != nil {
			probes = append(probes, p)
		}
	}
	return probes
}

// spaced returns no more probes than the flag allows, evenly spaced.
func spaced(probes []*probe) (some []*probe) {
	n := min(len(probes), *slipSamples)
	for i := range n {
		some = append(some, probes[i*len(probes)/n])
	}
	return some
}

// slipBench tries the slips in one definition.
type slipBench struct {
	*testing.T
	sound  []spec.Definition
	usable map[*probe]bool // whether the sound text gives its answers, unrounded and well formed
}

// applying returns the probes that apply any of the sound meanings.
func (b slipBench) applying(probes []*probe) []*probe {
	return slices.DeleteFunc(slices.Clone(probes), func(p *probe) bool {
		return !slices.ContainsFunc(b.sound, func(d spec.Definition) bool { return p.meanings[d.Meaning] })
	})
}

// try returns the first of the probes whose result s changes, if any, and reports
// whether one of the cases then fails.
func (b slipBench) try(s slip, probes, cases []*probe) (witness *probe, parses, isCaught bool) {
	o := interp.Options{Redefine: append([]spec.Definition{s.Definition}, b.sound...), Limits: slipLimits}
	parses = true
	changes := func(p *probe) bool {
		if _, known := b.usable[p]; !known {
			sound, isIllFormed := answers(p.sentences, interp.Options{Redefine: b.sound})
			b.usable[p] = slices.Equal(sound, p.answers) && !isIllFormed
		}
		if !b.usable[p] || !parses {
			return false
		}
		got, isIllFormed := answers(p.sentences, o)
		parses = !isIllFormed
		return !slices.Equal(got, p.answers)
	}
	catches := func(p *probe) (fails bool) {
		if p.binding != nil && changes(p) {
			if err := targetWith(o).Run(b.Context(), []*conformance.Case{p.binding}, func(r conformance.Result) { fails = r.Status == conformance.Failed }); err != nil {
				b.Fatal(err)
			}
		}
		return fails
	}
	if i := slices.IndexFunc(probes, changes); i >= 0 {
		witness, isCaught = probes[i], catches(probes[i]) || slices.ContainsFunc(cases, catches)
	}
	return witness, parses, isCaught
}
