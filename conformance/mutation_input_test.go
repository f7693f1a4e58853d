package conformance_test

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/interp"
)

var mutationSamples = flag.Int("mutation.samples", 50, "how many cases, and how many generated programs, must show no change for a mutation to count as equivalent")

// input is a case of the suite, or a generated program.
type input struct {
	sentences []string
	required  *conformance.Case // if it is a case that every implementation must pass
	isLenient bool              // whether it is a case that allows more than one answer
	meanings  map[string]bool   // that its sentences apply
	answers   []string          // with no definition run as text
	size      int               // the atoms that its verbs take and give
}

// mostSize is the size of the largest input that is quick enough on the definitions.
const mostSize = 400

// mutationLimits end a mutation that runs away. Nearly all such meet the limit on memory first.
var mutationLimits = interp.Limits{Memory: 1 << 20, Calls: 1000, Time: 2 * time.Second}

// newInput returns nil for sentences that are too large, or that reach outside.
func newInput(sentences []string) *input {
	p := &input{sentences: sentences, meanings: map[string]bool{}}
	p.answers = runSentences(sentences, interp.Options{Watch: func(a interp.Application) {
		p.meanings[a.Meaning] = true
		for _, noun := range []interp.Value{a.X, a.Y, a.Result} {
			atoms := 1
			for _, n := range noun.Shape() {
				atoms *= n
			}
			p.size += max(atoms, 1)
		}
	}}).answers
	if p.size > mostSize || strings.Contains(strings.Join(sentences, " "), "X.") {
		return nil
	}
	return p
}

// outcome is what came of running some sentences.
type outcome struct {
	answers       []string // the shape and the display of each value, or "" for an error
	hasBadGrammar bool     // whether any error was one of grammar
	metLimit      bool     // whether any was a limit error
}

func runSentences(sentences []string, o interp.Options) (z outcome) {
	o.Limits = mutationLimits
	in := interp.New(o)
	for _, sentence := range sentences {
		text := ""
		r, err := in.Eval(context.Background(), sentence)
		if err == nil {
			text, _ = in.Display(context.Background(), r.Value)
			text = fmt.Sprint(r.Shape(), text)
		}
		z.answers = append(z.answers, text)
		switch {
		case errors.Is(err, interp.SyntaxError), errors.Is(err, interp.ValueError), errors.Is(err, interp.SpellingError):
			z.hasBadGrammar = true
		case errors.Is(err, interp.LimitError):
			z.metLimit = true
		}
	}
	return z
}

// caseInputs returns the cases of the suite, the smallest first.
func caseInputs(t *testing.T) (inputs []*input) {
	for _, c := range suiteCases(t) {
		sentences := c.Before()
		for _, step := range c.Steps {
			sentences = append(sentences, step.Sentence)
		}
		p := newInput(sentences)
		if p == nil {
			continue
		}
		if !c.ReferenceOnly() {
			p.required = c
		}
		p.isLenient = c.ReferenceOnly() || slices.ContainsFunc(c.Steps, func(s conformance.Step) bool { return s.Allowed != nil })
		inputs = append(inputs, p)
	}
	slices.SortStableFunc(inputs, func(a, b *input) int { return cmp.Compare(a.size, b.size) })
	return inputs
}

func programInputs(t *testing.T) (inputs []*input) {
	g, err := generate.New(rand.NewPCG(1990, 0), nil)
	if err != nil {
		t.Fatal(err)
	}
	for range 200 * *mutationSamples {
		if p := newInput(g.Program().Sentences()); p != nil {
			inputs = append(inputs, p)
		}
	}
	return inputs
}

// spaced returns no more inputs than the flag allows, evenly spaced.
func spaced(inputs []*input) (some []*input) {
	n := min(len(inputs), *mutationSamples)
	for i := range n {
		some = append(some, inputs[i*len(inputs)/n])
	}
	return some
}
