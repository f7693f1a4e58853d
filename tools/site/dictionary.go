package main

import (
	"slices"
	"strings"
)

// addDictionary adds Table 1, a page for each word, and a page for each name of a meaning.
func (s *site) addDictionary() {
	s.add(page{Address: "/dictionary.html", Title: "Dictionary", Part: "Dictionary", Script: "search.js", Body: s.render("dictionary.html", s.table1())})

	type body struct {
		Name     string // of the meanings, or empty for a whole entry
		Articles []article
	}
	named := map[string][]article{}
	for _, e := range s.entries {
		p := page{Address: e.Address, Title: e.Spelling() + " " + e.Title, Part: "Dictionary", Heading: s.document(e.page).title}
		for _, other := range s.entries {
			if other.page == e.page {
				p.Contents = append(p.Contents, link{Code: other.Words[0], Text: other.Title, Address: other.Address})
			}
		}
		p.Body = s.render("entry.html", body{"", []article{s.article(e, "")}})
		s.add(p)
		for _, name := range e.NameLinks() {
			if name.Address != e.Address {
				named[name.Text] = append(named[name.Text], s.article(e, name.Text))
			}
		}
	}
	for name, articles := range named {
		p := page{Address: articles[0].Shown[0].Address(), Title: name, Part: "Dictionary", Heading: "Meanings"}
		for _, a := range articles {
			for _, other := range a.NameLinks() {
				p.Contents = append(p.Contents, link{Code: a.Words[0], Text: other.Text, Address: other.Address})
			}
		}
		p.Body = s.render("entry.html", body{name, articles})
		s.add(p)
	}
}

// Spelling returns the words that the entry defines.
func (e *entry) Spelling() string { return strings.Join(e.Words, " ") }

// NameLinks returns each name of the entry once, with the page for that name.
func (e *entry) NameLinks() (links []link) {
	for _, m := range e.Meanings {
		if name := (link{Text: m.Name, Address: m.Address()}); !slices.Contains(links, name) {
			links = append(links, name)
		}
	}
	if links == nil {
		return []link{{Text: e.Title, Address: e.Address}}
	}
	return links
}

// cell is a place in Table 1. It has no entry if its spelling is not a word.
type cell struct {
	Word  string
	Entry *entry
}

// table is laid out as the paper's is: a row for each symbol, alone, with a
// period and with a colon. The other words follow.
type table struct {
	Rows   [][3]cell
	Others []cell
}

func (s *site) table1() (t table) {
	unplaced := map[string]*entry{}
	for _, e := range s.entries {
		for _, word := range e.Words {
			unplaced[word] = e
		}
	}
	for _, symbol := range `=<>_+*-%^$~|.:,;#@/\{}"&!?` {
		var row [3]cell
		for i, ending := range []string{"", ".", ":"} {
			word := string(symbol) + ending
			row[i] = cell{word, unplaced[word]}
			delete(unplaced, word)
		}
		t.Rows = append(t.Rows, row)
	}
	for _, e := range s.entries {
		if unplaced[e.Words[0]] != nil {
			t.Others = append(t.Others, cell{e.Spelling(), e})
		}
	}
	slices.SortFunc(t.Others, func(a, b cell) int {
		return strings.Compare(strings.ToLower(a.Word), strings.ToLower(b.Word))
	})
	return t
}
