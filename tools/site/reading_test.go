package main

import (
	"html"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp/definition"
)

var (
	pairOnPage = regexp.MustCompile(`(?s)<figure class="definition">.*?<code>(.*?)</code>.*?(<pre>.*?</pre>)(.*?)\n</div>`)
	wordLink   = regexp.MustCompile(`<a href="\.\.(/(?:words|meanings|spec)/[^"]*)">[^<]*</a>`)
	notWords   = regexp.MustCompile(`<span class="comment">.*?</span>|<[^>]*>|&#39;.*?&#39;`)

	// These find what should have been a link: a word of the language, and a call of a verb by its name.
	bareWord = regexp.MustCompile(`[^\w\s().]|\b[a-zA-Z]\.`)
	bareCall = regexp.MustCompile(`\bj\.[A-Z]\w*\(`)
)

// shownDefinition is the HTML of all the blocks that define a form, and of the Go beside them.
type shownDefinition struct{ text, code string }

func shownDefinitions(t *testing.T) map[string]shownDefinition {
	shown := map[string]shownDefinition{}
	for name, contents := range built(t) {
		if strings.HasPrefix(name, "words/") || name == "spec/kernel.html" {
			for _, found := range pairOnPage.FindAllStringSubmatch(string(contents), -1) {
				form, _, _ := strings.Cut(html.UnescapeString(found[1]), "   ")
				shown[form] = shownDefinition{shown[form].text + found[2], shown[form].code + found[3]}
			}
		}
	}
	if len(shown) < 100 {
		t.Fatalf("found only %d definitions", len(shown))
	}
	return shown
}

func TestEveryWordOfADefinitionIsALink(t *testing.T) {
	unlinked := func(code string) string {
		return html.UnescapeString(notWords.ReplaceAllString(wordLink.ReplaceAllString(code, " "), ""))
	}
	for form, shown := range shownDefinitions(t) {
		if word := bareWord.FindString(unlinked(shown.text)); word != "" {
			t.Errorf("in the definition of %s, %s is not a link", form, word)
		}
		if call := bareCall.FindString(strings.ReplaceAll(unlinked(shown.code), "j.Verb(", "")); call != "" {
			t.Errorf("in the Go of %s, %s is not a link", form, call)
		}
	}
}

// TestLinksAreWhatDefinitionsUse holds the links against the interpreter's own account of each definition.
func TestLinksAreWhatDefinitionsUse(t *testing.T) {
	dictionary, err := definition.Read()
	if err != nil {
		t.Fatal(err)
	}
	uses := map[string][]string{}
	for _, e := range dictionary.Entries {
		for _, m := range e.Meanings {
			uses[m.Form] = m.Uses
		}
	}
	for _, a := range dictionary.Auxiliaries {
		uses[a.Form] = a.Uses
	}
	s := newSite(os.DirFS("../.."))
	s.readManual()
	s.readEntries()
	s.readIndex()
	address := func(meaning string) string { return s.meanings[unspaced(meaning)] + s.auxiliaries[bare(meaning)] }
	known := slices.Concat(slices.Collect(maps.Values(s.meanings)), slices.Collect(maps.Values(s.auxiliaries)))

	for form, shown := range shownDefinitions(t) {
		allowed := []string{address(form)} // The Go calls by name what the definition calls $:.
		for _, meaning := range uses[form] {
			allowed = append(allowed, address(meaning))
			if !strings.Contains(shown.text, address(meaning)+`"`) && !strings.Contains(shown.text, "/under.html") { // whose inverse is not written
				t.Errorf("the definition of %s has no link to %s", form, meaning)
			}
		}
		for _, link := range wordLink.FindAllStringSubmatch(shown.text+shown.code, -1) {
			if slices.Contains(known, link[1]) && !slices.Contains(allowed, link[1]) {
				t.Errorf("%s links to %s, which it does not use", form, link[1])
			}
		}
	}
}

func TestWordOfADefinitionLeadsToItsMeaning(t *testing.T) {
	b := open(t, "readme.html")
	for selector, want := range map[string]string{
		".definition pre a:nth-of-type(1)": "x + y Plus", // in +/*.\x.~:y.
		".definition pre a:nth-of-type(2)": "u/ y Insert",
		".function pre a":                  "x ~: y NotEqual",
	} {
		b.visit("meanings/index-of.html")
		b.click(selector)
		b.see(".meaning:target h2", want)
	}
}
