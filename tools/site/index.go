package main

import (
	"slices"
	"strings"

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
	Code      string   `json:"code"`
	Name      string   `json:"name"`
	Address   string   `json:"address"`
	Spellings []string `json:"spellings,omitempty"` // that find it, if typed in full
	Keys      []string `json:"keys,omitempty"`      // other names, any part of which finds it

	IsOperator bool `json:"isOperator,omitempty"`
}

func (s *site) readIndex() {
	s.index = index{Words: map[string]string{}, Entries: map[string]headword{}}
	s.indexEntries()
	s.indexAuxiliaries()
	s.indexPages()
	s.indexClaims()
	s.index.Search = append(s.index.Search, s.foreignWords()...)
}

func (s *site) indexEntries() {
	// A name for both cases of a verb is kept for the dyad, if that is what APL calls by it.
	dyadic := map[string]bool{}
	for _, p := range s.aplPhrases() {
		dyadic[strings.ToLower(p.name)] = strings.HasPrefix(p.write, "x")
	}
	x := &s.index
	for _, e := range s.entries {
		for _, word := range e.Words {
			x.Words[word] = e.Address
		}
		whole := headword{Code: e.Spelling(), Name: e.Title, Address: e.Address}
		x.Entries[e.Path] = whole
		whole.Name, whole.Spellings, whole.Keys = strings.Join(e.Names, "; "), e.Words, slices.Concat(e.Names, []string{e.Title})
		if len(e.Meanings) == 0 {
			whole.Keys = append(whole.Keys, spec.OtherNames(e.Words[0])...)
		}
		whole.IsOperator = slices.ContainsFunc(e.Meanings, func(m *meaning) bool { return strings.HasPrefix(bare(m.Form), "u") })
		x.Search = append(x.Search, whole)
		for _, m := range e.Meanings {
			form, address := bare(m.Form), m.Address()+"#"+e.Name+"-"+m.Anchor
			shared := slices.DeleteFunc(spec.OtherNames(form), func(name string) bool { return dyadic[name] && m.Form == form+" y" })
			x.Search = append(x.Search, headword{
				Code: m.Form, Name: m.Name, Address: address,
				Spellings: []string{form, m.Form}, Keys: slices.Concat(spec.OtherNames(m.Form), shared),
			})
			s.meanings[unspaced(m.Form)] = address
			if x.Words[form] == "" {
				x.Words[form] = e.Address + "#" + m.Anchor
			}
		}
	}
}

func (s *site) indexAuxiliaries() {
	for _, d := range spec.Definitions() {
		if !d.Auxiliary {
			continue
		}
		address := s.resolve(".", d.Path)
		if !d.Given { // It has a block of its own.
			page, _, _ := strings.Cut(address, "#")
			address = page + "#" + anchor(d.Meaning)
		}
		s.auxiliaries[d.Name] = address
		s.index.Search = append(s.index.Search, headword{Code: d.Meaning, Name: "An auxiliary", Address: address, Keys: []string{d.Name}})
	}
}

func (s *site) indexPages() {
	const errors, classes = "spec/errors.md", "The classes"
	x := &s.index
	for _, row := range tableRows(s.section(errors, classes)) {
		x.Search = append(x.Search, headword{Name: codeIn(row[0])[0], Address: s.resolve(errors, "#"+anchor(classes))})
	}
	for _, d := range s.documents {
		x.Entries[d.path] = headword{Name: d.title, Address: s.addresses[d.path]}
		x.Search = append(x.Search, x.Entries[d.path])
		for _, part := range d.sections {
			if target, heading := "#"+anchor(part.heading), plain(part.heading); s.entry(d.path+target) == nil {
				x.Search = append(x.Search, headword{Name: d.title + ": " + heading, Address: s.resolve(d.path, target), Keys: []string{heading}})
			}
		}
	}
}

func (s *site) indexClaims() {
	for _, group := range s.document(paperPath).sections {
		_, claims := split(group.body, "###")
		for _, c := range claims {
			s.index.Search = append(s.index.Search, headword{
				Name: "Claim " + c.heading, Address: claimLink(c.heading).Address, Spellings: []string{c.heading, strings.ToLower(c.heading)},
			})
		}
	}
}
