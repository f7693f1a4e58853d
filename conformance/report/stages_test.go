package report

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/interp"
)

func suiteNeeds(t *testing.T) needs {
	scripts, err := conformance.Suite()
	if err != nil {
		t.Fatal(err)
	}
	var cases []*conformance.Case
	for _, s := range scripts {
		cases = append(cases, s.Cases...)
	}
	all, err := findNeeds(t.Context(), cases)
	if err != nil {
		t.Fatal(err)
	}
	return all
}

// manualStages returns the stage at which the manual brings in each word or meaning.
func manualStages(t *testing.T) map[string]int {
	manual, _ := os.ReadFile("../README.md")
	sections := regexp.MustCompile(`(?m)^## Stage \d: .*\n`).Split(string(manual), -1)[1:]
	if len(sections) != len(stages) {
		t.Fatalf("the manual has %d stages", len(sections))
	}
	listed := map[string]int{}
	for i, section := range sections {
		if command := fmt.Sprintf("j90 conform -stage %d -- ", i+1); !strings.Contains(section, command) {
			t.Errorf("the manual lacks %q", command)
		}
		newWords := regexp.MustCompile(`(?s)New words: .*?\n\n`).FindString(section)
		for _, quoted := range regexp.MustCompile("`(.+?)`").FindAllStringSubmatch(newWords, -1) {
			for word := range strings.FieldsSeq(quoted[1]) {
				listed[word] = i + 1
			}
		}
	}
	return listed
}

func TestStages(t *testing.T) {
	all, listed := suiteNeeds(t), manualStages(t)
	for name, stage := range stageOfName() {
		if listed[name] != stage && !slices.Contains(features, name) && name != "fork" && name != "hook" {
			t.Errorf("%s comes at stage %d, but at %d in the manual", name, stage, listed[name])
		}
	}
	for word := range entryOfWord() {
		if stageOfName()[word] == 0 && !slices.Contains([]string{")", "_", "__"}, word) {
			t.Errorf("%s is in no stage", word)
		}
	}
	firstCase := map[need]int{} // the earliest stage at which a required case gets a value from it
	for c, own := range all {
		stage, sentences, output := all.stageOf(c), c.Before(), ""
		for _, step := range c.Steps {
			sentences, output = append(sentences, step.Sentence), output+strings.Join(step.Output, "")
			if len(step.Output) > 1 && stage < 3 {
				t.Errorf("%s shows a table at stage %d", c.Name, stage)
			}
		}
		if strings.Contains(output, "┌") && stage < 4 {
			t.Errorf("%s shows a box at stage %d", c.Name, stage)
		}
		for _, sentence := range sentences {
			for _, word := range interp.Words(sentence) {
				if listed[word] > stage {
					t.Errorf("%s uses %s at stage %d", c.Name, word, stage)
				}
			}
		}
		for _, n := range own {
			if n.word != "" && !expectsError(c) && !c.ReferenceOnly() && (firstCase[n] == 0 || stage < firstCase[n]) {
				firstCase[n] = stage
			}
		}
	}
	for n, stage := range firstCase {
		if own := n.stage(); stage > own && n.name != n.word {
			t.Errorf("%s comes at stage %d, but has no plain case before stage %d", n.name, own, stage)
		}
	}
}

func TestKernelIsReadFromItsPage(t *testing.T) {
	v := vocabulary{}
	v.addKernel()
	for meaning, want := range map[string]bool{"x $ y": true, "$ y": true, "x u|:n y": true, "u/ y": true, "m::n y": true, "x u/ y": false, "- y": false, "i. y": false} {
		if v.covers([]need{meaningNeed(meaning)}) != want {
			t.Errorf("%s is in the kernel: want %v", meaning, want)
		}
	}
}

func TestShellLineKeepsEachWord(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	words := []string{"", "a b", "it's", "$HOME `x` *", "\t", "-a\nb\n\n", "é\u00a0'%s\\n", "\xff\x1b[0m", "~", "#"}
	line := shellLine(words)
	got, err := exec.Command("sh", "-c", `printf '%s\0' `+Printable(line)).Output()
	if want := strings.Join(words, "\x00") + "\x00"; string(got) != want {
		t.Errorf("%s gives %q, %v", line, got, err)
	}
}
