package compare

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"example.org/j90/conformance/internal/compare/generate"
)

// evidence is the findings of a comparison, and how often each trait was tried.
type evidence struct {
	findings        []finding
	traits          map[string]*traitCount
	silences, hangs int
}

type traitCount struct {
	compared, disagreed int
	shed                int // how many findings have lost it in shrinking
}

// oftenShed is how many findings must lose a trait, to clear it of suspicion.
const oftenShed = 3

func (e *evidence) add(b batch) {
	for _, p := range b.checked {
		for _, trait := range p.traits {
			e.count(trait).compared++
		}
	}
	for _, f := range b.found {
		for _, trait := range f.traits {
			e.count(trait).disagreed++
		}
		if f.Problem != "" {
			e.silences++
		}
		if f.hung {
			e.hangs++
		}
	}
	e.findings = append(e.findings, b.found...)
}

func (e *evidence) count(trait string) *traitCount {
	if e.traits[trait] == nil {
		e.traits[trait] = &traitCount{}
	}
	return e.traits[trait]
}

// countShed adds n for each trait of each finding.
func (e *evidence) countShed(findings []finding, n int) {
	for _, f := range findings {
		for _, trait := range f.traits {
			e.count(trait).shed += n
		}
	}
}

// whyGiveUp returns the reason to send no more programs, if there is one.
func (e *evidence) whyGiveUp() string {
	switch {
	case e.hangs >= fullPatience.hangs:
		return fmt.Sprintf("%d programs got no answer in time, and each costs a timeout", e.hangs)
	case e.silences >= fullPatience.silences:
		return fmt.Sprintf("%d programs got no answer, and each costs a new start", e.silences)
	}
	return ""
}

// group is findings with the same likely cause, the smallest first.
type group struct {
	cause    string
	findings []finding
	unshrunk int // how many more were put down to it as they stood
}

// The causes that are not traits.
const (
	displayCause = "display"
	nounCause    = "nouns" // of a program with no primitive and no feature, such as a number
)

// groups parts shrunk findings by their likely causes. The likeliest cause is the trait
// that is left in the most findings, for the number of programs that had it. Its findings
// are set aside, and so on.
func (e *evidence) groups(shrunk []finding) (groups []*group) {
	for rest := slices.SortedStableFunc(slices.Values(shrunk), bySize); len(rest) > 0; {
		shares := map[string]float64{}
		for _, f := range rest {
			for _, trait := range suspects(f) {
				shares[trait] += 1 / float64(10+e.count(trait).compared)
			}
		}
		g := &group{cause: slices.MaxFunc(slices.Sorted(maps.Keys(shares)), func(a, b string) int { return cmp.Compare(shares[a], shares[b]) })}
		rest = slices.DeleteFunc(rest, func(f finding) bool {
			belongs := slices.Contains(suspects(f), g.cause)
			if belongs {
				g.findings = append(g.findings, f)
			}
			return belongs
		})
		groups = append(groups, g)
	}
	return groups
}

// suspects returns the traits of a finding that may be its cause. A long argument or
// an extreme number only brings out the fault of a verb.
func suspects(f finding) []string {
	if f.isOfDisplay() {
		return []string{displayCause}
	} else if traits := slices.DeleteFunc(slices.Clone(f.traits), generate.IsOddity); len(traits) > 0 {
		return traits
	}
	return []string{nounCause}
}

// blame returns the group to which a finding that is not shrunk is likely to belong,
// or nil if it has some trait, not yet cleared, that looks much worse than every cause.
func (e *evidence) blame(f finding, groups []*group) (found *group) {
	rate := func(trait string) float64 {
		return float64(e.count(trait).disagreed) / float64(10+e.count(trait).compared)
	}
	least := 0.0
	for _, trait := range suspects(f) {
		if e.count(trait).shed < oftenShed {
			least = max(least, rate(trait)/2)
		}
	}
	for _, g := range groups {
		if slices.Contains(suspects(f), g.cause) && rate(g.cause) >= least {
			found, least = g, rate(g.cause)
		}
	}
	return found
}

func bySize(a, b finding) int { return generate.Compare(a.phrase, b.phrase) }
