// Package report runs cases and reports on them as j90 conform does: with what to
// write next, stages, known failures, and as text, JSON or JUnit XML.
// conformance/reports.md tells what the reports hold.
//
// To find what spoiled a case that passes alone, it makes at most 400 runs and 10 searches, in as long
// as the first run took, or 20 seconds. A failure that was not tried has a rerun command with all the
// cases before it.
//
// To find the blame, it notes the meanings that each case applies on the reference. The simplest cases
// are those of the earliest stage that are short and use few meanings. A meaning counts as missing if
// its simplest case fails, and needs nothing of a later stage, and at least half of the cases that use
// it fail too. Complex numbers, empty arrays and the like are treated in the same way. A case that
// waits for three missing meanings counts as a third for each. When nothing is missing, the blame goes
// to the meaning that is common among the failures and rare among the passes.
package report

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"sync"
	"time"
	"unicode"
	"unicode/utf16"

	"example.org/j90/conformance"
	"example.org/j90/spec"
)

// Report is the outcome of a Run. Its JSON is that of j90 conform -json.
type Report struct {
	Tally
	Seconds float64           `json:"seconds"`
	Words   map[string]*Tally `json:"words"`
	Claims  map[string]*Tally `json:"claims,omitempty"` // of the paper, by name
	Stale   []string          `json:"stale,omitempty"`  // the lines of the known failures that are out of date
	Advice  []string          `json:"advice,omitempty"`
	Next    []Cause           `json:"next,omitempty"` // what would win most cases
	Bugs    []*Bug            `json:"bugs,omitempty"` // the gravest first
	Cases   []*Case           `json:"cases"`

	NoAnswer string `json:"-"` // why the command does not answer at all, if it does not

	failed     []*Case // from the simplest
	firstStage int     // that has a failure
	profile    *conformance.Profile
	caseOf     map[*conformance.Case]*Case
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
	Name        string               `json:"name"`
	Status      conformance.Status   `json:"status"`
	Reason      string               `json:"reason,omitempty"`
	Entry       string               `json:"entry,omitempty"`
	Source      string               `json:"source,omitempty"`
	Heading     string               `json:"heading,omitempty"` // of its entry in the 1987 Dictionary
	Script      string               `json:"script"`
	Line        int                  `json:"line"`
	Sentence    string               `json:"sentence,omitempty"`
	After       []string             `json:"after,omitempty"` // in today's spelling, the sentences that Sent needs
	Sent        string               `json:"sent,omitempty"`
	Want        []string             `json:"want,omitempty"`
	Got         []string             `json:"got,omitempty"`
	Allowed     *conformance.Allowed `json:"allowed,omitempty"`
	Rerun       string               `json:"rerun,omitempty"`
	Explain     string               `json:"explain,omitempty"`     // a command that steps through the sentence
	PassesAlone bool                 `json:"passesAlone,omitempty"` // though it failed after other cases
	SpoiledBy   string               `json:"spoiledBy,omitempty"`   // the name of the earlier case that made it fail
	NotRun      bool                 `json:"notRun,omitempty"`
	Seconds     float64              `json:"seconds"`

	result  conformance.Result
	earlier []string // the sentences of the case that come before Sentence and print nothing
	spoiler []string // the sentences of the case that spoiled it
	isToday bool     // whether it was translated, so that only what was sent is worth showing
}

// sentences returns those of c that were sent.
func (c *Case) sentences() []string {
	sent := c.result.Before
	if c.Sent != "" {
		sent = append(slices.Clone(sent), c.Sent)
	}
	return sent[max(len(sent)-len(c.result.Case.Steps), 0):]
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
func (r *Report) count(results []conformance.Result, all needs) {
	r.Words, r.Claims, r.caseOf = map[string]*Tally{}, map[string]*Tally{}, map[*conformance.Case]*Case{}
	for _, result := range results {
		c, step := result.Case, result.Step
		word := r.wordOf(c, all)
		if r.Words[word] == nil {
			r.Words[word] = &Tally{}
		}
		r.Words[word].add(result.Status)
		r.add(result.Status)
		for _, claim := range claimsOf(c) {
			r.Claims[claim] = cmp.Or(r.Claims[claim], &Tally{})
			r.Claims[claim].add(result.Status)
		}
		z := &Case{
			Name: c.Name, Status: result.Status, Reason: result.Reason, Entry: entryPath(c), Source: c.Source,
			Script: c.Script.Path, Line: cmp.Or(step.Line, c.Steps[0].Line), NotRun: result.NotRun, Seconds: seconds(result.Time),
			Sentence: step.Sentence, Sent: result.Sent, Want: step.Output, Got: clipOutput(result.Got, len(step.Output)), Allowed: step.Allowed,
			result: result, isToday: speaksToday(r.profile),
		}
		if Grounds(c) != c.Source {
			z.Heading = entryOfName()[c.Entry].Heading()
		}
		if result.Outcome != conformance.Answered && len(result.Got) > 5 { // the end of what a crash prints says most
			z.Got = append([]string{"…"}, result.Got[len(result.Got)-4:]...)
		}
		for _, earlier := range c.Steps {
			if earlier.Line < step.Line && earlier.Output == nil {
				z.earlier = append(z.earlier, earlier.Sentence)
			}
		}
		if z.isToday && result.Status == conformance.Failed {
			z.earlier, z.After = result.Before, result.Before
		}
		r.Cases, r.caseOf[c] = append(r.Cases, z), z
	}
	r.nameUnwritten()
}

// explain puts the failures in order from the simplest, and finds their causes.
func (r *Report) explain(all needs) {
	var checked []*conformance.Result
	for _, c := range r.Cases {
		if c.Status != conformance.Skipped {
			checked = append(checked, &c.result)
		}
	}
	slices.SortFunc(checked, func(a, b *conformance.Result) int { return all.compare(a.Case, b.Case) })
	r.failed, r.Bugs = nil, nil
	for _, result := range checked {
		if result.Status == conformance.Failed {
			r.failed, r.firstStage = append(r.failed, r.caseOf[result.Case]), cmp.Or(r.firstStage, all.stageOf(result.Case))
		}
	}
	checked = slices.DeleteFunc(checked, func(r *conformance.Result) bool { return r.NotRun && r.Sent == "" })
	r.findBugs(checked, all)
	r.Next = blame(slices.DeleteFunc(checked, func(result *conformance.Result) bool { return r.caseOf[result.Case].PassesAlone }), all)
	for i, c := range r.Next {
		r.Next[i].Name = r.spell(c.need)
	}
}

// WriteJSON writes r as one object.
func (r *Report) WriteJSON(w io.Writer) error {
	var text, escaped bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	if err := encoder.Encode(r); err != nil {
		return err
	}
	for _, c := range text.String() { // a terminal may obey what the tested program printed
		if unicode.IsPrint(c) || c == '\n' {
			escaped.WriteRune(c)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, c) {
			fmt.Fprintf(&escaped, `\u%04x`, unit)
		}
	}
	_, err := escaped.WriteTo(w)
	return err
}
