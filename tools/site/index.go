package main

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"example.org/j90/spec"
)

// index is what the scripts know of the site.
type index struct {
	Words   map[string]string   `json:"words"`   // the address for each spelling, and for each form such as u"v
	Entries map[string]headword `json:"entries"` // by path, as a report of conform names them
	Search  []headword          `json:"search"`
}

// headword is something that can be looked up.
type headword struct {
	Code    string   `json:"code"`
	Name    string   `json:"name"`
	Address string   `json:"address"`
	Keys    []string `json:"keys,omitempty"` // that find it, besides its name
}

func (s *site) readIndex() {
	x := index{Words: map[string]string{}, Entries: map[string]headword{}}
	for _, e := range s.entries {
		for _, word := range e.Words {
			x.Words[word] = e.Address
		}
		whole := headword{Code: e.Spelling(), Name: e.Title, Address: e.Address}
		x.Entries[e.Path] = whole
		whole.Name, whole.Keys = strings.Join(e.Names, "; "), slices.Concat(e.Words, e.Names, []string{e.Title})
		if len(e.Meanings) == 0 {
			whole.Keys = append(whole.Keys, spec.OtherNames(e.Words[0])...)
		}
		x.Search = append(x.Search, whole)
		for _, m := range e.Meanings {
			form, address := bare(m.Form), m.Address()+"#"+e.Name+"-"+m.Anchor
			keys := slices.Concat([]string{form, m.Form}, spec.OtherNames(m.Form), spec.OtherNames(form))
			x.Search = append(x.Search, headword{m.Form, m.Name, address, keys})
			if x.Words[form] == "" {
				x.Words[form] = e.Address + "#" + m.Anchor
			}
		}
	}
	for _, d := range s.documents {
		x.Entries[d.path] = headword{Name: d.title, Address: s.addresses[d.path]}
		x.Search = append(x.Search, x.Entries[d.path])
		for _, part := range d.sections {
			if target := "#" + anchor(part.heading); s.entry(d.path+target) == nil {
				x.Search = append(x.Search, headword{"", d.title + ": " + plain(part.heading), s.resolve(d.path, target), []string{plain(part.heading)}})
			}
		}
	}
	x.Search = append(x.Search, s.foreignWords()...)
	s.index = x
}

// foreignWords returns what the guides say to write for a glyph of APL, or for a word of later J.
func (s *site) foreignWords() (found []headword) {
	const apl, later, misspelled = "spec/from-apl.md", "spec/later-j.md", "Spellings that are errors here"
	for _, part := range s.document(apl).sections {
		for _, row := range tableRows(part.body) {
			glyphs := strings.Split(strings.Map(func(r rune) rune {
				if r <= unicode.MaxASCII {
					return -1
				}
				return r
			}, row[1]), "")
			found = append(found, headword{row[2], row[0] + ": " + row[1] + " in APL", s.resolve(apl, "#"+anchor(part.heading)), glyphs})
		}
	}
	for _, row := range tableRows(s.section(later, misspelled)) {
		found = append(found, headword{row[1], row[2] + ": " + row[0] + " in later J", s.resolve(later, "#"+anchor(misspelled)), row[:1]})
	}
	return found
}

// tableRows returns the plain text of each row of three cells that holds code.
func tableRows(markdown string) (rows [][]string) {
	unmark := strings.NewReplacer("` `", "  ", "`", "", `\|`, "|")
	for line := range strings.Lines(markdownLink.ReplaceAllString(markdown, "$1")) {
		inside := strings.TrimSuffix(strings.TrimPrefix(line, "| "), " |\n")
		if cells := strings.Split(inside, " | "); len(cells) == 3 && strings.Contains(line, "`") {
			rows = append(rows, []string{unmark.Replace(cells[0]), unmark.Replace(cells[1]), unmark.Replace(cells[2])})
		}
	}
	return rows
}

var markdownLink = regexp.MustCompile(`\[([^][]+)\]\(([^()\s]+)\)`)
