package spec

import (
	"slices"
	"strings"
	"sync"
)

// Claim is a statement of the paper that an implementation could get wrong. paper.md has them all.
type Claim struct {
	Name      string // such as "E7"
	Statement string // as plain text, on one line
	markdown  string
}

// Claims returns the claims, in the order of the paper.
func Claims() []Claim { return slices.Clone(readClaims()) }

var readClaims = sync.OnceValue(func() (claims []Claim) {
	for _, section := range strings.Split(page("paper.md").Markdown, "\n### ")[1:] {
		section, _, _ = strings.Cut(section, "\n## ")
		name, rest, _ := strings.Cut(section, "\n\n")
		statement, _, _ := strings.Cut(rest, "\n\n")
		claims = append(claims, Claim{name, strings.Join(strings.Fields(Entry{Markdown: strings.ReplaceAll(statement, "\n", " ")}.Text()), " "), rest})
	}
	return claims
})

// claim returns the claim of a name, such as E7 or "paper E7", if e is the page that holds it.
func (e Entry) claim(name string) *Claim {
	for _, c := range readClaims() {
		if e.Name == "paper" && (same(c.Name, name) || same("paper "+c.Name, name)) {
			return &c
		}
	}
	return nil
}

// Heading returns the heading in the 1987 Dictionary under which the entry's word stands, or "".
func (e Entry) Heading() string {
	return strings.TrimSpace(strings.ReplaceAll(field(e.Markdown, "In the Dictionary"), "`", ""))
}
