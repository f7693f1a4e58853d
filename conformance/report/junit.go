package report

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"example.org/j90/conformance"
)

// WriteJUnit writes r as XML, with only what junit-10.xsd, the schema of Jenkins's xUnit plug-in, allows.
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
			t.Failure = &note{cmp.Or(firstLine(c.Reason), "wrong output"), c.failure(nil, everyLine)}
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
