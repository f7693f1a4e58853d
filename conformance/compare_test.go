package conformance_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/conformance"
	"example.org/j90/interp"
)

func compare(t *testing.T, target conformance.Target, trial conformance.Trial) *conformance.Comparison {
	t.Helper()
	c, err := target.Compare(t.Context(), trial)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestCompareFindsNothingWrongWithTheReference(t *testing.T) {
	c := compare(t, standInTarget("plain"), conformance.Trial{Seed: 1, N: 2000})
	if c.Compared != 2000 || c.Values < 1600 || c.Values == 2000 || c.Disagreed > 0 || len(c.LeftOut) == 0 {
		t.Errorf("got %+v", c)
	}
	strict := standInTarget("exact")
	strict.Strict = true
	if c := compare(t, strict, conformance.Trial{Seed: 2, N: 2000}); c.Disagreed > 0 || len(c.LeftOut) > 0 {
		t.Errorf("strictly, got %+v", c)
	}
}

func TestCompareFindsAndShrinksPlantedFaults(t *testing.T) {
	for name, fault := range map[string][2]string{
		"a wrong width":      {"#:", `((0&,"1@#:)::#:)`},
		"a reversed order":   {"@:", `(@: ::(-.@@:))`},
		"a wrong fill":       {"{.", `({. ::((''::'''x.{.y.''".''1+x.{.y.-1''')"(1 _)))`},
		"a list for an atom": {"-:", `(,@-:)`},
		"a type in a box":    {";", `(; ::(; ":))`},
		"a slight error":     {"^", `(^ ::(1.0000001&*@^))`},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			target, trial := standInTarget("plain", fault[:]...), conformance.Trial{Seed: 1, N: 1000}
			if fault[0] == "-:" || fault[0] == ";" { // which would spoil many sentences on other words
				trial.N, trial.Words = 20, fault[:1]
			}
			c := compare(t, target, trial)
			if len(c.Groups) == 0 {
				t.Fatal("nothing disagrees")
			}
			if words := interp.Words(c.Groups[0].Sentence); len(words) > 5 || !slices.Contains(words, fault[0]) {
				t.Errorf("the commonest disagreement is %s", c.Groups[0].Sentence)
			}
			expectAllPass(t, conformance.Target{}, c.Script.Cases)
			expectVerdicts(t, target, c.Script.Cases, slices.Repeat([]string{"failed"}, len(c.Groups))...)
		})
	}
}

func TestCompareShrinksACrash(t *testing.T) {
	c := compare(t, standInTarget("buffered", "!", "crash"), conformance.Trial{N: 20, Words: []string{"!"}})
	if g := c.Groups[0]; g.Sentence != "! 0" || !strings.Contains(g.Problem, "exit status 3") {
		t.Errorf("got %+v", g)
	}
}

func TestSeedDecidesTheSentences(t *testing.T) {
	onlyIfLong(t)
	outcome := func(seed uint64, parallel int) *conformance.Comparison {
		target := standInTarget("plain", "@:", `(@: ::(-.@@:))`)
		target.Parallel = parallel
		c := compare(t, target, conformance.Trial{Seed: seed, N: 3000}) // the fault shows in about 3 of 1000
		if len(c.Groups) == 0 {
			t.Fatal("nothing disagrees")
		}
		c.Script = nil // it is made from the groups
		return c
	}
	if diff := cmp.Diff(outcome(5, 1), outcome(5, 2)); diff != "" {
		t.Error(diff)
	}
	if cmp.Equal(outcome(5, 2), outcome(6, 2)) {
		t.Error("two seeds give the same outcome")
	}
}

func TestCompareKeepsOffKnownDifferences(t *testing.T) {
	target := standInTarget("plain", "!", "(- ::!)")
	target.Profile, _ = conformance.ReadProfile("p", strings.NewReader("differs factorial\nbecause It negates.\nmeaning ! y\n"))
	if c := compare(t, target, conformance.Trial{N: 200, Words: []string{"!"}}); c.Disagreed > 0 || c.LeftOut["differs in factorial: It negates."] == 0 {
		t.Errorf("got %+v", c)
	}
}

// altered returns the reference in this process, as an implementation that runs
// what edit makes of each sentence.
func altered(edit func(sentence string) string) conformance.Target {
	return conformance.Target{Timeout: patience, New: func(context.Context, string) (conformance.Eval, error) {
		in := interp.New(interp.Options{Limits: interp.Limits{Calls: 200}})
		return func(ctx context.Context, sentence string) (string, error) {
			r, err := in.Eval(ctx, edit(sentence))
			if err != nil || r.Quiet {
				return "", err
			}
			return in.Display(ctx, r.Value)
		}, nil
	}}
}

