package conformance_test

import (
	"context"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/conformance/report"
	"example.org/j90/interp"
)

// ofToday stands in for a J of today: it changes each sentence, reads it as today's, and runs it on the reference.
func ofToday(t *testing.T, profileText string, change func(string) string) conformance.Target {
	return conformance.Target{Profile: profile(t, profileText), New: func(ctx context.Context, folder string) (conformance.Eval, error) {
		eval, err := newEval(ctx, interp.Options{}, folder)
		var history []string
		return func(ctx context.Context, sentence string) (string, error) {
			phrases, err := conformance.ReadToday(append(history, change(sentence)))
			if err != nil {
				return "syntax error\n", nil
			}
			if strings.Contains(sentence, "=.") {
				history = append(history, change(sentence))
			}
			return eval(ctx, phrases[len(phrases)-1])
		}, err
	}}
}

func laterScripts(t *testing.T) []*conformance.Script {
	t.Helper()
	scripts, err := profile(t, "extends today").Suite()
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(scripts, func(s *conformance.Script) bool { return !strings.HasPrefix(s.Name, "later/") })
}

// The outputs of the scripts are those of J 9, so this holds each row of the table of later words to J 9.
func TestEachLaterPhraseGivesWhatJ9Gives(t *testing.T) {
	scripts := laterScripts(t)
	if r := check(t, report.Run{Scripts: scripts}); r.Failed+r.Skipped > 0 {
		t.Errorf("on the reference: %s", r.Totals())
	}
	var sent []string
	for _, s := range scripts {
		for _, c := range s.Cases {
			later := today.Translate([][]string{{c.Steps[0].Sentence}})[0].Later
			if later == nil {
				t.Errorf("%s sends no later word", c.Name)
			}
			sent = append(sent, later...)
		}
	}
	for _, m := range today.Meanings() {
		if m.Phrase != "" && !slices.Contains(sent, m.Form) {
			t.Errorf("no case sends %s", m.Today)
		}
	}
}

func TestABugInALaterWordIsFound(t *testing.T) {
	tailForHead := func(sentence string) string { return strings.Replace(sentence, "{.", "{:", 1) }
	target := ofToday(t, "extends today\nlacks bonds\n because so.\n meaning m&v y\n word @ ::\nwithout strings", tailForHead)
	choice := report.Choice{Profile: target.Profile}
	if err := choice.Add("have", "{. {:"); err != nil {
		t.Fatal(err)
	}
	r := check(t, report.Run{Target: target, Scripts: laterScripts(t), Choice: choice, Command: report.Command{Program: "j90"}})
	if len(r.Bugs) != 1 || r.Bugs[0].Cause != "{.y" || r.Words["{."].Failed == 0 || r.Words["{:"].Passed == 0 || r.Words["{:"].Failed > 0 {
		t.Fatalf("%s, with the bugs %+v and the words %v", r.Totals(), r.Bugs, r.Words)
	}
	if got, want := r.Cases[0].Explain, "j90 explain -into -today '{.5 6 7'"; got != want {
		t.Errorf("the first failure gives %s; want %s", got, want)
	}

	choice = report.Choice{Profile: target.Profile, Today: true}
	if err := choice.Add("word", "{.y"); err != nil {
		t.Fatal(err)
	}
	if c := compare(t, target, choice.Trial(conformance.Trial{N: 1})); c.Disagreed == 0 || c.Disagreed == c.Compared {
		t.Errorf("the sweep finds %d of %d to disagree", c.Disagreed, c.Compared)
	}
}

func TestRulesInEitherSpelling(t *testing.T) {
	script := transcript(t, "@spelling today\n   |.1 2\n2 1\n   -.1\n0\n   {.1 2\n1\n   1{.1 2\n1\n   #a:\n1\n")
	for _, test := range []struct{ lines, skipped, note string }{
		{"word -.", "|.1 2", `-. is read as in 1990 (Reverse, Rotate). For today's (Not, Less)`},
		{"words 1990\nword -.", "|.1 2", ""},
		{"words today\nword -.", "-.1", ""},
		{"word |.", "|.1 2", ""},
		{"meaning |. y", "|.1 2", ""},
		{"meaning {. y", "", `{. y is read as in 1990 (Nub). For today's (Head)`},
		{"words today\nmeaning {. y", "{.1 2", ""},
		{"words today\nword {. q:", "{.1 2, 1{.1 2", ""},
		{"word a:", "#a:", ""},
		{`text \n2 1$`, "|.1 2", ""},
	} {
		target := ofToday(t, "extends today\nlacks it\nbecause so.\n"+test.lines, strings.Clone)
		var skipped []string
		for i, c := range check(t, report.Run{Target: target, Scripts: []*conformance.Script{script}}).Cases {
			if c.Status != conformance.Passed {
				skipped = append(skipped, []string{"|.1 2", "-.1", "{.1 2", "1{.1 2", "#a:"}[i])
			}
		}
		notes := strings.Join(target.Profile.Notes(), "\n")
		if got := strings.Join(skipped, ", "); got != test.skipped || !strings.Contains(notes, test.note) || (notes == "") != (test.note == "") {
			t.Errorf("%q skips %q, with the notes %q", test.lines, got, notes)
		}
	}
}

