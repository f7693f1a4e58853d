package main

import (
	"html/template"
	"io/fs"
	"path"
	"strings"
)

// listing is the page of a file or a folder.
type listing struct {
	Name  string
	Files []link
	Lines []line
	Gone  bool // whether it has left the repository, and Files are its namesakes
}

// addSource adds a file or a folder of the repository, to which a page links, and
// returns its address.
func (s *site) addSource(name string) string {
	address := "/source/" + strings.ReplaceAll("/"+name, "/.", "/dot-")[1:] // some hosts hide what starts with a period
	if path.Ext(name) == ".png" {
		picture, err := fs.ReadFile(s.repository, name)
		s.check(err)
		s.files[address[1:]] = picture
		return address
	}
	address += ".html"
	if s.files[address[1:]] != nil {
		return address
	}
	body := listing{Name: name}
	if members, err := fs.ReadDir(s.repository, name); err == nil {
		for _, member := range members {
			body.Files = append(body.Files, link{Code: member.Name(), Address: s.resolve(".", path.Join(name, member.Name()))})
		}
	} else if path.Ext(name) == ".go" {
		body.Lines = s.highlight(s.read(name))
	} else {
		body.Lines = s.lines([]span{{Text: s.read(name)}})
	}
	for i := range body.Lines {
		body.Lines[i].Number = i + 1
	}
	s.add(page{Address: address, Title: name, Part: "Manual", Body: s.render("source.html", body)})
	return address
}

// line is a line of source. It has a number only on a page of its own.
type line struct {
	Number  int
	HTML    template.HTML
	IsCheck bool // whether it is among the checks of a definition
	Spells  int  // which line of a definition it spells out, from 1, if it is to be stepped through
	InCase  bool // whether it runs only if the condition of that line holds
}

// span is a run of text, and the class that styles it.
type span struct {
	Class, Text string
	word        *term // if it is a word of the language, or the name of one in Go
}

// lines returns spans as HTML, with each word linked to what explains it.
func (s *site) lines(spans []span) []line {
	all := []line{{}}
	for _, part := range spans {
		for i, text := range strings.Split(part.Text, "\n") {
			if i > 0 {
				all = append(all, line{})
			}
			text = template.HTMLEscapeString(text)
			if part.word != nil && s.explanation(part.word) != "" {
				text = `<a href="` + s.explanation(part.word) + `">` + text + "</a>"
			} else if part.Class != "" && text != "" {
				text = `<span class="` + part.Class + `">` + text + "</span>"
			} else if text == "j" { // so that a long formula wraps between its calls, and not within a name
				text = "<wbr>j"
			}
			all[len(all)-1].HTML += template.HTML(text)
		}
	}
	if last := len(all) - 1; all[last].HTML == "" {
		return all[:last]
	}
	return all
}
