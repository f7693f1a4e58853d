package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
	"example.org/j90/interp"
)

// updateScripts rewrites the outputs that the scripts of some cases wrongly expect.
// If any script cannot be updated, none is.
func updateScripts(ctx context.Context, target conformance.Target, scripts []*conformance.Script, cases []*conformance.Case) error {
	suite, err := conformance.Suite()
	if err != nil {
		return err
	}
	for _, s := range scripts {
		path, _ := filepath.EvalSymlinks(s.Path)
		path, _ = filepath.Abs(path)
		if strings.Contains(filepath.ToSlash(path), "/conformance/suite/") ||
			slices.ContainsFunc(suite, func(own *conformance.Script) bool { return bytes.Equal(own.Text(), s.Text()) }) {
			return errors.New("-update rewrites only scripts of your own, and " + s.Path + " is one of the suite's")
		} else if isStream(s.Path) {
			return errors.New("-update needs a file to rewrite, and " + s.Path + " is not one")
		} else if err := checkOutput(s.Path); err != nil {
			return err
		}
	}
	target.Advise = note
	texts, changes := make([][]byte, len(scripts)), make([][]conformance.Step, len(scripts))
	for i, s := range scripts {
		own := slices.DeleteFunc(slices.Clone(cases), func(c *conformance.Case) bool { return c.Script != s })
		if len(own) > 0 {
			texts[i], changes[i], err = target.Update(ctx, own)
			if err != nil {
				return err
			}
		}
	}
	total, newErrors := 0, 0
	for i, s := range scripts {
		if len(changes[i]) == 0 {
			continue
		} else if err := replaceFile(s.Path, texts[i]); err != nil {
			return err
		}
		for _, step := range changes[i] {
			fmt.Fprintln(stdout, report.Printable(fmt.Sprintf("%s:%d: %.1000s", s.Path, step.Line, step.Sentence)))
			if warning := newError(s, step); warning != "" {
				fmt.Fprintln(stdout, report.Printable(warning))
				newErrors++
			}
		}
		total += len(changes[i])
	}
	if newErrors > 0 {
		fmt.Fprintf(stdout, "updated %s, %d to an error; check each such sentence for a typo\n", count(total, "output"), newErrors)
	} else {
		fmt.Fprintln(stdout, "updated", count(total, "output"))
	}
	return nil
}

// newError returns a warning if a changed step expects an error where the script did not, or else "".
func newError(s *conformance.Script, changed conformance.Step) string {
	old := outputAt(s, changed.Line)
	now := errorIn(changed.Output)
	if now == "" && !slices.ContainsFunc(old, mentionsError) { // a command with no profile has its own words for errors
		if i := slices.IndexFunc(changed.Output, mentionsError); i >= 0 {
			now = changed.Output[i]
		}
	}
	switch {
	case now == "" || errorIn(old) != "":
		return ""
	case len(old) == 0:
		return fmt.Sprintf("  NOW AN ERROR: it had no output, and now expects %.100s", now)
	case len(old) == 1:
		return fmt.Sprintf("  NOW AN ERROR: it expected the value %.100s, and now expects %.100s", old[0], now)
	}
	return fmt.Sprintf("  NOW AN ERROR: it expected a value of %d lines, and now expects %.100s", len(old), now)
}

// outputAt returns what a script expects of the sentence on a line.
func outputAt(s *conformance.Script, line int) []string {
	for _, c := range s.Cases {
		for _, step := range c.Steps {
			if step.Line == line {
				return step.Output
			}
		}
	}
	return nil
}

var errorClasses = []interp.Class{
	interp.DomainError, interp.LengthError, interp.RankError, interp.IndexError, interp.ValueError,
	interp.SyntaxError, interp.SpellingError, interp.LimitError, interp.FileError,
}

// errorIn returns the class of the error with which some output ends, or "".
func errorIn(output []string) string {
	if len(output) == 0 || !slices.Contains(errorClasses, interp.Class(output[len(output)-1])) {
		return ""
	}
	return output[len(output)-1]
}

func mentionsError(line string) bool { return strings.Contains(strings.ToLower(line), "error") }
