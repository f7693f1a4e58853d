package main

import (
	"slices"
	"strings"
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
		x.Search = append(x.Search, whole)
		for _, m := range e.Meanings {
			form, address := strings.TrimSuffix(strings.TrimPrefix(m.Form, "x "), " y"), m.Address()+"#"+e.Name+"-"+m.Anchor
			x.Search = append(x.Search, headword{m.Form, m.Name, address, []string{form, m.Form}})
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
	s.index = x
}
