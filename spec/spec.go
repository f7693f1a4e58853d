// Package spec holds the dictionary of the language: the Markdown pages beside
// this file. README.md is their index.
package spec

import (
	"embed"
	"slices"
	"strings"
	"sync"
)

//go:embed *.md
var pages embed.FS

// Entry is a page, or the part of one that defines a word.
type Entry struct {
	Name     string   // such as "antibase" or "grammar"
	Path     string   // such as "spec/base.md#antibase" or "spec/grammar.md"
	Words    []string // the spellings that it defines; none for a page
	Names    []string // of its cases, such as "Antibase2" and "Antibase"
	Markdown string
}

// Entries returns each page, followed by its entries. An entry is a section of
// the second level that has a line "- **Word:** `SPELLING`".
func Entries() []Entry {
	entries := slices.Clone(readEntries())
	for i, e := range entries {
		entries[i].Words, entries[i].Names = slices.Clone(e.Words), slices.Clone(e.Names)
	}
	return entries
}

var readEntries = sync.OnceValue(func() (entries []Entry) {
	files, _ := pages.ReadDir(".")
	for _, file := range files {
		text, _ := pages.ReadFile(file.Name())
		page := Entry{
			Name: strings.ToLower(strings.TrimSuffix(file.Name(), ".md")), Path: "spec/" + file.Name(),
			Markdown: strings.ReplaceAll(string(text), "\r\n", "\n"),
		}
		entries = append(entries, page)
		for _, section := range strings.Split(page.Markdown, "\n## ")[1:] {
			title, _, _ := strings.Cut(section, "\n")
			e := Entry{Name: anchor(title), Markdown: "## " + section}
			e.Path = page.Path + "#" + e.Name
			e.Words = spans(field(section, "Word"))
			for name := range strings.SplitSeq(field(section, "Names"), ";") {
				name = strings.TrimSpace(name)
				if name != "" {
					e.Names = append(e.Names, name)
				}
			}
			if e.Words != nil {
				entries = append(entries, e)
			}
		}
	}
	return entries
})

func anchor(title string) string { return strings.ReplaceAll(strings.ToLower(title), " ", "-") }

func page(file string) Entry {
	entries := readEntries()
	return entries[slices.IndexFunc(entries, func(e Entry) bool { return e.Path == "spec/"+file })]
}

// Cell is a cell of a table, as Markdown.
type Cell string

// Code returns the parts of c that are set as code.
func (c Cell) Code() []string { return spans(string(c)) }

// Table returns the rows of the first table under a heading of e, less its head.
func (e Entry) Table(heading string) (table [][]Cell) {
	_, text, _ := strings.Cut(e.Markdown, "# "+heading+"\n")
	_, text, _ = strings.Cut(text, "---|\n")
	text, _, _ = strings.Cut(text, "\n\n")
	for line := range strings.Lines(text) {
		table = append(table, cells(line))
	}
	return table
}

func cells(row string) (cells []Cell) {
	row = strings.TrimSuffix(strings.TrimSpace(row), "|")
	for cell := range strings.SplitSeq(row[1:], " | ") {
		cells = append(cells, Cell(strings.ReplaceAll(strings.TrimSpace(cell), `\|`, "|")))
	}
	return cells
}

// spans returns the parts of a text that are set as code.
func spans(markdown string) (spans []string) {
	for i, part := range strings.Split(markdown, "`") {
		if i%2 == 1 {
			spans = append(spans, part)
		}
	}
	return spans
}

func field(section, name string) string {
	_, rest, _ := strings.Cut(section, "\n- **"+name+":**")
	line, _, _ := strings.Cut(rest, "\n")
	return line
}
