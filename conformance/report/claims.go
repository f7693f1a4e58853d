package report

import (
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
	} else if source += ", under " + heading; hasClaims {
		source += "; claims " + claims
	}
	return source
}

// WriteClaims prints how the cases of each claim of the paper did, and then the totals. A claim
// is not met if a case fails, or is skipped for a known difference or lack.
func (r *Report) WriteClaims(w io.Writer) {
	verdicts := map[string][]string{}
	for _, claim := range spec.Claims() {
		t, why := r.Claims[claim.Name], ""
		for _, c := range r.Cases {
			if why == "" && c.Status != conformance.Passed && c.Reason != "binds only the reference" && slices.Contains(claimsOf(c.result.Case), claim.Name) {
				why = c.Name + " " + map[bool]string{true: "fails", false: "is skipped: " + firstLine(c.Reason)}[c.Status == conformance.Failed]
			}
		}
		switch {
		case t == nil || why == "" && t.Passed == 0:
			verdicts["Not tried"] = append(verdicts["Not tried"], claim.Name)
		case why == "":
			verdicts["Met"] = append(verdicts["Met"], claim.Name)
		default:
			verdicts["Not met"] = append(verdicts["Not met"], claim.Name)
			io.WriteString(w, Printable(fmt.Sprintf("%-4s %s\n     %s. %s\n", claim.Name, claim.Statement, t.Totals(), why)))
		}
	}
	if verdicts["Not met"] != nil {
		fmt.Fprintln(w, "A claim is not met if any of its cases fails, or is one that the profile says differs or is lacking.")
	}
	for _, verdict := range []string{"Met", "Not met", "Not tried"} {
		if names := verdicts[verdict]; names != nil {
			fmt.Fprintf(w, "%s, %s: %s\n", verdict, count(len(names), "claim"), strings.Join(names, " "))
		}
	}
	fmt.Fprintln(w, r.Summary())
}
