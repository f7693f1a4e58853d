package conformance_test

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
	"example.org/j90/interp"
)

// subset stands in for a beginner's subset of today's J. It has a prompt, echoes assignments,
// writes errors in its own way on standard error, and has no strings, complex numbers or !.
// Its one wrong value is that of x|y, whose arguments are crossed.
func subset() {
	in := interp.New(interp.Options{})
	respell := strings.NewReplacer("|.", "-.", "-.", "~.", "~.", "{.", "%:", "^:", "^:", "..", "]", "{:", `/\`, `\`, "|", "(|::(|~))")
	for lines := bufio.NewScanner(os.Stdin); ; {
		fmt.Print("j> ")
		if !lines.Scan() {
			return
		}
		switch line := lines.Text(); {
		case strings.Contains(line, "'") || regexp.MustCompile(`\dj`).MatchString(line):
			fmt.Fprintln(os.Stderr, "Cannot read that")
		case strings.Contains(line, "!"):
			fmt.Fprintln(os.Stderr, "NotImplementedError: !")
		default:
			r, err := in.Eval(context.Background(), respell.Replace(line))
			if e, ok := errors.AsType[*interp.Error](err); ok {
				fmt.Fprintf(os.Stderr, "%sError: so\n", strings.ToUpper(string(e.Class[:1]))+strings.Fields(string(e.Class))[0][1:])
			} else {
				text, _ := in.Display(context.Background(), r.Value)
				fmt.Print(text)
			}
		}
	}
}

func profile(t *testing.T, text string) *conformance.Profile {
	t.Helper()
	p, err := conformance.ReadProfile("p", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func check(t *testing.T, run report.Run) *report.Report {
	t.Helper()
	r, err := run.Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestProbeAndRunFindTheOneBugOfASubset(t *testing.T) {
	target := standInTarget("subset")
	text, err := target.Probe(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		`prompt j>\x20`, "output stdout stderr", "extends today", "class LengthError = length error", "echoes assignments",
		"without strings", "without complex", "lacks ! y", "lacks x ! y",
	} {
		if !strings.Contains(text, "\n"+want+"\n") {
			t.Errorf("the profile lacks %q:\n%s", want, text)
		}
	}
	if strings.Contains(text, "x | y") || strings.Contains(text, "without boxes") || strings.Contains(text, "without fractions") {
		t.Errorf("the profile excuses too much:\n%s", text)
	}
	target.Profile = profile(t, text)
	run := report.Run{Target: target, Choice: report.Choice{Profile: target.Profile}}
	if err := run.Choice.Add("have", "+ - * | |. -. %: ! ( =. i. $"); err != nil {
		t.Fatal(err)
	}
	r := check(t, run)
	if r.Passed < 200 || len(r.Bugs) == 0 || r.Bugs[0].Kind != "wrong value" || r.Bugs[0].Cause != "x|y" || r.Next[0].Name != "x|y" {
		t.Fatalf("%s, with the bugs %v", r.Totals(), r.Bugs)
	}
	for _, c := range r.Cases {
		if c.Status == conformance.Failed && !strings.Contains(strings.Join(append(c.After, c.Sent), " "), "|") {
			t.Errorf("%s is a false alarm: %s gives %q", c.Name, c.Sent, c.Got)
		}
	}
	if r.Words["|."].Passed == 0 || r.Words["!"].Skipped == 0 || r.Words["^:"] != nil {
		t.Errorf("the words are not today's: %v", r.Words)
	}
}

func TestWhatIsNotImplementedIsSkippedByWord(t *testing.T) {
	target := standInTarget("subset")
	target.Profile = profile(t, "extends today\nprompt j>\\x20\nwithout strings\nechoes assignments\nunimplemented NotImplemented")
	r := check(t, report.Run{Target: target, Scripts: []*conformance.Script{transcript(t,
		"@setup\n   a=.!3\n@case needs-it\n   a\n6\n@case own\n   1+!2\n3\n@case free\n   b=.1+2\n   b\n3\n")}})
	var got []string
	for _, c := range r.Cases {
		got = append(got, fmt.Sprint(c.Status, " ", c.Reason))
	}
	if want := []string{"skipped not implemented: !", "skipped not implemented: !", "passed "}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLacksCoversASetup(t *testing.T) {
	var sent []string
	target := altered(func(sentence string) string { sent = append(sent, sentence); return sentence })
	target.Profile = profile(t, "lacks definitions\n because so.\n word ::")
	expectVerdicts(t, target, transcript(t, "@setup\n   f=.'y.'::''\n@case a\n   f 1\n1\n@case b\n   2\n2\n").Cases, "skipped lacks definitions", "passed")
	if strings.Contains(strings.Join(sent, " "), "::") {
		t.Errorf("it sent %q", sent)
	}
}

func TestExtends(t *testing.T) {
	folder := t.TempDir()
	read := func(name, text string) (*conformance.Profile, error) {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		return conformance.ReadProfile(path, strings.NewReader(text))
	}
	base, _ := read("base", "respell + -\nrespell * %")
	over, err := read("over", "extends base\nrespell + +")
	layered, layerErr := profile(t, "respell + +").On(base)
	if err != nil || layerErr != nil {
		t.Fatal(err, layerErr)
	}
	for _, p := range []*conformance.Profile{over, layered} {
		target := standInTarget("plain")
		target.Profile = p
		expectVerdicts(t, target, transcript(t, "   6+2\n8\n   6*2\n3\n").Cases, "passed", "passed")
	}
	for name, want := range map[string]string{"loop": "extends itself", "absent": "is not one of the profiles"} {
		if _, err := read("loop", "extends "+name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("extends %s gives %v", name, err)
		}
	}
}

func TestAnErrorInThePreludeStopsTheRun(t *testing.T) {
	for _, target := range []conformance.Target{standInTarget("plain"), altered(strings.Clone)} {
		target.Profile = profile(t, "prelude a=.1\nprelude b=.1 2+1 2 3\nprelude c=.1")
		err := target.Run(t.Context(), transcript(t, "   1\n1\n").Cases, func(r conformance.Result) { t.Errorf("%s was run", r.Case.Name) })
		if err == nil || !strings.Contains(err.Error(), "\n  b=.1 2+1 2 3\n") || !strings.Contains(err.Error(), "length error") {
			t.Errorf("the error is %v", err)
		}
	}
}

// spoilable is an interpreter whose signum is wrong for good once it has formatted a number.
func spoilable() conformance.Target {
	return conformance.Target{New: func(ctx context.Context, folder string) (conformance.Eval, error) {
		eval, err := newEval(ctx, interp.Options{}, folder)
		spoiled := false
		return func(ctx context.Context, sentence string) (string, error) {
			spoiled = spoiled || strings.Contains(sentence, `":`)
			if spoiled {
				sentence = strings.ReplaceAll(sentence, "*", "-")
			}
			return eval(ctx, sentence)
		}, err
	}}
}

