package main

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	endless    = `('$.=.0'::'') 0`
	lastResult = "#log .exchange:last-child .output"

	// markup would set the title, or add an element, if it were ever read as HTML.
	markup = `</textarea></script><img src=x onerror="document.title=1"><marquee>`
)

// enter runs sentences in the playground.
func (b tab) enter(sentences string) {
	b.Helper()
	b.see("#run:enabled", "Run")
	b.fill("#sentences", sentences)
	b.press(kb.Enter)
}

// idle waits until the playground has run all its sentences.
func (b tab) idle() { b.Helper(); b.see("#run:enabled, #stop:disabled", "Run|Stop") }

func (b tab) seeNoMarkup() {
	b.Helper()
	if evaluate[bool](b, `Boolean(document.querySelector("img, marquee")) || document.title === "1"`) {
		b.Error("text became markup")
	}
}

func TestPlaygroundRuns(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("a=.1 2 3\n+\\a\n1;'b'")
	b.see("#log .output", "1 3 6|┌─┬─┐\n│1│b│\n└─┴─┘")
	b.enter("a+1 2")
	b.see("#log .error", "length error")
	b.see("#log .where", "    a+1 2\n     ^")

	b.press(kb.ArrowUp, kb.ArrowUp)
	b.see("#sentences", "1;'b'")
	b.press(kb.ArrowDown, " 3", kb.Enter)
	b.see(lastResult, "2 4 6")

	b.fill("#sentences", "a")
	evaluate[bool](b, `["clear", "run"].forEach((id) => document.getElementById(id).click()) ?? true`) // with no time between
	b.see("#log .error", "value error")
	b.visit("playground.html")
	b.idle()
	b.focus("#sentences")
	b.press(kb.ArrowUp, kb.ArrowUp)
	b.see("#sentences", "a+1 2 3")
}

func TestSentencesWaitTheirTurn(t *testing.T) {
	b := open(t, "readme.html")
	release := b.holdEngine()
	b.visit("playground.html")
	b.enter("a=.7")
	b.enter("a+1")
	b.fill("#sentences", "a+2")
	b.click("#run")
	b.see("#status", "Running, with 2 more to come…")
	release()
	b.see("#log .output", "8|9")
}

func TestStopKeepsNamesAndUnrunSentences(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("a=.?1000\na")
	b.see(lastResult, "131") // the first draw from the link 16807
	for _, stop := range []func(){func() { b.click("#stop") }, func() { b.press(kb.Escape) }} {
		b.enter(endless + "\na+1")
		b.see("#log .exchange:last-child .sentence", "   "+endless)
		stop()
		b.see(lastResult, "stopped")
		b.see("#sentences", "a+1")
		b.press(kb.Enter)
		b.see(lastResult, "132")
		b.see("#log .exchange:last-child .hint", "To bring back your names, 1 earlier sentence was run again first.")
	}
	b.enter("?1000")
	b.see(lastResult, "755") // and the second
}

func TestExcessEndsInAMessage(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("kept=.7")
	for _, excess := range []struct{ sentence, want string }{
		{`('1+$:y.'::'') 0`, "limit error"},
		{`".s=.'".s'`, "limit error"},
		{`(<..1e6) 0`, "limit error"},
		{strings.Repeat("(", 20_000) + "1", " error"},
		{`i.1e5 1e5`, "limit error"},
		{`(,~.._) 1 2`, "limit error"},
		{`i.2000 2000`, "2000 2000"},
		{`(1 X. 1) <'go.mod'`, "file error"},
		{`'a' (1 X. 2) <'a'`, "file error"},
	} {
		b.enter(excess.sentence)
		b.seePart(lastResult, excess.want)
		b.enter("kept")
		b.see(lastResult, "7")
	}
	b.enter(`('$.=.1+y.>0';'0';'1+$:y.-1')::'' 10000`)
	b.see(lastResult, "10000")

	evaluate[int](b, `import("./static/engine.js").then(({ Session }) => Session.seconds = 2)`)
	b.enter(endless)
	b.see(lastResult, "limit error|this took longer than the limit of 2 seconds")
}

