package spec_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/interp"
)

// repositoryFiles returns the text of each file with the given extension, by its
// path from the root of the repository. It leaves out hidden folders and test data.
func repositoryFiles(t *testing.T, extension string) map[string]string {
	t.Helper()
	root, files := os.DirFS(".."), map[string]string{}
	err := fs.WalkDir(root, ".", func(name string, d fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case d.IsDir() && name != "." && (strings.HasPrefix(d.Name(), ".") || d.Name() == "testdata"):
			return fs.SkipDir
		case !d.IsDir() && filepath.Ext(name) == extension:
			text, err := fs.ReadFile(root, name)
			files[name] = strings.ReplaceAll(string(text), "\r\n", "\n")
			return err
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// exchange is a sentence of a transcript, and the output shown for it.
type exchange struct {
	line     int
	sentence string
	output   string
}

// readTranscripts returns the exchanges of each block that is fenced as j.
func readTranscripts(t *testing.T, name, markdown string) (blocks [][]exchange) {
	t.Helper()
	var block []exchange
	inside := false
	for i, line := range strings.Split(markdown, "\n") {
		switch {
		case strings.TrimSpace(line) == "```j":
			block, inside = nil, true
			if line != "```j" {
				t.Errorf("%s:%d: a j fence must have no blanks around it", name, i+1)
			}
		case !inside:
		case strings.TrimSpace(line) == "```":
			blocks, inside = append(blocks, block), false
			if block == nil {
				t.Errorf("%s:%d: this j block has no sentence", name, i+1)
			}
		case strings.HasPrefix(line, "   ") && strings.TrimSpace(line) != "":
			block = append(block, exchange{line: i + 1, sentence: line[3:]})
		case block == nil:
			t.Errorf("%s:%d: output comes before any sentence", name, i+1)
		default:
			block[len(block)-1].output += line + "\n"
		}
	}
	if inside {
		t.Errorf("%s: a j block is never closed", name)
	}
	return blocks
}

// runTranscript runs one block on a new interpreter, in a scratch folder.
func runTranscript(t *testing.T, name string, block []exchange) {
	folder, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer folder.Close()
	var screen strings.Builder
	in := interp.New(interp.Options{Folder: folder, Screen: &screen, Limits: interp.Limits{Time: time.Minute}})
	for _, e := range block {
		screen.Reset()
		text := ""
		r, err := in.Eval(t.Context(), e.sentence)
		if err == nil && !r.Quiet {
			text, err = in.Display(t.Context(), r.Value)
		}
		if failure, ok := errors.AsType[*interp.Error](err); ok {
			text = string(failure.Class) + "\n"
		} else if err != nil {
			t.Fatalf("%s:%d: %s: %v", name, e.line, e.sentence, err)
		}
		if diff := cmp.Diff(shownLines(e.output), shownLines(screen.String()+text)); diff != "" {
			t.Errorf("%s:%d: %s (error: %v)\n(-page +interpreter):\n%s", name, e.line, e.sentence, err, diff)
		}
	}
}

var trailingBlanks = regexp.MustCompile(` +\n`)

// shownLines drops the blanks at line ends, which a reader cannot see.
func shownLines(text string) []string {
	return strings.Split(trailingBlanks.ReplaceAllString(text, "\n"), "\n")
}

func TestExamples(t *testing.T) {
	const fewestBlocks, fewestSentences = 150, 600
	blocks, sentences := 0, 0
	for name, markdown := range repositoryFiles(t, ".md") {
		transcripts := readTranscripts(t, name, markdown)
		for _, block := range transcripts {
			blocks, sentences = blocks+1, sentences+len(block)
		}
		t.Run(name, func(t *testing.T) {
			for _, block := range transcripts {
				runTranscript(t, name, block)
			}
		})
	}
	if blocks < fewestBlocks || sentences < fewestSentences {
		t.Errorf("found only %d blocks and %d sentences: have the pages or their fences changed?", blocks, sentences)
	}
}
