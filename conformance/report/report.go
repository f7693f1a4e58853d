// Package report runs cases and reports on them as j90 conform does: with what to
// write next, stages, known failures, and as text, JSON or JUnit XML.
// conformance/reports.md tells what the reports hold.
package report

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"

	"example.org/j90/conformance"
	"example.org/j90/spec"
)

// Report is the outcome of a Run. Its JSON is that of j90 conform -json.
type Report struct {
	Tally
	Seconds float64           `json:"seconds"`
	Words   map[string]*Tally `json:"words"`
	Stale   []string          `json:"stale,omitempty"` // the lines of the known failures that are out of date
	Advice  []string          `json:"advice,omitempty"`
	Next    []Cause           `json:"next,omitempty"` // what would win most cases
	Cases   []*Case           `json:"cases"`

	NoAnswer string `json:"-"` // why the command does not answer at all, if it does not

	failed     []*Case // from the simplest
	firstStage int     // that has a failure
	scripts    []*conformance.Script
	results    []conformance.Result // before any failure is excused
	onward     string               // the command to run next
}

// Tally counts cases.
type Tally struct {
	Passed  int `json:"passed"`
	Failed  int `json:"failed"`
	Skipped int `json:"skipped"`
}

func (t *Tally) add(status conformance.Status) {
	switch status {
	case conformance.Passed:
		t.Passed++
	case conformance.Failed:
		t.Failed++
	default:
		t.Skipped++
	}
}

// Totals returns the line "N passed, N failed, N skipped".
func (t Tally) Totals() string {
	return fmt.Sprintf("%d passed, %d failed, %d skipped", t.Passed, t.Failed, t.Skipped)
}

// Case is the report on one case.
type Case struct {
	Name     string               `json:"name"`
	Status   conformance.Status   `json:"status"`
	Reason   string               `json:"reason,omitempty"`
	Entry    string               `json:"entry,omitempty"`
	Source   string               `json:"source,omitempty"`
	Script   string               `json:"script"`
	Line     int                  `json:"line"`
	Sentence string               `json:"sentence,omitempty"`
	Sent     string               `json:"sent,omitempty"`
	Want     []string             `json:"want,omitempty"`
	Got      []string             `json:"got,omitempty"`
	Allowed  *conformance.Allowed `json:"allowed,omitempty"`
	Rerun    string               `json:"rerun,omitempty"`
	NotRun   bool                 `json:"notRun,omitempty"`
	Seconds  float64              `json:"seconds"`

	earlier []string // the sentences of the case that come before Sentence and print nothing
}

var entryOfName = sync.OnceValue(func() map[string]spec.Entry {
	entries := map[string]spec.Entry{}
	for _, e := range spec.Entries() {
		if entries[e.Name].Words == nil {
			entries[e.Name] = e
		}
	}
	return entries
})

func entryPath(c *conformance.Case) string { return cmp.Or(entryOfName()[c.Entry].Path, c.Entry) }

func seconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1e6 }

// count adds a Case for each result.
func (rep *Report) count(results []conformance.Result, rerun func(*conformance.Case) string) {
	rep.Words = map[string]*Tally{}
	for _, r := range results {
		c := r.Case
		word := cmp.Or(strings.Join(entryOfName()[c.Entry].Words, " "), c.Entry, c.Script.Name)
		if rep.Words[word] == nil {
			rep.Words[word] = &Tally{}
		}
		rep.Words[word].add(r.Status)
		rep.add(r.Status)
		z := &Case{
			Name: c.Name, Status: r.Status, Reason: r.Reason, Entry: entryPath(c), Source: c.Source,
			Script: c.Script.Path, Line: cmp.Or(r.Step.Line, c.Steps[0].Line), NotRun: r.NotRun, Seconds: seconds(r.Time),
			Sentence: r.Step.Sentence, Sent: r.Sent, Want: r.Step.Output, Got: clipOutput(r.Got, len(r.Step.Output)), Allowed: r.Step.Allowed,
		}
		for _, step := range c.Steps {
			if step.Line < r.Step.Line && step.Output == nil {
				z.earlier = append(z.earlier, step.Sentence)
			}
		}
		if r.Step.Sentence != "" {
			z.Rerun = rerun(c)
		}
		rep.Cases = append(rep.Cases, z)
	}
}

// explain puts the failures in order from the simplest, and finds their causes.
func (r *Report) explain(ctx context.Context, results []conformance.Result) error {
	var cases []*conformance.Case
	var checked []*conformance.Result
	reports := map[*conformance.Case]*Case{}
	for i, result := range results {
		if reports[result.Case] = r.Cases[i]; result.Status != conformance.Skipped {
			cases, checked = append(cases, result.Case), append(checked, &results[i])
		}
	}
	all, err := findNeeds(ctx, cases)
	slices.SortFunc(checked, func(a, b *conformance.Result) int { return all.compare(a.Case, b.Case) })
	for _, result := range checked {
		if result.Status == conformance.Failed {
			r.failed, r.firstStage = append(r.failed, reports[result.Case]), cmp.Or(r.firstStage, all.stageOf(result.Case))
		}
	}
	r.Next = blame(slices.DeleteFunc(checked, func(r *conformance.Result) bool { return r.NotRun && r.Sent == "" }), all)
	return err
}

// WriteJSON writes r as one object.
func (r *Report) WriteJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(r)
}
