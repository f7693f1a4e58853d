package dialect

import (
	"context"
	"fmt"
	"math"
	"path"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
)

// conditionOptions bound a sentence of a profile, which reaches nothing outside.
var conditionOptions = interp.Options{Limits: interp.Limits{Memory: 64 << 20, Calls: 1000, Time: 1e9}}

// interpreter returns one that holds the names that d defines for its conditions.
func (d *Dialect) interpreter() (*interp.Interpreter, error) {
	in := interp.New(conditionOptions)
	for _, sentence := range d.lets {
		if _, err := in.Eval(context.Background(), sentence); err != nil {
			return in, err
		}
	}
	return in, nil
}

// Sieve finds the rules under which things fall. It serves one goroutine.
type Sieve struct {
	*Dialect
	in        *interp.Interpreter
	calls     map[*test]string       // the sentence that runs each condition
	byMeaning map[string][]criterion // those that can hold for each meaning met so far
	ofAtoms   map[onAtoms][]*Rule    // what has been found for each
	unsent    []string               // the words and meanings to pass over
}

type criterion struct {
	*Rule
	*test
}

// NewSieve returns a sieve for the rules of d.
func NewSieve(d *Dialect) *Sieve {
	in, _ := d.interpreter() // Read has checked it
	return &Sieve{Dialect: d, in: in, calls: map[*test]string{}, byMeaning: map[string][]criterion{}, ofAtoms: map[onAtoms][]*Rule{}}
}

// OfText returns the rule, if any, for a sentence of a case, and the lines that it should print.
func (s *Sieve) OfText(name string, features []string, sentence, output string) (found *Rule) {
	for _, r := range s.AllOfText(name, features, sentence, output) {
		found = Stronger(found, r)
	}
	return found
}

// AllOfText is OfText, but returns every rule that holds.
func (s *Sieve) AllOfText(name string, features []string, sentence, output string) (found []*Rule) {
	words := slices.DeleteFunc(deepWords(sentence), func(w string) bool { return slices.Contains(s.unsent, w) })
	text := sentence + "\n" + output
	for _, r := range s.Rules {
		switch {
		case name != "" && slices.ContainsFunc(r.cases, func(pattern string) bool { ok, _ := path.Match(pattern, name); return ok }),
			slices.ContainsFunc(r.features, func(f string) bool { return slices.Contains(features, f) }),
			slices.ContainsFunc(words, func(w string) bool { return slices.Contains(r.words, w) || spells(r.data, w) }),
			slices.ContainsFunc(r.texts, func(pattern *regexp.Regexp) bool { return pattern.MatchString(text) }),
			slices.Contains(r.classes, output):
			found = append(found, r)
		}
	}
	return found
}

// OfApplication returns the rule, if any, for something that the reference did.
func (s *Sieve) OfApplication(a interp.Application) (found *Rule) {
	for _, r := range s.AllOfApplication(a) {
		found = Stronger(found, r)
	}
	return found
}

// AllOfApplication is OfApplication, but returns every rule that holds.
func (s *Sieve) AllOfApplication(a interp.Application) []*Rule {
	if s.Today {
		a.Meaning = today.FormOf(a)
	}
	if slices.Contains(s.unsent, a.Meaning) {
		return nil
	}
	key, ok := asOnAtoms(a)
	if !ok {
		return s.sift(a)
	}
	found, known := s.ofAtoms[key]
	if !known {
		found = s.sift(a)
		s.ofAtoms[key] = found
	}
	return found
}

// onAtoms is the use of a primitive on single numbers, which recurs in loops.
type onAtoms struct {
	meaning string
	trial   bool
	xyz     [3]complex128
}

func asOnAtoms(a interp.Application) (key onAtoms, ok bool) {
	if a.Operands != nil || a.Err != nil {
		return key, false
	}
	for i, v := range [...]interp.Value{a.X, a.Y, a.Result} {
		if v.Kind() == "" {
			continue
		} else if v.Kind() != interp.Numbers || len(v.Shape()) > 0 {
			return key, false
		}
		atoms, _ := interp.Atoms[complex128](v)
		key.xyz[i] = atoms[0]
		if math.Abs(real(atoms[0])) >= 1<<53 { // it may stand for several
			return key, false
		}
	}
	key.meaning, key.trial = a.Meaning, a.Trial
	return key, true
}

func (s *Sieve) sift(a interp.Application) (found []*Rule) {
	for _, r := range s.Rules {
		if r.data != "" && handles(r.data, a) {
			found = append(found, r)
		}
	}
	given := map[fact]bool{}
	for _, c := range s.criteria(a.Meaning) {
		if slices.Contains(found, c.Rule) || slices.ContainsFunc(c.facts, func(f fact) bool { return f.isLacking(a) }) {
			continue
		}
		for _, f := range c.facts {
			if !given[f] {
				given[f] = true
				s.in.Set(string(f), f.value(a))
			}
		}
		if s.holds(c.test) != c.isProviso {
			found = append(found, c.Rule)
		}
	}
	return found
}

func (s *Sieve) criteria(meaning string) []criterion {
	criteria, known := s.byMeaning[meaning]
	if !known {
		for _, r := range s.Rules {
			for _, t := range r.tests {
				if t.meanings == nil || slices.Contains(t.meanings, meaning) {
					criteria = append(criteria, criterion{r, t})
				}
			}
		}
		s.byMeaning[meaning] = criteria
	}
	return criteria
}

// holds runs the condition of t, whose facts have their values. One that fails does not hold.
func (s *Sieve) holds(t *test) bool {
	if t.condition == "" {
		return true
	}
	if s.calls[t] == "" { // as a verb, the condition is cut into words only once
		name := fmt.Sprint("condition_", len(s.calls))
		s.in.Eval(context.Background(), name+"=.'"+strings.ReplaceAll(t.condition, "'", "''")+"'::''")
		s.calls[t] = name + " 0"
	}
	r, _ := s.in.Eval(context.Background(), s.calls[t])
	if r.Kind() != interp.Numbers {
		return false
	}
	atoms, _ := interp.Atoms[int64](r.Value)
	return slices.Contains(atoms, 1)
}
