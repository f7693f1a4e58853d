package main

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	conform "example.org/j90/conformance/report"
	"example.org/j90/spec"
)

func TestVerdictOnAClaim(t *testing.T) {
	passed, unbound := outcome{Status: "passed"}, outcome{Status: "skipped", Reason: referenceOnly}
	lacking := outcome{Status: "skipped", Reason: "lacks files"}
	for _, test := range []struct {
		outcomes []outcome
		want     conform.Verdict
	}{
		{nil, "not tried"},
		{[]outcome{unbound}, "not tried"},
		{[]outcome{passed, unbound}, "met"},
		{[]outcome{passed, {Status: "failed"}}, "not met"},
		{[]outcome{passed, {Status: "skipped", Reason: "differs in sums", Sent: "1 + 1"}}, "not met"},
		{[]outcome{lacking, passed}, "met"},
		{[]outcome{lacking, lacking, passed}, "not tried"},
		{[]outcome{passed, {Status: "passed", NeedsHelpers: true}}, "met through helpers"},
	} {
		var cases []triedCase
		for _, o := range test.outcomes {
			cases = append(cases, triedCase{Outcomes: []systemOutcome{{"other", outcome{Status: "failed"}}, {"this", o}}})
		}
		if got := judge("this", cases).Text(); got != test.want {
			t.Errorf("%v: %s, want %s", test.outcomes, got, test.want)
		}
	}
}

func TestEachClaimShowsItsCases(t *testing.T) {
	site, cases := built(t), suiteCases(t)
	for _, claim := range spec.Claims() {
		address := "claims/" + strings.ToLower(claim.Name) + ".html"
		page := string(site[address])
		if page == "" || !strings.Contains(string(site["claims.html"]), address) {
			t.Errorf("%s is not shown", claim.Name)
		}
		for _, c := range cases {
			cites := slices.Contains(strings.Fields(c.Source), claim.Name)
			if shown := strings.Contains(page, "<code>"+c.Name+"</code>"); shown != cites {
				t.Errorf("it is %t that %s shows %s, whose source is %s", shown, address, c.Name, c.Source)
			}
		}
	}
}

// J 9 forms its words from the left, against claim A2.
func TestUnmetClaimsByKeyboard(t *testing.T) {
	b := open(t, "")
	b.look(360, "light")
	b.tabTo(`a[href$="claims.html"]`)
	b.press(kb.Enter)
	b.tabTo(".unmet:last-of-type summary")
	b.press(kb.Enter)
	b.see(".unmet[open] summary", "The claims that J 9 does not meet")
	b.seePart(".unmet[open]", "differs in spelling")
	unmet := b.text(".unmet[open] th")
	b.see(".all tr:has(td:last-child.not-met) th", unmet)
	b.tabTo(".unmet[open] th a")
	b.press(kb.Enter)
	first, _, _ := strings.Cut(unmet, "|")
	b.see("h1", "Claim "+first)
	b.see("#verdicts tr:last-child :is(th, .not-met)", "J 9|not met")
	b.seePart(".outcomes .other", "J 9: ")
}

// J 9 has no v@n, which is claim F1, and no sequence list, which is C5.
func TestClaimSaysWhoEarnedThePass(t *testing.T) {
	site := built(t)
	for address, parts := range map[string][]string{
		"claims/f1.html": {`J 9</th><td><p class="met-through-helpers">`, "j90atop"},
		"claims/c5.html": {`J 9</th><td><p class="not-tried">`},
	} {
		for _, part := range parts {
			if !strings.Contains(string(site[address]), part) {
				t.Errorf("%s lacks %s", address, part)
			}
		}
	}
}

func TestCaseShowsWhatRequiresIt(t *testing.T) {
	b := open(t, "words/plus.html")
	b.seePart(".case span", "+ - × ÷ Mate/Minus")
	b.visit("meanings/atom-permute.html")
	b.click(".cases summary")
	name := b.text(".case a")[:2]
	b.click(".case a")
	b.seePart("h1", "Claim "+name)

	b.serve("static/results.json", func(w http.ResponseWriter, _ *http.Request) {
		json.NewEncoder(w).Encode([]report{{"mine", []caseReport{{Name: "paper/e-permutations/one-swaps-the-last-two", outcome: outcome{Status: "failed"}}}}})
	})
	b.visit("results.html")
	b.choose("#view", "cases")
	b.click("#grid th button")
	b.seePart(".grounds", "Source: paper E; claims E")
	b.click(".grounds a")
	b.seePart(".case code", "one-swaps-the-last-two")
}
