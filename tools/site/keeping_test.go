package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestEveryNameComesBack(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("total=.0\ny.=.1 2 3\ntotal=.+/y.\nx.=:10\n$.=.100\ngone=.1\n(4 X. 55) <'gone'")
	stop := func() {
		b.enter(endless)
		b.see("#log .exchange:last-child .sentence", "   "+endless)
		b.click("#stop")
		b.see(lastResult, "stopped")
	}
	for _, interrupt := range []func(){b.reload, stop} {
		b.idle()
		interrupt()
		b.enter("total,y.,x.,$.,(4 X. 0) <'gone'")
		b.see(lastResult, "6 1 2 3 10 100 0")
		b.see("#log .exchange:last-child .hint", "To bring back your names, 7 earlier sentences were run again first.")
	}
}

func TestRepeatThatGoesDifferentlyIsNamed(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("a=.?100\nt=.(6 X. 0) ''\nboxed=.<t\nb=.a+1")
	b.idle()
	b.reload()
	b.enter("b")
	b.see(lastResult, "14") // The first draw from the link 16807 is 13.
	b.see("#log .altered code", "t=.(6 X. 0) ''|boxed=.<t")
}

// The last release kept this log, in which the assignment of y. is not marked as a change.
func TestLogOfTheLastReleaseOpens(t *testing.T) {
	b := open(t, "readme.html")
	evaluate[bool](b, `Boolean(sessionStorage["j90 log"] = %s)`, `[
		{"sentence":"y.=.1 2 3","reply":{"output":"","changed":false,"repeated":0}},
		{"sentence":"total=.+/y.","reply":{"output":"","changed":true,"repeated":0}}]`)
	b.visit("playground.html")
	b.enter("total")
	b.see(lastResult+", .altered", "6")
}

// It kept a draft in the tab, and solutions apart from the drafts of exercises.
func TestDraftsAndSolutionsOfTheLastReleaseOpen(t *testing.T) {
	b := open(t, "readme.html")
	evaluate[bool](b, `Boolean(sessionStorage["j90 draft"] = %s)`, "a=.1\na+")
	evaluate[bool](b, `Boolean(Object.assign(localStorage, {
		"j90 exercise 2": "a second try", "j90 solution 2": "1+2*i.y", "j90 last exercise": "2" }))`)
	b.visit("playground.html")
	b.see("#sentences", "a=.1\na+")
	b.visit("tutorial/index.html")
	b.see("#resume :is(span, a)", "You have solved 1 of 22 exercises.|Go on with exercise 3")
	b.visit("tutorial/lists.html")
	b.see("#exercise-2 textarea", "a second try")
	b.click("#exercise-2 .restore")
	b.seePart("#exercise-2 :is(textarea, .verdict)", "1+2*i.y|"+rightVerdict)
}

func TestEarlierSentenceSparesTheDraft(t *testing.T) {
	b := open(t, "playground.html")
	b.enter("1+1\n2+2")
	b.see(lastResult, "4")
	b.click("#log .exchange:last-child .sentence")
	b.click("#log .sentence")
	b.see("#sentences", "1+1")
	b.fill("#sentences", "a draft")
	b.click("#log .sentence")
	b.see("#sentences", "a draft\n1+1")

	b.fill("#sentences", "a draft")
	b.press(kb.ArrowUp, "+1", kb.Enter)
	b.see(lastResult+", #sentences", "5|a draft")
	b.press(kb.ArrowUp)
	b.reload()
	b.see("#sentences", "a draft\n2+2+1")
}

func TestReturnKeepsTheEditsOfExamples(t *testing.T) {
	b := open(t, "meanings/index-of.html")
	const first, aCase = ".meaning > .example:first-of-type .exchange:first-child ", ".cases .example:first-of-type "
	original := b.text(".meaning > .example:first-of-type textarea")
	b.fill(first+"textarea", "6*7")
	b.press(kb.Enter)
	b.seePart(first+".output", "42")
	b.until(`!document.querySelector(".stale")`)
	b.click(".cases summary")
	b.fill(aCase+"textarea", "not yet run")
	for _, comeBack := range []func(){b.awayAndBack, b.reload} {
		comeBack()
		b.seePart(first+":is(textarea, .output)", "6*7|42")
		b.visible(aCase + "textarea")
		b.seePart(aCase+"textarea", "not yet run")
		b.see(aCase+".output", "")
	}
	b.click(".after button")
	b.see(".meaning > .example:first-of-type textarea", original)

	b.visit("") // where the example may be another than the page's own
	b.click(".showpieces li:nth-child(2) a")
	b.see(".example:not(.stale) .output", "1 4 9 16 25 36")
	b.awayAndBack()
	b.see(".example .output", "1 4 9 16 25 36")
	b.visit("")
	b.seePart(".example .output", "6 10 24")
}

func TestReturnKeepsThePlaceInTheStepper(t *testing.T) {
	b := open(t, "parser.html?into=x+@:+y#3@:'abcd'")
	b.click("#next")
	b.click("#next")
	b.click("#lines button:last-of-type")
	b.seePart("#work", "Antibase")
	b.press(kb.ArrowRight)
	b.fill("#sentence", "a draft")
	const place = "#action b, #trail li, #work code, " + runningJ
	left := b.text(place)
	for _, comeBack := range []func(){b.awayAndBack, b.reload} {
		comeBack()
		b.see(place, left)
		b.see("#sentence", "a draft")
		b.visible("#outdated")
	}
	b.click("#out")
	b.see(runningJ, "digits=.(n-i.n)#:x.")

	b.visit("parser.html")
	b.click("#forward")
	b.awayAndBack()
	b.seePart("#action", "Step 2 ")
}

func TestReturnKeepsReportsAndTheChoice(t *testing.T) {
	b := open(t, "results.html")
	b.choose("#word", "=spec/arithmetic.md#plus")
	b.choose("#view", "cases")
	// As it stands, this is more than a tab will store.
	long := fmt.Sprintf(`{"seconds":1%s,"cases":[{"name":"a/b","entry":"spec/arithmetic.md#plus","status":"failed","sentence":"1+1","got":["é"]}]}`, strings.Repeat(" ", 6e6))
	b.load(map[string]string{"mine.json": long})
	b.see("#word :checked", "+ Plus")
	b.click("#grid th button")
	for _, comeBack := range []func(){b.awayAndBack, b.reload} {
		comeBack()
		b.see("#word :checked, #grid thead th:nth-child(2), .evidence pre, .unkept", "+ Plus|mine|é")
	}
	b.click("#totals button")
	b.see("#totals .loaded", "")
	b.reload()
	b.see("#grid thead th", "Case|August 1990|J 7|J 9")
}

func TestRefusedStorageIsReported(t *testing.T) {
	b := open(t, "readme.html")
	b.prepend("static/memory.js", `for (const name of ["localStorage", "sessionStorage"]) {
		Object.defineProperty(window, name, { get() { throw new DOMException("denied", "SecurityError"); } });
	}`)
	b.visit("tutorial/lists.html")
	b.seePart(".unkept", "refuses to store your work, so your progress will not be kept")
	if verdict := b.answer(2, "1+2*i.y"); !strings.HasPrefix(verdict, rightVerdict) {
		t.Errorf("a right answer gets: %s", verdict)
	}
	b.onScreen(".unkept")

	b.visit("playground.html")
	b.enter("6*7")
	b.see(lastResult, "42")
	b.click(".unkept button")
	b.see(".unkept", "")
}
