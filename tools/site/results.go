package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"

	"example.org/j90/conformance"
)

// referenceOnly is the reason that conform gives for a case that is not required of other systems.
const referenceOnly = "binds only the reference"

// tally counts cases as the manual's table does. static/report.js counts alike.
type tally struct{ Passed, Helped, Failed, Differs, NotSent, ReferenceOnly int }

// Tally counts the cases of the report.
func (r report) Tally() (t tally) {
	for _, c := range r.Cases {
		switch {
		case c.NeedsHelpers:
			t.Helped++
		case c.Status == "passed":
			t.Passed++
		case c.Status == "failed":
			t.Failed++
		case c.Sent != "":
			t.Differs++
		case c.Reason == referenceOnly:
			t.ReferenceOnly++
		default:
			t.NotSent++
		}
	}
	return t
}

type reason struct {
	Text  string
	Count int
}

// Reasons returns why the system did not pass its other cases, the commonest first.
func (r report) Reasons() (reasons []reason) {
	counts := map[string]int{}
	for _, c := range r.Cases {
		if c.Reason != "" && c.Reason != referenceOnly {
			counts[c.Reason]++
		}
	}
	for text, count := range counts {
		reasons = append(reasons, reason{text, count})
	}
	slices.SortFunc(reasons, func(a, b reason) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Text, b.Text)) })
	return reasons
}

func (s *site) readSummary() []report {
	var real summary
	s.check(json.Unmarshal([]byte(s.read(summaryPath)), &real))
	return real.reports()
}

// system is a report, with the command that made it.
type system struct {
	report
	Command string `json:"command"`
}

var conformCommand = regexp.MustCompile("(?m)^\\|.*`(j90 conform -profile .*? -- .*?)`")

func (s *site) addResults() {
	const manual = "conformance/results.md"
	reports, commands := s.readSummary(), conformCommand.FindAllStringSubmatch(s.read(manual), -1)
	if len(commands) != len(reports) {
		s.check(fmt.Errorf("%s must have a row with the command for each system of %s", manual, summaryPath))
		return
	}
	var systems []system
	for i, r := range reports {
		systems = append(systems, system{r, commands[i][1]})
	}
	s.addJSON("static/results.json", systems)

	scripts, err := conformance.Suite()
	s.check(err)
	cases := map[string]testCase{}
	for _, script := range scripts {
		for _, c := range script.Cases {
			cases[c.Name] = showCase(c)
		}
	}
	s.addJSON("static/cases.json", cases)
	s.add(page{Address: "/results.html", Title: "Results", Part: "Results", Script: "results.js", Style: "results.css", Body: s.render("results.html", reports)})
}
