package main

import (
	"os"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp"
	"example.org/j90/spec"
)

// timeHere runs the script of a task in this process.
func timeHere(t *testing.T, job task) timing {
	t.Helper()
	folder, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer folder.Close()
	var output strings.Builder
	if _, err := interp.New(interp.Options{Folder: folder}).Run(t.Context(), &output, ofJ90.script(job)); err != nil {
		t.Fatalf("%s: %v", job.sentence, err)
	}
	result, err := readTiming(strings.TrimSpace(output.String()))
	if err != nil {
		t.Fatalf("%s: %v", job.sentence, err)
	}
	return result
}

func TestSentencesRunAndUseEveryWord(t *testing.T) {
	var used []string
	for _, w := range slices.Concat(sentenceWorkloads(30)...) {
		timeHere(t, w.j90)
		used = append(used, interp.Words(w.j90.sentence)...)
	}
	for _, e := range spec.Entries() {
		if strings.HasPrefix(e.Path, "spec/punctuation.md") || strings.HasPrefix(e.Path, "spec/trains.md") {
			continue
		}
		for _, word := range e.Words {
			if !slices.Contains(used, word) {
				t.Errorf("no sentence uses %s", word)
			}
		}
	}
}

func TestProgramsGiveKnownAnswers(t *testing.T) {
	checks := map[string]string{
		"program/sieve":               "2 3 5 7 11 13 17 19 23 29-:primes 30",
		"program/recaman":             "10 128-:recaman 13",
		"program/factor-lists":        "9 15 45-:factorlists 10",
		"program/look-and-say":        "10 6-:looksay 8",
		"program/histogram-rectangle": "10=rectangle 2 1 5 6 2 3",
		"program/knight-moves":        "6 6-:knight 8",
		"program/edit-distance":       "3='kitten' distance 'sitting'",
		"program/union-find":          "3=7 components 5 2$0 1 1 2 2 0 3 4 5 4",
		"program/queens":              "4=6 queens i.0",
		"program/life":                "(\\.b)-:step b=.5 5$(i.25)e.11 12 13", // the blinker turns
		"program/shortest-paths":      "0 3 1-:distances 3 3$0 9 1 9 0 9 9 2 0",
		"program/word-counts":         "'be       2'-:0{commonest 'to be  or be'",

		// These answers are those of J 9.
		"program/fresh-buckets":     "30026 9974 20-:f 40000",
		"program/fresh-calculator":  "66267 14406-:f 1200",
		"program/fresh-change":      "628-:f 130;50 25 10 5 1",
		"program/fresh-coprime":     "8830 56350-:f 170",
		"program/fresh-gauss":       "10667 _512600 504276-:f 100",
		"program/fresh-knapsack":    "2608 1295-:f 1500",
		"program/fresh-mandelbrot":  "425 27151-:f 40",
		"program/fresh-maze":        "7262 199-:f 100",
		"program/fresh-mergesort":   "0 10006 73660-:f 5000",
		"program/fresh-palindromes": "19490 286 88-:f 8000",
		"program/fresh-pendulum":    "44 5976 _2155-:f 5000",
		"program/fresh-roman":       "30000 15 6000-:f 3999",
	}
	for _, w := range slices.Concat(programWorkloads()...) {
		if strings.Contains(w.name, "fresh-") && os.Getenv("J90_LONG") == "" {
			continue // since they run at full size
		}
		if got := timeHere(t, task{w.j90.setup, checks[w.name]}); !slices.Equal(got.sums, []float64{1, 0, 1}) {
			t.Errorf("%s: %s is false", w.name, checks[w.name])
		}
	}
}

func TestSummaryTellsResultsApart(t *testing.T) {
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"+/10#0.1", "1", true},
		{"1 2 3", "3 2 1", false},
		{"i.2 3", "i.3 2", false},
		{"1j2", "1j_2", false},
		{"'ab';'c'", "'ab';'d'", false},
	} {
		if timeHere(t, task{"", c.a}).agrees(timeHere(t, task{"", c.b}), false) != c.same {
			t.Errorf("%s and %s: agreement should be %t", c.a, c.b, c.same)
		}
	}
}
