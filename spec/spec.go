// Package spec holds the dictionary of the language: the Markdown pages beside
// this file. README.md is their index.
package spec

import (
	"embed"
	"io"
	"regexp"
	"strings"
	"text/tabwriter"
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
func Entries() (entries []Entry) {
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
			e := Entry{Name: strings.ReplaceAll(strings.ToLower(title), " ", "-"), Markdown: "## " + section}
			e.Path = page.Path + "#" + e.Name
			for i, part := range strings.Split(field(section, "Word"), "`") {
				if i%2 == 1 {
					e.Words = append(e.Words, part)
				}
			}
			for name := range strings.SplitSeq(field(section, "Names"), ";") {
				if name = strings.TrimSpace(name); name != "" {
					e.Names = append(e.Names, name)
				}
			}
			if e.Words != nil {
				entries = append(entries, e)
			}
		}
	}
	return entries
}

func field(section, name string) string {
	_, rest, _ := strings.Cut(section, "\n- **"+name+":**")
	line, _, _ := strings.Cut(rest, "\n")
	return line
}

// Text returns the entry for reading on a terminal, without its Markdown.
func (e Entry) Text() string {
	markup := regexp.MustCompile("``.+?``|`[^`]+`|\\*\\*|\\\\\\\\|\\[[^][]+\\]\\([^()]+\\)")
	var b strings.Builder
	var table [][]string
	fenced := false
	for line := range strings.Lines(strings.TrimSpace(e.Markdown) + "\n\n") {
		plain := func(text string) string { return markup.ReplaceAllStringFunc(text, unmark) }
		switch {
		case strings.HasPrefix(line, "```"):
			fenced = !fenced
		case fenced:
			b.WriteString("    " + line)
		case strings.HasPrefix(line, "|---"):
		case strings.HasPrefix(line, "| "):
			cells := strings.Split(strings.TrimSuffix(strings.TrimSpace(line[1:]), " |"), " | ")
			for i, cell := range cells {
				cells[i] = plain(strings.ReplaceAll(cell, `\|`, "|"))
			}
			table = append(table, cells)
		default:
			b.WriteString(aligned(table) + plain(strings.TrimPrefix(strings.TrimLeft(line, "#"), " ")))
			table = nil
		}
	}
	return strings.TrimSpace(b.String()) + "\n"
}

func unmark(markup string) string {
	if text, _, isLink := strings.Cut(markup[1:], "]("); isLink && markup[0] == '[' {
		return strings.ReplaceAll(text, "`", "")
	} else if markup == "**" {
		return ""
	} else if markup == `\\` {
		return `\`
	}
	return strings.Trim(markup, "`")
}

func aligned(table [][]string) string {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for _, cells := range table {
		io.WriteString(w, strings.Join(cells, "\t")+"\n")
	}
	w.Flush()
	return b.String()
}
