package main

import (
	"encoding/json"
	"html"
	"io/fs"
	"maps"
	"net/url"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"example.org/j90/conformance"
)

var (
	reference = regexp.MustCompile(`<\w+[^<>]* (?:href|src|action)="([^"]*)"`)
	imported  = regexp.MustCompile(`(?:from |importScripts\(|new URL\(|url\()"([^"]+)"`)
	identity  = regexp.MustCompile(`<\w+[^<>]* id="([^"]*)"`)
	inScript  = regexp.MustCompile(`"(/[\w/-]+\.html[^"]*)"`)
)

func TestNoDeadLinks(t *testing.T) {
	site, ids, linked := maps.Clone(built(t)), map[string]bool{}, map[string]bool{}
	site[enginePath], site[starterPath] = []byte{}, []byte{}
	for name, contents := range site {
		for _, id := range identity.FindAllSubmatch(contents, -1) {
			if path.Ext(name) == ".html" && ids[name+"#"+string(id[1])] {
				t.Errorf("%s has the id %s twice", name, id[1])
			}
			ids[name+"#"+string(id[1])] = true
		}
	}
	check := func(from, address string) {
		target, err := url.Parse(html.UnescapeString(address))
		if err != nil || strings.HasPrefix(address, "/") {
			t.Errorf("%s: %s would not work under every path (%v)", from, address, err)
			return
		}
		name := path.Join(path.Dir(from), target.Path)
		if target.Path == "" {
			name = from
		}
		linked[name] = linked[name] || name != from
		holdsSentences := name == "playground.html" || name == "parser.html"
		if !target.IsAbs() && (site[name] == nil || target.Fragment != "" && !holdsSentences && !ids[name+"#"+target.Fragment]) {
			t.Errorf("%s: %s leads nowhere", from, address)
		}
	}
	for name, contents := range site {
		switch {
		case path.Ext(name) == ".html":
			for _, found := range reference.FindAllSubmatch(contents, -1) {
				check(name, string(found[1]))
				if strings.Contains(string(found[1]), "//") && !strings.HasPrefix(string(found[0]), "<a ") {
					t.Errorf("%s needs another host for %s", name, found[1])
				}
			}
		case strings.HasPrefix(name, "static/") && (path.Ext(name) == ".js" || path.Ext(name) == ".css"):
			for _, found := range imported.FindAllSubmatch(contents, -1) {
				check(name, string(found[1]))
			}
			for _, found := range inScript.FindAllSubmatch(contents, -1) {
				check(name, ".."+string(found[1]))
			}
		}
	}
	for name := range site {
		if path.Ext(name) == ".html" && !linked[name] && !(strings.HasPrefix(name, "source/") && strings.Contains(released, name)) {
			t.Errorf("nothing links to %s", name)
		}
	}
}

func TestReleasedAddressesOpen(t *testing.T) {
	site := built(t)
	for name := range strings.FieldsSeq(released) {
		if site[name] == nil {
			t.Errorf("%s is gone, and readers may hold links to it", name)
		}
	}
	for heading, former := range formerAnchors {
		name, _, _ := strings.Cut(heading, ".md#")
		if !strings.Contains(string(site[strings.ToLower(name)+".html"]), `<span id="`+former+`">`) {
			t.Errorf("%s is gone, so links to #%s lead nowhere", heading, former)
		}
	}
	if !strings.Contains(string(site["source/interp/internal/formula/phrase.go.html"]), "/phrase/phrase.go.html") {
		t.Error("the page of a file that has moved does not lead to it")
	}
}

func TestEngineIsSmall(t *testing.T) {
	if size := len(whole(t)[enginePath]); size == 0 || size >= 2_500_000 {
		t.Errorf("the engine takes %d bytes, compressed", size)
	}
}

func TestEveryCaseIsShown(t *testing.T) {
	shown := map[string]bool{}
	caseName := regexp.MustCompile(`<p class="case"><code>([^<]+)`)
	for _, contents := range built(t) {
		for _, found := range caseName.FindAllSubmatch(contents, -1) {
			shown[string(found[1])] = true
		}
	}
	for _, c := range suiteCases(t) {
		if !shown[c.Name] {
			t.Errorf("no page shows %s", c.Name)
		}
	}
}

