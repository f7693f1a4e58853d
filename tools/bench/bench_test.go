package main

import (
	"maps"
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

// atFullSize checks the other programs, in the long runs. These answers are those of J 9.
var atFullSize = map[string]string{
	"program/anagrams":      "10588 9025 6-:census text",
	"program/bank-queue":    `133022 77 36198-:0 1 5{>serve">/(<"1 -.customers),<6$0`,
	"program/best-plot":     "2764 739 384-:25 best field",
	"program/block-sort":    `36759 17868-:(runs,blocks),runs,transform"1 blocks`,
	"program/buckets":       "30026 9974 20-:f 40000",
	"program/calculator":    "66267 14406-:f 1200",
	"program/change":        "628-:f 130;50 25 10 5 1",
	"program/coprime":       "8830 56350-:f 170",
	"program/epidemic":      `10 18003 1987 651 18584 765 28 18478 1494 493 18550 957 805 18373 822 102 18623 1275-:,census@(day..8)"1 (i.6)=\2000|i.20000`,
	"program/gauss":         "10667 _512600 504276-:f 100",
	"program/knapsack":      "2608 1295-:f 1500",
	"program/ledger":        "5491215 5256955 5212792 5507753 5205483-:totals csv",
	"program/mandelbrot":    "425 27151-:f 40",
	"program/mastermind":    `6 6 5 7 6 6 6 6 7 6 7 7-:((613*1+i.12){codes) solve"1 2 codes`,
	"program/maze":          "7262 199-:f 100",
	"program/median-filter": "4393 42-:(+/,picture>220),+/,220<clean picture",
	"program/mergesort":     "0 10006 73660-:f 5000",
	"program/nearest-vote":  `13 147 130 10-:+/(vote@nearest"1 (2000}.points))=\i.4`,
	"program/palindromes":   "19490 286 88-:f 8000",
	"program/pendulum":      "44 5976 _2155-:f 5000",
	"program/ring-road":     `139 126 87 83 180 385-:+/(1{step..600 cars)=\i.6`,
	"program/roman":         "30000 15 6000-:f 3999",
	"program/round-trip":    "336 0 4 6 3 7 5 2 1 8 0-:shortest tours 8",
	"program/sandpile":      `565 244 360 512-:+/(,topple.._ heap)=\i.4`,
	"program/springs":       "_255 _660 _813 _657 _251-:<.0.5+1000*50 150 250 350 450{0{step..3000 start",
	"program/sudoku-check":  `3321-:+/valid"2 grids`,
	"program/taxicab":       "1127 1729 4104 13832 20683 32832-:(#,5&{.) repeats sums 800",
	"program/vigenere":      "'lantern'-:7 crack 'lantern' encipher plain",

	"program/unseen-base64":         "1 400000 197695-:trip message 300000",
	"program/unseen-collatz":        "6171 261-:longest 10000",
	"program/unseen-drainage":       `20530 149 95 89 86 73-:(#,5&{.) \:~ sizes ({~)"_.._ downhill terrain 350`,
	"program/unseen-golomb-rulers":  "10 0 1 4 10 18 23 25-:(#,0&{) grow..6 (1 1$0)",
	"program/unseen-lights-out":     "16 56-:solved tries side",
	"program/unseen-nonogram":       `157194 15 253 157256 17 225-:(clues,clues@\.) picture 800`,
	"program/unseen-reading-frames": "234 441 495 420 217 449-:(frames,frames@opposite) strand 300000",
	"program/unseen-restocking":     "4999451 21949 83536-:year demand 365 2500",
	"program/unseen-runoff":         "2 4 6 8 3 1 5 7 0-:count ballots 25000",
	"program/unseen-satisfy":        "79 2 14880-:best (formula 80) met literals 16",
	"program/unseen-seam-carving":   "100 130 1656652-:($,+/@,) carve..30 photo 100 160",
	"program/unseen-snakes-ladders": "19955 1998321-:score turn..100 (1+i.20000),:0",
	"program/unseen-soundex":        `1122 104-:census code"1 names 12000`,
	"program/unseen-tournament":     "2398 9005 12398 15197 16605 18 18 18 18 18-:leaders round..20 players#0",
	"program/unseen-word-search":    `1018 1262 320 0-:('star';'rent';'snare';'eastern') found"0 1 lines puzzle 500`,
	"program/unseen-word-wrap":      "5026 60 60534 799-:survey 60 wrap essay 50000",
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
	}
	if os.Getenv("J90_LONG") != "" {
		maps.Copy(checks, atFullSize)
	}
	for _, w := range slices.Concat(programWorkloads()...) {
		if checks[w.name] == "" && atFullSize[w.name] != "" {
			continue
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