func TestLinkHoldsSentencesAsText(t *testing.T) {
	b := open(t, "playground.html")
	sentences := "s=.'" + markup + " é#%25&+'\ns\n" + markup
	b.enter(sentences)
	b.seePart(lastResult, " error")
	log := b.text("#log .exchange")
	b.idle()
	b.click("#share")
	b.seePart("#link", b.top+"playground.html#")

	b = b.beside(strings.TrimPrefix(b.text("#link"), b.top))
	b.see("#log .exchange", log)
	b.see("#log .exchange:nth-child(2) .output", markup+" é#%25&+")
	b.seeNoMarkup()

	b = b.beside("playground.html#6%3") // as typed by hand
	b.see("#log .output", "2")
}

func TestLinkHoldsOnlyWhatRan(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("1+1\n" + endless)
	b.see("#log .sentence", "   1+1|   "+endless)
	b.press(kb.Escape)
	b.idle()
	b.enter("2+2")
	b.idle()
	b.fill("#sentences", "3+3")
	b.click("#share")
	b.seePart("#status", "only the sentences that ran")
	b = b.beside(strings.TrimPrefix(b.text("#link"), b.top))
	b.see("#log .output", "2|4")
	b.idle()
	b.see("#log .sentence", "   1+1|   2+2")
}

func TestLeavingThePageLosesNoWork(t *testing.T) {
	b := open(t, "playground.html#a=.5")
	b.enter("a=.a+1\na")
	want := "6"
	for _, back := range []bool{false, true} {
		b.see("#log .output", want)
		b.fill("#sentences", "a")
		evaluate[string](b, `document.querySelector("h1").textContent = "As it was left"`)
		if back {
			b.click(`header a[href$="dictionary.html"]`)
			b.see("h1", "Dictionary")
			evaluate[int](b, `setTimeout(() => history.back())`)
		} else {
			b.do(chromedp.Reload())
		}
		b.see("h1, #sentences, #stop:disabled", "Playground|a|Stop")
		b.see("#log .output", want)
		b.enter("a")
		want += "|6"
	}
	b.see("#log .output", want)

	b.enter(endless + "\na*2")
	b.see("#status", "Running, with 1 more to come…")
	b.visit("playground.html")
	b.see(lastResult+", #sentences", "stopped|a*2")
}

func TestLogIsKeptWhenItsResultsAreTooLarge(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("a=.7\n" + strings.Repeat("490 490$'x'\n", 25) + "a") // A browser keeps about 5 million characters.
	b.see(lastResult, "7")
	b.visit("playground.html")
	b.enter("a+1")
	b.seePart("#log .output", "(too long to keep)|7|8")
}

func TestLinkLeavesWorkAlone(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("a=.7")
	b.click(".showpieces li:nth-child(2) a") // which assigns a
	b.see("#guest .output", "1 4 9 16 25 36")
	b.enter("a")
	b.see("#log .output", "7")

	b.visit("playground.html#a=.9%0Aa")
	b.see("#log .output, #guest .output", "7|9")
	b.click("#adopt")
	b.see("#log .output", "7|9")
	b.do(chromedp.Reload())
	b.enter("a+1")
	b.see("#log .output", "7|9|10")
}

func TestTabsShareTheHistory(t *testing.T) {
	first := open(t, "playground.html")
	second := first.beside("playground.html")
	for i, b := range []tab{first, second, first} {
		b.enter(fmt.Sprint(i))
		b.see(lastResult, fmt.Sprint(i))
	}
	second.visit("playground.html")
	second.see("#log .output", "1")
	second.do(chromedp.Focus(chromedp.CSS("#sentences")))
	for _, want := range []string{"2", "1", "0"} {
		second.press(kb.ArrowUp)
		second.see("#sentences", want)
	}
}

func TestMissingEngineIsReported(t *testing.T) {
	b := open(t, "readme.html")
	b.serve(enginePath, http.NotFound)
	b.visit("")
	b.seePart(".example .output", "6 10 24")
	b.click(".example .run")
	b.see(".example .output", "the engine did not load|the server answered 404")
}
