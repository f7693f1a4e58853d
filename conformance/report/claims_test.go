package report

import (
	"slices"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/spec"
)

func TestClaimsAndCasesMeet(t *testing.T) {
	cited := map[string]bool{}
	scripts, err := conformance.Suite()
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range scripts {
		for _, c := range s.Cases {
			for _, name := range claimsOf(c) {
				cited[name] = true
				if !slices.ContainsFunc(spec.Claims(), func(claim spec.Claim) bool { return claim.Name == name }) {
					t.Errorf("%s cites %s, which is no claim", c.Name, name)
				}
			}
			if c.Source == "dictionary" && len(entryOfName()[c.Entry].Meanings()) > 0 && Grounds(c) == c.Source {
				t.Errorf("%s cites the Dictionary, but its entry %s names no heading", c.Name, c.Entry)
			}
		}
	}
	for _, claim := range spec.Claims() {
		if !cited[claim.Name] {
			t.Errorf("no case cites %s", claim.Name)
		}
	}
}
