package main

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestExampleRunsWhereItStands(t *testing.T) {
	b := open(t, "meanings/index-of.html")
	const first = ".meaning > .example:first-of-type .exchange:first-child "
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

func TestEditCanBeUndoneBeforeItRuns(t *testing.T) {
	b := open(t, "")
	before := b.text(".example textarea")
	b.fill(".example textarea", "oops")
	b.click(".after button")
	b.see(".example textarea", before)
}

func TestNothingLeavesAnExampleDead(t *testing.T) {
	b := open(t, "")
	evaluate[bool](b, `(async () => {
		for (const link of [...document.querySelectorAll(".showpieces a")].slice(0, 2)) await link.click();
		return true;
	})()`)
	b.see(".example .output", "1 4 9 16 25 36")

	evaluate[bool](b, `import("./static/engine.js").then(({ Session: { prototype } }) => {
		const { run } = prototype;
		prototype.run = () => { prototype.run = run; throw new Error("planted"); };
		return true;
	})`)
	b.click(".showpieces li:nth-child(3) a")
	b.see(".example :is(.output, .run)", "Run")
	b.click(".showpieces li:nth-child(2) a")
	b.see(".example .output", "1 4 9 16 25 36")
}

func TestExampleThatNeedsFilesOffersNoRun(t *testing.T) {
	site, writes := built(t), regexp.MustCompile(`X\. 2\)? &lt;&#39;note`)
	for _, page := range []string{"spec/system.html", "words/external.html"} {
		examples := strings.Split(string(site[page]), `<div class="example`)[1:]
		example := examples[slices.IndexFunc(examples, writes.MatchString)]
		if strings.HasPrefix(example, " runs") || !strings.Contains(example, "This needs files") {
			t.Errorf("%s offers to run an example that writes a file", page)
		}
	}
	if manual, _, _ := strings.Cut(string(site["spec/errors.html"]), "<details"); strings.Contains(manual, "This needs files") {
		t.Error("an example that shows a file error cannot be run")
	}
}

// copy selects all of an element, and puts it on the browser's own clipboard.
func (b tab) copy(selector string) {
	b.Helper()
	evaluate[bool](b, `(document.activeElement.blur(), getSelection().selectAllChildren(document.querySelector(%s)), true)`, selector)
	b.command("copy")
}

func (b tab) command(name string) {
	b.Helper()
	if _, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{name}}); err != nil {
		b.Fatal(err)
	}
}

// pasteAfresh clears the playground, and pastes into it.
func (b tab) pasteAfresh() (pasted string) {
	b.Helper()
	b.idle()
	b.click("#clear")
	b.command("paste")
	return b.text("#sentences")
}

func TestCopiedTranscriptRunsAsShown(t *testing.T) {
	b := open(t, "readme.html")
	const results = " .output:not(.cause, .where)"
	for _, page := range []string{"", "readme.html", "spec/errors.html", "tutorial/boxes.html", "meanings/index-of.html"} {
		b.visit(page)
		evaluate[string](b, `document.querySelector(".example").id = "copied"`)
		sentences, shown := b.text("#copied textarea"), b.text("#copied"+results)
		b.copy("#copied")
		b.visit("playground.html")
		if pasted := b.pasteAfresh(); page == "" && !strings.HasPrefix(pasted, "   prices=.3 5 12\n   prices*2   NB. double each\n6 10 24\n") {
			t.Errorf("the front page's example is copied as\n%s", pasted)
		}
		b.press(kb.Enter)
		b.idle()
		b.see("#log .sentence", "   "+strings.ReplaceAll(sentences, "|", "|   "))
		b.see("#log"+results, shown)
	}

	b.click("#clear")
	b.enter("2 2$1 2 1000 3\n1 2+1 2 3") // Each prints a line that is indented as far as a sentence.
	b.see("#log .error", "length error")
	log := b.text("#log")
	b.copy("#log")
	b.enter(strings.TrimSpace(b.pasteAfresh())) // as a chat would pass it on
	b.idle()
	b.see("#log", log)
	b.seePart("#pasted:not([hidden])", "were not run")
}

func TestEditOutdatesARun(t *testing.T) {
	b := open(t, "readme.html")
	release := b.holdEngine()
	b.visit("")
	const second = ".example .exchange:nth-child(2) "
	outdated := func() {
		t.Helper()
		b.see(".example.stale .run", "Run")
		b.visible(".example .outdated")
	}
	b.click(".example .run")
	b.see(".example .run", "Stop")
	b.fill(second+"textarea", endless) // while the engine loads
	release()
	outdated()

	b.press(kb.Enter)
	b.see(".example .run", "Stop")
	b.fill(second+"textarea", "prices*3") // while it runs
	outdated()

	b.press(kb.Enter)
	b.see(".example:not(.stale) .output, .outdated:not([hidden])", "9 15 36|20|0 1 1")
}
