package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	conform "example.org/j90/conformance/report"
)

func TestManualAgreesWithSummary(t *testing.T) {
	s := &site{repository: os.DirFS("../..")}
	reports, page := s.readSummary(), s.read("conformance/results.md")
	if s.problems != nil || len(reports) != 3 {
		t.Fatalf("the summary has %d systems: %v", len(reports), s.problems)
	}
	// row returns the cells of the first row of a table that starts with the given one.
	row := func(first string) []string {
		_, rest, _ := strings.Cut(page, "\n| "+first+" | ")
		rest, _, _ = strings.Cut(rest, " |\n")
		return strings.Split(strings.ReplaceAll(rest, ",", ""), " | ")
	}
	for i, profile := range []string{"`apl90`", "`j7`", "`j9`"} {
		tally, cells := reports[i].Tally(), row(profile)
		for heading, want := range map[string]int{"Passed": tally.Passed, "Through helpers": tally.Helped, "Failed": tally.Failed, "Differs": tally.Differs, "Not sent": tally.NotSent} {
			if column := slices.Index(row("Profile"), heading); column < 0 || column >= len(cells) || cells[column] != fmt.Sprint(want) {
				t.Errorf("results.md must show %d under %s for %s", want, heading, profile)
			}
		}
	}

	citing := s.citingCases(reports)
	for _, r := range reports {
		counts := map[conform.Verdict]int{}
		for _, cases := range citing {
			counts[judge(r.Name, cases).Text()]++
		}
		var want []string
		for _, verdict := range []conform.Verdict{conform.Met, conform.MetHelped, conform.NotMet, conform.NotTried} {
			want = append(want, fmt.Sprint(counts[verdict]))
		}
		if !slices.Equal(row(r.Name), want) {
			t.Errorf("results.md must show %s for the claims of %s", strings.Join(want, " | "), r.Name)
		}
	}
}

func TestSummaryKeepsEveryOutcome(t *testing.T) {
	passed := outcome{Status: "passed"}
	failed := outcome{Status: "failed", Sentence: "2+2", Sent: "2 + 2", Want: []string{"4"}, Got: []string{"5"}}
	helped := outcome{Status: "passed", PassedAs: []string{"2 plus 2"}, NeedsHelpers: true}
	want := []report{
		{"one", []caseReport{{"s/a", "plus", passed}, {"s/b", "plus", helped}, {"s/c", "plus", failed}, {"t/a", "minus", passed}}},
		{"two", []caseReport{{"s/a", "plus", passed}, {"s/b", "plus", passed}, {"s/c", "plus", passed}, {"t/a", "minus", outcome{Status: "skipped", Reason: "why"}}}},
	}
	folder := t.TempDir()
	save := func(r report) string {
		name := filepath.Join(folder, r.Name+".json")
		text, _ := json.Marshal(report{Cases: r.Cases})
		if err := os.WriteFile(name, text, 0o666); err != nil {
			t.Fatal(err)
		}
		return name
	}
	file := filepath.Join(folder, "summary")
	if err := writeSummary(file, []string{save(want[0]), save(want[1])}, io.Discard); err != nil {
		t.Fatal(err)
	}
	if writeSummary(file, []string{save(want[0]), save(report{"short", want[1].Cases[1:]})}, io.Discard) == nil {
		t.Error("reports on different cases were summarized")
	}
	var got summary
	text, _ := os.ReadFile(file)
	if err := json.Unmarshal(text, &got); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, got.reports(), cmp.AllowUnexported(caseReport{})); diff != "" {
		t.Errorf("(-reports +summary):\n%s", diff)
	}
}
