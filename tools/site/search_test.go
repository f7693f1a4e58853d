package main

import (
	"html"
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
		"natural logarithm": "^.y", "expand": "Expand a list", "E7": "Claim E7", "e7": "Claim E7",
		"+/": "/ Insert", "+/1.5 2": "/ Insert", "⍳5": "i.y", "i.5": "i. Integers", "+..*": ".. Det", "2 3⍴y": "$y", "'a/b',y": ", Ravel",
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
		"¯": "words/infinity.html", "|.": "words/reverse.html",
		"suffix": "meanings/scan.html", "natural logarithm": "meanings/natural-log.html", "assign at an index": "meanings/merge.html",
		"!:": "words/external.html", "&.:": "words/rank.html",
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

func TestGuideLinksAPhraseToItsSubject(t *testing.T) {
	linked := regexp.MustCompile(`<a href="\.\./(?:meanings/|words/[\w-]+\.html#|words/)([\w-]+)[^"]*"><code[^>]*>([^<]+)</code></a>`)
	got := map[string]string{}
	for _, page := range []string{"spec/from-apl.html", "spec/later-j.html"} {
		for _, found := range linked.FindAllStringSubmatch(string(built(t)[page]), -1) {
			got[html.UnescapeString(found[2])] = found[1]
		}
	}
	for phrase, want := range map[string]string{
		`+\y`: "scan", `+\"-.y`: "scan", `y=.x i}y`: "merge", `a=.1`: "is-local", `$.=.top`: "sequence-list",
		`-."1 y`: "reverse", `u/"1 y`: "insert", `u"n y`: "rank", `u"> y`: "under", `x (1"<) y`: "cut", `0"_`: "constant",
		`>x{y`: "from", `x$,y`: "shape", `_12&o.`: "circular", `(#i.@#)`: "copy", `x u..v y`: "dot-prod",
		`x+/\y`: "", // which is today's J
	} {
		if got[phrase] != want {
			t.Errorf("%s leads to %q, want %q", phrase, got[phrase], want)
		}
	}
}
