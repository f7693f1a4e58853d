package main

import (
	"fmt"
	"html/template"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
)

// document is a Markdown file of the repository.
type document struct {
	path     string
	title    string
	intro    string    // what stands between the title and the first section
	sections []section // of the second level
}

// section is a heading and the Markdown below it.
type section struct{ heading, body string }

// split cuts Markdown at each heading that starts with marks, such as "##".
func split(markdown, marks string) (before string, sections []section) {
	text, fenced := &before, false
	for line := range strings.Lines(markdown) {
		if heading, ok := strings.CutPrefix(line, marks+" "); ok && !fenced {
			sections = append(sections, section{heading: strings.TrimSpace(heading)})
			text = &sections[len(sections)-1].body
			continue
		}
		fenced = fenced != strings.HasPrefix(strings.TrimSpace(line), "```")
		*text += line
	}
	return before, sections
}

var notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)

// anchor returns the anchor that a code host gives to a heading.
func anchor(heading string) string {
	return strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
}

// plain returns a heading without its Markdown.
func plain(heading string) string { return strings.NewReplacer("`", "", `\\`, `\`).Replace(heading) }

// pageAddress returns an address like the path of a Markdown file.
func pageAddress(name string) string {
	return "/" + strings.ToLower(strings.TrimSuffix(strings.Replace(name, "/README", "/index", 1), ".md")) + ".html"
}

var linkTarget = regexp.MustCompile(`\]\(([^()\s#]+)`)

// manualPaths returns the pages that can be reached by links from the README. Any other Markdown
// in the clone, such as someone's notes, is no part of the manual.
func (s *site) manualPaths() []string {
	var candidates []string
	for _, pattern := range []string{"*.md", "spec/*.md", "conformance/*.md", "tools/*.md"} {
		names, _ := fs.Glob(s.repository, pattern)
		candidates = append(candidates, names...)
	}
	reached := []string{"README.md"}
	for i := 0; i < len(reached); i++ {
		for _, found := range linkTarget.FindAllStringSubmatch(s.read(reached[i]), -1) {
			target := path.Join(path.Dir(reached[i]), found[1])
			for _, name := range []string{target, path.Join(target, "README.md")} {
				if slices.Contains(candidates, name) && !slices.Contains(reached, name) {
					reached = append(reached, name)
				}
			}
		}
	}
	return slices.DeleteFunc(candidates, func(name string) bool { return !slices.Contains(reached, name) })
}

// readManual reads every page, and gives it an address.
func (s *site) readManual() {
	for _, name := range s.manualPaths() {
		_, titles := split(s.read(name), "#")
		if len(titles) != 1 {
			s.check(fmt.Errorf("%s must have one title", name))
			continue
		}
		d := document{path: name, title: plain(titles[0].heading)}
		d.intro, d.sections = split(titles[0].body, "##")
		s.documents = append(s.documents, d)
		s.addresses[name] = pageAddress(name)
		if name == tutorialPath {
			s.addressLessons(d)
		}
	}
}

func (s *site) document(name string) document {
	for _, d := range s.documents {
		if d.path == name {
			return d
		}
	}
	s.check(fmt.Errorf("there is no page %s", name))
	return document{}
}

// section returns the section of a page that has the given heading.
func (s *site) section(name, heading string) string {
	for _, part := range s.document(name).sections {
		if part.heading == heading {
			return part.body
		}
	}
	s.check(fmt.Errorf("%s has no section %q", name, heading))
	return ""
}

// resolve returns the address for a link that stands in the Markdown file from.
// A file of the repository that is not a page of the manual is added as source.
func (s *site) resolve(from, target string) string {
	if strings.Contains(target, "://") {
		return target
	}
	name, fragment, hasFragment := strings.Cut(target, "#")
	name = path.Join(path.Dir(from), name)
	if strings.HasPrefix(target, "#") {
		name = from
	}
	if address, ok := s.addresses[name+"#"+fragment]; ok {
		return address
	}
	address, ok := s.addresses[name]
	if !ok {
		address, ok = s.addresses[path.Join(name, "README.md")]
	}
	if !ok {
		address = s.addSource(name)
	}
	if hasFragment {
		address += "#" + fragment
	}
	return address
}

// addManual adds each page whole, but for its entries, which have pages of their own.
func (s *site) addManual() {
	for _, d := range s.documents {
		if d.path == tutorialPath {
			continue
		}
		var body struct {
			Title, Anchor string
			Text          template.HTML
			Entries       []*entry
			Cases         []testCase
		}
		p := page{Address: s.addresses[d.path], Title: d.title, Part: "Manual", Heading: "On this page"}
		markdown := d.intro
		for _, part := range d.sections {
			if e := s.entry(d.path + "#" + anchor(part.heading)); e != nil {
				body.Entries = append(body.Entries, e)
			} else {
				markdown += "## " + part.heading + "\n" + part.body
				p.Contents = append(p.Contents, link{Text: plain(part.heading), Address: "#" + anchor(part.heading)})
			}
		}
		body.Title, body.Anchor, body.Text = d.title, anchor(d.title), s.markdown(d.path, markdown)
		body.Cases = s.pageCases[d.path]
		p.Body = s.render("manual.html", body)
		s.add(p)
	}
}
