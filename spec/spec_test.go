package spec_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/spec"
)

func pathsFound(query string) (paths []string) {
	for _, e := range spec.Find(query) {
		paths = append(paths, e.Path)
	}
	return paths
}

func TestFind(t *testing.T) {
	for query, want := range map[string][]string{
		"#:":                 {"spec/base.md#antibase"},
		"antibase":           {"spec/base.md#antibase"},
		"ANTIBASE2":          {"spec/base.md#antibase"},
		"Member of interval": {"spec/search.md#member-of-interval"},
		"e.":                 {"spec/search.md#member"}, // the case of a spelling counts
		"E.":                 {"spec/search.md#member-of-interval"},
		"-":                  {"spec/arithmetic.md#minus"}, // and so does its hyphen
		"-.":                 {"spec/structure.md#reverse"},
		"|":                  {"spec/arithmetic.md#residue"},
		")":                  {"spec/punctuation.md#parens"},
		"sort":               {"spec/search.md#grade-up", "spec/search.md#grade-down"},
		"base":               {"spec/base.md#base"}, // an entry comes before a page
		"grammar":            {"spec/grammar.md"},
		"later J":            {"spec/later-j.md"},
		"readme":             {"spec/README.md"},
		"|.":                 nil,
		"anti":               {"spec/base.md#antibase"},
		"determinant":        {"spec/conjunctions.md#dot"},
		"whole":              {"spec/kernel.md"}, // an auxiliary
		"zzz":                nil,
		"":                   nil,
	} {
		if diff := cmp.Diff(want, pathsFound(query)); diff != "" {
			t.Errorf("Find(%q) (-want +got):\n%s", query, diff)
		}
	}
}

func TestFindReachesEveryEntry(t *testing.T) {
	for _, e := range spec.Entries() {
		if e.Words == nil {
			continue
		}
		for _, query := range slices.Concat([]string{e.Name}, e.Words, e.Names) {
			if !slices.Contains(pathsFound(query), e.Path) {
				t.Errorf("Find(%q) misses %s", query, e.Path)
			}
		}
	}
}

func TestText(t *testing.T) {
	for name, c := range map[string]struct{ markdown, want string }{
		"headings": {"## Antibase\n\n### `x #: y` Antibase\n", "Antibase\n\nx #: y Antibase\n"},
		"bold":     {"- **Word:** `#:`", "- Word: #:\n"},
		"links":    {"See [rank](nouns.md#rank) and [`i.`](base.md#integers).", "See rank and i..\n"},
		"code":     {"`2**3` and `[a](b)`", "2**3 and [a](b)\n"},
		"fence":    {"So:\n\n```j\n   #`**`\n| 1 |\n```\n", "So:\n\n       #`**`\n    | 1 |\n"},
		"table": {
			"| Word | Name |\n|---|---|\n| `\\|` | [residue](a.md) |\n| `+.` | GCD |\n\nAfter.",
			"Word  Name\n|     residue\n+.    GCD\n\nAfter.\n",
		},
		"table at the end": {"| a | b |\n|---|---|\n| ccc | d |", "a    b\nccc  d\n"},
	} {
		if diff := cmp.Diff(c.want, spec.Entry{Markdown: c.markdown}.Text()); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestTextLeavesNoMarkdown(t *testing.T) {
	for _, e := range spec.Entries() {
		for line := range strings.Lines(e.Text()) {
			if !strings.HasPrefix(line, "    ") && (strings.Contains(line, "`") || strings.Contains(line, ".md)")) {
				t.Errorf("%s leaves markup in %q", e.Path, line)
			}
		}
	}
}

func TestSummaryFitsATerminal(t *testing.T) {
	for line := range strings.SplitSeq(spec.Find("summary")[0].Text(), "\n") {
		if utf8.RuneCountInString(line) > 80 {
			t.Errorf("over 80 columns: %q", line)
		}
	}
}