func TestAFailureThatPassesAloneIsBlamedOnItsSpoiler(t *testing.T) {
	script := transcript(t, "@case a\n   1\n1\n@case format\n   \":12\n12\n@case b\n   2\n2\n@case signum\n   *5\n1\n@case wrong\n   3\n4\n")
	run := report.Run{Target: spoilable(), Scripts: []*conformance.Script{script}, Command: report.Command{Program: "j90"}}
	r := check(t, run)
	if signum := r.Cases[3]; signum.SpoiledBy != "s/format" || r.Cases[4].PassesAlone || len(r.Bugs) != 2 || r.Bugs[0].Cause != "s/format" {
		t.Fatalf("the bugs are %v, and signum is %+v", r.Bugs, signum)
	}
	for _, c := range r.Cases[3:] {
		words, err := exec.Command("sh", "-c", `printf '%s\n' `+c.Rerun).Output()
		if err != nil {
			t.Skip(err)
		}
		run.Choice = report.Choice{}
		run.Choice.Add("run", strings.Fields(string(words))[3])
		if again := check(t, run); again.Failed != 1 || again.Cases[len(again.Cases)-1].Name != c.Name || len(again.Cases) > 2 {
			t.Errorf("%s gives %s", c.Rerun, again.Totals())
		}
	}
}

func TestBugsComeInOrderOfGravity(t *testing.T) {
	script := transcript(t, "@case class\n   1 2+1 2 3\nrank error\n@case value\n   2*3\n7\n@case value-too\n   2*3 4\n7 9\n@case dies\n   crash\n1\n")
	var got []string
	for _, b := range check(t, report.Run{Target: standInTarget("plain"), Scripts: []*conformance.Script{script}}).Bugs {
		got = append(got, fmt.Sprint(b.Kind, " ", b.Count, " ", b.Simplest))
	}
	if want := []string{"crash 1 s/dies", "wrong value 2 s/value", "wrong class of error 1 s/class"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestCompareKeepsToTheWordsThatOneHas(t *testing.T) {
	var choice report.Choice
	if err := choice.Add("have", "+ - $ , ( <"); err != nil {
		t.Fatal(err)
	}
	if c := compare(t, standInTarget("plain", "*", "+", "|", "+", "/", "~"), choice.Trial(conformance.Trial{N: 300})); c.Compared != 300 || c.Disagreed > 0 {
		t.Errorf("got %+v", c)
	}
}

// The bugs of this test show only where two features meet.
func TestSweep(t *testing.T) {
	for word, wrong := range map[string]string{
		"}.": `(}.::(''::'>(0=#,y.){(x.}.y.);<y.'))`,        // a drop leaves an empty array alone
		"@.": `(@.::(''::'>(+./(<0$0)=,x.){(x.@.y.);<y.'))`, // an empty box stops the cycles
	} {
		c := compare(t, standInTarget("plain", word, wrong), conformance.Trial{Sweep: true, Words: []string{word}})
		if len(c.Groups) == 0 || 10*c.Values < 6*c.Compared {
			t.Errorf("for %s, %d of %d have a value, and %d disagree", word, c.Values, c.Compared, c.Disagreed)
		}
	}
}

// TestSweepOfTheShortcuts holds the shortcuts, and the plain functions, to the reference as the sweep sees it.
func TestSweepOfTheShortcuts(t *testing.T) {
	onlyIfLong(t)
	for _, plain := range []bool{false, true} {
		target := targetWith(interp.Options{Plain: plain})
		target.Strict = true
		if c := compare(t, target, conformance.Trial{Sweep: true}); c.Disagreed > 0 || c.Compared < 100_000 {
			t.Errorf("with Plain %v, %d of %d disagree: %+v", plain, c.Disagreed, c.Compared, c.Groups)
		}
	}
}