// A width that is taken from a logarithm is too great just below a large power of 2.
func TestSweepSendsLargeWholeNumbers(t *testing.T) {
	target := altered(strings.NewReplacer("#: 1125899906842623", "0,#: 1125899906842623").Replace)
	if c := compare(t, target, conformance.Trial{Sweep: true, Words: []string{"#:"}}); c.Disagreed == 0 {
		t.Errorf("nothing disagrees, and these are left out: %v", c.LeftOut)
	}
}

func TestCompareFindsFaultsOfPrograms(t *testing.T) {
	onlyIfLong(t)
	for word, fault := range map[string][2]string{
		"=:": {"=:", "=."}, // a global assignment is local
		"$:": {"$:", "{:"}, // a recursion stops at once
	} {
		t.Run(word, func(t *testing.T) {
			target := altered(strings.NewReplacer(fault[:]...).Replace)
			c := compare(t, target, conformance.Trial{N: 20, Words: []string{word}})
			if len(c.Groups) == 0 {
				t.Fatal("nothing disagrees")
			}
			g := c.Groups[0]
			if text := strings.Join(append(g.Before, g.Sentence), "\n"); len(text) > 100 || !strings.Contains(text, word) {
				t.Errorf("the commonest disagreement is\n%s", text)
			}
			expectAllPass(t, conformance.Target{}, c.Script.Cases)
			expectVerdicts(t, target, c.Script.Cases, slices.Repeat([]string{"failed"}, len(c.Groups))...)
		})
	}
}

func TestCompareMakesAGroupForEachMissingWord(t *testing.T) {
	c := compare(t, standInTarget("plain", "#:", "missing", "E.", "missing", "!", "missing"), conformance.Trial{N: 500})
	var causes []string
	for _, g := range c.Groups {
		causes = append(causes, g.Cause)
	}
	slices.Sort(causes)
	if !slices.Equal(causes, []string{"!", "#:", "E."}) {
		t.Errorf("got %q", causes)
	}
}

func TestCompareAcceptsOnlyWhatARuleAllows(t *testing.T) {
	for _, c := range []struct {
		allows, monad string
		agrees        bool
	}{
		{"error", "''", true}, {"error", "-", false},
		{"atoms", "-", true}, {"atoms", "',!y.'", false}, {"atoms", "''", false},
		{"shape", "',!y.'", true}, {"shape", "-", false},
	} {
		target := standInTarget("plain", "!", "("+c.monad+"::!)")
		target.Profile, _ = conformance.ReadProfile("p", strings.NewReader("differs factorial\nbecause It does.\nmeaning ! y\nallows any "+c.allows))
		if got := compare(t, target, conformance.Trial{N: 30, Words: []string{"!"}}); got.Open == 0 || (got.Disagreed == 0) != c.agrees {
			t.Errorf("any %s, with %s for the monad: got %+v", c.allows, c.monad, got)
		}
	}
}

func TestCompareTakesAnyError(t *testing.T) {
	target := standInTarget("terse")
	if c := compare(t, target, conformance.Trial{N: 100}); c.Disagreed == 0 {
		t.Error("a bare error passes unasked")
	}
	target.AnyError = true
	if c := compare(t, target, conformance.Trial{N: 500}); c.Disagreed > 0 || c.Values == c.Compared {
		t.Errorf("got %+v", c)
	}
}

func TestCompareSaysWhyItGivesUp(t *testing.T) {
	c := compare(t, altered(func(sentence string) string {
		if strings.Contains(sentence, "!") {
			panic("no factorial")
		}
		return sentence
	}), conformance.Trial{N: 1000, Words: []string{"!"}})
	if c.Compared >= 1000 || !strings.Contains(c.GaveUp, "got no answer") {
		t.Errorf("got %+v", c)
	}
}

func TestCompareKeepsLittleOfALongAnswer(t *testing.T) {
	c := compare(t, altered(func(sentence string) string {
		if strings.Contains(sentence, "!") {
			return "1000000$'x'"
		}
		return sentence
	}), conformance.Trial{N: 20, Words: []string{"!"}})
	if kept := len(fmt.Sprint(c.Groups)); c.Disagreed == 0 || kept < 1000 || kept > 200_000 {
		t.Errorf("%d disagree, and the report keeps %d bytes of them", c.Disagreed, kept)
	}
}
