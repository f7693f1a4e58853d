package report

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.org/j90/conformance"
)

// WriteJUnit writes r as XML, with only what junit-10.xsd, the schema of Jenkins's xUnit plug-in, allows.
// That has no attribute for the file of a case, so the text of each failure starts with its place.
func (r *Report) WriteJUnit(w io.Writer) error {
	type note struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
	type testCase struct {
		Name    string `xml:"name,attr"`
		Class   string `xml:"classname,attr"`
		Time    string `xml:"time,attr"`
		Failure *note  `xml:"failure"`
		Skipped *note  `xml:"skipped"`
	}
	seconds := func(s float64) string { return fmt.Sprintf("%.3f", s) }
	suite := struct {
		XMLName  xml.Name   `xml:"testsuite"`
		Name     string     `xml:"name,attr"`
		Tests    int        `xml:"tests,attr"`
		Failures int        `xml:"failures,attr"`
		Skipped  int        `xml:"skipped,attr"`
		Errors   int        `xml:"errors,attr"`
		Time     string     `xml:"time,attr"`
		Cases    []testCase `xml:"testcase"`
	}{Name: "j90 conform", Tests: len(r.Cases) + len(r.Stale), Failures: r.Failed + len(r.Stale), Skipped: r.Skipped, Time: seconds(r.Seconds)}
	for _, c := range r.Cases {
		t := testCase{Name: c.Name, Class: c.Name[:strings.LastIndex(c.Name, "/")], Time: seconds(c.Seconds)}
		if c.Status == conformance.Failed {
			t.Failure = &note{Message: c.summary(), Text: c.failure(everyLine)}
		} else if c.Status == conformance.Skipped {
			t.Skipped = &note{Message: c.Reason}
		}
		suite.Cases = append(suite.Cases, t)
	}
	for _, complaint := range r.Stale {
		suite.Cases = append(suite.Cases, testCase{Name: complaint, Class: "known failures", Time: seconds(0), Failure: &note{Message: complaint}})
	}
	text, err := xml.MarshalIndent(suite, "", " ")
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, xml.Header+string(text)+"\n")
	return err
}

// summary tells of a failure in one line: its sentence, what was wanted, and what was got.
func (c *Case) summary() string {
	if c.Sent == "" {
		return Printable(firstLine(c.Reason))
	}
	want, got := c.Want, c.Got
	where := ""
	if c.Reason == "" && max(len(want), len(got)) > mostSummarized {
		shared := 0
		for shared < min(len(want), len(got)) && strings.TrimRight(want[shared], " ") == strings.TrimRight(got[shared], " ") {
			shared++
		}
		if shared > 0 {
			want, got = want[shared:], got[shared:]
			where = fmt.Sprintf("from line %d, ", shared+1)
		}
	}
	result := "got " + inOneLine(got)
	if c.Reason != "" {
		result = "but " + firstLine(c.Reason)
	}
	return Printable(fmt.Sprintf(`sent "%s"; %swanted %s, %s`, clipLine(c.Sent), where, inOneLine(want), result))
}

// mostSummarized is how many lines of an output a summary shows.
const mostSummarized = 5

func inOneLine(output []string) string {
	if len(output) == 0 {
		return "nothing"
	}
	if len(output) > mostSummarized {
		output = append(slices.Clone(output[:mostSummarized]), "…")
	}
	return `"` + clipLine(strings.Join(output, `\n`)) + `"`
}
