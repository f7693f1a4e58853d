// Package script reads and writes test scripts, in the format of conformance/scripts.md. It also works
// out which earlier sentences each case depends on.
package script

import (
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"
)

// Script is a txtar archive that holds a transcript, and any files that it needs.
type Script struct {
	Name, Path string
	Cases      []*Case
	HasChecks  bool // whether commands for testscript follow the transcript
	IsToday    bool // whether it was written in today's J; its steps hold their translations

	archive *txtar.Archive
	isBare  bool    // whether all the lines are the transcript
	section string  // the name of the transcript in the archive
	blocks  []*Case // the cases, and the setups between them, which have no name
	depends func() *dependence

	lines       []line
	outputLines map[int][]int // for the number of a sentence's line, those of its output
}

// Case is a run of sentences that checks one thing, or a setup.
type Case struct {
	Name, Entry, Source string
	Features            []string
	Steps               []Step
	Script              *Script

	place int // among the blocks of its script
}

// Step is a sentence and the lines that it must print.
type Step struct {
	Line     int
	Sentence string
	Output   []string
	Allowed  *Allowed
}

// Clone returns a copy of s whose cases may be given other fields.
func (s *Script) Clone() *Script {
	clone := *s
	clone.blocks, clone.Cases = nil, nil
	for _, block := range s.blocks {
		c := *block
		c.Script, clone.blocks = &clone, append(clone.blocks, &c)
		if !c.IsSetup() {
			clone.Cases = append(clone.Cases, &c)
		}
	}
	return &clone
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

// HoldsFiles reports whether s has any section besides its transcript.
func (s *Script) HoldsFiles() bool { return len(s.archive.Files) > 1 }

// UsesFiles reports whether s holds files, or may make some.
func (s *Script) UsesFiles() bool { return s.HoldsFiles() || len(s.depends().leftBy["X."]) > 0 }

// Unpack writes each section of s as a file in a folder.
func (s *Script) Unpack(folder string) error { return txtar.Write(s.archive, folder) }

// ReferenceOnly reports whether c checks a choice that another implementation
// may make in any way: it rests on a ruling or has the feature "reference", and no
// step says what is Allowed.
func (c *Case) ReferenceOnly() bool {
	isChoice := strings.HasPrefix(c.Source, "ruling") || slices.Contains(c.Features, "reference")
	return isChoice && !slices.ContainsFunc(c.Steps, func(s Step) bool { return s.Allowed != nil })
}

// IsSetup reports whether c only prepares for cases.
func (c *Case) IsSetup() bool { return c.Name == "" }

// Sentences returns those of the steps of c.
func (c *Case) Sentences() (sentences []string) {
	for _, step := range c.Steps {
		sentences = append(sentences, step.Sentence)
	}
	return sentences
}

// ByScript sorts cases into a list for each script.
func ByScript(cases []*Case) (lists [][]*Case) {
	place := map[*Script]int{}
	for _, c := range cases {
		if _, seen := place[c.Script]; !seen {
			place[c.Script], lists = len(lists), append(lists, nil)
		}
		lists[place[c.Script]] = append(lists[place[c.Script]], c)
	}
	return lists
}