func TestTheRulesOfTodayNameNoCase(t *testing.T) {
	for _, path := range []string{"profiles/today.profile", "profiles/later.rules"} {
		text, err := os.ReadFile(path)
		if line := regexp.MustCompile(`(?m)^\s*case .*`).Find(text); err != nil || line != nil {
			t.Errorf("%s: %s %v", path, line, err)
		}
	}
}

// J 9 prints something else for each of the first sentences, and the same for each of the second.
func TestWhatHasChangedIsNotSent(t *testing.T) {
	for changed, same := range map[string]string{
		`(#. ..2) 2 2$1`:       `(2&*)..2 i.3`,
		`1+c_=.4`:              `1+c_1=.4`,
		`(> .._1),0`:           `(>:.._1),0`,
		`i.200`:                `i.80`,
		`i.300 1`:              `i.200 1`,
		`#'é'`:                 `#'e'`,
		`200{a.`:               `100{a.`,
		`?100`:                 `(?100)<100`,
		`1e15=1+1e15`:          `1e15=100+1e15`,
		`~:1+0 4e_14 8e_14`:    `~:1+0 4e_14 1e_14`,
		`10#.1,19$_9`:          `10#.1,9$_9`,
		`(<<<2 1$0 1){'abc'`:   `(<<<0 1){'abc'`,
		`(<<0;2){'abc'`:        `(<<<0 2){'abc'`,
		`1(=|:0.05)2`:          `1(=|:0)2`,
		`0":2 1$0 _1`:          `3":2 1$0 _1`,
		`0(,@i.),0`:            `0(,@i.)0`,
		`i.~2 2$0`:             `i.~2$0`,
		`".'+/'`:               `".'+/1 2'`,
		`3{.''`:                `3{.0$0`,
		`4 X. 0 <'unheard'`:    `#.2 2$1`,
		`%.2 2$1e8-0 1 1 2`:    `%.2 2$10-0 1 1 2`,
		`-..*(0 1 2,:1 3 5),1`: `-..*2 2$1 2`,

		`((-.@-).._1)1 2`:       `((-@-.).._1)1 2`,
		`(((2&-)@-.).._1)1 2`:   `(((2&-)@-).._1)1 2`,
		`(({:@-).._1)1`:         `((-@{:).._1)1`,
		`(i.2 2)(-: ..*)1 2`:    `(i.2 2)(>. ..*)1 2`,
		`((+..(,1)):.+)0 0`:     `(+:.-)0 0`,
		`0((,@i.)\),0`:          `0(i.\),0`,
		`0(0..(,@i.)),0`:        `0(0..i.),0`,
		`(i. ..2)2 0$0`:         `(i. ..2)0$0`,
		`0(":\)2 1$_1 0`:        `0(":\)_1 0`,
		`0j1!171.5`:             `0j1!160`,
		`^0j6e8`:                `^0j5e8`,
		`1e_7^:0j1`:             `0.5^:1j1`,
		`0.001|0j_2`:            `0.25|0j_2`,
		`1 2($"1)"0 1 i.2 2`:    `1 2$"0 1 i.2 2`,
		`(1 2$1 2)E.2 2$1 2 .5`: `(1 2$1 2)E.2 2$1 2 5`,
	} {
		script, err := conformance.Target{}.Record(t.Context(), "s", []string{changed, same})
		if err != nil {
			t.Fatal(err)
		}
		r := check(t, report.Run{Target: ofToday(t, "extends today", strings.Clone), Scripts: []*conformance.Script{script}})
		if r.Cases[0].Status != conformance.Skipped || r.Cases[1].Status != conformance.Passed {
			t.Errorf("%s is %s, and %s is %s %s", changed, r.Cases[0].Status, same, r.Cases[1].Status, r.Cases[1].Reason)
		}
	}
}

func TestRecordSaysThatCharactersBeyondASCIIAreOpen(t *testing.T) {
	script, err := conformance.Target{}.Record(t.Context(), "s", []string{"#'é'", "200{a.", "<'e' NB. é"})
	if err != nil {
		t.Fatal(err)
	}
	for i, c := range script.Cases {
		if isOpen := c.Steps[0].Allowed != nil && c.Steps[0].Allowed.Anything; isOpen != (i < 2) {
			t.Errorf("%s allows %q", c.Steps[0].Sentence, c.Steps[0].Allowed)
		}
	}
}

