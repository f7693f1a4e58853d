package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/interp/source"
)

// knownFailures is a file that has a name or a pattern on each line. A # starts a
// comment, and an awkward name is in double quotes. Outside quotes, * stands for any text.
type knownFailures struct {
	path     string
	lines    []string
	names    map[string]bool
	patterns map[string]*regexp.Regexp // by their lines
}

func readKnown(path string) (k knownFailures, err error) {
	if path == "" {
		return k, nil
	}
	f, err := os.Open(path)
	if err != nil {
		return k, err
	}
	defer f.Close()
	k = knownFailures{path: path, names: map[string]bool{}, patterns: map[string]*regexp.Regexp{}}
	k.lines, err = source.Lines(f)
	for _, line := range k.lines {
		name := knownName(line)
		if k.names[name] = true; strings.Contains(name, "*") && !strings.HasPrefix(strings.TrimSpace(line), `"`) {
			k.patterns[line] = regexp.MustCompile("(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(name), `\*`, ".*") + "$")
		}
	}
	return k, err
}

func (k knownFailures) lists(name string) bool {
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
func (k knownFailures) review(line string, byName map[string]conformance.Status) (isIdle, passes bool) {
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
func (k knownFailures) apply(scripts []*conformance.Script, results []conformance.Result) (stale []string) {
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

// writeKnown brings a file up to date. It keeps the comments and the lines for
// cases that did not run, and makes a comment of a line that names no case.
func writeKnown(path string, scripts []*conformance.Script, results []conformance.Result) (err error) {
	var k knownFailures
	if !isStream(path) {
		k, err = readKnown(path)
	}
	if errors.Is(err, fs.ErrNotExist) || isStream(path) {
		k.lines = []string{"# Cases that are known to fail, for j90 conform -known."}
	} else if err != nil {
		return err
	}
	if slices.ContainsFunc(k.lines, func(line string) bool { return strings.HasPrefix(line, "transcript ") }) {
		return fmt.Errorf("%s is a script, and not a list of known failures", path)
	}
	byName := statuses(scripts, results)
	var lines []string
	for _, line := range k.lines {
		if isIdle, passes := k.review(line, byName); isIdle {
			lines = append(lines, "# no such case: "+line)
		} else if !passes {
			lines = append(lines, line)
		}
	}
	for _, r := range results {
		if name := r.Case.Name; r.Status == conformance.Failed && !k.lists(name) {
			if knownName(name) != name || printable(name) != name || strings.ContainsAny(name, "\n*") {
				name = strconv.Quote(name)
			}
			lines = append(lines, name)
		}
	}
	return replaceFile(path, []byte(strings.Join(lines, "\n")+"\n"))
}
