// Package report runs cases and reports on them as j90 conform does. It selects cases by stage, applies
// a file of known failures, says what to fix next, and writes text, JSON or JUnit XML.
// conformance/reports.md describes the reports.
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
	"example.org/j90/conformance/internal/blame"
	"example.org/j90/spec"
)

// Report is the outcome of a Run. Its JSON is that of j90 conform -json.
type Report struct {
	Tally
	Seconds  float64           `json:"seconds"`
	Words    map[string]*Tally `json:"words"`
	Claims   map[string]*Tally `json:"claims,omitempty"` // of the paper, by name
	Stale    []string          `json:"stale,omitempty"`  // the lines of the known failures that are out of date
	Lacks    []string          `json:"lacks,omitempty"`  // what the profile says is missing, of what kept a case from being sent
	Advice   []string          `json:"advice,omitempty"`
	Next     []Cause           `json:"next,omitempty"`     // what would win most cases
	Bugs     []*Bug            `json:"bugs,omitempty"`     // the gravest first
	CutShort string            `json:"cutShort,omitempty"` // what ended the search for the bugs early, if anything did
	Cases    []*Case           `json:"cases"`

	NoAnswer string `json:"-"` // why the command does not answer at all, if it does not

	failed     []*Case // from the simplest
	firstStage int     // that has a failure
	profile    *conformance.Profile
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
	Name         string               `json:"name"`
	Status       conformance.Status   `json:"status"`
	Reason       string               `json:"reason,omitempty"`
	Entry        string               `json:"entry,omitempty"`
	Source       string               `json:"source,omitempty"`
	Heading      string               `json:"heading,omitempty"` // of its entry in the 1987 Dictionary
	Script       string               `json:"script"`
	Line         int                  `json:"line"`
	Sentence     string               `json:"sentence,omitempty"`
	After        []string             `json:"after,omitempty"` // in today's spelling, the sentences that Sent needs
	Sent         string               `json:"sent,omitempty"`
	Want         []string             `json:"want,omitempty"`
	Got          []string             `json:"got,omitempty"`
	Allowed      *conformance.Allowed `json:"allowed,omitempty"`
	Rerun        string               `json:"rerun,omitempty"`
	Explain      string               `json:"explain,omitempty"`      // a command that steps through the sentence
	PassesAlone  bool                 `json:"passesAlone,omitempty"`  // though it failed after other cases
	SpoiledBy    string               `json:"spoiledBy,omitempty"`    // the name of the earlier case that made it fail
	NeedsEarlier int                  `json:"needsEarlier,omitempty"` // how many earlier sentences it takes, if no one case does
	NotRun       bool                 `json:"notRun,omitempty"`
	PassedAs     []string             `json:"passedAs,omitempty"`     // the sentences that were sent for a pass, if they were respelled
	NeedsHelpers bool                 `json:"needsHelpers,omitempty"` // whether it passed only through the profile's own code
	Seconds      float64              `json:"seconds"`

	result  conformance.Result
	faults  []conformance.Fault // the first made it fail
	history blame.Kind          // of its bug, if it passes alone
	earlier []string            // the sentences of the case that come before Sentence and print nothing
	spoiler []string            // the sentences of the case that spoiled it
	reading string              // where to read of what it is about
	isToday bool                // whether it was translated, so that only what was sent is worth showing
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
	r.Words = map[string]*Tally{}
	r.Claims = map[string]*Tally{}
	for _, result := range results {
		r.add(result.Status)
		if result.Lacks != "" && !slices.Contains(r.Lacks, result.Lacks) {
			r.Lacks = append(r.Lacks, result.Lacks)
		}
		addTo(r.Words, r.wordOf(result.Case, all), result.Status)
		for _, claim := range claimsOf(result.Case) {
			addTo(r.Claims, claim, result.Status)
		}
		c := r.newCase(result)
		c.reading = r.readingOfCase(result.Case, all)
		r.Cases = append(r.Cases, c)
		if c.Status == conformance.Failed {
			r.failed = append(r.failed, c)
		}
	}
	slices.Sort(r.Lacks)
	slices.SortFunc(r.failed, func(a, b *Case) int { return all.compare(a.result.Case, b.result.Case) })
	if len(r.failed) > 0 {
		r.firstStage = all.stageOf(r.failed[0].result.Case)
	}
}

func addTo(tallies map[string]*Tally, name string, status conformance.Status) {
	if tallies[name] == nil {
		tallies[name] = &Tally{}
	}
	tallies[name].add(status)
}

func (r *Report) newCase(result conformance.Result) *Case {
	c, step := result.Case, result.Step
	z := &Case{
		Name:     c.Name,
		Status:   result.Status,
		Reason:   result.Reason,
		Entry:    entryPath(c),
		Source:   c.Source,
		Script:   c.Script.Path,
		Line:     cmp.Or(step.Line, c.Steps[0].Line),
		Sentence: step.Sentence,
		Sent:     result.Sent,
		Want:     step.Output,
		Got:      clipOutput(result.Got, len(step.Output)),
		Allowed:  step.Allowed,
		NotRun:   result.NotRun,
		Seconds:  seconds(result.Time),
		result:   result,
		isToday:  speaksToday(r.profile),
	}
	if result.Status == conformance.Passed {
		z.PassedAs = z.respelled()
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
		z.earlier = result.Before
		z.After = result.Before
	}
	return z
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