// The shape of a cut with no piece is open, and so is the padding that it brings to the other cells.
func TestRecordSaysThatPaddingToAnEmptyCutIsOpen(t *testing.T) {
	for sentence, want := range map[string]bool{
		`(2 2 1$2 2 5 4)(_3"+)0 0 0`:  true,
		`(2 2 1$2 2 1 1)(_3"+)0 0 0`:  false,
		`(2 3$1 0 0 0 0 0)(1"+)1 2 3`: true,
		`(2 3$1 0 0 0 1 0)(1"+)1 2 3`: false,
	} {
		script, err := conformance.Target{}.Record(t.Context(), "s", []string{sentence})
		if err != nil {
			t.Fatal(err)
		}
		allowed := script.Cases[0].Steps[0].Allowed
		if isOpen := allowed != nil && allowed.Anything; isOpen != want {
			t.Errorf("%s allows %q", sentence, allowed)
		}
	}
}

func TestAnEchoMayFollowWhatAnAssignmentWrites(t *testing.T) {
	script := transcript(t, "   z=.'hi' (1 X. 2) 2\nhi\n")
	for printed, want := range map[string]string{"hi\nhi\n": "passed", "hi\n": "passed", "ho\nhi\n": "failed", "hi\ndomain error\n": "failed"} {
		target := conformance.Target{Profile: profile(t, "echoes assignments"), New: func(context.Context, string) (conformance.Eval, error) {
			return func(context.Context, string) (string, error) { return printed, nil }, nil
		}}
		expectVerdicts(t, target, script.Cases, want)
	}
}

func TestTheManualListsEachWordThatIsTested(t *testing.T) {
	page, err := os.ReadFile("your-own-j.md")
	if err != nil {
		t.Fatal(err)
	}
	_, table, _ := strings.Cut(string(page), "| Kind | Words |")
	table, _, _ = strings.Cut(table, "\n\n")
	listed := strings.Fields(strings.NewReplacer("`", " ", `\|`, "|").Replace(table))
	for _, m := range today.Meanings() {
		isNamedOtherwise := slices.Contains([]string{"fork", "hook", "noun-fork", "0:", `/\`, `<"_1`}, m.Word)
		if !isNamedOtherwise && !slices.Contains(listed, m.Word) {
			t.Errorf("your-own-j.md does not list %s", m.Word)
		}
	}
}

// Each example is read back as today's J and run, so one that was left in the spelling of 1990 fails.
func TestDefineTodayShowsExamplesOfToday(t *testing.T) {
	example := regexp.MustCompile(`(?m)^ {7}(\S.*)\n {4}(\S.*)\n(\n| {7})`)
	old := regexp.MustCompile(`\b[xy]\.\S|\.\.[^.\s]|::|\bX\.|\$\.`)
	checked := 0
	for _, word := range strings.Fields(`-. |. ~. {. }. {: ; %: ^: |: A. C. ;: ] [ / \ &. ;. . !. @: display`) {
		text, err := conformance.DefineToday(t.Context(), word)
		if text == "" || err != nil || old.MatchString(text) {
			t.Errorf("%s: %q, %v", word, old.FindString(text), err)
		}
		for _, match := range example.FindAllStringSubmatch(text, -1) {
			phrases, err := conformance.ReadToday([]string{match[1]})
			if err != nil { // it uses a name
				continue
			}
			checked++
			r, err := interp.New(interp.Options{}).Eval(t.Context(), phrases[0])
			if err == nil && r.String() != match[2] || err != nil && !strings.Contains(err.Error(), match[2]) {
				t.Errorf("%s gives %s, %v; the entry says %s", match[1], r, err, match[2])
			}
		}
	}
	if checked < 50 {
		t.Errorf("only %d examples were checked", checked)
	}
}

func TestFailuresAndDisagreementsAreInTodaysSpelling(t *testing.T) {
	target := ofToday(t, "extends today", func(sentence string) string { return strings.ReplaceAll(sentence, "|.", "]") })
	script := transcript(t, "@entry reverse\n   -.1 2\n2 1\n")
	var text strings.Builder
	check(t, report.Run{Target: target, Scripts: []*conformance.Script{script}, Command: report.Command{Program: "j90"}}).WriteText(&text, true)
	if got := text.String(); !strings.Contains(got, "j90 define -today '|.y'") || strings.Contains(got, "-.") || strings.Contains(got, "spec/") {
		t.Errorf("the report is\n%s", got)
	}

	c := compare(t, target, conformance.Trial{N: 30, Words: []string{"-."}})
	if got := string(c.Script.Text()); !strings.Contains(got, "@spelling today") || !strings.Contains(got, "|.") || strings.Contains(got, "-.") {
		t.Errorf("the script is\n%s", got)
	}
	if r := check(t, report.Run{Target: target, Scripts: []*conformance.Script{c.Script}}); r.Failed != len(c.Groups) {
		t.Errorf("the script gives %s", r.Totals())
	}
}
