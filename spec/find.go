package spec

import (
	"slices"
	"strings"
)

// Find returns the entries for a spelling, a name, or a form such as u"v or x$y. The
// names of APL and of later J count too. Failing those, it returns the page of that
// name, or else whatever defines it as an auxiliary or a claim, or else whatever has a longer or
// shorter form of it. In a name, case, spaces and hyphens do not count.
func Find(query string) []Entry {
	entries := Entries()
	named := func(e Entry, fits func(name, query string) bool) bool {
		return slices.ContainsFunc(append(e.Names, e.Name), func(name string) bool { return fits(name, query) })
	}
	for _, fits := range []func(Entry) bool{
		func(e Entry) bool { return slices.Contains(e.Words, query) },
		func(e Entry) bool {
			meanings := e.Meanings()
			if e.Words != nil && len(meanings) == 0 && slices.ContainsFunc(OtherNames(e.Words[0]), func(name string) bool { return same(name, query) }) {
				return true
			}
			return e.Words != nil && (named(e, same) || slices.ContainsFunc(meanings, func(m Meaning) bool { return m.is(query) }))
		},
		func(e Entry) bool { return named(e, same) },
		func(e Entry) bool { return e.auxiliary(query) != nil || e.claim(query) != nil },
		func(e Entry) bool { return named(e, alike) },
	} {
		if found := slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return !fits(e) }); len(found) > 0 {
			return found
		}
	}
	return nil
}

// Narrow cuts an entry down to the meanings that a query of Find names: "cut" picks
// two of the eight meanings of ". A spelling leaves the entry whole, and so does the
// name of a verb's own entry. The name of an auxiliary or of a claim picks that alone.
func (e Entry) Narrow(query string) Entry {
	if c := e.claim(query); c != nil {
		e.Markdown = "## Claim " + c.Name + " of the paper\n\n" + c.markdown
		return e
	}
	all := e.Meanings()
	if slices.Contains(e.Words, query) || len(all) <= 2 && same(e.Name, query) {
		return e
	}
	picked := slices.DeleteFunc(slices.Clone(all), func(m Meaning) bool { return !m.is(query) })
	if d := e.auxiliary(query); d != nil && len(picked) == 0 {
		e.Names, e.Markdown = []string{d.Name}, "## "+d.Name+"\n\n"+d.markdown
		return e
	} else if len(picked) == 0 {
		picked = slices.DeleteFunc(slices.Clone(all), func(m Meaning) bool { return !alike(m.Name, query) })
	}
	if len(picked) == 0 || len(picked) == len(all) {
		return e
	}
	e.Names = nil
	sections := ""
	for _, m := range picked {
		e.Names, sections = slices.Compact(append(e.Names, m.Name)), sections+"\n### "+m.markdown
	}
	e.Markdown = "## " + strings.Join(e.Names, "; ") + "\n\n- **Word:**" + field(e.Markdown, "Word") +
		"\n- **Ranks:**" + field(e.Markdown, "Ranks") + "\n" + sections
	return e
}

// is reports whether a query is a name of m, or its form, with its arguments or without.
func (m Meaning) is(query string) bool {
	bare := m.bare()
	others := strings.Split(otherNames[m.Form]+", "+otherNames[bare], ", ")
	return query != "" && (sameForm(m.Form, query) || sameForm(bare, query) ||
		slices.ContainsFunc(append(others, m.Name), func(name string) bool { return name != "" && same(name, query) }))
}

var (
	unspaced = strings.NewReplacer(" ", "", "-", "")
	classes  = strings.NewReplacer(" ", "", "v", "u", "f", "u", "g", "u", "h", "u", "m", "n") // u is any verb, n any noun
)

func squeeze(name string) string { return strings.ToLower(unspaced.Replace(name)) }
func same(a, b string) bool      { return squeeze(a) == squeeze(b) }
func sameForm(a, b string) bool  { return classes.Replace(a) == classes.Replace(b) }

func alike(a, b string) bool {
	a, b = squeeze(a), squeeze(b)
	return min(len(a), len(b)) >= 3 && (strings.HasPrefix(a, b) || strings.HasPrefix(b, a))
}
