package main

import (
	"cmp"
	"embed"
	"encoding/json"
	"errors"
	"html/template"
	"io/fs"
	"maps"
	"os"
	"strings"

	"golang.org/x/image/font/gofont/gomono"
)

//go:embed static
var static embed.FS

//go:embed templates
var templateFiles embed.FS

var templates = template.Must(template.ParseFS(templateFiles, "templates/*.html"))

// site is a build under way.
type site struct {
	repository fs.FS
	files      files
	problems   []error

	documents   []document
	entries     []*entry
	addresses   map[string]string      // on the site, of each path and anchor of the manual
	meanings    map[string]string      // the address of each, by its form without spaces
	auxiliaries map[string]string      // the address of each, by its name
	goNames     map[string]*term       // what each stands for, after "j."
	pageCases   map[string][]testCase  // that test a page of rules, by its path
	declared    map[string][]*function // by the path of their file
	functions   []*function            // of the package dictionary
	index       index
}

// build returns the site for the clone at root.
func build(root string) (files, error) {
	engine, err := buildEngine(root)
	if err != nil {
		return nil, err
	}
	built, err := buildPages(os.DirFS(root))
	maps.Copy(built, engine)
	return built, err
}

func newSite(repository fs.FS) *site {
	return &site{
		repository: repository, files: files{"static/mono.ttf": gomono.TTF},
		addresses: map[string]string{}, meanings: map[string]string{}, auxiliaries: map[string]string{},
		goNames: map[string]*term{}, pageCases: map[string][]testCase{}, declared: map[string][]*function{},
	}
}

// buildPages returns all of the site but its engine.
func buildPages(repository fs.FS) (files, error) {
	s := newSite(repository)
	for _, stage := range []func(){
		s.readManual, s.readEntries, s.readCases, s.readIndex, s.readNames, s.readFunctions,
		s.addStatic, s.addFront, s.addManual, s.addTutorial, s.addDictionary, s.addWorkbenches, s.addResults, s.addClaims, s.addReleased,
	} {
		stage()
		if s.problems != nil {
			break
		}
	}
	return s.files, errors.Join(s.problems...)
}

// check notes an error, which fails the build once the present stage is over.
func (s *site) check(err error) {
	if err != nil {
		s.problems = append(s.problems, err)
	}
}

// read returns the text of a file of the repository.
func (s *site) read(name string) string {
	text, err := fs.ReadFile(s.repository, name)
	s.check(err)
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// link is a line of a list of contents.
type link struct {
	Code, Text string
	Address    string
	Exercises  string // the numbers of those in a lesson
}

// page is what the layout wraps round a body. Every address in it starts with a
// slash, which stands for the top of the site.
type page struct {
	Address  string
	Title    string
	Part     string // of the menu
	Script   string // its own, if it has one
	Style    string // likewise. Only there may a rule name an id, since headings make the ids of other pages.
	Heading  string // of the contents
	Contents []link
	Body     template.HTML
}

// Menu returns the parts of the site.
func (page) Menu() []link {
	return []link{
		{Text: "Tutorial", Address: "/tutorial/index.html"},
		{Text: "Dictionary", Address: "/dictionary.html"},
		{Text: "Playground", Address: "/playground.html"},
		{Text: "Parser", Address: "/parser.html"},
		{Text: "Results", Address: "/results.html"},
		{Text: "Manual", Address: "/spec/index.html"},
	}
}

// render fills in a template.
func (s *site) render(name string, data any) template.HTML {
	var b strings.Builder
	s.check(templates.ExecuteTemplate(&b, name, data))
	return template.HTML(b.String())
}

// add lays out a page. It makes each address relative, so that the site works
// under any path. Text cannot be mistaken for an address: its quotes are escaped.
func (s *site) add(p page) {
	top := cmp.Or(strings.Repeat("../", strings.Count(p.Address, "/")-1), "./")
	relative := strings.NewReplacer(` href="/`, ` href="`+top, ` src="/`, ` src="`+top, ` action="/`, ` action="`+top)
	s.files[p.Address[1:]] = []byte(relative.Replace(string(s.render("layout.html", p))))
}

func (s *site) addJSON(name string, data any) {
	text, err := json.Marshal(data)
	s.check(err)
	s.files[name] = text
}

func (s *site) addStatic() {
	names, _ := fs.Glob(static, "static/*")
	for _, name := range names {
		s.files[name], _ = static.ReadFile(name)
	}
	s.addJSON("static/index.json", s.index)
}
