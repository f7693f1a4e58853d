package main

import (
	"go/scanner"
	"go/token"
	"html/template"
	"io/fs"
	"path"
	"strings"
)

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
	if address += ".html"; s.files[address[1:]] != nil {
		return address
	}
	body := struct {
		Name  string
		Files []link
		Lines []line
	}{Name: name}
	if members, err := fs.ReadDir(s.repository, name); err == nil {
		for _, member := range members {
			body.Files = append(body.Files, link{Code: member.Name(), Address: s.resolve(".", path.Join(name, member.Name()))})
		}
	} else if path.Ext(name) == ".go" {
		body.Lines = highlight(s.read(name))
	} else {
		body.Lines = lines([]span{{Text: s.read(name)}})
	}
	for i := range body.Lines {
		body.Lines[i].Number = i + 1
	}
	s.add(page{Address: address, Title: name, Part: "Manual", Body: s.render("source.html", body)})
	return address
}

// line is a line of source. It has a number only on a page of its own.
type line struct {
	Number int
	HTML   template.HTML
	IsCheck bool // whether it is among the checks of a definition
}

// span is a run of text, and the class that styles it.
type span struct{ Class, Text string }

func lines(spans []span) []line {
	all := []line{{}}
	for _, s := range spans {
		for i, text := range strings.Split(s.Text, "\n") {
			if i > 0 {
				all = append(all, line{})
			}
			if text = template.HTMLEscapeString(text); s.Class != "" {
				text = `<span class="` + s.Class + `">` + text + "</span>"
			} else { // so that a long formula wraps between its calls, and not within a name
				text = strings.ReplaceAll(text, "(j.", "(<wbr>j.")
			}
			all[len(all)-1].HTML += template.HTML(text)
		}
	}
	if last := len(all) - 1; all[last].HTML == "" {
		return all[:last]
	}
	return all
}

// highlight marks the keywords, strings and comments of some Go.
func highlight(source string) []line {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(source))
	s.Init(file, []byte(source), nil, scanner.ScanComments)
	var spans []span
	for done := 0; ; {
		position, kind, text := s.Scan()
		class := ""
		switch {
		case kind == token.EOF:
			return lines(append(spans, span{Text: source[done:]}))
		case kind == token.COMMENT:
			class = "comment"
		case kind == token.STRING || kind == token.CHAR:
			class = "string"
		case kind.IsKeyword():
			class = "keyword"
		default:
			continue
		}
		start := file.Offset(position)
		spans, done = append(spans, span{Text: source[done:start]}, span{class, text}), start+len(text)
	}
}
