package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"example.org/j90/spec"
)

func TestSearch(t *testing.T) {
	b := open(t, "dictionary.html")
	for query, want := range map[string]string{
		"#:": "#: Antibase2; Antibase", "index of": "x i. y IndexOf", "ANTIBASE2": "#: y Antibase2", "reshape": "x $ y Shape",
		"x.": "x. First Argument", "while": "$. SequenceList", "while.": "$. SequenceList", `u"v`: `u"v y Under`, "agreement": "Agreement",
		"compress": "x # y Copy", "⍴": "$y", "|.": "-. Reverse", "_": "_ __ ", "__": "_ __ ",
		"encode": "x #: y Antibase", "decode": "x #. y Base", "random": "? y Roll", "domain error": "domain error", "rank error": "rank error",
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

// firstFound returns the address that Enter would open for a query.
func (b tab) firstFound(query string) string {
	b.Helper()
	b.fill("#query", query)
	return strings.TrimPrefix(evaluate[string](b, `document.querySelector(".found a")?.href ?? ""`), b.top)
}

func TestForeignSpellingsLeadToEntries(t *testing.T) {
	b, s := open(t, "dictionary.html"), &site{repository: os.DirFS("../..")}
	for query, want := range map[string]string{
		"⍳": "meanings/integers.html", "⊤": "meanings/antibase.html", "⌷": "meanings/from.html", "⍝": "words/comment.html",
		"¯": "words/infinity.html", "|.": "words/reverse.html", "!:": "words/external.html", "&.:": "words/rank.html",
	} {
		if got := b.firstFound(query); !strings.HasPrefix(got, want) {
			t.Errorf("%s leads to %s, want %s", query, got, want)
		}
	}
	queries := regexp.MustCompile(`[^\x00-\x7f─-┿]`).FindAllString(s.read(aplGuide), -1)
	_, misspelled, _ := strings.Cut(s.read(laterGuide), "## Spellings that are errors here")
	misspelled, _, _ = strings.Cut(misspelled, "\n## ")
	for _, row := range tableRows(misspelled) {
		queries = append(queries, codeIn(row[0])...)
	}
	for _, query := range queries {
		if got := b.firstFound(query); !strings.HasPrefix(got, "words/") && !strings.HasPrefix(got, "meanings/") {
			t.Errorf("%s leads to %q", query, got)
		}
	}

	b.visit("spec/from-apl.html")
	b.click(`td a[href*="index-of"]`)
	b.seePart("h1", "IndexOf")
}

func TestSearchFindsEachAuxiliary(t *testing.T) {
	b := open(t, "dictionary.html")
	for _, d := range spec.Definitions() {
		if d.Auxiliary {
			b.fill("#query", d.Name)
			b.seePart(".found li:nth-child(-n+3)", d.Meaning+" An auxiliary")
		}
	}
	b.fill("#query", "spread")
	b.press(kb.Enter)
	b.see(".pair:target figcaption code", "x spread y")
}
