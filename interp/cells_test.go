package interp_test

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

var classes = []word.Class{
	word.Noun, word.Verb, word.Adverb, word.Conjunction, word.Name, word.Copula, word.LeftParen, word.RightParen, word.Mark,
}

// mutations yields each table that has one class more or less in one cell.
func mutations(table []parse.Row) iter.Seq2[string, []parse.Row] {
	return func(yield func(string, []parse.Row) bool) {
		for row := range table {
			for column := range table[row].Pattern {
				for _, class := range classes {
					mutant := slices.Clone(table)
					mutant[row].Pattern[column] ^= class
					if !yield(fmt.Sprintf("row %d, column %d, %v", row, column, class), mutant) {
						return
					}
				}
			}
		}
	}
}

// firstMatches returns the row that a table chooses for each four classes.
func firstMatches(table []parse.Row) (rows []int) {
	n := len(classes)
	for i := range n * n * n * n {
		a, b, c, d := classes[i%n], classes[i/n%n], classes[i/n/n%n], classes[i/n/n/n]
		rows = append(rows, slices.IndexFunc(table, func(r parse.Row) bool {
			return r.Pattern[0]&a != 0 && r.Pattern[1]&b != 0 && r.Pattern[2]&c != 0 && r.Pattern[3]&d != 0
		}))
	}
	return rows
}

// outputs runs sentences by a table. An action that is given words of the wrong class may crash, which counts as an error.
func outputs(t *testing.T, table []parse.Row, sentences []string) (texts []string) {
	whole := parse.Table
	defer func() { parse.Table = whole }()
	parse.Table = table
	in := interp.New(interp.Options{Plain: true})
	for _, sentence := range sentences {
		text := ""
		r, err := in.Eval(t.Context(), sentence)
		if err == nil && !r.Quiet {
			text, err = in.Display(t.Context(), r.Value)
		}
		if e, ok := errors.AsType[*interp.Error](err); ok {
			text = string(e.Class)
		} else if err != nil {
			text = "internal error"
		}
		texts = append(texts, text)
	}
	return texts
}

func isError(output string) bool { return strings.HasSuffix(output, " error") }

// A step is a sentence of a required case.
type step struct {
	sentence   string
	anyDisplay bool
}

var directive = regexp.MustCompile(`(?m)^@(case|setup|source)`)

// grammarSteps returns those of the suite's cases of grammar that allow one output, or any display of a verb.
func grammarSteps(t *testing.T) (steps []step) {
	files, _ := filepath.Glob("../conformance/suite/grammar/*.txtar")
	for _, file := range files {
		script, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		isRuling := false
		for block := range strings.SplitSeq(directive.ReplaceAllString(string(script), "\x00$0"), "\x00") {
			if strings.HasPrefix(block, "@source") {
				isRuling = strings.HasPrefix(block, "@source ruling")
			}
			anyDisplay := strings.Contains(block, "\n@or any display\n")
			isOpen := isRuling || strings.Contains(block, "\n@or") || strings.Contains(block, "\n@within") || strings.Contains(block, " reference\n")
			if strings.HasPrefix(block, "@") && (anyDisplay || !isOpen) {
				for _, sentence := range sentencesIn(block) {
					steps = append(steps, step{sentence: sentence, anyDisplay: anyDisplay})
				}
			}
		}
	}
	return steps
}

// phrases returns every sentence of so many pieces or fewer.
func phrases(length int) []string {
	pieces := strings.Fields(`2 - ~ " a=. ( ) (2) (~) (")`)
	all, longest := []string{}, []string{""}
	for range length {
		var next []string
		for _, phrase := range longest {
			for _, piece := range pieces {
				next = append(next, phrase+" "+piece)
			}
		}
		all, longest = append(all, next...), next
	}
	return all
}

// harmless is how many changes choose another row for some four classes, but alter no result. Either those
// classes never meet, as a name stays only before a copula, or they meet only on the way to an error.
const harmless = 126

// TestEveryCellIsNeeded changes each cell of the parse table in each way. The change must fail a required
// case, or else alter the result of no short sentence. One error for another is no alteration.
func TestEveryCellIsNeeded(t *testing.T) {
	steps, sentences := grammarSteps(t), phrases(2)
	if os.Getenv("J90_LONG") != "" {
		sentences = phrases(4)
	}
	var suite []string
	for _, s := range steps {
		suite = append(suite, s.sentence)
	}
	wanted, results, matches := outputs(t, parse.Table, suite), outputs(t, parse.Table, sentences), firstMatches(parse.Table)
	failsACase := func(table []parse.Row) bool {
		for i, got := range outputs(t, table, suite) {
			if got != wanted[i] && (isError(got) || !steps[i].anyDisplay) {
				return true
			}
		}
		return false
	}
	survivors := 0
	for name, table := range mutations(parse.Table) {
		if slices.Equal(firstMatches(table), matches) || failsACase(table) {
			continue
		}
		survivors++
		for i, got := range outputs(t, table, sentences) {
			if got != results[i] && !(isError(got) && isError(results[i])) {
				t.Errorf("a change at %s fails no case, though%s gives %q and not %q", name, sentences[i], got, results[i])
				break
			}
		}
	}
	if survivors > harmless {
		t.Errorf("%d changes fail no case, and only %d are harmless", survivors, harmless)
	}
}
