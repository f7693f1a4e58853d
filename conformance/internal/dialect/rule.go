package dialect

import (
	"regexp"
	"slices"
	"strings"
)

// Rule is a feature that an implementation lacks, or a way in which it differs.
// A case falls under it if any one of its criteria holds.
type Rule struct {
	Name   string
	Lacks  bool
	Allows Latitude // if it is 0, any answer may come

	line                            int
	data                            string // a kind that it is without
	reason                          string
	named                           []string // the words and the meanings under it, as the profile writes them
	isNamedToday                    bool     // whether it writes them in today's spelling
	cases, features, words, classes []string
	texts                           []*regexp.Regexp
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
	facts     []fact // those that the condition names
	line      int    // of the condition
	isProviso bool   // whether the test holds unless the condition gives a 1
	isOfWord  bool   // whether it stands for a word of today, and so takes no condition
}

// test returns the test that is being read. A condition ends one.
func (r *Rule) test() *test {
	if len(r.tests) == 0 || r.tests[len(r.tests)-1].condition != "" || r.tests[len(r.tests)-1].isOfWord {
		r.tests = append(r.tests, &test{})
	}
	return r.tests[len(r.tests)-1]
}

// Reason returns what the profile says after "because".
func (r *Rule) Reason() string { return r.reason }

func (r *Rule) String() string {
	if r.Lacks {
		return "lacks " + r.Name + ": " + r.reason
	}
	return "differs in " + r.Name + ": " + r.reason
}

// Lacking returns what the profile says is missing: the rule's name, and any words and meanings
// under it. It is "" for a difference, and for sentences that cannot be translated.
// For an implementation of today it leaves out words that are spelled as in 1990.
func (r *Rule) Lacking(isToday bool) string {
	isInProfile := r.line > 0 || r.data != ""
	if !r.Lacks || !isInProfile {
		return ""
	}
	wouldMislead := isToday && !r.isNamedToday
	if wouldMislead || r.named == nil || slices.Equal(r.named, []string{r.Name}) {
		return r.Name
	}
	return r.Name + " (" + strings.Join(r.named, ", ") + ")"
}

// noteNamed notes a word or a meaning that is under r.
func (r *Rule) noteNamed(text string) {
	if !slices.Contains(r.named, text) {
		r.named = append(r.named, text)
	}
}

// unsendable returns the rule for sentences that have no plain form today.
func unsendable(why string) *Rule { return &Rule{Name: "a plain form", Lacks: true, reason: why} }

// Stronger returns a, unless it is nil, or only b is a lack.
func Stronger(a, b *Rule) *Rule {
	if a == nil || b != nil && b.Lacks && !a.Lacks {
		return b
	}
	return a
}
