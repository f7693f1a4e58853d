package main

import (
	"cmp"
	"encoding/json"
	"slices"
)

// referenceOnly is the reason that conform gives for a case that binds no other system.
const referenceOnly = "binds only the reference"

// tally counts cases as the manual's table does. static/report.js counts alike.
type tally struct{ Passed, Failed, Differs, NotSent, ReferenceOnly int }

// Tally counts the cases of the report.
func (r report) Tally() (t tally) {
	for _, c := range r.Cases {
		switch {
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

func (s *site) addResults() {
	reports := s.readSummary()
	s.addJSON("static/results.json", reports)
	s.add(page{Address: "/results.html", Title: "Results", Part: "Results", Script: "results.js", Body: s.render("results.html", reports)})
}
