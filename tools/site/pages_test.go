package main

import (
	"io"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// tabTo presses Tab until the focus is on what a selector finds, which must then show it.
func (b tab) tabTo(selector string) {
	b.Helper()
	b.visible(selector)
	for range 100 {
		b.press(kb.Tab)
		if evaluate[bool](b, `document.activeElement.matches(%s)`, selector) {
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
	b.press(kb.End, " 4", kb.Enter)
	b.see(".example .output", "6 10 24 8|24|0 1 1 0")
	b.tabTo(".showpieces li:nth-child(2) a")
	b.press(kb.Enter)
	b.see(".example .output", "1 4 9 16 25 36")
	b.tabTo(".ways a")
	b.press(kb.Enter)
	b.see("h1", "Tutorial")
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
			b.focus("#step")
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

func TestStepperGoesOnAfterAnEarlierError(t *testing.T) {
	b := open(t, "parser.html#a=.1 2%0Aa+1 2 3%0A+/a")
	b.see("#earlier", "Line 2 gave: length error.")
	b.see("#left code", "§|+|/|a")
	b.focus("#step")
	b.press(kb.End)
	b.see("#result", "3")

	b.fill("#sentence", "   1+'a'\ndomain error\n   6*7\n42") // a transcript
	b.press(kb.Enter)
	b.see("#earlier, #left code", "Line 1 gave: domain error.|§|6|*|7")
}

func TestMissingDataIsReported(t *testing.T) {
	b := open(t, "readme.html")
	b.serve("static/index.json", http.NotFound)
	for page, works := range map[string]string{"dictionary.html": "#query", "parser.html": "#forward", "results.html": "#grid td"} {
		b.visit(page)
		b.seePart("[role=alert]", "index.json did not load (the server answered 404), so ")
		b.visible(works)
	}
	b.serve("static/index.json", nil)
	b.serve("static/results.json", func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, markup) })
	b.visit("results.html")
	b.seePart("[role=alert]", "results.json did not load (it is damaged)")
	b.visible("#reports")
	b.see("#totals tbody th", "August 1990|J 7|J 9")
}

// Headings give the pages their ids, so no shared style may name one.
func TestHeadingsTakeNoStyleByAccident(t *testing.T) {
	for _, sheet := range []string{"static/page.css", "static/parts.css"} {
		if found := regexp.MustCompile(`#[\w-]+[^{};]*\{`).Find(built(t)[sheet]); found != nil {
			t.Errorf("%s has the rule %s", sheet, found)
		}
	}
	b := open(t, "readme.html")
	b.look(360, "light")
	for _, id := range []string{"log", "words"} {
		b.visit("words/" + id + ".html")
		if evaluate[bool](b, `{
			const meaning = document.getElementById(%s), height = meaning.offsetHeight;
			meaning.id = "";
			meaning.offsetHeight !== height;
		}`, id) {
			t.Errorf("the id %s changes how its meaning is drawn", id)
		}
	}
}

func TestWideTableSaysThatItScrolls(t *testing.T) {
	const sign = `getComputedStyle(document.querySelector(%s), "::before").content`
	b := open(t, "readme.html")
	for _, page := range []string{"parser.html", "spec/grammar.html", "conformance/results.html", "results.html"} {
		b.visit(page)
		if page == "results.html" {
			b.load(map[string]string{"mine.json": `{"cases":[{"name":"a/b","status":"passed"}]}`})
		}
		b.look(320, "light")
		b.visible(".scroll.wide")
		if got := evaluate[string](b, sign, ".scroll.wide"); !strings.Contains(got, "Scroll sideways") {
			t.Errorf("%s has the sign %s", page, got)
		}
		if evaluate[bool](b, `[...document.querySelectorAll(".scroll :is(th, td)")].some((cell) => getComputedStyle(cell).display === "none")`) {
			t.Errorf("%s hides a column", page)
		}
		b.look(1280, "light")
		b.see(".scroll.wide", "")
	}
}

func TestPagesReadWithoutScripts(t *testing.T) {
	b := open(t, "readme.html")
	if _, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}); err != nil {
		t.Fatal(err)
	}
	for page, want := range map[string]string{
		"": "6 10 24", "tutorial/boxes.html": "│eno│eerht│", "dictionary.html": "Antibase2", "meanings/index-of.html": `+/*.\x.~:y.`,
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
