package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// summaryPath holds what the real systems made of the suite.
const summaryPath = "tools/site/results.json"

// report is as much of the output of conform -json as the site uses.
type report struct {
	Name  string       `json:"name,omitempty"`
	Cases []caseReport `json:"cases"`
}

type caseReport struct {
	Name  string `json:"name"`
	Entry string `json:"entry,omitempty"`
	outcome
}

type outcome struct {
	Status   string   `json:"status"`
	Reason   string   `json:"reason,omitempty"`
	Sentence string   `json:"sentence,omitempty"`
	Sent     string   `json:"sent,omitempty"`
	Want     []string `json:"want,omitempty"`
	Got      []string `json:"got,omitempty"`

	PassedAs     []string `json:"passedAs,omitempty"`
	NeedsHelpers bool     `json:"needsHelpers,omitempty"`
}

// asWritten is the outcome of a case that passed with no respelling.
var asWritten = outcome{Status: "passed"}

// summary holds reports on the same cases, in little room.
type summary struct {
	Systems []string `json:"systems"`
	Groups  []group  `json:"groups"`
}

// group is the cases of a script and an entry on which each system had one outcome.
type group struct {
	Script   string    `json:"script"`
	Entry    string    `json:"entry"`
	Cases    string    `json:"cases"`              // their names, with spaces between
	Outcomes []outcome `json:"outcomes,omitempty"` // one for each system; none if they all passed it as written
}

func (o outcome) equal(p outcome) bool {
	return o.Status == p.Status && o.Reason == p.Reason && o.Sentence == p.Sentence && o.Sent == p.Sent &&
		slices.Equal(o.Want, p.Want) && slices.Equal(o.Got, p.Got) &&
		slices.Equal(o.PassedAs, p.PassedAs) && o.NeedsHelpers == p.NeedsHelpers
}

func summarize(reports []report) (s summary, err error) {
	byName := func(a, b caseReport) int { return strings.Compare(a.Name, b.Name) }
	for _, r := range reports {
		slices.SortFunc(r.Cases, byName)
		if slices.CompareFunc(r.Cases, reports[0].Cases, byName) != 0 {
			return s, fmt.Errorf("%s and %s are not reports on the same cases", reports[0].Name, r.Name)
		}
		s.Systems = append(s.Systems, r.Name)
	}
	for i, c := range reports[0].Cases {
		g := group{Script: path.Dir(c.Name), Entry: c.Entry, Cases: path.Base(c.Name)}
		for _, r := range reports {
			g.Outcomes = append(g.Outcomes, r.Cases[i].outcome)
		}
		if !slices.ContainsFunc(g.Outcomes, func(o outcome) bool { return !o.equal(asWritten) }) {
			g.Outcomes = nil
		}
		if like := slices.IndexFunc(s.Groups, func(h group) bool {
			return h.Script == g.Script && h.Entry == g.Entry && slices.EqualFunc(h.Outcomes, g.Outcomes, outcome.equal)
		}); like >= 0 {
			s.Groups[like].Cases += " " + g.Cases
		} else {
			s.Groups = append(s.Groups, g)
		}
	}
	return s, nil
}

// reports undoes summarize.
func (s summary) reports() (reports []report) {
	for i, system := range s.Systems {
		r := report{Name: system}
		for _, g := range s.Groups {
			o := asWritten
			if g.Outcomes != nil {
				o = g.Outcomes[i]
			}
			for name := range strings.FieldsSeq(g.Cases) {
				r.Cases = append(r.Cases, caseReport{g.Script + "/" + name, g.Entry, o})
			}
		}
		reports = append(reports, r)
	}
	return reports
}

// text returns the summary as JSON, with a group on each line.
func (s summary) text() []byte {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	encoder.Encode(s) // which holds only strings
	return bytes.ReplaceAll(b.Bytes(), []byte(`{"script":`), []byte("\n"+`{"script":`))
}

// writeSummary summarizes the named reports, each for the system that its file is
// named after. It prints their figures for the table in the manual.
func writeSummary(file string, names []string, w io.Writer) error {
	var reports []report
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		var r report
		if err := json.Unmarshal(text, &r); err != nil || len(r.Cases) == 0 {
			return fmt.Errorf("%s is not a report of conform -json", name)
		}
		r.Name = strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
		reports = append(reports, r)
	}
	s, err := summarize(reports)
	if err != nil {
		return err
	}
	if err := os.WriteFile(file, s.text(), 0o666); err != nil {
		return err
	}
	for _, r := range reports {
		t := r.Tally()
		_, err = fmt.Fprintf(w, "%s: of %d cases, %d passed, %d passed through helpers, %d failed, %d differ, %d not sent, %d bind only the reference\n",
			r.Name, len(r.Cases), t.Passed, t.Helped, t.Failed, t.Differs, t.NotSent, t.ReferenceOnly)
	}
	return err
}
