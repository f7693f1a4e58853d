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

// Known is a file of known failures; the zero Known is a new one. It has a name or a pattern on each line. A # starts a
// comment, and an awkward name is in double quotes. Outside quotes, * stands for any text.
type Known struct {
	path     string
	lines    []string
	names    map[string]bool
	patterns map[string]*regexp.Regexp // by their lines
}

// ReadKnown reads a file of known failures. A complaint names the path and the line.
func ReadKnown(path string, r io.Reader) (k Known, err error) {
	k = Known{path: path, names: map[string]bool{}, patterns: map[string]*regexp.Regexp{}}
	k.lines, err = source.Lines(r)
	for _, line := range k.lines {
		name := knownName(line)
		if k.names[name] = true; strings.Contains(name, "*") && !strings.HasPrefix(strings.TrimSpace(line), `"`) {
			k.patterns[line] = regexp.MustCompile("(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(name), `\*`, ".*") + "$")
		}
	}
	return k, err
}

func (k Known) lists(name string) bool {
	for _, pattern := range k.patterns {
		if pattern.MatchString(name) {
			return true
		}
	}
	return k.names[name]
}

// knownName returns the name on a line, or "".
func knownName(line string) string {
	line = strings.TrimSpace(line)
	if quoted, err := strconv.QuotedPrefix(line); err == nil {
		name, _ := strconv.Unquote(quoted)
		return name
	}
	name, _, _ := strings.Cut(line, "#")
	return strings.TrimSpace(name)
}

// statuses holds the status of each case of the scripts, or "" if it was not run.
func statuses(scripts []*conformance.Script, results []conformance.Result) map[string]conformance.Status {
	byName := map[string]conformance.Status{}
	for _, s := range scripts {
		for _, c := range s.Cases {
			byName[c.Name] = ""
		}
	}
	for _, r := range results {
		if !r.NotRun {
			byName[r.Case.Name] = r.Status
		}
	}
	return byName
}

// review reports whether a line names no case, and whether the cases that it names now pass.
func (k Known) review(line string, byName map[string]conformance.Status) (isIdle, passes bool) {
	pattern, name := k.patterns[line], knownName(line)
	if pattern == nil {
		status, exists := byName[name]
		return name != "" && !exists, status == conformance.Passed
	}
	seen := map[conformance.Status]bool{}
	for name, status := range byName {
		if pattern.MatchString(name) {
			seen[status] = true
		}
	}
	return len(seen) == 0, seen[conformance.Passed] && !seen[conformance.Failed] && !seen[""]
}

// apply turns the listed failures into skips, and returns a complaint for each
// line that is out of date.
func (k Known) apply(scripts []*conformance.Script, results []conformance.Result) (stale []string) {
	byName := statuses(scripts, results)
	for i, line := range k.lines {
		if isIdle, passes := k.review(line, byName); isIdle {
			stale = append(stale, fmt.Sprintf("%s:%d: no case is named %s", k.path, i+1, knownName(line)))
		} else if passes {
			stale = append(stale, fmt.Sprintf("%s:%d: %s is listed as failing, but it passes", k.path, i+1, knownName(line)))
		}
	}
	for i, r := range results {
		if r.Status == conformance.Failed && k.lists(r.Case.Name) {
			results[i].Status, results[i].Reason = conformance.Skipped, "a known failure"
		}
	}
	return stale
}

// Update returns the file of k brought up to date with a report. It keeps the comments
// and the lines for cases that did not run, and makes a comment of a line that names no case.
func (k Known) Update(r *Report) ([]byte, error) {
	if k.names == nil {
		k.lines = []string{"# Cases that are known to fail, for j90 conform -known."}
	}
	if slices.ContainsFunc(k.lines, func(line string) bool { return strings.HasPrefix(line, "transcript ") }) {
		return nil, fmt.Errorf("%s is a script, and not a list of known failures", k.path)
	}
	byName := statuses(r.scripts, r.results)
	var lines []string
	for _, line := range k.lines {
		if isIdle, passes := k.review(line, byName); isIdle {
			lines = append(lines, "# no such case: "+line)
		} else if !passes {
			lines = append(lines, line)
		}
	}
	for _, r := range r.results {
		if name := r.Case.Name; r.Status == conformance.Failed && !k.lists(name) {
			if knownName(name) != name || Printable(name) != name || strings.ContainsAny(name, "\n*") {
				name = strconv.Quote(name)
			}
			lines = append(lines, name)
		}
	}
	return []byte(strings.Join(lines, "\n") + "\n"), nil
}
