package conformance_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"example.org/j90/conformance"
)

var ignoreScript = cmpopts.IgnoreFields(conformance.Case{}, "Script")

// stored is a script in the first released format, which must always read the same.
const stored = `# A comment.
transcript cases

-- cases --
   a=.1
   a
1

@entry integers
@source paper D
@setup
   b=.2
@case planes high-rank
NB. A comment.
   i.2 1 1
0

1

   '   é'
|   é
   i.0
|
   i.0.5
domain error
-- notes/f.txt --
text
`

func TestReadScript(t *testing.T) {
	want := []*conformance.Case{
		{Name: "s/line:6", Steps: []conformance.Step{{Line: 5, Sentence: "a=.1"}, {Line: 6, Sentence: "a", Output: []string{"1"}}}},
		{Name: "s/planes", Entry: "integers", Source: "paper D", Features: []string{"high-rank", "error"}, Steps: []conformance.Step{
			{Line: 15, Sentence: "i.2 1 1", Output: []string{"0", "", "1"}}, {Line: 20, Sentence: "'   é'", Output: []string{"   é"}},
			{Line: 22, Sentence: "i.0", Output: []string{""}}, {Line: 24, Sentence: "i.0.5", Output: []string{"domain error"}},
		}},
	}
	for name, text := range map[string]string{
		"as written":          stored,
		"Windows":             strings.NewReplacer("\n", "\r\n", "é", "\xe9").Replace(stored),
		"tabs and a mark":     "\ufeff" + strings.ReplaceAll(stored, "\n   ", "\n\t"),
		"non-breaking spaces": strings.NewReplacer("\n   ", "\n\u00a0\u00a0\u00a0", "2 1", "2\u00a01", "t c", "t\u00a0c", "s --", "s\u00a0--").Replace(stored),
	} {
		s, err := conformance.Read("s", "s.txtar", strings.NewReader(text))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if diff := cmp.Diff(want, s.Cases, ignoreScript) + cmp.Diff(map[string]string{"notes/f.txt": "text\n"}, s.Files()); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestDataKeepsItsBytes(t *testing.T) {
	const data = "a\r\nb\rc\r-- g --\n\xe9\xff\x00\n\ufeff \t\n\x1a\n"
	s := transcript(t, "   a.i.1 X. 1 <'h'\n13 10\n-- f --\n"+data+"-- h --\n\r")
	again, err := conformance.Read("s", "s", bytes.NewReader(s.Text()))
	if err != nil {
		t.Fatal(err)
	}
	want := map[string]string{"f": data, "h": "\r\n"}
	if diff := cmp.Diff(want, s.Files()) + cmp.Diff(want, again.Files()); diff != "" {
		t.Error(diff)
	}
	expectAllPass(t, conformance.Target{}, s.Cases)
}

var badScripts = map[string]string{
	"":                                 "s: no case",
	"transcript t\n-- t --\n   a=.1":   "s: no case",
	"transcript t\n-- u --\n   1\n1":   "s: no case",
	"transcript t\n-- t --\n@or error": "s:3: @or belongs under a sentence",
	"transcript t\n-- t --\n@setup\n   1\n@only":          "s:5: @only belongs under a sentence",
	"transcript t\n-- t --\n   1\n1\n@or":                 "s:5: the @or above has no output",
	"transcript t\n-- t --\n   1\n1\n@or\n   2\n2":        "s:6: the @or above has no output",
	"transcript t\n-- t --\n   1\n1\n@or 2":               "s:5: write @or with",
	"transcript t\n-- t --\n   1\n1\n@or error\n2":        "s:6: output belongs",
	"transcript t\n-- t --\n   1\n1\n@only\n@or error":    "s:6: @only leaves",
	"transcript t\n-- t --\n   1\n1\n@within NaN":         "s:5: write @within",
	"transcript t\n-- t --\n   1\n1\n@within 1":           "s:5: write @within",
	"exec rm f\n-- t --":                                  "s:1: before its sections",
	"transcript t\n-- --":                                 "s:2: \"\" cannot name a section",
	"transcript t\n-- ../f --":                            "s:2: \"../f\" cannot name a section",
	"transcript t\n-- $HOME/f --":                         "s:2: \"$HOME/f\" cannot name a section",
	"transcript t\n-- t --\n-- t --":                      "s:3: the section t clashes",
	"transcript t\n-- t --\n1+1":                          "s:3: output with no sentence",
	"transcript t\n-- t --\n@cases a":                     "s:3: the directives are",
	"transcript t\n-- t --\n@case a\n   b=.1\n@case b":    "s:5: the case s/a, which ends here, has no output",
	"transcript t\n-- t --\n@case a\n   1\n1\n@case a":    "s:6: there is already a case",
	"transcript t\n-- t --\n@setup\n   1\n1\n@case a\n  ": "s:5: a setup prints nothing",
}

func TestBadScripts(t *testing.T) {
	for text, want := range badScripts {
		if _, err := conformance.Read("s", "s", strings.NewReader(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}

var badProfiles = map[string]string{
	"respel a b": "p:1:", "\nrespell a": "p:2:", "respell a b\nrespell a c": "p:2:", "prompt (": "p:1:", "error x": "p:1:",
	"class a = b": "p:1:", "boxes 1 2": "p:1:", "output file": "p:1:", "let a=.b": "p:1:", "because so": "p:1:",
	"lacks a\nword +": "p:1:", "lacks a\nbecause so": "p:1:", "lacks a\nmeaning i y": "p:2:", "lacks a\nword |.": "p:2:",
	"lacks a\nwhen (x": "p:2:", "lacks a\nwhen rank x": "p:2:", "lacks a\nmeaning +": "p:2:", "lacks a\nwhen |.y": "p:2:", "lacks a\ncase [": "p:2:", "lacks a\nexpects b": "p:2:",
}

func TestBadProfiles(t *testing.T) {
	for text, want := range badProfiles {
		if _, err := conformance.ReadProfile("p", strings.NewReader(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives %v, want an error at %s", text, err, want)
		}
	}
}

func TestBuiltInProfiles(t *testing.T) {
	for _, name := range []string{"apl90", "j7", "j9"} {
		if _, err := conformance.BuiltInProfile(name); err != nil {
			t.Error(err)
		}
	}
}

func TestManualSamples(t *testing.T) {
	samples := func(page, kind string) (found []*bytes.Reader) {
		text, _ := os.ReadFile(page)
		for _, m := range regexp.MustCompile("(?s)```"+kind+"\n(.*?)```").FindAllSubmatch(text, -1) {
			found = append(found, bytes.NewReader(m[1]))
		}
		if found == nil {
			t.Fatalf("%s has no sample", page)
		}
		return found
	}
	if _, err := conformance.ReadProfile("profiles.md", samples("profiles.md", "profile")[0]); err != nil {
		t.Error(err)
	}
	for _, text := range samples("scripts.md", "txtar") {
		s, err := conformance.Read("sample", "scripts.md", text)
		if err != nil {
			t.Fatal(err)
		}
		expectAllPass(t, conformance.Target{}, s.Cases)
	}
}

// TestRecordKeepsTextAsText records output that looks like the lines of a script.
func TestRecordKeepsTextAsText(t *testing.T) {
	texts := []string{"-- f --", "-- --", "@case a", "   1", "\t1", "|", "NB. a", "", "#!"}
	sentences := []string{"NB. nothing", ""}
	for _, text := range texts {
		sentences = append(sentences, "a=.'"+text+"'", "a")
	}
	s, err := conformance.Target{}.Record(t.Context(), "r", sentences)
	if err != nil || len(s.Cases) != len(texts) {
		t.Fatal(s, err)
	}
	for i, c := range s.Cases {
		if !cmp.Equal(c.Steps[1].Output, texts[i:i+1]) {
			t.Errorf("%q is recorded as %q", texts[i], c.Steps[1].Output)
		}
	}
	expectAllPass(t, conformance.Target{}, s.Cases)
}

func TestUpdateChangesOnlyWrongOutput(t *testing.T) {
	const script = "# caf\xe9\ntranscript t\n-- t --\n@case a\n\t1+1\nNB. so\n%s\n@case b\n   '|'\n%s   1 2+1 2 3\n%s@or error\n-- f --\n\xff"
	for _, end := range []string{"\n", "\r\n"} {
		saved := func(outputs ...any) string { return strings.ReplaceAll(fmt.Sprintf(script, outputs...), "\n", end) }
		s, err := conformance.Read("s", "s", strings.NewReader(saved("3\n\n4\n", "", "5\n")))
		if err != nil {
			t.Fatal(err)
		}
		text, changed, err := conformance.Target{}.Update(t.Context(), s.Cases)
		if want := saved("2\n", "||\n", "length error\n"); string(text) != want || len(changed) != 3 {
			t.Errorf("%d steps changed, %v\n%s", len(changed), err, cmp.Diff(want, string(text)))
		}
	}
	for _, text := range []string{"   a=.1\n1\n   2\n2", "@setup\n   b\n@case c\n   1\n1"} {
		if _, _, err := (conformance.Target{}).Update(t.Context(), transcript(t, text).Cases); err == nil {
			t.Errorf("%q is updated", text)
		}
	}
}

// FuzzScript expects a script that reads to be written as one that reads the same,
// and that testscript can run.
func FuzzScript(f *testing.F) {
	f.Add(stored)
	for text := range badScripts {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := conformance.Read("s", "s", strings.NewReader(text))
		if err != nil {
			return
		}
		again, err := conformance.Read("s", "s", bytes.NewReader(s.Text()))
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(s.Cases, again.Cases, ignoreScript); diff != "" {
			t.Fatal(diff)
		}
		if err := (conformance.Target{Timeout: 20 * time.Millisecond}).Run(t.Context(), s.Cases[:1], func(conformance.Result) {}); err != nil {
			t.Fatal(err)
		}
	})
}

// FuzzProfile expects a profile to read, or else an error that says where.
func FuzzProfile(f *testing.F) {
	paths, _ := filepath.Glob("profiles/*")
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		for paragraph := range strings.SplitSeq(string(text), "\n\n") {
			f.Add(paragraph)
		}
	}
	for text := range badProfiles {
		f.Add(text)
	}
	place := regexp.MustCompile(`^p:\d+: .`)
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := conformance.ReadProfile("p", strings.NewReader(text)); err != nil && (!place.MatchString(err.Error()) || strings.Contains(err.Error(), "a bug in j90")) {
			t.Fatal(err)
		}
	})
}
