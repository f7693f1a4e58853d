// Package conformance checks an implementation of the language: by a suite of
// scripts, and by comparing it with the reference on generated sentences.
// README.md leads to the protocol and the formats.
//
// The files script*.go read and write scripts, run*.go run them, and compare*.go
// compare. Both reach an implementation through target.go and internal/driver.
// uses.go tells what each case needs of one.
package conformance

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"
)

// Script is a txtar archive that holds a transcript, and any files that it needs.
type Script struct {
	Name  string // the first part of the name of each case
	Path  string // where it was read from
	Cases []*Case

	archive *txtar.Archive
	section string  // the name of the transcript in the archive
	blocks  []*Case // the cases, and the setups between them, which have no name
	needs   func() *needs

	lines       []line
	outputLines map[int][]int // for the number of a sentence's line, those of its output
}

// Case is a run of sentences that checks one thing.
type Case struct {
	Name     string // the name of the script, a slash, and its own
	Entry    string // the entry or page of the dictionary that it tests
	Source   string // paper, dictionary, release or ruling, and then any detail
	Features []string
	Steps    []Step
	Script   *Script
}

// Step is a sentence and the lines that it must print.
type Step struct {
	Line     int // in the script
	Sentence string
	Output   []string
	Allowed  *Allowed // in place of Output, if the script says
}

//go:embed suite
var suite embed.FS

// Suite returns the scripts of the conformance suite.
func Suite() (scripts []*Script, err error) {
	err = fs.WalkDir(suite, "suite", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := suite.ReadFile(path)
		if err != nil {
			return err
		}
		name := strings.TrimSuffix(strings.TrimPrefix(path, "suite/"), ".txtar")
		s, err := Read(name, "conformance/"+path, strings.NewReader(string(text)))
		scripts = append(scripts, s)
		return err
	})
	return scripts, err
}

// Text returns the script as a txtar file.
func (s *Script) Text() []byte { return txtar.Format(s.archive) }

// Files returns the files that the script puts in its scratch folder, by name.
func (s *Script) Files() map[string]string {
	files := map[string]string{}
	for _, f := range s.archive.Files {
		if f.Name != s.section {
			files[f.Name] = string(f.Data)
		}
	}
	return files
}

// ReferenceOnly reports whether c checks a choice that another implementation
// may make in any way: it rests on a ruling or has the feature "reference", and no
// step says what is Allowed.
func (c *Case) ReferenceOnly() bool {
	isChoice := strings.HasPrefix(c.Source, "ruling") || slices.Contains(c.Features, "reference")
	return isChoice && !slices.ContainsFunc(c.Steps, func(s Step) bool { return s.Allowed != nil })
}

func (c *Case) isSetup() bool { return c.Name == "" }

func (c *Case) sentences() (sentences []string) {
	for _, step := range c.Steps {
		sentences = append(sentences, step.Sentence)
	}
	return sentences
}
