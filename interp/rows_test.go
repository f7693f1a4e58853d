package interp_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp"
	"example.org/j90/interp/internal/parse"
)

// sentencesIn returns the sentences of the transcripts in a page or a script.
func sentencesIn(text string) (sentences []string) {
	for line := range strings.Lines(text) {
		if sentence, ok := strings.CutPrefix(line, "   "); ok {
			sentences = append(sentences, strings.TrimSpace(sentence))
		}
	}
	return sentences
}

// TestEveryRowIsNeeded takes each row out of the parse table in turn, and expects
// the suite's script for that row to print something else.
func TestEveryRowIsNeeded(t *testing.T) {
	whole := parse.Table
	defer func() { parse.Table = whole }()
	for row := range whole {
		files, _ := filepath.Glob(fmt.Sprint("../conformance/suite/grammar/row-", row, "-*.txtar"))
		if len(files) != 1 {
			t.Fatalf("row %d has the scripts %q", row, files)
		}
		script, err := os.ReadFile(files[0])
		if err != nil {
			t.Fatal(err)
		}
		with := func(table []parse.Row) string {
			parse.Table = table
			return printed(t, interp.New(interp.Options{}), sentencesIn(string(script))...)
		}
		if with(whole) == with(slices.Delete(slices.Clone(whole), row, row+1)) {
			t.Errorf("%s prints the same without row %d", files[0], row)
		}
	}
}
