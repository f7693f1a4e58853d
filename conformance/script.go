// Package conformance checks an implementation of the language: by a suite of
// scripts, and by comparing it with the reference on generated sentences.
// README.md states the protocol and the formats.
package conformance

import (
	"embed"
	"io/fs"
	"regexp"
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
// may make differently: it rests on a ruling, or has the feature "reference".
func (c *Case) ReferenceOnly() bool {
	return strings.HasPrefix(c.Source, "ruling") || slices.Contains(c.Features, "reference")
}

// Before returns the sentences that must run first if c is to run alone.
func (c *Case) Before() (sentences []string) {
	for _, block := range c.Script.withNeeds([]*Case{c}) {
		if block != c {
			sentences = append(sentences, block.sentences()...)
		}
	}
	return sentences
}

func (c *Case) sentences() (sentences []string) {
	for _, step := range c.Steps {
		sentences = append(sentences, step.Sentence)
	}
	return sentences
}

// withNeeds returns the chosen cases in order, with the setups before them, and
// with each earlier case that may leave behind something that they use.
func (s *Script) withNeeds(chosen []*Case) (blocks []*Case) {
	needed := map[string]bool{}
	for _, block := range slices.Backward(s.blocks) {
		uses, leaves := block.effects()
		if slices.Contains(chosen, block) || block.Name == "" && len(blocks) > 0 ||
			slices.ContainsFunc(leaves, func(thing string) bool { return needed[thing] }) {
			blocks = append(blocks, block)
			for _, thing := range uses {
				needed[thing] = true
			}
		}
	}
	slices.Reverse(blocks)
	return blocks
}

// A mention is a name, perhaps with a copula, or a word that reaches the random link or a file.
var mention = regexp.MustCompile(`(X\.|\?)|([A-Za-z]\w*)[ \t]*(=[.:])?`)

var nameList = regexp.MustCompile(`4 *X\. *1`)

// effects returns what c may use without first assigning it, and what it may
// change. It looks inside strings too, since any of them might be run.
func (c *Case) effects() (uses, leaves []string) {
	var own []string
	for _, step := range c.Steps {
		for _, m := range slices.Backward(mention.FindAllStringSubmatch(step.Sentence, -1)) {
			switch word, name, copula := m[1], m[2], m[3]; {
			case word != "":
				uses, leaves = append(uses, word), append(leaves, word)
				if word == "X." && nameList.MatchString(step.Sentence) {
					uses = append(uses, "every name")
				}
			case copula == "" && !slices.Contains(own, name):
				uses = append(uses, name)
			case copula != "":
				if leaves = append(leaves, name, "every name"); strings.HasPrefix(step.Sentence, m[0]) {
					own = append(own, name)
				}
			}
		}
	}
	return uses, leaves
}
