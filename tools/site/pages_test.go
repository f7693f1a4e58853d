package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// tabTo presses Tab until the focus is on what a selector finds, which must then show it.
func (b tab) tabTo(selector string) {
	b.Helper()
	b.do(chromedp.WaitVisible(chromedp.CSS(selector)))
	for range 100 {
		if b.press(kb.Tab); evaluate[bool](b, `document.activeElement.matches(%s)`, selector) {
			if evaluate[string](b, `getComputedStyle(document.activeElement).outlineStyle`) == "none" {
				b.Errorf("%s does not show that it has the focus", selector)
			}
			return
		}
	}
	b.Fatalf("Tab does not reach %s", selector)
}

func TestFrontPageByKeyboard(t *testing.T) {
	b := open(t, "")
	b.tabTo(".example textarea")
	b.press(kb.End, kb.Backspace, "2", kb.Enter)
	b.see(".example .output", "0 1\n1 0")
	b.tabTo(".showpieces li:nth-child(2) a")
	b.press(kb.Enter)
	b.see(".example .output", "1 4 9 16 25 36")
	b.tabTo(".ways a")
	b.press(kb.Enter)
	b.see("h1", "Tutorial")
}

func TestExampleRunsWhereItStands(t *testing.T) {
	b := open(t, "meanings/index-of.html")
	const first = ".meaning > .example .exchange:first-child "
	b.fill(first+"textarea", "'abc' i.'cz'")
	b.press(kb.Enter)
	b.see(first+".output", "2 3")
	b.click(".after button")
	b.see(first+".output", "2 1 0 6")

	b.click(".cases summary")
	const firstCase = ".cases .example:first-of-type "
	b.fill(firstCase+"textarea", endless)
	b.click(firstCase + ".run")
	b.see(firstCase+".run", "Stop")
	b.click(firstCase + ".run")
	b.seePart(firstCase+".output", "stopped")
}

func TestExerciseIsCheckedOnEveryArgument(t *testing.T) {
	b := open(t, "tutorial/insert-and-scan.html")
	const area, verdict = "#exercise-3 textarea", "#exercise-3 .verdict"
	b.tabTo(area)
	b.press("3", kb.Enter) // which is the mean of the first argument only
	b.see(verdict, "Not yet: a result differs, as shown above.")
	b.see("#exercise-3 .wrong > .output, #exercise-3 .yours .output", "26.25|3")
	b.fill(area, "y+1 2")
	b.press(kb.Enter)
	b.see(verdict, "Not yet: length error.")
	b.fill(area, "(+/%#) y") // which is not the tutorial's own answer
	b.click("#exercise-3 button")
	b.see(verdict, "Right, on every argument.")

	b.visit("tutorial/insert-and-scan.html")
	b.see(area, "(+/%#) y")
}

func TestSearch(t *testing.T) {
	b := open(t, "dictionary.html")
	for query, want := range map[string]string{
		"#:": "#: Antibase2; Antibase", "index of": "x i. y IndexOf", "ANTIBASE2": "#: y Antibase2", "reshape": "x $ y Shape",
		"x.": "x. First Argument", "while": "$. SequenceList", `u"v`: `u"v y Under`, "agreement": "Agreement", "compress": "x # y Copy", "⍴": "$y", "|.": "-. Reverse",
	} {
		b.fill("#query", query)
		b.seePart(".found li:first-child", want)
	}
	b.fill("#query", markup)
	b.seePart("#search .status", markup)
	b.seeNoMarkup()

	b.visit("spec/grammar.html")
	b.tabTo("header input")
	b.press("under", kb.Enter)
	b.seePart(".found li:first-child", "Under")
	b.press(kb.Enter)
	b.see("h1", `" Under`)
}

// The steps are worked from the parse table of spec/grammar.md.
func TestStepper(t *testing.T) {
	b := open(t, "parser.html#n=.1 2%0A+/n")
	steps := []struct{ left, right, row, lit string }{
		{"§|+|/|n", "", "9", "n"},
		{"§|+|/", "1 2", "9", "/"},
		{"§|+", "/|1 2", "9", "+"},
		{"§", "+|/|1 2", "9", "§"},
		{"", "§|+|/|1 2", "3", "+|/"},
		{"", "§|+/|1 2", "0", "+/|1 2"},
		{"", "§|3", "", ""},
	}
	check := func(i int) {
		t.Helper()
		b.see("#left code", steps[i].left)
		b.see("#right code", steps[i].right)
		b.see("#table tr[aria-current] td:first-child", steps[i].row)
		b.see(".lit code", steps[i].lit)
	}
	b.tabTo("#forward")
	for i := range steps {
		check(i)
		b.press(kb.Enter)
	}
	b.see("#result", "3")
	b.see(".tree code", "+/|u/|_ 0 _|+|0 0 0")
	for i := len(steps) - 2; i >= 3; i-- {
		b.press(kb.ArrowLeft)
		check(i)
	}
	b.see("#result", "")
	b.see(".tree code", "+|0 0 0")
	b.click("#words a:nth-of-type(2)")
	b.seePart("h1", "Insert")
}

