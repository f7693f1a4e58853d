package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"example.org/j90/conformance"
)

// Cause is something that failures share: a meaning, a word or a feature.
type Cause struct {
	Name     string `json:"name"`
	Failures int    `json:"failures"` // that have the need, and that no earlier cause would win
	Wins     int    `json:"wins"`     // of those, how many need nothing else that is missing
	Passes   int    `json:"passes"`   // that have the need
	Missing  bool   `json:"missing"`  // whether it seems not to be written at all
	Entry    string `json:"entry,omitempty"`
	Simplest string `json:"simplest"` // the name of its simplest failing case

	need     need
	simplest *conformance.Result
	credit   float64 // each failure shares 1 among its missing needs
	ownCases int     // failures that are cases of its own entry
}

// featurePages says where to read of a feature that no one entry covers.
var featurePages = map[string]string{"error": "spec/errors.md", "limits": "spec/limits.md", "empty": "spec/nouns.md", "high-rank": "spec/nouns.md"}

// mostCauses is how many are worth naming at once.
const mostCauses = 5

// blame returns the causes that would win most cases, each supposing those before
// it to be mended. The results are in order from the simplest.
func blame(results []*conformance.Result, all needs) (causes []Cause) {
	failures := slices.DeleteFunc(slices.Clone(results), func(r *conformance.Result) bool { return r.Status != conformance.Failed })
	missing, passes := missingNeeds(results, all)
	unwritten := maps.Clone(missing)
	// A failure is held up by what is missing. If nothing is, any one of its needs may be at fault.
	suspects := func(r *conformance.Result) (suspects []need, allToMend int) {
		if own := slices.DeleteFunc(all.blamable(r.Case), func(n need) bool { return !unwritten[n] }); len(own) > 0 {
			return own, len(own)
		}
		return all.blamable(r.Case), 1
	}
	for len(causes) < mostCauses && len(failures) > 0 {
		found := map[need]*Cause{}
		for _, r := range failures {
			own, toMend := suspects(r)
			for _, n := range own {
				if found[n] == nil {
					found[n] = &Cause{Name: n.name, Passes: passes[n], Missing: missing[n], need: n, simplest: r}
				}
				found[n].add(r, toMend)
			}
		}
		c := slices.MaxFunc(slices.Collect(maps.Values(found)), func(a, b *Cause) int {
			return cmp.Or(cmp.Compare(a.weight(), b.weight()), a.ownCases-b.ownCases, a.need.stage()-b.need.stage(), cmp.Compare(b.Name, a.Name))
		})
		failures = slices.DeleteFunc(failures, func(r *conformance.Result) bool {
			own, toMend := suspects(r)
			return toMend == 1 && slices.Contains(own, c.need)
		})
		c.Simplest, c.Entry = c.simplest.Case.Name, cmp.Or(entryOfWord()[c.need.word].Path, featurePages[c.Name], entryPath(c.simplest.Case))
		causes, unwritten[c.need] = append(causes, *c), false
	}
	return causes
}

// add counts a failure that will pass once c is mended, among so many things in all.
func (c *Cause) add(r *conformance.Result, toMend int) {
	c.Failures, c.credit = c.Failures+1, c.credit+1/float64(toMend)
	if toMend == 1 {
		c.Wins++
	}
	if entryOfWord()[c.need.word].Name == r.Case.Entry {
		c.ownCases++
	}
}

// weight is the credit of c, discounted by the share of its cases that pass.
func (c *Cause) weight() float64 {
	return c.credit * float64(c.Failures) / float64(c.Failures+c.Passes)
}

// missingNeeds returns the needs whose simplest case fails, and at least half of
// all their cases. A case that needs something of a later stage is no such evidence.
// It also counts the passes of each need.
func missingNeeds(results []*conformance.Result, all needs) (missing map[need]bool, passes map[need]int) {
	passes = map[need]int{}
	failures, simplest := map[[2]need]int{}, map[need]*conformance.Result{} // failures that have both needs
	for _, r := range results {
		own := all.blamable(r.Case)
		for _, n := range own {
			// Any failure may pass for an error, so a case with a value says more.
			if simplest[n] == nil || expectsError(simplest[n].Case) && !expectsError(r.Case) {
				simplest[n] = r
			}
			if r.Status != conformance.Failed {
				if passes[n]++; n.word != "" && n.word != n.name {
					passes[need{name: n.word, word: n.word}]++
				}
				continue
			}
			for _, other := range own {
				failures[[2]need{n, other}]++
			}
		}
	}
	fails := func(n need) bool {
		return simplest[n].Status == conformance.Failed && all.stageOf(simplest[n].Case) == n.stage() && failures[[2]need{n, n}] >= passes[n]
	}
	missing = map[need]bool{}
	for n := range simplest {
		missing[n] = fails(n)
		for other := range simplest { // which is to blame, if n never fails without it
			if both := failures[[2]need{n, other}]; both == failures[[2]need{n, n}] && both < failures[[2]need{other, other}] && fails(other) {
				missing[n] = false
			}
		}
	}
	return missing, passes
}

func expectsError(c *conformance.Case) bool { return slices.Contains(c.Features, "error") }

// blamable returns the needs of c that may be blamed. The arguments of a definition
// come with it, and a case that needs nothing has its entry as a need.
func (all needs) blamable(c *conformance.Case) []need {
	own := slices.DeleteFunc(slices.Clone(all[c]), func(n need) bool { return n.word == "x." || n.word == "y." })
	if len(own) == 0 {
		return []need{{name: cmp.Or(c.Entry, c.Script.Name)}}
	}
	return own
}

// title names c for a reader.
func (c Cause) title() string {
	if c.need.word != "" {
		return "`" + c.Name + "`"
	}
	return cmp.Or(map[string]string{
		"error": "errors", "empty": "empty arrays", "high-rank": "arrays of high rank", "complex": "complex numbers",
		"infinity": "infinities", "large": "large numbers",
	}[c.Name], c.Name)
}

// String says how many failures share c.
func (c Cause) String() string {
	text := fmt.Sprintf("%d failures all use %s", c.Failures, c.title())
	if c.need.word == "" {
		text = fmt.Sprintf("%d failures are all about %s", c.Failures, c.title())
	}
	if c.Missing {
		return text + ", whose simplest case fails too."
	} else if c.Passes > 0 {
		return text + fmt.Sprintf(", with %s passing.", count(c.Passes, "other case"))
	}
	return text + "."
}
