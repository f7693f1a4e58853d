package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/spec"
)

// readScripts reads the given scripts and folders of scripts, or else the suite.
// A script is named by its path within the folder, without the extension.
func readScripts(paths []string) (scripts []*conformance.Script, err error) {
	if len(paths) == 0 {
		return conformance.Suite()
	}
	for _, top := range paths {
		before := len(scripts)
		if info, err := os.Stat(top); err == nil && info.IsDir() {
			top += string(filepath.Separator) // so that a link to a folder is followed
		}
		err := filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || path != top && filepath.Ext(path) != ".txtar" {
				return err
			}
			name := entry.Name()
			if path != top {
				name, _ = filepath.Rel(top, path)
			}
			name = filepath.ToSlash(strings.TrimSuffix(name, filepath.Ext(name)))
			if i := slices.IndexFunc(scripts, func(s *conformance.Script) bool { return s.Name == name }); i >= 0 {
				return fmt.Errorf("%s and %s would both be named %s; give the folder that holds both", scripts[i].Path, path, name)
			}
			f, err := os.Open(path)
			if err != nil {
				return err
			}
			defer f.Close()
			s, err := conformance.Read(name, path, f)
			scripts = append(scripts, s)
			return err
		})
		if err != nil {
			return nil, err
		} else if len(scripts) == before {
			return nil, fmt.Errorf("%s holds no .txtar script", top)
		}
	}
	return scripts, nil
}

// choice holds the flags that choose cases. A case must meet each flag that is
// given, and may meet any one use of a flag that is repeated.
type choice map[string][]criterion

type criterion struct {
	text  string
	holds func(*conformance.Case) bool
}

func choiceFlags(flags *flag.FlagSet) choice {
	ch := choice{}
	define := func(name, usage string, read func(string) (func(*conformance.Case) bool, error)) {
		flags.Func(name, usage, func(text string) error {
			holds, err := read(text)
			ch[name] = append(ch[name], criterion{"-" + name + " " + text, holds})
			return err
		})
	}
	define("run", "choose the cases whose names match this `regexp`", func(text string) (func(*conformance.Case) bool, error) {
		pattern, err := regexp.Compile(text)
		return func(c *conformance.Case) bool { return pattern.MatchString(c.Name) }, err
	})
	define("word", "choose the cases for this `word`: a spelling, a name or a page", func(text string) (func(*conformance.Case) bool, error) {
		entries, err := findEntries(text)
		return func(c *conformance.Case) bool {
			return slices.ContainsFunc(entries, func(e spec.Entry) bool { return e.Name == c.Entry })
		}, err
	})
	define("source", "choose the cases that rest on this `source`: paper, dictionary, release or ruling", func(text string) (func(*conformance.Case) bool, error) {
		return func(c *conformance.Case) bool {
			return strings.HasPrefix(strings.ToLower(c.Source)+" ", strings.ToLower(text)+" ")
		}, nil
	})
	define("feature", "choose the cases that have this `feature`, such as error, empty or boxed", func(text string) (func(*conformance.Case) bool, error) {
		return func(c *conformance.Case) bool { return slices.Contains(c.Features, text) }, nil
	})
	return ch
}

// exactly returns the pattern for -run that matches one name.
func exactly(name string) string { return "^" + regexp.QuoteMeta(name) + "$" }

func (ch choice) of(scripts []*conformance.Script) (cases []*conformance.Case, err error) {
	for _, s := range scripts {
		cases = append(cases, s.Cases...)
	}
	chosen := slices.Clone(cases)
	for _, criteria := range ch {
		for _, k := range criteria {
			if !slices.ContainsFunc(cases, k.holds) {
				return nil, fmt.Errorf("no case matches %s", k.text)
			}
		}
		chosen = slices.DeleteFunc(chosen, func(c *conformance.Case) bool {
			return !slices.ContainsFunc(criteria, func(k criterion) bool { return k.holds(c) })
		})
	}
	if len(chosen) == 0 {
		return nil, errors.New("no case matches all of those choices")
	}
	return chosen, nil
}
