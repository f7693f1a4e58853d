package compare

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"example.org/j90/conformance/internal/blame"
	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/conformance/internal/script"
)

// group is the findings that one bug was seen to cause.
type group struct {
	cause    string
	fault    blame.Fault // with the smallest example
	findings []finding   // the smallest first
	meanings []string    // that its findings get wrong: one, unless its word is missing
	leads    []finding   // the smallest for each of those
}

// The causes of findings that pass alone.
const (
	leftoverCause = "what an earlier sentence left behind"
	manyCause     = "unknown, but it needs %d earlier programs"
	chanceCause   = "unknown, for it did not happen again"
)

// mostShrunk is how many groups have their smallest finding shrunk.
const mostShrunk = 160

// findGroups finds the bug behind each finding by experiment, and groups them by that, the commonest
// first. If the experiments are cut short it says why, and the findings that they did not reach are one group.
func (k comparer) findGroups(ctx context.Context, findings []finding, took time.Duration) (groups []*group, cutShort string) {
	slices.SortStableFunc(findings, bySize)
	diagnoses, err := k.diagnose(ctx, findings, took)
	if err != nil {
		cutShort = blame.WhyCutShort(err)
	}

	byKey := map[string]*group{}
	unsteady := &group{cause: chanceCause}
	unexamined := &group{cause: "not found"}
	for i, d := range diagnoses {
		g := unexamined
		if d.PassesAlone {
			g = unsteady
		} else if len(d.Faults) > 0 {
			g = groupOf(byKey, d.Faults[0])
			g.addLead(d.Faults[0].Meaning, findings[i])
		}
		if g.findings == nil {
			groups = append(groups, g)
		}
		g.findings = append(g.findings, findings[i])
	}
	slices.SortStableFunc(groups, func(a, b *group) int { return len(b.findings) - len(a.findings) })

	k.shrinkGroups(ctx, groups)
	if unsteady.findings != nil {
		k.findHistory(ctx, unsteady)
	}
	return groups, cutShort
}

func bySize(a, b finding) int { return generate.Compare(a.phrase, b.phrase) }

func (k comparer) diagnose(ctx context.Context, findings []finding, took time.Duration) ([]blame.Diagnosis, error) {
	var failures []blame.Failure
	for _, f := range findings {
		failures = append(failures, blame.Failure{
			Before:  (&script.Case{Steps: f.steps[:min(f.at, f.length)]}).Sentences(),
			Step:    f.Step,
			Outcome: f.outcome,
			Got:     f.Got,
		})
	}
	return blame.Diagnose(ctx, k.Session, Standard(k.Session, k.tolerance), failures, took)
}

// groupOf returns the group for a fault.
func groupOf(byKey map[string]*group, f blame.Fault) *group {
	g := byKey[keyOf(f)]
	if g == nil {
		g = &group{cause: causeOf(f), fault: f}
		byKey[keyOf(f)] = g
	}
	g.consider(f)
	return g
}

// addLead makes a finding one of the leads of g, if it is the first with its meaning.
func (g *group) addLead(meaning string, f finding) {
	if !slices.Contains(g.meanings, meaning) {
		g.meanings = append(g.meanings, meaning)
		g.leads = append(g.leads, f)
	}
}

// consider gives g a fault, if its example is the smallest so far.
func (g *group) consider(f blame.Fault) {
	if blame.Compare(f.Example, g.fault.Example) < 0 {
		g.fault = f
	}
}

// keyOf returns what the faults of one group share. The meanings of a missing word are one group.
func keyOf(f blame.Fault) string {
	if f.Kind == blame.Missing {
		return causeOf(f)
	}
	return f.Meaning + string(f.Topic)
}

// causeOf returns the word or the topic of a fault.
func causeOf(f blame.Fault) string {
	if f.Meaning == "" {
		return string(f.Topic)
	}
	return wordOf(f.Meaning)
}

// wordOf returns the word of a meaning, or "fork" or "hook".
func wordOf(meaning string) string {
	switch word := strings.Trim(meaning, "xymnuv "); word {
	case "(f g h)":
		return "fork"
	case "(u v)":
		return "hook"
	default:
		return word
	}
}

// shrinkGroups shrinks the leads of each group, and puts first the smallest result that still has its bug.
func (k comparer) shrinkGroups(ctx context.Context, groups []*group) {
	var leads []finding
	var owners []*group
	for _, g := range groups[:min(len(groups), mostShrunk)] {
		for _, f := range g.leads {
			leads = append(leads, f)
			owners = append(owners, g)
		}
	}
	if leads == nil {
		return
	}
	if err := k.shrinkAll(ctx, leads); err != nil {
		return
	}

	diagnoses, _ := k.diagnose(ctx, leads, 0)
	for i, g := range owners {
		faults := diagnoses[i].Faults
		if len(faults) == 0 || keyOf(faults[0]) != keyOf(g.fault) {
			continue
		}
		g.consider(faults[0])
		if bySize(leads[i], g.findings[0]) < 0 {
			g.findings[0] = leads[i]
		}
	}
}

// mostSearches is how many findings that pass alone are traced to earlier programs, until one can be.
const mostSearches = 3

// findHistory gives its cause to the group of findings that pass alone.
func (k comparer) findHistory(ctx context.Context, g *group) {
	for i, f := range g.findings[:min(len(g.findings), mostSearches)] {
		programs, err := f.history(ctx)
		if err != nil {
			return
		}
		earlier := programs[:len(programs)-1]
		history, first := blame.Earlier(len(earlier), func(first, end int) bool {
			some := append(slices.Clone(earlier[first:end]), f.program)
			found, _, _ := k.check(ctx, some, fullPatience)
			return len(found) > 0 && found[len(found)-1].phrase == f.phrase
		})
		if history == blame.Unsteady {
			continue
		}

		g.findings[0], g.findings[i] = f, g.findings[0]
		g.cause = fmt.Sprintf(manyCause, len(earlier)-first)
		if history == blame.SpoiledBy {
			g.cause = leftoverCause
			if both := k.shrinkAlone(ctx, generate.Join(earlier[first].phrase, f.phrase)); both != nil {
				g.findings[0] = *both
			}
		}
		return
	}
}
