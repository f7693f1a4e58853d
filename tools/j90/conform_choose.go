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
	"strconv"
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
type choice struct {
	criteria   map[string][]criterion
	skips      []*regexp.Regexp
	stage      int
	wantsNeeds bool
	needs      needs // found only if wanted
}

type criterion struct {
	text  string
	holds test
}

type test = func(*conformance.Case) bool

func choiceFlags(flags *flag.FlagSet) *choice {
	ch := &choice{criteria: map[string][]criterion{}}
	define := func(name, usage string, read func(string) (test, error)) {
		flags.Func(name, usage, func(text string) error {
			holds, err := read(text)
			ch.criteria[name] = append(ch.criteria[name], criterion{"-" + name + " " + text, holds})
			return err
		})
	}
	using := func(v vocabulary, list string) (test, error) {
		ch.wantsNeeds = true
		return func(c *conformance.Case) bool { return v.covers(ch.needs[c]) }, v.add(list)
	}
	define("run", "choose the cases whose names match this `regexp`", func(text string) (test, error) {
		pattern, err := regexp.Compile(text)
		return func(c *conformance.Case) bool { return pattern.MatchString(c.Name) }, err
	})
	flags.Func("skip", "leave out the cases whose names match this `regexp`", func(text string) error {
		pattern, err := regexp.Compile(text)
		ch.skips = append(ch.skips, pattern)
		return err
	})
	define("word", "choose the cases for this `word`: a spelling, a name, a page, or kernel", func(text string) (test, error) {
		if text == "kernel" {
			return using(vocabulary{}, text)
		}
		entries, err := findEntries(text)
		return func(c *conformance.Case) bool {
			return slices.ContainsFunc(entries, func(e spec.Entry) bool { return e.Name == c.Entry })
		}, err
	})
	have := vocabulary{}
	define("have", "choose the cases that use only these `words`, such as '+ - ( =. x*y'", func(text string) (test, error) {
		return using(have, text)
	})
	define("stage", fmt.Sprintf("choose the cases up to this `stage` of the path, from 1 to %d", len(stages)), func(text string) (test, error) {
		stage, err := strconv.Atoi(text)
		if err != nil || stage < 1 || stage > len(stages) {
			return nil, fmt.Errorf("it must be from 1 to %d", len(stages))
		}
		ch.stage, ch.wantsNeeds = max(ch.stage, stage), true
		return func(c *conformance.Case) bool { return ch.needs.stageOf(c) <= stage }, nil
	})
	define("source", "choose the cases that rest on this `source`: paper, dictionary, release or ruling", func(text string) (test, error) {
		return func(c *conformance.Case) bool {
			return strings.HasPrefix(strings.ToLower(c.Source)+" ", strings.ToLower(text)+" ")
		}, nil
	})
	define("feature", "choose the cases that have this `feature`, such as error, empty or boxed", func(text string) (test, error) {
		return func(c *conformance.Case) bool { return slices.Contains(c.Features, text) }, nil
	})
	return ch
}

// exactly returns the pattern for -run that matches one name.
func exactly(name string) string { return "^" + regexp.QuoteMeta(string([]rune(name))) + "$" }

func (ch *choice) of(scripts []*conformance.Script) (cases []*conformance.Case, err error) {
	for _, s := range scripts {
		cases = append(cases, s.Cases...)
	}
	if ch.wantsNeeds {
		if ch.needs, err = findNeeds(cases); err != nil {
			return nil, err
		}
	}
	chosen := slices.DeleteFunc(slices.Clone(cases), func(c *conformance.Case) bool {
		return slices.ContainsFunc(ch.skips, func(pattern *regexp.Regexp) bool { return pattern.MatchString(c.Name) })
	})
	for _, criteria := range ch.criteria {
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
