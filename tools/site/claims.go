package main

import (
	"html/template"
	"slices"
	"strings"

	"example.org/j90/conformance"
	conform "example.org/j90/conformance/report"
)

const paperPath = "spec/paper.md"

// claim is a statement of the paper, with the cases that cite it.
type claim struct {
	link
	Statement, Whole template.HTML // its first paragraph, and all of it
	Cases            []triedCase
	Verdicts         []verdict // one for each system
}

// triedCase is a case, and what each system that has tried it made of it.
type triedCase struct {
	testCase
	Outcomes []systemOutcome
}

type systemOutcome struct {
	System string
	outcome
}

// verdict is how a system does on a claim.
type verdict struct {
	System   string
	Evidence conform.Evidence
	Reasons  []string
}

// Text returns the verdict itself, by the rule of conform -claims.
func (v verdict) Text() conform.Verdict { return v.Evidence.Verdict() }

// Class returns the name of the verdict's style.
func (v verdict) Class() string { return anchor(string(v.Text())) }

// judge gathers what a system made of the required cases of a claim.
func judge(system string, cases []triedCase) verdict {
	v := verdict{System: system}
	for _, c := range cases {
		for _, o := range c.Outcomes {
			if o.System == system && o.Reason != referenceOnly {
				v.add(o.outcome)
			}
		}
	}
	return v
}

func (v *verdict) add(o outcome) {
	switch {
	case o.NeedsHelpers:
		v.Evidence.Helped++
	case o.Status == "passed":
		v.Evidence.Passed++
	case o.Status == "failed" || o.Sent != "":
		v.Evidence.Wrong++
	default:
		v.Evidence.NotSent++
	}
	if o.Reason != "" && !slices.Contains(v.Reasons, o.Reason) {
		v.Reasons = append(v.Reasons, o.Reason)
	}
}

func claimLink(name string) link {
	return link{Text: name, Address: "/claims/" + anchor(name) + ".html"}
}

// grounds returns what requires a case: its source, and the claims that it cites.
func grounds(c *conformance.Case) (source string, claims []link) {
	source, names, _ := strings.Cut(conform.Grounds(c), " claims ")
	for name := range strings.FieldsSeq(names) {
		claims = append(claims, claimLink(name))
	}
	return strings.TrimSuffix(source, ";"), claims
}

// citingCases returns the cases that cite each claim, by its name.
func (s *site) citingCases(systems []report) map[string][]triedCase {
	outcomes := map[string][]systemOutcome{}
	for _, r := range systems {
		for _, c := range r.Cases {
			outcomes[c.Name] = append(outcomes[c.Name], systemOutcome{r.Name, c.outcome})
		}
	}
	scripts, err := conformance.Suite()
	s.check(err)
	citing := map[string][]triedCase{}
	for _, script := range scripts {
		for _, c := range script.Cases {
			_, claims := grounds(c)
			for _, cited := range claims {
				citing[cited.Text] = append(citing[cited.Text], triedCase{showCase(c), outcomes[c.Name]})
			}
		}
	}
	return citing
}

// claimGroup is the claims of one section of the paper.
type claimGroup struct {
	Heading, Anchor string
	Claims          []claim
}

// claimTable sets the claims against the real systems.
type claimTable struct {
	Systems []report
	Groups  []claimGroup
}

// Judged returns the claims on which a system, given by its number, has some verdict.
func (t claimTable) Judged(system int, verdict conform.Verdict) (claims []claim) {
	for _, g := range t.Groups {
		for _, c := range g.Claims {
			if c.Verdicts[system].Text() == verdict {
				claims = append(claims, c)
			}
		}
	}
	return claims
}

func (s *site) readClaims() claimTable {
	t := claimTable{Systems: s.readSummary()}
	citing := s.citingCases(t.Systems)
	for _, section := range s.document(paperPath).sections {
		g := claimGroup{Heading: plain(section.heading), Anchor: anchor(section.heading)}
		_, parts := split(section.body, "###")
		for _, part := range parts {
			statement, _, _ := strings.Cut(strings.TrimSpace(part.body), "\n\n")
			c := claim{link: claimLink(part.heading), Cases: citing[part.heading]}
			c.Statement, c.Whole = s.markdown(paperPath, statement), s.markdown(paperPath, part.body)
			for _, r := range t.Systems {
				c.Verdicts = append(c.Verdicts, judge(r.Name, c.Cases))
			}
			g.Claims = append(g.Claims, c)
		}
		t.Groups = append(t.Groups, g)
	}
	return t
}

// addClaims adds a page for each claim, and one for them all.
func (s *site) addClaims() {
	t := s.readClaims()
	all := page{Address: "/claims.html", Title: "The paper’s claims", Part: "Results", Style: "claims.css", Heading: "On this page", Body: s.render("claims.html", t)}
	for _, g := range t.Groups {
		all.Contents = append(all.Contents, link{Text: g.Heading, Address: "#" + g.Anchor})
		p := page{Part: "Results", Style: "claims.css", Heading: g.Heading}
		for _, c := range g.Claims {
			p.Contents = append(p.Contents, c.link)
		}
		for _, c := range g.Claims {
			p.Address, p.Title, p.Body = c.Address, "Claim "+c.Text, s.render("claim.html", c)
			s.add(p)
		}
	}
	s.add(all)
}
