package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.org/j90/conformance"
)

// Bug is the failures that have one likely cause.
type Bug struct {
	Kind     string   `json:"kind"`     // such as "crash" or "wrong value"; see conformance/reports.md
	Cause    string   `json:"cause"`    // the meaning, the word or the case that they share, if any
	Count    int      `json:"count"`    // of the failures
	Simplest string   `json:"simplest"` // the name of the simplest
	Cases    []string `json:"cases"`    // the names of all, from the simplest

	cases     []*Case
	isSymptom bool // whether Cause tells what is seen, and names nothing
}

// The kinds of bug, from the gravest.
const (
	hang         = "hang"
	crash        = "crash"
	leftover     = "spoils later sentences"
	wrongValue   = "wrong value"
	wrongDisplay = "wrong display"
	refusal      = "error in place of a value"
	noError      = "value in place of an error"
	missing      = "missing word"
	wrongClass   = "wrong class of error"
)

var kinds = []string{hang, crash, leftover, wrongValue, wrongDisplay, refusal, noError, missing, wrongClass}

// ofArguments holds the errors that only a word which has been written gives.
var ofArguments = []string{"length error", "rank error", "index error", "limit error"}

func kindOf(r *conformance.Result) string {
	switch wantsError := wantsError(r); {
	case hasHung(r):
		return hang
	case r.Outcome == conformance.Crashed:
		return crash
	case wantsError && r.Class != "":
		return wrongClass
	case wantsError:
		return noError
	case r.Class != "":
		return refusal
	}
	return wrongValue
}

func wantsError(r *conformance.Result) bool {
	return len(r.Step.Output) == 1 && errorClass.MatchString(r.Step.Output[0])
}

// readAlike reports whether two outputs hold the same numbers, to six digits, however those are written and laid out.
func readAlike(want, got []string) bool {
	read := func(output []string) (numbers []string) {
		for field := range strings.FieldsSeq(numerals.Replace(strings.Join(output, " "))) {
			f, err := strconv.ParseFloat(field, 64)
			if err != nil {
				return nil
			}
			numbers = append(numbers, fmt.Sprintf("%.5e", f+0))
		}
		return numbers
	}
	return read(want) != nil && len(want) == len(got) && slices.Equal(read(want), read(got))
}

var numerals = strings.NewReplacer("_", "-", "¯", "-")

// findBugs parts the failures by their kind, and then by the need that is commonest among them
// and rarest among the passes. The results are in order from the simplest.
func (r *Report) findBugs(results []*conformance.Result, all needs) {
	isMissing, passes := missingNeeds(results, all)
	byKind := map[string][]*conformance.Result{}
	for _, result := range results {
		kind := kindOf(result)
		switch c := r.caseOf[result.Case]; {
		case result.Status != conformance.Failed:
			continue
		case c.SpoiledBy != "":
			r.addToBug(leftover, c.SpoiledBy, c)
			continue
		case kind == crash && wantsError(result):
			r.addToBug(kind, "an error is wanted", c).isSymptom = true
			continue
		case kind == wrongValue && readAlike(result.Step.Output, result.Got):
			r.addToBug(wrongDisplay, "the numbers are right", c).isSymptom = true
			continue
		case (kind == refusal || kind == wrongClass && !slices.Contains(ofArguments, result.Class)) && slices.ContainsFunc(all.blamable(result.Case), func(n need) bool { return isMissing[n] && passes[n] == 0 }):
			kind = missing
		}
		byKind[kind] = append(byKind[kind], result)
	}
	for kind, rest := range byKind {
		for len(rest) > 0 {
			n := likeliest(rest, all, passes)
			rest = slices.DeleteFunc(rest, func(result *conformance.Result) bool {
				belongs := slices.Contains(all.blamable(result.Case), n)
				if belongs {
					r.addToBug(kind, r.spell(n), r.caseOf[result.Case])
				}
				return belongs
			})
		}
	}
	place := func(b *Bug) int { return slices.Index(r.failed, b.cases[0]) }
	slices.SortFunc(r.Bugs, func(a, b *Bug) int {
		return cmp.Or(slices.Index(kinds, a.Kind)-slices.Index(kinds, b.Kind), place(a)-place(b))
	})
}

// likeliest returns the need that best tells some failures from the passes. A word comes
// before a feature, and the word of a case's own entry before any other.
func likeliest(failures []*conformance.Result, all needs, passes map[need]int) need {
	counts, own := map[need]float64{}, map[need]float64{}
	for _, r := range failures {
		for _, n := range all.blamable(r.Case) {
			if counts[n]++; entryOfWord()[n.word].Name == r.Case.Entry {
				own[n]++
			}
		}
	}
	weight := func(n need) float64 { return (own[n] + counts[n]/4) * counts[n] / (counts[n] + float64(passes[n])) }
	return slices.MaxFunc(slices.Collect(maps.Keys(counts)), func(a, b need) int {
		return cmp.Or(min(len(a.word), 1)-min(len(b.word), 1), cmp.Compare(weight(a), weight(b)), cmp.Compare(b.name, a.name))
	})
}

func (r *Report) addToBug(kind, cause string, c *Case) *Bug {
	i := slices.IndexFunc(r.Bugs, func(b *Bug) bool { return b.Kind == kind && b.Cause == cause })
	if i < 0 {
		i, r.Bugs = len(r.Bugs), append(r.Bugs, &Bug{Kind: kind, Cause: cause, Simplest: c.Name})
	}
	b := r.Bugs[i]
	b.Count, b.Cases, b.cases = b.Count+1, append(b.Cases, c.Name), append(b.cases, c)
	return b
}

// String says what is wrong, and how often.
func (b *Bug) String() string {
	switch {
	case b.Kind == leftover:
		return fmt.Sprintf("%s %s, in %s", b.Cause, b.Kind, count(b.Count, "case"))
	case b.isSymptom:
		return fmt.Sprintf("%s where %s, in %s", b.Kind, b.Cause, count(b.Count, "case"))
	}
	return fmt.Sprintf("%s, in %s with `%s`", b.Kind, count(b.Count, "case"), b.Cause)
}
