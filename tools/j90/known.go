package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/interp/source"
)

// knownFailures is a file that names a case on each line. A # starts a comment,
// and an awkward name is in double quotes.
type knownFailures struct {
	path  string
	lines []string
}

func readKnown(path string) (knownFailures, error) {
	if path == "" {
		return knownFailures{}, nil
	}
	f, err := os.Open(path)
	if err != nil {
		return knownFailures{}, err
	}
	defer f.Close()
	lines, err := source.Lines(f)
	return knownFailures{path, lines}, err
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

// outcomes holds the result of each case of the scripts, or nil if it did not run.
func outcomes(scripts []*conformance.Script, results []conformance.Result) map[string]*conformance.Result {
	byName := map[string]*conformance.Result{}
	for _, s := range scripts {
		for _, c := range s.Cases {
			byName[c.Name] = nil
		}
	}
	for i, r := range results {
		byName[r.Case.Name] = &results[i]
	}
	return byName
}

// apply turns the listed failures into skips, and returns a complaint for each
// line that is out of date.
func (k knownFailures) apply(scripts []*conformance.Script, results []conformance.Result) (stale []string) {
	byName := outcomes(scripts, results)
	for i, line := range k.lines {
		name := knownName(line)
		switch r, exists := byName[name]; {
		case name != "" && !exists:
			stale = append(stale, fmt.Sprintf("%s:%d: no case is named %s", k.path, i+1, name))
		case r != nil && r.Status == conformance.Passed:
			stale = append(stale, fmt.Sprintf("%s:%d: %s is listed as failing, but it passes", k.path, i+1, name))
		case r != nil && r.Status == conformance.Failed:
			r.Status, r.Reason = conformance.Skipped, "a known failure"
		}
	}
	return stale
}

// writeKnown brings a file up to date. It keeps the comments and the lines for
// cases that did not run, and makes a comment of a line that names no case.
func writeKnown(path string, scripts []*conformance.Script, results []conformance.Result) error {
	k, err := readKnown(path)
	if errors.Is(err, fs.ErrNotExist) {
		k.lines = []string{"# Cases that are known to fail, for j90 conform -known."}
	} else if err != nil {
		return err
	}
	byName, listed := outcomes(scripts, results), map[string]bool{}
	if slices.ContainsFunc(k.lines, func(line string) bool { return strings.HasPrefix(line, "transcript ") }) {
		return fmt.Errorf("%s is a script, and not a list of known failures", path)
	}
	var lines []string
	for _, line := range k.lines {
		name := knownName(line)
		r, exists := byName[name]
		if listed[name] = true; name != "" && !exists {
			lines = append(lines, "# no such case: "+line)
		} else if r == nil || r.Status != conformance.Passed {
			lines = append(lines, line)
		}
	}
	for _, r := range results {
		if name := r.Case.Name; r.Status == conformance.Failed && !listed[name] {
			if knownName(name) != name || printable(name) != name || strings.Contains(name, "\n") {
				name = strconv.Quote(name)
			}
			lines = append(lines, name)
		}
	}
	return replaceFile(path, []byte(strings.Join(lines, "\n")+"\n"))
}

// replaceFile writes a file so that a failure leaves the old one whole.
func replaceFile(path string, text []byte) error {
	target, _ := filepath.EvalSymlinks(path)
	path, mode := cmp.Or(target, path), fs.FileMode(0o666)
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return os.WriteFile(path, text, mode)
	} else if err == nil {
		mode = info.Mode().Perm()
	}
	draft := fmt.Sprintf("%s.%d.new", path, os.Getpid())
	defer os.Remove(draft)
	if err := os.WriteFile(draft, text, mode); err != nil {
		return err
	}
	return os.Rename(draft, path)
}
