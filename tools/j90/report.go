package main

import (
	"cmp"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"example.org/j90/conformance"
	"example.org/j90/spec"
)

// report is the outcome of j90 conform. Its JSON is a promise to users.
type report struct {
	tally
	Words map[string]*tally `json:"words"`
	Stale []string          `json:"stale,omitempty"`
	Cases []caseReport      `json:"cases"`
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
	Name     string             `json:"name"`
	Status   conformance.Status `json:"status"`
	Reason   string             `json:"reason,omitempty"`
	Entry    string             `json:"entry,omitempty"`
	Source   string             `json:"source,omitempty"`
	Script   string             `json:"script"`
	Line     int                `json:"line"`
	Sentence string             `json:"sentence,omitempty"`
	Sent     string             `json:"sent,omitempty"`
	Want     []string           `json:"want,omitempty"`
	Got      []string           `json:"got,omitempty"`
	Rerun    string             `json:"rerun,omitempty"`
}

func newReport(results []conformance.Result, stale []string, rerun func(*conformance.Case) string) *report {
	entries := map[string]spec.Entry{}
	for _, e := range spec.Entries() {
		if entries[e.Name].Words == nil {
			entries[e.Name] = e
		}
	}
	rep := &report{Words: map[string]*tally{}, Stale: stale}
	for _, r := range results {
		c, entry := r.Case, entries[r.Case.Entry]
		word := cmp.Or(strings.Join(entry.Words, " "), c.Entry, c.Script.Name)
		if rep.Words[word] == nil {
			rep.Words[word] = &tally{}
		}
		rep.Words[word].add(r.Status)
		rep.add(r.Status)
		z := caseReport{
			Name: c.Name, Status: r.Status, Reason: r.Reason, Entry: cmp.Or(entry.Path, c.Entry), Source: c.Source,
			Script: c.Script.Path, Line: cmp.Or(r.Step.Line, c.Steps[0].Line),
			Sentence: r.Step.Sentence, Sent: r.Sent, Want: r.Step.Output, Got: r.Got[:min(len(r.Got), len(r.Step.Output)+40)],
		}
		if r.Sent != "" {
			z.Rerun = rerun(c)
		}
		rep.Cases = append(rep.Cases, z)
	}
	return rep
}

// failure describes a failed case.
func (c caseReport) failure() string {
	var b strings.Builder
	fmt.Fprintf(&b, "FAIL %s (%s:%d)\n", c.Name, c.Script, c.Line)
	if c.Sent != c.Sentence {
		fmt.Fprintf(&b, "  sentence: %s\n", clipLine(c.Sentence))
	}
	fmt.Fprintf(&b, "  sent:     %s\n", clipLine(c.Sent))
	b.WriteString(outcome(c.Reason, c.Want, c.Got))
	if _, name, isEntry := strings.Cut(c.Entry, ".md#"); isEntry {
		fmt.Fprintf(&b, "  read:     %s, or j90 define %s\n", c.Entry, shellLine([]string{name}))
	} else if c.Entry != "" {
		fmt.Fprintf(&b, "  read:     %s\n", c.Entry)
	}
	fmt.Fprintf(&b, "  rerun:    %s\n", c.Rerun)
	return printable(b.String())
}

func (r *report) writeText(w io.Writer) {
	reasons := map[conformance.Status]map[string]int{conformance.Failed: {}, conformance.Skipped: {}, conformance.Passed: {}}
	for _, c := range r.Cases {
		// A command that fails many cases in one way is shown failing only a few.
		if reasons[c.Status][c.Reason]++; c.Status == conformance.Failed && (c.Reason == "" || reasons[c.Status][c.Reason] <= 5) {
			fmt.Fprintln(w, c.failure())
		}
	}
	fmt.Fprintln(w, "Passed, of those run, by word (! marks a failure):")
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for i, word := range slices.Sorted(maps.Keys(r.Words)) {
		t, end := r.Words[word], "\t"
		if i%5 == 4 || i == len(r.Words)-1 {
			end = "\n"
		}
		fmt.Fprintf(table, "  %s\t%d/%d%s%s", printable(word), t.Passed, t.Passed+t.Failed, strings.Repeat("!", min(t.Failed, 1)), end)
	}
	table.Flush()
	maps.DeleteFunc(reasons[conformance.Failed], func(reason string, n int) bool { return reason == "" || n <= 5 })
	writeCounts(w, "Skipped", reasons[conformance.Skipped])
	writeCounts(w, "Failed alike", reasons[conformance.Failed])
	for _, complaint := range r.Stale {
		fmt.Fprintln(w, printable(complaint))
	}
	fmt.Fprintln(w, r.totals())
}

// writeCounts lists reasons, the commonest first.
func writeCounts(w io.Writer, title string, counts map[string]int) {
	if len(counts) > 0 {
		fmt.Fprintf(w, "%s:\n", title)
	}
	for _, reason := range slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) }) {
		fmt.Fprintf(w, "%7d  %s\n", counts[reason], printable(reason))
	}
}

func (r *report) writeJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(r)
}

func (r *report) writeJUnit(path string) error {
	type note struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
	type testCase struct {
		Name    string `xml:"name,attr"`
		Class   string `xml:"classname,attr"`
		File    string `xml:"file,attr,omitempty"`
		Line    int    `xml:"line,attr,omitempty"`
		Failure *note  `xml:"failure"`
		Skipped *note  `xml:"skipped"`
	}
	suite := struct {
		XMLName  xml.Name   `xml:"testsuite"`
		Name     string     `xml:"name,attr"`
		Tests    int        `xml:"tests,attr"`
		Failures int        `xml:"failures,attr"`
		Skipped  int        `xml:"skipped,attr"`
		Cases    []testCase `xml:"testcase"`
	}{Name: "j90 conform", Tests: len(r.Cases) + len(r.Stale), Failures: r.Failed + len(r.Stale), Skipped: r.Skipped}
	for _, c := range r.Cases {
		t := testCase{Name: c.Name, Class: c.Name[:strings.LastIndex(c.Name, "/")], File: c.Script, Line: c.Line}
		if c.Status == conformance.Failed {
			t.Failure = &note{cmp.Or(c.Reason, "wrong output"), c.failure()}
		} else if c.Status == conformance.Skipped {
			t.Skipped = &note{Message: c.Reason}
		}
		suite.Cases = append(suite.Cases, t)
	}
	for _, complaint := range r.Stale {
		suite.Cases = append(suite.Cases, testCase{Name: complaint, Class: "known failures", Failure: &note{Message: complaint}})
	}
	text, err := xml.MarshalIndent(suite, "", " ")
	if err != nil {
		return err
	}
	return replaceFile(path, []byte(xml.Header+string(text)+"\n"))
}
