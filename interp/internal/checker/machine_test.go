// Package checker tests that three things agree: the J definitions in spec/, the Go functions of
// package dictionary, and the fast paths of package shortcut. It generates nouns and verbs at random,
// and its tests run all three on them.
//
// With J90_LONG=1, the tests check that:
//   - each Go function calls the same primitives as its definition, in the same way, and keeps its
//     argument checks apart from its formula;
//   - the J in the comment beside each Go step is what that step does;
//   - each definition agrees with its Go function on 1,000 generated arguments, of which more than half
//     must give a value. Shapes, ranks and exact numbers must be equal, and other numbers within 1e-9.
//     Errors must be of the same class, unless two things are wrong with the arguments;
//   - no definition evaluates a string, and none depends on itself, even indirectly through operands,
//     inverses or auxiliary definitions, except by the explicit recursion $:;
//   - the formulas quoted from the sources hold, and so do the algebraic laws;
//   - each stated inverse and identity element really is one;
//   - the printed form of a verb reads back as the same verb.
//
// The seed is fixed. Add -rapid.seed=N for other arguments, and -rapid.checks=N for more.
package checker

import (
	"flag"
	"fmt"
	"math/cmplx"
	"os"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
)

// plainMachine runs sentences for the tests of definitions and laws. It takes
// no shortcuts, so each primitive is the Go function that its entry names.
type plainMachine struct {
	*machine.Machine
	j *dictionary.J
}

func newPlainMachine() plainMachine {
	m, j := formula.NewMachine()
	return plainMachine{m, j}
}

// valueOrFault is the outcome of a sentence.
type valueOrFault struct {
	value parse.Value
	fault *fault.Error
}

// run runs a sentence, always from the same random link.
func (m plainMachine) run(sentence string) (z valueOrFault) {
	m.RandomLink = dictionary.FirstLink
	if failure := m.Try(func() { z.value, _ = m.Parse(m.Sentence(sentence)) }); failure != nil {
		z.fault = failure.Fault
	}
	return z
}

// must runs a sentence that has no reason to fail.
func (m plainMachine) must(t rapid.TB, sentence string) parse.Value {
	t.Helper()
	z := m.run(sentence)
	if z.fault != nil {
		t.Fatalf("%s gives %s", sentence, m.show(z))
	}
	return z.value
}

func (m plainMachine) show(z valueOrFault) string {
	if z.fault != nil {
		return fmt.Sprintf("%s (%s)", z.fault.Class, z.fault.Cause)
	}
	return display.Source(m.Space, z.value)
}

// agrees reports whether two outcomes are errors of one class, or the same noun
// but for rounding.
func (a valueOrFault) agrees(b valueOrFault) bool {
	if a.fault != nil || b.fault != nil {
		return a.fault != nil && b.fault != nil && a.fault.Class == b.fault.Class
	}
	return nounsAgree(a.value.(array.Array), b.value.(array.Array))
}

func nounsAgree(a, b array.Array) bool {
	switch {
	case !slices.Equal(a.Shape(), b.Shape()) || a.Kind().String() != b.Kind().String():
		return false
	case a.Kind() == array.Chars:
		return slices.Equal(array.Atoms[rune](a), array.Atoms[rune](b))
	case a.Kind() == array.Boxes:
		return slices.EqualFunc(array.Atoms[array.Box](a), array.Atoms[array.Box](b), func(a, b array.Box) bool {
			return nounsAgree(a.Open(), b.Open())
		})
	}
	for i := range a.Len() {
		if !numbersAgree(array.NumberAt(a, i), array.NumberAt(b, i)) {
			return false
		}
	}
	return true
}

// numbersAgree forgives rounding, unless both numbers are exact or one is infinite.
func numbersAgree(a, b number.Number) bool {
	_, exactA := a.Exact()
	_, exactB := b.Exact()
	if exactA && exactB || a.IsInfinite() || b.IsInfinite() {
		return a == b
	}
	return cmplx.Abs(a.Complex()-b.Complex()) <= 1e-9*max(1, cmplx.Abs(a.Complex()))
}

// isLong tells whether the long runs are asked for. See CONTRIBUTING.md.
func isLong() bool { return os.Getenv("J90_LONG") != "" && !testing.Short() }

func onlyIfLong(t *testing.T) {
	if !isLong() {
		t.Skip("set J90_LONG=1 to run this")
	}
}

// samples returns how many of n samples to try: all in a long run, and otherwise a tenth.
func samples(n int) int {
	if isLong() {
		return n
	}
	return (n + 9) / 10
}

// example returns what draw gives from a seed. Unlike checkSamples, it may run in parallel.
func example[T any](seed int, draw func(sampler) T) T {
	return rapid.Custom(func(t *rapid.T) T { return draw(sampler{T: t}) }).Example(seed)
}

// checkSamples tests a property on so many samples, from a fixed seed, and writes
// no file. The flags -rapid.seed and -rapid.checks ask for others.
func checkSamples(t rapid.TB, checks int, property func(sampler)) {
	t.Helper()
	for name, value := range map[string]string{"seed": "1990", "checks": strconv.Itoa(checks), "nofailfile": "true"} {
		defer presetRapidFlag(name, value)()
	}
	rapid.Check(t, func(t *rapid.T) { property(sampler{T: t}) })
}

// presetRapidFlag sets a flag that still has its default, and returns what undoes that.
func presetRapidFlag(name, value string) (undo func()) {
	f := flag.Lookup("rapid." + name)
	old := f.Value.String()
	if old == f.DefValue {
		f.Value.Set(value)
	}
	return func() { f.Value.Set(old) }
}

// quietTest is a test whose failure is expected, and so is only noted.
type quietTest struct {
	*testing.T
	failed bool
}

func (q *quietTest) Logf(string, ...any)   {}
func (q *quietTest) Errorf(string, ...any) { q.failed = true }
