package spec_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"example.org/j90/spec"
)

// TestAnswers fills the gaps of each exercise with its answer, and runs it as an example.
func TestAnswers(t *testing.T) {
	page := spec.Find("tutorial")[0]
	lessons, answerList, _ := strings.Cut(page.Markdown, "\n## Answers\n")
	answers := regexp.MustCompile("(?m)^(\\d+)\\. `(.*)`$").FindAllStringSubmatch(answerList, -1)
	exercises := regexp.MustCompile("(?s)\\*\\*Exercise (\\d+)\\.\\*\\*.*?\n```exercise\n(.*?```\n)").FindAllStringSubmatch(lessons, -1)
	if len(exercises) != len(answers) || len(exercises) != strings.Count(lessons, "```exercise") {
		t.Fatalf("found %d exercises and %d answers", len(exercises), len(answers))
	}
	for i, exercise := range exercises {
		name := page.Path + ", exercise " + exercise[1]
		if number := strconv.Itoa(i + 1); exercise[1] != number || answers[i][1] != number {
			t.Errorf("%s or its answer should have the number %s", name, number)
		}
		block := readTranscripts(t, name, "```j\n"+strings.ReplaceAll(exercise[2], "…", answers[i][2]))[0]
		runTranscript(t, name, block)
		results := map[string]bool{}
		for _, e := range block {
			if e.output != "" {
				results[e.output] = true
			}
		}
		if len(results) < 2 || !strings.Contains(exercise[2], "…") {
			t.Errorf("%s needs a gap, and results that no constant gives", name)
		}
	}
	for _, lesson := range strings.Split(lessons, "\n## ")[1:] {
		if title, _, _ := strings.Cut(lesson, "\n"); !strings.Contains(lesson, "```exercise") {
			t.Errorf("the lesson %q has no exercise", title)
		}
	}
}