func TestStepperOnFaultySentences(t *testing.T) {
	b := open(t, "parser.html")
	for sentence, want := range map[string]string{
		"1 2+1 2 3": "length error", "1 |. 2": "spelling error", "(1": "syntax error", "nobody": "value error",
		"'" + markup + "'": markup, strings.Repeat("1+", 500) + "1": "501",
	} {
		b.fill("#sentence", sentence)
		b.press(kb.Enter)
		b.see("#stop:disabled", "Stop")
		if evaluate[bool](b, `!document.getElementById("stepper").hidden`) {
			b.do(chromedp.Focus(chromedp.CSS("#step")))
			b.press(kb.End)
		}
		b.seePart("#result", want)
		b.seeNoMarkup()
	}
	b.fill("#sentence", endless)
	b.press(kb.Enter)
	b.see("#stop:enabled", "Stop")
	b.click("#stop")
	b.see("#result", "stopped")
}

func TestLoadedReports(t *testing.T) {
	folder := t.TempDir()
	save := func(name string, contents []byte) string {
		if err := os.WriteFile(filepath.Join(folder, name), contents, 0o666); err != nil {
			t.Fatal(err)
		}
		return filepath.Join(folder, name)
	}
	hostile, _ := json.Marshal(report{Cases: []caseReport{{markup, "javascript:alert(1)", outcome{
		Status: "failed", Reason: markup, Sentence: markup, Sent: markup, Want: []string{markup}, Got: []string{markup},
	}}}})
	script := save("sums.txtar", []byte("transcript t\n-- t --\n@entry plus\n@source paper\n@case right\n   1+1\n2\n@case wrong\n   2+2\n5\n"))
	reports := []string{save("mine.json", conformJSON(t, script)), save("hostile.json", hostile), save("other.json", []byte(`{"cases":7}`))}

	b := open(t, "results.html")
	b.see("#grid thead th", "Word|Cases|August 1990|J 7|J 9")
	shown := b.text("#totals td")
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#reports"), reports))
	b.seePart("#loaded", "Loaded mine.json: 1 of 2 cases failed.")
	b.seePart("#loaded", "other.json is not a report")
	b.see("#totals td", shown+"|1|1|0|0|0|0|1|0|0|0")
	b.see("#grid td:nth-child(6) .failed", "1 of 2, 1 failed")

	b.do(chromedp.SetValue(chromedp.CSS("#view"), "cases"), chromedp.SetValue(chromedp.CSS("#which"), "failed"))
	evaluate[bool](b, `document.querySelectorAll("#grid th button").forEach((button) => button.click()) ?? true`)
	b.seePart(".evidence pre", "5|4")
	b.seePart(".evidence pre", markup+"|"+markup)
	b.seeNoMarkup()
	if evaluate[bool](b, `[...document.links].some((a) => !a.href.startsWith(%s))`, b.top) {
		t.Error("a report made a link that leaves the site")
	}

	b.click("#totals button")
	b.see("#grid thead th", "Case|August 1990|J 7|J 9|hostile")
}

func TestPagesReadWithoutScripts(t *testing.T) {
	b := open(t, "readme.html")
	if _, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}); err != nil {
		t.Fatal(err)
	}
	for page, want := range map[string]string{
		"": "2 1 0", "tutorial/boxes.html": "│eno│eerht│", "dictionary.html": "Antibase2", "meanings/index-of.html": `+/*.\x.~:y.`,
		"playground.html": "needs JavaScript", "parser.html": "right stack", "results.html": "August 1990",
	} {
		b.visit(page)
		if text := evaluate[string](b, `document.querySelector("main").innerText`); !strings.Contains(text, want) {
			t.Errorf("%s does not show %q", page, want)
		}
		if evaluate[bool](b, `[...document.querySelectorAll("main button:enabled")].some((button) => button.checkVisibility())`) {
			t.Errorf("%s offers a button that can do nothing", page)
		}
	}
}
