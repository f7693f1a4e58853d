package report

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/interp/source"
)

// The first line of a file of known failures. Under the second format, it lists every case that was
// sent and did not pass. Under the first, a case needs no line if the profile excuses its answer.
const (
	firstFormat  = "# Cases that are known to fail, for j90 conform -known."
	secondFormat = "# Cases that are known not to pass, for j90 conform -known (format 2)."
)

// Known is a file of known failures; the zero Known is a new one. It has a name or a pattern on each line. A # starts a
// comment, and an awkward name is in double quotes. Outside quotes, * stands for any text.
type Known struct {
	path       string
	lines      []knownLine
	exists     bool
	isComplete bool // whether it is of the second format
}

// knownLine is one line of a file of known failures.
type knownLine struct {
	text    string
	name    string         // "" for a comment
	pattern *regexp.Regexp // if the name has a *
}

// ReadKnown reads a file of known failures. A complaint names the path and the line.
func ReadKnown(path string, r io.Reader) (Known, error) {
	k := Known{path: path, exists: true}
	texts, err := source.Lines(r)
	for _, text := range texts {
		k.lines = append(k.lines, readKnownLine(text))
		k.isComplete = k.isComplete || strings.TrimSpace(text) == secondFormat
	}
	return k, err
}

func readKnownLine(text string) knownLine {
	line := knownLine{text: text}
	if quoted, err := strconv.QuotedPrefix(strings.TrimSpace(text)); err == nil {
		line.name, _ = strconv.Unquote(quoted)
		return line
	}
	name, _, _ := strings.Cut(text, "#")
	line.name = strings.TrimSpace(name)
	if strings.Contains(line.name, "*") {
		line.pattern = regexp.MustCompile("(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(line.name), `\*`, ".*") + "$")
	}
	return line
}

// lineFor returns a line that names one case.
func lineFor(name string) string {
	if readKnownLine(name).name != name || Printable(name) != name || strings.ContainsAny(name, "\n*") {
		return strconv.Quote(name)
	}
	return name
}

func (l knownLine) matches(name string) bool {
	return l.name == name || l.pattern != nil && l.pattern.MatchString(name)
}

// A listing is a file of known failures, read against the scripts of a run.
type listing struct {
	Known
	names    *caseNames
	cases    [][]*conformance.Case // for each line
	isListed map[*conformance.Case]bool
}

func (k Known) against(scripts []*conformance.Script) listing {
	l := listing{Known: k, names: namesOf(scripts), isListed: map[*conformance.Case]bool{}}
	for _, line := range k.lines {
		cases := l.names.find(line)
		l.cases = append(l.cases, cases)
		for _, c := range cases {
			l.isListed[c] = true
		}
	}
	return l
}

// isExcusedAnswer reports whether a case was sent, and counts as skipped because the profile excuses its answer.
func isExcusedAnswer(r conformance.Result) bool {
	return r.Status == conformance.Skipped && r.Outcome != conformance.NotSent
}

// judge returns what a result counts as. A listed failure is a skip, and under a complete
// file a case that is not listed must pass, whatever its answer says.
func (l listing) judge(r conformance.Result) conformance.Result {
	switch {
	case l.isListed[r.Case] && r.Status == conformance.Failed:
		r.Status = conformance.Skipped
		r.Reason = "a known failure"
	case !l.isListed[r.Case] && l.isComplete && isExcusedAnswer(r):
		r.Status = conformance.Failed
		r.Reason = "it is not among the known failures, so the profile does not excuse it: " + r.Reason
	}
	return r
}

// A lineState says whether a line is up to date.
type lineState int

const (
	needed lineState = iota // as far as this run can tell
	namesNone
	allPass
)

// states returns the state of each line. One that may name a case that did not run is still needed.
func (l listing) states(results []conformance.Result) []lineState {
	resultOf := map[*conformance.Case]conformance.Result{}
	for _, r := range results {
		resultOf[r.Case] = r
	}
	passes := func(c *conformance.Case) bool { return resultOf[c].Status == conformance.Passed }
	needsALine := func(c *conformance.Case) bool {
		r, wasChosen := resultOf[c]
		return !wasChosen || r.NotRun || r.Status == conformance.Failed || l.isComplete && isExcusedAnswer(r)
	}

	states := make([]lineState, len(l.lines))
	for i, line := range l.lines {
		switch cases := l.cases[i]; {
		case line.name == "" || slices.ContainsFunc(cases, needsALine):
		case len(cases) == 0 && !l.names.isElsewhere(line):
			states[i] = namesNone
		case slices.ContainsFunc(cases, passes) && !l.names.isElsewhere(line):
			states[i] = allPass
		}
	}
	return states
}

// complaints returns one for each line that is out of date.
func (l listing) complaints(results []conformance.Result) (stale []string) {
	for i, state := range l.states(results) {
		switch state {
		case namesNone:
			stale = append(stale, fmt.Sprintf("%s:%d: no case is named %s", l.path, i+1, l.lines[i].name))
		case allPass:
			stale = append(stale, fmt.Sprintf("%s:%d: %s is listed as failing, but it passes", l.path, i+1, l.lines[i].name))
		}
	}
	return stale
}

// advice returns what to say of a file that would let a regression through under a profile, or "".
func (k Known) advice(p *conformance.Profile) string {
	if !k.exists || k.isComplete || p == nil {
		return ""
	}
	return k.path + ` has the older format, in which a regression can be skipped as "not implemented". To renew it, run every case with -write-known.`
}

// Update returns the file of k brought up to date with a report. It keeps the comments
// and the lines for cases that did not run, and makes a comment of a line that names no case.
// A run of every case under a profile brings an older file to the present format.
func (k Known) Update(r *Report) ([]byte, error) {
	if slices.ContainsFunc(k.lines, func(line knownLine) bool { return strings.HasPrefix(line.text, "transcript ") }) {
		return nil, fmt.Errorf("%s is a script, and not a list of known failures", k.path)
	}
	l := k.against(r.scripts)
	var lines []string
	if !k.exists || !k.isComplete && r.profile != nil && l.isCoveredBy(r.results) {
		l.isComplete = true
		lines = append(lines, secondFormat)
	}

	for i, state := range l.states(r.results) {
		switch text := l.lines[i].text; {
		case state == namesNone:
			lines = append(lines, "# no such case: "+text)
		case state == needed && !(l.isComplete && text == firstFormat):
			lines = append(lines, text)
		}
	}
	for _, result := range r.results {
		if l.judge(result).Status == conformance.Failed {
			lines = append(lines, lineFor(l.names.unambiguous(result.Case)))
		}
	}
	return []byte(strings.Join(lines, "\n") + "\n"), nil
}

// isCoveredBy reports whether a run left out none of the cases that the file is about.
func (l listing) isCoveredBy(results []conformance.Result) bool {
	wasCutShort := slices.ContainsFunc(results, func(r conformance.Result) bool { return r.NotRun && r.Status == conformance.Skipped })
	return len(results) == len(l.names.cases) && !wasCutShort && !slices.ContainsFunc(l.lines, l.names.isElsewhere)
}
