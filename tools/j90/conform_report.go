package main

import (
	"cmp"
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

// report is the outcome of j90 conform. Its JSON is a promise to users.
type report struct {
	tally
	Seconds float64           `json:"seconds"`
	Words   map[string]*tally `json:"words"`
	Stale   []string          `json:"stale,omitempty"`
	Advice  []string          `json:"advice,omitempty"`
	Next    []cause           `json:"next,omitempty"`
	Cases   []*caseReport     `json:"cases"`

	failed     []*caseReport // from the simplest
	firstStage int           // that has a failure
	noAnswer   string        // why the command does not answer at all
	onward     string        // the command to run next
}

type tally struct {
	Passed  int `json:"passed"`
	Failed  int `json:"failed"`
	Skipped int `json:"skipped"`
}

func (t *tally) add(status conformance.Status) {
	switch status {
	case conformance.Passed:
		t.Passed++
	case conformance.Failed:
		t.Failed++
	default:
		t.Skipped++
	}
}

func (t tally) totals() string {
	return fmt.Sprintf("%d passed, %d failed, %d skipped", t.Passed, t.Failed, t.Skipped)
}

type caseReport struct {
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

func newReport(run *suiteRun, stale []string, rerun func(*conformance.Case) string) *report {
	rep := &report{Seconds: seconds(run.took), Words: map[string]*tally{}, Stale: stale, Advice: run.advice}
	for _, r := range run.results {
		c := r.Case
		word := cmp.Or(strings.Join(entryOfName()[c.Entry].Words, " "), c.Entry, c.Script.Name)
		if rep.Words[word] == nil {
			rep.Words[word] = &tally{}
		}
		rep.Words[word].add(r.Status)
		rep.add(r.Status)
		z := &caseReport{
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
	return rep
}

// explain puts the failures in order from the simplest, and finds their causes.
func (r *report) explain(results []conformance.Result) error {
	var cases []*conformance.Case
	var checked []*conformance.Result
	reports := map[*conformance.Case]*caseReport{}
	for i, result := range results {
		if reports[result.Case] = r.Cases[i]; result.Status != conformance.Skipped {
			cases, checked = append(cases, result.Case), append(checked, &results[i])
		}
	}
	all, err := findNeeds(cases)
	slices.SortFunc(checked, func(a, b *conformance.Result) int { return all.compare(a.Case, b.Case) })
	for _, result := range checked {
		if result.Status == conformance.Failed {
			r.failed, r.firstStage = append(r.failed, reports[result.Case]), cmp.Or(r.firstStage, all.stageOf(result.Case))
		}
	}
	r.Next = blame(slices.DeleteFunc(checked, func(r *conformance.Result) bool { return r.NotRun && r.Sent == "" }), all)
	return err
}

func (r *report) writeJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(r)
}