func TestEveryMeaningShowsItsGo(t *testing.T) {
	meanings := 0
	for name, contents := range built(t) {
		if !strings.HasPrefix(name, "words/") {
			continue
		}
		parts := strings.Split(string(contents), `<section class="meaning"`)
		if len(parts) > 1 {
			parts = parts[1:]
		}
		for _, part := range parts {
			meanings++
			if !strings.Contains(part, `<figure class="function">`) {
				t.Errorf("%s shows no Go in %.40s", name, part)
			}
		}
	}
	if meanings < 130 {
		t.Errorf("found only %d meanings", meanings)
	}
	beside := regexp.MustCompile(`(?s)<div class="pair">\s*<figure class="definition">.*?</figure>\s*<figure class="function">.*?func</span> (\w+)`)
	for page, want := range map[string]string{"index-of": "indexOf", "antibase2": "antibase2", "cut": "cutRuns", "fork": "fork"} {
		if found := beside.FindSubmatch(built(t)["meanings/"+page+".html"]); found == nil || string(found[1]) != want {
			t.Errorf("the first definition of %s does not stand beside %s", page, want)
		}
	}
	if page := string(built(t)["meanings/integers.html"]); strings.Index(page, `class="example`) > strings.Index(page, `class="pair`) {
		t.Error("the example of Integers does not come before its definition")
	}
	page := regexp.MustCompile(`</?a\b[^>]*>|<wbr>`).ReplaceAllString(string(built(t)["meanings/integers.html"]), "")
	for _, want := range []string{`"line check">requires  y.=.whole y.`, `"line">counted=.`, "\"line check\">\ty = j.whole(y)", "\"line\">\tshape := "} {
		if !strings.Contains(page, want) {
			t.Errorf("the page of Integers does not set its checks apart: it lacks %q", want)
		}
	}
}

func suiteCases(t *testing.T) (cases []*conformance.Case) {
	scripts, err := conformance.Suite()
	if err != nil {
		t.Fatal(err)
	}
	for _, script := range scripts {
		cases = append(cases, script.Cases...)
	}
	return cases
}

func TestWriteLeavesOtherFilesAlone(t *testing.T) {
	folder, site := filepath.Join(t.TempDir(), "new"), files{enginePath: []byte("engine"), "index.html": []byte("first")}
	for _, text := range []string{"first", "second"} {
		site["index.html"] = []byte(text)
		if err := site.write(folder); err != nil {
			t.Fatal(err)
		}
		if got, _ := os.ReadFile(filepath.Join(folder, "index.html")); string(got) != text {
			t.Errorf("index.html holds %q, want %q", got, text)
		}
	}
	if err := site.write(filepath.Dir(folder)); err == nil {
		t.Error("the site was written into a folder that holds something else")
	}
}

func TestCommandHoldsNothingOfTheSite(t *testing.T) {
	imports, err := exec.Command("go", "list", "-deps", "../j90").Output()
	if err != nil || !strings.Contains(string(imports), "example.org/j90/interp") {
		t.Fatal(err)
	}
	if found := regexp.MustCompile(`goldmark|chromedp|x/image|html/template|net/http`).Find(imports); found != nil {
		t.Errorf("j90 imports %s", found)
	}
}

// conformJSON returns the report of j90 conform on a script, whose cases may fail.
func conformJSON(t *testing.T, script string) []byte {
	output, err := exec.Command("go", "run", "../j90", "conform", "-json", script).Output()
	if !json.Valid(output) {
		t.Fatalf("conform gave %q: %v", output, err)
	}
	return output
}

// withStrays is a clone that holds some more files.
type withStrays struct {
	fs.FS
	strays fstest.MapFS
}

func (w withStrays) Open(name string) (fs.File, error) {
	if w.strays[name] != nil {
		return w.strays.Open(name)
	}
	return w.FS.Open(name)
}

func (w withStrays) Glob(pattern string) ([]string, error) {
	own, _ := fs.Glob(w.FS, pattern)
	strays, err := w.strays.Glob(pattern)
	return append(own, strays...), err
}

func TestStrayMarkdownIsNoPage(t *testing.T) {
	clone := withStrays{FS: os.DirFS("../.."), strays: fstest.MapFS{
		"notes.md":      {Data: []byte("no title")},
		"spec/todo.md":  {Data: []byte("# One\n# Two\n")},
		"tools/mine.md": {Data: []byte("# Mine\n[gone](nowhere.md)\n")},
	}}
	s := newSite(clone)
	s.readManual()
	if s.problems != nil || s.addresses["tools/mine.md"] != "" || s.addresses["tools/site.md"] == "" {
		t.Errorf("the manual has the pages %v, and the problems %v", s.addresses, s.problems)
	}
}

func TestCaseOfAClaimLeadsToItsEntry(t *testing.T) {
	page := string(built(t)["claims/e7.html"])
	cases := strings.Count(page, `<p class="case">`)
	if links := strings.Count(page, `; entry <a href="../`); cases == 0 || links != cases {
		t.Errorf("%d of %d cases lead to their entry", links, cases)
	}
}

func TestDefinitionsComeLast(t *testing.T) {
	const idea, definition, example = "Idea.\n\n", "```definition\n+ y\ny.\n```\n\n", "```j\n   +1\n1\n```\n\n"
	const refusals, sources = "**Arguments and errors.** None.\n\n```j\n   +2\n2\n```\n\n", "The sources give: more."
	for prose, want := range map[string]string{
		idea + definition + example:                      idea + example + "\n" + definition,
		idea + definition + example + refusals + sources: idea + example + refusals + "\n" + definition + sources,
		idea + example + definition + example:            idea + example + definition + example,
	} {
		if got := definitionsLast(prose); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}
