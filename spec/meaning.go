package spec

import "strings"

// Meaning is the part of an entry on one monad or dyad. Its heading is like "### `x $ y` Shape".
type Meaning struct {
	Form     string // such as "x $ y" or "u/ y"
	Name     string // such as "Shape"
	markdown string
}

// Meanings returns the meanings of an entry, in order. A page has none.
func (e Entry) Meanings() (meanings []Meaning) {
	for _, section := range strings.Split(e.Markdown, "\n### ")[1:] {
		heading, _, _ := strings.Cut(section, "\n")
		if form, name, ok := strings.Cut(strings.TrimPrefix(heading, "`"), "` "); ok && e.Words != nil {
			meanings = append(meanings, Meaning{form, name, section})
		}
	}
	return meanings
}

// bare returns the form without its arguments.
func (m Meaning) bare() string { return strings.TrimSuffix(strings.TrimPrefix(m.Form, "x "), " y") }

// Ranks returns the monadic, left and right ranks of the meaning's verb, as the
// summary gives them: "_ 1 0", or "mv lv rv".
func (m Meaning) Ranks() string {
	summary, _ := pages.ReadFile("summary.md")
	_, rest, _ := strings.Cut(string(summary), "\n| `"+strings.ReplaceAll(m.bare(), "|", `\|`)+"` | ")
	row, _, _ := strings.Cut(rest, " | [") // up to the link to the entry
	return strings.TrimSpace(strings.ReplaceAll(row[strings.LastIndex(row, "|")+1:], "`", ""))
}
