package spec

import (
	"io"
	"regexp"
	"strings"
	"text/tabwriter"
)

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
			var row []string
			for _, cell := range cells(line) {
				row = append(row, plain(string(cell)))
			}
			table = append(table, row)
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
