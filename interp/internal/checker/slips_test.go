package checker

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"runtime/debug"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/shortcut"
)

var slipSamples = flag.Int("slips.samples", 50, "how many cases, and how many generated arguments, must show no change for a slip to be harmless")

// TestSuiteCatchesSlips plants one slip at a time in the pages' definitions. A slip
// changes a result if it does so in a case or on generated arguments; one error for
// another is no change. The cases that bind other implementations must catch 95% of
// such slips. With -v, it lists the rest.
func TestSuiteCatchesSlips(t *testing.T) {
	onlyIfLong(t)
	defer debug.SetGCPercent(debug.SetGCPercent(800)) // little stays alive, and much is made
	blocks := formula.Blocks()
	uses, err := formula.Uses(blocks)
	if err != nil {
		t.Fatal(err)
	}
	auxiliaries := slices.DeleteFunc(slices.Clone(blocks), func(b formula.Block) bool { return !formula.IsAuxiliary(b.Meaning) })
	reference := newSlipMachine(nil)
	cases, samples := reference.caseProbes(t), reference.sampleProbes(t, blocks)
	caught, missed, harmless := 0, 0, 0
	for _, b := range blocks {
		users := resting(blocks, uses, b)
		sound := slices.Concat(users, auxiliaries)
		bench := slipBench{sound, newSlipMachine(sound), map[*probe]bool{}}
		ownCases := applying(cases, users)
		probes := slices.Concat(spaced(ownCases), spaced(applying(samples, users)))
		for _, s := range slipsIn(b) {
			if reference.Try(func() { s.Parse(reference.Machine) }) != nil {
				continue // one that does not parse would be too easy to catch
			}
			switch witness, isCaught := bench.try(s, probes, ownCases); {
			case isCaught:
				caught++
			case witness != nil:
				missed++
				t.Logf("no case catches this slip in %s:\n\t%s\n\t%s\nwhich changes the result of\n\t%s",
					b.Meaning, s.right, cmp.Or(s.wrong, "(left out)"), strings.Join(witness.sentences, "\n\t"))
			default:
				harmless++
			}
		}
	}
	t.Logf("the binding cases catch %d of the %d slips that change a result; %d more change none", caught, caught+missed, harmless)
	if caught < 1000 || 100*caught < 95*(caught+missed) {
		t.Error("that is too few")
	}
}

// probe is a case of the suite, or a meaning with generated arguments.
type probe struct {
	sentences []string
	binding   *suiteCase      // if it is a case that binds other implementations
	meanings  map[string]bool // that its sentences apply
	answers   []answer        // with no definition run as text
	size      int             // the atoms that its verbs take and give
}

// A probe above mostSize would be too slow on the definitions. Any probe is cut
// off when it has applied mostWork verbs.
const mostSize, mostWork = 400, 10_000

// newProbe returns nil for sentences that are too large, or that reach outside.
func (m *slipMachine) newProbe(sentences []string) *probe {
	p := &probe{sentences: sentences, meanings: map[string]bool{}}
	m.Watch = func(a machine.Application) {
		p.meanings[formula.Meaning(a.Verb.Form, a.X != nil)] = true
		for _, noun := range []array.Array{a.X, a.Y, a.Result} {
			if noun != nil {
				p.size += max(noun.Len(), 1)
			}
		}
	}
	if p.answers = m.answers(sentences); p.size > mostSize || strings.Contains(strings.Join(sentences, " "), "X.") {
		return nil
	}
	return p
}

// caseProbes returns the cases of the suite, the smallest first.
func (m *slipMachine) caseProbes(t *testing.T) (probes []*probe) {
	for _, c := range suiteCases(t) {
		sentences := c.Before
		for _, step := range c.Steps {
			sentences = append(sentences, step.Sentence)
		}
		if p := m.newProbe(sentences); p != nil {
			if probes = append(probes, p); !c.ReferenceOnly {
				p.binding = c
			}
		}
	}
	slices.SortStableFunc(probes, func(a, b *probe) int { return cmp.Compare(a.size, b.size) })
	return probes
}

func (m *slipMachine) sampleProbes(t *testing.T, blocks []formula.Block) (probes []*probe) {
	for _, b := range blocks {
		if formula.IsAuxiliary(b.Meaning) {
			continue
		}
		checkSamples(t, *slipSamples, func(s sampler) {
			var sentences []string
			a := s.arguments(b)
			for _, name := range slices.Sorted(maps.Keys(a)) {
				sentences = append(sentences, name+"=."+a[name])
			}
			if p := m.newProbe(append(sentences, b.Meaning)); p != nil {
				p.meanings = map[string]bool{b.Meaning: true}
				probes = append(probes, p)
			}
		})
	}
	return probes
}

