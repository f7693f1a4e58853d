// Package conformance checks an implementation of the language in two ways: by a suite of test scripts,
// and by comparing it on generated sentences with the reference, j90's own interpreter. README.md links
// to the protocol and the file formats. Package report turns the results into the reports of j90
// conform.
//
// This package imports testscript, which defines the global flags -flaky and -testwork. A program that
// has flags of those names needs a flag.FlagSet of its own.
package conformance

import (
	"embed"
	"io"
	"io/fs"
	"strings"

	"example.org/j90/conformance/internal/script"
)

// Script is a txtar archive that holds a transcript, and any files that it needs.
type Script struct {
	Name  string // the first part of the name of each case
	Path  string // where it was read from
	Cases []*Case

	read  *script.Script
	cases []*Case // as they were read, whatever is done to Cases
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

// Allowed is what an implementation may print for a step in place of its Output.
// The reference, and a strict Target, may print none of it. The zero Allowed says
// that Output is the one right answer, though the case rests on a ruling.
type Allowed struct {
	Outputs  [][]string `json:"outputs,omitempty"`
	AnyError bool       `json:"anyError,omitempty"`
	Anything bool       `json:"anything,omitempty"` // but for a crash or a hang

	// A number in any of the outputs may be off by the larger of these.
	Relative float64 `json:"relative,omitempty"` // a fraction of its own magnitude
	Absolute float64 `json:"absolute,omitempty"`

	AnyDisplay bool `json:"anyDisplay,omitempty"` // any output but an error, as for a verb
}

// String returns the lines that say in a script what is allowed.
func (a *Allowed) String() string { return (*script.Allowed)(a).String() }

// Read reads a script, and gives it a name. An error names the path and the line.
func Read(name, path string, r io.Reader) (*Script, error) {
	s, err := script.Read(name, path, r)
	return outerScript(s), err
}

// ReadDraft is Read for a script that is to be given to Update: a case may have no output yet.
func ReadDraft(name, path string, r io.Reader) (*Script, error) {
	s, err := script.ReadDraft(name, path, r)
	return outerScript(s), err
}

//go:embed suite later
var suite embed.FS

// Suite returns the scripts of the conformance suite.
func Suite() (scripts []*Script, err error) { return readFolder("suite") }

// readFolder returns the scripts in a folder that is built in.
func readFolder(folder string) (scripts []*Script, err error) {
	err = fs.WalkDir(suite, folder, func(path string, entry fs.DirEntry, err error) error {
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
func (s *Script) Text() []byte { return s.read.Text() }

// Files returns the files that the script puts in its scratch folder, by name.
func (s *Script) Files() map[string]string { return s.read.Files() }

// ReferenceOnly reports whether c checks a choice that another implementation
// may make in any way: it rests on a ruling or has the feature "reference", and no
// step says what is Allowed.
func (c *Case) ReferenceOnly() bool { return c.copyTo(new(script.Case)).ReferenceOnly() }

// Before returns the sentences that must run first if c is to run alone. It leaves
// out a setup whose only work has been undone by later setups.
func (c *Case) Before() []string {
	if i := c.index(); i >= 0 {
		return c.Script.read.Cases[i].Before()
	}
	return nil
}
