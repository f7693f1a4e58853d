package dialect

import (
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"example.org/j90/interp"
)

// Rule is a feature that an implementation lacks, or a way in which it differs.
// A case falls under it if any one of its criteria holds.
type Rule struct {
	Name   string
	Lacks  bool
	Allows Latitude // if it is 0, any answer may come

	line                            int
	reason                          string
	cases, features, words, classes []string
	tests                           []*test
}

// Latitude is what may be answered besides the value of the reference.
type Latitude int

// The kinds of latitude, which may be combined.
const (
	AnyError Latitude = 1 << iota
	AnyShape          // for the same atoms, in the same order
	AnyAtoms          // in the same shape
)

var latitudes = map[string]Latitude{"any error": AnyError, "any shape": AnyShape, "any atoms": AnyAtoms}

// A test holds for an application that has one of the meanings, if any are given,
// and for which the condition, if there is one, gives a 1.
type test struct {
	meanings  []string
	condition string
	names     []string // the words of the condition
	line      int      // of the condition
}

// test returns the test that is being read. A condition ends one.
func (r *Rule) test() *test {
	if len(r.tests) == 0 || r.tests[len(r.tests)-1].condition != "" {
		r.tests = append(r.tests, &test{})
	}
	return r.tests[len(r.tests)-1]
}

func (r *Rule) String() string {
	if r.Lacks {
		return "lacks " + r.Name + ": " + r.reason
	}
	return "differs in " + r.Name + ": " + r.reason
}

// Stronger returns a, unless it is nil, or only b is a lack.
func Stronger(a, b *Rule) *Rule {
	if a == nil || b != nil && b.Lacks && !a.Lacks {
		return b
	}
	return a
}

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
	ofAtoms   map[string][]*Rule     // for each primitive met on atoms, by its key
}

type criterion struct {
	*Rule
	*test
}

// NewSieve returns a sieve for the rules of d.
func NewSieve(d *Dialect) *Sieve {
	in, _ := d.interpreter() // Read has checked it
	return &Sieve{d, in, map[*test]string{}, map[string][]criterion{}, map[string][]*Rule{}}
}

// OfText returns the rule, if any, for a sentence of a case, and the class of
// error that it should give.
func (s *Sieve) OfText(name string, features []string, sentence, class string) (found *Rule) {
	for _, r := range s.AllOfText(name, features, sentence, class) {
		found = Stronger(found, r)
	}
	return found
}

// AllOfText is OfText, but returns every rule that holds.
func (s *Sieve) AllOfText(name string, features []string, sentence, class string) (found []*Rule) {
	words := deepWords(sentence)
	for _, r := range s.Rules {
		if slices.ContainsFunc(r.cases, func(pattern string) bool { ok, _ := path.Match(pattern, name); return ok }) ||
			slices.ContainsFunc(r.features, func(f string) bool { return slices.Contains(features, f) }) ||
			slices.ContainsFunc(r.words, func(w string) bool { return slices.Contains(words, w) }) ||
			slices.Contains(r.classes, class) {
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
	if a.Operands != nil || a.Err != nil || len(a.X.Shape())+len(a.Y.Shape())+len(a.Result.Shape()) > 0 {
		return s.sift(a)
	}
	key := fmt.Sprintln(a.Meaning, a.Trial, a.X.Source(), "|", a.Y.Source(), "|", a.Result.Source())
	found, known := s.ofAtoms[key]
	if !known {
		found = s.sift(a)
		s.ofAtoms[key] = found
	}
	return found
}

func (s *Sieve) sift(a interp.Application) (found []*Rule) {
	criteria, known := s.byMeaning[a.Meaning]
	if !known {
		for _, r := range s.Rules {
			for _, t := range r.tests {
				if t.meanings == nil || slices.Contains(t.meanings, a.Meaning) {
					criteria = append(criteria, criterion{r, t})
				}
			}
		}
		s.byMeaning[a.Meaning] = criteria
	}
	for _, c := range criteria {
		if !slices.Contains(found, c.Rule) && s.holds(c.test, a) {
			found = append(found, c.Rule)
		}
	}
	return found
}

// holds runs the condition of t. One that fails does not hold.
func (s *Sieve) holds(t *test, a interp.Application) bool {
	if t.condition == "" {
		return true
	}
	for _, name := range t.names {
		if value, ok := fact(name, a); ok {
			if value.Kind() == "" {
				return false
			}
			s.in.Set(name, value)
		}
	}
	if s.calls[t] == "" { // as a verb, the condition is cut into words only once
		name := fmt.Sprint("condition_", len(s.calls))
		s.in.Eval(context.Background(), name+"=.'"+strings.ReplaceAll(t.condition, "'", "''")+"'::''")
		s.calls[t] = name + " 0"
	}
	r, _ := s.in.Eval(context.Background(), s.calls[t])
	atoms, _ := interp.Atoms[int64](r.Value)
	return slices.Contains(atoms, 1)
}

// fact returns the value that a name has in a condition, and whether it is a name
// that describes the application. The value is zero where it does not apply.
func fact(name string, a interp.Application) (value interp.Value, ok bool) {
	switch name {
	case "x":
		value = a.X
	case "y":
		value = a.Y
	case "z":
		value = a.Result
	case "xf":
		value = intList(a.XFrame)
	case "yf":
		value = intList(a.YFrame)
	case "trial":
		value = intList([]int{map[bool]int{true: 1}[a.Trial]})
	case "error":
		if a.Err != nil {
			value = text(string(a.Err.Class))
		}
	case "m", "n", "u", "v":
		i := 0
		if name == "n" || name == "v" {
			i = len(a.Operands) - 1
		}
		if len(a.Operands) > 0 && (a.Operands[i].Kind() == interp.Verb) == (name == "u" || name == "v") {
			if value = a.Operands[i]; value.Kind() == interp.Verb {
				value = text(value.Source())
			}
		}
	default:
		return value, false
	}
	return value, true
}

func intList(list []int) interp.Value {
	atoms := make([]int64, len(list))
	for i, n := range list {
		atoms[i] = int64(n)
	}
	v, _ := interp.Array([]int{len(atoms)}, atoms)
	return v
}

func text(s string) interp.Value {
	v, _ := interp.Array([]int{len([]rune(s))}, []rune(s))
	return v
}
