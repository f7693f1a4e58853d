package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// load gives the page of results some files, by name.
func (b tab) load(reports map[string]string) {
	b.Helper()
	var paths []string
	for _, name := range slices.Sorted(maps.Keys(reports)) {
		paths = append(paths, saved(b.T, name, reports[name]))
	}
	b.visible("#reports")
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#reports"), paths))
	b.seePart("#loaded", ".")
}

func saved(t *testing.T, name, contents string) (path string) {
	path = filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(contents), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestLoadedReports(t *testing.T) {
	b := open(t, "results.html")
	hostile, _ := json.Marshal(report{Cases: []caseReport{{markup, "javascript:alert(1)", outcome{
		Status: "failed", Reason: markup, Sentence: markup, Sent: markup, Want: []string{markup}, Got: []string{markup},
	}}}})
	script := saved(t, "sums.txtar", "transcript t\n-- t --\n@entry plus\n@source paper\n@case right\n   1+1\n2\n@case wrong\n   2+2\n5\n")
	b.see("#grid thead th", "Word|Cases|August 1990|J 7|J 9")
	shown := b.text("#totals td")
	b.load(map[string]string{"mine.json": string(conformJSON(t, script)), "odd.json": string(hostile), "other.json": `{"cases":7}`, "picture.png": "\x89PNG\x00"})
	b.seePart("#loaded", "Loaded mine.json: 1 of 2 cases failed.")
	b.see("#loaded .refused", "other.json is not a report of conform -json: it has no list of cases.|picture.png is not a report of conform -json: it is not JSON.")
	b.see("#totals td", shown+"|0|0|1|0|0|0|1|0|1|0|0|0")
	b.see("#grid td:nth-child(4) .failed", "1 of 2, 1 failed")

	b.seePart(".bugs summary", "1 bug in mine, the gravest first")
	b.see(".bugs pre", "2+2|5|4")

	b.choose("#which", "failed")
	b.see("#grid tbody tr:first-child :is(button, td:nth-child(4))", "1|1 of 2, 1 failed")

	b.choose("#view", "cases")
	evaluate[bool](b, `document.querySelectorAll("#grid th button").forEach((button) => button.click()) ?? true`)
	b.seePart(".evidence pre", "5|4")
	b.seePart(".evidence pre", markup+"|"+markup)
	b.seePart(".rerun code", "sums/wrong$' "+script)
	b.seeNoMarkup()
	if evaluate[bool](b, `[...document.links].some((a) => !a.href.startsWith(%s))`, b.top) {
		t.Error("a report made a link that leaves the site")
	}

	b.click(`#totals button[aria-label="Remove mine"]`)
	b.see("#grid thead th", "Case|odd|August 1990|J 7|J 9")
}

func TestEachReasonLeadsToItsCases(t *testing.T) {
	b := open(t, "results.html")
	b.visible("#grid td")
	counts := strings.Split(b.text(".reasons td:first-child"), "|")
	for i, count := range counts {
		evaluate[bool](b, `document.querySelectorAll(".reasons a")[%s].click() ?? true`, fmt.Sprint(i))
		b.seePart("#grid caption", "Cases: "+count+".")
	}
}

func TestCaseIsShownWithItsSetup(t *testing.T) {
	const name = "paper/e-permutations/one-swaps-the-last-two"
	b := open(t, "results.html")
	b.load(map[string]string{"mine.json": `{"cases":[{"name":"` + name + `","status":"failed","sentence":"1@:b","sent":"1@:b"}]}`})
	b.choose("#view", "cases")
	b.choose("#which", "failed")
	b.click("#grid th button")
	b.seePart(".evidence .sentence", "b=.")
	b.click(".evidence a[href*=playground]")
	b.see(lastResult, "abced")
}

func TestPassShowsWhatWasSent(t *testing.T) {
	b := open(t, "results.html")
	b.load(map[string]string{"mine.json": `{"cases":[{"name":"a/one","entry":"mine","status":"passed","passedAs":["<marquee> 6"],"needsHelpers":true}]}`})
	b.see("#totals .loaded td", "0|1|0|0|0|0")
	b.choose("#view", "cases")
	b.choose("#word", "=mine")
	b.choose("#which", "helped")
	b.click("#grid th button")
	b.see(".pass :is(p, pre)", "mine: passed only through the profile’s helpers. It was sent|<marquee> 6")
	b.seeNoMarkup()
}

func TestRealSystemHasItsRerunCommand(t *testing.T) {
	b := open(t, "results.html")
	b.visible("#grid td")
	evaluate[bool](b, `document.querySelector('a[data-reason^="J 7: differs"]').click() ?? true`)
	b.click("#grid th button")
	b.seePart(".rerun code", "j90 conform -profile j7 -run '^"+b.text("#grid [aria-expanded=true]")+"$' -- j")
}

// The first bug is as conform gives it now, and the second as it did before bugs had examples.
const reportWithBugs = `{
	"cutShort": "Time ran out.",
	"bugs": [
		{"kind": "wrong value", "cause": "#:y", "count": 2, "simplest": "a/one", "cases": ["a/one", "a/two"],
			"example": {"after": ["n=.1"], "sentence": "#:n", "sent": "#:n", "want": ["1"], "got": ["0 1"]}},
		{"kind": "crash", "cause": "", "count": 1, "simplest": "a/three", "cases": ["a/three"]},
		null, {"simplest": 7}
	],
	"cases": [
		{"name": "a/one", "status": "failed"}, {"name": "a/two", "status": "failed"},
		{"name": "a/three", "status": "failed", "after": ["m=.2"], "sent": "<marquee>", "want": ["3"], "got": ["4"]}
	]}`

func TestLoadedReportShowsItsBugs(t *testing.T) {
	b := open(t, "results.html")
	b.load(map[string]string{"mine.json": reportWithBugs})
	b.see(".bugs :is(summary, .notice, pre)", "2 bugs in mine, the gravest first|Time ran out."+
		"|#:y: wrong value, in 2 cases|n=.1\n#:n|1|0 1|crash, in 1 case|m=.2\n<marquee>|3|4")
	b.seePart(".bugs li:last-child", "The cause was not found.")
	b.seeNoMarkup()
	b.click(".bugs button")
	b.see("#grid tbody th", "a/one|a/two")
	b.reload()
	b.see("#grid tbody th", "a/one|a/two")
	b.click("#totals button")
	b.see(".bugs, label:not([hidden]) #bug", "")
}

func TestBugsOfOneTitleKeepTheirCases(t *testing.T) {
	b := open(t, "results.html")
	b.load(map[string]string{"mine.json": `{
		"bugs": [{"kind": "crash", "cause": "+", "simplest": "a/one", "cases": ["a/one"]}, {"kind": "crash", "cause": "+", "simplest": "a/two", "cases": ["a/two"]}],
		"cases": [{"name": "a/one", "status": "failed"}, {"name": "a/two", "status": "failed"}]}`})
	b.click(".bugs button")
	b.see("#grid tbody th", "a/one")
}

// Each faulty interpreter is j90 behind a filter, so its bug is known.
func TestPageShowsTheBugsThatConformFinds(t *testing.T) {
	b, j90 := open(t, "results.html"), filepath.Join(t.TempDir(), "j90")
	if output, err := exec.Command("go", "build", "-o", j90, "../j90").CombinedOutput(); err != nil {
		t.Fatalf("%s%v", output, err)
	}
	const cases = "@case sum\n   +/5!6 7\n27\n@case leaves\n   left=.1\n   left\n1\n@case later\n   9+9\n18\n"
	script := saved(t, "sums.txtar", "transcript t\n-- t --\n@entry plus\n@source paper\n"+cases)
	for _, faulty := range []struct{ edit, selector, want string }{
		{`s/5 *!/4!/`, ".bugs li :is(summary, pre)", "x!y: wrong value, in 1 case|5!6 7|6 21|15 35"},
		// This turns 9+9 into 0, once left has been assigned.
		{`/^left=/h; /^9+9/{x;s/..*/0/;s/^$/9+9/;}`, ".bugs .simplest", "sums/later. It passes alone, but not after sums/leaves."},
	} {
		command := exec.Command(j90, "conform", "-json", "-timeout", patience.String(), script, "--", "sh", "-c", `sed -u "$0" | "$1"`, faulty.edit, j90)
		report, err := command.Output()
		if !json.Valid(report) {
			t.Fatalf("conform gave %q: %v", report, err)
		}
		b.load(map[string]string{"mine.json": string(report)})
		b.seePart(faulty.selector, faulty.want)
		b.seePart(".bugs .rerun", "conform")
	}
}
