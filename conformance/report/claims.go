package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/spec"
)

// claimsOf returns the names of the paper's claims that a case cites.
func claimsOf(c *conformance.Case) []string {
	_, names, _ := strings.Cut(c.Source, " claims ")
	return strings.Fields(names)
}

// hasSource reports whether the source of c begins with some words. "paper E7" chooses the
// cases that cite that claim, and "paper Ma" is "paper frame Ma".
func hasSource(c *conformance.Case, words string) bool {
	begins := func(words string) bool {
		return strings.HasPrefix(strings.ToLower(c.Source)+" ", strings.ToLower(words)+" ")
	}
	detail, isPaper := strings.CutPrefix(strings.ToLower(words), "paper ")
	return begins(words) || isPaper && (slices.Contains(claimsOf(c), strings.ToUpper(detail)) || len(detail) == 2 && begins("paper frame "+detail))
}

// Grounds returns the source of a case, with the heading of its entry if that is the 1987 Dictionary.
func Grounds(c *conformance.Case) string {
	source, claims, hasClaims := strings.Cut(c.Source, " claims ")
	heading := entryOfName()[c.Entry].Heading()
	if source != "dictionary" || heading == "" {
		return c.Source
	}
	source += ", under " + heading
	if hasClaims {
		source += "; claims " + claims
	}
	return source
}

// Verdict is how an implementation does on a claim of the paper.
type Verdict string

// The verdicts on a claim.
const (
	Met       Verdict = "met"                 // as written, or merely respelled
	MetHelped Verdict = "met through helpers" // only with code that the profile supplies
	NotMet    Verdict = "not met"
	NotTried  Verdict = "not tried"
)

// Evidence counts the required cases of a claim.
type Evidence struct {
	Passed  int // as written, or merely respelled
	Helped  int // that passed only through the profile's helpers
	Wrong   int // that were sent and did not pass, whatever the profile says of that
	NotSent int
}

// Verdict judges a claim. It is not tried unless at least half of its cases were sent.
func (e Evidence) Verdict() Verdict {
	switch passed := e.Passed + e.Helped; {
	case e.Wrong > 0:
		return NotMet
	case passed == 0 || passed < e.NotSent:
		return NotTried
	case e.Helped > 0:
		return MetHelped
	}
	return Met
}

// String gives the counts that are not 0.
func (e Evidence) String() string {
	parts := []string{fmt.Sprint(e.Passed+e.Helped, " of ", count(e.Passed+e.Helped+e.Wrong+e.NotSent, "case"), " passed")}
	if e.Helped > 0 {
		parts = append(parts, fmt.Sprint(e.Helped, " only through helpers"))
	}
	if e.NotSent > 0 {
		parts = append(parts, fmt.Sprint(e.NotSent, " not sent"))
	}
	return strings.Join(parts, ", ")
}

// A standing is the evidence on a claim, with the first case of each kind.
type standing struct {
	Evidence
	helped, wrong, notSent *Case
}

func (r *Report) standings() map[string]standing {
	all := map[string]standing{}
	for _, c := range r.Cases {
		for _, name := range claimsOf(c.result.Case) {
			s := all[name]
			switch isSent := c.result.Outcome != conformance.NotSent; {
			case c.NeedsHelpers:
				s.Helped++
				s.helped = cmp.Or(s.helped, c)
			case c.Status == conformance.Passed:
				s.Passed++
			case isSent:
				s.Wrong++
				s.wrong = cmp.Or(s.wrong, c)
			case !c.result.Case.ReferenceOnly():
				s.NotSent++
				s.notSent = cmp.Or(s.notSent, c)
			}
			all[name] = s
		}
	}
	return all
}

// example returns a line on the case that best shows why a claim is not simply met, or "".
func (s standing) example() string {
	switch {
	case s.wrong != nil && s.wrong.Status == conformance.Failed:
		return s.wrong.Name + " fails"
	case s.wrong != nil:
		return s.wrong.Name + " is skipped: " + firstLine(s.wrong.Reason)
	case s.Verdict() == MetHelped:
		return s.helped.Name + " was sent as " + clipLine(strings.Join(s.helped.PassedAs, "   "))
	case s.notSent != nil:
		return s.notSent.Name + " was not sent: " + firstLine(s.notSent.Reason)
	}
	return ""
}

// WriteClaims prints each claim of the paper on which some case did not simply pass, then the
// claims under each Verdict, and then the totals. Passes through helpers are told apart if
// the Run says FindHelped.
func (r *Report) WriteClaims(w io.Writer) {
	standings, claims := r.standings(), map[Verdict][]string{}
	for _, claim := range spec.Claims() {
		s := standings[claim.Name]
		claims[s.Verdict()] = append(claims[s.Verdict()], claim.Name)
		if example := s.example(); example != "" {
			io.WriteString(w, Printable(fmt.Sprintf("%-4s %s\n     %s: %s. %s\n", claim.Name, claim.Statement, capitalized(s.Verdict()), s.Evidence, example)))
		}
	}
	if claims[NotMet] != nil {
		fmt.Fprintln(w, "A claim is not met if any of its cases is sent and does not pass, even for a reason that the profile gives.")
	}
	if claims[MetHelped] != nil {
		fmt.Fprintln(w, "A claim is met through helpers if some case passes only with phrases or definitions that the profile supplies.")
	}
	if claims[NotTried] != nil {
		fmt.Fprintln(w, "A claim is not tried if fewer than half of its cases were sent.")
	}
	for _, verdict := range []Verdict{Met, MetHelped, NotMet, NotTried} {
		if names := claims[verdict]; names != nil {
			fmt.Fprintf(w, "%s, %s: %s\n", capitalized(verdict), count(len(names), "claim"), strings.Join(names, " "))
		}
	}
	for _, remark := range slices.Concat(r.Advice, r.Stale) {
		fmt.Fprintln(w, Printable(remark))
	}
	fmt.Fprintln(w, r.Summary())
}

func capitalized(v Verdict) string { return strings.ToUpper(string(v[:1])) + string(v[1:]) }
