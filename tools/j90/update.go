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
	texts, changes := make([][]byte, len(scripts)), make([][]conformance.Step, len(scripts))
	for i, s := range scripts {
		own := slices.DeleteFunc(slices.Clone(cases), func(c *conformance.Case) bool { return c.Script != s })
		if len(own) > 0 {
			if texts[i], changes[i], err = target.Update(ctx, own); err != nil {
				return err
			}
		}
	}
	total := 0
	for i, s := range scripts {
		if len(changes[i]) == 0 {
			continue
		} else if err := replaceFile(s.Path, texts[i]); err != nil {
			return err
		}
		for _, step := range changes[i] {
			fmt.Fprintln(stdout, report.Printable(fmt.Sprintf("%s:%d: %.1000s", s.Path, step.Line, step.Sentence)))
		}
		total += len(changes[i])
	}
	fmt.Fprintln(stdout, "updated", count(total, "output"))
	return nil
}