// applying returns the probes that apply any of the meanings.
func applying(probes []*probe, meanings []formula.Block) []*probe {
	return slices.DeleteFunc(slices.Clone(probes), func(p *probe) bool {
		return !slices.ContainsFunc(meanings, func(b formula.Block) bool { return p.meanings[b.Meaning] })
	})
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
	sound     []formula.Block
	unchanged *slipMachine
	usable    map[*probe]bool // whether the sound text gives its answers, unrounded and in time
}

// try returns the first of the probes whose result s changes, if any, and reports
// whether one of the cases then fails.
func (b slipBench) try(s slip, probes, cases []*probe) (witness *probe, isCaught bool) {
	blocks := append([]formula.Block{s.Block}, b.sound...) // of two for one meaning, the first counts
	m := newSlipMachine(blocks)
	changes := func(p *probe) bool {
		if _, known := b.usable[p]; !known {
			b.usable[p] = slices.Equal(b.unchanged.answers(p.sentences), p.answers)
		}
		return b.usable[p] && !slices.Equal(m.answers(p.sentences), p.answers)
	}
	i := slices.IndexFunc(probes, changes)
	if i < 0 {
		return nil, false
	}
	catches := func(p *probe) bool { return p.binding != nil && changes(p) && p.binding.failsOn(m) }
	return probes[i], catches(probes[i]) || slices.ContainsFunc(cases, catches)
}

// slipMachine runs some definitions as text, and takes shortcuts for the rest. It
// counts the verbs that it applies, so that no verdict rests on the clock.
type slipMachine struct {
	*machine.Machine
	work int
}

func newSlipMachine(blocks []formula.Block) *slipMachine {
	m := &slipMachine{Machine: machine.New(&array.Space{MaxMemory: 64 << 20, MaxRank: 64, MaxNesting: 1000, Stop: new(atomic.Bool)})}
	m.MaxCalls = 1000
	j := dictionary.New(m.Machine)
	shortcut.Install(m.Machine, j)
	quicken := m.Quicken
	formula.Install(m.Machine, blocks)
	define, count := m.Quicken, func() {
		if m.work++; m.work > mostWork {
			panic(fault.Interrupt{})
		}
	}
	m.Quicken = func(u *machine.Verb) {
		quicken(u)
		if slices.ContainsFunc(blocks, func(b formula.Block) bool { return formula.Form(b.Meaning) == u.Form }) {
			define(u)
			u.Shortcuts = machine.Shortcuts{
				FramedMonad: func(array.Array) array.Array { return nil },
				FramedDyad:  func(_, _ array.Array) array.Array { return nil },
			}
		}
		if monad := u.CellMonad; monad != nil {
			u.CellMonad = func(y array.Array) array.Array { count(); return monad(y) }
		}
		if dyad := u.CellDyad; dyad != nil {
			u.CellDyad = func(x, y array.Array) array.Array { count(); return dyad(x, y) }
		}
	}
	j.Teach()
	return m
}

// print returns what a sentence prints, and its value unless it fails.
func (m *slipMachine) print(sentence string) (text string, value machine.Value) {
	defer func() {
		if recover() != nil { // as when a slip makes a condition empty
			text, value = fmt.Sprintln(fault.Domain), nil
		}
	}()
	switch failure := m.Try(func() {
		var assigned bool
		if value, assigned = m.Execute(sentence); value != nil && !assigned {
			text = string(m.Display(value))
		}
	}); {
	case failure == nil:
		return text, value
	case failure.Fault == nil:
		return "no end\n", nil
	default:
		return fmt.Sprintln(failure.Fault.Class), nil
	}
}

// answer is the display and the shape of a value. Every error has the zero answer.
type answer struct{ text, shape string }

func (m *slipMachine) restart() {
	m.work, m.Link = 0, dictionary.FirstLink
	for _, name := range append(m.Names(), "x.", "y.", "$.") {
		m.Erase(name)
	}
}

// answers runs sentences from a fresh start.
func (m *slipMachine) answers(sentences []string) (answers []answer) {
	m.restart()
	for _, sentence := range sentences {
		var a answer
		if text, value := m.print(sentence); value != nil {
			a.text = text
			if noun, ok := value.(array.Array); ok {
				a.shape = array.Describe(noun.Shape())
			}
		}
		answers = append(answers, a)
	}
	return answers
}
