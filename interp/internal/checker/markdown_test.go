package checker

// These read the tables and the fields in the pages of spec/.

import (
	"slices"
	"strings"
	"testing"

	"example.org/j90/spec"
)

// specTable returns the rows, but for the first, of the first table under a heading of a page.
func specTable(t *testing.T, page, heading string) (rows [][]string) {
	t.Helper()
	entries := spec.Entries()
	i := slices.IndexFunc(entries, func(e spec.Entry) bool { return e.Path == "spec/"+page })
	if i < 0 {
		t.Fatalf("there is no page %s", page)
	}
	_, section, _ := strings.Cut(entries[i].Markdown, "# "+heading+"\n")
	_, table, _ := strings.Cut(section, "---|\n")
	table, _, _ = strings.Cut(table, "\n\n")
	for line := range strings.Lines(table) {
		cells := strings.Split(strings.ReplaceAll(line, `\|`, "\x00"), "|")
		for k, cell := range cells {
			cells[k] = strings.TrimSpace(strings.ReplaceAll(cell, "\x00", "|"))
		}
		rows = append(rows, cells[1:len(cells)-1])
	}
	if rows == nil {
		t.Fatalf("%s has no table under %q", page, heading)
	}
	return rows
}

func codeSpans(markdown string) (spans []string) {
	for i, part := range strings.Split(markdown, "`") {
		if i%2 == 1 {
			spans = append(spans, part)
		}
	}
	return spans
}

func withoutTicks(markdown string) string { return strings.ReplaceAll(markdown, "`", "") }

func sortedSet(list []string) []string { return slices.Compact(slices.Sorted(slices.Values(list))) }

// splitNames returns the names in "Monad; Dyad", with an empty one for a missing case.
func splitNames(names string) []string {
	list := strings.Split(names, ";")
	for i := range list {
		list[i] = strings.TrimSpace(list[i])
	}
	return list
}

// entryFor returns the entry that defines a word.
func entryFor(t *testing.T, spelling string) spec.Entry {
	t.Helper()
	for _, e := range spec.Entries() {
		if slices.Contains(e.Words, spelling) {
			return e
		}
	}
	t.Fatalf("%s has no entry", spelling)
	return spec.Entry{}
}

// checkField compares the line "- **Name:** ..." of an entry with the code.
func checkField(t *testing.T, e spec.Entry, name, want string) {
	t.Helper()
	_, rest, _ := strings.Cut(e.Markdown, "\n- **"+name+":** ")
	if got, _, _ := strings.Cut(rest, "\n"); got != want {
		t.Errorf("%s: %s is %q, but the code has %q", e.Path, name, got, want)
	}
}

func spanOf(text string) string {
	if text == "" {
		return ""
	}
	return "`" + text + "`"
}
